// Package soluble computes in soluble permutation groups by linear algebra.
//
// A soluble group lies in an iterated wreath product of primitive groups of
// affine type, whose linear parts are soluble permutation groups in turn. Such
// a product is a [Frame]. It has a normal series whose layers are vector spaces,
// and the coordinates of an element in a layer can be read off its images.
// A [Sequence] is a polycyclic sequence of a subgroup: a basis for each layer.
package soluble

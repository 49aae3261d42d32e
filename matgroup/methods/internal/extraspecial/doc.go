// Package extraspecial splits the normalisers of extraspecial groups and of
// 2-groups of symplectic type: Aschbacher's class C6.
//
// Modulo scalars such a group R, in dimension r^n, is a space of dimension 2n
// over GF(r), on which commutators are a symplectic form. The normaliser maps
// into the symplectic group of that space, with kernel R. Each hyperbolic pair
// acts on a tensor factor of dimension r of its own, so an element of R is read
// off factor by factor, whether or not the field lets it be diagonalised.
package extraspecial

// Package affine finds the vector space on which a primitive permutation group
// of affine type acts.
//
// A vector of GF(p)^d is numbered by its coordinates as digits to the base p,
// the first coordinate lowest. Point 0 is the origin.
package affine

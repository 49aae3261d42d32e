// Package unipotent recognises groups of block lower triangular matrices with
// identity blocks on the diagonal.
//
// The depth of such a matrix is the distance from the diagonal of its nearest
// non-zero block. The matrices of depth at least t form a central series, whose
// layers are vector spaces over the prime field. A leaf holds, for each layer,
// elements of the group whose leading blocks are a basis of what the group has
// there: a polycyclic sequence, found by linear algebra alone.
package unipotent

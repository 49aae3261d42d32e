// Package finitefield provides finite fields, and polynomials, packed vectors
// and matrices over them. Row vectors act on the left of matrices.
package finitefield

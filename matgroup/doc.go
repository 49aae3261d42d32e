// Package matgroup holds the domains of matrix groups over finite fields:
// [Linear] for GL(d,q), and [Projective] for the same matrices modulo scalars.
//
// Elements are *finitefield.Matrix values, and act on row vectors from the
// right. A domain owns its field: an element is always written over that field,
// even when its entries lie in a smaller one. A projective element is any
// representative; products are exact and never normalised.
//
// The subpackages hold the MeatAxe, forms, classical groups and stabiliser
// chains. Package methods assembles the stock databases for recognition.
package matgroup

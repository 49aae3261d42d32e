// Package ratmat is exact linear algebra over the rational numbers.
//
// Row vectors act from the left. No function changes its arguments, and results
// may share entries with them. Elimination is fraction-free (Bareiss), so every
// intermediate number is a minor of the input and no gcd is taken until the end.
package ratmat

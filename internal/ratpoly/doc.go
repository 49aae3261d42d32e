// Package ratpoly is arithmetic and factoring for polynomials in one variable
// over the rationals. No function changes its arguments.
package ratpoly

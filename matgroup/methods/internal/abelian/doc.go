// Package abelian recognises abelian groups whose elements have coordinates,
// such as the logarithms of the entries of a diagonal matrix. The group is then
// a lattice, and its Hermite form gives order, programs and presentation.
// Where logarithms are out of reach, it works with polynomials in one matrix.
package abelian

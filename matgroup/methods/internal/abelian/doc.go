// Package abelian recognises abelian groups whose elements have coordinates,
// such as the logarithms of the entries of a diagonal matrix. The group is then
// a lattice, and its Hermite form gives order, programs and presentation.
package abelian

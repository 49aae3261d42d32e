// Package giant holds the arithmetic of the alternating and symmetric groups in
// their natural action: a test for them, standard generators, short programs
// and presentations.
//
// With points counted from 1, the standard generators of Alt(n) are
//
//	t = (1,2,3)
//	c = (3,...,n) for odd n, and (1,2)(3,...,n) for even n.
//
// Everything here needs n ≥ 4.
package giant

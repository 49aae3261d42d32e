// Package suzuki recognises Sz(q) in dimension 4, by its action on the ovoid.
//
// Here q = 2^m with m odd, and θ is the automorphism of GF(q) whose square is
// x → x². The stabiliser of a point of the ovoid is U:T, where U has order q²
// and is regular on the other points, and T is cyclic of order q-1. The orbit
// is never listed: the element of U for a point is found by linear algebra over GF(2).
//
// An element of order 4 comes from solving an equation along a torus, as in
// Bäärnhielm (2006) and Bray and Bäärnhielm (2017). That, and each element's
// part in T, cost one logarithm in GF(q).
package suzuki

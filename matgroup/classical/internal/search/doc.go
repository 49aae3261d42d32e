// Package search finds words for the basic generators of a classical group, in
// any group of similarities that contains it, however its generators are scaled.
//
// The route is the same for all families.
//
//  1. Find elements of one root group X = {1 + tN}. N has rank 1, or rank 2 for
//     orthogonal forms and for symplectic ones in characteristic 2. Over a small
//     field a power of a random element is one. Over a large field they come from
//     a subgroup SL(2,q), by a logarithm.
//  2. X and a random conjugate generate SL(2,q), where they are conjugate by a
//     short word. That turns random elements into elements that normalise X.
//  3. Commutators with a torus element of that SL(2,q) lie in the unipotent
//     radical R of the normaliser. Their conjugates span R.
//  4. Linear algebra over the prime field then gives any element of R or of its
//     opposite, and these hold the basic generators or their conjugates.
//
// Success proves that the group contains Ω. Failure proves nothing.
package search

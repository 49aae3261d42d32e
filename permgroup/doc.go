// Package permgroup provides permutations and the basic algorithms for the
// groups they generate: orbits, block systems and stabiliser chains.
//
// # Conventions
//
// Points are numbered from 0. Only [Parse] and [Perm.String], which use the
// cycle notation of the shell, number them from 1.
//
// Permutations act on the right: p.Mul(q) applies p first. Conjugation is
// p^q = q⁻¹pq, and the commutator is [p,q] = p⁻¹q⁻¹pq.
//
// A [Perm] is immutable. Its degree is the number of images that it stores,
// and it fixes every later point; permutations of different degrees may be
// multiplied and compared. A group is given by a slice of generators.
package permgroup

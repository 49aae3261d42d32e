// Package meataxe analyses modules over finite fields: it finds submodules,
// composition series and homomorphisms, or proves that there are none.
//
// A [Module] is the space of row vectors with a list of matrices acting on the
// right; they need not be invertible. Two modules are compared generator by
// generator. A subspace is a matrix whose rows are a basis of it, and a
// homomorphism h from M to N is the matrix with g_M·h = h·g_N for each generator.
//
// The algorithms are of Las Vegas type: the random source decides how long they
// take and which basis they return, never whether the answer is right. A module
// remembers what has been proved about it, so it is not safe for concurrent
// use. Functions that take a context stop through package abort.
//
// The irreducibility test is that of Holt and Rees (1994), with the extension
// of Ivanyos and Lux (2000) for modules whose composition factors are all alike.
package meataxe

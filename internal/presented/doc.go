// Package presented joins finitely presented groups to permutation groups.
//
// A [Subgroup] is held by generators, by a coset table, or as the preimage of a
// subgroup under a homomorphism onto a permutation group, and changes from one
// form to another as a question needs. In the last form its index may be far
// beyond coset enumeration. The package also finds the epimorphisms onto a finite
// group, and short words and short presentations for a permutation group.
//
// The conventions are those of package fp. Functions that take a context end by
// a panic when it is done or a limit is passed; fp.Try turns that into an error.
package presented

// Package fp computes with finitely presented groups: words, coset enumeration,
// presentations of subgroups, simplification, abelian invariants and subgroups
// of low index.
//
// Generators and cosets are numbered from 0, and coset 0 is the subgroup itself.
// Groups act on the right. A [Word] is freely reduced and is never modified.
// Coset tables are complete and standardised: cosets are numbered in the order
// in which they first appear, reading each row by generator and then inverse.
//
// Functions that take a context end by a panic when it is done or a limit of
// this package is passed; [Try] turns that into an error. The algorithms follow
// Sims, Computation with Finitely Presented Groups (1994), and chapter 5 of Holt,
// Eick and O'Brien, Handbook of Computational Group Theory (2005).
package fp

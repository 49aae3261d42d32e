// Package methods holds the recognition methods for permutation groups.
//
// The methods take a group apart from its points upwards: soluble steps and
// products of giants become single leaves, and what is left is split along
// orbits and blocks until it is primitive. docs/methods/permutation.md
// describes each method.
package methods

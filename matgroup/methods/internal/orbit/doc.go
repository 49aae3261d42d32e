// Package orbit holds the methods that recognise a linear or projective group
// through its orbits on vectors and subspaces.
package orbit

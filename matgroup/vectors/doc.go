// Package vectors turns matrix groups into permutation groups, on orbits of vectors
// or of one-dimensional subspaces. Its functions abort when their context is done.
package vectors

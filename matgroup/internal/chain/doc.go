// Package chain builds stabiliser chains for linear and projective groups.
//
// A base point is a row vector or a subspace, and is chosen afresh for each
// stabiliser. The orbit of a point taken at random is as long as the group or
// the space allows, so [Search] looks for points with large stabilisers among
// the eigenspaces of elements and their intersections (after Murray and
// O'Brien 1995), and estimates their orbits from a square root of the points.
//
// A [Chain] is built by the random Schreier-Sims method. Its order is always a
// lower bound, and the words it gives are always right. Composition factors and
// proof go through a faithful permutation action.
//
// Work is counted in products of a vector and a matrix, and an orbit's cost is
// the work of moving all its points once.
package chain

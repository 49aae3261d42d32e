// Package geometry holds what the reductions for Aschbacher's geometric classes
// share: changes of basis, block layouts, bounds for kernels, and the arithmetic of
// matrices by their parts.
package geometry

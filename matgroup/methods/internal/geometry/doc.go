// Package geometry holds what the reductions for Aschbacher's geometric classes
// share: changes of basis, block layouts, and bounds for kernels.
package geometry

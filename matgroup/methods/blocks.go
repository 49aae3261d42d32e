package methods

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
)

// DiagonalBlocks is the map of the method BlockLowerTriangular: it returns the
// diagonal blocks of x as one matrix, if x is block lower triangular. The sizes
// must be positive and add up to its dimension.
func DiagonalBlocks(x *ff.Matrix, sizes []int) (*ff.Matrix, bool) {
	return geometry.NewLayout(sizes).DiagonalPart(x)
}

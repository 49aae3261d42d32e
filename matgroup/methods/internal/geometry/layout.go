package geometry

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
)

// A Layout cuts the rows and columns of square matrices into consecutive blocks.
type Layout struct {
	sizes   []int
	starts  []int // one more than there are blocks
	blockOf []int // by row
}

// NewLayout returns the layout with blocks of the given positive sizes.
func NewLayout(sizes []int) Layout {
	l := Layout{sizes: sizes, starts: make([]int, 1, len(sizes)+1)}
	for block, size := range sizes {
		for range size {
			l.blockOf = append(l.blockOf, block)
		}
		l.starts = append(l.starts, len(l.blockOf))
	}
	return l
}

// LayoutAt returns the matrix group at n and its blocks, if the node has been
// told blocks that suit its dimension.
func LayoutAt(n *recog.Node) (matgroup.Group, Layout, bool) {
	g, isMatrix := matgroup.GroupAt(n)
	sizes, _ := matgroup.Blocks.Get(&n.Facts)
	if !isMatrix || len(sizes) == 0 || slices.Min(sizes) < 1 {
		return g, Layout{}, false
	}
	l := NewLayout(sizes)
	return g, l, l.Dimension() == g.Dimension
}

// Len returns the number of blocks.
func (l Layout) Len() int { return len(l.sizes) }

// Sizes returns the sizes of the blocks, which must not be changed.
func (l Layout) Sizes() []int { return l.sizes }

// Dimension returns the sum of the sizes.
func (l Layout) Dimension() int { return len(l.blockOf) }

// IsUniform reports whether all blocks have the same size.
func (l Layout) IsUniform() bool { return slices.Min(l.sizes) == slices.Max(l.sizes) }

// Start returns the first row of a block, or the dimension for the block after the last.
func (l Layout) Start(block int) int { return l.starts[block] }

// BlockOf returns the block that holds a row.
func (l Layout) BlockOf(row int) int { return l.blockOf[row] }

// Part returns the square of x that the blocks from, ..., to-1 cover.
func (l Layout) Part(x *ff.Matrix, from, to int) *ff.Matrix {
	return x.Block(l.starts[from], l.starts[to], l.starts[from], l.starts[to])
}

// Block returns one diagonal block of x.
func (l Layout) Block(x *ff.Matrix, block int) *ff.Matrix { return l.Part(x, block, block+1) }

// Blocks returns the diagonal blocks of x.
func (l Layout) Blocks(x *ff.Matrix) []*ff.Matrix {
	blocks := make([]*ff.Matrix, l.Len())
	for i := range blocks {
		blocks[i] = l.Block(x, i)
	}
	return blocks
}

// IsLowerTriangular reports whether x is zero to the right of its diagonal blocks.
func (l Layout) IsLowerTriangular(x *ff.Matrix) bool {
	for row, block := range l.blockOf {
		if x.Row(row).LastNonZero() >= l.starts[block+1] {
			return false
		}
	}
	return true
}

// DiagonalPart returns the diagonal blocks of x as one matrix, if x is block lower triangular.
func (l Layout) DiagonalPart(x *ff.Matrix) (*ff.Matrix, bool) {
	if !l.IsLowerTriangular(x) {
		return nil, false
	}
	return ff.BlockDiagonal(l.Blocks(x)...), true
}

// IsDiagonal reports whether an invertible x is zero outside its diagonal blocks.
func (l Layout) IsDiagonal(x *ff.Matrix) bool {
	for row, block := range l.blockOf {
		if !l.isWithin(x.Row(row), block) {
			return false
		}
	}
	return true
}

// isWithin reports whether a non-zero v is zero outside the columns of a block.
func (l Layout) isWithin(v ff.Vector, block int) bool {
	return v.FirstNonZero() >= l.starts[block] && v.LastNonZero() < l.starts[block+1]
}

// BelowDiagonal returns the number of entries to the left of the diagonal blocks.
func (l Layout) BelowDiagonal() int {
	entries := 0
	for block, size := range l.sizes {
		entries += size * l.starts[block]
	}
	return entries
}

// Moves returns the block to which x takes each block, if it permutes them. No
// row of x may be zero.
func (l Layout) Moves(x *ff.Matrix) ([]int, bool) {
	moves, reached := make([]int, l.Len()), make([]bool, l.Len())
	for block := range moves {
		to := l.blockOf[x.Row(l.starts[block]).FirstNonZero()]
		if reached[to] || l.sizes[to] != l.sizes[block] {
			return nil, false
		}
		moves[block], reached[to] = to, true
		for row := l.starts[block]; row < l.starts[block+1]; row++ {
			if !l.isWithin(x.Row(row), to) {
				return nil, false
			}
		}
	}
	return moves, true
}

// Split implements [Decomposition].
func (l Layout) Split(x *ff.Matrix) (parts []*ff.Matrix, moves []int, ok bool) {
	moves, ok = l.Moves(x)
	for from, to := range moves {
		parts = append(parts, x.Block(l.starts[from], l.starts[from+1], l.starts[to], l.starts[to+1]))
	}
	return parts, moves, ok
}

// Join implements [Decomposition].
func (l Layout) Join(parts []*ff.Matrix, moves []int) *ff.Matrix {
	x := ff.NewMatrix(parts[0].Field(), l.Dimension(), l.Dimension())
	for from, to := range moves {
		x.SetBlock(l.starts[from], l.starts[to], parts[from])
	}
	return x
}

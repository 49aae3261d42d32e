package unipotent

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog/group"
)

// A series is the group of all block unitriangular matrices, with its depths.
// The identity has the depth layout.Len().
type series struct {
	layout     geometry.Layout
	field      *ff.Field
	projective bool
}

// admit returns x as a block unitriangular matrix, if it is one.
func (s series) admit(x group.Element) (*ff.Matrix, bool) {
	m := x.(*ff.Matrix)
	if s.projective && m.At(0, 0) != 1 {
		m = m.Normalised()
	}
	return m, s.depth(m) > 0
}

// depth is zero or less for a matrix that is not block unitriangular.
func (s series) depth(x *ff.Matrix) int {
	return s.depthOfDifference(x.AddScalar(s.field.Neg(1)))
}

// depthOfDifference returns the distance from the diagonal of the nearest non-zero block.
func (s series) depthOfDifference(difference *ff.Matrix) int {
	depth := s.layout.Len()
	for row := range difference.Rows() {
		if column := difference.Row(row).LastNonZero(); column >= 0 {
			depth = min(depth, s.layout.BlockOf(row)-s.layout.BlockOf(column))
		}
	}
	return depth
}

// entries returns the number of matrix entries at a positive depth.
func (s series) entries(depth int) int {
	sizes, count := s.layout.Sizes(), 0
	for i, size := range sizes[depth:] {
		count += size * sizes[i]
	}
	return count
}

// leading returns the entries of x at a positive depth, over the prime field.
// On matrices of at least that depth it takes products to sums.
func (s series) leading(x *ff.Matrix, depth int) ff.Vector {
	v, at := ff.NewVector(s.field, s.entries(depth)), 0
	for row := s.layout.Start(depth); row < x.Rows(); row++ {
		block := s.layout.BlockOf(row) - depth
		from, to := s.layout.Start(block), s.layout.Start(block+1)
		v.CopyRange(at, x.Row(row), from, to)
		at += to - from
	}
	if s.field.Degree() == 1 {
		return v
	}
	return v.BlowUp(s.field.PrimeField())
}

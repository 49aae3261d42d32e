package finitefield

import (
	"errors"

	"github.com/grsh/grsh/internal/abort"
)

// ErrSingular is what inverting a singular matrix aborts with.
var ErrSingular = errors.New("the matrix is not invertible")

// eliminate brings the first cols columns of m to reduced echelon form in
// place. It returns the pivot columns and, for a square part, the determinant.
func (m *Matrix) eliminate(cols int) (pivots []int, det Elem) {
	f := m.field
	det = 1
	for column := 0; column < cols && len(pivots) < m.rows; column++ {
		rank := len(pivots)
		found := rank
		for found < m.rows && m.At(found, column) == 0 {
			found++
		}
		if found == m.rows {
			det = 0
			continue
		}
		if found != rank {
			m.SwapRows(found, rank)
			det = f.Neg(det)
		}
		det = f.Mul(det, m.Row(rank).Normalise())
		for i := range m.rows {
			if i != rank {
				m.Row(i).AddMul(m.Row(rank), f.Neg(m.At(i, column)))
			}
		}
		pivots = append(pivots, column)
	}
	return pivots, det
}

// Echelon returns the non-zero rows of the reduced echelon form, which depend
// only on the row space, and their pivot columns in increasing order.
func (m *Matrix) Echelon() (*Matrix, []int) {
	echelon := m.Clone()
	pivots := echelon.Echelonise()
	return echelon.RowRange(0, len(pivots)), pivots
}

// Echelonise brings m to reduced echelon form in place, with any zero rows
// last, and returns the pivot columns.
func (m *Matrix) Echelonise() []int {
	pivots, _ := m.eliminate(m.cols)
	return pivots
}

// Rank returns the dimension of the row space.
func (m *Matrix) Rank() int { return BasisOf(m).Len() }

// IsInvertible reports whether m is square and of full rank.
func (m *Matrix) IsInvertible() bool { return m.rows == m.cols && m.Det() != 0 }

// Det returns the determinant.
func (m *Matrix) Det() Elem {
	m.mustBeSquare()
	_, det := m.Clone().eliminate(m.cols)
	return det
}

// Inverse returns the inverse. It aborts with [ErrSingular] if there is none.
func (m *Matrix) Inverse() *Matrix {
	inverse, ok := m.TryInverse()
	if !ok {
		abort.With(ErrSingular)
	}
	return inverse
}

// TryInverse returns the inverse, if m is square and has one.
func (m *Matrix) TryInverse() (*Matrix, bool) {
	n := m.rows
	if n != m.cols {
		return nil, false
	}
	work := Augment(m, Identity(m.field, n))
	if pivots, _ := work.eliminate(n); len(pivots) < n {
		return nil, false
	}
	return work.Block(0, n, n, 2*n), true
}

// NullSpace returns a matrix whose rows are a basis of the v with v·m = 0.
// Each row ends with a one, in a column where the other rows are zero, and
// these columns increase.
func (m *Matrix) NullSpace() *Matrix { return m.Transpose().RightNullSpace() }

// RightNullSpace returns the null space of the transpose: a basis of the
// vectors whose dot product with every row of m is zero.
func (m *Matrix) RightNullSpace() *Matrix {
	f := m.field
	echelon, pivots := m.Echelon()
	free := (&Basis{echelon: *echelon, pivots: pivots}).NonPivots()
	null := NewMatrix(f, len(free), m.cols)
	for i, column := range free {
		null.Set(i, column, 1)
		for j, pivot := range pivots {
			null.Set(i, pivot, f.Neg(echelon.At(j, column)))
		}
	}
	return null
}

// Solve returns an x with x·m = v, if there is one.
func (m *Matrix) Solve(v Vector) (Vector, bool) {
	x, ok := m.SolveRows(v.AsMatrix())
	if !ok {
		return Vector{}, false
	}
	return x.Row(0), true
}

// SolveRows returns an x with x·m = b, if there is one. It uses only rows of m
// that are independent of those before them.
func (m *Matrix) SolveRows(b *Matrix) (*Matrix, bool) {
	system := Stack(m, b).Transpose()
	pivots, _ := system.eliminate(m.rows)
	if !system.RowRange(len(pivots), system.rows).IsZero() {
		return nil, false
	}
	x := NewMatrix(m.field, m.rows, b.rows)
	for i, pivot := range pivots {
		x.Row(pivot).CopyRange(0, system.Row(i), m.rows, system.cols)
	}
	return x.Transpose(), true
}

// Intersection returns a basis of the intersection of the row spaces of a and b (Zassenhaus).
func Intersection(a, b *Matrix) *Matrix {
	n := a.cols
	work := Stack(Augment(a, a), Augment(b, NewMatrix(b.field, b.rows, n)))
	pivots, _ := work.eliminate(n)
	meet, _ := work.Block(len(pivots), work.rows, n, 2*n).Echelon()
	return meet
}

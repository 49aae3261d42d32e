package finitefield

import (
	"errors"

	"github.com/grsh/grsh/internal/abort"
)

// ErrSingular is what inverting a singular matrix aborts with.
var ErrSingular = errors.New("the matrix is not invertible")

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
	return m.eliminate(m.cols)
}

// Rank returns the dimension of the row space.
func (m *Matrix) Rank() int {
	e := newElimination(m.Clone(), m.cols)
	e.forward(0, m.rows)
	return len(e.pivots)
}

// IsInvertible reports whether m is square and of full rank.
func (m *Matrix) IsInvertible() bool { return m.rows == m.cols && m.Det() != 0 }

// Det returns the determinant.
func (m *Matrix) Det() Elem {
	m.mustBeSquare()
	f := m.field
	switch m.rows {
	case 1:
		return m.At(0, 0)
	case 2:
		return f.Sub(f.Mul(m.At(0, 0), m.At(1, 1)), f.Mul(m.At(0, 1), m.At(1, 0)))
	}
	e := newElimination(m.Clone(), m.cols)
	e.wantsDet = true
	e.forward(0, m.rows)
	if len(e.pivots) < m.rows {
		return 0
	}
	if e.sortRows()%2 == 1 {
		return f.Neg(e.det)
	}
	return e.det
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
	switch {
	case m.field.q == 2 && n <= 32:
		return m.inverseInWords()
	case n == 2:
		return m.adjugateInverse2()
	case n == 3:
		return m.adjugateInverse3()
	}
	// The identity starts at a word of its own, to the right of m.
	f, stride := m.field, m.stride
	work := NewMatrix(f, n, 2*stride<<6>>f.entryLog)
	for i := range n {
		copy(work.row(i), m.row(i))
		f.setEntry(work.row(i)[stride:], i, 1)
	}
	e := newElimination(work, n)
	e.identityAt = stride
	e.reduce(0, n)
	if len(e.pivots) < n {
		return nil, false
	}
	inverse := NewMatrix(f, n, n)
	for i, pivot := range e.pivots {
		copy(inverse.row(pivot), work.row(i)[stride:])
	}
	return inverse, true
}

// NullSpace returns a matrix whose rows are a basis of the v with v·m = 0.
// Each row ends with a one, in a column where the other rows are zero, and
// these columns increase.
func (m *Matrix) NullSpace() *Matrix { return m.Transpose().intoRightNullSpace() }

// RightNullSpace returns the null space of the transpose: a basis of the
// vectors whose dot product with every row of m is zero.
func (m *Matrix) RightNullSpace() *Matrix { return m.Clone().intoRightNullSpace() }

// intoRightNullSpace uses m up.
func (m *Matrix) intoRightNullSpace() *Matrix {
	f, pivots := m.field, m.Echelonise()
	free := otherColumns(pivots, m.cols)
	null := NewMatrix(f, len(free), m.cols)
	for i, column := range free {
		null.Set(i, column, 1)
		for j, pivot := range pivots {
			null.Set(i, pivot, f.Neg(m.At(j, column)))
		}
	}
	return null
}

// otherColumns returns the columns below n that are not pivots, in increasing order.
func otherColumns(pivots []int, n int) []int {
	isPivot := make([]bool, n)
	for _, pivot := range pivots {
		isPivot[pivot] = true
	}
	others := make([]int, 0, n-len(pivots))
	for column, taken := range isPivot {
		if !taken {
			others = append(others, column)
		}
	}
	return others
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
	pivots := system.eliminate(m.rows)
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
	pivots := work.eliminate(n)
	meet, _ := work.Block(len(pivots), work.rows, n, 2*n).Echelon()
	return meet
}

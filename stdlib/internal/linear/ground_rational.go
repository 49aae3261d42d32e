package linear

import (
	"slices"

	"github.com/grsh/grsh/internal/ratmat"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

// rationalMatrix remembers its width, for when it has no rows.
type rationalMatrix struct {
	entries ratmat.Matrix
	cols    int
}

// AsRational returns the entries of a nonempty rectangular matrix of rationals.
func AsRational(v rt.Value) (ratmat.Matrix, bool) {
	rows, cols, ok := fields.Shape(v)
	if !ok {
		return nil, false
	}
	l, _ := rt.AsList(v)
	if _, packed := l.Rep().(rt.RowsRep); packed {
		return nil, false
	}
	checkPlainSize(rows, cols)
	m := make(ratmat.Matrix, rows)
	for i := range m {
		m[i] = make(ratmat.Vector, cols)
		for j := range cols {
			if m[i][j], ok = rt.AsRat(entry(l, i, j)); !ok {
				return nil, false
			}
		}
	}
	return m, true
}

func (m rationalMatrix) Rows() int          { return len(m.entries) }
func (m rationalMatrix) Cols() int          { return m.cols }
func (rationalMatrix) ground() ground       { return ground{} }
func (m rationalMatrix) value() *rt.List    { return rt.MapList(span(0, m.Rows()), m.row) }
func (m rationalMatrix) row(i int) *rt.List { return rt.MapList(m.entries[i], rt.Rat) }

func (m rationalMatrix) transpose() matrix {
	if m.Rows() == 0 {
		return m.ground().zero(m.cols, 0)
	}
	return rationalMatrix{m.entries.Transpose(), m.Rows()}
}

func (m rationalMatrix) stack(below matrix) matrix {
	return rationalMatrix{slices.Concat(m.entries, below.(rationalMatrix).entries), m.cols}
}

func (m rationalMatrix) submatrix(rows, cols []int) matrix {
	part := make(ratmat.Matrix, len(rows))
	for k, i := range rows {
		for _, j := range cols {
			part[k] = append(part[k], m.entries[i][j])
		}
	}
	return rationalMatrix{part, len(cols)}
}

func (m rationalMatrix) mul(in *rt.Interp, other matrix) matrix {
	if m.cols == 0 {
		return m.ground().zero(m.Rows(), other.Cols())
	}
	return rationalMatrix{m.entries.Mul(in.Context(), other.(rationalMatrix).entries), other.Cols()}
}

func (m rationalMatrix) semiEchelon(in *rt.Interp) (matrix, []int) {
	basis, pivots := m.entries.SemiEchelon(in.Context())
	return rationalMatrix{basis, m.cols}, pivots
}

func (m rationalMatrix) reduced(in *rt.Interp) (matrix, []int) {
	basis, pivots := m.entries.Reduced(in.Context())
	return rationalMatrix{basis, m.cols}, pivots
}

func (m rationalMatrix) nullSpace(in *rt.Interp) matrix {
	checkPlainSize(m.Rows()-min(m.Rows(), m.cols), m.Rows())
	return rationalMatrix{m.entries.NullSpace(in.Context()), m.Rows()}
}

func (m rationalMatrix) solve(in *rt.Interp, targets matrix) (matrix, bool) {
	x, ok := m.entries.Solve(in.Context(), targets.(rationalMatrix).entries)
	return rationalMatrix{x, m.Rows()}, ok
}

func (m rationalMatrix) determinant(in *rt.Interp) rt.Value {
	return rt.Rat(m.entries.Determinant(in.Context()))
}

// listUnary is the runtime's hook. It adds rational inverses to what package fields does.
func listUnary(in *rt.Interp, op rt.UnaryOp, l *rt.List) rt.Value {
	if result := fields.ListUnary(in, op, l); result != nil || op != rt.OpInverse {
		return result
	}
	m, ok := AsRational(l)
	if !ok || len(m) != m.Cols() {
		return nil
	}
	if inverse, ok := m.Inverse(in.Context()); ok {
		return rationalMatrix{inverse, len(m)}.value()
	}
	return rt.Fail
}

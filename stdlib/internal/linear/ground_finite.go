package linear

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

type finiteMatrix struct{ *finitefield.Matrix }

func (m finiteMatrix) ground() ground     { return ground{m.Field()} }
func (m finiteMatrix) value() *rt.List    { return fields.MatrixValue(m.Matrix) }
func (m finiteMatrix) row(i int) *rt.List { return fields.VectorValue(m.Row(i).Clone()) }
func (m finiteMatrix) transpose() matrix  { return finiteMatrix{m.Transpose()} }

func (m finiteMatrix) stack(below matrix) matrix {
	return finiteMatrix{finitefield.Stack(m.Matrix, below.(finiteMatrix).Matrix)}
}

func (m finiteMatrix) submatrix(rows, cols []int) matrix {
	return finiteMatrix{m.SelectRows(rows).SelectColumns(cols)}
}

func (m finiteMatrix) mul(in *rt.Interp, other matrix) matrix {
	return fields.Patiently(in, m.Matrix, func() matrix { return finiteMatrix{m.Mul(other.(finiteMatrix).Matrix)} })
}

func (m finiteMatrix) semiEchelon(in *rt.Interp) (matrix, []int) {
	basis := finitefield.NewBasis(m.Field(), m.Cols())
	for i := 0; i < m.Rows() && !basis.IsFull(); i++ {
		abort.Check(in.Context())
		basis.Add(m.Row(i))
	}
	return finiteMatrix{basis.Matrix()}, basis.Pivots()
}

func (m finiteMatrix) reduced(in *rt.Interp) (matrix, []int) {
	var pivots []int
	basis := fields.Patiently(in, m.Matrix, func() (basis *finitefield.Matrix) {
		basis, pivots = m.Echelon()
		return basis
	})
	return finiteMatrix{basis}, pivots
}

func (m finiteMatrix) nullSpace(in *rt.Interp) matrix {
	fields.CheckSize(m.Field(), m.Rows()-min(m.Rows(), m.Cols()), m.Rows())
	return finiteMatrix{fields.Patiently(in, m.Matrix, m.NullSpace)}
}

func (m finiteMatrix) solve(in *rt.Interp, targets matrix) (matrix, bool) {
	var ok bool
	x := fields.Patiently(in, m.Matrix, func() (x *finitefield.Matrix) {
		x, ok = m.SolveRows(targets.(finiteMatrix).Matrix)
		return x
	})
	return finiteMatrix{x}, ok
}

func (m finiteMatrix) determinant(in *rt.Interp) rt.Value {
	return fields.ElementValue(m.Field(), fields.Patiently(in, m.Matrix, m.Det))
}

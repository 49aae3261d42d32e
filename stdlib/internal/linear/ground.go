package linear

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/ratmat"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/numbers"
)

// A ground is the field of a computation: a finite one or, if that is nil, the rationals.
type ground struct{ field *finitefield.Field }

// A matrix is an unchanging matrix over a ground. It may have no rows. Two
// matrices that meet in a method have the same ground and fitting shapes.
type matrix interface {
	Rows() int
	Cols() int
	ground() ground
	// value and row return new mutable lists.
	value() *rt.List
	row(i int) *rt.List

	transpose() matrix
	stack(below matrix) matrix
	submatrix(rows, cols []int) matrix
	mul(in *rt.Interp, other matrix) matrix

	// semiEchelon clears each row at the pivots of those before it, and drops zero rows.
	semiEchelon(in *rt.Interp) (basis matrix, pivots []int)
	// reduced gives the nonzero rows of the reduced echelon form.
	reduced(in *rt.Interp) (basis matrix, pivots []int)
	nullSpace(in *rt.Interp) matrix
	// solve returns x with x*m = targets, using only rows independent of those before them.
	solve(in *rt.Interp, targets matrix) (x matrix, ok bool)
	determinant(in *rt.Interp) rt.Value
}

// groundArg returns argument i, a finite field or Rationals.
func groundArg(c rt.Call, i int) ground {
	if c.Args[i] == numbers.Rationals {
		return ground{}
	}
	return ground{fields.FieldArg(c, i)}
}

func (g ground) value(in *rt.Interp) rt.Value {
	if g.field == nil {
		return numbers.Rationals
	}
	return fields.FieldValue(in, g.field)
}

func (g ground) zero(rows, cols int) matrix {
	if g.field == nil {
		checkPlainSize(rows, cols)
		return rationalMatrix{ratmat.Zero(rows, cols), cols}
	}
	fields.CheckSize(g.field, rows, cols)
	return finiteMatrix{finitefield.NewMatrix(g.field, rows, cols)}
}

func (g ground) identity(n int) matrix {
	if g.field == nil {
		checkPlainSize(n, n)
		return rationalMatrix{ratmat.Identity(n), n}
	}
	fields.CheckSize(g.field, n, n)
	return finiteMatrix{finitefield.Identity(g.field, n)}
}

// checkPlainSize aborts if a matrix with unpacked entries is too large.
func checkPlainSize(rows, cols int) {
	rt.CheckMatrixSize(rows, cols)
	rt.CheckListLength(rows * cols)
}

// load reads a list, which may be empty, of vectors of the given length over g.
func (g ground) load(v rt.Value, cols int) (matrix, bool) {
	if l, ok := rt.AsList(v); ok && l.Len() == 0 {
		return g.zero(0, cols), true
	}
	if g.field == nil {
		m, ok := AsRational(v)
		return rationalMatrix{m, cols}, ok && m.Cols() == cols
	}
	m, ok := fields.MatrixOver(g.field, v)
	return finiteMatrix{m}, ok && m.Cols() == cols
}

// loadRow reads a vector as a matrix with one row.
func (g ground) loadRow(v rt.Value, cols int) (matrix, bool) { return g.load(rt.NewList(v), cols) }

// asMatrix reads a nonempty matrix over whatever ground holds it.
func asMatrix(v rt.Value) (matrix, bool) {
	if m, ok := fields.AsMatrix(v); ok {
		return finiteMatrix{m}, true
	}
	m, ok := AsRational(v)
	return rationalMatrix{m, m.Cols()}, ok
}

func matrixArg(c rt.Call, i int) matrix {
	m, ok := asMatrix(c.Args[i])
	if !ok {
		c.Errorf("argument %d must be a matrix over a finite field or the rationals", i+1)
	}
	return m
}

// commonGround reads two nonempty matrices with rows of one length over one ground.
func commonGround(c rt.Call, a, b rt.Value) (matrix, matrix) {
	left, leftOK := asMatrix(a)
	right, rightOK := asMatrix(b)
	switch {
	case !leftOK || !rightOK || (left.ground().field == nil) != (right.ground().field == nil):
		c.Errorf("the entries must all lie in one finite field, or all be rational")
	case left.Cols() != right.Cols():
		c.Errorf("the vectors have different lengths, %d and %d", left.Cols(), right.Cols())
	case left.ground() != right.ground():
		f, err := fields.Join(left.ground().field, right.ground().field)
		c.Check(err)
		return finiteMatrix{left.(finiteMatrix).Embed(f)}, finiteMatrix{right.(finiteMatrix).Embed(f)}
	}
	return left, right
}

func augment(left, right matrix) matrix {
	return left.transpose().stack(right.transpose()).transpose()
}

// span returns the indices from, ..., to-1.
func span(from, to int) []int {
	indices := make([]int, to-from)
	for i := range indices {
		indices[i] = from + i
	}
	return indices
}

func frozen(m matrix) rt.Value { return rt.MakeImmutable(m.value()) }

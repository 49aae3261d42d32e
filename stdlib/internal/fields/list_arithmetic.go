package fields

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

// A shape says how deeply an operand is nested.
type shape int

const (
	scalarShape shape = iota
	vectorShape
	matrixShape
	otherShape
)

// An operand is a scalar, a vector or a matrix over a finite field.
type operand struct {
	shape  shape
	field  *finitefield.Field
	scalar finitefield.Elem
	vector finitefield.Vector
	matrix *finitefield.Matrix
}

// glance judges a value by its first entry, without unpacking it: its shape, and
// whether it is over a finite field.
func glance(v rt.Value) (s shape, finite bool) {
	for s = scalarShape; s < otherShape; s++ {
		if _, isInteger := rt.AsInt(v); isInteger {
			return s, false
		}
		l, ok := rt.AsList(v)
		if !ok {
			return s, rt.Is[*Element](v)
		}
		switch l.Rep().(type) {
		case *vectorRep:
			return min(s+vectorShape, otherShape), true
		case matrixRep:
			return min(s+matrixShape, otherShape), true
		}
		v = l.At(0)
	}
	return otherShape, false
}

// load reads a value over a finite field.
func (x *operand) load(v rt.Value) (ok bool) {
	switch x.shape {
	case scalarShape:
		element := v.(*Element)
		x.field, x.scalar, ok = element.field, element.value, true
	case vectorShape:
		if x.vector, ok = AsVector(v); ok {
			x.field = x.vector.Field()
		}
	case matrixShape:
		if x.matrix, ok = AsMatrix(v); ok {
			x.field = x.matrix.Field()
		}
	}
	return ok
}

// reduce reads a value over the rationals into f.
func (x *operand) reduce(v rt.Value, f *finitefield.Field) (ok bool) {
	x.field = f
	l, _ := rt.AsList(v)
	switch x.shape {
	case scalarShape:
		x.scalar, ok = ScalarIn(f, v)
	case vectorShape:
		if l.Len() > 0 {
			rt.CheckListLength(l.Len())
			x.vector = finitefield.NewVector(f, l.Len())
			ok = fillRow(x.vector, l)
		}
	case matrixShape:
		if cols, rectangular := rowLength(l); rectangular {
			x.matrix, ok = gatherRows(f, l, cols)
		}
	}
	return ok
}

func (x *operand) extend(f *finitefield.Field) {
	switch {
	case x.field == f:
	case x.shape == scalarShape:
		x.scalar = f.Embed(x.scalar, x.field)
	case x.shape == vectorShape:
		x.vector = x.vector.Embed(f)
	default:
		x.matrix = x.matrix.Embed(f)
	}
	x.field = f
}

// loadBoth reads two values into one finite field, if at least one is over such a field.
func loadBoth(x, y *operand, a, b rt.Value) bool {
	var leftFinite, rightFinite bool
	x.shape, leftFinite = glance(a)
	y.shape, rightFinite = glance(b)
	switch {
	case x.shape == otherShape || y.shape == otherShape:
		return false
	case !leftFinite:
		return rightFinite && y.load(b) && x.reduce(a, y.field)
	case !rightFinite:
		return x.load(a) && y.reduce(b, x.field)
	case !x.load(a) || !y.load(b):
		return false
	}
	f, err := Join(x.field, y.field)
	if err == nil {
		x.extend(f)
		y.extend(f)
	}
	return err == nil
}

// listBinary computes on packed operands. It declines whatever is irregular, such
// as unequal lengths, which the runtime then handles entry by entry.
func listBinary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if op == rt.OpPow && !rt.Is[*rt.List](b) {
		return matrixPower(in, a, b)
	}
	if op == rt.OpMul {
		if result := packedProduct(in, a, b); result != nil {
			return result
		}
	}
	var x, y operand
	if op == rt.OpMod || !loadBoth(&x, &y, a, b) {
		return nil
	}
	switch {
	case op == rt.OpAdd:
		return x.addMultiple(&y, 1)
	case op == rt.OpSub:
		return x.addMultiple(&y, x.field.Neg(1))
	case op == rt.OpMul, op == rt.OpPow && x.shape == vectorShape && y.shape == matrixShape:
		return x.times(in, &y)
	case op == rt.OpQuo && y.shape == scalarShape:
		return x.scaled(x.field.Inv(y.scalar))
	case op == rt.OpPow && x.shape == matrixShape && y.shape == matrixShape:
		return conjugate(in, x.matrix, y.matrix)
	}
	return nil
}

// packedProduct is the short cut for the commonest case: a packed vector or matrix
// times a packed matrix over the same field. It returns nil for anything else.
func packedProduct(in *rt.Interp, a, b rt.Value) *rt.List {
	left, leftIsList := a.(*rt.List)
	right, rightIsList := b.(*rt.List)
	if !leftIsList || !rightIsList {
		return nil
	}
	by, ok := right.Rep().(matrixRep)
	if !ok {
		return nil
	}
	switch rep := left.Rep().(type) {
	case *vectorRep:
		if rep.vector.Field() == by.matrix.Field() && rep.Len() == by.Len() {
			return VectorValue(rep.vector.Mul(by.matrix))
		}
	case matrixRep:
		if rep.matrix.Field() == by.matrix.Field() && rep.Columns() == by.Len() {
			return MatrixValue(product(in, rep.matrix, by.matrix))
		}
	}
	return nil
}

func (x *operand) addMultiple(y *operand, c finitefield.Elem) rt.Value {
	switch {
	case x.shape != y.shape:
	case x.shape == vectorShape && x.vector.Len() == y.vector.Len():
		sum := x.vector.Clone()
		sum.AddMul(y.vector, c)
		return VectorValue(sum)
	case x.shape == matrixShape && x.matrix.Rows() == y.matrix.Rows() && x.matrix.Cols() == y.matrix.Cols():
		sum := x.matrix.Clone()
		sum.AddMul(y.matrix, c)
		return MatrixValue(sum)
	}
	return nil
}

func (x *operand) scaled(c finitefield.Elem) rt.Value {
	if x.shape == matrixShape {
		return MatrixValue(x.matrix.Scale(c))
	}
	multiple := x.vector.Clone()
	multiple.Scale(c)
	return VectorValue(multiple)
}

func (x *operand) times(in *rt.Interp, y *operand) rt.Value {
	switch [2]shape{x.shape, y.shape} {
	case [2]shape{matrixShape, matrixShape}:
		if x.matrix.Cols() == y.matrix.Rows() {
			return MatrixValue(product(in, x.matrix, y.matrix))
		}
	case [2]shape{vectorShape, matrixShape}:
		if x.vector.Len() == y.matrix.Rows() {
			return VectorValue(x.vector.Mul(y.matrix))
		}
	case [2]shape{matrixShape, vectorShape}:
		if x.matrix.Cols() == y.vector.Len() {
			column := finitefield.NewVector(x.field, x.matrix.Rows())
			for i := range column.Len() {
				column.Set(i, x.matrix.Row(i).Dot(y.vector))
			}
			return VectorValue(column)
		}
	case [2]shape{vectorShape, vectorShape}:
		if x.vector.Len() == y.vector.Len() {
			return ElementValue(x.field, x.vector.Dot(y.vector))
		}
	default:
		if x.shape == scalarShape {
			return y.scaled(x.scalar)
		}
		return x.scaled(y.scalar)
	}
	return nil
}

func product(in *rt.Interp, a, b *finitefield.Matrix) *finitefield.Matrix {
	if a.Rows() <= 64 && b.Cols() <= 64 {
		return a.Mul(b)
	}
	CheckSize(a.Field(), a.Rows(), b.Cols())
	return Patiently(in, a, func() *finitefield.Matrix { return a.Mul(b) })
}

// inverse returns nil for a singular matrix.
func inverse(in *rt.Interp, m *finitefield.Matrix) *finitefield.Matrix {
	return Patiently(in, m, func() *finitefield.Matrix {
		if inverse, ok := m.TryInverse(); ok {
			return inverse
		}
		return nil
	})
}

func mustInvert(in *rt.Interp, m *finitefield.Matrix) *finitefield.Matrix {
	result := inverse(in, m)
	if result == nil {
		abort.With(finitefield.ErrSingular)
	}
	return result
}

func conjugate(in *rt.Interp, m, by *finitefield.Matrix) rt.Value {
	if !m.IsSquare() || !by.IsSquare() || m.Rows() != by.Rows() {
		return nil
	}
	return MatrixValue(product(in, product(in, mustInvert(in, by), m), by))
}

func matrixPower(in *rt.Interp, base, exponent rt.Value) rt.Value {
	e, isInteger := rt.AsBigInt(exponent)
	if shape, finite := glance(base); !isInteger || !finite || shape != matrixShape {
		return nil
	}
	m, ok := AsMatrix(base)
	switch {
	case !ok || !m.IsSquare():
		return nil
	case exponent == rt.Int(-1):
		return MatrixValue(mustInvert(in, m))
	}
	return MatrixValue(m.PowBig(in.Context(), e))
}

// ListUnary is the hook for unary operations on vectors and matrices over finite
// fields. It returns nil for all other lists.
func ListUnary(in *rt.Interp, op rt.UnaryOp, l *rt.List) rt.Value {
	var x operand
	var finite bool
	if x.shape, finite = glance(l); !finite || !x.load(l) {
		return nil
	}
	switch {
	case op == rt.OpNeg:
		return x.scaled(x.field.Neg(1))
	case op == rt.OpZero:
		return x.scaled(0)
	case x.shape != matrixShape || !x.matrix.IsSquare():
		return nil
	case op == rt.OpOne:
		return MatrixValue(finitefield.Identity(x.field, x.matrix.Rows()))
	}
	if result := inverse(in, x.matrix); result != nil {
		return MatrixValue(result)
	}
	return rt.Fail
}

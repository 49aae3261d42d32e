package fields

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

// generalBinary takes any operands. A rational operand stands for that multiple of one.
func (x *Element) generalBinary(op rt.Op, a, b rt.Value) rt.Value {
	left, leftIsElement := a.(*Element)
	right, rightIsElement := b.(*Element)
	switch {
	case op == rt.OpMod || op == rt.OpPow && !leftIsElement:
		return nil
	case op == rt.OpPow:
		return left.power(b)
	case !leftIsElement:
		left = x.lift(a)
	case !rightIsElement:
		right = x.lift(b)
	}
	if left == nil || right == nil {
		return nil
	}
	// Elements of the prime field have the same value in every extension.
	switch {
	case left.field == right.field || left.field.Char() == right.field.Size():
		return left.sibling(apply(left.field, op, left.value, right.value))
	case right.field.Char() == left.field.Size():
		return right.sibling(apply(right.field, op, left.value, right.value))
	}
	f, err := Join(left.field, right.field)
	if err != nil {
		abort.With(err)
	}
	return ElementValue(f, apply(f, op, f.Embed(left.value, left.field), f.Embed(right.value, right.field)))
}

// sibling returns the element of x's field with the given value.
func (x *Element) sibling(value finitefield.Elem) *Element {
	if x.table != nil {
		return x.table.byValue[value]
	}
	return ElementValue(x.field, value)
}

// lift returns a rational in the characteristic of x, and nil for any other value.
func (x *Element) lift(v rt.Value) *Element {
	if value, ok := ScalarIn(x.field, v); ok {
		return x.sibling(value)
	}
	if r, ok := rt.AsRat(v); ok {
		abort.Withf("the denominator of %v is zero in %v", r, x.field.PrimeField())
	}
	return nil
}

func apply(f *finitefield.Field, op rt.Op, a, b finitefield.Elem) finitefield.Elem {
	switch op {
	case rt.OpAdd:
		return f.Add(a, b)
	case rt.OpSub:
		return f.Sub(a, b)
	case rt.OpMul:
		return f.Mul(a, b)
	}
	return f.Div(a, b)
}

func (x *Element) power(exponent rt.Value) rt.Value {
	if e, ok := rt.AsInt(exponent); ok {
		if t := x.table; t != nil && x.log >= 0 {
			return t.byLog[int64(e%t.units+t.units)*int64(x.log)%int64(t.units)]
		}
		return x.sibling(x.field.Pow(x.value, int64(e)))
	}
	if e, ok := rt.AsBigInt(exponent); ok {
		return x.sibling(x.field.PowBig(x.value, e))
	}
	return nil
}

// Unary implements [rt.UnaryOperand].
func (x *Element) Unary(_ *rt.Interp, op rt.UnaryOp) rt.Value {
	switch {
	case op == rt.OpNeg:
		return x.sibling(x.field.Neg(x.value))
	case op == rt.OpOne:
		return x.sibling(1)
	case op == rt.OpZero:
		return x.sibling(0)
	case x.value == 0:
		return rt.Fail
	}
	return x.sibling(x.field.Inv(x.value))
}

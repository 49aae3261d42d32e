package numbers

import (
	"iter"

	"github.com/grsh/grsh/internal/factor"
	rt "github.com/grsh/grsh/runtime"
)

// A Ring is one of the two infinite rings of numbers.
type Ring string

// The rings, by their names in the language.
const (
	Integers  Ring = "Integers"
	Rationals Ring = "Rationals"
)

var (
	isNumberRing = rt.NewFilter("IsNumberRing", "Integers or Rationals", rt.Is[Ring], rt.IsListOrCollection)
	isIntegers   = rt.NewFilter("IsIntegers", "Integers", func(v rt.Value) bool { return v == Integers }, isNumberRing)
	isRationals  = rt.NewFilter("IsRationals", "Rationals", func(v rt.Value) bool { return v == Rationals }, isNumberRing)
)

var ringDefs = []rt.Def{
	rt.Type(isNumberRing),
	rt.Type(isIntegers),
	rt.Type(isRationals),
	rt.Const("Integers", "The ring of integers.", "1/2 in Integers => false", Integers),
	rt.Const("Rationals", "The field of rationals.", "1/2 in Rationals => true", Rationals),
	rt.Func("Size(R: numberring)", "Always infinity.", "Size(Integers) => infinity", func(rt.Call) rt.Value { return rt.Infinity }),
	rt.Func("Characteristic(R: numberring)", "Always 0.", "Characteristic(Rationals) => 0", func(rt.Call) rt.Value { return rt.Int(0) }),
	rt.Func("Random(R: numberring)", "A small random integer, from -10 to 10 and most often near 0, or a quotient of two such.", "Random(Integers) in [-10..10] => true", randomNumber),
	rt.Func("IsSubset(R: numberring, S: numberring)", "Whether the second ring lies in the first.", "IsSubset(Rationals, Integers) => true",
		func(c rt.Call) rt.Value { return rt.Bool(c.Args[0] == Rationals || c.Args[1] == Integers) }),
}

// TypeName implements [rt.Value].
func (r Ring) TypeName() string { return string(r) }

// Print implements [rt.Value].
func (r Ring) Print(p *rt.Printer) { p.Text(string(r)) }

// Contains implements [rt.Container].
func (r Ring) Contains(in *rt.Interp, x rt.Value) bool {
	return rt.IsInt.Holds(in, x) || r == Rationals && rt.IsRat.Holds(in, x)
}

// Iterate implements [rt.Iterable], by growing sum of numerator and denominator, without end.
func (r Ring) Iterate(in *rt.Interp) iter.Seq[rt.Value] {
	return func(yield func(rt.Value) bool) {
		if !yield(rt.Int(0)) {
			return
		}
		for sum := uint64(2); ; sum++ {
			for denominator := uint64(1); denominator < sum && (r == Rationals || denominator == 1); denominator++ {
				x := in.Quo(rt.Uint(sum-denominator), rt.Uint(denominator))
				if factor.GCD64(sum, denominator) == 1 && (!yield(x) || !yield(in.Neg(x))) {
					return
				}
			}
		}
	}
}

// Unary implements [rt.UnaryOperand], for One and Zero.
func (Ring) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	if op == rt.OpOne || op == rt.OpZero {
		return in.Unary(op, rt.Int(1))
	}
	return nil
}

// Binary implements [rt.Operand]: Rationals^n is the space of rows.
func (r Ring) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if _, ok := rt.AsInt(b); op != rt.OpPow || !ok || r != Rationals {
		return nil
	}
	return in.CallNamed("FullRowSpace", a, b)
}

func randomNumber(c rt.Call) rt.Value {
	draw := func() rt.Value {
		heads := 0
		for range 20 {
			heads += c.Rand().IntN(2)
		}
		return rt.Int(heads - 10)
	}
	for c.Args[0] == Rationals {
		if denominator := draw(); rt.Sign(denominator) != 0 {
			return c.Quo(draw(), denominator)
		}
	}
	return draw()
}

package core

import rt "github.com/grsh/grsh/runtime"

var arithmeticDefs = []rt.Def{
	rt.Func("One(x)", "The identity that belongs to x, immutable.", "One([[2]]) => [ [ 1 ] ]", frozen(rt.OpOne)),
	rt.Func("Zero(x)", "The zero that belongs to x, immutable.", "Zero([1, 2]) => [ 0, 0 ]", frozen(rt.OpZero)),
	rt.Func("Inverse(x)", "The inverse of x, immutable, or fail if it has none.", "Inverse(0) => fail", frozen(rt.OpInverse)),
	rt.Func("AdditiveInverse(x)", "-x, immutable.", "AdditiveInverse(3) => -3", frozen(rt.OpNeg)),
	rt.Func("OneOp(x)", "A mutable One(x). New kinds of element install their method here.",
		"IsMutable(OneOp(Immutable([[2]]))) => true", thawed(rt.OpOne)),
	rt.Func("ZeroOp(x)", "A mutable Zero(x). New kinds of element install their method here.",
		"IsMutable(ZeroOp(Immutable([1]))) => true", thawed(rt.OpZero)),
	rt.Func("InverseOp(x)", "A mutable Inverse(x). New kinds of element install their method here.",
		"InverseOp(2) => 1/2", thawed(rt.OpInverse)),
	rt.Func("AdditiveInverseOp(x)", "A mutable -x. New kinds of element install their method here.",
		"AdditiveInverseOp([1]) => [ -1 ]", thawed(rt.OpNeg)),
	rt.Synonym("OneMutable", "OneOp"),
	rt.Synonym("ZeroMutable", "ZeroOp"),
	rt.Synonym("InverseMutable", "InverseOp"),
	rt.Synonym("AdditiveInverseMutable", "AdditiveInverseOp"),
	rt.Synonym("OneImmutable", "One"),
	rt.Synonym("ZeroImmutable", "Zero"),
	rt.Synonym("InverseImmutable", "Inverse"),
	rt.Synonym("Identity", "One"),
	rt.Func("IsOne(x)", "Whether x = One(x).", "IsOne(3/3) => true",
		func(c rt.Call) rt.Value { return rt.Bool(c.IsOne(c.Args[0])) }),
	rt.Func("IsZero(x)", "Whether x = Zero(x).", "IsZero([0, 0]) => true",
		func(c rt.Call) rt.Value { return rt.Bool(c.IsZero(c.Args[0])) }),
	rt.Attribute("Order(x)", "The least positive n with x^n = One(x).", "Order(-1) => 2", order),
	rt.Func("Comm(a, b)", "The commutator a^-1 * b^-1 * a * b.", "Comm((1,2), (2,3)) => (1,2,3)", commutator),
	rt.Func("Comm(pair: denselist)", "The same for a list of two elements.", "Comm([(1,2), (2,3)]) => (1,2,3)", func(c rt.Call) rt.Value {
		if c.List(0).Len() != 2 {
			c.Refuse(0, "a list of two elements")
		}
		return c.CallNamed("Comm", c.List(0).Items()...)
	}),
	rt.Func("LeftQuotient(a, b)", "a^-1 * b.", "LeftQuotient(2, 6) => 3",
		func(c rt.Call) rt.Value { return c.Mul(c.Inverse(c.Args[0]), c.Args[1]) }),
}

var operatorDefs = []rt.Def{
	operator(rt.OpAdd, `\+(2, 3) => 5`),
	operator(rt.OpSub, `\-(2, 3) => -1`),
	operator(rt.OpMul, `\*(2, 3) => 6`),
	operator(rt.OpQuo, `\/(2, 3) => 2/3`),
	operator(rt.OpPow, `\^(2, 3) => 8`),
	operator(rt.OpMod, `\mod(7, 4) => 3`),
	rt.Func("=(a, b)", "The operator = as an operation.", `\=(1, 1) => true`,
		func(c rt.Call) rt.Value { return rt.Bool(c.Equal(c.Args[0], c.Args[1])) }),
	rt.Func("<(a, b)", "The operator < as an operation. The other three orderings come from it.", `\<(2, 1) => false`,
		func(c rt.Call) rt.Value { return rt.Bool(c.Less(c.Args[0], c.Args[1])) }),
	rt.Func("in(x, c)", "The operator in as an operation.", `\in(1, [1]) => true`,
		func(c rt.Call) rt.Value { return rt.Bool(c.Contains(c.Args[1], c.Args[0])) }),
	rt.Func("[](l, i)", "l[i] as an operation.", `\[\]([7, 8], 2) => 8`,
		func(c rt.Call) rt.Value { return c.Entry(c.Args[0], c.Args[1]) }),
	rt.Func("[]:=(l, i, x)", "l[i] := x as an operation.", `l := [];; \[\]\:\=(l, 1, 5); l => [ 5 ]`,
		func(c rt.Call) rt.Value { c.SetEntry(c.Args[0], c.Args[1], c.Args[2]); return nil }),
	rt.Func("IsBound[](l, i)", "IsBound(l[i]) as an operation.", `IsBound\[\]([7], 2) => false`,
		func(c rt.Call) rt.Value { return rt.Bool(c.HasEntry(c.Args[0], c.Args[1])) }),
	rt.Func("{}(l, positions)", "l{positions} as an operation.", `\{\}([7, 8], [2]) => [ 8 ]`,
		func(c rt.Call) rt.Value { return c.Sublist(c.Args[0], c.Args[1]) }),
}

func operator(op rt.Op, example string) rt.Def {
	return rt.Func(op.String()+"(a, b)", "The operator "+op.String()+" as an operation.", example,
		func(c rt.Call) rt.Value { return c.Binary(op, c.Args[0], c.Args[1]) })
}

func frozen(op rt.UnaryOp) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return rt.MakeImmutable(c.Unary(op, c.Args[0])) }
}

func thawed(op rt.UnaryOp) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return mutableCopy(c.Unary(op, c.Args[0])) }
}

// mutableCopy makes a vector or matrix mutable at every level.
func mutableCopy(v rt.Value) rt.Value {
	l, ok := v.(*rt.List)
	if !ok || l.IsMutable() {
		return v
	}
	switch rep := l.Rep().(type) {
	case nil:
		return rt.MapList(l.Items(), mutableCopy)
	case rt.RowsRep:
		return rt.NewListOf(rep)
	}
	return l.Copy()
}

func commutator(c rt.Call) rt.Value {
	a, b := c.Args[0], c.Args[1]
	return c.Mul(c.Inverse(c.Mul(b, a)), c.Mul(a, b))
}

// order tries all powers. Every kind that has a better way declares its own case.
func order(c rt.Call) rt.Value {
	x := c.Args[0]
	if !rt.IsMultiplicativeElementWithInverse.Holds(c.Interp, x) && !rt.Is[*rt.Object](x) || rt.Is[rt.Float](x) {
		return rt.TryNext
	}
	if c.Unary(rt.OpInverse, x) == rt.Fail {
		return c.Errorf("the element is not invertible")
	}
	if _, number := rt.AsFloat(x); number && x != rt.Int(1) && x != rt.Int(-1) {
		return rt.Infinity
	}
	n, one := 1, c.One(x)
	for power := x; !c.Equal(power, one); n++ {
		c.Poll()
		power = c.Mul(power, x)
	}
	return rt.Int(n)
}

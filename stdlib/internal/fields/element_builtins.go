package fields

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

var elementDefs = []rt.Def{
	rt.Test(IsFFE, "Whether x is an element of a finite field.", "IsFFE(Z(4)) => true"),
	rt.Func("Z(q: posint, degree?: posint)", "The generator of the multiplicative group of GF(q), or of GF(q^degree) for a prime q. It is a root of the Conway polynomial, so subfields embed compatibly. The characteristic must be below 2^31 and the size below 2^64.",
		"Z(16)^5 => Z(2^2)",
		func(c rt.Call) rt.Value {
			f := fieldBySize(c)
			return ElementValue(f, f.Primitive())
		}),
	rt.Func("ZmodpZObj(n: rat, p: posint)", "The residue of n in the field with a prime number p of elements.",
		"ZmodpZObj(-1, 65537) => ZmodpZObj( 65536, 65537 )",
		func(c rt.Call) rt.Value {
			f := FieldArg(c, 1)
			if f.Degree() > 1 {
				c.Refuse(1, "a prime")
			}
			return c.Mul(c.Args[0], ElementValue(f, 1))
		}),
	rt.Func("IntFFE(x: ffe)", "The integer from 0 to p-1 that stands for an element of a prime field.", "IntFFE(Z(7)) => 3", intFFE),
	rt.Func("Int(x: ffe)", "The same as IntFFE.", "Int(Z(11)^5) => 10", intFFE),
	rt.Func("IntFFESymm(x: ffe|list)", "The integer of least absolute value that stands for an element of a prime field, or the list of them for a vector.",
		"IntFFESymm(Z(7)^3) => -1",
		func(c rt.Call) rt.Value {
			if x, ok := c.Args[0].(*Element); ok {
				return symmetricResidue(c, x)
			}
			return mapVector(c, symmetricResidue)
		}),
	rt.Func("IntVecFFE(v: list)", "The list of the IntFFE of each entry.", "IntVecFFE([Z(5), 0*Z(5)]) => [ 2, 0 ]",
		func(c rt.Call) rt.Value { return mapVector(c, residue) }),
	rt.Func("LogFFE(x: ffe, base: ffe)", "The least e >= 0 with base^e = x, or fail. The cost is about the square root of the largest prime in the order of x.",
		"LogFFE(Z(3), Z(81)) => 40", logFFE),
	rt.Func("RootFFE(F: finitefield|posint, x: ffe, n: posint)", "An n-th root of x in the field F, or fail.", "RootFFE(GF(9), Z(3), 2)^2 => Z(3)",
		func(c rt.Call) rt.Value { return root(c, FieldArg(c, 0), 1, uint64(c.Int(2))) }),
	rt.Func("Sqrt(x: ffe)", "A square root of x, in its field or else in the quadratic extension.", "Sqrt(Z(5)^2) => Z(5)", squareRoot),
	rt.Func("DegreeFFE(x: ffe|list)", "The degree over the prime field of the smallest field that holds an element, a vector or a matrix.",
		"DegreeFFE([Z(4), Z(8)]) => 6",
		func(c rt.Call) rt.Value { return rt.Int(SmallestField(c, c.Args[0]).Degree()) }),
	rt.Func("Order(x: ffe)", "The multiplicative order of a field element; 0 for zero.", "Order(Z(16)^3) => 5",
		func(c rt.Call) rt.Value {
			x := rt.Arg[*Element](c, 0)
			if x.value == 0 {
				return rt.Int(0)
			}
			return rt.Uint(x.field.Order(x.value))
		}),
	rt.Func("Display(x: ffe)", "Writes a field element as the prompt shows it.", "Display(Z(2,20)^2+1) => 1+z2",
		func(c rt.Call) rt.Value {
			c.Printf("%s\n", c.ViewString(c.Args[0]))
			return nil
		}),
	rt.Func("Characteristic(x)", "The characteristic of a field, or of an element, vector, matrix or polynomial over it.",
		"Characteristic([Z(49)]) => 7", characteristic),
	rt.Func("Trace(x: ffe)", "The sum of the conjugates of x, from its smallest field down to the prime field.", "Trace(Z(4)) => Z(2)^0", traceOrNorm((*finitefield.Field).Trace)),
	rt.Func("Trace(F: finitefield, x: ffe)", "The trace from F down to the field that F is a space over.", "Trace(GF(9), Z(3)) => Z(3)^0", traceOrNorm((*finitefield.Field).Trace)),
	rt.Func("Trace(F: finitefield, K: finitefield, x: ffe)", "The trace from F down to K.", "Trace(GF(9), GF(3), Z(9)) => Z(3)^0", traceOrNorm((*finitefield.Field).Trace)),
	rt.Func("Norm(x: ffe)", "The product of the conjugates of x, from its smallest field down to the prime field.", "Norm(Z(25)) => Z(5)", traceOrNorm((*finitefield.Field).Norm)),
	rt.Func("Norm(F: finitefield, x: ffe)", "The norm from F down to the field that F is a space over.", "Norm(GF(9), Z(3)) => Z(3)^0", traceOrNorm((*finitefield.Field).Norm)),
	rt.Func("Norm(F: finitefield, K: finitefield, x: ffe)", "The norm from F down to K.", "Norm(GF(9), GF(3), Z(9)) => Z(3)", traceOrNorm((*finitefield.Field).Norm)),
	rt.Func("Conjugates(x: ffe)", "The images of x under the automorphisms of its smallest field.", "Conjugates(Z(8)) => [ Z(2^3), Z(2^3)^2, Z(2^3)^4 ]", conjugates),
	rt.Func("Conjugates(F: finitefield, x: ffe)", "The images of x under the automorphisms of F over the field that it is a space over.", "Conjugates(GF(4), Z(2)) => [ Z(2)^0, Z(2)^0 ]", conjugates),
	rt.Func("Conjugates(F: finitefield, K: finitefield, x: ffe)", "The images of x under the automorphisms of F that fix K.", "Conjugates(GF(16), GF(4), Z(16)) => [ Z(2^4), Z(2^4)^4 ]", conjugates),
}

// fieldBySize reads the arguments (q) or (p, degree).
func fieldBySize(c rt.Call) *finitefield.Field {
	if !c.Has(1) {
		return FieldArg(c, 0)
	}
	f, err := finitefield.New(uint64(c.Int(0)), c.Int(1))
	c.Check(err)
	return f
}

// ElementArg returns argument i, which must be an element of f.
func ElementArg(c rt.Call, i int, f *finitefield.Field) finitefield.Elem {
	a, ok := rt.Arg[*Element](c, i).In(f)
	if !ok {
		c.Refuse(i, "an element of "+f.String())
	}
	return a
}

func intFFE(c rt.Call) rt.Value { return residue(c, rt.Arg[*Element](c, 0)) }

func residue(c rt.Call, x *Element) rt.Value {
	if x.field.Degree() > 1 {
		c.Errorf("%v does not lie in the prime field", x)
	}
	return rt.Int(int(x.value))
}

func symmetricResidue(c rt.Call, x *Element) rt.Value {
	if p := x.field.Char(); uint64(x.value) > p/2 {
		return c.Sub(residue(c, x), rt.Uint(p))
	}
	return residue(c, x)
}

func mapVector(c rt.Call, convert func(rt.Call, *Element) rt.Value) rt.Value {
	if _, ok := AsVector(c.Args[0]); !ok && c.List(0).Len() > 0 {
		c.Refuse(0, "a vector over a finite field")
	}
	return rt.MapList(c.List(0).Items(), func(v rt.Value) rt.Value { return convert(c, v.(*Element)) })
}

func logFFE(c rt.Call) rt.Value {
	x, base := rt.Arg[*Element](c, 0), rt.Arg[*Element](c, 1)
	switch {
	case x.field.Char() != base.field.Char():
		return c.Errorf("%v and %v differ in characteristic", x.field, base.field)
	case x.value == 0 || base.value == 0:
		return c.Errorf("the arguments must not be zero")
	}
	a, ok := x.In(base.field)
	if !ok {
		return rt.Fail
	}
	if base.table != nil && base.log == 1 && x.field == base.field {
		return rt.Int(x.log)
	}
	if log, ok := base.field.Log(c.Context(), a, base.value); ok {
		return rt.Uint(log)
	}
	return rt.Fail
}

func root(c rt.Call, f *finitefield.Field, argument int, n uint64) rt.Value {
	if root, ok := f.Root(ElementArg(c, argument, f), n); ok {
		return ElementValue(f, root)
	}
	return rt.Fail
}

func squareRoot(c rt.Call) rt.Value {
	x := rt.Arg[*Element](c, 0)
	f := x.field
	if !f.IsSquare(x.value) {
		var err error
		f, err = finitefield.New(f.Char(), 2*f.Degree())
		c.Check(err)
	}
	if f.Size() > MaxSmallField || f.Char() == 2 || x.value == 0 {
		return root(c, f, 0, 2)
	}
	// Of the two roots, take the one with half the logarithm.
	log, _ := f.Log(c.Context(), f.Embed(x.value, x.field), f.Primitive())
	return ElementValue(f, f.Exp(log/2))
}

// SmallestField returns the smallest field that holds an element, a field, or all
// that is in a nonempty list of such things or lists.
func SmallestField(c rt.Call, v rt.Value) *finitefield.Field {
	switch v := v.(type) {
	case *Element:
		return v.field
	case *Field:
		return v.field
	}
	if m, ok := AsMatrix(rt.Unwrap(v)); ok {
		return m.SmallestField()
	}
	l, ok := rt.AsList(v)
	if !ok || l.Len() == 0 {
		c.Errorf("expected finite field elements, not %s", describeNonElement(v))
	}
	c.Descend()
	var f *finitefield.Field
	for entry := range c.Iterate(l) {
		var err error
		f, err = Join(f, SmallestField(c, entry))
		c.Check(err)
	}
	c.Ascend()
	return f
}

func describeNonElement(v rt.Value) string {
	if rt.Is[*rt.List](v) {
		return "an empty list"
	}
	return v.TypeName()
}

func characteristic(c rt.Call) rt.Value {
	v := rt.Unwrap(c.Args[0])
	if _, finite := glance(v); finite {
		return rt.Uint(SmallestField(c, v).Char())
	}
	if p, ok := characteristicOf(v); ok {
		return rt.Uint(p)
	}
	if l, ok := rt.AsList(v); ok && l.At(0) != nil {
		c.Descend()
		defer c.Ascend()
		return c.CallNamed("Characteristic", l.At(0))
	}
	return rt.TryNext
}

// extensionArgs reads the arguments (x), (F, x) or (F, K, x) as a field, a subfield and an element.
func extensionArgs(c rt.Call) (f, sub *finitefield.Field, a finitefield.Elem) {
	last := len(c.Args) - 1
	if last == 0 {
		x := rt.Arg[*Element](c, 0)
		return x.field, x.field.PrimeField(), x.value
	}
	field := rt.Arg[*Field](c, 0)
	f, sub = field.field, field.base
	if last == 2 {
		if sub = FieldArg(c, 1); !f.Contains(sub) {
			c.Refuse(1, "a subfield of "+f.String())
		}
	}
	return f, sub, ElementArg(c, last, f)
}

func traceOrNorm(down func(*finitefield.Field, finitefield.Elem, *finitefield.Field) finitefield.Elem) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		f, sub, a := extensionArgs(c)
		return ElementValue(sub, down(f, a, sub))
	}
}

func conjugates(c rt.Call) rt.Value {
	f, sub, a := extensionArgs(c)
	images := rt.NewList()
	for steps := 0; steps < f.Degree(); steps += sub.Degree() {
		images.Append(ElementValue(f, f.Frobenius(a, steps)))
	}
	return images
}

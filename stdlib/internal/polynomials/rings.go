package polynomials

import (
	"fmt"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/numbers"
)

var isPolynomialRing = rt.NewFilter("IsPolynomialRing", "a polynomial ring", rt.Is[ring])

var ringDefs = []rt.Def{
	rt.Test(isPolynomial, "Whether x is a polynomial. Polynomials have one indeterminate, and coefficients in a finite field or the rationals.", "IsPolynomial(X(GF(2))) => true"),
	rt.Synonym("IsUnivariatePolynomial", "IsPolynomial"),
	rt.Test(isPolynomialRing, "Whether x is a polynomial ring.", "IsPolynomialRing(PolynomialRing(GF(2))) => true"),
	rt.Func("Indeterminate(F: finitefield|numberring, which?: posint|string)", "An indeterminate: by default the first, which prints as x_1 until it is named. A new name goes to the first one without a name, and holds for the whole characteristic.",
		`x := Indeterminate(GF(5), "x");; x^2-1 => x^2-Z(5)^0`,
		func(c rt.Call) rt.Value { return ringByArgs(c).indeterminate() }),
	rt.Synonym("X", "Indeterminate"),
	rt.Func("PolynomialRing(F: finitefield|numberring, which?: posint|list)", `The polynomials over F in one indeterminate, which may be given as in ["x"]. It tells Factors and IsIrreducible which field to work over.`,
		`PolynomialRing(GF(25), ["t"]) => GF(5^2)[t]`,
		func(c rt.Call) rt.Value {
			if n, ok := rt.AsInt(c.Args[len(c.Args)-1]); ok && n != 1 {
				return c.Errorf("polynomials in several indeterminates are not available")
			}
			return ringByArgs(c)
		}),
	rt.Synonym("UnivariatePolynomialRing", "PolynomialRing"),
	rt.Func("IndeterminatesOfPolynomialRing(R: polynomialring)", "The list of the one indeterminate, which is also R.1.", "IndeterminatesOfPolynomialRing(PolynomialRing(GF(3))) => [ x_1 ]",
		func(c rt.Call) rt.Value { return rt.NewList(rt.Arg[ring](c, 0).indeterminate()) }),
	rt.Func("CoefficientsRing(R: polynomialring)", "The field of the coefficients.", "CoefficientsRing(PolynomialRing(GF(4))) => GF(2^2)",
		func(c rt.Call) rt.Value { return rt.Arg[ring](c, 0).coefficientsRing(c.Interp) }),
	rt.Func("UnivariatePolynomial(F: finitefield|numberring, coefficients: denselist, indeterminate?: posint)", "The polynomial with the given coefficients, from the constant term up.",
		"UnivariatePolynomial(Rationals, [1,0,2]) => 2*x_1^2+1",
		func(c rt.Call) rt.Value {
			f := fieldArg(c, 0)
			if v, ok := fields.AsVector(c.Args[1]); ok && f != nil && f.Char() == v.Field().Char() {
				f = v.Field()
			}
			b, ok := bodyOf(f, c.List(1).Items()...)
			if !ok {
				return c.Errorf("the coefficients must lie in %s", c.ViewString(c.Args[0]))
			}
			return newPolynomial(b, c.IntOr(2, 1))
		}),
	rt.Func("ConwayPolynomial(p: posint, degree: posint)", "The minimal polynomial of Z(p^degree) over GF(p).", "ConwayPolynomial(2, 3) => x_1^3+x_1+Z(2)^0",
		func(c rt.Call) rt.Value {
			f, err := finitefield.New(uint64(c.Int(0)), c.Int(1))
			c.Check(err)
			return newPolynomial(finiteBody{f.Polynomial()}, 1)
		}),
	rt.Func("CyclotomicPolynomial(F: finitefield|numberring, n: posint)", "The polynomial whose complex roots are the primitive n-th roots of unity, over F.",
		"CyclotomicPolynomial(Rationals, 6) => x_1^2-x_1+1", cyclotomic),
}

type indeterminateKey struct {
	characteristic uint64
	number         int
}

type nameTable struct{ names map[indeterminateKey]string }

var indeterminates = rt.NewState(func(*rt.Interp) *nameTable { return &nameTable{map[indeterminateKey]string{}} })

func (t *nameTable) name(characteristic uint64, number int) string {
	if name, ok := t.names[indeterminateKey{characteristic, number}]; ok {
		return name
	}
	return fmt.Sprint("x_", number)
}

// numberFor returns the indeterminate with a name, giving that to the first unnamed one if need be.
func (t *nameTable) numberFor(characteristic uint64, name string) int {
	for key := (indeterminateKey{characteristic, 1}); ; key.number++ {
		if known, named := t.names[key]; !named || known == name {
			t.names[key] = name
			return key.number
		}
	}
}

// A ring is the polynomials in one indeterminate over a field, which is nil for the rationals.
type ring struct {
	field  *finitefield.Field
	number int
}

// fieldArg returns nil for the integers and the rationals.
func fieldArg(c rt.Call, i int) *finitefield.Field {
	if rt.Is[numbers.Ring](c.Args[i]) {
		return nil
	}
	return fields.FieldArg(c, i)
}

// ringByArgs reads a field and an optional number, name or indeterminate, perhaps in a list.
func ringByArgs(c rt.Call) ring {
	r := ring{fieldArg(c, 0), 1}
	if !c.Has(1) {
		return r
	}
	which := c.Args[1]
	if l, ok := rt.AsList(which); ok && !l.IsString() && l.Len() == 1 {
		which = l.At(0)
	}
	if name, ok := rt.AsString(which); ok && name != "" {
		r.number = indeterminates.Of(c.Interp).numberFor(characteristicOf(r.field), name)
	} else if x, ok := which.(*polynomial); ok {
		r.number = x.number
	} else if r.number, ok = rt.AsInt(which); !ok || r.number < 1 {
		c.Refuse(1, "the name or number of one indeterminate")
	}
	return r
}

func (r ring) indeterminate() *polynomial {
	x, _ := bodyOf(r.field, rt.Int(0), rt.Int(1))
	return newPolynomial(x, r.number)
}

func (r ring) coefficientsRing(in *rt.Interp) rt.Value {
	if r.field == nil {
		return numbers.Rationals
	}
	return fields.FieldValue(in, r.field)
}

func (ring) TypeName() string { return "a polynomial ring" }

func (r ring) Print(p *rt.Printer) {
	in := p.Interp()
	p.Textf("PolynomialRing( %s, [%q] )", in.PrintString(r.coefficientsRing(in)), in.PrintString(r.indeterminate()))
}

func (r ring) View(p *rt.Printer) {
	in := p.Interp()
	p.Textf("%s[%s]", in.ViewString(r.coefficientsRing(in)), in.PrintString(r.indeterminate()))
}

func (r ring) Contains(_ *rt.Interp, v rt.Value) bool {
	p, ok := v.(*polynomial)
	return ok && (p.number == r.number || p.Degree() < 1) && p.Characteristic() == characteristicOf(r.field) &&
		(r.field == nil || r.field.Contains(p.field()))
}

func (r ring) Dot(_ *rt.Interp, name string) rt.Value {
	if name != "1" {
		return nil
	}
	return r.indeterminate()
}

func (r ring) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	if op != rt.OpOne && op != rt.OpZero {
		return nil
	}
	return r.indeterminate().Unary(in, op)
}

// cyclotomic is the product of (x^d-1)^mu(n/d) over the divisors d of n.
func cyclotomic(c rt.Call) rt.Value {
	x := ring{fieldArg(c, 0), 1}.indeterminate()
	checkDegree(float64(c.Int(1)))
	above, below := c.One(x), c.One(x)
	for d := range c.Iterate(c.CallNamed("DivisorsInt", c.Args[1])) {
		switch c.CallNamed("MoebiusMu", c.Quo(c.Args[1], d)) {
		case rt.Int(1):
			above = c.Mul(above, c.Sub(c.Pow(x, d), rt.Int(1)))
		case rt.Int(-1):
			below = c.Mul(below, c.Sub(c.Pow(x, d), rt.Int(1)))
		}
	}
	return c.Quo(above, below)
}

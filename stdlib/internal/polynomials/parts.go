package polynomials

import (
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/linear"
)

var partDefs = []rt.Def{
	rt.Func("Degree(f: polynomial)", "The degree; -infinity for zero.", "Degree(X(GF(2))^3+1) => 3", degree),
	rt.Func("DegreeOfLaurentPolynomial(f: polynomial)", "The same as Degree.", "DegreeOfLaurentPolynomial(0*X(GF(2))) => -infinity", degree),
	rt.Synonym("DegreeOfUnivariateLaurentPolynomial", "DegreeOfLaurentPolynomial"),
	rt.Func("LeadingCoefficient(f: polynomial)", "The coefficient of the highest power.", "LeadingCoefficient(3*X(Rationals)+1) => 3",
		func(c rt.Call) rt.Value { return polynomialArg(c, 0).lead() }),
	rt.Func("CoefficientsOfUnivariatePolynomial(f: polynomial)", "The immutable list of the coefficients, from the constant term up.",
		"CoefficientsOfUnivariatePolynomial(X(Rationals)^2-3) => [ -3, 0, 1 ]",
		func(c rt.Call) rt.Value { return rt.MakeImmutable(polynomialArg(c, 0).coefficients()) }),
	rt.Func("IndeterminateOfUnivariateRationalFunction(f: polynomial)", "The indeterminate of f.", "IndeterminateOfUnivariateRationalFunction(ConwayPolynomial(2, 2)) => x_1",
		func(c rt.Call) rt.Value { return defaultRing(c).indeterminate() }),
	rt.Func("DefaultRing(f: polynomial)", "The ring over the smallest field that holds the coefficients.", "DefaultRing(Z(4)*X(GF(2))) => GF(2^2)[x_1]",
		func(c rt.Call) rt.Value { return defaultRing(c) }),
	rt.Func("IsConstantRationalFunction(f: polynomial)", "Whether the degree is below 1.", "IsConstantRationalFunction(X(GF(2))^0) => true",
		func(c rt.Call) rt.Value { return rt.Bool(polynomialArg(c, 0).Degree() < 1) }),
	rt.Func("Value(f: polynomial, x)", "The value of f at a number, a field element, a square matrix or a polynomial.", "Value(X(Rationals)^2+1, [[1,1],[0,1]]) => [ [ 2, 2 ], [ 0, 2 ] ]", evaluate),
	rt.Func("Value(f: polynomial, x, other)", "The same, as Value(f, x, One(x)), or as Value(f, [indeterminate], [x]).",
		"t := X(Rationals);; Value(t^2+1, [t], [3]) => 10", evaluateLongForm),
	rt.Func("Derivative(f: polynomial)", "The formal derivative.", "Derivative(X(Rationals)^3) => 3*x_1^2",
		func(c rt.Call) rt.Value { return polynomialArg(c, 0).with(polynomialArg(c, 0).derivative()) }),
	rt.Func("StandardAssociate(f: polynomial)", "The monic multiple of f, or zero.", "StandardAssociate(2*X(Rationals)+1) => x_1+1/2",
		func(c rt.Call) rt.Value { return monic(c, polynomialArg(c, 0)) }),
}

func defaultRing(c rt.Call) ring {
	return ring{polynomialArg(c, 0).field(), polynomialArg(c, 0).number}
}

func degree(c rt.Call) rt.Value {
	if d := polynomialArg(c, 0).Degree(); d >= 0 {
		return rt.Int(d)
	}
	return rt.NegInfinity
}

func monic(c rt.Call, p *polynomial) rt.Value {
	if p.Degree() < 0 {
		return p
	}
	return c.Quo(p, p.lead())
}

func evaluate(c rt.Call) rt.Value {
	p, x := polynomialArg(c, 0), c.Args[1]
	finite, isFinite := p.body.(finiteBody)
	if m, ok := fields.AsMatrix(x); ok && isFinite {
		linear.SquareArg(c, 1)
		f, err := fields.Join(p.field(), m.Field())
		c.Check(err)
		return fields.MatrixValue(finite.Embed(f).EvalMatrix(c.Context(), m.Embed(f)))
	}
	one := c.One(x)
	value := c.Mul(p.lead(), one)
	for i := p.Degree() - 1; i >= 0; i-- {
		c.Poll()
		value = c.Add(c.Mul(value, x), c.Mul(p.coefficient(i), one))
	}
	return value
}

func evaluateLongForm(c rt.Call) rt.Value {
	variables, _ := c.Args[1].(*rt.List)
	values, _ := c.Args[2].(*rt.List)
	switch {
	case variables == nil || !rt.Is[*polynomial](variables.At(0)):
		if !c.Equal(c.Args[2], c.One(c.Args[1])) {
			c.Refuse(2, "the identity that goes with the second")
		}
		return evaluate(c)
	case variables.Len() != 1 || values == nil || values.Len() != 1 || !c.Equal(variables.At(0), defaultRing(c).indeterminate()):
		c.Errorf("the lists must hold just the polynomial's indeterminate, and its value")
	}
	return c.CallNamed("Value", c.Args[0], values.At(0))
}

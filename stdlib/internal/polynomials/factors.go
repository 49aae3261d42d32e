package polynomials

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

var factorDefs = []rt.Def{
	rt.Func("Factors(f: polynomial)", "The irreducible factors over the smallest field of the coefficients, sorted and repeated. All are monic, but for the first, which takes the leading coefficient.",
		"Factors(2*X(Rationals)^4-2) => [ 2*x_1-2, x_1+1, x_1^2+1 ]", factors),
	rt.Func("Factors(R: polynomialring, f: polynomial)", "The irreducible factors over the field of R.",
		"R := PolynomialRing(GF(4));; Factors(R, R.1^2+R.1+1) => [ x_1+Z(2^2), x_1+Z(2^2)^2 ]", factors),
	rt.Func("IsIrreducible(f: polynomial)", "Whether f has positive degree and no proper factor over the smallest field of its coefficients.",
		"IsIrreducible(X(GF(5))^2+2) => true", isIrreducible),
	rt.Func("IsIrreducible(R: polynomialring, f: polynomial)", "Whether f is irreducible over the field of R.",
		"IsIrreducible(PolynomialRing(GF(25)), X(GF(5))^2+2) => false", isIrreducible),
	rt.Synonym("IsIrreducibleRingElement", "IsIrreducible"),
	rt.Func("IsPrime(f: polynomial)", "The same as IsIrreducible.", "IsPrime(X(GF(2))^2+1) => false", isIrreducible),
	rt.Func("IsPrimitivePolynomial(F: finitefield, f: polynomial)", "Whether f is monic and irreducible over F, and its roots generate the multiplicative group of their field.",
		"IsPrimitivePolynomial(GF(3), X(GF(3))^2+1) => false", isPrimitive),
	rt.Func("RootsOfUPol(f: polynomial)", "The roots in the smallest field of the coefficients, with repetitions.", "RootsOfUPol(X(Rationals)^2-1/4) => [ 1/2, -1/2 ]",
		func(c rt.Call) rt.Value { return roots(c, polynomialArg(c, 0), polynomialArg(c, 0).field()) }),
	rt.Func("RootsOfUPol(F: finitefield|rationals|string, f: polynomial)", `The roots in F, with repetitions. For "split" in place of a finite field, all roots.`,
		"RootsOfUPol(GF(9), X(GF(3))^2+1) => [ Z(3^2)^6, Z(3^2)^2 ]",
		func(c rt.Call) rt.Value {
			if rt.Is[*rt.List](c.Args[0]) {
				return roots(c, polynomialArg(c, 1), splittingField(c))
			}
			return roots(c, polynomialArg(c, 1), fieldArg(c, 0))
		}),
	rt.Synonym("RootsOfPolynomial", "RootsOfUPol"),
}

// overRingArg returns the last argument, written over the field of a ring before it if there is one.
func overRingArg(c rt.Call) *polynomial {
	p := polynomialArg(c, len(c.Args)-1)
	r, given := c.Args[0].(ring)
	if !given {
		return p
	}
	if r.number = p.number; !r.Contains(c.Interp, p) {
		c.Errorf("the coefficients must lie in %s", c.ViewString(r.coefficientsRing(c.Interp)))
	}
	return widened(p, r.field)
}

// widened returns p written over a field that contains f.
func widened(p *polynomial, f *finitefield.Field) *polynomial {
	zero, _ := bodyOf(f)
	wide, _ := unify(p.body, zero)
	return &polynomial{wide, p.number}
}

// monicFactors returns the sorted factors of a nonzero p over the field that it is written over.
func monicFactors(c rt.Call, p *polynomial) []*polynomial {
	var factors []*polynomial
	for _, factor := range p.factors(c.Interp) {
		factors = append(factors, p.with(factor))
	}
	slices.SortFunc(factors, func(a, b *polynomial) int { return a.Compare(c.Interp, b) })
	return factors
}

func factors(c rt.Call) rt.Value {
	p := overRingArg(c)
	if p.Degree() < 1 {
		return rt.NewList(p.with(p.body))
	}
	list := rt.MapList(monicFactors(c, p), func(factor *polynomial) rt.Value { return factor })
	list.Set(0, c.Mul(list.At(0), p.lead()))
	return list
}

func isIrreducible(c rt.Call) rt.Value {
	p := overRingArg(c)
	if finite, ok := p.body.(finiteBody); ok {
		return rt.Bool(finite.IsIrreducible(c.Context()))
	}
	return rt.Bool(p.Degree() > 0 && len(p.factors(c.Interp)) == 1)
}

func isPrimitive(c rt.Call) rt.Value {
	f := fields.FieldArg(c, 0)
	p := widened(polynomialArg(c, 1), f).body.(finiteBody)
	if p.Field() != f || p.Lead() != 1 || p.Coeff(0) == 0 || !p.IsIrreducible(c.Context()) {
		return rt.False
	}
	size := new(big.Int).Add(p.Order(c.Context()), big.NewInt(1))
	return rt.Bool(c.Equal(rt.BigInt(size), c.Pow(rt.Uint(f.Size()), rt.Int(p.Degree()))))
}

// roots returns those in f, in the order of their linear factors.
func roots(c rt.Call, p *polynomial, f *finitefield.Field) *rt.List {
	if p.Degree() < 0 {
		c.Errorf("everything is a root of the zero polynomial")
	}
	found := rt.NewList()
	for _, factor := range monicFactors(c, widened(p, f)) {
		if factor.Degree() == 1 && (f == nil || f.Contains(factor.field())) {
			found.Append(c.Neg(factor.coefficient(0)))
		}
	}
	return found
}

func splittingField(c rt.Call) *finitefield.Field {
	p, finite := polynomialArg(c, 1).body.(finiteBody)
	if c.Str(0) != "split" || !finite || p.IsZero() {
		c.Errorf(`the only string allowed is "split", for a nonzero polynomial over a finite field`)
	}
	splitting := p.Field()
	for _, degree := range p.FactorDegrees(c.Context()) {
		extension, err := finitefield.New(p.Field().Char(), p.Field().Degree()*degree)
		c.Check(err)
		splitting, err = fields.Join(splitting, extension)
		c.Check(err)
	}
	return splitting
}

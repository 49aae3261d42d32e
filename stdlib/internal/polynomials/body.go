package polynomials

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/ratpoly"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

// A body is the coefficients of a polynomial. Two that meet in a method have
// been through [unify].
type body interface {
	// Degree is -1 for zero.
	Degree() int
	// field holds the coefficients, and is nil for the rationals.
	field() *finitefield.Field
	coefficient(i int) rt.Value

	add(other body) body
	sub(other body) body
	mul(in *rt.Interp, other body) body
	divMod(in *rt.Interp, divisor body) (quotient, remainder body)
	gcd(in *rt.Interp, other body) body
	extendedGcd(in *rt.Interp, other body) (g, s, t body)
	derivative() body
	// factors are monic, irreducible and repeated. The body must not be zero.
	factors(in *rt.Interp) []body
}

// bodyOf reads coefficients over f, which may be nil, taking rationals times one.
func bodyOf(f *finitefield.Field, coefficients ...rt.Value) (body, bool) {
	ok := true
	if f == nil {
		rationals := make(ratpoly.Poly, len(coefficients))
		for i := 0; ok && i < len(coefficients); i++ {
			rationals[i], ok = rt.AsRat(coefficients[i])
		}
		if !ok {
			return nil, false
		}
		return rationalBody{ratpoly.New(rationals...)}, true
	}
	elements := make([]finitefield.Elem, len(coefficients))
	for i := 0; ok && i < len(coefficients); i++ {
		elements[i], ok = fields.ScalarIn(f, coefficients[i])
	}
	return finiteBody{finitefield.NewPoly(f, elements)}, ok
}

// unify writes two bodies over one field.
func unify(a, b body) (body, body) {
	f, g := a.field(), b.field()
	switch {
	case f == g:
		return a, b
	case f == nil || g == nil:
		abort.Withf("a rational polynomial cannot be combined with anything over a finite field")
	}
	joined := abort.Must(fields.Join(f, g))
	return finiteBody{a.(finiteBody).Embed(joined)}, finiteBody{b.(finiteBody).Embed(joined)}
}

type finiteBody struct{ finitefield.Poly }

func (p finiteBody) field() *finitefield.Field { return p.Field() }
func (p finiteBody) add(other body) body       { return finiteBody{p.Add(other.(finiteBody).Poly)} }
func (p finiteBody) sub(other body) body       { return finiteBody{p.Sub(other.(finiteBody).Poly)} }
func (p finiteBody) derivative() body          { return finiteBody{p.Derivative()} }

func (p finiteBody) coefficient(i int) rt.Value { return fields.ElementValue(p.Field(), p.Coeff(i)) }

// smallest returns p over the smallest field that holds its coefficients.
func (p finiteBody) smallest() finiteBody {
	if p.Field().Degree() == 1 {
		return p
	}
	shrunk, _ := p.Over(p.Vector(p.Degree() + 1).SmallestField())
	return finiteBody{shrunk}
}

// patiently returns work(), a computation on p and r that an interrupt abandons if they are large.
func (p finiteBody) patiently(in *rt.Interp, other body, work func(r finitefield.Poly) []finitefield.Poly) []finitefield.Poly {
	const slowDegree = 2000
	r := other.(finiteBody).Poly
	return rt.Interruptibly(in, max(p.Degree(), r.Degree()) > slowDegree, func() []finitefield.Poly { return work(r) })
}

func results(polys ...finitefield.Poly) []finitefield.Poly { return polys }

func (p finiteBody) mul(in *rt.Interp, other body) body {
	return finiteBody{p.patiently(in, other, func(r finitefield.Poly) []finitefield.Poly { return results(p.Mul(r)) })[0]}
}

func (p finiteBody) divMod(in *rt.Interp, divisor body) (body, body) {
	parts := p.patiently(in, divisor, func(r finitefield.Poly) []finitefield.Poly { return results(p.DivMod(r)) })
	return finiteBody{parts[0]}, finiteBody{parts[1]}
}

func (p finiteBody) gcd(in *rt.Interp, other body) body {
	return finiteBody{p.patiently(in, other, func(r finitefield.Poly) []finitefield.Poly { return results(p.Gcd(r)) })[0]}
}

func (p finiteBody) extendedGcd(in *rt.Interp, other body) (g, s, t body) {
	parts := p.patiently(in, other, func(r finitefield.Poly) []finitefield.Poly { return results(p.ExtendedGcd(r)) })
	return finiteBody{parts[0]}, finiteBody{parts[1]}, finiteBody{parts[2]}
}

func (p finiteBody) factors(in *rt.Interp) []body {
	var factors []body
	for _, power := range p.Factor(in.Context()) {
		for range power.Multiplicity {
			factors = append(factors, finiteBody{power.Poly})
		}
	}
	return factors
}

type rationalBody struct{ ratpoly.Poly }

func (rationalBody) field() *finitefield.Field    { return nil }
func (p rationalBody) coefficient(i int) rt.Value { return rt.Rat(p.Coeff(i)) }
func (p rationalBody) add(other body) body        { return rationalBody{p.Add(other.(rationalBody).Poly)} }
func (p rationalBody) sub(other body) body        { return rationalBody{p.Sub(other.(rationalBody).Poly)} }
func (p rationalBody) derivative() body           { return rationalBody{p.Derivative()} }

func (p rationalBody) mul(in *rt.Interp, other body) body {
	return rationalBody{p.Mul(in.Context(), other.(rationalBody).Poly)}
}

func (p rationalBody) divMod(in *rt.Interp, divisor body) (body, body) {
	quotient, remainder := p.DivMod(in.Context(), divisor.(rationalBody).Poly)
	return rationalBody{quotient}, rationalBody{remainder}
}

func (p rationalBody) gcd(in *rt.Interp, other body) body {
	return rationalBody{p.Gcd(in.Context(), other.(rationalBody).Poly)}
}

func (p rationalBody) extendedGcd(in *rt.Interp, other body) (body, body, body) {
	g, s, t := p.ExtendedGcd(in.Context(), other.(rationalBody).Poly)
	return rationalBody{g}, rationalBody{s}, rationalBody{t}
}

func (p rationalBody) factors(in *rt.Interp) []body {
	var factors []body
	for _, factor := range p.Factors(in.Context()) {
		factors = append(factors, rationalBody{factor})
	}
	return factors
}

package polynomials

import (
	"cmp"
	"strings"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

// maxDegree is the limit on the degree of a polynomial.
const maxDegree = 1 << 24

func checkDegree(degree float64) {
	if degree > maxDegree {
		abort.Withf("the result exceeds the limit on the degree of a polynomial (%d)", maxDegree)
	}
}

// A polynomial is held over the smallest field of its coefficients.
type polynomial struct {
	body
	number int // of its indeterminate, from 1; for a constant it makes no difference
}

var isPolynomial = rt.NewFilter("IsPolynomial", "a polynomial", rt.Is[*polynomial])

func newPolynomial(b body, number int) *polynomial {
	if finite, ok := b.(finiteBody); ok {
		b = finite.smallest()
	}
	return &polynomial{b, number}
}

func polynomialArg(c rt.Call, i int) *polynomial { return rt.Arg[*polynomial](c, i) }

// with returns another polynomial in the indeterminate of p.
func (p *polynomial) with(b body) *polynomial { return newPolynomial(b, p.number) }

// lift returns a polynomial as it is and a scalar as a constant beside p; else nil.
func (p *polynomial) lift(v rt.Value) *polynomial {
	f := p.field()
	switch v := v.(type) {
	case *polynomial:
		return v
	case *fields.Element:
		f = v.Field()
	}
	if constant, ok := bodyOf(f, v); ok {
		return p.with(constant)
	}
	return nil
}

// beside returns p and r over one field and in one indeterminate.
func (p *polynomial) beside(r *polynomial) (*polynomial, body) {
	number := p.number
	if p.Degree() < 1 {
		number = r.number
	} else if r.Degree() > 0 && r.number != number {
		abort.Withf("polynomials in several indeterminates are not available")
	}
	a, b := unify(p.body, r.body)
	return &polynomial{a, number}, b
}

func (p *polynomial) lead() rt.Value { return p.coefficient(max(p.Degree(), 0)) }

func (p *polynomial) coefficients() *rt.List {
	if finite, ok := p.body.(finiteBody); ok && p.Degree() >= 0 {
		return fields.VectorValue(finite.Vector(p.Degree() + 1))
	}
	coefficients := rt.NewList()
	for i := range p.Degree() + 1 {
		coefficients.Append(p.coefficient(i))
	}
	return coefficients
}

func (*polynomial) TypeName() string { return "a polynomial" }

// Characteristic implements [fields.RingElement].
func (p *polynomial) Characteristic() uint64 { return characteristicOf(p.field()) }

func characteristicOf(f *finitefield.Field) uint64 {
	if f == nil {
		return 0
	}
	return f.Char()
}

func (p *polynomial) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if op == rt.OpPow {
		if e, ok := rt.AsFloat(b); ok {
			checkDegree(float64(p.Degree()) * e)
		}
		return nil
	}
	left, right := p.lift(a), p.lift(b)
	if left == nil || right == nil {
		return nil
	}
	x, y := left.beside(right)
	switch op {
	case rt.OpAdd:
		return x.with(x.add(y))
	case rt.OpSub:
		return x.with(x.sub(y))
	case rt.OpMul:
		checkDegree(float64(x.Degree() + y.Degree()))
		return x.with(x.mul(in, y))
	}
	quotient, remainder := left.divide(in, right)
	if op == rt.OpMod {
		return remainder
	}
	if remainder.Degree() >= 0 {
		abort.Withf("the quotient is not a polynomial, and rational functions are not available; see QuotientRemainder")
	}
	return quotient
}

func (p *polynomial) divide(in *rt.Interp, divisor *polynomial) (quotient, remainder *polynomial) {
	if divisor.Degree() < 0 {
		abort.Withf("division by zero")
	}
	x, y := p.beside(divisor)
	q, r := x.divMod(in, y)
	return x.with(q), x.with(r)
}

func (p *polynomial) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	switch {
	case op == rt.OpNeg:
		return in.Sub(rt.Int(0), p)
	case op == rt.OpOne:
		return p.lift(rt.Int(1))
	case op == rt.OpZero:
		return p.lift(rt.Int(0))
	case p.Degree() < 0:
		return rt.Fail
	}
	return in.Quo(rt.Int(1), p)
}

func (p *polynomial) Equal(in *rt.Interp, other rt.Value) bool {
	r, ok := other.(*polynomial)
	return ok && p.Compare(in, r) == 0
}

func (*polynomial) Rank() rt.Rank { return rt.RankPolynomial }

// Compare goes by degree, and then by the coefficients from the top down.
func (p *polynomial) Compare(in *rt.Interp, other rt.Value) int {
	r := other.(*polynomial)
	order := cmp.Or(cmp.Compare(p.Characteristic(), r.Characteristic()), cmp.Compare(p.Degree(), r.Degree()))
	if order == 0 && p.Degree() > 0 {
		order = cmp.Compare(r.number, p.number)
	}
	for i := p.Degree(); order == 0 && i >= 0; i-- {
		order = in.Compare(p.coefficient(i), r.coefficient(i))
	}
	return order
}

func (p *polynomial) Hash() uint64 {
	if finite, ok := p.body.(finiteBody); ok {
		return finite.Hash()
	}
	var hash uint64
	for _, c := range p.body.(rationalBody).Poly {
		hash = rt.MixHash(hash, uint64(c.Num().Int64()))
	}
	return hash
}

func (p *polynomial) Print(out *rt.Printer) {
	in := out.Interp()
	if p.Degree() < 0 {
		out.Text(coefficientText(in, p.lead()))
	}
	name := indeterminates.Of(in).name(p.Characteristic(), p.number)
	for i := p.Degree(); i >= 0; i-- {
		in.Poll()
		c := p.coefficient(i)
		if in.IsZero(c) {
			continue
		}
		if rt.Sign(c) < 0 || !in.IsOne(c) && in.IsOne(in.Neg(c)) {
			out.Text("-")
			c = in.Neg(c)
		} else if i < p.Degree() {
			out.Text("+")
		}
		switch {
		case i == 0:
			out.Text(coefficientText(in, c))
			continue
		case !in.IsOne(c):
			out.Text(coefficientText(in, c) + "*")
		}
		out.Text(name)
		if i > 1 {
			out.Textf("^%d", i)
		}
	}
}

func coefficientText(in *rt.Interp, c rt.Value) string {
	text := strings.ReplaceAll(in.PrintString(c), " ", "")
	if strings.Contains(text, "+") {
		return "(" + text + ")"
	}
	return text
}

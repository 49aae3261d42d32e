package finitefield

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
)

// A Poly is a polynomial in x. It never changes, and is passed by value.
type Poly struct {
	// v holds the coefficients from the constant term up; the last is not zero.
	v Vector
}

// NewPoly returns the polynomial with the given coefficients, from the constant term up.
func NewPoly(f *Field, coefficients []Elem) Poly { return asPoly(VectorOf(f, coefficients)) }

// PolyOf returns the polynomial whose coefficients are the entries of v.
func PolyOf(v Vector) Poly { return asPoly(v.Clone()) }

// Monomial returns c·x^degree.
func Monomial(f *Field, c Elem, degree int) Poly {
	v := NewVector(f, degree+1)
	v.Set(degree, c)
	return asPoly(v)
}

// RandomPoly returns a uniformly random monic polynomial of the given degree.
func RandomPoly(f *Field, degree int, rng *rand.Rand) Poly {
	v := RandomVector(f, degree+1, rng)
	v.Set(degree, 1)
	return Poly{v}
}

// asPoly takes over the entries of v.
func asPoly(v Vector) Poly { return Poly{v.prefix(v.LastNonZero() + 1)} }

// prefix returns a view of the first n entries. The others must be zero.
func (v Vector) prefix(n int) Vector { return vectorOn(v.field, n, v.words()[:v.field.wordsFor(n)]) }

// resized returns a copy of length n. Any entries beyond that must be zero.
func (v Vector) resized(n int) Vector {
	w := NewVector(v.field, n)
	copy(w.words(), v.words())
	return w
}

// Field returns the field of the coefficients.
func (p Poly) Field() *Field { return p.v.field }

// Degree returns the degree, which is -1 for zero.
func (p Poly) Degree() int { return p.v.n - 1 }

// Coeff returns the coefficient of x^i.
func (p Poly) Coeff(i int) Elem {
	if uint(i) >= uint(p.v.n) {
		return 0
	}
	return p.v.field.entry(p.v.words(), i)
}

// Coeffs returns the Degree()+1 coefficients from the constant term up.
func (p Poly) Coeffs() []Elem { return p.v.Elems() }

// Vector returns the coefficients as a new vector of length n > Degree().
func (p Poly) Vector(n int) Vector {
	if n < p.v.n {
		panic(outOfRange)
	}
	return p.v.resized(n)
}

// Lead returns the leading coefficient, or zero.
func (p Poly) Lead() Elem { return p.Coeff(p.Degree()) }

// IsZero reports whether p is zero.
func (p Poly) IsZero() bool { return p.v.n == 0 }

// IsOne reports whether p is the constant one.
func (p Poly) IsOne() bool { return p.v.n == 1 && p.Lead() == 1 }

// Equal reports whether p and r have the same field and coefficients.
func (p Poly) Equal(r Poly) bool { return p.v.Equal(r.v) }

// Compare orders polynomials by degree, then by coefficients from the top down.
func (p Poly) Compare(r Poly) int {
	order := cmp.Compare(p.v.n, r.v.n)
	for i := p.Degree(); i >= 0 && order == 0; i-- {
		order = cmp.Compare(p.Coeff(i), r.Coeff(i))
	}
	return order
}

// Hash returns a well-mixed hash of the coefficients, the same in every run.
func (p Poly) Hash() uint64 { return p.v.Hash() }

func (p Poly) String() string { return formatPolynomial(p.Coeffs(), "x", p.Field().Format) }

// Over returns p written over another field, as [Vector.Over] does.
func (p Poly) Over(g *Field) (Poly, bool) {
	v, ok := p.v.Over(g)
	return Poly{v}, ok
}

// Embed returns p over an extension of its field.
func (p Poly) Embed(extension *Field) Poly { return Poly{p.v.Embed(extension)} }

// Frobenius returns the polynomial of the coefficients' p^k-th powers.
func (p Poly) Frobenius(k int) Poly { return Poly{p.v.Frobenius(k)} }

func (p Poly) mustShareField(r Poly) {
	if p.Field() != r.Field() {
		abort.Withf("polynomials over %v and %v do not match", p.Field(), r.Field())
	}
}

func (p Poly) plusMultiple(r Poly, c Elem) Poly {
	p.mustShareField(r)
	sum := p.v.resized(max(p.v.n, r.v.n))
	p.Field().addMul(sum.words()[:r.v.size], r.v.words(), c)
	return asPoly(sum)
}

// Add returns p+r.
func (p Poly) Add(r Poly) Poly { return p.plusMultiple(r, 1) }

// Sub returns p-r.
func (p Poly) Sub(r Poly) Poly { return p.plusMultiple(r, p.Field().Neg(1)) }

// Neg returns -p.
func (p Poly) Neg() Poly { return p.Scale(p.Field().Neg(1)) }

// Scale returns c·p.
func (p Poly) Scale(c Elem) Poly {
	multiple := p.v.Clone()
	multiple.Scale(c)
	return asPoly(multiple)
}

// Monic returns p divided by its leading coefficient. Zero stays zero.
func (p Poly) Monic() Poly {
	if p.Lead() <= 1 {
		return p
	}
	return p.Scale(p.Field().Inv(p.Lead()))
}

// Mul returns p·r.
func (p Poly) Mul(r Poly) Poly {
	p.mustShareField(r)
	f := p.Field()
	if p.v.n > r.v.n {
		p, r = r, p
	}
	if p.IsZero() {
		return p
	}
	product := NewVector(f, p.v.n+r.v.n-1)
	f.convolve(product.words(), p.v, r.v, make([]uint64, f.convolutionScratch(r.v.n)))
	return Poly{product}
}

// Pow returns p^e, for e ≥ 0.
func (p Poly) Pow(e int) Poly {
	if e == 0 {
		return Monomial(p.Field(), 1, 0)
	}
	power := p.Pow(e / 2)
	power = power.Mul(power)
	if e%2 == 1 {
		return power.Mul(p)
	}
	return power
}

// DivMod returns the quotient and remainder of p by d. It aborts if d is zero.
func (p Poly) DivMod(d Poly) (quotient, remainder Poly) {
	p.mustShareField(d)
	if d.IsZero() {
		abort.Withf("division by the zero polynomial")
	}
	f := p.Field()
	rest, ratio := p.v.Clone(), NewVector(f, max(0, p.v.n-d.Degree()))
	degree := f.divide(rest.words(), p.Degree(), d.v.words(), d.Degree(), ratio.words(), make([]uint64, d.v.size+1))
	return Poly{ratio}, Poly{rest.prefix(degree + 1)}
}

// Div returns the quotient of p by d.
func (p Poly) Div(d Poly) Poly {
	quotient, _ := p.DivMod(d)
	return quotient
}

// Mod returns the remainder of p by d.
func (p Poly) Mod(d Poly) Poly {
	_, remainder := p.DivMod(d)
	return remainder
}

// Gcd returns the monic greatest common divisor, or zero if both are zero.
func (p Poly) Gcd(r Poly) Poly {
	p.mustShareField(r)
	f := p.Field()
	size := max(p.v.size, r.v.size)
	store := make([]uint64, 3*size+1)
	a, b, scratch := store[:size], store[size:2*size], store[2*size:]
	copy(a, p.v.words())
	copy(b, r.v.words())
	degreeA, degreeB := p.Degree(), r.Degree()
	for degreeB >= 0 {
		degreeA, degreeB = degreeB, f.divide(a, degreeA, b, degreeB, nil, scratch)
		a, b = b, a
	}
	return Poly{vectorOn(f, degreeA+1, a[:f.wordsFor(degreeA+1)])}.Monic()
}

// ExtendedGcd returns the monic greatest common divisor g = s·p + t·r.
func (p Poly) ExtendedGcd(r Poly) (g, s, t Poly) {
	f := p.Field()
	s, t = Monomial(f, 1, 0), Monomial(f, 0, 0)
	sNext, tNext := t, s
	for !r.IsZero() {
		quotient, remainder := p.DivMod(r)
		p, r = r, remainder
		s, sNext = sNext, s.Sub(quotient.Mul(sNext))
		t, tNext = tNext, t.Sub(quotient.Mul(tNext))
	}
	if p.IsZero() {
		return p, s, t
	}
	c := f.Inv(p.Lead())
	return p.Scale(c), s.Scale(c), t.Scale(c)
}

// Lcm returns the monic least common multiple.
func (p Poly) Lcm(r Poly) Poly {
	if p.IsZero() {
		return p
	}
	return p.Mul(r.Div(p.Gcd(r))).Monic()
}

// PowMod returns p^e modulo a polynomial of positive degree.
func (p Poly) PowMod(ctx context.Context, e *big.Int, modulus Poly) Poly {
	return NewQuotient(modulus).Pow(ctx, p, e)
}

// Derivative returns the formal derivative.
func (p Poly) Derivative() Poly {
	f := p.Field()
	derivative := NewVector(f, max(0, p.Degree()))
	for i := range derivative.n {
		derivative.Set(i, f.Mul(p.Coeff(i+1), Elem(f.residues.mod(uint64(i+1)))))
	}
	return asPoly(derivative)
}

// Reverse returns x^Degree()·p(1/x), whose roots are the inverses of those of p.
func (p Poly) Reverse() Poly {
	reverse := NewVector(p.Field(), p.v.n)
	for i := range reverse.n {
		reverse.Set(i, p.Coeff(p.Degree()-i))
	}
	return asPoly(reverse)
}

// Eval returns p(a).
func (p Poly) Eval(a Elem) Elem {
	f := p.Field()
	var value Elem
	for i := p.Degree(); i >= 0; i-- {
		value = f.Add(f.Mul(value, a), p.Coeff(i))
	}
	return value
}

// EvalMatrix returns p(m), with about 2√degree products (Paterson and Stockmeyer).
func (p Poly) EvalMatrix(ctx context.Context, m *Matrix) *Matrix {
	m.mustHaveShape(p.Field(), m.rows, m.rows)
	step := max(1, int(math.Sqrt(float64(p.v.n))))
	powers := []*Matrix{1: m}
	for len(powers) <= step {
		abort.Check(ctx)
		powers = append(powers, powers[len(powers)-1].Mul(m))
	}
	value, spare := NewMatrix(m.field, m.rows, m.rows), NewMatrix(m.field, m.rows, m.rows)
	// Horner's rule in m^step; the top chunk may use m^step itself.
	for top, base := p.Degree(), max(0, p.Degree()-1)/step*step; ; top, base = base-1, base-step {
		for i := base + 1; i <= top; i++ {
			value.AddMul(powers[i-base], p.Coeff(i))
		}
		value.addToDiagonal(p.Coeff(base))
		if base == 0 {
			return value
		}
		abort.Check(ctx)
		value.MulInto(spare, powers[step])
		value, spare = spare, value
	}
}

// evalRows returns rows·p(m).
func (p Poly) evalRows(ctx context.Context, rows, m *Matrix) *Matrix {
	if float64(rows.rows)*math.Sqrt(float64(p.v.n)) > 2*float64(m.rows) && rows.rows > 1 {
		return rows.Mul(p.EvalMatrix(ctx, m))
	}
	value, spare := rows.Scale(p.Lead()), NewMatrix(m.field, rows.rows, m.cols)
	for i := p.Degree() - 1; i >= 0; i-- {
		abort.Check(ctx)
		value.MulInto(spare, m)
		spare.AddMul(rows, p.Coeff(i))
		value, spare = spare, value
	}
	return value
}

// Companion returns the matrix of multiplication by x modulo p, in the basis 1, x, x², ...
func (p Poly) Companion() *Matrix {
	n := max(0, p.Degree())
	m := NewMatrix(p.Field(), n, n)
	for i := range n - 1 {
		m.Set(i, i+1, 1)
	}
	if n > 0 {
		m.Row(n-1).CopyRange(0, p.Monic().Neg().v, 0, n)
	}
	return m
}

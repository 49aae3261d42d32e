package finitefield

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Quotient is the ring of polynomials modulo a fixed one, of degree n > 0.
// If that is irreducible, it is the field with q^n elements, however large.
// Its elements are polynomials, and its results have degree below n.
// A Quotient is not safe for concurrent use.
type Quotient struct {
	field   *Field
	modulus Poly
	n       int
	// Row i of overflow is x^(n+i), and of frobenius x^(q·i). Both are made when needed.
	overflow, frobenius *Matrix
	frobeniusWork       int // products spent on q-th powers so far
	product, high       Vector
	scratch             []uint64
}

// NewQuotient returns the ring of polynomials modulo one of positive degree.
func NewQuotient(modulus Poly) *Quotient {
	f, n := modulus.Field(), modulus.Degree()
	if n < 1 {
		abort.Withf("a modulus must have positive degree")
	}
	return &Quotient{
		field: f, modulus: modulus.Monic(), n: n,
		product: NewVector(f, 2*n), high: NewVector(f, n),
		scratch: make([]uint64, f.convolutionScratch(n)),
	}
}

// Modulus returns the monic modulus.
func (r *Quotient) Modulus() Poly { return r.modulus }

// Reduce returns the remainder of a.
func (r *Quotient) Reduce(a Poly) Poly {
	a.mustShareField(r.modulus)
	if a.Degree() < r.n {
		return a
	}
	return a.Mod(r.modulus)
}

// residue returns the n coefficients of the remainder of a, as a new vector.
func (r *Quotient) residue(a Poly) Vector { return r.Reduce(a).v.resized(r.n) }

// timesX multiplies a residue by x.
func (r *Quotient) timesX(a Vector) {
	f := r.field
	lead := f.entry(a.words(), r.n-1)
	f.setEntry(a.words(), r.n-1, 0)
	f.multiplyByX(a.words())
	if lead != 0 {
		f.addMul(a.words(), r.modulus.v.words()[:a.size], f.Neg(lead))
		if r.n < a.size<<6>>f.entryLog {
			f.setEntry(a.words(), r.n, 0)
		}
	}
}

// shifts returns the matrix with the rows a, a·x, a·x², ...
func (r *Quotient) shifts(a Vector) *Matrix {
	m := NewMatrix(r.field, r.n, r.n)
	copy(m.row(0), a.words())
	for i := 1; i < r.n; i++ {
		copy(m.row(i), m.row(i-1))
		r.timesX(m.Row(i))
	}
	return m
}

// Matrix returns the matrix of multiplication by a, in the basis 1, x, x², ...
func (r *Quotient) Matrix(a Poly) *Matrix { return r.shifts(r.residue(a)) }

// fitsMatrices reports whether n×n matrices are small enough to keep: 16 MB each.
func (r *Quotient) fitsMatrices() bool { return r.n*r.high.size <= 1<<21 }

// mulInto sets dst to the product of two residues, either of which it may be.
func (r *Quotient) mulInto(dst, a, b Vector) {
	f := r.field
	f.convolve(r.product.words(), a, b, r.scratch)
	if !r.fitsMatrices() {
		f.divide(r.product.words(), 2*r.n-1, r.modulus.v.words(), r.n, nil, r.scratch)
		copy(dst.words(), r.product.words())
		return
	}
	if r.overflow == nil {
		r.overflow = r.shifts(r.modulus.Neg().v.Slice(0, r.n))
	}
	size := r.n << f.entryLog
	copyBits(r.high.words(), 0, r.product.words(), size, size)
	f.vecMul(dst.words(), r.high.words(), r.overflow)
	copyBits(r.high.words(), 0, r.product.words(), 0, size)
	f.addMul(dst.words(), r.high.words(), 1)
}

// Mul returns a·b.
func (r *Quotient) Mul(a, b Poly) Poly {
	product := r.residue(a)
	r.mulInto(product, product, r.residue(b))
	return asPoly(product)
}

// Inv returns 1/a, if a is coprime to the modulus.
func (r *Quotient) Inv(a Poly) (Poly, bool) {
	common, inverse, _ := r.Reduce(a).ExtendedGcd(r.modulus)
	return inverse, common.IsOne()
}

// Pow returns a^e. It aborts if e is negative and a has no inverse.
func (r *Quotient) Pow(ctx context.Context, a Poly, e *big.Int) Poly {
	if e.Sign() < 0 {
		inverse, ok := r.Inv(a)
		if !ok {
			abort.Withf("the polynomial is not invertible modulo the other")
		}
		return r.Pow(ctx, inverse, new(big.Int).Neg(e))
	}
	if e.Sign() == 0 {
		return Monomial(r.field, 1, 0)
	}
	if r.frobeniusPays(e) {
		return r.powByFrobenius(ctx, r.residue(a), e)
	}
	isX := a.Degree() == 1 && a.Coeff(1) == 1 && a.Coeff(0) == 0
	base := r.residue(a)
	power := base.Clone()
	for i := e.BitLen() - 2; i >= 0; i-- {
		if r.n > 32 || i%64 == 63 {
			abort.Check(ctx)
		}
		r.mulInto(power, power, power)
		switch {
		case e.Bit(i) == 0:
		case isX:
			r.timesX(power)
		default:
			r.mulInto(power, power, base)
		}
	}
	return asPoly(power)
}

func (r *Quotient) frobeniusPays(e *big.Int) bool {
	q := r.field.q
	return q > 2 && e.BitLen() >= max(48, 3*bits.Len64(q)) && (r.frobenius != nil || e.BitLen() > r.n) && r.fitsMatrices()
}

// powByFrobenius writes e in base q. For each four bits of the digits, Horner's
// rule takes one q-th power, which is linear, and one product for each digit.
func (r *Quotient) powByFrobenius(ctx context.Context, a Vector, e *big.Int) Poly {
	f := r.field
	r.makeFrobenius(ctx)
	var digits []uint64
	for rest, q, digit := new(big.Int).Set(e), f.BigSize(), new(big.Int); rest.Sign() > 0; {
		rest.QuoRem(rest, q, digit)
		digits = append(digits, digit.Uint64())
	}
	small := NewMatrix(f, int(min(16, f.q)), r.n) // the first powers of a
	small.Row(1).CopyFrom(a)
	for i := 2; i < small.rows; i++ {
		r.mulInto(small.Row(i), small.Row(i-1), a)
	}
	power, spare := UnitVector(f, r.n, 0), NewVector(f, r.n)
	for shift := (bits.Len64(f.q-1) - 1) &^ 3; shift >= 0; shift -= 4 {
		part := UnitVector(f, r.n, 0)
		for _, digit := range slices.Backward(digits) {
			abort.Check(ctx)
			part.MulInto(spare, r.frobenius)
			part, spare = spare, part
			if nibble := int(digit >> shift & 15); nibble != 0 {
				r.mulInto(part, part, small.Row(nibble))
			}
		}
		for range 4 {
			r.mulInto(power, power, power)
		}
		r.mulInto(power, power, part)
	}
	return asPoly(power)
}

// PowX returns x^e.
func (r *Quotient) PowX(ctx context.Context, e *big.Int) Poly {
	return r.Pow(ctx, Monomial(r.field, 1, 1), e)
}

// Frobenius returns a^q, where q is the size of the field of coefficients.
func (r *Quotient) Frobenius(ctx context.Context, a Poly) Poly {
	// The map is linear. Its matrix costs about n/3 products: buy it once that much is spent.
	if r.frobenius == nil {
		r.frobeniusWork += bits.Len64(r.field.q) + bits.OnesCount64(r.field.q) - 2
		if 3*r.frobeniusWork < r.n || !r.fitsMatrices() {
			return r.Pow(ctx, a, r.field.BigSize())
		}
		r.makeFrobenius(ctx)
	}
	return asPoly(r.residue(a).Mul(r.frobenius))
}

func (r *Quotient) makeFrobenius(ctx context.Context) {
	if r.frobenius != nil {
		return
	}
	step, m := r.Matrix(r.PowX(ctx, r.field.BigSize())), NewMatrix(r.field, r.n, r.n)
	m.Set(0, 0, 1)
	for i := 1; i < r.n; i++ {
		abort.Check(ctx)
		r.field.vecMul(m.row(i), m.row(i-1), step)
	}
	r.frobenius = m
}

// MinPoly returns the minimal polynomial of a over the field of coefficients.
func (r *Quotient) MinPoly(ctx context.Context, a Poly) Poly {
	return UnitVector(r.field, r.n, 0).MinPoly(ctx, r.Matrix(a))
}

package ratpoly

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// Poly holds the coefficients from the constant term up, without leading zeros.
type Poly []*big.Rat

// New returns the polynomial that takes over the coefficients.
func New(coefficients ...*big.Rat) Poly {
	for len(coefficients) > 0 && coefficients[len(coefficients)-1].Sign() == 0 {
		coefficients = coefficients[:len(coefficients)-1]
	}
	return coefficients
}

func zeros(n int) []*big.Rat {
	coefficients := make([]*big.Rat, n)
	for i := range coefficients {
		coefficients[i] = new(big.Rat)
	}
	return coefficients
}

// Degree returns the degree, which is -1 for zero.
func (p Poly) Degree() int { return len(p) - 1 }

// Coeff returns the coefficient of x^i.
func (p Poly) Coeff(i int) *big.Rat {
	if i < 0 || i >= len(p) {
		return new(big.Rat)
	}
	return p[i]
}

// Add returns p+r.
func (p Poly) Add(r Poly) Poly {
	sum := zeros(max(len(p), len(r)))
	for i, c := range sum {
		c.Add(p.Coeff(i), r.Coeff(i))
	}
	return New(sum...)
}

// Scale returns c*p.
func (p Poly) Scale(c *big.Rat) Poly {
	multiple := zeros(len(p))
	for i, x := range multiple {
		x.Mul(c, p[i])
	}
	return New(multiple...)
}

// Sub returns p-r.
func (p Poly) Sub(r Poly) Poly { return p.Add(r.Scale(big.NewRat(-1, 1))) }

// Monic returns p divided by its leading coefficient. Zero stays zero.
func (p Poly) Monic() Poly {
	if len(p) == 0 {
		return p
	}
	return p.Scale(new(big.Rat).Inv(p[len(p)-1]))
}

// addMultiple adds c*r to the first coefficients of sum, in place.
func addMultiple(ctx context.Context, sum []*big.Rat, c *big.Rat, r Poly) {
	if c.Sign() == 0 {
		return
	}
	abort.Check(ctx)
	var term big.Rat
	for i, x := range r {
		if x.Sign() != 0 {
			sum[i].Add(sum[i], term.Mul(c, x))
		}
	}
}

// Mul returns p*r.
func (p Poly) Mul(ctx context.Context, r Poly) Poly {
	product := zeros(len(p) + len(r))
	for i, c := range p {
		addMultiple(ctx, product[i:], c, r)
	}
	return New(product...)
}

// DivMod returns the quotient and remainder of p by a d that is not zero.
func (p Poly) DivMod(ctx context.Context, d Poly) (quotient, remainder Poly) {
	quotient, remainder = zeros(max(len(p)-d.Degree(), 0)), p.Add(nil)
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i].Quo(remainder[i+d.Degree()], d[d.Degree()])
		addMultiple(ctx, remainder[i:], new(big.Rat).Neg(quotient[i]), d)
	}
	return quotient, New(remainder...)
}

// Gcd returns the monic greatest common divisor, or zero if both are zero.
func (p Poly) Gcd(ctx context.Context, r Poly) Poly {
	for len(r) > 0 {
		_, remainder := p.DivMod(ctx, r)
		p, r = r, remainder.Monic()
	}
	return p.Monic()
}

// ExtendedGcd returns the monic greatest common divisor g = s*p + t*r.
func (p Poly) ExtendedGcd(ctx context.Context, r Poly) (g, s, t Poly) {
	one := Poly{big.NewRat(1, 1)}
	row, next := [3]Poly{p, one, nil}, [3]Poly{r, nil, one}
	for len(next[0]) > 0 {
		quotient, _ := row[0].DivMod(ctx, next[0])
		for i := range row {
			row[i] = row[i].Sub(quotient.Mul(ctx, next[i]))
		}
		row, next = next, row
	}
	if len(row[0]) == 0 {
		return nil, one, nil
	}
	unit := new(big.Rat).Inv(row[0][row[0].Degree()])
	return row[0].Scale(unit), row[1].Scale(unit), row[2].Scale(unit)
}

// Derivative returns the formal derivative.
func (p Poly) Derivative() Poly {
	derivative := zeros(max(p.Degree(), 0))
	for i, c := range derivative {
		c.Mul(p[i+1], big.NewRat(int64(i+1), 1))
	}
	return derivative
}

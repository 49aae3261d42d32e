package ratmat

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
)

// Order returns the multiplicative order of a square matrix, or false if it is
// not finite. A finite order survives reduction modulo an odd prime (Minkowski),
// so it is found there and then confirmed over the rationals.
func (m Matrix) Order(ctx context.Context) (*big.Int, bool) {
	image := m.reduction()
	primes := possibleOrders(len(m))
	order := primes.Value()
	if !image.PowBig(ctx, order).IsOne() {
		return nil, false
	}
	for _, power := range primes {
		order.Quo(order, power.Value())
		for x := image.PowBig(ctx, order); !x.IsOne(); x = x.PowBig(ctx, power.Base) {
			order.Mul(order, power.Base)
		}
	}
	power := m
	for bit := order.BitLen() - 2; bit >= 0; bit-- {
		if power = power.Mul(ctx, power); order.Bit(bit) == 1 {
			power = power.Mul(ctx, m)
		}
	}
	return order, power.IsIdentity()
}

// possibleOrders returns a multiple of every finite order in GL(n,Q): a
// primitive k-th root of unity brings its phi(k) conjugates along as eigenvalues.
func possibleOrders(n int) factor.Factorisation {
	var primes factor.Factorisation
	for p := range factor.Primes(2, uint64(n)+1) {
		exponent := 0
		for phi := p - 1; phi <= uint64(n); phi *= p {
			exponent++
		}
		primes = append(primes, factor.Power{Base: new(big.Int).SetUint64(p), Exponent: exponent})
	}
	return primes
}

// reduction returns m modulo a large prime that divides no denominator.
func (m Matrix) reduction() *finitefield.Matrix {
	for p := range factor.Primes(1<<30, 1<<31) {
		if image, ok := m.Over(finitefield.MustGF(p)); ok {
			return image
		}
	}
	panic("ratmat: a denominator exceeds the product of all 31-bit primes")
}

// Over returns m modulo the characteristic of a field, or false if that divides a denominator.
func (m Matrix) Over(f *finitefield.Field) (*finitefield.Matrix, bool) {
	image := finitefield.NewMatrix(f, len(m), m.Cols())
	for i, row := range m {
		for j, x := range row {
			denominator := f.FromBig(x.Denom())
			if denominator == 0 {
				return nil, false
			}
			image.Set(i, j, f.Div(f.FromBig(x.Num()), denominator))
		}
	}
	return image, true
}

package finitefield

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// Pow returns m^e. It aborts if e is negative and m is singular.
func (m *Matrix) Pow(e int64) *Matrix { return m.PowBig(context.Background(), big.NewInt(e)) }

// PowBig returns m^e. It aborts if e is negative and m is singular.
func (m *Matrix) PowBig(ctx context.Context, e *big.Int) *Matrix {
	m.mustBeSquare()
	switch e.Sign() {
	case 0:
		return Identity(m.field, m.rows)
	case -1:
		return m.Inverse().PowBig(ctx, new(big.Int).Neg(e))
	}
	if e.BitLen() > m.reducedPowerBits() {
		return NewQuotient(m.MinPoly(ctx)).PowX(ctx, e).EvalMatrix(ctx, m)
	}
	power, spare := m.Clone(), NewMatrix(m.field, m.rows, m.rows)
	for i := e.BitLen() - 2; i >= 0; i-- {
		abort.Check(ctx)
		power.MulInto(spare, power)
		if e.Bit(i) == 1 {
			spare.MulInto(power, m)
		} else {
			power, spare = spare, power
		}
	}
	return power
}

// reducedPowerBits is the length of exponent from which it pays to reduce x^e
// modulo the minimal polynomial.
func (m *Matrix) reducedPowerBits() int {
	switch {
	case m.rows < 5 || m.rows < 16 && !m.field.isLargeExtension():
		return 1 << 10
	case m.field.q == 2:
		return 64
	}
	return 40
}

package runtime

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/factor"
)

// terms are a numerator and a positive denominator without a common factor. Neither may be changed.
type terms struct{ numerator, denominator *big.Int }

var bigOne = big.NewInt(1)

func termsOf(v Value) terms {
	if n, ok := AsBigInt(v); ok {
		return terms{n, bigOne}
	}
	f := v.(*fraction)
	if f.large != nil {
		return terms{f.large.Num(), f.large.Denom()}
	}
	return terms{big.NewInt(int64(f.numerator)), big.NewInt(int64(f.denominator))}
}

func (x terms) bits() int { return x.numerator.BitLen() + x.denominator.BitLen() }

func (x terms) value() Value {
	n, d := BigInt(x.numerator), BigInt(x.denominator)
	switch {
	case d == Int(1) || n == Int(0):
		return n
	case isSmallInt(n) && isSmallInt(d):
		return &fraction{numerator: small(n), denominator: small(d)}
	}
	// Setting the terms in place spares a search for common factors.
	r := new(big.Rat).SetInt(x.numerator)
	r.Denom().SetBits(x.denominator.Bits())
	return &fraction{large: r}
}

// rationalBinary cancels before it multiplies (Knuth, Seminumerical Algorithms, 4.5.1), so
// a long fraction meets a short one in linear time. A divisor must not be zero.
func (in *Interp) rationalBinary(op Op, x, y terms) Value {
	size := x.bits() + y.bits()
	CheckIntegerBits(float64(size) / 2)
	return Interruptibly(in, size > slowGcdBits, func() terms {
		switch op {
		case OpAdd:
			return x.plus(y)
		case OpSub:
			return x.plus(terms{new(big.Int).Neg(y.numerator), y.denominator})
		case OpMul:
			return x.times(y)
		}
		return x.times(y.inverse())
	}).value()
}

func (x terms) inverse() terms {
	if x.numerator.Sign() > 0 {
		return terms{x.denominator, x.numerator}
	}
	return terms{new(big.Int).Neg(x.denominator), new(big.Int).Neg(x.numerator)}
}

func (x terms) times(y terms) terms {
	g, h := commonFactor(x.numerator, y.denominator), commonFactor(y.numerator, x.denominator)
	return terms{
		new(big.Int).Mul(without(g, x.numerator), without(h, y.numerator)),
		new(big.Int).Mul(without(h, x.denominator), without(g, y.denominator)),
	}
}

// Only a common factor of the denominators can cancel in a sum.
func (x terms) plus(y terms) terms {
	g := commonFactor(x.denominator, y.denominator)
	rest := without(g, x.denominator)
	sum := new(big.Int).Mul(x.numerator, without(g, y.denominator))
	sum.Add(sum, new(big.Int).Mul(y.numerator, rest))
	h := commonFactor(sum, g)
	return terms{without(h, sum), new(big.Int).Mul(rest, without(h, y.denominator))}
}

// commonFactor returns the greatest common divisor of n and a positive d.
func commonFactor(n, d *big.Int) *big.Int {
	if len(n.Bits()) == 1 {
		n, d = d, n
	}
	if len(d.Bits()) != 1 {
		return new(big.Int).GCD(nil, nil, n, d)
	}
	word := uint(d.Bits()[0])
	if word == 1 {
		return bigOne
	}
	var remainder uint
	for _, next := range slices.Backward(n.Bits()) {
		_, remainder = bits.Div(remainder, uint(next), word)
	}
	if g := factor.GCD64(uint64(remainder), uint64(word)); g > 1 {
		return new(big.Int).SetUint64(g)
	}
	return bigOne
}

// without divides n by one of its factors.
func without(divisor, n *big.Int) *big.Int {
	if divisor == bigOne {
		return n
	}
	return new(big.Int).Quo(n, divisor)
}

package runtime

import (
	"math/big"

	"github.com/grsh/grsh/internal/factor"
)

// A fraction is a rational in lowest terms that is no integer. It has either
// two small integers, the denominator positive, or else a big.Rat.
type fraction struct {
	numerator, denominator int
	large                  *big.Rat
}

// Rat returns the rational r, which must not change afterwards.
func Rat(r *big.Rat) Value {
	n := BigInt(r.Num())
	if r.IsInt() {
		return n
	}
	if d := BigInt(r.Denom()); isSmallInt(n) && isSmallInt(d) {
		return &fraction{numerator: small(n), denominator: small(d)}
	}
	return &fraction{large: r}
}

func (f *fraction) rat() *big.Rat {
	if f.large != nil {
		return f.large
	}
	// Setting the denominator in place spares a search for common factors.
	r := new(big.Rat).SetInt64(int64(f.numerator))
	r.Denom().SetInt64(int64(f.denominator))
	return r
}

func (f *fraction) sign() int {
	if f.large != nil {
		return f.large.Sign()
	}
	return max(-1, min(1, f.numerator))
}

func (f *fraction) hash() uint64 {
	if f.large != nil {
		return MixHash(hashInteger(f.large.Num()), hashInteger(f.large.Denom()))
	}
	return MixHash(uint64(f.numerator), uint64(f.denominator))
}

func (*fraction) TypeName() string { return "a fraction" }

func (f *fraction) Print(p *Printer) {
	r := f.rat()
	p.Text(p.in.decimal(r.Num()) + "/" + p.in.decimal(r.Denom()))
}

// shortTerms returns the terms of a rational if products of such terms are small integers.
func shortTerms(v Value) (numerator, denominator int, ok bool) {
	switch v := v.(type) {
	case smallInt:
		return v.int(), 1, isHalfSmall(v.int())
	case *fraction:
		return v.numerator, v.denominator, v.large == nil && isHalfSmall(v.numerator) && isHalfSmall(v.denominator)
	}
	return 0, 0, false
}

// shortBinary computes with short terms. It returns nil for all else, division by zero included.
func shortBinary(op Op, x, y Value) Value {
	a, b, leftIsShort := shortTerms(x)
	c, d, rightIsShort := shortTerms(y)
	switch {
	case !leftIsShort || !rightIsShort:
	case op == OpAdd:
		return reduced(a*d+c*b, b*d)
	case op == OpSub:
		return reduced(a*d-c*b, b*d)
	case op == OpMul:
		return reduced(a*c, b*d)
	case op == OpQuo && c > 0:
		return reduced(a*d, b*c)
	case op == OpQuo && c < 0:
		return reduced(-a*d, -b*c)
	}
	return nil
}

// reduced returns n/d, for small integers and a positive d.
func reduced(n, d int) Value {
	if common := int(factor.GCD64(uint64(max(n, -n)), uint64(d))); common > 1 {
		n, d = n/common, d/common
	}
	if d == 1 {
		return makeSmall(n)
	}
	return &fraction{numerator: n, denominator: d}
}

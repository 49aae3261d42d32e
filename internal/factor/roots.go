package factor

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// Root returns the integer part of the k-th root of n, for n >= 0 and k >= 1.
func Root(n *big.Int, k int) *big.Int {
	switch {
	case k == 1 || n.Sign() == 0:
		return new(big.Int).Set(n)
	case k >= n.BitLen():
		return big.NewInt(1)
	case k == 2:
		return new(big.Int).Sqrt(n)
	}
	// Newton's iteration descends to the root from the root of the leading half.
	x := big.NewInt(4)
	if shift := uint(n.BitLen() / k / 2); shift > 0 {
		x = Root(new(big.Int).Rsh(n, shift*uint(k)), k)
		x.Lsh(x.Add(x, one), shift)
	}
	degree, below := big.NewInt(int64(k)), big.NewInt(int64(k-1))
	for {
		next := new(big.Int).Exp(x, below, nil)
		next.Quo(n, next)
		next.Add(next, new(big.Int).Mul(x, below))
		if next.Quo(next, degree).Cmp(x) >= 0 {
			return x
		}
		x = next
	}
}

// PerfectPower writes n >= 2 as base^exponent with the largest exponent.
func PerfectPower(ctx context.Context, n *big.Int) (base *big.Int, exponent int) {
	base, exponent = n, 1
	for k := range Primes(2, uint64(n.BitLen())) {
		for k < uint64(base.BitLen()) && couldBePower(base, k) {
			abort.Check(ctx)
			root := Root(base, int(k))
			if new(big.Int).Exp(root, new(big.Int).SetUint64(k), nil).Cmp(base) != 0 {
				break
			}
			base, exponent = root, exponent*int(k)
		}
		abort.Check(ctx)
	}
	return base, exponent
}

// couldBePower reports whether n is a k-th power modulo the least prime that is
// 1 modulo 2k, as only one number in k is.
func couldBePower(n *big.Int, k uint64) bool {
	p := 2*k + 1
	for !IsPrime64(p) {
		p += 2 * k
	}
	residue := new(big.Int).Mod(n, new(big.Int).SetUint64(p)).Uint64()
	return PowMod64(residue, (p-1)/k, p) <= 1
}

// PrimePower writes n as prime^exponent with a positive exponent, if it can.
// It does not factor n.
func PrimePower(ctx context.Context, n *big.Int) (prime *big.Int, exponent int, ok bool) {
	if n.Cmp(one) <= 0 {
		return nil, 0, false
	}
	if base, exponent := PerfectPower(ctx, n); IsPrime(base) {
		return base, exponent, true
	}
	return nil, 0, false
}

// Remove writes n != 0 as rest * d^count with the largest count, for d >= 2.
func Remove(n, d *big.Int) (rest *big.Int, count int) {
	quotient, remainder := new(big.Int).QuoRem(n, d, new(big.Int))
	if remainder.Sign() != 0 {
		return n, 0
	}
	// Dividing by repeated squares keeps high powers cheap.
	rest, count = Remove(quotient, new(big.Int).Mul(d, d))
	if quotient, remainder = new(big.Int).QuoRem(rest, d, remainder); remainder.Sign() == 0 {
		return quotient, 2*count + 2
	}
	return rest, 2*count + 1
}

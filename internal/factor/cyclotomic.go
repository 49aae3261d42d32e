package factor

import (
	"context"
	"math/big"
	"math/bits"
	"sync"
)

// Cyclotomic returns the value at q >= 2 of the n-th cyclotomic polynomial.
func Cyclotomic(q uint64, n int) *big.Int {
	// Möbius inversion of q^n-1, which is the product of these values over the divisors of n.
	primes := PrimeDivisors64(uint64(n))
	parts := [2]*big.Int{big.NewInt(1), big.NewInt(1)}
	for subset := range uint(1) << len(primes) {
		degree := uint64(n)
		for i, p := range primes {
			if subset>>i&1 == 1 {
				degree /= p
			}
		}
		term := new(big.Int).Exp(new(big.Int).SetUint64(q), new(big.Int).SetUint64(degree), nil)
		part := parts[bits.OnesCount(subset)%2]
		part.Mul(part, term.Sub(term, one))
	}
	return parts[0].Quo(parts[0], parts[1])
}

// PrimitivePart returns the largest divisor of q^n-1 that is coprime to q^i-1
// for all i < n: the product, with multiplicity, of the primitive prime
// divisors. It needs no factoring. All its primes are 1 modulo n.
func PrimitivePart(q uint64, n int) *big.Int {
	part := Cyclotomic(q, n)
	for _, p := range PrimeDivisors64(uint64(n)) {
		part, _ = Remove(part, new(big.Int).SetUint64(p))
	}
	return part
}

// PowerMinusOne factors q^n-1, for q >= 2 and n >= 1, spending the effort on
// each cyclotomic part. Parts are remembered, so repeated calls are cheap.
func PowerMinusOne(ctx context.Context, q uint64, n int, effort Effort) Factorisation {
	whole := cacheKey{base: q, n: n, effort: effort, whole: true}
	return remembered(whole, func() Factorisation {
		base, exponent := PerfectPower(ctx, new(big.Int).SetUint64(q))
		var product Factorisation
		for _, d := range Divisors64(uint64(n * exponent)) {
			product = product.Mul(CyclotomicFactors(ctx, base.Uint64(), int(d), effort))
		}
		return product
	})
}

// CyclotomicFactors factors [Cyclotomic](q, n), and remembers the result.
func CyclotomicFactors(ctx context.Context, q uint64, n int, effort Effort) Factorisation {
	return remembered(cacheKey{base: q, n: n, effort: effort}, func() Factorisation {
		return factorWithHint(ctx, Cyclotomic(q, n), effort, uint64(n))
	})
}

// cacheKey includes the effort, so that no result depends on earlier calls.
type cacheKey struct {
	base   uint64
	n      int
	effort Effort
	whole  bool
}

var cache sync.Map // cacheKey to Factorisation

// remembered returns a copy, which the caller may reorder, of what compute gave for the key.
func remembered(key cacheKey, compute func() Factorisation) Factorisation {
	stored, found := cache.Load(key)
	if !found {
		stored = compute()
		cache.Store(key, stored)
	}
	return append(Factorisation(nil), stored.(Factorisation)...)
}

// Structured factors n >= 1 completely, like [Int], but first looks whether it is
// q^k-1 or q^k+1 for a small q, and then works on the cyclotomic parts.
func Structured(ctx context.Context, n *big.Int) Factorisation {
	if n.IsUint64() {
		return Int(ctx, n, Unlimited)
	}
	if q, k := PerfectPower(ctx, new(big.Int).Add(n, one)); q.IsUint64() && k > 1 {
		return PowerMinusOne(ctx, q.Uint64(), k, Unlimited)
	}
	q, k := PerfectPower(ctx, new(big.Int).Sub(n, one))
	if !q.IsUint64() {
		return Int(ctx, n, Unlimited)
	}
	var product Factorisation
	for _, d := range Divisors64(2 * uint64(k)) {
		if uint64(k)%d != 0 {
			product = product.Mul(CyclotomicFactors(ctx, q.Uint64(), int(d), Unlimited))
		}
	}
	return product
}

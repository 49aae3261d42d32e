package factor

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/grsh/grsh/internal/abort"
)

// rho looks for primes of up to seven digits by Pollard's rho method.
func rho(ctx context.Context, ring *residueRing) *big.Int {
	const steps, batch = 1 << 12, 64
	shift, product := ring.fromInt(one), ring.fromInt(one)
	hare, tortoise, difference := ring.fromInt(big.NewInt(2)), ring.zero(), ring.zero()
	for step := 1; step <= steps; step++ {
		if step&(step-1) == 0 {
			copy(tortoise, hare)
		}
		ring.mul(hare, hare, hare)
		ring.add(hare, hare, shift)
		ring.sub(difference, hare, tortoise)
		ring.mul(product, product, difference)
		if step%batch == 0 {
			abort.Check(ctx)
			if divisor := ring.properDivisor(product); divisor != nil {
				return divisor
			}
		}
	}
	return nil
}

// pMinusOne finds a prime p for which (p-1)/period is a product of prime powers
// up to the bound.
func pMinusOne(ctx context.Context, ring *residueRing, bound, period uint64) *big.Int {
	const batchBits = 1024
	// The base must not be the q of a number q^n-1, modulo which its order is tiny.
	power := big.NewInt(1<<40 + 15)
	exponent := new(big.Int).SetUint64(period)
	raise := func() *big.Int {
		abort.Check(ctx)
		power.Exp(power, exponent, ring.n)
		exponent.SetInt64(1)
		return ring.properDivisor(ring.fromInt(new(big.Int).Sub(power, one)))
	}
	for p := range Primes(2, bound) {
		exponent.Mul(exponent, new(big.Int).SetUint64(largestPower(p, bound)))
		if exponent.BitLen() > batchBits {
			if divisor := raise(); divisor != nil {
				return divisor
			}
		}
	}
	return raise()
}

// largestPower returns the largest power of p <= bound that is at most bound.
func largestPower(p, bound uint64) uint64 {
	for power := p; ; {
		high, next := bits.Mul64(power, p)
		if high != 0 || next > bound {
			return power
		}
		power = next
	}
}

package finitefield

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// A divisor divides by a fixed number d > 1 with one multiplication.
type divisor struct {
	d, reciprocal uint64
}

func newDivisor(d uint64) divisor { return divisor{d, math.MaxUint64 / d} }

func (v divisor) divMod(x uint64) (quotient, remainder uint64) {
	quotient, _ = bits.Mul64(x, v.reciprocal)
	remainder = x - quotient*v.d
	if remainder >= v.d {
		return quotient + 1, remainder - v.d
	}
	return quotient, remainder
}

func (v divisor) mod(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, v.reciprocal)
	x -= quotient * v.d
	return min(x, x-v.d)
}

func gcd[T int | uint64](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// mulMod returns a·b mod n, for a or b below n.
func mulMod(a, b, n uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	_, remainder := bits.Div64(hi, lo, n)
	return remainder
}

// addMod returns a+b mod n, for a and b below n.
func addMod(a, b, n uint64) uint64 {
	if a >= n-b {
		return a - (n - b)
	}
	return a + b
}

// subMod returns a-b mod n, for a and b below n.
func subMod(a, b, n uint64) uint64 {
	if a < b {
		return a + (n - b)
	}
	return a - b
}

// invMod returns the inverse of a unit modulo n.
func invMod(a, n uint64) uint64 {
	// The cofactors of Euclid's algorithm alternate in sign: keep their sizes.
	r0, r1, t0, t1, positive := n, a%n, uint64(0), uint64(1), false
	for r1 != 0 {
		quotient := r0 / r1
		r0, r1, t0, t1, positive = r1, r0-quotient*r1, t1, t0+quotient*t1, !positive
	}
	if positive {
		return t0
	}
	return (n - t0) % n
}

// A primePower is one term of a factorisation.
type primePower struct {
	prime    uint64
	exponent int
}

func (pp primePower) value() uint64 {
	power, _ := checkedPower(pp.prime, pp.exponent)
	return power
}

func isPrime(n uint64) bool { return new(big.Int).SetUint64(n).ProbablyPrime(0) }

// factorise returns the factorisation of n > 0 by increasing primes.
func factorise(n uint64) []primePower {
	var primes []uint64
	for d := uint64(2); d < 1000; d++ {
		for ; n%d == 0; n /= d {
			primes = append(primes, d)
		}
	}
	primes = splitByRho(primes, n)
	slices.Sort(primes)
	var factors []primePower
	for i, prime := range primes {
		if i == 0 || prime != primes[i-1] {
			factors = append(factors, primePower{prime, 0})
		}
		factors[len(factors)-1].exponent++
	}
	return factors
}

func splitByRho(primes []uint64, n uint64) []uint64 {
	if n == 1 {
		return primes
	}
	if isPrime(n) {
		return append(primes, n)
	}
	for c := uint64(1); ; c++ {
		step := func(x uint64) uint64 { return addMod(mulMod(x, x, n), c, n) }
		x, y, d := uint64(2), uint64(2), uint64(1)
		for d == 1 {
			x, y = step(x), step(step(y))
			d = gcd(subMod(x, y, n), n)
		}
		if d != n {
			return splitByRho(splitByRho(primes, d), n/d)
		}
	}
}

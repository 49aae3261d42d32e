package factor

import (
	"iter"
	"math/big"
	"math/bits"
	"sync"
)

// trialBound is the limit of trial division.
const trialBound = 1 << 12

var trialPrimes = sync.OnceValue(func() []uint64 {
	var primes []uint64
	composite := make([]bool, trialBound)
	for n := uint64(2); n < trialBound; n++ {
		if composite[n] {
			continue
		}
		primes = append(primes, n)
		for multiple := n * n; multiple < trialBound; multiple += n {
			composite[multiple] = true
		}
	}
	return primes
})

// Primes yields the primes p with from <= p <= to, in increasing order.
func Primes(from, to uint64) iter.Seq[uint64] {
	const segmentLength = 1 << 15
	return func(yield func(uint64) bool) {
		for low := max(from, 2); low <= to; low += segmentLength {
			length := min(segmentLength-1, to-low) + 1
			for offset, composite := range sieveSegment(low, length) {
				n := low + uint64(offset)
				if !composite && (n < trialBound*trialBound || IsPrime64(n)) && !yield(n) {
					return
				}
			}
			if to-low < segmentLength {
				return
			}
		}
	}
}

// sieveSegment marks the proper multiples of the trial primes from low on.
func sieveSegment(low, length uint64) []bool {
	composite := make([]bool, length)
	for _, p := range trialPrimes() {
		first := (p - low%p) % p
		if p*p > low {
			first = p*p - low
		}
		for offset := first; offset < length; offset += p {
			composite[offset] = true
		}
	}
	return composite
}

// IsPrime64 reports whether n is prime. The answer is certain.
func IsPrime64(n uint64) bool {
	for _, p := range [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37} {
		if n%p == 0 {
			return n == p
		}
	}
	if n < 41*41 {
		return n > 1
	}
	// No composite below 2^32 (Jaeschke), or 2^64 (Sinclair), passes all these bases.
	bases := []uint64{2, 7, 61}
	if n>>32 != 0 {
		bases = []uint64{2, 325, 9375, 28178, 450775, 9780504, 1795265022}
	}
	for _, base := range bases {
		if base%n != 0 && !isStrongProbablePrime(n, base%n) {
			return false
		}
	}
	return true
}

func isStrongProbablePrime(n, base uint64) bool {
	twos := bits.TrailingZeros64(n - 1)
	x := PowMod64(base, (n-1)>>twos, n)
	if x == 1 {
		return true
	}
	for range twos {
		if x == n-1 {
			return true
		}
		x = MulMod64(x, x, n)
	}
	return false
}

// IsPrime reports whether n is a positive prime. Above 2^64 it applies the
// Baillie-PSW test, which no known composite passes.
func IsPrime(n *big.Int) bool {
	if n.IsUint64() {
		return IsPrime64(n.Uint64())
	}
	return n.ProbablyPrime(0)
}

// MulMod64 returns a*b mod n, for a, b < n.
func MulMod64(a, b, n uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, remainder := bits.Div64(high, low, n)
	return remainder
}

// PowMod64 returns base^exponent mod n.
func PowMod64(base, exponent, n uint64) uint64 {
	result := 1 % n
	for base %= n; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			result = MulMod64(result, base, n)
		}
		base = MulMod64(base, base, n)
	}
	return result
}

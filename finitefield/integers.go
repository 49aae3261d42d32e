package finitefield

import (
	"math"
	"math/bits"

	"github.com/grsh/grsh/internal/factor"
)

// A divisor divides by a fixed number d > 1 with one multiplication.
type divisor struct {
	d, reciprocal uint64
}

func newDivisor(d uint64) divisor { return divisor{d, math.MaxUint64 / d} }

func (v divisor) divMod(x uint64) (quotient, remainder uint64) {
	quotient, _ = bits.Mul64(x, v.reciprocal)
	remainder = x - quotient*v.d
	_, short := bits.Sub64(v.d-1, remainder, 0)
	return quotient + short, remainder - v.d&-short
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

// powerValue returns the number that pp stands for.
func powerValue(pp factor.Power64) uint64 {
	power, _ := checkedPower(pp.Prime, pp.Exponent)
	return power
}

package numtheory

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

var one = big.NewInt(1)

// GCD returns the greatest common divisor, which is never negative.
func GCD(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }

// LCM returns the least common multiple, which is never negative.
func LCM(a, b *big.Int) *big.Int {
	if a.Sign() == 0 {
		return new(big.Int)
	}
	lcm := new(big.Int).Quo(a, GCD(a, b))
	return lcm.Abs(lcm.Mul(lcm, b))
}

// Power returns base^exponent, for a base and an exponent that are not negative.
func Power[Base int | int64 | uint64](base Base, exponent int) *big.Int {
	power := new(big.Int).SetUint64(uint64(base))
	return power.Exp(power, big.NewInt(int64(exponent)), nil)
}

// Log returns the largest e with base^e <= n, for n >= 1 and base >= 2.
func Log(n, base *big.Int) int {
	exponent, _ := logAndPower(n, base)
	return exponent
}

func logAndPower(n, base *big.Int) (exponent int, power *big.Int) {
	if base.Cmp(n) > 0 {
		return 0, one
	}
	exponent, power = logAndPower(n, new(big.Int).Mul(base, base))
	if next := new(big.Int).Mul(power, base); next.Cmp(n) <= 0 {
		return 2*exponent + 1, next
	}
	return 2 * exponent, power
}

// NearestPrime returns the first number after n in the direction ±1 whose
// absolute value is prime.
func NearestPrime(ctx context.Context, n *big.Int, direction int64) *big.Int {
	step := big.NewInt(direction)
	candidate := new(big.Int).Add(n, step)
	for !factor.IsPrime(new(big.Int).Abs(candidate)) {
		abort.Check(ctx)
		candidate.Add(candidate, step)
	}
	return candidate
}

// Euclidean is what the extended Euclidean algorithm finds out about m and n.
type Euclidean struct {
	GCD *big.Int
	// Bezout combines m and n to the gcd, and Relation to zero. Together they are unimodular.
	Bezout, Relation [2]*big.Int
}

// Euclid runs the extended Euclidean algorithm on the absolute values of m and n.
func Euclid(ctx context.Context, m, n *big.Int) Euclidean {
	// A row is a remainder and its two coefficients.
	row := [3]*big.Int{new(big.Int).Abs(m), big.NewInt(int64(m.Sign() | 1)), new(big.Int)}
	next := [3]*big.Int{new(big.Int).Abs(n), new(big.Int), big.NewInt(int64(n.Sign() | 1))}
	var quotient, term big.Int
	for next[0].Sign() != 0 {
		abort.Check(ctx)
		quotient.Quo(row[0], next[0])
		for i, x := range row {
			x.Sub(x, term.Mul(&quotient, next[i]))
		}
		row, next = next, row
	}
	return Euclidean{GCD: row[0], Bezout: [2]*big.Int(row[1:]), Relation: [2]*big.Int(next[1:])}
}

// Package numtheory holds the arithmetic functions and congruences of
// elementary number theory. No function changes its arguments.
package numtheory

import (
	"context"
	"math/big"
	"slices"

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

// Phi returns the number of units modulo the factored number.
func Phi(n factor.Factorisation) *big.Int {
	phi := n.Value()
	for _, power := range n {
		phi.Sub(phi, new(big.Int).Quo(phi, power.Base))
	}
	return phi
}

// Lambda returns the exponent of the group of units modulo the factored number.
func Lambda(n factor.Factorisation) *big.Int {
	lambda := big.NewInt(1)
	for _, power := range n {
		exponent := Phi(factor.Factorisation{power})
		if power.Base.Bit(0) == 0 && power.Exponent > 2 {
			exponent.Rsh(exponent, 1)
		}
		lambda = LCM(lambda, exponent)
	}
	return lambda
}

// Sigma returns the sum of the divisors.
func Sigma(n factor.Factorisation) *big.Int {
	sigma := big.NewInt(1)
	for _, power := range n {
		series := power.Value()
		series.Sub(series.Mul(series, power.Base), one)
		sigma.Mul(sigma, series.Quo(series, new(big.Int).Sub(power.Base, one)))
	}
	return sigma
}

// Tau returns the number of divisors.
func Tau(n factor.Factorisation) *big.Int {
	tau := big.NewInt(1)
	for _, power := range n {
		tau.Mul(tau, big.NewInt(int64(power.Exponent+1)))
	}
	return tau
}

// Moebius returns the Möbius function.
func Moebius(n factor.Factorisation) int {
	if slices.ContainsFunc(n, func(p factor.Power) bool { return p.Exponent > 1 }) {
		return 0
	}
	return 1 - 2*(len(n)%2)
}

// Divisors returns the divisors in increasing order.
func Divisors(ctx context.Context, n factor.Factorisation) []*big.Int {
	divisors := []*big.Int{big.NewInt(1)}
	for _, power := range n {
		for i := range len(divisors) * power.Exponent {
			abort.Check(ctx)
			divisors = append(divisors, new(big.Int).Mul(divisors[i], power.Base))
		}
	}
	slices.SortFunc(divisors, func(a, b *big.Int) int {
		abort.Check(ctx)
		return a.Cmp(b)
	})
	return divisors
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

// ChineseRemainder returns the least x >= 0 with the given residues modulo
// positive moduli, which need not be coprime, or false if there is none.
func ChineseRemainder(moduli, residues []*big.Int) (*big.Int, bool) {
	x, modulus := new(big.Int), big.NewInt(1)
	for i, m := range moduli {
		var inverse, remainder big.Int
		gcd := new(big.Int).GCD(&inverse, nil, modulus, m)
		steps := new(big.Int).Sub(residues[i], x)
		if steps.QuoRem(steps, gcd, &remainder); remainder.Sign() != 0 {
			return nil, false
		}
		x.Add(x, steps.Mul(steps.Mul(steps, &inverse), modulus))
		modulus = LCM(modulus, m)
		x.Mod(x, modulus)
	}
	return x, true
}

// PowerMod returns base^exponent modulo m > 0, for exponent >= 0.
func PowerMod(ctx context.Context, base, exponent, m *big.Int) *big.Int {
	const uninterruptedBits = 4096
	if m.BitLen() <= uninterruptedBits && exponent.BitLen() <= uninterruptedBits {
		return new(big.Int).Exp(base, exponent, m)
	}
	base, power := new(big.Int).Mod(base, m), new(big.Int).Mod(one, m)
	for bit := exponent.BitLen() - 1; bit >= 0; bit-- {
		abort.Check(ctx)
		power.Mod(power.Mul(power, power), m)
		if exponent.Bit(bit) == 1 {
			power.Mod(power.Mul(power, base), m)
		}
	}
	return power
}

// OrderMod returns the order of the unit a modulo m >= 1.
func OrderMod(ctx context.Context, a, m *big.Int) *big.Int {
	exponent := Lambda(factor.Int(ctx, m, factor.Unlimited))
	return orderDividing(ctx, a, m, factor.Int(ctx, exponent, factor.Unlimited))
}

func orderDividing(ctx context.Context, a, m *big.Int, multiple factor.Factorisation) *big.Int {
	order := multiple.Value()
	for _, power := range multiple {
		order.Quo(order, power.Value())
		for x := PowerMod(ctx, a, order, m); x.Cmp(one) != 0; x = PowerMod(ctx, x, power.Base, m) {
			order.Mul(order, power.Base)
		}
	}
	return order
}

// PrimitiveRoot returns the least generator of the units modulo m >= 2, or false
// if that group is not cyclic.
func PrimitiveRoot(ctx context.Context, m *big.Int) (*big.Int, bool) {
	primes := factor.Int(ctx, m, factor.Unlimited)
	phi := Phi(primes)
	if Lambda(primes).Cmp(phi) != 0 {
		return nil, false
	}
	multiple := factor.Int(ctx, phi, factor.Unlimited)
	for root := big.NewInt(1); ; root.Add(root, one) {
		abort.Check(ctx)
		if GCD(root, m).Cmp(one) == 0 && orderDividing(ctx, root, m, multiple).Cmp(phi) == 0 {
			return root, true
		}
	}
}

// Kronecker returns the Jacobi symbol (a/n), extended to every n >= 1.
func Kronecker(a, n *big.Int) int {
	twos := n.TrailingZeroBits()
	symbol := big.Jacobi(a, new(big.Int).Rsh(n, twos))
	switch {
	case twos > 0 && a.Bit(0) == 0:
		return 0
	case twos%2 == 1 && a.Bit(1) != a.Bit(2): // a is ±3 modulo 8
		return -symbol
	}
	return symbol
}

// IsSquareMod reports whether a is a square modulo the factored number.
func IsSquareMod(a *big.Int, modulus factor.Factorisation) bool {
	for _, power := range modulus {
		residue := new(big.Int).Mod(a, power.Value())
		if residue.Sign() == 0 {
			continue
		}
		unit, valuation := factor.Remove(residue, power.Base)
		switch {
		case valuation%2 == 1:
			return false
		case power.Base.Bit(0) == 1 && big.Jacobi(unit, power.Base) < 0:
			return false
		case power.Base.Bit(0) == 0 && unit.Bit(1)+unit.Bit(2) > 0: // odd squares are 1 modulo 8
			return false
		}
	}
	return true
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

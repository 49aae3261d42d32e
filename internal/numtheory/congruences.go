package numtheory

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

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

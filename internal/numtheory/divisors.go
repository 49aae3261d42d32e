package numtheory

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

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

package simple

import "math/big"

type primePower struct {
	prime    *big.Int
	exponent int
}

// primePowers factors a positive integer, smallest prime first.
func primePowers(n *big.Int) []primePower {
	var powers []primePower
	rest, quotient, remainder := new(big.Int).Set(n), new(big.Int), new(big.Int)
	for d := int64(2); rest.BitLen() > 1; d++ {
		p, exponent := big.NewInt(d), 0
		for quotient.QuoRem(rest, p, remainder); remainder.Sign() == 0; quotient.QuoRem(rest, p, remainder) {
			rest.Set(quotient)
			exponent++
		}
		if exponent > 0 {
			powers = append(powers, primePower{p, exponent})
		}
		if (exponent > 0 || d == 2) && rest.BitLen() > 16 && rest.ProbablyPrime(0) {
			return append(powers, primePower{rest, 1})
		}
	}
	return powers
}

package semilinear

import (
	"context"
	"math/big"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// rootIn returns one root of an irreducible polynomial in an extension where it splits.
//
// For any β, the polynomial Σ (βx)^(p^i) takes each root to a trace, which lies
// in the prime field; the roots are separated by those values (Berlekamp 1970).
// The powers of x are found once, over the small field, so this is far quicker
// than factoring over the large one.
func rootIn(ctx context.Context, extension *ff.Field, poly ff.Poly, rng *rand.Rand) ff.Elem {
	p := new(big.Int).SetUint64(extension.Char())
	ring, power := ff.NewQuotient(poly), ff.Monomial(poly.Field(), 1, 1)
	powers := make([]ff.Poly, extension.Degree())
	for i := range powers {
		powers[i], power = power.Embed(extension), ring.Pow(ctx, power, p)
	}
	rest := poly.Embed(extension).Monic()
	for rest.Degree() > 1 {
		abort.Check(ctx)
		// The constant separates roots whose traces are always proportional.
		trace, beta := ff.Monomial(extension, extension.PrimeField().Random(rng), 0), extension.Random(rng)
		for _, power := range powers {
			trace, beta = trace.Add(power.Scale(beta)), extension.Frobenius(beta, 1)
		}
		if extension.Char() > 2 {
			trace = trace.PowMod(ctx, new(big.Int).Rsh(p, 1), rest)
		}
		// These are the roots at which the value was a non-zero square.
		if some := rest.Gcd(trace.Sub(ff.Monomial(extension, 1, 0))); some.Degree() > 0 {
			rest = some
		}
	}
	return extension.Neg(rest.Coeff(0))
}

package ratpoly

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/combinat"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
)

// Factors returns the monic irreducible factors of a nonzero p, with repetitions.
//
// It is Zassenhaus's method: factor modulo a prime, lift to a power of it beyond
// the size of any factor's coefficients, and try products of the lifted factors.
// The last step is exponential in the number of factors modulo the prime.
func (p Poly) Factors(ctx context.Context) []Poly {
	var factors []Poly
	radical, _ := p.DivMod(ctx, p.Gcd(ctx, p.Derivative()))
	for _, irreducible := range squareFreeFactors(ctx, radical.Monic()) {
		for {
			quotient, remainder := p.DivMod(ctx, irreducible)
			if len(remainder) > 0 {
				break
			}
			p, factors = quotient, append(factors, irreducible)
		}
	}
	return factors
}

func squareFreeFactors(ctx context.Context, monic Poly) []Poly {
	if monic.Degree() < 1 {
		return nil
	}
	denominator := big.NewInt(1)
	for _, c := range monic {
		denominator = numtheory.LCM(denominator, c.Denom())
	}
	whole := monic.Scale(new(big.Rat).SetInt(denominator))
	lifted, modulus := lift(ctx, whole, modularFactors(ctx, whole))
	return recombine(ctx, monic, Poly{whole[whole.Degree()]}, lifted, modulus)
}

// reduce returns an integral polynomial modulo the characteristic of f.
func reduce(p Poly, f *finitefield.Field) finitefield.Poly {
	coefficients := make([]finitefield.Elem, len(p))
	for i, c := range p {
		coefficients[i] = f.FromBig(c.Num())
	}
	return finitefield.NewPoly(f, coefficients)
}

func integral(p finitefield.Poly) Poly {
	var coefficients Poly
	for _, c := range p.Coeffs() {
		coefficients = append(coefficients, big.NewRat(int64(c), 1))
	}
	return coefficients
}

// modularFactors returns the fewest factors that p has modulo one of several
// primes at which it stays square-free and keeps its degree.
func modularFactors(ctx context.Context, p Poly) []finitefield.Poly {
	const primesToTry = 12
	var best []finitefield.Poly
	tried := 0
	for prime := range factor.Primes(1<<20, 1<<31) {
		image := reduce(p, finitefield.MustGF(prime))
		if image.Degree() < p.Degree() || !image.Gcd(image.Derivative()).IsOne() {
			continue
		}
		var factors []finitefield.Poly
		for _, power := range image.Factor(ctx) {
			factors = append(factors, power.Poly)
		}
		if best == nil || len(factors) < len(best) {
			best = factors
		}
		if tried++; tried == primesToTry || len(best) == 1 {
			break
		}
	}
	return best
}

// coefficientBound exceeds twice any coefficient of a factor of p that is scaled
// to have p's leading coefficient (Mignotte).
func coefficientBound(p Poly) *big.Int {
	norm := new(big.Int)
	for _, c := range p {
		norm.Add(norm, new(big.Int).Abs(c.Num()))
	}
	return norm.Lsh(norm, uint(len(p)))
}

// lift refines the monic factors of p modulo a prime, one digit at a time (Hensel).
func lift(ctx context.Context, p Poly, factors []finitefield.Poly) (lifted []Poly, modulus *big.Int) {
	f := factors[0].Field()
	inverseCofactors := make([]finitefield.Poly, len(factors))
	for i, g := range factors {
		_, inverseCofactors[i], _ = reduce(p, f).Div(g).ExtendedGcd(g)
		lifted = append(lifted, integral(g))
	}
	bound := coefficientBound(p)
	for modulus = f.BigSize(); modulus.Cmp(bound) <= 0; {
		place := new(big.Rat).SetInt(modulus)
		modulus.Mul(modulus, f.BigSize())
		product := productModulo(ctx, Poly{p[p.Degree()]}, lifted, modulus)
		defect := reduce(p.Sub(product).Scale(new(big.Rat).Inv(place)), f)
		for i, g := range factors {
			lifted[i] = lifted[i].Add(integral(defect.Mul(inverseCofactors[i]).Mod(g)).Scale(place))
		}
	}
	return lifted, modulus
}

// productModulo multiplies integral polynomials, leaving coefficients of least absolute value.
func productModulo(ctx context.Context, product Poly, factors []Poly, modulus *big.Int) Poly {
	half := new(big.Int).Rsh(modulus, 1)
	for _, g := range factors {
		product = product.Mul(ctx, g)
		for _, c := range product {
			residue := new(big.Int).Add(c.Num(), half)
			c.SetInt(residue.Sub(residue.Mod(residue, modulus), half))
		}
	}
	return New(product...)
}

// recombine finds the sets of lifted factors whose products, times lead, are true factors.
func recombine(ctx context.Context, rest, lead Poly, lifted []Poly, modulus *big.Int) (factors []Poly) {
search:
	for size := 1; 2*size <= len(lifted); {
		for chosen := range combinat.Combinations(slices.Repeat([]int{1}, len(lifted)), size) {
			abort.Check(ctx)
			var inside, outside []Poly
			for i, g := range lifted {
				if slices.Contains(chosen, i) {
					inside = append(inside, g)
				} else {
					outside = append(outside, g)
				}
			}
			if !constantTermFits(ctx, rest, lead, inside, modulus) {
				continue
			}
			candidate := productModulo(ctx, lead, inside, modulus).Monic()
			if quotient, remainder := rest.DivMod(ctx, candidate); len(remainder) == 0 {
				factors, rest, lifted = append(factors, candidate), quotient, outside
				continue search
			}
		}
		size++
	}
	return append(factors, rest)
}

// constantTermFits is a cheap test that nearly all false candidates fail: the
// constant term of a true one divides that of lead^2 * rest.
func constantTermFits(ctx context.Context, rest, lead Poly, factors []Poly, modulus *big.Int) bool {
	constants := make([]Poly, len(factors))
	for i, g := range factors {
		constants[i] = New(g[0])
	}
	constant := productModulo(ctx, lead, constants, modulus).Coeff(0)
	multiple := new(big.Rat).Mul(lead[0], lead[0])
	multiple.Mul(multiple, rest[0])
	return multiple.Sign() == 0 || constant.Sign() != 0 && multiple.Quo(multiple, constant).IsInt()
}

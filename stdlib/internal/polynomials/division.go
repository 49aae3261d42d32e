package polynomials

import (
	"math/big"

	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/numbers"
)

const withoutRing = "The same without the ring."

var divisionDefs = []rt.Def{
	rt.Func("QuotientRemainder(f: polynomial, g: polynomial)", "The quotient, and the remainder f mod g.", "x := X(Rationals);; QuotientRemainder(x^2, x-1) => [ x_1+1, 1 ]",
		func(c rt.Call) rt.Value { return rt.NewList(polynomialArg(c, 0).divide(c.Interp, polynomialArg(c, 1))) }),
	rt.Func("QuotientRemainder(R: polynomialring, f: polynomial, g: polynomial)", withoutRing,
		"R := PolynomialRing(Rationals);; QuotientRemainder(R, R.1, R.1) => [ 1, 0 ]", numbers.WithoutRing("QuotientRemainder")),
	rt.Func("Quotient(f: polynomial, g: polynomial)", "The quotient f/g if it is a polynomial, and else fail.", "x := X(GF(2));; Quotient(x, x+1) => fail",
		func(c rt.Call) rt.Value {
			if quotient, remainder := polynomialArg(c, 0).divide(c.Interp, polynomialArg(c, 1)); remainder.Degree() < 0 {
				return quotient
			}
			return rt.Fail
		}),
	rt.Func("Gcd(f: polynomial, more...: polynomial)", "The monic greatest common divisor.", "x := X(Rationals);; Gcd(x^2-1, 2*x+2) => x_1+1",
		func(c rt.Call) rt.Value { return fold(c, gcd) }),
	rt.Func("Gcd(R: polynomialring, values...)", withoutRing, "R := PolynomialRing(GF(2));; Gcd(R, R.1, R.1^2) => x_1", numbers.WithoutRing("Gcd")),
	rt.Func("Lcm(f: polynomial, more...: polynomial)", "The monic least common multiple.", "x := X(Rationals);; Lcm(2*x, x+1) => x_1^2+x_1",
		func(c rt.Call) rt.Value { return fold(c, lcm) }),
	rt.Func("Lcm(R: polynomialring, values...)", withoutRing, "R := PolynomialRing(GF(2));; Lcm(R, R.1, R.1^2) => x_1^2", numbers.WithoutRing("Lcm")),
	rt.Func("GcdRepresentation(f: polynomial, more...: polynomial)", "Polynomials with which as coefficients the arguments add up to their Gcd.",
		"x := X(Rationals);; GcdRepresentation(x, x+1) => [ -1, 1 ]", gcdRepresentation),
	rt.Func("GcdRepresentation(R: polynomialring, values...)", withoutRing,
		"R := PolynomialRing(Rationals);; GcdRepresentation(R, 2*R.1) => [ 1/2 ]", numbers.WithoutRing("GcdRepresentation")),
	rt.Func("PowerMod(f: polynomial, e: int, modulus: polynomial)", "f^e mod the modulus, without forming f^e. The exponent may be negative if f is coprime to the modulus.",
		"x := X(GF(2));; PowerMod(x, 2^100, x^2+x+1) => x_1", powerMod),
	rt.Func("PowerMod(R: polynomialring, f: polynomial, e: int, modulus: polynomial)", withoutRing,
		"R := PolynomialRing(Rationals);; PowerMod(R, R.1, -1, R.1^2+1) => -x_1", numbers.WithoutRing("PowerMod")),
}

func fold(c rt.Call, combine func(c rt.Call, p, r *polynomial) *polynomial) rt.Value {
	result := polynomialArg(c, 0)
	for i := 1; i < len(c.Args); i++ {
		result = combine(c, result, polynomialArg(c, i))
	}
	return monic(c, result)
}

func gcd(c rt.Call, p, r *polynomial) *polynomial {
	x, y := p.beside(r)
	return x.with(x.gcd(c.Interp, y))
}

func lcm(c rt.Call, p, r *polynomial) *polynomial {
	if p.Degree() < 0 {
		return p
	}
	return c.Mul(c.Quo(p, gcd(c, p, r)), r).(*polynomial)
}

func extendedGcd(c rt.Call, p, r *polynomial) (g, s, t *polynomial) {
	x, y := p.beside(r)
	divisor, first, second := x.extendedGcd(c.Interp, y)
	return x.with(divisor), x.with(first), x.with(second)
}

func gcdRepresentation(c rt.Call) rt.Value {
	divisor := c.Zero(c.Args[0]).(*polynomial)
	coefficients := rt.NewList()
	for i := range c.Args {
		g, s, t := extendedGcd(c, divisor, polynomialArg(c, i))
		divisor, coefficients = g, c.Mul(coefficients, s).(*rt.List)
		coefficients.Append(t)
	}
	return coefficients
}

func powerMod(c rt.Call) rt.Value {
	base, e, modulus := polynomialArg(c, 0), new(big.Int).Abs(c.BigInt(1)), polynomialArg(c, 2)
	if modulus.Degree() < 1 {
		return c.Mod(base, modulus)
	}
	if rt.Sign(c.Args[1]) < 0 {
		g, inverse, _ := extendedGcd(c, base, modulus)
		if base = inverse; g.Degree() > 0 {
			return c.Errorf("the base has no inverse, since it shares a factor with the modulus")
		}
	}
	x, y := base.beside(modulus)
	if finite, ok := x.body.(finiteBody); ok {
		return x.with(finiteBody{finite.PowMod(c.Context(), e, y.(finiteBody).Poly)})
	}
	power := c.One(base)
	for bit := e.BitLen() - 1; bit >= 0; bit-- {
		if power = c.Mod(c.Mul(power, power), modulus); e.Bit(bit) == 1 {
			power = c.Mod(c.Mul(power, base), modulus)
		}
	}
	return power
}

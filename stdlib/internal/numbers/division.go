package numbers

import (
	"math/big"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	rt "github.com/grsh/grsh/runtime"
)

var divisionDefs = []rt.Def{
	rt.Func("QuoInt(n: int, m: int)", "The quotient n/m, truncated towards zero.", "QuoInt(-17, 5) => -3",
		func(c rt.Call) rt.Value {
			quotient, _ := divide(c)
			return quotient
		}),
	rt.Func("RemInt(n: int, m: int)", "The remainder that goes with QuoInt. It has the sign of n.", "RemInt(-17, 5) => -2",
		func(c rt.Call) rt.Value {
			_, remainder := divide(c)
			return remainder
		}),
	rt.Func("QuotientRemainder(n: int, m: int)", "The pair of QuoInt and RemInt.", "QuotientRemainder(17, 5) => [ 3, 2 ]",
		func(c rt.Call) rt.Value { return rt.NewList(divide(c)) }),
	rt.Func("Quotient(n: int, m: int)", "The quotient n/m if it is an integer, and else fail.", "Quotient(7, 3) => fail",
		func(c rt.Call) rt.Value {
			if quotient, remainder := divide(c); rt.Sign(remainder) == 0 {
				return quotient
			}
			return rt.Fail
		}),
	rt.Func("BestQuoInt(n: int, m: int)", "The integer nearest to n/m; of two, the one nearer to zero.", "BestQuoInt(5, 3) => 2",
		func(c rt.Call) rt.Value {
			quotient, remainder := divide(c)
			if twice, _ := rt.AsBigInt(c.Add(remainder, remainder)); twice.CmpAbs(c.BigInt(1)) > 0 {
				return c.Add(quotient, rt.Int(rt.Sign(c.Args[0])*rt.Sign(c.Args[1])))
			}
			return quotient
		}),
	rt.Func("Gcd(n: int, more...: int)", "The greatest common divisor, which is never negative.", "Gcd(12, -18, 8) => 2",
		func(c rt.Call) rt.Value { return foldIntegers(c, rt.Int(0), gcd) }),
	rt.Func("Gcd(values: denselist)", "The Gcd of the entries, integers or polynomials.", "Gcd([12, 18]) => 6", spread("Gcd")),
	rt.Func("Gcd(R: integers, values...)", "The same without the ring.", "Gcd(Integers, 12, 18) => 6", WithoutRing("Gcd")),
	rt.Synonym("GcdInt", "Gcd"),
	rt.Func("Lcm(n: int, more...: int)", "The least common multiple, which is never negative.", "Lcm(4, 6, 10) => 60",
		func(c rt.Call) rt.Value { return foldIntegers(c, rt.Int(1), lcm) }),
	rt.Func("Lcm(values: denselist)", "The Lcm of the entries, integers or polynomials.", "Lcm([1..10]) => 2520", spread("Lcm")),
	rt.Func("Lcm(R: integers, values...)", "The same without the ring.", "Lcm(Integers, 4, 6) => 12", WithoutRing("Lcm")),
	rt.Synonym("LcmInt", "Lcm"),
	rt.Func("Gcdex(m: int, n: int)", "A record with gcd = coeff1*m + coeff2*n and 0 = coeff3*m + coeff4*n, where the four coefficients have determinant 1 or -1.",
		"Gcdex(240, 46) => rec( coeff1 := -9, coeff2 := 47, coeff3 := 23, coeff4 := -120, gcd := 2 )",
		func(c rt.Call) rt.Value {
			e := numtheory.Euclid(c.Context(), c.BigInt(0), c.BigInt(1))
			return rt.NewRecord().Set("gcd", rt.BigInt(e.GCD)).
				Set("coeff1", rt.BigInt(e.Bezout[0])).Set("coeff2", rt.BigInt(e.Bezout[1])).
				Set("coeff3", rt.BigInt(e.Relation[0])).Set("coeff4", rt.BigInt(e.Relation[1]))
		}),
	rt.Func("GcdRepresentation(n: int, more...: int)", "Coefficients with which the arguments add up to their Gcd.", "GcdRepresentation(15, 28) => [ -13, 7 ]", gcdRepresentation),
	rt.Func("GcdRepresentation(values: denselist)", "The GcdRepresentation of the entries, integers or polynomials.", "GcdRepresentation([12, 18, 8]) => [ 1, -1, 1 ]", spread("GcdRepresentation")),
	rt.Func("GcdRepresentation(R: integers, values...)", "The same without the ring.", "GcdRepresentation(Integers, 2, 3) => [ -1, 1 ]", WithoutRing("GcdRepresentation")),
}

func divide(c rt.Call) (quotient, remainder rt.Value) {
	if n, small := rt.AsInt(c.Args[0]); small {
		if m, small := rt.AsInt(c.Args[1]); small && m != 0 {
			return rt.Int(n / m), rt.Int(n % m)
		}
	}
	n, m := c.BigInt(0), nonzeroArg(c, 1)
	results := patiently(c, n, func() [2]rt.Value {
		q, r := new(big.Int).QuoRem(n, m, new(big.Int))
		return [2]rt.Value{rt.BigInt(q), rt.BigInt(r)}
	})
	return results[0], results[1]
}

// spread makes the case of a builtin that takes its arguments as one list.
func spread(name string) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		values := c.Collect(c.Args[0])
		switch {
		case len(values) == 0:
			return c.Errorf("the list is empty")
		case rt.IsListOrCollection.Holds(c.Interp, values[0]):
			return c.Errorf("the entries must be integers or polynomials, not %s", values[0].TypeName())
		}
		return c.CallNamed(name, values...)
	}
}

// WithoutRing makes the case of a builtin that ignores a ring as its first argument.
func WithoutRing(name string) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return c.CallNamed(name, c.Args[1:]...) }
}

func foldIntegers(c rt.Call, result rt.Value, combine func(c rt.Call, a, b rt.Value) rt.Value) rt.Value {
	for _, n := range c.Args {
		c.Poll()
		result = combine(c, result, n)
	}
	return result
}

func gcd(c rt.Call, a, b rt.Value) rt.Value {
	if m, small := rt.AsInt(a); small {
		if n, small := rt.AsInt(b); small {
			return rt.Uint(factor.GCD64(uint64(max(m, -m)), uint64(max(n, -n))))
		}
	}
	m, _ := rt.AsBigInt(a)
	n, _ := rt.AsBigInt(b)
	return rt.BigInt(patiently(c, n, func() *big.Int { return numtheory.GCD(m, n) }))
}

// lcm needs an a that is not negative.
func lcm(c rt.Call, a, b rt.Value) rt.Value {
	if rt.Sign(b) == 0 {
		return b
	}
	return c.Mul(a, c.Quo(b, c.Mul(rt.Int(rt.Sign(b)), gcd(c, a, b))))
}

func gcdRepresentation(c rt.Call) rt.Value {
	divisor := abs(c.BigInt(0))
	coefficients := rt.NewList(rt.Int(rt.Sign(c.Args[0]) | 1))
	for i := 1; i < len(c.Args); i++ {
		e := numtheory.Euclid(c.Context(), divisor, c.BigInt(i))
		if factor := rt.BigInt(e.Bezout[0]); factor != rt.Int(1) {
			coefficients = c.Mul(factor, coefficients).(*rt.List)
		}
		coefficients.Append(rt.BigInt(e.Bezout[1]))
		divisor = e.GCD
	}
	return coefficients
}

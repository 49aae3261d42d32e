package numbers

import (
	"bytes"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/grsh/grsh/internal/decimal"
	rt "github.com/grsh/grsh/runtime"
)

var rationalDefs = []rt.Def{
	rt.Func("Int(x: rat|float)", "The integer part, truncated towards zero.", "Int(-7/2) => -3",
		func(c rt.Call) rt.Value {
			if rt.IsInt.Holds(c.Interp, c.Args[0]) {
				return c.Args[0]
			}
			x := exactValue(c)
			return rt.BigInt(new(big.Int).Quo(x.Num(), x.Denom()))
		}),
	rt.Func("Int(digits: string)", "The integer written in the string, or fail.", `Int("-45") => -45`,
		func(c rt.Call) rt.Value {
			text, _ := rt.AsBytes(c.Args[0])
			return parseInteger(c, text)
		}),
	rt.Func("Rat(x: rat|float)", "The fraction with the least denominator that rounds to a float.", "Rat(0.75) => 3/4",
		func(c rt.Call) rt.Value {
			if x, ok := c.Args[0].(rt.Float); ok {
				return rt.Rat(firstConvergent(exactValue(c), float64(x)))
			}
			return c.Args[0]
		}),
	rt.Func("Rat(text: string)", "The fraction or decimal written in the string, or fail.", `Rat("3/6") => 1/2`, parseRational),
	rt.Func("NumeratorRat(x: rat)", "The numerator in lowest terms, with the sign.", "NumeratorRat(-6/8) => -3",
		func(c rt.Call) rt.Value { return rt.BigInt(c.Rat(0).Num()) }),
	rt.Func("DenominatorRat(x: rat)", "The denominator in lowest terms, which is positive.", "DenominatorRat(-6/8) => 4",
		func(c rt.Call) rt.Value { return rt.BigInt(c.Rat(0).Denom()) }),
	rt.Func("IsPosRat(x)", "Whether x is a positive rational.", "IsPosRat(1/2) => true",
		func(c rt.Call) rt.Value {
			return rt.Bool(rt.IsRat.Holds(c.Interp, c.Args[0]) && rt.Sign(c.Args[0]) > 0)
		}),
	rt.Func("IsNegRat(x)", "Whether x is a negative rational.", "IsNegRat(0) => false",
		func(c rt.Call) rt.Value {
			return rt.Bool(rt.IsRat.Holds(c.Interp, c.Args[0]) && rt.Sign(c.Args[0]) < 0)
		}),
	rt.Func("AbsoluteValue(x: rat|float)", "The absolute value.", "AbsoluteValue(-3/4) => 3/4", absoluteValue),
	rt.Func("Sqrt(x: rat)", "The square root of the square of a rational. For other numbers use Sqrt(Float(x)) or RootInt.", "Sqrt(9/4) => 3/2",
		func(c rt.Call) rt.Value {
			above, below := exactSquareRoot(c, c.Rat(0).Num()), exactSquareRoot(c, c.Rat(0).Denom())
			if above == nil || below == nil {
				return c.Errorf("the root is not rational, and there are no cyclotomic numbers; use Sqrt(Float(x)) or RootInt")
			}
			return c.Quo(rt.BigInt(above), rt.BigInt(below))
		}),
}

func absoluteValue(c rt.Call) rt.Value {
	if x, ok := c.Args[0].(rt.Float); ok {
		return rt.Float(math.Abs(float64(x)))
	}
	if rt.Sign(c.Args[0]) < 0 {
		return c.Neg(c.Args[0])
	}
	return c.Args[0]
}

// exactValue returns the first argument, a rational or a finite float.
func exactValue(c rt.Call) *big.Rat {
	x, ok := c.Args[0].(rt.Float)
	if !ok {
		return c.Rat(0)
	}
	exact := new(big.Rat).SetFloat64(float64(x))
	if exact == nil {
		c.Errorf("the float %s is not a finite number", c.ViewString(x))
	}
	return exact
}

// firstConvergent returns the first convergent of the continued fraction of x that rounds to the target.
func firstConvergent(x *big.Rat, target float64) *big.Rat {
	above, below := new(big.Int).Set(x.Num()), new(big.Int).Set(x.Denom())
	p, previousP, q, previousQ := big.NewInt(1), big.NewInt(0), big.NewInt(0), big.NewInt(1)
	for {
		term, rest := new(big.Int).DivMod(above, below, new(big.Int))
		above, below = below, rest
		p, previousP = previousP.Add(previousP, new(big.Int).Mul(term, p)), p
		q, previousQ = previousQ.Add(previousQ, new(big.Int).Mul(term, q)), q
		convergent := new(big.Rat).SetFrac(p, q)
		if rounded, _ := convergent.Float64(); rounded == target {
			return convergent
		}
	}
}

// parseInteger reads digits after an optional minus sign. No digits make 0.
func parseInteger(c rt.Call, text []byte) rt.Value {
	const wordDigits, slowDigits = 18, 20_000
	digits := bytes.TrimPrefix(text, []byte("-"))
	switch {
	case slices.ContainsFunc(digits, func(b byte) bool { return b < '0' || b > '9' }):
		return rt.Fail
	case len(digits) <= wordDigits:
		n, _ := strconv.Atoi(string(text))
		return rt.Int(n)
	}
	if len(digits) > decimal.MaxDigits {
		c.Errorf("the integer exceeds the limit on digits (%d)", decimal.MaxDigits)
	}
	copied := string(digits)
	n := rt.Interruptibly(c.Interp, len(digits) > slowDigits, func() *big.Int { return decimal.Parse(copied) })
	if len(digits) < len(text) {
		n.Neg(n)
	}
	return rt.BigInt(n)
}

func parseRational(c rt.Call) rt.Value {
	text, _ := rt.AsBytes(c.Args[0])
	above, below, isFraction := bytes.Cut(text, []byte("/"))
	numerator, denominator := parseDecimal(c, above), rt.Int(1)
	if isFraction {
		denominator = parseDecimal(c, below)
	}
	if numerator == rt.Fail || rt.Sign(denominator) == 0 {
		return rt.Fail
	}
	return c.Quo(numerator, denominator)
}

func parseDecimal(c rt.Call, text []byte) rt.Value {
	whole, places, _ := bytes.Cut(text, []byte("."))
	scaled := parseInteger(c, append(bytes.Clone(whole), places...))
	if scaled == rt.Fail {
		return rt.Fail
	}
	return c.Quo(scaled, c.Pow(rt.Int(10), rt.Int(len(places))))
}

package numbers

import (
	"math/big"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	rt "github.com/grsh/grsh/runtime"
)

var integerDefs = []rt.Def{
	rt.Func("IsEvenInt(n: int)", "Whether 2 divides n.", "IsEvenInt(0) => true", func(c rt.Call) rt.Value { return rt.Bool(!isOdd(c)) }),
	rt.Func("IsOddInt(n: int)", "Whether 2 does not divide n.", "IsOddInt(-3) => true", func(c rt.Call) rt.Value { return rt.Bool(isOdd(c)) }),
	rt.Func("AbsInt(n: rat)", "The absolute value.", "AbsInt(-4) => 4", absoluteValue),
	rt.Func("SignInt(n: rat)", "-1, 0 or 1, as n is negative, zero or positive.", "SignInt(-4) => -1",
		func(c rt.Call) rt.Value { return rt.Int(rt.Sign(c.Args[0])) }),
	rt.Func("LogInt(n: posint, base: posint)", "The largest e with base^e <= n.", "LogInt(999, 10) => 2", logInt),
	rt.Func("Log(n: posint, base: posint)", "The same as LogInt.", "Log(8, 2) => 3", logInt),
	rt.Func("Log2Int(n: int)", "The largest e with 2^e <= |n|; -1 for 0.", "Log2Int(1000) => 9",
		func(c rt.Call) rt.Value { return rt.Int(c.BigInt(0).BitLen() - 1) }),
	rt.Func("RootInt(n: int, k?: posint)", "The k-th root of n, by default the square root, truncated towards zero.", "RootInt(99) => 9", rootInt),
	rt.Func("SmallestRootInt(n: int)", "The integer of least absolute value of which n is a power.", "SmallestRootInt(-64) => -4", smallestRoot),
	rt.Func("IsSquareInt(n: int)", "Whether n is the square of an integer.", "IsSquareInt(49) => true",
		func(c rt.Call) rt.Value { return rt.Bool(exactSquareRoot(c, c.BigInt(0)) != nil) }),
	rt.Func("CoefficientsQadic(n: nonnegint, base: posint)", "The digits of n in the base, lowest first.", "CoefficientsQadic(100, 3) => [ 1, 0, 2, 0, 1 ]",
		func(c rt.Call) rt.Value {
			digits, base := rt.NewList(), baseArg(c, 1)
			for n := new(big.Int).Set(c.BigInt(0)); n.Sign() > 0; c.Poll() {
				_, digit := n.QuoRem(n, base, new(big.Int))
				digits.Append(rt.BigInt(digit))
			}
			return digits
		}),
	rt.Func("PValuation(x: rat, p: posint)", "The exponent of p in x; infinity for 0.", "PValuation(3/8, 2) => -3",
		func(c rt.Call) rt.Value {
			x, p := c.Rat(0), baseArg(c, 1)
			if x.Sign() == 0 {
				return rt.Infinity
			}
			return patiently(c, x.Num(), func() rt.Value {
				_, above := factor.Remove(x.Num(), p)
				_, below := factor.Remove(x.Denom(), p)
				return rt.Int(above - below)
			})
		}),
}

func isOdd(c rt.Call) bool {
	if n, ok := rt.AsInt(c.Args[0]); ok {
		return n&1 == 1
	}
	return c.BigInt(0).Bit(0) == 1
}

func logInt(c rt.Call) rt.Value {
	n, base := c.BigInt(0), baseArg(c, 1)
	return rt.Int(patiently(c, n, func() int { return numtheory.Log(n, base) }))
}

func rootInt(c rt.Call) rt.Value {
	n, k := c.BigInt(0), c.IntOr(1, 2)
	if n.Sign() < 0 && k%2 == 0 {
		return c.Errorf("a negative number has no root of even degree")
	}
	root := patiently(c, n, func() *big.Int { return factor.Root(abs(n), k) })
	return c.Mul(rt.Int(n.Sign()), rt.BigInt(root))
}

func smallestRoot(c rt.Call) rt.Value {
	n := c.BigInt(0)
	if n.BitLen() <= 1 {
		return c.Args[0]
	}
	base, exponent := factor.PerfectPower(c.Context(), abs(n))
	if n.Sign() > 0 {
		return rt.BigInt(base)
	}
	// A negative number is a power only with an odd exponent.
	return c.Neg(c.Pow(rt.BigInt(base), rt.Int(exponent&-exponent)))
}

// exactSquareRoot returns nil if n is not a square.
func exactSquareRoot(c rt.Call, n *big.Int) *big.Int {
	if n.Sign() < 0 {
		return nil
	}
	return patiently(c, n, func() *big.Int {
		if root := new(big.Int).Sqrt(n); new(big.Int).Mul(root, root).Cmp(n) == 0 {
			return root
		}
		return nil
	})
}

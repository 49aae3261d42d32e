package numbers

import (
	"math/big"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	rt "github.com/grsh/grsh/runtime"
)

var residueDefs = []rt.Def{
	rt.Func("PowerModInt(n: int, e: int, m: int)", "n^e modulo m, without forming n^e. The exponent may be negative if n is a unit.", "PowerModInt(2, 10^20, 1001) => 562", powerMod),
	rt.Func("PowerMod(n: int, e: int, m: int)", "The same as PowerModInt.", "PowerMod(2, -1, 7) => 4", powerMod),
	rt.Func("PowerMod(R: integers, n: int, e: int, m: int)", "The same without the ring.", "PowerMod(Integers, 3, 100, 101) => 1", WithoutRing("PowerMod")),
	rt.Func("QuotientMod(a: int, b: int, m: posint)", "The least x >= 0 with b*x = a modulo m, or fail.", "QuotientMod(3, 4, 7) => 6", quotientMod),
	rt.Func("ChineseRem(moduli: denselist, residues: denselist)", "The least integer >= 0 with the given residues. The moduli need not be coprime.",
		"ChineseRem([3,5,7], [2,3,2]) => 23", chineseRem),
	rt.Func("OrderMod(n: int, m: posint)", "The multiplicative order of n modulo m, or 0 if n is not a unit.", "OrderMod(2, 101) => 100",
		orderMod),
	rt.Func("PrimitiveRootMod(m: posint)", "The least generator of the units modulo m, or fail if there is none.", "PrimitiveRootMod(41) => 6",
		func(c rt.Call) rt.Value { return orFail(numtheory.PrimitiveRoot(c.Context(), baseArg(c, 0))) }),
	rt.Func("IsPrimitiveRootMod(n: int, m: posint)", "Whether n generates the units modulo m.", "IsPrimitiveRootMod(2, 11) => true",
		func(c rt.Call) rt.Value { return rt.Bool(c.Equal(orderMod(c), c.CallNamed("Phi", c.Args[1]))) }),
	rt.Func("PrimeResidues(m: posint)", "The set of the integers from 0 to m-1 that are coprime to m.", "PrimeResidues(10) => [ 1, 3, 7, 9 ]",
		func(c rt.Call) rt.Value {
			m, units := c.Int(0), rt.NewList()
			rt.CheckListLength(m)
			for n := range m {
				if c.Poll(); factor.GCD64(uint64(n), uint64(m)) == 1 {
					units.Append(rt.Int(n))
				}
			}
			return units
		}),
	rt.Func("Jacobi(n: int, m: posint)", "The Jacobi symbol, and Kronecker's for even m.", "Jacobi(2, 15) => 1",
		func(c rt.Call) rt.Value { return rt.Int(numtheory.Kronecker(c.BigInt(0), c.BigInt(1))) }),
	rt.Func("Legendre(n: int, m: posint)", "1 if n is a square modulo m, as 0 is, and -1 if not.", "Legendre(2, 15) => -1",
		func(c rt.Call) rt.Value {
			if numtheory.IsSquareMod(c.BigInt(0), factor.Int(c.Context(), c.BigInt(1), factor.Unlimited)) {
				return rt.Int(1)
			}
			return rt.Int(-1)
		}),
}

func powerMod(c rt.Call) rt.Value {
	n, e, m := c.BigInt(0), c.BigInt(1), abs(nonzeroArg(c, 2))
	if e.Sign() < 0 {
		if n = new(big.Int).ModInverse(n, m); n == nil {
			return c.Errorf("the base has no inverse modulo %v", m)
		}
	}
	return rt.BigInt(numtheory.PowerMod(c.Context(), n, abs(e), m))
}

// quotientMod finds b*x, which is 0 modulo b and a modulo m.
func quotientMod(c rt.Call) rt.Value {
	m := c.BigInt(2)
	b := new(big.Int).Mod(c.BigInt(1), m)
	if b.Sign() == 0 {
		b = m
	}
	multiple, ok := numtheory.ChineseRemainder([]*big.Int{b, m}, []*big.Int{new(big.Int), c.BigInt(0)})
	if !ok {
		return rt.Fail
	}
	return rt.BigInt(multiple.Quo(multiple, b))
}

func chineseRem(c rt.Call) rt.Value {
	moduli, residues := integersArg(c, 0), integersArg(c, 1)
	if len(moduli) != len(residues) {
		return c.Errorf("there are %d moduli but %d residues", len(moduli), len(residues))
	}
	for _, m := range moduli {
		if m.Sign() <= 0 {
			return c.Errorf("the moduli must be positive, not %v", m)
		}
	}
	x, ok := numtheory.ChineseRemainder(moduli, residues)
	if !ok {
		return c.Errorf("the residues disagree modulo a common divisor of two moduli")
	}
	return rt.BigInt(x)
}

func orderMod(c rt.Call) rt.Value {
	if gcd(c, c.Args[0], c.Args[1]) != rt.Int(1) {
		return rt.Int(0)
	}
	return rt.BigInt(numtheory.OrderMod(c.Context(), c.BigInt(0), c.BigInt(1)))
}

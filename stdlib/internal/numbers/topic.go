// Package numbers holds the builtins on integers, rationals and floats.
package numbers

import (
	"math/big"
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topic is the chapter on numbers.
var Topic = rt.Topic{
	Title: "Numbers",
	Defs:  slices.Concat(ringDefs, integerDefs, divisionDefs, primeDefs, residueDefs, rationalDefs, floatDefs),
}

// slowBits is the size beyond which one call of math/big may outlast the user's patience.
const slowBits = 1 << 16

// patiently returns work(), a computation on n that an interrupt abandons if n is large.
func patiently[T any](c rt.Call, n *big.Int, work func() T) T {
	return rt.Interruptibly(c.Interp, n.BitLen() > slowBits, work)
}

func nonzeroArg(c rt.Call, i int) *big.Int {
	if rt.Sign(c.Args[i]) == 0 {
		c.Refuse(i, "an integer other than 0")
	}
	return c.BigInt(i)
}

// baseArg returns argument i, which must be at least 2.
func baseArg(c rt.Call, i int) *big.Int {
	if c.Less(c.Args[i], rt.Int(2)) {
		c.Refuse(i, "at least 2")
	}
	return c.BigInt(i)
}

func abs(n *big.Int) *big.Int { return new(big.Int).Abs(n) }

func integersArg(c rt.Call, i int) []*big.Int {
	var integers []*big.Int
	for _, v := range c.List(i).Items() {
		n, ok := rt.AsBigInt(v)
		if !ok {
			c.Errorf("argument %d must be a list of integers", i+1)
		}
		integers = append(integers, n)
	}
	return integers
}

func orFail(n *big.Int, ok bool) rt.Value {
	if !ok {
		return rt.Fail
	}
	return rt.BigInt(n)
}

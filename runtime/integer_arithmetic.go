package runtime

import (
	"math/big"
	"slices"
)

// Beyond these sizes one call of math/big may outlast the user's patience with Ctrl-C.
const (
	slowProductBits = 1 << 20
	slowGcdBits     = 1 << 17
)

// An integerScratch saves allocations, which are most of the cost of integers of a few words.
type integerScratch struct{ left, right, quotient, result big.Int }

const maxScratchWords = 64

// integerIn returns an integer, using the given space for a small one.
func integerIn(space *big.Int, v Value) *big.Int {
	if isSmallInt(v) {
		return space.SetInt64(int64(small(v)))
	}
	return (*big.Int)(v.(*largeInt))
}

// integerBinary adds, subtracts or multiplies two integers, or reduces modulo a non-zero one.
func (in *Interp) integerBinary(op Op, a, b Value) Value {
	s := &in.integers
	x, y := integerIn(&s.left, a), integerIn(&s.right, b)
	if len(x.Bits())+len(y.Bits()) <= maxScratchWords {
		return copyOfInteger(setInteger(&s.result, &s.quotient, op, x, y))
	}
	// Work that an interrupt abandons goes on, so it must not use the scratch.
	x, _ = AsBigInt(a)
	y, _ = AsBigInt(b)
	size := x.BitLen() + y.BitLen()
	if op == OpMul {
		CheckIntegerBits(float64(size))
	}
	slow := size > slowProductBits && (op == OpMul || op == OpMod)
	return BigInt(Interruptibly(in, slow, func() *big.Int { return setInteger(new(big.Int), new(big.Int), op, x, y) }))
}

func setInteger(result, spare *big.Int, op Op, x, y *big.Int) *big.Int {
	switch op {
	case OpAdd:
		return result.Add(x, y)
	case OpSub:
		return result.Sub(x, y)
	case OpMul:
		return result.Mul(x, y)
	}
	spare.DivMod(x, y, result)
	return result
}

// copyOfInteger puts a short integer into one allocation with its words.
func copyOfInteger(n *big.Int) Value {
	if v := BigInt(n); isSmallInt(v) {
		return v
	}
	var copied *big.Int
	switch words := n.Bits(); {
	case len(words) <= 4:
		both := new(integerWith[[4]big.Word])
		copied = both.SetBits(append(both.store[:0], words...))
	case len(words) <= 12:
		both := new(integerWith[[12]big.Word])
		copied = both.SetBits(append(both.store[:0], words...))
	case len(words) <= 28:
		both := new(integerWith[[28]big.Word])
		copied = both.SetBits(append(both.store[:0], words...))
	default:
		copied = new(big.Int).SetBits(slices.Clone(words))
	}
	if n.Sign() < 0 {
		copied.Neg(copied)
	}
	return (*largeInt)(copied)
}

type integerWith[Store [4]big.Word | [12]big.Word | [28]big.Word] struct {
	big.Int
	store Store
}

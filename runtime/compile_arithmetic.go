package runtime

import "github.com/grsh/grsh/lang"

// Each operator has a closure of its own with the case of small integers inline,
// and some have another for a small constant on the right.
// The functions that make these closures must not be inlined: Go would then
// inline nothing within the closures.

// A power such as 2^64 is computed once, if that is quick.
const maxFoldedExponent = 1024

func (c *compiler) arithmetic(op Op, e *lang.Binary) expr {
	node := c.pair(e.Left, e.Right, e.Pos)
	n, isConstant := smallConstant(e.Right)
	base, constantBase := smallConstant(e.Left)
	switch {
	case op == OpPow && constantBase && isConstant && 0 <= n && n <= maxFoldedExponent:
		return constant(c.in.Pow(Int(base), Int(n)))
	case op == OpAdd && isConstant:
		return node.shifted(op, n)
	case op == OpSub && isConstant:
		return node.shifted(op, -n)
	case op == OpMod && isConstant && n > 0 && n&(n-1) == 0:
		return node.lowBits(n - 1)
	case op == OpAdd:
		return node.sum()
	case op == OpSub:
		return node.difference()
	case op == OpMul:
		return node.product()
	case op == OpMod:
		return node.remainder()
	}
	return node.other(op)
}

//go:noinline
func (node *pair) other(op Op) expr {
	return func(fr *frame) Value {
		a, b := node.left.get(fr), node.right.get(fr)
		return fr.at(node.pos).elementBinary(op, a, b)
	}
}

func smallConstant(e lang.Expr) (int, bool) {
	if n, ok := e.(*lang.Int); ok && n.Large == nil {
		return AsInt(Int(n.Small))
	}
	return 0, false
}

// shifted is a sum or difference with a constant, which amounts to adding n.
//
//go:noinline
func (node *pair) shifted(op Op, n int) expr {
	return func(fr *frame) Value {
		a := node.left.get(fr)
		if isSmallInt(a) && isSmall(small(a)+n) {
			return makeSmall(small(a) + n)
		}
		return fr.at(node.pos).binary(op, a, node.right.read(fr))
	}
}

// lowBits is a remainder modulo mask+1, a constant power of two.
//
//go:noinline
func (node *pair) lowBits(mask int) expr {
	return func(fr *frame) Value {
		a := node.left.get(fr)
		if isSmallInt(a) {
			return makeSmall(small(a) & mask)
		}
		return fr.at(node.pos).binary(OpMod, a, node.right.read(fr))
	}
}

//go:noinline
func (node *pair) sum() expr {
	return func(fr *frame) Value {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) {
			if isSmallInt(b) && isSmall(small(a)+small(b)) {
				return makeSmall(small(a) + small(b))
			}
		} else if element, ok := a.(Operand); ok {
			if sum := element.Binary(fr.at(node.pos), OpAdd, a, b); sum != nil {
				return sum
			}
		}
		return fr.at(node.pos).binary(OpAdd, a, b)
	}
}

//go:noinline
func (node *pair) difference() expr {
	return func(fr *frame) Value {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) && isSmallInt(b) && isSmall(small(a)-small(b)) {
			return makeSmall(small(a) - small(b))
		}
		return fr.at(node.pos).binary(OpSub, a, b)
	}
}

//go:noinline
func (node *pair) product() expr {
	return func(fr *frame) Value {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) {
			if isSmallInt(b) {
				x, y := small(a), small(b)
				if isHalfSmall(x) && isHalfSmall(y) {
					return makeSmall(x * y)
				}
				return smallProduct(x, y)
			}
		} else if element, ok := a.(Operand); ok {
			if product := element.Binary(fr.at(node.pos), OpMul, a, b); product != nil {
				return product
			}
		}
		return fr.at(node.pos).binary(OpMul, a, b)
	}
}

//go:noinline
func (node *pair) remainder() expr {
	return func(fr *frame) Value {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) && isSmallInt(b) && small(b) > 0 {
			return makeSmall(smallMod(small(a), small(b)))
		}
		return fr.at(node.pos).binary(OpMod, a, b)
	}
}

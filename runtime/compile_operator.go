package runtime

import "github.com/grsh/grsh/lang"

// Each operator has a closure of its own with the case of small integers inline,
// and another for a small constant on the right. That is most of the evaluator's speed.
// The functions that make these closures must not be inlined: Go would then
// inline nothing within the closures.

func (c *compiler) unary(e *lang.Unary) expr {
	if e.Op == "not" {
		return boolValue(c.cond(e))
	}
	value := c.operand(e.Operand)
	return func(fr *frame) Value {
		v := value.get(fr)
		if n, ok := v.(smallInt); ok {
			return Int(-n.int())
		}
		return fr.at(e.Pos).Neg(v)
	}
}

//go:noinline
func boolValue(test cond) expr {
	return func(fr *frame) Value { return Bool(test(fr)) }
}

var arithmeticOps = map[string]Op{"+": OpAdd, "-": OpSub, "*": OpMul, "/": OpQuo, "^": OpPow, "mod": OpMod}

func (c *compiler) binary(e *lang.Binary) expr {
	op, arithmetic := arithmeticOps[e.Op]
	switch {
	case e.Op == "and":
		return c.conjunction(e)
	case !arithmetic:
		return boolValue(c.cond(e))
	}
	left := c.operand(e.Left)
	if n, ok := smallConstant(e.Right); ok {
		if compiled := arithmeticWithConstant(op, left, n, e.Pos); compiled != nil {
			return compiled
		}
	}
	return arithmeticOf(op, left, c.operand(e.Right), e.Pos)
}

func smallConstant(e lang.Expr) (int, bool) {
	if n, ok := e.(*lang.Int); ok && n.Large == nil {
		return AsInt(Int(n.Small))
	}
	return 0, false
}

func arithmeticWithConstant(op Op, left *operand, n int, pos lang.Pos) expr {
	constant := Int(n)
	switch {
	case op == OpAdd || op == OpSub:
		if op == OpSub {
			n = -n
		}
		return func(fr *frame) Value {
			a := left.get(fr)
			if x, ok := a.(smallInt); ok && isSmall(x.int()+n) {
				return makeSmall(x.int() + n)
			}
			return fr.at(pos).binary(op, a, constant)
		}
	case op == OpMod && n > 0 && n&(n-1) == 0:
		return func(fr *frame) Value {
			a := left.get(fr)
			if x, ok := a.(smallInt); ok {
				return makeSmall(x.int() & (n - 1))
			}
			return fr.at(pos).binary(op, a, constant)
		}
	case op == OpMod && n > 0:
		return func(fr *frame) Value {
			a := left.get(fr)
			if x, ok := a.(smallInt); ok {
				return makeSmall(smallMod(x.int(), n))
			}
			return fr.at(pos).binary(op, a, constant)
		}
	}
	return nil
}

//go:noinline
func arithmeticOf(op Op, left, right *operand, pos lang.Pos) expr {
	switch op {
	case OpAdd:
		return func(fr *frame) Value {
			a, b := left.get(fr), right.get(fr)
			if x, y, ok := bothSmall(a, b); ok && isSmall(x+y) {
				return makeSmall(x + y)
			}
			if element, ok := a.(Operand); ok {
				if sum := element.Binary(fr.at(pos), OpAdd, a, b); sum != nil {
					return sum
				}
			}
			return fr.at(pos).binary(OpAdd, a, b)
		}
	case OpSub:
		return func(fr *frame) Value {
			a, b := left.get(fr), right.get(fr)
			if x, y, ok := bothSmall(a, b); ok && isSmall(x-y) {
				return makeSmall(x - y)
			}
			return fr.at(pos).binary(OpSub, a, b)
		}
	case OpMul:
		return func(fr *frame) Value {
			a, b := left.get(fr), right.get(fr)
			if x, y, ok := bothSmall(a, b); ok {
				if isHalfSmall(x) && isHalfSmall(y) {
					return makeSmall(x * y)
				}
				return smallProduct(x, y)
			}
			if element, ok := a.(Operand); ok {
				if product := element.Binary(fr.at(pos), OpMul, a, b); product != nil {
					return product
				}
			}
			return fr.at(pos).binary(OpMul, a, b)
		}
	case OpMod:
		return func(fr *frame) Value {
			a, b := left.get(fr), right.get(fr)
			if x, y, ok := bothSmall(a, b); ok && y > 0 {
				return makeSmall(smallMod(x, y))
			}
			return fr.at(pos).binary(OpMod, a, b)
		}
	}
	return func(fr *frame) Value {
		a, b := left.get(fr), right.get(fr)
		return fr.at(pos).Binary(op, a, b)
	}
}

// conjunction is "and" where a value is wanted, so that it may also join two filters.
func (c *compiler) conjunction(e *lang.Binary) expr {
	left, right := c.expr(e.Left), c.expr(e.Right)
	return func(fr *frame) Value {
		a := left(fr)
		first, ok := AsFilter(a)
		if !ok {
			return Bool(fr.truth(a, e.Left) && fr.truth(right(fr), e.Right))
		}
		b := right(fr)
		second, ok := AsFilter(b)
		if !ok {
			fr.errorf(e.Pos, "'and' cannot join a filter and %s", describe(b))
		}
		return first.And(second)
	}
}

func (fr *frame) truth(v Value, e lang.Expr) bool {
	b, ok := v.(Boolean)
	if !ok || b == Fail {
		fr.errorf(e.Position(), "a condition must be true or false, not %s", describe(v))
	}
	return b == True
}

func (c *compiler) cond(e lang.Expr) cond {
	defer c.descend()()
	switch e := e.(type) {
	case *lang.Unary:
		if e.Op == "not" {
			return negation(c.cond(e.Operand))
		}
	case *lang.Binary:
		if _, arithmetic := arithmeticOps[e.Op]; !arithmetic {
			return c.relation(e)
		}
	case *lang.Call:
		if formName(e) == "IsBound" {
			return c.isBound(e)
		}
	}
	value := c.operand(e)
	return func(fr *frame) bool { return fr.truth(value.get(fr), e) }
}

func negation(test cond) cond {
	return func(fr *frame) bool { return !test(fr) }
}

func (c *compiler) relation(e *lang.Binary) cond {
	if e.Op == "and" || e.Op == "or" {
		first, second := c.cond(e.Left), c.cond(e.Right)
		if e.Op == "and" {
			return func(fr *frame) bool { return first(fr) && second(fr) }
		}
		return func(fr *frame) bool { return first(fr) || second(fr) }
	}
	left, right := c.operand(e.Left), c.operand(e.Right)
	n, constant := smallConstant(e.Right)
	switch e.Op {
	case "in":
		return func(fr *frame) bool {
			x, collection := left.get(fr), right.get(fr)
			return fr.at(e.Pos).Contains(collection, x)
		}
	case "=", "<>":
		if constant {
			return equalityWithConstant(left, n, e.Op == "=", e.Pos)
		}
		return equality(left, right, e.Op == "=", e.Pos)
	}
	// All four orderings are expressed by "<", the one that users define.
	order := ordering{swapped: e.Op == ">" || e.Op == "<=", wanted: e.Op == "<" || e.Op == ">", pos: e.Pos}
	if constant {
		return order.withConstant(left, n)
	}
	return order.of(left, right)
}

//go:noinline
func equalityWithConstant(left *operand, n int, wanted bool, pos lang.Pos) cond {
	return func(fr *frame) bool {
		a := left.get(fr)
		if x, ok := a.(smallInt); ok {
			return (x.int() == n) == wanted
		}
		return fr.at(pos).Equal(a, Int(n)) == wanted
	}
}

//go:noinline
func equality(left, right *operand, wanted bool, pos lang.Pos) cond {
	return func(fr *frame) bool {
		a, b := left.get(fr), right.get(fr)
		if x, y, ok := bothSmall(a, b); ok {
			return (x == y) == wanted
		}
		return fr.at(pos).Equal(a, b) == wanted
	}
}

// An ordering tests whether a < b, or if swapped b < a, has the wanted answer.
type ordering struct {
	swapped, wanted bool
	pos             lang.Pos
}

func (o ordering) general(fr *frame, a, b Value) bool {
	if o.swapped {
		a, b = b, a
	}
	return fr.at(o.pos).Less(a, b) == o.wanted
}

//go:noinline
func (o ordering) withConstant(left *operand, n int) cond {
	bound, below := n, o.wanted
	if o.swapped {
		bound, below = n+1, !o.wanted
	}
	return func(fr *frame) bool {
		a := left.get(fr)
		if x, ok := a.(smallInt); ok {
			return (x.int() < bound) == below
		}
		return o.general(fr, a, Int(n))
	}
}

//go:noinline
func (o ordering) of(left, right *operand) cond {
	slack, below := 0, o.wanted
	if o.swapped {
		slack, below = 1, !o.wanted
	}
	return func(fr *frame) bool {
		a, b := left.get(fr), right.get(fr)
		if x, y, ok := bothSmall(a, b); ok {
			return (x < y+slack) == below
		}
		return o.general(fr, a, b)
	}
}

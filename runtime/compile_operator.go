package runtime

import "github.com/grsh/grsh/lang"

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
	return c.arithmetic(op, e)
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
	return c.comparison(e)
}

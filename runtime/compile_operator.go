package runtime

import "github.com/grsh/grsh/lang"

func (c *compiler) unary(e *lang.Unary) expr {
	if e.Op == "not" {
		return c.truthValue(e)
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

var arithmeticOps = map[string]Op{"+": OpAdd, "-": OpSub, "*": OpMul, "/": OpQuo, "^": OpPow, "mod": OpMod}

func (c *compiler) binary(e *lang.Binary) expr {
	op, arithmetic := arithmeticOps[e.Op]
	switch {
	case e.Op == "and":
		return c.conjunction(e)
	case !arithmetic:
		return c.truthValue(e)
	}
	return c.arithmetic(op, e)
}

// conjunction is "and" where a value is wanted, so that it may also join two filters.
func (c *compiler) conjunction(e *lang.Binary) expr {
	if isRelation(e.Left) {
		return c.truthValue(e)
	}
	left, right := c.expr(e.Left), c.expr(e.Right)
	return func(fr *frame) Value {
		a := left(fr)
		first, ok := AsFilter(a)
		if !ok {
			return Bool(fr.truth(a, e.Left.Position()) && fr.truth(right(fr), e.Right.Position()))
		}
		b := right(fr)
		second, ok := AsFilter(b)
		if !ok {
			fr.errorf(e.Pos, "'and' cannot join a filter and %s", describe(b))
		}
		return first.And(second)
	}
}

// isRelation reports whether an expression is sure to give true or false, and so no filter.
func isRelation(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Unary:
		return e.Op == "not"
	case *lang.Binary:
		_, arithmetic := arithmeticOps[e.Op]
		return !arithmetic && e.Op != "and"
	}
	return false
}

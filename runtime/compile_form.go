package runtime

import (
	"strings"

	"github.com/grsh/grsh/lang"
)

// Special forms look like calls, but do not simply evaluate their arguments.

// formName returns the name of the global that is called, or "".
func formName(e *lang.Call) string {
	if v, ok := e.Function.(*lang.Variable); ok && v.Owner == nil {
		return v.Name
	}
	return ""
}

// specialForm returns nil for an ordinary call.
func (c *compiler) specialForm(e *lang.Call, use resultUse) expr {
	var procedure stmt
	switch formName(e) {
	case "IsBound":
		if use == resultDropped {
			c.errorf(e.Pos, "IsBound is not a statement: assign it, return it or print it")
		}
		return c.truthValue(e)
	case "Unbind":
		procedure = c.store(c.soleTarget(e), computed(constant(nil)))
	case "Info":
		procedure = c.info(e)
	case "Assert":
		procedure = c.assert(e)
	default:
		return nil
	}
	if use == resultNeeded {
		c.errorf(e.Pos, "%s is a statement and has no value", formName(e))
	}
	return expr(procedure)
}

func (c *compiler) soleTarget(e *lang.Call) lang.Expr {
	if len(e.Args) == 1 {
		switch target := e.Args[0].(type) {
		case *lang.Variable, *lang.Component:
			return target
		case *lang.Index:
			if target.Level == 0 {
				return target
			}
		}
	}
	c.errorf(e.Pos, "%s takes one variable, list entry or component", formName(e))
	return nil
}

func (c *compiler) isBound(e *lang.Call) cond {
	switch target := c.soleTarget(e).(type) {
	case *lang.Index:
		return c.entryIsBound(target)
	case *lang.Component:
		object, key := c.operand(target.Object), c.key(target.Key)
		return func(fr *frame) bool {
			owner, name := object.get(fr), key(fr)
			return fr.at(target.Pos).lookUp(owner, name, target.Bang) != nil
		}
	default:
		return c.variableIsBound(target.(*lang.Variable))
	}
}

func (c *compiler) entryIsBound(target *lang.Index) cond {
	list, position := c.operand(target.List), c.operand(target.Index)
	if target.Column == nil {
		return func(fr *frame) bool {
			l, i := list.get(fr), position.get(fr)
			return plainEntry(l, i) != nil || fr.at(target.Pos).HasEntry(l, i)
		}
	}
	column := c.operand(target.Column)
	return func(fr *frame) bool {
		matrix, i, j := list.get(fr), position.get(fr), column.get(fr)
		in := fr.at(target.Pos)
		return in.HasEntry(matrix, i) && in.HasEntry(in.Entry(matrix, i), j)
	}
}

func (c *compiler) info(e *lang.Call) stmt {
	if len(e.Args) < 2 {
		c.errorf(e.Pos, "Info takes a class, a level, and what to print")
	}
	selector, level, parts := c.expr(e.Args[0]), c.smallIntOperand(e.Args[1], "the level"), c.exprs(e.Args[2:])
	return func(fr *frame) Value {
		v := selector(fr)
		class, ok := v.(*InfoClass)
		if !ok {
			fr.errorf(e.Pos, "Info: argument 1 must be an info class, not %s", describe(v))
		}
		if level(fr) > class.Level {
			return nil
		}
		values := evaluateAll(fr, parts)
		in := fr.at(e.Pos)
		in.Printf("#I  ")
		for _, v := range values {
			in.Print(v)
		}
		in.Printf("\n")
		return nil
	}
}

func evaluateAll(fr *frame, parts []expr) []Value {
	values := make([]Value, len(parts))
	for i, part := range parts {
		values[i] = part(fr)
	}
	return values
}

func (c *compiler) assert(e *lang.Call) stmt {
	if len(e.Args) != 2 && len(e.Args) != 3 {
		c.errorf(e.Pos, "Assert takes a level, a condition, and perhaps a message")
	}
	level, holds, message := c.smallIntOperand(e.Args[0], "the level"), c.truthValue(e.Args[1]), c.exprs(e.Args[2:])
	return func(fr *frame) Value {
		if level(fr) > fr.in.AssertionLevel || holds(fr) == True {
			return nil
		}
		if len(message) == 0 {
			fr.errorf(e.Pos, "Assertion failure")
		}
		fr.errorf(e.Pos, "Assertion failure: %s", strings.TrimSpace(fr.in.PrintAll(evaluateAll(fr, message))))
		return nil
	}
}

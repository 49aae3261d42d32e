package runtime

import "github.com/grsh/grsh/lang"

// An operand is an expr that saves the call for a local, a global or a constant.
// Any other expression has a place that is always nil, as an unbound variable has.
type operand struct {
	place
	eval expr
}

func (o *operand) get(fr *frame) Value { return orElse(o.read(fr), o, fr, evaluate) }

func evaluate(o *operand, fr *frame) Value { return o.eval(fr) }

// orElse is apart from get because Go inlines a call of a parameter more readily than one of a field.
func orElse(v Value, o *operand, fr *frame, evaluate func(*operand, *frame) Value) Value {
	if v == nil {
		v = evaluate(o, fr)
	}
	return v
}

func (c *compiler) operand(e lang.Expr) *operand {
	o := &operand{slotPlace(c.localSlot(e)), c.expr(e)}
	switch e := e.(type) {
	case *lang.Int, *lang.Char, *lang.Bool:
		o.place = cellPlace(new(o.eval(nil)))
	case *lang.Variable:
		if c.address(e) == nil {
			o.place = cellPlace(&c.in.cell(e.Name).value)
		}
	}
	return o
}

func computed(eval expr) *operand { return &operand{slotPlace(0), eval} }

// A pair is a node with two operands. A closure holds it by one pointer, since Go
// loads and spills all that a closure holds at each call.
type pair struct {
	left, right operand
	pos         lang.Pos
}

func (c *compiler) pair(left, right lang.Expr, pos lang.Pos) *pair {
	return &pair{*c.operand(left), *c.operand(right), pos}
}

package runtime

import (
	"fmt"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// The evaluator turns the syntax tree into Go closures, once.
type (
	// An expr never returns nil.
	expr func(*frame) Value
	// A cond is an expression that must be true or false.
	cond func(*frame) bool
	// A stmt returns nil to go on, a jump, or the value that its function returns.
	stmt func(*frame) Value
)

// A compiler compiles one function or top-level statement.
type compiler struct {
	in      *Interp
	code    *code
	data    map[*lang.Datum]expr
	nesting int
	exits   loopExits
}

func (c *compiler) errorf(pos lang.Pos, format string, args ...any) {
	abort.With(&lang.SyntaxError{Place: lang.Place{Source: c.code.source, Pos: pos}, Message: fmt.Sprintf(format, args...)})
}

// descend records how deep the closures will nest at run time; the result undoes it.
func (c *compiler) descend() (ascend func()) {
	c.nesting++
	c.code.height = max(c.code.height, c.nesting)
	return func() { c.nesting-- }
}

// localSlot returns the slot of a variable of the current function, and 0 for any other expression.
func (c *compiler) localSlot(e lang.Expr) int {
	if v, ok := e.(*lang.Variable); ok && v.Owner != nil && v.Owner == c.code.syntax {
		return v.Index + 1
	}
	return 0
}

// spareSlot adds a slot that no variable has.
func (c *compiler) spareSlot() int {
	c.code.slots++
	return c.code.slots - 1
}

func (c *compiler) exprs(es []lang.Expr) []expr {
	compiled := make([]expr, len(es))
	for i, e := range es {
		if e != nil {
			compiled[i] = c.expr(e)
		}
	}
	return compiled
}

func (c *compiler) expr(e lang.Expr) expr {
	defer c.descend()()
	switch e := e.(type) {
	case *lang.Variable:
		return c.variable(e)
	case *lang.Unary:
		return c.unary(e)
	case *lang.Binary:
		return c.binary(e)
	case *lang.Call:
		return c.call(e, resultNeeded)
	case *lang.Index:
		return c.index(e)
	case *lang.Sublist:
		return c.sublist(e)
	case *lang.Component:
		return c.component(e)
	case *lang.Function:
		return c.function(e, "")
	}
	return c.literal(e)
}

func (c *compiler) function(f *lang.Function, label string) expr {
	compiled := &code{
		slots: len(f.Names) + 1, arity: f.Params, captured: f.Captured,
		label: label, syntax: f, source: c.code.source,
	}
	if f.Variadic {
		compiled.arity = -1
	}
	compiled.body = (&compiler{in: c.in, code: compiled}).block(f.Body...)
	if c.code.captured {
		return func(fr *frame) Value { return &closure{code: compiled, outer: fr.scope} }
	}
	return func(fr *frame) Value { return &closure{code: compiled, outer: fr.closure.outer} }
}

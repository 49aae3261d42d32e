package runtime

import (
	"slices"
	"strings"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// A code is a compiled function literal or top-level statement.
type code struct {
	body     stmt
	slots    int  // slot 0 is always nil (see operand); parameters and locals follow
	arity    int  // -1 if variadic
	captured bool // its variables live in a scope
	height   int
	label    string // what it was first assigned to, for error reports
	syntax   *lang.Function
	source   *lang.Source
}

// A closure is a function written in the language.
type closure struct {
	*code
	outer *scope
	name  string
}

func (c *closure) Name() string   { return c.name }
func (*closure) TypeName() string { return "a function" }

func (c *closure) Print(p *Printer) {
	if p.style != styleString {
		p.Text(lang.Format(c.syntax))
		return
	}
	for line := range strings.Lines(lang.Format(c.syntax)) {
		p.Text(strings.Replace(strings.TrimLeft(line, " "), "\n", " ", 1))
	}
}

func (c *closure) View(p *Printer) { p.Textf("function( %s ) ... end", c.syntax.ParameterList()) }

func (c *closure) Arity() (int, bool) {
	if c.syntax.Variadic {
		return c.syntax.Params - 1, true
	}
	return c.syntax.Params, false
}

func (c *closure) Call(in *Interp, args []Value) Value {
	if len(args) != c.arity {
		return c.callVariadic(in, args)
	}
	fr := c.reenter(in)
	if fr == nil {
		fr = c.enter(in)
	}
	for i, arg := range args {
		fr.vars[i+1] = arg
	}
	return fr.leave(c.body(fr))
}

func (c *closure) callVariadic(in *Interp, args []Value) Value {
	required, variadic := c.Arity()
	if !variadic || len(args) < required {
		name, atLeast := c.label, ""
		if name == "" {
			name = "the function"
		}
		if variadic {
			atLeast = "at least "
		}
		abort.Withf("%s takes %s%s, not %d", name, atLeast, countOf(required, "argument"), len(args))
	}
	fr := c.enter(in)
	copy(fr.vars[1:], args[:required])
	fr.vars[required+1] = NewList(slices.Clone(args[required:])...)
	return fr.leave(c.body(fr))
}

// enter pushes a frame with unbound locals. The caller fills in the arguments.
func (c *closure) enter(in *Interp) *frame {
	in.Poll()
	fr := in.push(c, c.slots)
	if c.captured {
		fr.vars = make([]Value, c.slots)
		fr.scope = &scope{fr.vars, c.outer}
		return fr
	}
	fr.vars[0] = nil
	fr.unbindFrom(max(c.arity, 0) + 1)
	return fr
}

// reenter is enter where the next frame last served c, and is still set up for it.
// Otherwise it returns nil. The function must not be variadic.
func (c *closure) reenter(in *Interp) *frame {
	if uint(in.depth) < uint(len(in.frames)) {
		if fr := in.frames[in.depth]; fr.closure == c && !c.captured && !in.interrupted.Load() {
			in.depth++
			fr.unbindFrom(c.arity + 1)
			return fr
		}
	}
	return nil
}

// leave pops the frame, and turns the result of its body into that of the call.
func (fr *frame) leave(result Value) Value {
	fr.in.depth = fr.depth
	if _, void := result.(jump); void {
		return nil
	}
	return result
}

package runtime

import (
	"fmt"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// CallProcedure calls f and returns its result, or nil if it has none.
func (in *Interp) CallProcedure(f Value, args ...Value) Value {
	if c, ok := f.(*closure); ok {
		return c.Call(in, args)
	}
	fr := in.push(nil, len(args))
	copy(fr.vars, args)
	return in.callWith(f, fr)
}

// callWith calls f on the values in the top frame, and pops that.
func (in *Interp) callWith(f Value, fr *frame) (result Value) {
	switch f := f.(type) {
	case *Operation:
		result = f.Call(in, fr.vars)
	case Callable:
		result = f.Call(in, fr.vars)
	default:
		result = in.callObject(f, fr.vars)
	}
	in.depth = fr.depth
	return result
}

// callObject calls something that is no function, by a method installed on CallFuncList.
func (in *Interp) callObject(f Value, args []Value) Value {
	result, ok := in.callInstalled("CallFuncList", f, NewList(slices.Clone(args)...))
	if !ok {
		abort.Withf("%s cannot be called as a function", describe(f))
	}
	return result
}

// Call calls f, which must return a value.
func (in *Interp) Call(f Value, args ...Value) Value {
	result := in.CallProcedure(f, args...)
	if result == nil {
		abort.Withf("the function returned no value")
	}
	return result
}

// Test calls f, which must return true or false.
func (in *Interp) Test(f Value, args ...Value) bool {
	return answerOf(in.CallProcedure(f, args...))
}

func answerOf(result Value) bool {
	answer, ok := result.(Boolean)
	if !ok || answer == Fail {
		refuseAnswer(result)
	}
	return answer == True
}

func refuseAnswer(result Value) {
	if result == nil {
		abort.Withf("the function returned no value")
	}
	abort.Withf("the function must return true or false, not %s", describe(result))
}

// Relation returns [Interp.Test] for a function of two arguments that will be called often, as in sorting.
func (in *Interp) Relation(f Value) func(a, b Value) bool {
	c, ok := f.(*closure)
	if !ok || c.arity != 2 {
		return func(a, b Value) bool { return in.Test(f, a, b) }
	}
	return c.relation(in)
}

//go:noinline
func (c *closure) relation(in *Interp) func(a, b Value) bool {
	return func(a, b Value) bool {
		fr := c.reenter(in)
		if fr == nil {
			fr = c.enter(in)
		}
		fr.vars[2], fr.vars[1] = b, a
		return answerOf(fr.leave(c.body(fr)))
	}
}

// CallNamed calls a function of the library, such as "Size", and returns nil for no value.
// It lets a topic use another's builtins, and the user's methods, without importing them.
func (in *Interp) CallNamed(name string, args ...Value) Value {
	if op := in.library[name]; op != nil {
		return in.CallProcedure(op, args...)
	}
	f := in.Global(name)
	if f == nil {
		abort.With(&UnboundError{name})
	}
	return in.CallProcedure(f, args...)
}

// A goFunction is a function value made by Go code.
type goFunction struct {
	name  string
	arity int
	fn    func(*Interp, []Value) Value
}

// NewFunction returns a function of so many arguments, or of any number if arity is negative.
func NewFunction(name string, arity int, fn func(in *Interp, args []Value) Value) Callable {
	return &goFunction{name, arity, fn}
}

func (f *goFunction) Name() string       { return f.name }
func (*goFunction) TypeName() string     { return "a function" }
func (f *goFunction) Arity() (int, bool) { return max(f.arity, 0), f.arity < 0 }

func (f *goFunction) Print(p *Printer) {
	p.Text("function( ")
	if f.arity < 0 {
		p.Text("arg...")
	}
	for i := range f.arity {
		if i > 0 {
			p.Text(", ")
		}
		p.Textf("arg%d", i+1)
	}
	p.Text(" ) ... end")
}

func (f *goFunction) Call(in *Interp, args []Value) Value {
	if f.arity >= 0 && len(args) != f.arity {
		abort.Withf("%s takes %s, not %d", f.name, countOf(f.arity, "argument"), len(args))
	}
	return f.fn(in, args)
}

// NameOf returns the name of a function, or "unknown".
func NameOf(f Value) string {
	if named, ok := f.(interface{ Name() string }); ok && named.Name() != "" {
		return named.Name()
	}
	return "unknown"
}

// PlaceOf returns "file:line" for a function written in the language, and else "".
func PlaceOf(f Value) string {
	if c, ok := f.(*closure); ok {
		return fmt.Sprintf("%s:%d", c.source.Name, lang.Place{Source: c.source, Pos: c.syntax.Pos}.Line())
	}
	return ""
}

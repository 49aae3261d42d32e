package runtime

import (
	"errors"
	"fmt"
	goruntime "runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// An Error is a failure while code ran, with the calls that were in progress.
type Error struct {
	Err   error
	Calls []*Activation // innermost first
	// GoStack is set only if the cause is a bug in Go code, not a mistake in the input.
	GoStack string
}

func (e *Error) Error() string { return e.Err.Error() }
func (e *Error) Unwrap() error { return e.Err }

// An Activation is a call of a function written in the language, or a top-level statement.
type Activation struct {
	Place   lang.Place
	closure *closure
	vars    []Value
}

// InFunction reports whether the activation is a call, not a top-level statement.
func (a *Activation) InFunction() bool { return a.closure.syntax != nil }

// FunctionName returns what the function is known by, or "".
func (a *Activation) FunctionName() string {
	if a.closure.name != "" {
		return a.closure.name
	}
	return a.closure.label
}

// visit calls f on the variables that the activation can see, innermost first, until f returns false.
func (a *Activation) visit(f func(name string, variable *Value) bool) {
	if a == nil {
		return
	}
	vars, outer := a.vars, a.closure.outer
	for function := a.closure.syntax; function != nil; function = function.Outer {
		if function != a.closure.syntax {
			if !function.Captured {
				continue
			}
			vars, outer = outer.vars, outer.outer
		}
		for i, name := range function.Names {
			if !f(name, &vars[i+1]) {
				return
			}
		}
	}
}

func (a *Activation) find(wanted string) (found *Value) {
	a.visit(func(name string, variable *Value) bool {
		if name == wanted {
			found = variable
		}
		return found == nil
	})
	return found
}

// Locals returns the parameters and locals that are visible and bound.
func (a *Activation) Locals() *Record {
	locals := NewRecord()
	a.visit(func(name string, variable *Value) bool {
		if locals.Get(name) == nil {
			locals.Set(name, *variable)
		}
		return true
	})
	return locals
}

// An Inspection is the state of a break loop.
type Inspection struct {
	Calls []*Activation
	Level int // of the call whose variables are visible
}

// Current returns the call whose variables are visible, or nil outside a break loop.
func (i *Inspection) Current() *Activation {
	if i == nil {
		return nil
	}
	return i.Calls[i.Level]
}

// caller returns the innermost call of code written in the language, or nil.
func (in *Interp) caller() *Activation {
	for _, fr := range slices.Backward(in.frames[:in.depth]) {
		if fr.closure != nil {
			return fr.activation()
		}
	}
	return nil
}

func (fr *frame) activation() *Activation {
	return &Activation{lang.Place{Source: fr.closure.source, Pos: fr.pos}, fr.closure, fr.vars}
}

func (in *Interp) callsAbove(depth int) []*Activation {
	var calls []*Activation
	for _, fr := range slices.Backward(in.frames[depth:max(depth, in.depth)]) {
		if fr.closure != nil {
			calls = append(calls, fr.activation())
		}
	}
	return calls
}

// errorFrom turns what was recovered into an error. It runs while the failed stack still stands.
func (in *Interp) errorFrom(failure any, depth int) error {
	result := &Error{Calls: in.callsAbove(depth)}
	result.Err = abort.Cause(failure)
	if exit, ok := errors.AsType[*Exit](result.Err); ok {
		return exit
	}
	if inner, ok := result.Err.(*Error); ok {
		return &Error{inner.Err, append(inner.Calls, result.Calls...), inner.GoStack}
	}
	if _, bug := errors.AsType[goruntime.Error](result.Err); bug || result.Err == nil {
		text := strings.TrimPrefix(fmt.Sprint(failure), "runtime error: ")
		result.Err, result.GoStack = fmt.Errorf("this is a bug in grsh, please report it (%s)", text), string(debug.Stack())
	}
	return result
}

// Raise reports an error from which the user may go on, as the builtin Error does.
// It returns only if the host ran a break loop and the user chose to continue.
func (in *Interp) Raise(err error) {
	if in.Host.Pause == nil || in.attempts > 0 {
		abort.With(err)
	}
	in.Host.Pause(&Error{Err: err, Calls: in.callsAbove(0)})
}

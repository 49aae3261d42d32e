package runtime

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// A Host is what the program around an interpreter provides. Each field may be nil.
type Host struct {
	// Help answers a line that starts with "?".
	Help func(in *Interp, topic string)
	// Pause runs a break loop at a call of Error, and returns if the user wants to go on.
	Pause func(*Error)
	// Show writes the value of a statement typed at the prompt, in place of View and a line end.
	Show func(Value)
	// Screen gives the size of the terminal that output goes to, and whether it may be coloured.
	Screen func() (columns, rows int, colour bool)
}

// An Exit is the error by which "quit", "QUIT" and QuitGap end what is running.
type Exit struct {
	Status int
	All    bool // leave the program, not just the current file or break loop
}

func (e *Exit) Error() string { return fmt.Sprintf("exit with status %d", e.Status) }

// Do runs f under the context. Whatever goes wrong in f is returned as an [*Error],
// or as an [*Exit], and leaves the interpreter ready for more.
func (in *Interp) Do(ctx context.Context, f func()) (err error) {
	depth, nesting, options := in.depth, in.nesting, in.options
	defer func() {
		if failure := recover(); failure != nil {
			err = in.errorFrom(failure, depth)
		}
		// Dropping the used frames frees what they hold, or leaves them to the error.
		in.frames = slices.Clone(in.frames[:depth])
		in.depth, in.nesting, in.options = depth, nesting, options
		in.status.Store(nil)
	}()
	in.Within(ctx, f)
	return nil
}

// Within runs f with ctx as the [Interp.Context], such as one with a time limit.
// Unlike [Interp.Do], it lets an abort pass.
func (in *Interp) Within(ctx context.Context, f func()) {
	outer := in.ctx
	in.ctx = ctx
	in.interrupted.Store(ctx.Err() != nil)
	stopWatching := context.AfterFunc(ctx, func() { in.interrupted.Store(true) })
	defer func() {
		stopWatching()
		in.ctx = outer
		in.interrupted.Store(outer.Err() != nil)
	}()
	f()
}

// Eval runs the statements of a text and returns the value of the last, or nil if it has none.
func (in *Interp) Eval(ctx context.Context, text string) (value Value, err error) {
	err = in.Do(ctx, func() { value = in.Read("input", text) })
	return value, err
}

// Peek returns the value of one expression, which sees what the prompt sees but leaves last alone.
func (in *Interp) Peek(ctx context.Context, expression string) (value Value, err error) {
	statement, err := lang.NewReader("input", expression+";").Next()
	if err == nil {
		err = in.Do(ctx, func() { value = in.run(statement, nil) })
	}
	return value, err
}

// Read runs the statements of a text without showing their values, and returns the last value.
// It aborts at the first error.
func (in *Interp) Read(name, text string) (last Value) {
	inspected := in.Inspection
	in.Inspection = nil
	defer func() { in.Inspection = inspected }()
	for reader := lang.NewReader(name, text); ; {
		statement, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return last
		} else if err != nil {
			abort.With(err)
		}
		if quit, ok := statement.Stmt.(*lang.Quit); ok && !quit.All {
			return last
		}
		last = in.run(statement, nil)
	}
}

// Interact runs a statement as the prompt does: it shows the value, and sets last and time.
func (in *Interp) Interact(ctx context.Context, statement *lang.Statement) error {
	return in.Do(ctx, func() {
		started := time.Now()
		in.run(statement, func(value Value) {
			in.cell("time").value = Int(int(time.Since(started).Milliseconds()))
			if value != nil {
				in.remember(value)
				in.show(value, statement.Quiet)
			}
		})
	})
}

func (in *Interp) remember(value Value) {
	for _, name := range []string{"last", "last2", "last3"} {
		cell := in.cell(name)
		cell.value, value = value, cell.value
	}
}

func (in *Interp) show(value Value, quiet bool) {
	switch {
	case quiet:
	case in.Host.Show != nil:
		in.Host.Show(value)
	default:
		in.View(value)
		in.Printf("\n")
	}
}

// run compiles and runs a top-level statement. If finish is set it gets the value
// while the statement's frame still stands, so that errors in it have a place.
func (in *Interp) run(statement *lang.Statement, finish func(Value)) Value {
	top := &closure{code: &code{slots: 1, source: statement.Source}}
	fr := top.enter(in)
	fr.pos = statement.Position()
	compiled := (&compiler{in: in, code: top.code}).topLevel(statement.Stmt)
	// The frame gave errors in compiling a place. Only now is its size known.
	in.depth = fr.depth
	value := compiled(top.enter(in))
	if finish != nil {
		fr.pos = statement.Position()
		finish(value)
	}
	in.depth = fr.depth
	return value
}

// topLevel compiles a statement so that it returns the value to show, or nil.
func (c *compiler) topLevel(s lang.Stmt) stmt {
	switch s := s.(type) {
	case *lang.Evaluate:
		if call, ok := s.Value.(*lang.Call); ok {
			return stmt(c.call(call, resultOptional))
		}
		return stmt(c.expr(s.Value))
	case *lang.Assign:
		var shown Value
		value := c.assigned(s)
		store := c.store(s.Target, computed(func(fr *frame) Value {
			shown = value(fr)
			return shown
		}))
		return func(fr *frame) Value {
			store(fr)
			return shown
		}
	case *lang.Quit:
		abort.With(&Exit{All: s.All})
	case *lang.Help:
		return func(fr *frame) Value {
			if fr.in.Host.Help == nil {
				abort.Withf("this interpreter has no help")
			}
			fr.in.Host.Help(fr.in, s.Topic)
			return nil
		}
	}
	return c.block(s)
}

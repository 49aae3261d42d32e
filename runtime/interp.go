package runtime

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/grsh/grsh/internal/abort"
)

// An Interp is one session: its variables, its output and its random source.
// It belongs to one goroutine at a time.
type Interp struct {
	frames      []*frame
	depth       int
	nesting     int
	interrupted atomic.Bool // mirrors ctx, and is cheaper to poll
	ctx         context.Context
	options     *Record
	tilde       Value
	out         io.Writer

	// AssertionLevel is the highest level of Assert that is checked.
	AssertionLevel int
	// Host is the program around the interpreter.
	Host Host
	// Inspection, if set, lets statements see the variables of a call, as a break loop needs.
	Inspection *Inspection

	cleanUps []func()
	attempts int // calls of Try in progress

	topics       []Topic
	hooks        Hooks
	globals      map[string]*global
	names        map[string]*string // interned
	library      map[string]*Operation
	types        map[string]*Filter
	families     map[string]*Family
	states       []any // a *T for each *State[T]
	hasInstalled bool  // whether a user has installed any method

	integers integerScratch

	source *rand.PCG
	random *rand.Rand
	status atomic.Pointer[string]
}

// DefaultSeed is the seed of a new interpreter.
const DefaultSeed = 1

// New returns an interpreter that knows the given topics and prints to out.
func New(out io.Writer, topics ...Topic) *Interp {
	in := &Interp{
		ctx:      context.Background(),
		out:      out,
		topics:   topics,
		globals:  make(map[string]*global, 2048),
		library:  make(map[string]*Operation, 1024),
		names:    map[string]*string{},
		types:    map[string]*Filter{},
		families: map[string]*Family{},
		source:   new(rand.PCG),
	}
	in.random = rand.New(in.source)
	in.Seed(DefaultSeed)
	in.install(topics)
	return in
}

// AtClose arranges for Close to call f.
func (in *Interp) AtClose(f func()) { in.cleanUps = append(in.cleanUps, f) }

// Close removes the session's temporary folders and closes its files.
func (in *Interp) Close() {
	for _, f := range slices.Backward(in.cleanUps) {
		f()
	}
	in.cleanUps = nil
}

// Topics returns the library that the interpreter was made with.
func (in *Interp) Topics() []Topic { return in.topics }

// Context returns the context of the running statement, which Ctrl-C cancels.
func (in *Interp) Context() context.Context { return in.ctx }

// Poll aborts if the running statement has been cancelled. It costs one load.
func (in *Interp) Poll() {
	if in.interrupted.Load() {
		abort.Check(in.ctx)
	}
}

// Interruptibly returns f(). If slow is set, f runs on a goroutine of its own, which
// an interrupt abandons. It is for single long calls, as of math/big, that touch
// nothing mutable.
func Interruptibly[T any](in *Interp, slow bool, f func() T) T {
	if !slow {
		return f()
	}
	done := make(chan T, 1)
	go func() { done <- f() }()
	for {
		select {
		case result := <-done:
			return result
		case <-in.ctx.Done():
			abort.Check(in.ctx)
		}
	}
}

// Try runs f and returns the error it aborted with, leaving the interpreter as it
// was before. An interrupt or an exit is not caught. Use it in place of abort.Try wherever f
// may run code of the language.
func (in *Interp) Try(f func()) (err error) {
	in.Intercept(f, func(cause error) { err = cause })
	return err
}

// Intercept is [Interp.Try] with a handler, which runs while the failed calls still
// stand. If it aborts in turn, that error keeps their places.
func (in *Interp) Intercept(f func(), handle func(error)) {
	depth, nesting, options := in.depth, in.nesting, in.options
	in.attempts++
	defer func() { in.attempts-- }()
	if err := abort.Try(f); err != nil {
		abort.Check(in.ctx)
		if _, leaving := errors.AsType[*Exit](err); leaving {
			abort.With(err)
		}
		handle(err)
		in.depth, in.nesting, in.options = depth, nesting, options
	}
}

// Option returns the value of an option given after ":" in a call in progress, or nil.
func (in *Interp) Option(name string) Value {
	if in.options == nil {
		return nil
	}
	return in.options.Get(name)
}

// WithOptions runs f with these options in force, and no others.
func (in *Interp) WithOptions(options *Record, f func()) {
	outer := in.options
	in.options = options
	f()
	in.options = outer
}

// Rand returns the session's random source. It stays the same object when reseeded.
func (in *Interp) Rand() *rand.Rand { return in.random }

// Seed restarts the session's random source.
func (in *Interp) Seed(seed uint64) { in.source.Seed(seed, MixHash(1, seed)) }

// Output returns where Print writes at present.
func (in *Interp) Output() io.Writer { return in.out }

// Printf writes to the output.
func (in *Interp) Printf(format string, args ...any) { fmt.Fprintf(in.out, format, args...) }

// Redirect runs f with the output going to w.
func (in *Interp) Redirect(w io.Writer, f func()) {
	saved := in.out
	defer func() { in.out = saved }()
	in.out = w
	f()
}

// SetStatus says what long work is in progress; "" clears it. A terminal shows it,
// with the time, once a statement has run for half a second. Any goroutine may call it.
func (in *Interp) SetStatus(text string) { in.status.Store(&text) }

// Status returns the text last given to SetStatus. Any goroutine may call it.
func (in *Interp) Status() string {
	if text := in.status.Load(); text != nil {
		return *text
	}
	return ""
}

// An InfoClass is a channel of progress messages with a level of detail.
type InfoClass struct {
	Name  string
	Level int
}

// TypeName implements [Value].
func (*InfoClass) TypeName() string { return "an info class" }

// Print implements [Value].
func (c *InfoClass) Print(p *Printer) { p.Text(c.Name) }

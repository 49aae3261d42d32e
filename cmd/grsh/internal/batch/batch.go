// Package batch recognises the groups in files, with no script to write.
package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/grsh/grsh/cmd/grsh/internal/shell"
	"github.com/grsh/grsh/recog"
	rt "github.com/grsh/grsh/runtime"
)

// Options are the choices that hold for every group of a run.
type Options struct {
	Projective bool
	Verify     bool
	JSON       bool
	Timeout    time.Duration // for each group; 0 leaves recognition its own limit
}

// grace is the time that recognition gets, beyond the timeout, to hand over its partial tree.
const grace = 200 * time.Millisecond

var errTimeout = errors.New("the time is up")

// Run recognises each group in a fresh interpreter, so that its result depends on the
// seed alone. It goes on past failures, and returns the exit status.
func Run(s *shell.Shell, files []string, o Options) (status int) {
	for i, source := range sourcesOf(files) {
		in := s.Restart()
		if missing := source.missingGenerator(); missing != "" {
			s.Warn(fmt.Sprintf("Note: %s exists, but is not among the files given", missing))
		}
		r := result{source: source, seed: s.Seed}
		r.err = s.Supervise(func(ctx context.Context) error { return r.compute(ctx, in, o) })
		if shell.IsInterrupt(r.err) {
			return s.Conclude(r.err)
		}
		if r.status() != statusRecognised {
			status = 1
		}
		if o.JSON {
			r.writeJSON(in)
		} else {
			r.writeText(s, in, i > 0)
		}
	}
	return status
}

// A result is what became of one group.
type result struct {
	source  source
	seed    int64
	root    *recog.Node // nil after an error
	factors []string
	elapsed time.Duration
	err     error
}

func (r *result) compute(ctx context.Context, in *rt.Interp, o Options) error {
	started := time.Now()
	defer func() { r.elapsed = time.Since(started) }()
	if o.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, o.Timeout+grace, errTimeout)
		defer cancel()
	}
	return in.Do(ctx, func() {
		var group rt.Value
		in.Redirect(io.Discard, func() { group = r.source.group(in) })
		options := rt.NewRecord().Set("verify", rt.Bool(o.Verify))
		if o.Timeout > 0 {
			options.Set("timelimit", rt.Float(max(o.Timeout-time.Since(started), time.Microsecond).Seconds()))
		}
		in.WithOptions(options, func() { r.recognise(in, group, o.Projective) })
	})
}

func (r *result) recognise(in *rt.Interp, group rt.Value, projective bool) {
	builtin := "RecogniseGroup"
	if projective {
		builtin = "RecogniseProjectiveGroup"
	}
	node := in.CallNamed(builtin, group)
	root := node.(interface{ Tree() *recog.Node }).Tree()
	if root.Ready() {
		names := in.Collect(in.CallNamed("NamesOfCompositionFactors", node))
		r.factors = make([]string, len(names))
		for i, name := range names {
			r.factors[i], _ = rt.AsString(name)
		}
	}
	r.root = root
}

// The outcomes for one group.
const (
	statusRecognised = "recognised"
	statusGaveUp     = "gave up"
	statusTimeout    = "timeout"
	statusError      = "error"
)

func (r *result) status() string {
	switch {
	case errors.Is(r.err, errTimeout):
		return statusTimeout
	case r.err != nil:
		return statusError
	case r.root.Ready():
		return statusRecognised
	case r.root.TimedOut():
		return statusTimeout
	}
	return statusGaveUp
}

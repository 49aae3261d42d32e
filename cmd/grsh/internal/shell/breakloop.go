package shell

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fatih/color"

	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

// deservesBreakLoop leaves out what GAP does, typing mistakes, and what the user or
// the memory limit stopped. A break loop nests only if there are new variables to see.
func (t *terminal) deservesBreakLoop(failure *rt.Error) bool {
	if t.NoBreakLoop || len(failure.Calls) == 0 || isSyntaxError(failure) ||
		IsInterrupt(failure) || errors.Is(failure, errMemory) {
		return false
	}
	_, unbound := errors.AsType[*rt.UnboundError](failure)
	return slices.ContainsFunc(failure.Calls, (*rt.Activation).InFunction) || (t.level == 0 && !unbound)
}

// breakLoop runs a prompt that sees the variables of the failed call.
func (t *terminal) breakLoop(failure *rt.Error, resumable bool) (resume bool, exit *rt.Exit) {
	advice := "Break loop: quit; leaves it, Where(); lists the calls, Locals(); the variables."
	if resumable {
		advice = "Break loop: quit; leaves it, return; goes on, Where(); lists the calls."
	}
	fmt.Fprintln(t.screen, paint(advice, color.Faint))

	outer, paused := t.in.Inspection, t.watchdog.watch(nil)
	t.in.Inspection = &rt.Inspection{Calls: failure.Calls}
	t.level++
	t.in.Redirect(t.screen, func() { resume, exit = t.loop(resumable) })
	t.level--
	t.in.Inspection = outer
	t.watchdog.watch(paused)
	return resume, exit
}

// pause is the break loop at a call of Error, with the computation still standing.
func (t *terminal) pause(failure *rt.Error) {
	t.reportAndDropPaste(failure)
	resume, exit := t.breakLoop(failure, true)
	if exit != nil {
		abort.With(exit)
	} else if !resume {
		abort.With(&rt.Exit{})
	}
}

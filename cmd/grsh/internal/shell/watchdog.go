package shell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"sync"
	"time"

	rt "github.com/grsh/grsh/runtime"
)

var errInterrupted = errors.New("interrupted")

const (
	checkInterval  = 25 * time.Millisecond
	statusDelay    = 500 * time.Millisecond
	statusInterval = 4 // checks between two drawings of the status line

	// patience is how long work may ignore Ctrl-C before another one ends the program.
	patience = 3 * time.Second
)

// A watchdog looks after running work from other goroutines: it passes on Ctrl-C,
// guards memory, flushes output and draws the status line.
type watchdog struct {
	screen *screen
	memory *memoryGuard

	mutex   sync.Mutex
	current *job // nil while the shell waits for input
	atIdle  bool // whether Ctrl-C is harmless while nothing runs
}

// A job is one piece of supervised work.
type job struct {
	in          *rt.Interp
	cancel      context.CancelCauseFunc
	started     time.Time
	interrupted time.Time
	checks      int
}

func newWatchdog(screen *screen, memoryLimit uint64) *watchdog {
	w := &watchdog{screen: screen, memory: newMemoryGuard(memoryLimit)}
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	go func() {
		for range signals {
			w.interrupt()
		}
	}()
	return w
}

func (w *watchdog) supervise(in *rt.Interp, work func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	defer w.watch(w.watch(&job{in: in, cancel: cancel, started: time.Now()}))
	return work(ctx)
}

// watch makes j the current job, and returns the one before.
func (w *watchdog) watch(j *job) (previous *job) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	previous, w.current = w.current, j
	w.screen.hideStatus()
	if j != nil {
		time.AfterFunc(checkInterval, func() { w.check(j) })
	}
	return previous
}

func (w *watchdog) check(j *job) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.current != j {
		return
	}
	if err := w.memory.check(j.checks == 0); err != nil {
		j.cancel(err)
	}
	w.screen.Flush()
	if elapsed := time.Since(j.started); elapsed >= statusDelay && j.checks%statusInterval == 0 {
		w.screen.showStatus(fmt.Sprintf("%.1f s  %s", elapsed.Seconds(), cmp.Or(j.in.Status(), "running; Ctrl-C stops it")))
	}
	j.checks++
	time.AfterFunc(checkInterval, func() { w.check(j) })
}

func (w *watchdog) interrupt() {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.screen.noteEcho()
	switch j := w.current; {
	case j == nil && w.atIdle:
	case j != nil && j.interrupted.IsZero():
		j.interrupted = time.Now()
		j.cancel(errInterrupted)
	case j == nil || time.Since(j.interrupted) > patience:
		w.screen.startLine()
		os.Exit(statusInterrupted)
	}
}

// surviveInterrupts keeps Ctrl-C between statements from ending the program.
func (w *watchdog) surviveInterrupts() {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.atIdle = true
}

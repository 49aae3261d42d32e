// Package parallel shares pieces of work that take some tens of microseconds among the cores.
//
// Waking a thread takes about as long as such a piece. So the caller works too and never waits for
// a helper to start, and a helper stays awake for a moment, since jobs come in runs.
package parallel

import (
	"math"
	"runtime"
	"sync/atomic"
	"time"
)

const (
	linger = 200 * time.Microsecond
	// On a busy machine a helper may take the caller's core, or lose its own. Once that has cost
	// more than sharing has lately saved, callers work alone for a multiple of the loss.
	tolerance, penalty = linger / 2, 30
	// Savings up to maxCredit are remembered, enough to ride out a collection of garbage.
	maxCredit = 10 * time.Millisecond
)

type job struct {
	work           func(piece int)
	pieces         int32
	taken, pending atomic.Int32
	quickest       atomic.Int64 // the time of a piece
}

var (
	current    atomic.Pointer[job]
	helpers    atomic.Int32
	aloneUntil atomic.Int64 // on the clock of now
	epoch      = time.Now()
	credit     time.Duration // belongs to the caller whose job is current
)

func now() time.Duration { return time.Since(epoch) }

// Cores returns the number of pieces that can run at once.
func Cores() int { return runtime.GOMAXPROCS(0) }

// Run calls work on each number below pieces, in any order and perhaps at the same time, and returns
// when all are done. The pieces should be about equal, and must not panic.
// While one job runs, any other has no helpers.
func Run(pieces int, work func(piece int)) {
	j := &job{work: work, pieces: int32(pieces)}
	j.pending.Store(j.pieces)
	j.quickest.Store(math.MaxInt64)
	started := now()
	if pieces < 2 || int64(started) < aloneUntil.Load() || !current.CompareAndSwap(nil, j) {
		j.drain()
		return
	}
	defer current.Store(nil)
	for wanted := int32(min(pieces, Cores()) - 1); helpers.Load() < wanted; {
		helpers.Add(1)
		go help()
	}
	j.drain()
	for j.pending.Load() > 0 {
		runtime.Gosched()
	}
	alone := time.Duration(int64(pieces) * j.quickest.Load())
	if credit = min(credit+alone-(now()-started), maxCredit); credit < -tolerance {
		aloneUntil.Store(int64(now() + min(-penalty*credit, time.Second)))
		credit = 0
	}
}

// drain does pieces until none is left, and reports whether it found any.
func (j *job) drain() (worked bool) {
	for j.taken.Load() < j.pieces {
		if piece := j.taken.Add(1) - 1; piece < j.pieces {
			started := now()
			j.work(int(piece))
			j.quickest.Store(min(j.quickest.Load(), int64(now()-started)))
			j.pending.Add(-1)
			worked = true
		}
	}
	return worked
}

func help() {
	defer helpers.Add(-1)
	for lastWork := now(); now()-lastWork < linger; runtime.Gosched() {
		if j := current.Load(); j != nil && j.drain() {
			lastWork = now()
		}
	}
}

package shell

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/grsh/grsh/internal/heap"
)

const mebibyte = 1 << 20

var errMemory = errors.New("the data exceed the limit on memory")

// A memoryGuard stops a statement before the kernel stops the program, and lets the
// collector run rarely while memory is plentiful.
type memoryGuard struct {
	limit     uint64 // on live data
	allowance uint64 // for the running statement
	percent   int    // the collector's setting; 0 if the user has made one
}

func newMemoryGuard(limit uint64) *memoryGuard {
	if limit == 0 {
		// The rest is for garbage, and for a list that grows by being copied.
		limit = availableMemory() * 2 / 5
	}
	preferHugePages(limit)
	debug.SetMemoryLimit(min(debug.SetMemoryLimit(-1), int64(limit*3/2)))
	g := &memoryGuard{limit: limit}
	if os.Getenv("GOGC") == "" {
		g.percent = collectorPercent(0)
		debug.SetGCPercent(g.percent)
	}
	return g
}

// collectorPercent allows much garbage beside little live data, and later as much as there is live data.
func collectorPercent(live uint64) int {
	switch {
	case live < 8*mebibyte:
		return 800
	case live < 32*mebibyte:
		return 400
	case live < 128*mebibyte:
		return 200
	}
	return 100
}

// check is called regularly while a statement runs.
func (g *memoryGuard) check(first bool) error {
	live := heap.Live()
	if percent := collectorPercent(live); g.percent != 0 && percent != g.percent {
		g.percent = percent
		debug.SetGCPercent(percent)
	}
	if first {
		// Variables may still hold what broke the limit; the user must be able to work on.
		g.allowance = max(g.limit, live+g.limit/16)
	}
	if live > g.allowance {
		return fmt.Errorf("%w (%d MiB); Unbind what is large, or start grsh with --memory", errMemory, g.limit/mebibyte)
	}
	return nil
}

package fp

import (
	"github.com/grsh/grsh/internal/abort"
)

// firstCrowding is the number of rows at which HLT first takes stock.
const firstCrowding = 1 << 16

// runHLT reports whether it closed the table.
func (e *enumeration) runHLT(subgroup []Word) bool {
	e.enterSubgroup(subgroup)
	crowding := min(firstCrowding, e.limit)
	for int(e.current) <= e.rows() {
		if e.rows() > crowding {
			if !e.makeRoom(crowding) {
				return false
			}
			crowding = min(max(crowding, 2*e.rows()), e.limit)
		}
		abort.Check(e.ctx)
		e.completeRows()
	}
	return true
}

// batchSize rows are traced side by side, so that their cache misses overlap.
const batchSize = 16

// completeRows completes the next few live rows.
func (e *enumeration) completeRows() {
	var batch [batchSize]int32
	// Early on, each row's consequences save many definitions in the next.
	size := 0
	for wanted := min(batchSize, 1+int(e.current)/256); size < wanted && int(e.current) <= e.rows(); e.current++ {
		if e.merged[e.current] == 0 {
			batch[size], size = e.current, size+1
		}
	}
	for _, r := range e.relators {
		ends := e.traceAll(batch, r.forward)
		for i, coset := range batch[:size] {
			if ends[i] != coset && e.merged[coset] == 0 {
				e.scan(coset, r, true)
			}
		}
	}
	for _, coset := range batch[:size] {
		for x := range int32(e.width) {
			if e.merged[coset] == 0 && *e.at(coset, x) == 0 {
				e.define(coset, x)
			}
		}
	}
}

// traceAll follows the columns from each coset. Row 0 is empty, so a trace that
// meets a gap ends at 0 without a branch.
func (c *cosets) traceAll(at [batchSize]int32, columns []int32) [batchSize]int32 {
	width := c.width
	for _, x := range columns {
		column, alive := c.entries[x:], int32(0)
		for i, coset := range &at {
			at[i] = column[int(coset)*width]
			alive |= at[i]
		}
		if alive == 0 {
			break
		}
	}
	return at
}

// makeRoom reports whether there is room to go on.
func (e *enumeration) makeRoom(crowding int) bool {
	if e.dead > e.rows()/4 || crowding == e.limit {
		e.current = e.compact(e.current)
	}
	if e.isFull() {
		e.lookAhead()
		e.current = e.compact(e.current)
	}
	return !e.isFull()
}

// lookAhead scans the relators at the incomplete rows, defining nothing.
func (e *enumeration) lookAhead() {
	for coset := e.current; int(coset) <= e.rows(); coset++ {
		abort.Check(e.ctx)
		for _, r := range e.relators {
			if e.merged[coset] == 0 {
				e.scan(coset, r, false)
			}
		}
	}
}

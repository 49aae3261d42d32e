package fp

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Strategy is an order in which coset enumeration defines cosets.
type Strategy uint8

const (
	// Adaptive is HLT, and then Felsch if that does not close within the limit.
	Adaptive Strategy = iota
	// HLT (Haselgrove, Leech, Trotter) completes each relator at each coset in
	// turn, and looks ahead when the table is full. It is fastest on easy problems.
	HLT
	// Felsch fills the first empty entry, and draws every consequence before the
	// next. It needs the fewest rows.
	Felsch
)

// DefaultMaxCosets is the number of rows at which an enumeration stops.
const DefaultMaxCosets = 1 << 24

// maxEntries bounds the default table to 1 GiB, however many generators there are.
const maxEntries = 1 << 28

// Options steer an enumeration.
type Options struct {
	Strategy  Strategy
	MaxCosets int // 0 means DefaultMaxCosets
}

// A LimitError says that an enumeration did not close.
type LimitError struct{ MaxCosets int }

func (e *LimitError) Error() string {
	return fmt.Sprintf("the coset enumeration did not close within %d cosets, so the index may be infinite; "+
		"the option max raises the limit", e.MaxCosets)
}

// Enumerate returns the table of the subgroup with the given generators, by the
// method of Todd and Coxeter. The error is a *LimitError or the context's.
func Enumerate(ctx context.Context, p Presentation, subgroup []Word, o Options) (table *Table, err error) {
	defer abort.Catch(&err)
	var e *enumeration
	if o.Strategy != Felsch {
		if e = newEnumeration(ctx, p, o); e.runHLT(subgroup) {
			return e.table(e.rows()), nil
		}
	}
	if o.Strategy != HLT {
		if e = newEnumeration(ctx, p, o); e.runFelsch(subgroup) {
			return e.table(e.rows()), nil
		}
	}
	return nil, &LimitError{e.limit}
}

// An enumeration is one run of a strategy.
type enumeration struct {
	*cosets
	relators []path
	limit    int
	current  int32 // the rows before it are complete
}

func newEnumeration(ctx context.Context, p Presentation, o Options) *enumeration {
	e := &enumeration{cosets: newCosets(ctx, p), current: 1}
	e.limit = min(cmp.Or(o.MaxCosets, min(DefaultMaxCosets, maxEntries/max(e.width, 1))), 1<<30)
	e.relators = e.relatorPaths(p)
	return e
}

// enterSubgroup makes the subgroup's generators fix coset 1.
func (e *enumeration) enterSubgroup(generators []Word) {
	for _, w := range generators {
		e.scan(1, e.pathOf(w), true)
	}
}

// isFull reports whether so little room is left that going on would only thrash.
func (e *enumeration) isFull() bool { return e.rows() > e.limit-e.limit/16 }

// relatorPaths returns the relators that say something, shortest first.
func (c *cosets) relatorPaths(p Presentation) (paths []path) {
	for _, r := range p.Relators {
		if path := c.pathOf(r.CyclicallyReduced()); len(path.forward) > 0 {
			paths = append(paths, path)
		}
	}
	slices.SortStableFunc(paths, func(a, b path) int { return len(a.forward) - len(b.forward) })
	return paths
}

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

// runFelsch reports whether it closed the table.
func (e *enumeration) runFelsch(subgroup []Word) bool {
	rotations := e.rotations(e.relators)
	e.keepsDeductions = true
	e.enterSubgroup(subgroup)
	e.deduce(rotations)
	for ; int(e.current) <= e.rows(); e.current++ {
		if e.rows() > e.limit || e.dead > max(firstCrowding, e.rows()/2) {
			if e.current = e.compact(e.current); e.isFull() && int(e.current) <= e.rows() {
				return false
			}
		}
		for x := int32(0); int(x) < e.width && int(e.current) <= e.rows() && e.merged[e.current] == 0; x++ {
			if *e.at(e.current, x) == 0 {
				e.define(e.current, x)
				e.deduce(rotations)
			}
		}
	}
	return true
}

// rotations lists, for each column, the distinct cyclic conjugates of the
// relators and their inverses that start with it.
func (c *cosets) rotations(relators []path) [][]path {
	rotations := make([][]path, c.width)
	for _, r := range relators {
		n := len(r.forward)
		twice := path{slices.Repeat(r.forward, 2), slices.Repeat(r.backward, 2)}
		mirror := path{slices.Clone(twice.backward), slices.Clone(twice.forward)}
		slices.Reverse(mirror.forward)
		slices.Reverse(mirror.backward)
		period, ways := shiftTo(twice.forward, r.forward, 1), []path{twice, mirror}
		if shiftTo(mirror.forward, r.forward, 0) <= n {
			ways = ways[:1]
		}
		for _, way := range ways {
			for i := range period {
				x := way.forward[i]
				rotations[x] = append(rotations[x], path{way.forward[i : i+n], way.backward[i : i+n]})
			}
		}
	}
	return rotations
}

// shiftTo returns the first position from start on at which a doubled word
// reads as word, or more than its length if there is none.
func shiftTo(doubled, word []int32, start int) int {
	for start <= len(word) && !slices.Equal(doubled[start:start+len(word)], word) {
		start++
	}
	return start
}

// deduce scans every relator cycle through each new entry.
func (c *cosets) deduce(rotations [][]path) {
	for done := 0; len(c.deductions) > 0; done++ {
		if done%256 == 0 {
			abort.Check(c.ctx)
		}
		d := c.deductions[len(c.deductions)-1]
		c.deductions = c.deductions[:len(c.deductions)-1]
		for _, r := range rotations[d.column] {
			if c.merged[d.coset] != 0 {
				break
			}
			c.scan(d.coset, r, false)
		}
	}
}

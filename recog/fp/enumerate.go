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
	// Adaptive starts as HLT, and goes on as Felsch if the table grows large
	// while most of its rows prove superfluous, or if it fills up.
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
	return fmt.Sprintf("the coset enumeration did not close within %d cosets, so the index may be infinite", e.MaxCosets)
}

// Enumerate returns the table of the subgroup with the given generators, by the
// method of Todd and Coxeter. The error is a *LimitError or the context's.
func Enumerate(ctx context.Context, p Presentation, subgroup []Word, o Options) (table *Table, err error) {
	defer abort.Catch(&err)
	e := enumeration{cosets: newCosets(ctx, p), current: 1}
	e.limit = min(cmp.Or(o.MaxCosets, min(DefaultMaxCosets, maxEntries/max(e.width, 1))), 1<<30)
	e.relators = e.relatorPaths(p)
	for _, w := range subgroup {
		e.scan(1, e.pathOf(w), true)
	}
	closed := o.Strategy != Felsch && e.runHLT(o.Strategy == Adaptive)
	if !closed && (o.Strategy == HLT || !e.runFelsch()) {
		return nil, &LimitError{e.limit}
	}
	return e.table(), nil
}

type enumeration struct {
	*cosets
	relators []path
	limit    int
	current  int32 // the rows before it are complete
}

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

// poll looks at the context every so many cosets.
func (e *enumeration) poll(coset int32) {
	if coset%64 == 0 || len(e.relators) > 100 {
		abort.Check(e.ctx)
	}
}

// firstCrowding is the number of rows at which HLT first takes stock.
const firstCrowding = 1 << 16

// runHLT reports whether it closed the table. If it may yield, it stops early
// once the rows ahead far outnumber the complete ones.
func (e *enumeration) runHLT(mayYield bool) bool {
	crowding := min(firstCrowding, e.limit)
	for ; int(e.current) <= e.rows(); e.current++ {
		if e.rows() > crowding {
			if !e.makeRoom(crowding, mayYield) {
				return false
			}
			crowding = min(max(crowding, 2*e.rows()), e.limit)
			if int(e.current) > e.rows() {
				break
			}
		}
		e.poll(e.current)
		e.completeRow(e.current)
	}
	return true
}

func (e *enumeration) completeRow(coset int32) {
	for _, r := range e.relators {
		if e.merged[coset] != 0 {
			return
		}
		e.scan(coset, r, true)
	}
	for x := range int32(e.width) {
		if e.merged[coset] == 0 && *e.at(coset, x) == 0 {
			e.define(coset, x)
		}
	}
}

// runaway is the ratio of all rows to complete ones at which HLT is left for Felsch.
const runaway = 12

// makeRoom reports whether HLT should go on.
func (e *enumeration) makeRoom(crowding int, mayYield bool) bool {
	if e.dead > e.rows()/4 || crowding == e.limit {
		e.current = e.compact(e.current)
	}
	isFull := func() bool { return e.rows() > e.limit-e.limit/16 }
	if mayYield {
		return !isFull() && e.rows() < runaway*int(e.current)
	}
	if isFull() {
		e.lookAhead()
		e.current = e.compact(e.current)
	}
	return !isFull()
}

// lookAhead scans the relators at the incomplete rows, defining nothing.
func (e *enumeration) lookAhead() {
	for coset := e.current; int(coset) <= e.rows(); coset++ {
		e.poll(coset)
		for _, r := range e.relators {
			if e.merged[coset] == 0 {
				e.scan(coset, r, false)
			}
		}
	}
}

// runFelsch goes on from any state, and reports whether it closed the table.
func (e *enumeration) runFelsch() bool {
	rotations := e.rotations(e.relators)
	// Each cycle of the table so far is scanned once; from then on, only those through a new entry.
	e.keepsDeductions = true
	e.lookAhead()
	e.deduce(rotations)
	for ; int(e.current) <= e.rows(); e.current++ {
		if e.rows() > e.limit || e.dead > max(firstCrowding, e.rows()/2) {
			if e.current = e.compact(e.current); e.rows() > e.limit-e.limit/16 && int(e.current) <= e.rows() {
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

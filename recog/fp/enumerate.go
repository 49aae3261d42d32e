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

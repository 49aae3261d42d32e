package lists

import (
	"iter"
	"slices"

	"github.com/grsh/grsh/internal/combinat"
	rt "github.com/grsh/grsh/runtime"
)

var isIterator = rt.NewFilter("IsIterator", "an iterator", rt.Is[*iterator], rt.IsListOrCollection)

var iteratorDefs = []rt.Def{
	rt.Test(isIterator, "Whether x is an iterator.", "IsIterator(Iterator([1])) => true"),
	rt.Func("Iterator(collection: listorcollection)", "An iterator over the elements, which need not all fit into memory. A for loop uses it up, and ShallowCopy gives one that moves on its own.",
		"it := Iterator([4,5]);; NextIterator(it) => 4",
		func(c rt.Call) rt.Value {
			if it, ok := c.Args[0].(*iterator); ok {
				return it
			}
			if l, ok := rt.AsList(c.Args[0]); ok {
				return &iterator{&listCursor{list: l}}
			}
			return &iterator{&collectionCursor{collection: c.Args[0]}}
		}),
	rt.Synonym("IteratorList", "Iterator"),
	rt.Func("IsDoneIterator(it: iterator)", "Whether the iterator has no further element.", "IsDoneIterator(Iterator([])) => true",
		func(c rt.Call) rt.Value { return rt.Bool(rt.Arg[*iterator](c, 0).done(c.Interp)) }),
	rt.Func("NextIterator(it: iterator)", "The next element.", "NextIterator(Iterator(GF(2))) => 0*Z(2)",
		func(c rt.Call) rt.Value {
			it := rt.Arg[*iterator](c, 0)
			if it.done(c.Interp) {
				return c.Errorf("the iterator is exhausted")
			}
			return it.next(c.Interp)
		}),
	rt.Func("IteratorOfCombinations(l: listorcollection, k?: nonnegint)", "An iterator over Combinations(l, k): by length, then by the last entry, then by the one before, and so on.",
		"NextIterator(IteratorOfCombinations([1..50], 3)) => [ 1, 2, 3 ]",
		func(c rt.Call) rt.Value {
			kinds, counts := tally(c, c.Args[0])
			return &iterator{&combinationCursor{kinds, combinat.NewCombinationCursor(counts, c.IntOr(1, combinat.AnyLength))}}
		}),
	rt.Func("IteratorOfTuples(l: listorcollection, k: nonnegint)", "An iterator over Tuples(l, k), in that order.",
		"NextIterator(IteratorOfTuples([0,1], 3)) => [ 0, 0, 0 ]",
		func(c rt.Call) rt.Value { return &iterator{newProductCursor(tupleFactors(c))} }),
	rt.Func("IteratorOfCartesianProduct(lists...: listorcollection)", "An iterator over Cartesian(lists), in that order.",
		"NextIterator(IteratorOfCartesianProduct([1,2], [3,4])) => [ 1, 3 ]",
		func(c rt.Call) rt.Value { return &iterator{newProductCursor(cartesianFactors(c))} }),
}

// A cursor is a place in a sequence. Its next is called only after done has said no.
type cursor interface {
	done(in *rt.Interp) bool
	next(in *rt.Interp) rt.Value
	clone() cursor
}

type iterator struct{ cursor }

func (*iterator) TypeName() string         { return "an iterator" }
func (*iterator) Print(p *rt.Printer)      { p.Text("<iterator>") }
func (it *iterator) ShallowCopy() rt.Value { return &iterator{it.clone()} }

func (it *iterator) Iterate(in *rt.Interp) iter.Seq[rt.Value] {
	return func(yield func(rt.Value) bool) {
		for !it.done(in) && yield(it.next(in)) {
		}
	}
}

type listCursor struct {
	list  *rt.List
	index int
}

func (c *listCursor) done(*rt.Interp) bool {
	for c.index < c.list.Len() && c.list.At(c.index) == nil {
		c.index++
	}
	return c.index >= c.list.Len()
}

func (c *listCursor) next(*rt.Interp) rt.Value {
	c.index++
	return c.list.At(c.index - 1)
}

func (c *listCursor) clone() cursor { return &listCursor{c.list, c.index} }

// A collectionCursor reads a collection in windows that double in length, each
// by a loop from the start. That costs a constant factor and can be copied.
type collectionCursor struct {
	collection rt.Value
	window     []rt.Value
	read       int // up to the end of the window
	complete   bool
}

func (c *collectionCursor) done(in *rt.Interp) bool {
	if len(c.window) > 0 || c.complete {
		return len(c.window) == 0
	}
	const firstWindow, largestWindow = 64, 1 << 22
	length, skipped := min(max(c.read, firstWindow), largestWindow), 0
	var window []rt.Value
	for x := range in.Iterate(c.collection) {
		if skipped < c.read {
			skipped++
		} else if window = append(window, x); len(window) == length {
			break
		}
	}
	c.window, c.read, c.complete = window, c.read+len(window), len(window) < length
	return len(window) == 0
}

func (c *collectionCursor) next(*rt.Interp) rt.Value {
	x := c.window[0]
	c.window = c.window[1:]
	return x
}

func (c *collectionCursor) clone() cursor {
	clone := *c
	return &clone
}

type combinationCursor struct {
	kinds  []rt.Value
	places *combinat.CombinationCursor
}

func (c *combinationCursor) done(*rt.Interp) bool { return c.places.Done() }
func (c *combinationCursor) clone() cursor        { return &combinationCursor{c.kinds, c.places.Clone()} }

func (c *combinationCursor) next(*rt.Interp) rt.Value {
	defer c.places.Advance()
	return rt.NewList(pick(c.kinds, c.places.Current())...)
}

// A productCursor runs through a Cartesian product, the last entry changing fastest.
type productCursor struct {
	factors       [][]rt.Value
	sizes, digits []int
	exhausted     bool
}

func newProductCursor(factors [][]rt.Value) *productCursor {
	c := &productCursor{factors: factors, digits: make([]int, len(factors))}
	for _, factor := range factors {
		c.sizes = append(c.sizes, len(factor))
	}
	c.exhausted = slices.Contains(c.sizes, 0)
	return c
}

func (c *productCursor) done(*rt.Interp) bool { return c.exhausted }

func (c *productCursor) next(*rt.Interp) rt.Value {
	tuple := make([]rt.Value, len(c.digits))
	for i, digit := range c.digits {
		tuple[i] = c.factors[i][digit]
	}
	c.exhausted = !combinat.NextTuple(c.digits, c.sizes)
	return rt.NewList(tuple...)
}

func (c *productCursor) clone() cursor {
	return &productCursor{c.factors, c.sizes, slices.Clone(c.digits), c.exhausted}
}

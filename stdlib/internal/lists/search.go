package lists

import (
	"bytes"
	"iter"
	"sort"

	rt "github.com/grsh/grsh/runtime"
)

var searchDefs = []rt.Def{
	rt.Func("Position(l: list, x, after?: nonnegint)", "The first position of x, beyond after if that is given, or fail.", "Position([3,1,4,1], 1, 2) => 4",
		func(c rt.Call) rt.Value {
			if !c.Has(2) {
				return position(c.Find(c.List(0), c.Args[1]))
			}
			return firstOf(matches(c, c.Int(2), equalsArg(c)))
		}),
	rt.Func("Positions(l: list, x)", "All positions of x.", "Positions([3,1,4,1], 1) => [ 2, 4 ]",
		func(c rt.Call) rt.Value { return allOf(matches(c, 0, equalsArg(c))) }),
	rt.Func("PositionNthOccurrence(l: list, x, n: posint)", "The position of the n-th x, or fail.", "PositionNthOccurrence([1,2,1], 1, 2) => 3",
		func(c rt.Call) rt.Value { return orFail(allOf(matches(c, 0, equalsArg(c))).At(c.Int(2) - 1)) }),
	rt.Func("PositionNot(l: list, x, after?: nonnegint)", "The first position, beyond after, that does not hold x, or Length(l)+1.", "PositionNot([1,1,2], 1) => 3",
		func(c rt.Call) rt.Value {
			l, i := c.List(0), c.IntOr(2, 0)
			for ; l.At(i) != nil && c.Equal(l.At(i), c.Args[1]); i++ {
				c.Poll()
			}
			return position(i)
		}),
	rt.Func("PositionProperty(l: list, test: function, after?: nonnegint)", "The first position, beyond after, of an entry for which test is true, or fail.",
		"PositionProperty([3,1,4], IsEvenInt) => 3", func(c rt.Call) rt.Value { return firstOf(matches(c, c.IntOr(2, 0), passesArg(c))) }),
	rt.Func("PositionsProperty(l: list, test: function)", "All positions of entries for which test is true.",
		"PositionsProperty([3,1,4], IsOddInt) => [ 1, 2 ]", func(c rt.Call) rt.Value { return allOf(matches(c, 0, passesArg(c))) }),
	rt.Func("PositionBound(l: list)", "The first position that is not a hole, or fail.", "PositionBound([,,3]) => 3",
		func(c rt.Call) rt.Value { return firstOf(matches(c, 0, anything)) }),
	rt.Func("PositionsBound(l: list)", "All positions that are not holes.", "PositionsBound([,2,,3]) => [ 2, 4 ]",
		func(c rt.Call) rt.Value { return allOf(matches(c, 0, anything)) }),
	rt.Func("PositionSublist(l: list, part: list, after?: nonnegint)", "The first position, beyond after, where the entries of part follow each other in l, or fail.",
		`PositionSublist("banana", "an") => 2`,
		func(c rt.Call) rt.Value {
			return position(indexOfSublist(c.Interp, c.List(0), c.List(1), c.IntOr(2, 0)))
		}),
	rt.Func("PositionMaximum(l: list, f?: function)", "The first position where the entry, or f of it, is largest; fail for an empty list.",
		"PositionMaximum([3,9,9]) => 2", func(c rt.Call) rt.Value { return positionOfExtreme(c, largest) }),
	rt.Func("PositionMinimum(l: list, f?: function)", "The first position where the entry, or f of it, is smallest; fail for an empty list.",
		"PositionMinimum([3,-1,2], AbsInt) => 2", func(c rt.Call) rt.Value { return positionOfExtreme(c, smallest) }),
	rt.Func("PositionSorted(l: list, x, less?: function)", "The first position in a sorted list whose entry is not less than x, or Length(l)+1.",
		"PositionSorted([1,3,5], 4) => 3",
		func(c rt.Call) rt.Value { return position(lowerBound(c, c.List(0), c.Args[1], orderArg(c, 2))) }),
	rt.Func("PositionSortedBy(l: list, key, f: function)", "The first position, in a list sorted by f, where f of the entry is not less than key, or Length(l)+1.",
		`PositionSortedBy(["a","bbb"], 2, Length) => 2`,
		func(c rt.Call) rt.Value {
			less := func(x, key rt.Value) bool { return c.Less(c.Call(c.Args[2], x), key) }
			return position(lowerBound(c, c.List(0), c.Args[1], less))
		}),
	rt.Func("PositionSet(l: list, x, less?: function)", "The position of x in a sorted list, or fail.", "PositionSet([1,3,5], 4) => fail",
		func(c rt.Call) rt.Value {
			l := c.List(0)
			if i := lowerBound(c, l, c.Args[1], orderArg(c, 2)); l.At(i) != nil && c.Equal(l.At(i), c.Args[1]) {
				return position(i)
			}
			return rt.Fail
		}),
	rt.Func("First(l: listorcollection, test?: function)", "The first entry, or the first for which test is true; fail if there is none.",
		"First([3,1,4], IsEvenInt) => 4",
		func(c rt.Call) rt.Value {
			for x := range c.Iterate(c.Args[0]) {
				if !c.Has(1) || c.Test(c.Args[1], x) {
					return x
				}
			}
			return rt.Fail
		}),
	rt.Func("Last(l: listorcollection, test?: function)", "The last entry, or the last for which test is true; fail if there is none.",
		"Last([3,1,4], IsOddInt) => 1",
		func(c rt.Call) rt.Value {
			l := listOf(c, c.Args[0])
			for i := l.Len() - 1; i >= 0; i-- {
				c.Poll()
				if x := l.At(i); x != nil && (!c.Has(1) || c.Test(c.Args[1], x)) {
					return x
				}
			}
			return rt.Fail
		}),
	rt.Func("StartsWith(l: list, prefix: list)", "Whether a list or string begins with the entries of prefix.", `StartsWith("grsh", "gr") => true`,
		func(c rt.Call) rt.Value { return rt.Bool(occursAt(c.Interp, c.List(0), c.List(1), 0)) }),
	rt.Func("EndsWith(l: list, suffix: list)", "Whether a list or string ends with the entries of suffix.", `EndsWith("grsh", "sh") => true`,
		func(c rt.Call) rt.Value {
			return rt.Bool(occursAt(c.Interp, c.List(0), c.List(1), c.List(0).Len()-c.List(1).Len()))
		}),
}

func equalsArg(c rt.Call) func(rt.Value) bool {
	return func(x rt.Value) bool { return c.Equal(x, c.Args[1]) }
}

func passesArg(c rt.Call) func(rt.Value) bool {
	return func(x rt.Value) bool { return c.Test(c.Args[1], x) }
}

func anything(rt.Value) bool { return true }

// matches yields the indices, from a given one on, of the entries of the first argument that pass.
func matches(c rt.Call, from int, passes func(rt.Value) bool) iter.Seq[int] {
	return func(yield func(int) bool) {
		l := c.List(0)
		for i := from; i < l.Len(); i++ {
			c.Poll()
			if x := l.At(i); x != nil && passes(x) && !yield(i) {
				return
			}
		}
	}
}

func firstOf(indices iter.Seq[int]) rt.Value {
	for i := range indices {
		return position(i)
	}
	return rt.Fail
}

func allOf(indices iter.Seq[int]) *rt.List {
	positions := rt.NewList()
	for i := range indices {
		positions.Append(position(i))
	}
	return positions
}

func orFail(v rt.Value) rt.Value {
	if v == nil {
		return rt.Fail
	}
	return v
}

// indexOfSublist returns the first index, from a given one on, where part occurs in l, or -1.
func indexOfSublist(in *rt.Interp, l, part *rt.List, from int) int {
	if from <= l.Len() && l.Rep() != nil && l.IsString() && part.IsString() {
		text, _ := rt.AsBytes(l)
		pattern, _ := rt.AsBytes(part)
		if i := bytes.Index(text[from:], pattern); i >= 0 {
			return from + i
		}
		return -1
	}
	for start := from; start+part.Len() <= l.Len(); start++ {
		if occursAt(in, l, part, start) {
			return start
		}
	}
	return -1
}

func occursAt(in *rt.Interp, l, part *rt.List, start int) bool {
	if start < 0 || start+part.Len() > l.Len() {
		return false
	}
	for i := range part.Len() {
		in.Poll()
		if x, y := l.At(start+i), part.At(i); x != y && (x == nil || y == nil || !in.Equal(x, y)) {
			return false
		}
	}
	return true
}

func positionOfExtreme(c rt.Call, d direction) rt.Value {
	var best rt.Value
	index := -1
	for i, x := range c.List(0).All() {
		c.Poll()
		if c.Has(1) {
			x = c.Call(c.Args[1], x)
		}
		if d.beats(c.Interp, x, best) {
			best, index = x, i
		}
	}
	return position(index)
}

// lowerBound returns the first index of a sorted list whose entry is not less than x.
func lowerBound(c rt.Call, l *rt.List, x rt.Value, less func(a, b rt.Value) bool) int {
	return sort.Search(l.Len(), func(i int) bool {
		entry := l.At(i)
		if entry == nil {
			c.Errorf("the list has a hole at position %d", i+1)
		}
		return !less(entry, x)
	})
}

package lists

import (
	rt "github.com/grsh/grsh/runtime"
)

var foldDefs = []rt.Def{
	rt.Func("ForAll(l: listorcollection, test: function)", "Whether test is true for every entry. It stops at the first that fails.",
		"ForAll([2,4], IsEvenInt) => true", func(c rt.Call) rt.Value { return rt.Bool(firstWith(c, false) == nil) }),
	rt.Func("ForAny(l: listorcollection, test: function)", "Whether test is true for some entry. It stops at the first that passes.",
		"ForAny([1,3], IsEvenInt) => false", func(c rt.Call) rt.Value { return rt.Bool(firstWith(c, true) != nil) }),
	rt.Func("Number(l: listorcollection, test?: function)", "The number of entries, or of those for which test is true.",
		"Number([1..10], IsPrime) => 4",
		func(c rt.Call) rt.Value {
			count := 0
			for x := range c.Iterate(c.Args[0]) {
				if !c.Has(1) || c.Test(c.Args[1], x) {
					count++
				}
			}
			return rt.Int(count)
		}),
	rt.Func("Sum(l: listorcollection, f?, start?)", "The sum of the entries, or of f(x) for each entry x, added to start if that is given. An empty sum is 0. The function may be left out before start.",
		"Sum([1..4], x -> x^2) => 30", func(c rt.Call) rt.Value { return accumulate(c, rt.OpAdd) }),
	rt.Func("Product(l: listorcollection, f?, start?)", "The product, from left to right, of start and the entries, or f(x) for each entry x. An empty product is 1. The function may be left out before start.",
		"Product([(1,2),(2,3)]) => (1,3,2)", func(c rt.Call) rt.Value { return accumulate(c, rt.OpMul) }),
	rt.Func("SumX(arguments...)", "The sum of what ListX would list.", "SumX([1..3], [1..2], \\*) => 18",
		func(c rt.Call) rt.Value { return accumulateX(c, rt.OpAdd) }),
	rt.Func("ProductX(arguments...)", "The product of what ListX would list.", "ProductX([1,2], [1,2], \\+) => 72",
		func(c rt.Call) rt.Value { return accumulateX(c, rt.OpMul) }),
	rt.Func("Iterated(l: listorcollection, f: function)", "f(... f(f(l[1], l[2]), l[3]) ...), for a list that is not empty.",
		"Iterated([1,2,3], \\-) => -4", iterated),
	rt.Func("Maximum(first, more...)", "The largest of the arguments, or of the entries of one list.", "Maximum(2, 7, 3) => 7",
		func(c rt.Call) rt.Value { return extreme(c, candidates(c), largest) }),
	rt.Func("Minimum(first, more...)", "The smallest of the arguments, or of the entries of one list.", "Minimum([2, 7, 3]) => 2",
		func(c rt.Call) rt.Value { return extreme(c, candidates(c), smallest) }),
	rt.Func("MaximumList(l: listorcollection, seed?)", "The largest of the entries and the seed.", "MaximumList([], 3) => 3",
		func(c rt.Call) rt.Value { return extremeWithSeed(c, largest) }),
	rt.Func("MinimumList(l: listorcollection, seed?)", "The smallest of the entries and the seed.", "MinimumList([4,5], 3) => 3",
		func(c rt.Call) rt.Value { return extremeWithSeed(c, smallest) }),
}

// firstWith returns the first entry on which the test gives the answer, or nil.
func firstWith(c rt.Call, answer bool) rt.Value {
	l, ok := c.Args[0].(*rt.List)
	if !ok {
		return firstElementWith(c, answer)
	}
	for _, x := range l.All() {
		if c.Poll(); c.Test(c.Args[1], x) == answer {
			return x
		}
	}
	return nil
}

// firstElementWith is apart because its loop allocates, which costs more than a short search.
func firstElementWith(c rt.Call, answer bool) rt.Value {
	for x := range c.Iterate(c.Args[0]) {
		if c.Test(c.Args[1], x) == answer {
			return x
		}
	}
	return nil
}

// An accumulator is a sum or product that has no value until it has a term.
type accumulator struct {
	in    *rt.Interp
	op    rt.Op
	total rt.Value
}

func (a *accumulator) include(term rt.Value) {
	if a.total == nil {
		a.total = term
	} else {
		a.total = a.in.Binary(a.op, a.total, term)
	}
}

func (a *accumulator) result() rt.Value {
	switch {
	case a.total != nil:
		return a.total
	case a.op == rt.OpAdd:
		return rt.Int(0)
	}
	return rt.Int(1)
}

func accumulate(c rt.Call, op rt.Op) rt.Value {
	mapped := c.Has(1) && rt.Is[rt.Callable](c.Args[1])
	total := accumulator{in: c.Interp, op: op}
	switch {
	case c.Has(2) && !mapped:
		return c.Refuse(1, "a function")
	case c.Has(2), c.Has(1) && !mapped:
		total.include(c.Args[len(c.Args)-1])
	}
	for x := range c.Iterate(c.Args[0]) {
		if mapped {
			x = c.Call(c.Args[1], x)
		}
		total.include(x)
	}
	return total.result()
}

func accumulateX(c rt.Call, op rt.Op) rt.Value {
	total := accumulator{in: c.Interp, op: op}
	nestedLoops(c, total.include)
	return total.result()
}

func iterated(c rt.Call) rt.Value {
	var result rt.Value
	for x := range c.Iterate(c.Args[0]) {
		if result == nil {
			result = x
		} else {
			result = c.Call(c.Args[1], result, x)
		}
	}
	if result == nil {
		return c.Errorf("the list is empty")
	}
	return result
}

// A direction says which end of the order is sought.
type direction bool

const (
	largest  direction = true
	smallest direction = false
)

// beats reports whether x lies strictly further in the direction than best, which may be nil.
func (d direction) beats(in *rt.Interp, x, best rt.Value) bool {
	switch {
	case best == nil:
		return true
	case d == largest:
		return in.Less(best, x)
	}
	return in.Less(x, best)
}

func candidates(c rt.Call) []rt.Value {
	if c.Has(1) {
		return c.Args
	}
	if !rt.IsListOrCollection.Holds(c.Interp, c.Args[0]) {
		c.Refuse(0, "a list when it is the only one")
	}
	return contenders(c, c.Args[0])
}

// contenders returns the entries that may be extreme: of a range, only the ends.
func contenders(c rt.Call, v rt.Value) []rt.Value {
	if l, _ := v.(*rt.List); isRange(v) && l.Len() > 0 {
		return []rt.Value{l.At(0), l.At(l.Len() - 1)}
	}
	return entriesOf(c, v)
}

func extremeWithSeed(c rt.Call, d direction) rt.Value {
	return extreme(c, append(contenders(c, c.Args[0]), c.Args[1:]...), d)
}

func extreme(c rt.Call, values []rt.Value, d direction) rt.Value {
	var best rt.Value
	for _, x := range values {
		c.Poll()
		if d.beats(c.Interp, x, best) {
			best = x
		}
	}
	if best == nil {
		return c.Errorf("the list is empty")
	}
	return best
}

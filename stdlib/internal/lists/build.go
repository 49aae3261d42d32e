package lists

import (
	"bytes"
	"slices"

	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

var buildDefs = []rt.Def{
	rt.Func("List(l: listorcollection, f?: function)", "A new list of the entries, or of f(x) for each entry x. Holes stay holes.",
		"List([1..3], x -> x^2) => [ 1, 4, 9 ]", list),
	rt.Func("ListN(arguments...)", "For lists of one length and then a function f, the list of f(a[i], b[i], ...).",
		"ListN([1,2], [3,4], \\*) => [ 3, 8 ]", listN),
	rt.Func("ListX(arguments...)", "The values of the last argument, a function, in nested loops. Each earlier argument is a list to loop over, or a function of the loop variables so far that returns such a list, or true or false to go on or skip.",
		"ListX([1..3], i -> [1..i-1], {i,j} -> [i,j]) => [ [ 2, 1 ], [ 3, 1 ], [ 3, 2 ] ]", func(c rt.Call) rt.Value { return listX(c) }),
	rt.Func("Filtered(l: listorcollection, test: function)", "A new list of the entries for which test is true.",
		"Filtered([1..6], IsEvenInt) => [ 2, 4, 6 ]",
		func(c rt.Call) rt.Value {
			kept := rt.NewList()
			for x := range c.Iterate(c.Args[0]) {
				if c.Test(c.Args[1], x) {
					kept.Append(x)
				}
			}
			return like(c.Args[0], kept.Items())
		}),
	rt.Func("Concatenation(lists...: list)", "A new list of the entries of the lists, which are given one by one or as a list.",
		"Concatenation([1], [], [2,3]) => [ 1, 2, 3 ]", concatenation),
	rt.Func("Reversed(l: denselist)", "A new list of the entries from last to first.", "Reversed([1,5,2]) => [ 2, 5, 1 ]", reversed),
	rt.Func("Flat(l: list)", "A new list of all that is in l, at any depth, and is not a list.", "Flat([1,[2,[3]]]) => [ 1, 2, 3 ]",
		func(c rt.Call) rt.Value {
			flat := rt.NewList()
			flattenInto(c, flat, c.List(0))
			return flat
		}),
	rt.Func("Compacted(l: list)", "A new list of the entries without the holes.", "Compacted([1,,3]) => [ 1, 3 ]",
		func(c rt.Call) rt.Value {
			if l := c.List(0); l.IsDense() {
				return l.Copy()
			}
			return rt.NewList(c.Collect(c.Args[0])...)
		}),
	rt.Func("Collected(l: listorcollection)", "The sorted pairs [x, how often x occurs].", "Collected([3,1,3]) => [ [ 1, 1 ], [ 3, 2 ] ]",
		func(c rt.Call) rt.Value {
			kinds, counts := tally(c, c.Args[0])
			pairs := rt.NewList()
			for i, kind := range kinds {
				pairs.Append(rt.NewList(kind, rt.Int(counts[i])))
			}
			return pairs
		}),
	rt.Func("DuplicateFreeList(l: listorcollection)", "A new list of the first occurrence of each entry.", "DuplicateFreeList([3,1,3]) => [ 3, 1 ]",
		func(c rt.Call) rt.Value { return rt.NewList(firstOccurrences(c, c.Args[0])...) }),
	rt.Synonym("Unique", "DuplicateFreeList"),
	rt.Func("IsDuplicateFreeList(l)", "Whether l is a list without holes whose entries all differ.", "IsDuplicateFreeList([3,1,3]) => false",
		func(c rt.Call) rt.Value {
			l, ok := rt.AsList(c.Args[0])
			return rt.Bool(ok && (isRange(l) || l.KnownSorted() || len(firstOccurrences(c, l)) == l.Len()))
		}),
	rt.Synonym("IsDuplicateFree", "IsDuplicateFreeList"),
	rt.Func("Permuted(l: list, p: perm)", "A new list with l[i] at position i^p.", "Permuted([10,20,30], (1,2,3)) => [ 30, 10, 20 ]", permuted),
	rt.Func("ListWithIdenticalEntries(n: nonnegint, x)", "A list of n entries, each the very object x.", "ListWithIdenticalEntries(3, 0) => [ 0, 0, 0 ]",
		func(c rt.Call) rt.Value {
			rt.CheckListLength(c.Int(0))
			if char, ok := c.Args[1].(rt.Char); ok {
				return rt.Bytes(bytes.Repeat([]byte{byte(char)}, c.Int(0)))
			}
			return rt.NewList(slices.Repeat(c.Args[1:2], c.Int(0))...)
		}),
	rt.Func("EmptyPlist(capacity: nonnegint)", "A new empty list. The capacity is only a hint.", "EmptyPlist(10) => [  ]",
		func(c rt.Call) rt.Value { return rt.NewList(make([]rt.Value, 0, min(c.Int(0), 1<<20))...) }),
}

func list(c rt.Call) rt.Value {
	source := listOf(c, c.Args[0])
	if !c.Has(1) {
		return source.Copy()
	}
	rt.CheckListLength(source.Len())
	images := make([]rt.Value, source.Len())
	for i := range images {
		c.Poll()
		if x := source.At(i); x != nil {
			images[i] = c.Call(c.Args[1], x)
		}
	}
	return rt.NewList(images...)
}

// finalFunction returns the last argument, which must be a function, and those before it.
func finalFunction(c rt.Call) (f rt.Value, before []rt.Value) {
	last := len(c.Args) - 1
	if last < 0 || !rt.Is[rt.Callable](c.Args[last]) {
		c.Errorf("the last argument must be a function")
	}
	return c.Args[last], c.Args[:last]
}

func listN(c rt.Call) rt.Value {
	f, sources := finalFunction(c)
	for i := range sources {
		if !c.List(i).IsDense() || c.List(i).Len() != c.List(0).Len() {
			return c.Errorf("the lists must have one length and no holes")
		}
	}
	images := rt.NewList()
	arguments := make([]rt.Value, len(sources))
	for k := 0; len(sources) > 0 && k < c.List(0).Len(); k++ {
		c.Poll()
		for i := range sources {
			if arguments[i] = c.List(i).At(k); arguments[i] == nil {
				return c.Errorf("list %d has lost its entry %d", i+1, k+1)
			}
		}
		images.Append(c.Call(f, arguments...))
	}
	return images
}

func listX(c rt.Call) *rt.List {
	results := rt.NewList()
	nestedLoops(c, results.Append)
	return results
}

// nestedLoops visits the values that ListX lists.
func nestedLoops(c rt.Call, visit func(rt.Value)) {
	f, loops := finalFunction(c)
	var run func(loops, variables []rt.Value)
	run = func(loops, variables []rt.Value) {
		if len(loops) == 0 {
			visit(c.Call(f, variables...))
			return
		}
		source := loops[0]
		if rt.Is[rt.Callable](source) {
			source = c.Call(source, variables...)
		}
		c.Descend()
		if source == rt.True {
			run(loops[1:], variables)
		} else if source != rt.False {
			for x := range c.Iterate(source) {
				run(loops[1:], append(variables, x))
			}
		}
		c.Ascend()
	}
	run(loops, nil)
}

func concatenation(c rt.Call) rt.Value {
	parts := c.Args
	if len(parts) == 1 {
		parts = c.Collect(parts[0])
	}
	var result *rt.List
	for i, part := range parts {
		c.Poll()
		switch l, ok := rt.AsList(rt.Unwrap(part)); {
		case !ok:
			return c.Errorf("entry %d must be a list, not %s", i+1, part.TypeName())
		case i == 0 && l.Rep() == nil:
			result = rt.NewList(append(make([]rt.Value, 0, plainLength(parts)), l.Items()...)...)
		case i == 0:
			result = l.Copy()
		default:
			if isRange(result) {
				result.Edit()
			}
			result.Extend(l)
		}
	}
	if result == nil {
		return rt.NewList()
	}
	return result
}

// plainLength is the room that the plain lists among the parts need.
func plainLength(parts []rt.Value) (total int) {
	for _, part := range parts {
		if l, ok := part.(*rt.List); ok && l.Rep() == nil {
			total += l.Len()
		}
	}
	rt.CheckListLength(total)
	return total
}

func reversed(c rt.Call) rt.Value {
	l := c.List(0)
	if first, step, length, ok := l.AsRange(); ok {
		return rt.NewListOf(rt.RangeRep(first+(length-1)*step, -step, length))
	}
	if l.IsString() {
		text, _ := rt.AsBytes(l)
		text = slices.Clone(text)
		slices.Reverse(text)
		return rt.Bytes(text)
	}
	items := slices.Clone(l.Items())
	slices.Reverse(items)
	return rt.NewList(items...)
}

func flattenInto(c rt.Call, flat, l *rt.List) {
	c.Descend()
	if isRange(l) {
		rt.CheckListLength(flat.Len() + l.Len())
	}
	for x := range c.Iterate(l) {
		if inner, ok := rt.AsList(x); ok {
			flattenInto(c, flat, inner)
		} else {
			flat.Append(x)
		}
	}
	c.Ascend()
}

// tally returns the distinct entries in sorted order, and how often each occurs.
func tally(c rt.Call, v rt.Value) (kinds []rt.Value, counts []int) {
	for _, x := range sorted(c, entriesOf(c, v)) {
		c.Poll()
		if last := len(kinds) - 1; last >= 0 && c.Equal(kinds[last], x) {
			counts[last]++
		} else {
			kinds, counts = append(kinds, x), append(counts, 1)
		}
	}
	return kinds, counts
}

// firstOccurrences needs only equality, so it works on values that have no order.
func firstOccurrences(c rt.Call, v rt.Value) []rt.Value {
	var seen hashIndex
	for _, x := range entriesOf(c, v) {
		c.Poll()
		if index, hash := seen.find(c.Interp, x); index < 0 {
			seen.add(x, hash)
		}
	}
	return seen.keys
}

func permuted(c rt.Call) rt.Value {
	items, p := c.List(0).Items(), perms.Arg(c, 1)
	moved := make([]rt.Value, len(items))
	for i, x := range items {
		if p.Image(i) >= len(items) {
			return c.Errorf("the permutation moves position %d beyond the end of the list", i+1)
		}
		moved[p.Image(i)] = x
	}
	return like(c.Args[0], moved)
}

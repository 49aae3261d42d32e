package lists

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

var setDefs = []rt.Def{
	rt.Func("Set(l: listorcollection, f?: function)", "A new sorted list, without duplicates, of the entries or of f(x) for each entry x. A set is any such list.",
		"Set([3,1,3]) => [ 1, 3 ]",
		func(c rt.Call) rt.Value {
			if c.Has(1) {
				return setOf(c, list(c))
			}
			return setOf(c, c.Args[0])
		}),
	rt.Synonym("SSortedList", "Set"),
	rt.Func("SetX(arguments...)", "The set of what ListX would list.", "SetX([1..2], [1..2], \\*) => [ 1, 2, 4 ]",
		func(c rt.Call) rt.Value { return setOf(c, listX(c)) }),
	rt.Func("IsSet(l)", "Whether l is a list without holes in which each entry is less than the next.", "IsSet([1,1,2]) => false",
		func(c rt.Call) rt.Value {
			l, ok := rt.AsList(c.Args[0])
			return rt.Bool(ok && isSet(c, l))
		}),
	rt.Synonym("IsSSortedList", "IsSet"),
	rt.Func("AddSet(set: list, x)", "Puts x into the set, unless it is there.", "s := [1,5];; AddSet(s, 3); s => [ 1, 3, 5 ]", addSet),
	rt.Func("RemoveSet(set: list, x)", "Takes x out of the set, if it is there.", "s := [1,5];; RemoveSet(s, 1); s => [ 5 ]", removeSet),
	rt.Func("UniteSet(set: list, more: listorcollection)", "Puts the entries of more into the set.", "s := [1,5];; UniteSet(s, [9,0]); s => [ 0, 1, 5, 9 ]",
		func(c rt.Call) rt.Value {
			set := setArg(c)
			replaceSet(set, merge(c, set.Items(), setOf(c, c.Args[1]).Items()))
			return nil
		}),
	rt.Func("IntersectSet(set: list, other: listorcollection)", "Keeps only the entries of the set that are in other.", "s := [1,5];; IntersectSet(s, [9,5]); s => [ 5 ]",
		func(c rt.Call) rt.Value { return siftSet(c, true) }),
	rt.Func("SubtractSet(set: list, other: listorcollection)", "Takes the entries of other out of the set.", "s := [1,5];; SubtractSet(s, [9,5]); s => [ 1 ]",
		func(c rt.Call) rt.Value { return siftSet(c, false) }),
	rt.Func("Union(collections...: listorcollection)", "The set of all that is in one of the lists or collections, which are given one by one or as a list.",
		"Union([5,1], [8,1]) => [ 1, 5, 8 ]", union),
	rt.Synonym("Union2", "Union"),
	rt.Func("Intersection(collections...: listorcollection)", "The set of what is in all the lists or collections, which are given one by one or as a list.",
		"Intersection([1,2,8], [8,2,5]) => [ 2, 8 ]", intersection),
	rt.Synonym("Intersection2", "Intersection"),
	rt.Func("Difference(l: listorcollection, other: listorcollection)", "The set of what is in l but not in other.", "Difference([9,1,5], [5]) => [ 1, 9 ]",
		func(c rt.Call) rt.Value {
			set := setOf(c, c.Args[0])
			if other, ok := c.Args[1].(*rt.List); ok && other.Len() == 0 {
				return set
			}
			return marked(rt.NewList(sift(c, set, c.Args[1], false)...))
		}),
	rt.Func("IsSubset(l: listorcollection, part: listorcollection)", "Whether all that is in part is in l.", "IsSubset([1..5], [4,2]) => true", isSubset),
	rt.Synonym("IsSubsetSet", "IsSubset"),
	rt.Func("IsEqualSet(a: listorcollection, b: listorcollection)", "Whether both have the same entries, in any order and any number of times.", "IsEqualSet([1,2,1], [2,1]) => true",
		func(c rt.Call) rt.Value { return rt.Bool(c.Equal(setOf(c, c.Args[0]), setOf(c, c.Args[1]))) }),
}

// marked notes that a list is a set, unless an entry could change and spoil that.
func marked(set *rt.List) *rt.List {
	if set.Rep() == nil && !slices.ContainsFunc(set.Items(), rt.IsMutable) {
		set.MarkSorted()
	}
	return set
}

func isSet(c rt.Call, l *rt.List) bool {
	if l.KnownSorted() {
		return true
	}
	strict := ascends(c, l, c.Less)
	if strict {
		marked(l)
	}
	return strict
}

// setOf returns a new set.
func setOf(c rt.Call, v rt.Value) *rt.List {
	if l, ok := v.(*rt.List); ok && l.KnownSorted() {
		return l.Copy()
	}
	items := slices.CompactFunc(sorted(c, entriesOf(c, v)), func(a, b rt.Value) bool {
		c.Poll()
		return c.Equal(a, b)
	})
	if len(items) == 0 {
		return rt.NewList()
	}
	return marked(like(v, items))
}

// setArg returns the first argument, a set to be changed. A long set of mutable
// entries is taken on trust, since checking it would cost more than the change.
func setArg(c rt.Call) *rt.List {
	const longSet = 16
	set := mutableArg(c, 0)
	trusted := set.Len() > longSet && rt.IsMutable(set.At(0)) && set.IsDense()
	if !trusted && !isSet(c, set) {
		c.Errorf("argument 1 must be a set: a sorted list without holes or duplicates")
	}
	return set
}

func replaceSet(set *rt.List, items []rt.Value) {
	set.Replace(items)
	marked(set)
}

// search returns the place of x in a set, and whether it is there.
func search(c rt.Call, set *rt.List, x rt.Value) (index int, found bool) {
	index = c.LowerBound(set, x)
	entry := set.At(index)
	return index, entry != nil && c.Equal(entry, x)
}

func addSet(c rt.Call) rt.Value {
	set, x := setArg(c), c.Args[1]
	if index, found := search(c, set, x); !found && index <= set.Len() {
		staysMarked := set.KnownSorted() && !rt.IsMutable(x)
		rt.CheckListLength(set.Len() + 1)
		set.Replace(slices.Insert(set.Edit(), index, x))
		if staysMarked {
			set.MarkSorted()
		}
	}
	return nil
}

func removeSet(c rt.Call) rt.Value {
	set := setArg(c)
	if index, found := search(c, set, c.Args[1]); found && index < set.Len() {
		staysMarked := set.KnownSorted()
		set.Replace(slices.Delete(set.Edit(), index, index+1))
		if staysMarked {
			set.MarkSorted()
		}
	}
	return nil
}

// merge returns the union of two sets.
func merge(c rt.Call, a, b []rt.Value) []rt.Value {
	merged := make([]rt.Value, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		c.Poll()
		switch order := c.Compare(a[0], b[0]); {
		case order == 0:
			b = b[1:]
		case order < 0:
			merged, a = append(merged, a[0]), a[1:]
		default:
			merged, b = append(merged, b[0]), b[1:]
		}
	}
	merged = append(append(merged, a...), b...)
	rt.CheckListLength(len(merged))
	return merged
}

// membership returns a test for lying in a list or collection, fit for about so many uses.
func membership(c rt.Call, collection rt.Value, uses int) func(rt.Value) bool {
	const fewUses = 8
	l, isList := collection.(*rt.List)
	if !isList || uses < fewUses || isRange(l) || l.KnownSorted() {
		return func(x rt.Value) bool { return c.Contains(collection, x) }
	}
	set := setOf(c, l)
	return func(x rt.Value) bool {
		_, found := search(c, set, x)
		return found
	}
}

// sift returns the entries of l that lie in other, or those that do not.
func sift(c rt.Call, l *rt.List, other rt.Value, inside bool) []rt.Value {
	contains := membership(c, other, l.Len())
	return slices.DeleteFunc(c.Collect(l), func(x rt.Value) bool {
		c.Poll()
		return contains(x) != inside
	})
}

func siftSet(c rt.Call, inside bool) rt.Value {
	set := setArg(c)
	fromRanges := inside && isRange(set) && isRange(c.Args[1])
	replaceSet(set, sift(c, set, c.Args[1], inside))
	if fromRanges {
		packRange(set)
	}
	return nil
}

func union(c rt.Call) rt.Value {
	parts := slices.DeleteFunc(collectionArgs(c), func(v rt.Value) bool {
		l, ok := v.(*rt.List)
		return ok && l.Len() == 0
	})
	if len(parts) == 1 {
		return setOf(c, parts[0])
	}
	all := rt.NewList()
	for _, part := range parts {
		all.Extend(listOf(c, part))
	}
	set := setOf(c, all)
	packRange(set)
	return set
}

func intersection(c rt.Call) rt.Value {
	parts := collectionArgs(c)
	if len(parts) == 0 {
		return rt.NewList()
	}
	if len(c.Args) != 2 && len(parts) > 1 && !slices.ContainsFunc(parts, rt.Is[*rt.List]) {
		// Collections such as groups may have a case of their own for two arguments.
		return foldByName(c, "Intersection", parts)
	}
	shortest := slices.MinFunc(parts, func(a, b rt.Value) int { return lengthOrMore(a) - lengthOrMore(b) })
	set := setOf(c, shortest)
	for _, part := range parts {
		if part != shortest {
			set = marked(rt.NewList(sift(c, set, part, true)...))
		}
	}
	if !slices.ContainsFunc(parts, func(v rt.Value) bool { return !isRange(v) || !v.(*rt.List).KnownSorted() }) {
		packRange(set)
	}
	return set
}

func foldByName(c rt.Call, name string, values []rt.Value) rt.Value {
	result := values[0]
	for _, v := range values[1:] {
		result = c.CallNamed(name, result, v)
	}
	return result
}

// lengthOrMore counts a collection as longer than any list that is stored.
func lengthOrMore(v rt.Value) int {
	if l, ok := rt.AsList(v); ok {
		return l.Len()
	}
	return rt.MaxListLength + 1
}

func isSubset(c rt.Call) rt.Value {
	contains := membership(c, c.Args[0], lengthOrMore(c.Args[1]))
	for x := range c.Iterate(c.Args[1]) {
		if !contains(x) {
			return rt.False
		}
	}
	return rt.True
}

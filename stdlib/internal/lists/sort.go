package lists

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

var sortDefs = []rt.Def{
	rt.Func("Sort(l: denselist, less?: function)", "Sorts l in place, by < or by a function that says whether its first argument comes first. Equal entries keep their order.",
		"l := [1,3,2];; Sort(l, {a,b} -> a > b); l => [ 3, 2, 1 ]",
		func(c rt.Call) rt.Value {
			l := mutableArg(c, 0)
			done := !c.Has(1) && (l.KnownSorted() || l.Rep() == nil && l.Len() < worthUnboxing && sortFewIntegers(l.Edit()))
			if !done {
				refill(l, sortedByArg(c, c.Collect(l), 1))
			}
			return nil
		}),
	rt.Synonym("StableSort", "Sort"),
	rt.Func("SortBy(l: denselist, key: function)", "Sorts l in place by the values of key, which is called once for each entry. Entries with equal keys keep their order.",
		`l := ["bb","a"];; SortBy(l, Length); l => [ "a", "bb" ]`,
		func(c rt.Call) rt.Value {
			l := mutableArg(c, 0)
			items := c.Collect(l)
			keys := rt.MapList(items, func(x rt.Value) rt.Value { return c.Call(c.Args[1], x) })
			refill(l, pick(items, sortingOrder(c, keys.Items(), c.Less)))
			return nil
		}),
	rt.Synonym("StableSortBy", "SortBy"),
	rt.Func("SortParallel(l: denselist, shadow: denselist, less?: function)", "Sorts l in place, and moves the entries of shadow in the same way.",
		"a := [2,1];; b := [5,6];; SortParallel(a, b); b => [ 6, 5 ]", sortParallel),
	rt.Synonym("StableSortParallel", "SortParallel"),
	rt.Func("SortedList(l: listorcollection, less?: function)", "A new sorted list of the entries.", "SortedList([3,1,3]) => [ 1, 3, 3 ]",
		func(c rt.Call) rt.Value {
			if l, ok := c.Args[0].(*rt.List); ok && l.KnownSorted() && !c.Has(1) {
				return l.Copy()
			}
			return like(c.Args[0], sortedByArg(c, entriesOf(c, c.Args[0]), 1))
		}),
	rt.Func("SortingPerm(l: denselist)", "The permutation p for which Permuted(l, p) is sorted.", "SortingPerm([30,10,20]) => (1,3,2)",
		func(c rt.Call) rt.Value {
			return perms.Value(permOf(c, sortingOrder(c, c.Collect(c.Args[0]), c.Less)).Inverse())
		}),
	rt.Func("Sortex(l: denselist, less?: function)", "Sorts l in place and returns the permutation that was applied.", "Sortex([30,10,20]) => (1,3,2)",
		func(c rt.Call) rt.Value {
			l := mutableArg(c, 0)
			items := c.Collect(l)
			order := sortingOrder(c, items, orderArg(c, 1))
			refill(l, pick(items, order))
			return perms.Value(permOf(c, order).Inverse())
		}),
	rt.Func("PermListList(from: denselist, to: denselist)", "A permutation p with Permuted(to, p) = from, or fail.", "PermListList([1,2,3], [2,3,1]) => (1,2,3)", permListList),
	rt.Func("IsSortedList(l)", "Whether l is a list without holes in which no entry is less than the one before.", "IsSortedList([1,1,2]) => true",
		func(c rt.Call) rt.Value {
			l, ok := rt.AsList(c.Args[0])
			return rt.Bool(ok && ascends(c, l, func(a, b rt.Value) bool { return !c.Less(b, a) }))
		}),
}

// orderArg returns the optional comparison at argument i, or else <.
func orderArg(c rt.Call, i int) func(a, b rt.Value) bool {
	if !c.Has(i) {
		return c.Less
	}
	return c.Relation(c.Args[i])
}

// ascends reports whether l has no holes and each entry may precede the next.
func ascends(c rt.Call, l *rt.List, precedes func(a, b rt.Value) bool) bool {
	if l.KnownSorted() {
		return true
	}
	for i := range l.Len() {
		c.Poll()
		if l.At(i) == nil || i > 0 && !precedes(l.At(i-1), l.At(i)) {
			return false
		}
	}
	return true
}

// refill gives l new entries, and leaves a string a string.
func refill(l *rt.List, items []rt.Value) {
	rep := like(l, items).Rep()
	l.Replace(items)
	if rep != nil {
		l.Pack(rep)
	}
}

func sortedByArg(c rt.Call, items []rt.Value, i int) []rt.Value {
	if !c.Has(i) {
		return sorted(c, items)
	}
	mergeSort(c.Interp, items, orderArg(c, i))
	return items
}

const worthUnboxing = 32 // entries

// sorted sorts items in place by < and returns them.
func sorted(c rt.Call, items []rt.Value) []rt.Value {
	const slowToSort = 1 << 19
	if len(items) < worthUnboxing && sortFewIntegers(items) {
		return items
	} else if len(items) >= worthUnboxing {
		if integers, ok := rt.AsInts(rt.NewList(items...)); ok {
			return rt.Interruptibly(c.Interp, len(items) > slowToSort, func() []rt.Value {
				slices.Sort(integers)
				return rt.IntList(integers).Items()
			})
		}
	}
	mergeSort(c.Interp, items, c.Less)
	return items
}

// sortFewIntegers sorts by insertion, and reports false at the first entry that is no small integer.
func sortFewIntegers(items []rt.Value) bool {
	for i, item := range items {
		n, ok := rt.AsInt(item)
		if !ok {
			return false
		}
		for ; i > 0; i-- {
			if before, _ := rt.AsInt(items[i-1]); before <= n {
				break
			}
			items[i] = items[i-1]
		}
		items[i] = item
	}
	return true
}

// sortingOrder returns the indices of the keys, by increasing key.
func sortingOrder(c rt.Call, keys []rt.Value, less func(a, b rt.Value) bool) []int {
	order := make([]int, len(keys))
	for i := range order {
		order[i] = i
	}
	mergeSort(c.Interp, order, func(i, j int) bool { return less(keys[i], keys[j]) })
	return order
}

func pick(items []rt.Value, indices []int) []rt.Value {
	picked := make([]rt.Value, len(indices))
	for k, i := range indices {
		picked[k] = items[i]
	}
	return picked
}

// mergeSort is stable and makes nearly the fewest comparisons possible, each of
// which may be a call into the script. An inconsistent order does it no harm.
func mergeSort[T any](in *rt.Interp, items []T, less func(a, b T) bool) {
	spare := make([]T, len(items)/2)
	var sortPart func(part []T)
	sortPart = func(part []T) {
		if len(part) < 2 {
			return
		}
		middle := len(part) / 2
		sortPart(part[:middle])
		sortPart(part[middle:])
		left, right := spare[:copy(spare, part[:middle])], part[middle:]
		for next := 0; len(left) > 0; next++ {
			in.Poll()
			if len(right) > 0 && less(right[0], left[0]) {
				part[next], right = right[0], right[1:]
			} else {
				part[next], left = left[0], left[1:]
			}
		}
	}
	sortPart(items)
}

func sortParallel(c rt.Call) rt.Value {
	l, shadow := mutableArg(c, 0), mutableArg(c, 1)
	if l.Len() != shadow.Len() {
		return c.Errorf("the lists have different lengths, %d and %d", l.Len(), shadow.Len())
	}
	items, followers := c.Collect(l), c.Collect(shadow)
	order := sortingOrder(c, items, orderArg(c, 2))
	refill(l, pick(items, order))
	refill(shadow, pick(followers, order))
	return nil
}

func permOf(c rt.Call, images []int) permgroup.Perm {
	p, err := permgroup.FromImages(images)
	c.Check(err)
	return p
}

func permListList(c rt.Call) rt.Value {
	from, to := c.Collect(c.Args[0]), c.Collect(c.Args[1])
	fromOrder, toOrder := sortingOrder(c, from, c.Less), sortingOrder(c, to, c.Less)
	if !slices.EqualFunc(pick(from, fromOrder), pick(to, toOrder), c.Equal) {
		return rt.Fail
	}
	return perms.Value(permOf(c, toOrder).LeftQuotient(permOf(c, fromOrder)))
}

package runtime

import (
	"iter"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// Contains reports whether x is in the list or collection c.
func (in *Interp) Contains(c, x Value) bool {
	if l, ok := c.(*List); ok {
		return in.Find(l, x) >= 0
	}
	return in.collectionContains(c, x)
}

func (in *Interp) collectionContains(c, x Value) bool {
	if container, ok := c.(Container); ok {
		return container.Contains(in, x)
	}
	if l, ok := AsList(Unwrap(c)); ok {
		return in.Find(l, x) >= 0
	}
	if result, ok := in.callInstalled("in", x, c); ok {
		return result == True
	}
	if _, ok := c.(Iterable); !ok {
		abort.Withf("the right side of 'in' must be a list or a collection, not %s", c.TypeName())
	}
	for element := range in.Iterate(c) {
		if in.Equal(element, x) {
			return true
		}
	}
	return false
}

// Find returns the first index of x in l, or -1.
func (in *Interp) Find(l *List, x Value) int {
	if finder, ok := l.rep.(FinderRep); ok {
		return finder.Find(in, Unwrap(x))
	}
	if l.sorted && l.rep == nil && (isSmallInt(x) || rankOf(x) != RankOther) {
		if i := in.LowerBound(l, x); i < len(l.items) && in.Compare(l.items[i], x) == 0 {
			return i
		}
		return -1
	}
	start := 0
	if isSmallInt(x) {
		for n, items := small(x), l.items; start < len(items) && isSmallInt(items[start]); start++ {
			if small(items[start]) == n {
				return start
			}
		}
	}
	for i := start; i < l.Len(); i++ {
		in.Poll()
		if entry := l.peek(i); entry != nil && in.Equal(entry, x) {
			return i
		}
	}
	return -1
}

// LowerBound returns the first index of a sorted list whose entry is not less than x.
// It aborts if it meets a hole.
func (in *Interp) LowerBound(l *List, x Value) int {
	if isSmallInt(x) && l.rep == nil {
		if i := integerLowerBound(l.items, small(x)); i >= 0 {
			return i
		}
	}
	ordered, _ := x.(Ordered)
	low, high := 0, l.Len()
	for low < high {
		middle := int(uint(low+high) >> 1)
		var less bool
		switch entry := l.At(middle); {
		case entry == nil:
			l.noEntry(middle + 1)
		case ordered != nil && sameType(entry, x):
			less = !identical(entry, x) && ordered.Compare(in, entry) > 0
		default:
			less = in.Less(entry, x)
		}
		if less {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// Iterate yields what a for loop over v sees, and stops at an interrupt.
func (in *Interp) Iterate(v Value) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if l, ok := v.(*List); ok {
			for _, x := range l.All() {
				in.Poll()
				if !yield(x) {
					return
				}
			}
			return
		}
		for x := range in.elements(v) {
			in.Poll()
			if !yield(x) {
				return
			}
		}
	}
}

func (in *Interp) elements(v Value) iter.Seq[Value] {
	switch v := v.(type) {
	case Iterable:
		return v.Iterate(in)
	case Lister:
		return in.Iterate(v.AsList())
	case Wrapper:
		return in.Iterate(v.Unwrap())
	}
	for _, name := range []string{"Iterator", "Enumerator", "AsList"} {
		if result, _ := in.callInstalled(name, v); result != nil && result != v {
			return in.Iterate(result)
		}
	}
	abort.Withf("cannot loop over %s", v.TypeName())
	return nil
}

// Collect returns the entries of a list without its holes, or the elements of a
// collection, in a new slice.
func (in *Interp) Collect(v Value) []Value {
	if l, ok := AsList(v); ok {
		entries := slices.Clone(l.Items())
		if hasHole(entries) {
			return slices.DeleteFunc(entries, func(x Value) bool { return x == nil })
		}
		return entries
	}
	var elements []Value
	for x := range in.Iterate(v) {
		CheckListLength(len(elements) + 1)
		elements = append(elements, x)
	}
	return elements
}

// Package lists holds the builtins on lists, sets and collections, with
// iterators, dictionaries, random choices and combinatorial listings.
//
// A builtin that takes a collection works by iterating over it. Topics whose
// collections can do better add cases of their own.
package lists

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topics are the chapters of this package.
var Topics = []rt.Topic{
	{Title: "Lists", Defs: slices.Concat(editDefs, buildDefs, foldDefs, searchDefs, sortDefs)},
	{Title: "Sets and collections", Defs: slices.Concat(setDefs, blistDefs, collectionDefs, iteratorDefs, dictionaryDefs)},
	{Title: "Random choices", Defs: randomDefs},
	{Title: "Combinatorics", Defs: slices.Concat(listingDefs, countingDefs)},
}

// entriesOf returns, in a new slice, the bound entries of a list or the elements
// of a collection. It refuses a collection that is too large before starting on it.
func entriesOf(c rt.Call, v rt.Value) []rt.Value {
	if _, isList := rt.AsList(v); !isList && !rt.Is[*iterator](v) {
		var size rt.Value
		if c.Try(func() { size = c.CallNamed("Size", v) }) == nil && c.Less(rt.Int(rt.MaxListLength), size) {
			c.Errorf("a list of %s entries exceeds the limit on list length (%d)", c.ViewString(size), rt.MaxListLength)
		}
	}
	return c.Collect(v)
}

// listOf returns a list as it is, and a collection as the list of its elements.
func listOf(c rt.Call, v rt.Value) *rt.List {
	if l, ok := rt.AsList(v); ok {
		return l
	}
	return rt.NewList(entriesOf(c, v)...)
}

// collectionArgs returns the arguments, or the entries of the only argument,
// each of which must be a list or a collection.
func collectionArgs(c rt.Call) []rt.Value {
	collections := slices.Clone(c.Args)
	if len(collections) == 1 {
		collections = entriesOf(c, collections[0])
	}
	for i, v := range collections {
		if collections[i] = rt.Unwrap(v); !rt.IsListOrCollection.Holds(c.Interp, v) {
			c.Errorf("entry %d must be a list or a collection, not %s", i+1, v.TypeName())
		}
	}
	return collections
}

// like returns the items as a list, which is a string if the source is one and they are characters.
func like(source rt.Value, items []rt.Value) *rt.List {
	result := rt.NewList(items...)
	if l, ok := source.(*rt.List); ok && l.IsString() {
		if text, ok := rt.AsBytes(result); ok {
			return rt.Bytes(text)
		}
	}
	return result
}

// mutableArg returns argument i, a list that is about to be changed.
func mutableArg(c rt.Call, i int) *rt.List {
	l := c.List(i)
	if !l.IsMutable() {
		c.Errorf("argument %d is immutable; ShallowCopy gives a list that can be changed", i+1)
	}
	return l
}

// position turns an index into a position of the language, and -1 into fail.
func position(index int) rt.Value {
	if index < 0 {
		return rt.Fail
	}
	return rt.Int(index + 1)
}

func isRange(v rt.Value) bool {
	l, ok := v.(*rt.List)
	if ok {
		_, _, _, ok = l.AsRange()
	}
	return ok
}

// packRange stores a list as a range if it is one, and reports whether it is.
func packRange(l *rt.List) bool {
	first, step, ok := progression(l)
	if ok && l.Len() > 1 {
		l.Pack(rt.RangeRep(first, step, l.Len()))
	}
	return ok
}

// progression describes a list of small integers with a constant step other than 0.
func progression(l *rt.List) (first, step int, ok bool) {
	if first, step, _, ok := l.AsRange(); ok {
		return first, step, true
	}
	step = 1
	for i := range l.Len() {
		switch n, small := rt.AsInt(l.At(i)); {
		case !small:
			return 0, 0, false
		case i == 0:
			first = n
		case i == 1 && n != first:
			step = n - first
		case n != first+i*step:
			return 0, 0, false
		}
	}
	return first, step, true
}

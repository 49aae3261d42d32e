package lists

import (
	rt "github.com/grsh/grsh/runtime"
)

var collectionDefs = []rt.Def{
	rt.Attribute("AsList(collection: listorcollection)", "An immutable list of the elements, in the order of a for loop.", "AsList(GF(3)) => [ 0*Z(3), Z(3)^0, Z(3) ]",
		func(c rt.Call) rt.Value { return rt.Immutable(listOf(c, c.Args[0])) }),
	rt.Attribute("AsSet(collection: listorcollection)", "An immutable sorted list of the elements, without duplicates.", "AsSet([5,1,5]) => [ 1, 5 ]",
		func(c rt.Call) rt.Value { return marked(rt.Immutable(setOf(c, c.Args[0])).(*rt.List)) }),
	rt.Synonym("AsSSortedList", "AsSet"),
	rt.Func("Elements(collection: listorcollection)", "The same as AsSet.", "Elements(GF(2)) => [ 0*Z(2), Z(2)^0 ]",
		func(c rt.Call) rt.Value { return c.CallNamed("AsSet", c.Args[0]) }),
	rt.Synonym("EnumeratorSorted", "AsSet"),
	rt.Func("AsSortedList(collection: listorcollection)", "An immutable sorted list of the elements, with their duplicates.", "AsSortedList([5,1,5]) => [ 1, 5, 5 ]",
		func(c rt.Call) rt.Value { return rt.Immutable(like(c.Args[0], sorted(c, entriesOf(c, c.Args[0])))) }),
	rt.Attribute("Enumerator(collection: listorcollection)", "An immutable list of the elements.", "Length(Enumerator(GF(9))) => 9",
		func(c rt.Call) rt.Value { return c.CallNamed("AsList", c.Args[0]) }),
	rt.Func("Representative(collection: listorcollection)", "Some element; of a list, the first.", "Representative([4,5]) => 4",
		func(c rt.Call) rt.Value {
			for x := range c.Iterate(c.Args[0]) {
				return x
			}
			return c.Errorf("the list is empty")
		}),
	rt.Func("IsEmpty(collection: listorcollection)", "Whether there is no element.", "IsEmpty([]) => true",
		func(c rt.Call) rt.Value {
			if l, ok := rt.AsList(c.Args[0]); ok {
				return rt.Bool(l.Len() == 0)
			}
			for range c.Iterate(rt.ShallowCopy(c.Args[0])) {
				return rt.False
			}
			return rt.True
		}),
	rt.Property("IsFinite(collection: listorcollection)", "Whether the size is not infinity.", "IsFinite(Integers) => false",
		func(c rt.Call) rt.Value { return rt.Bool(c.CallNamed("Size", c.Args[0]) != rt.Infinity) }),
}

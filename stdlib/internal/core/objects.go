package core

import rt "github.com/grsh/grsh/runtime"

var objectDefs = []rt.Def{
	form("IsBound(place)", "Whether a variable, a list entry or a component has a value.",
		"l := [1,,3];; IsBound(l[2]) => false"),
	form("Unbind(place)", "Removes the value of a variable, a list entry or a component.",
		"l := [1,2,3];; Unbind(l[3]); l => [ 1, 2 ]"),
	rt.Func("IsIdenticalObj(a, b)", "Whether a and b are the same object, not merely equal.",
		"IsIdenticalObj([1], [1]) => false",
		func(c rt.Call) rt.Value { return rt.Bool(c.Args[0] == c.Args[1]) }),
	rt.Test(rt.NewFilter("IsMutable", "a mutable value", rt.IsMutable), "Whether x can be changed.",
		"IsMutable([1]) => true"),
	rt.Func("Immutable(x)", "An immutable copy of x and of everything in it; x itself if it is immutable.",
		"IsMutable(Immutable([[1]])[1]) => false",
		func(c rt.Call) rt.Value { return rt.Immutable(c.Args[0]) }),
	rt.Func("MakeImmutable(x)", "Makes x and everything in it immutable, in place, and returns it.",
		"l := [1];; MakeImmutable(l);; IsMutable(l) => false",
		func(c rt.Call) rt.Value { return rt.MakeImmutable(c.Args[0]) }),
	rt.Func("ShallowCopy(x)", "A mutable copy of a list, record or iterator that shares its entries with x.",
		"l := [1];; Add(ShallowCopy(l), 2); l => [ 1 ]",
		func(c rt.Call) rt.Value { return rt.ShallowCopy(c.Args[0]) }),
	rt.Func("StructuralCopy(x)", "A copy of x and of every mutable part of it. Sharing and cycles are kept.",
		"l := [[1]];; Add(StructuralCopy(l)[1], 2); l => [ [ 1 ] ]",
		func(c rt.Call) rt.Value { return rt.StructuralCopy(c.Args[0]) }),
	rt.Func("RecNames(r: record)", "The names of the components, sorted.", `RecNames(rec(b := 1, a := 2)) => [ "a", "b" ]`,
		func(c rt.Call) rt.Value { return rt.MapList(c.Record(0).Names(), rt.String) }),
	rt.Func("NamesOfComponents(x)", "The names that x!.name can reach, sorted.",
		`x := Objectify(NewType(NewFamily("F"), IsComponentObjectRep), rec(k := 1));; NamesOfComponents(x) => [ "k" ]`,
		namesOfComponents),
	rt.Attribute("Size(x)", "The length of a list, or the number of elements of a collection.", "Size([4, 5]) => 2", size),
	rt.Const("fail", "The boolean that means \"no answer\". It is neither true nor false.", "fail = false => false", rt.Fail),
	rt.Const("infinity", "A value greater than every rational.", "10^100 < infinity => true", rt.Infinity),
}

var kindDefs = []rt.Def{
	rt.Test(rt.IsObject, "True for everything.", "IsObject(1) => true"),
	rt.Test(rt.IsBool, "Whether x is true, false or fail.", "IsBool(fail) => true"),
	rt.Test(rt.IsChar, "Whether x is a character.", "IsChar('a') => true"),
	rt.Test(rt.IsRecord, "Whether x is a record.", "IsRecord(rec()) => true"),
	rt.Test(rt.IsFunction, "Whether x can be called.", "IsFunction(Size) => true"),
	rt.Test(rt.IsFilter, "Whether x is a filter or a property.", "IsFilter(IsInt and IsPosInt) => true"),
	rt.Test(rt.IsList, "Whether x is a list. Strings, ranges, vectors and matrices are.", `IsList("a") => true`),
	rt.Test(rt.IsDenseList, "Whether x is a list without holes.", "IsDenseList([1,,3]) => false"),
	rt.Test(rt.IsListOrCollection, "Whether a for loop can run over x.", "IsListOrCollection(1) => false"),
	rt.Test(rt.IsString, "Whether x is a list of characters without holes.", "IsString(['a', 'b']) => true"),
	rt.Test(rt.IsInt, "Whether x is an integer.", "IsInt(4/2) => true"),
	rt.Test(rt.IsPosInt, "Whether x is a positive integer.", "IsPosInt(0) => false"),
	rt.Test(rt.IsNonnegInt, "Whether x is zero or a positive integer.", "IsNonnegInt(0) => true"),
	rt.Test(rt.IsRat, "Whether x is an integer or a fraction.", "IsRat(1/2) => true"),
	rt.Test(rt.IsFloat, "Whether x is a float.", "IsFloat(1.) => true"),
	rt.Test(rt.NewFilter("IsInfinity", "infinity", func(v rt.Value) bool { return v == rt.Infinity }),
		"Whether x is infinity.", "IsInfinity(infinity) => true"),
	rt.Test(rt.IsMultiplicativeElementWithInverse, "Whether x is of a kind that has products, a one and inverses.",
		"IsMultiplicativeElementWithInverse((1,2)) => true"),
	rt.Synonym("IsMultiplicativeElement", "IsMultiplicativeElementWithInverse"),
	rt.Synonym("IsMultiplicativeElementWithOne", "IsMultiplicativeElementWithInverse"),
}

func namesOfComponents(c rt.Call) rt.Value {
	switch x := c.Args[0].(type) {
	case rt.Holder:
		return rt.MapList(x.ComponentNames(), rt.String)
	case *rt.Record:
		return rt.MapList(x.Names(), rt.String)
	}
	return c.Refuse(0, "an object with components")
}

func size(c rt.Call) rt.Value {
	if l, ok := rt.AsList(rt.Unwrap(c.Args[0])); ok {
		return rt.Int(l.Len())
	}
	return rt.TryNext
}

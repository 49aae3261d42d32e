package lists

import (
	rt "github.com/grsh/grsh/runtime"
)

var isBlist = rt.NewFilter("IsBlist", "a list of true and false", func(v rt.Value) bool {
	l, ok := rt.AsList(v)
	for i := 0; ok && i < l.Len(); i++ {
		ok = l.At(i) == rt.True || l.At(i) == rt.False
	}
	return ok
}, rt.IsDenseList)

var blistDefs = []rt.Def{
	rt.Test(isBlist, "Whether x is a boolean list: one of true and false only.", "IsBlist([true,false]) => true"),
	rt.Func("BlistList(l: denselist, part: listorcollection)", "The boolean list that says which entries of l are in part.", "BlistList([1..3], [2]) => [ false, true, false ]",
		func(c rt.Call) rt.Value {
			contains := membership(c, c.Args[1], c.List(0).Len())
			return rt.MapList(c.Collect(c.Args[0]), func(x rt.Value) rt.Value {
				c.Poll()
				return rt.Bool(contains(x))
			})
		}),
	rt.Func("ListBlist(l: denselist, flags: blist)", "The entries of l at which the boolean list is true.", "ListBlist([4,5], [false,true]) => [ 5 ]",
		func(c rt.Call) rt.Value {
			var chosen []int
			for i, flag := range partnerFlags(c, 1) {
				if flag == rt.True {
					chosen = append(chosen, i)
				}
			}
			return c.List(0).Select(chosen)
		}),
	rt.Func("SizeBlist(flags: blist)", "The number of entries that are true.", "SizeBlist([true,false,true]) => 2",
		func(c rt.Call) rt.Value {
			return rt.Int(allOf(matches(c, 0, func(flag rt.Value) bool { return flag == rt.True })).Len())
		}),
	rt.Func("UnionBlist(a: blist, b: blist)", "The boolean list that is true where a or b is.", "UnionBlist([true,false], [false,false]) => [ true, false ]", combined(either)),
	rt.Func("IntersectionBlist(a: blist, b: blist)", "The boolean list that is true where a and b are.", "IntersectionBlist([true,true], [false,true]) => [ false, true ]", combined(both)),
	rt.Func("DifferenceBlist(a: blist, b: blist)", "The boolean list that is true where a is and b is not.", "DifferenceBlist([true,true], [false,true]) => [ true, false ]", combined(onlyFirst)),
	rt.Func("UniteBlist(a: blist, b: blist)", "Makes a true where b is.", "a := [false];; UniteBlist(a, [true]); a => [ true ]", combinedInPlace(either)),
	rt.Func("IntersectBlist(a: blist, b: blist)", "Makes a false where b is.", "a := [true];; IntersectBlist(a, [false]); a => [ false ]", combinedInPlace(both)),
	rt.Func("SubtractBlist(a: blist, b: blist)", "Makes a false where b is true.", "a := [true];; SubtractBlist(a, [true]); a => [ false ]", combinedInPlace(onlyFirst)),
	rt.Func("IsSubsetBlist(a: blist, b: blist)", "Whether a is true wherever b is.", "IsSubsetBlist([true,true], [false,true]) => true",
		func(c rt.Call) rt.Value { return rt.Bool(c.Equal(combine(c, either), c.Args[0])) }),
}

func either(a, b bool) bool    { return a || b }
func both(a, b bool) bool      { return a && b }
func onlyFirst(a, b bool) bool { return a && !b }

// partnerFlags returns the entries of argument i, which must be as long as the first.
func partnerFlags(c rt.Call, i int) []rt.Value {
	if c.List(i).Len() != c.List(0).Len() {
		c.Errorf("the lists have different lengths, %d and %d", c.List(0).Len(), c.List(i).Len())
	}
	return c.List(i).Items()
}

func combine(c rt.Call, rule func(a, b bool) bool) *rt.List {
	flags := c.Collect(c.Args[0])
	for i, other := range partnerFlags(c, 1) {
		flags[i] = rt.Bool(rule(flags[i] == rt.True, other == rt.True))
	}
	return rt.NewList(flags...)
}

func combined(rule func(a, b bool) bool) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return combine(c, rule) }
}

func combinedInPlace(rule func(a, b bool) bool) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		mutableArg(c, 0).Replace(combine(c, rule).Items())
		return nil
	}
}

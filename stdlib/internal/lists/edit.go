package lists

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

var editDefs = []rt.Def{
	rt.Func("Length(l: list)", "The position of the last entry.", "Length([4,,5]) => 3", length),
	rt.Func("Size(l: list)", "The same as Length.", "Size([4,5]) => 2", length),
	rt.Func("Add(l: list, x, position?: posint)", "Puts x at the end of l, or at the position, moving later entries up.",
		"l := [1,2];; Add(l, 0, 1); l => [ 0, 1, 2 ]", add),
	rt.Func("Remove(l: list, position?: posint)", "Takes out the last entry, or the one at the position, and returns it, or nothing if none is there. Later entries move down.",
		"l := [4,5,6];; Remove(l, 1);; l => [ 5, 6 ]", remove),
	rt.Func("Append(l: list, more: list)", "Puts the entries of more at the end of l.",
		"l := [1];; Append(l, [2,3]); l => [ 1, 2, 3 ]",
		func(c rt.Call) rt.Value {
			mutableArg(c, 0).Extend(c.List(1))
			return nil
		}),
	rt.Func("Apply(l: list, f: function)", "Replaces each entry x of l by f(x).",
		"l := [1,2];; Apply(l, x -> -x); l => [ -1, -2 ]",
		func(c rt.Call) rt.Value {
			l := mutableArg(c, 0)
			for i, x := range l.All() {
				c.Poll()
				l.Set(i, c.Call(c.Args[1], x))
			}
			return nil
		}),
	rt.Func("Perform(l: listorcollection, f: function)", "Calls f on each entry, for its effect.",
		`Perform([1,2], Display) => 1 2`,
		func(c rt.Call) rt.Value {
			for x := range c.Iterate(c.Args[0]) {
				c.CallProcedure(c.Args[1], x)
			}
			return nil
		}),
	rt.Func("IsRange(x)", "Whether x is a list of small integers with a constant step other than 0.", "IsRange([2,4,6]) => true",
		func(c rt.Call) rt.Value {
			l, ok := rt.AsList(c.Args[0])
			if ok {
				_, _, ok = progression(l)
			}
			return rt.Bool(ok)
		}),
	rt.Func("ConvertToRangeRep(l: list)", "Stores l as a range, if it is one.", "l := [3,5,7];; ConvertToRangeRep(l); l => [ 3, 5 .. 7 ]",
		func(c rt.Call) rt.Value {
			packRange(c.List(0))
			return nil
		}),
}

func length(c rt.Call) rt.Value { return rt.Int(c.List(0).Len()) }

func add(c rt.Call) rt.Value {
	l := mutableArg(c, 0)
	switch {
	case !c.Has(2):
		l.Append(c.Args[1])
	case c.Int(2) > l.Len():
		l.Set(c.Int(2)-1, c.Args[1])
	default:
		rt.CheckListLength(l.Len() + 1)
		l.Replace(slices.Insert(l.Edit(), c.Int(2)-1, c.Args[1]))
	}
	return nil
}

func remove(c rt.Call) rt.Value {
	l := mutableArg(c, 0)
	if l.Len() == 0 {
		return c.Errorf("the list is empty")
	}
	index := c.IntOr(1, l.Len()) - 1
	if index >= l.Len() {
		return nil
	}
	removed := l.At(index)
	if first, step, length, ok := l.AsRange(); ok && index == length-1 {
		l.Pack(rt.RangeRep(first, step, index))
	} else if l.Rep() != nil && l.IsString() {
		text, _ := rt.AsBytes(l)
		l.Touch()
		l.Pack(rt.Bytes(slices.Delete(text, index, index+1)).Rep())
	} else {
		l.Replace(slices.Delete(l.Edit(), index, index+1))
	}
	return removed
}

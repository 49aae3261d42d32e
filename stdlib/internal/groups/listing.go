package groups

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// enumeratorRep lists a permutation group in order, without storing it.
type enumeratorRep struct {
	in     *rt.Interp
	group  *Group
	length int
}

func enumerator(c rt.Call) rt.Value {
	g := Arg(c, 0)
	length, ok := rt.AsInt(rt.BigInt(g.core.Order(c.Context())))
	if !ok {
		c.Errorf("the group's order exceeds the limit on list positions (2^60)")
	}
	return rt.MakeImmutable(rt.NewListOf(enumeratorRep{c.Interp, g, length}))
}

func (e enumeratorRep) Len() int { return e.length }

func (e enumeratorRep) At(i int) rt.Value {
	return perms.Value(e.group.core.ElementAt(e.in.Context(), big.NewInt(int64(i))))
}

func (e enumeratorRep) Find(in *rt.Interp, x rt.Value) int {
	if !e.group.Contains(in, x) {
		return -1
	}
	p, _ := perms.From(x)
	return int(e.group.core.PositionOf(in.Context(), p).Int64())
}

// Sorted returns the immutable set of the elements.
func (g *Group) Sorted(in *rt.Interp) *rt.List {
	g.checkListable(g.core.Order(in.Context()))
	return sortedList(in, in.Collect(g))
}

// maxListedCells bounds the points or matrix entries in a list of group elements.
const maxListedCells = 1 << 28

// checkListable aborts if so many of the group's elements cannot be held at once.
func (g *Group) checkListable(count *big.Int) {
	if !count.IsInt64() || count.Int64() > rt.MaxListLength {
		abort.Withf("a list of %v entries exceeds the limit on list length (%d)", count, rt.MaxListLength)
	}
	cells := int64(g.Domain().Degree())
	if !g.core.IsPermGroup() {
		cells *= cells
	}
	if count.Int64()*cells > maxListedCells {
		abort.Withf("%v elements of %v exceed the limit on listed group elements (%d points or entries in all)",
			count, g.Domain(), maxListedCells)
	}
}

func sortedList(in *rt.Interp, distinct []rt.Value) *rt.List {
	slices.SortFunc(distinct, func(a, b rt.Value) int {
		in.Poll()
		return in.Compare(a, b)
	})
	list := rt.MakeImmutable(rt.NewList(distinct...))
	list.MarkSorted()
	return list
}

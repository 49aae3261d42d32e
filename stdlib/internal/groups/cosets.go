package groups

import (
	"iter"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

var (
	isRightCoset = rt.NewFilter("IsRightCoset", "a right coset", rt.Is[*Coset], rt.IsListOrCollection)

	isRightTransversal = rt.NewFilter("IsRightTransversal", "a right transversal", rt.Is[Transversal], rt.IsDenseList)
)

var cosetDefs = []rt.Def{
	rt.Test(isRightCoset, "Whether x is a right coset.", "IsRightCoset(Group((1,2)) * (2,3)) => true"),
	rt.Test(isRightTransversal, "Whether x is a right transversal.", "IsRightTransversal([()]) => false"),
	rt.Func("RightCoset(H: group, x)", "The coset H*x, a collection that can be multiplied from the right.",
		"Elements(RightCoset(Group((1,2)), (2,3))) => [ (2,3), (1,3,2) ]", rightCoset),
	rt.Func("RightCosets(G: group, H: group)", "The right cosets of a subgroup, starting with the subgroup itself.",
		"Length(RightCosets(SymmetricGroup(4), Group((1,2,3)))) => 8", rightCosets),
	rt.Func("RightTransversal(G: group, H: group)",
		"A list of one element from each right coset, starting with the identity. As the domain of an action it stands for the cosets.",
		"Length(RightTransversal(SymmetricGroup(12), MathieuGroup(12))) => 5040", rightTransversal),
	rt.Func("PositionCanonical(T: righttransversal, x)", "The position in a transversal of the coset that holds x, or fail.",
		"PositionCanonical(RightTransversal(SymmetricGroup(3), Group((1,2))), (1,2)) => 1", positionCanonical),
	rt.Func("PositionCanonical(l: list, x)", "For any other list, the same as Position.", "PositionCanonical([4, 5], 5) => 2",
		func(c rt.Call) rt.Value { return c.CallNamed("Position", c.Args...) }),
	rt.Func("Size(C: rightcoset)", "The number of elements of a coset.", "Size(Group((1,2)) * (2,3)) => 2",
		func(c rt.Call) rt.Value { return c.CallNamed("Size", rt.Arg[*Coset](c, 0).subgroup) }),
	rt.Func("Representative(C: rightcoset)", "The element that the coset was made with.", "Representative(Group((1,2)) * (2,3)) => (2,3)",
		func(c rt.Call) rt.Value { return elements.Value(rt.Arg[*Coset](c, 0).element) }),
	rt.Func("ActingDomain(C: rightcoset)", "The subgroup of which C is a coset.", "ActingDomain(Group((1,2)) * (2,3)) => Group([ (1,2) ])",
		func(c rt.Call) rt.Value { return rt.Arg[*Coset](c, 0).subgroup }),
	rt.Func("Random(C: rightcoset)", "A random element of a coset.", "SignPerm(Random(AlternatingGroup(9) * (1,2))) => -1",
		func(c rt.Call) rt.Value {
			coset := rt.Arg[*Coset](c, 0)
			return elements.Value(coset.core.Domain().Mul(coset.core.Random(c.Context()), coset.element))
		}),
}

// A Coset is a right coset of a subgroup.
type Coset struct {
	rt.Store
	in       *rt.Interp // for Hash, which gets none
	subgroup *Group
	core     *structure.Group // the subgroup in a domain that holds the element
	element  group.Element
}

func newCoset(in *rt.Interp, subgroup *Group, core *structure.Group, x group.Element) *Coset {
	return &Coset{in: in, subgroup: subgroup, core: core, element: x}
}

func rightCoset(c rt.Call) rt.Value {
	core, x := withElements(c, Arg(c, 0), c.Args[1])
	return newCoset(c.Interp, Arg(c, 0), core, x[0])
}

func rightCosets(c rt.Call) rt.Value {
	g, h := groupAndSubgroup(c)
	cosets := g.Cosets(c.Context(), h)
	list := make([]rt.Value, cosets.Len())
	for i := range list {
		list[i] = newCoset(c.Interp, Arg(c, 1), h, cosets.Representative(c.Context(), i))
	}
	return rt.NewList(list...)
}

// TypeName implements [rt.Value].
func (*Coset) TypeName() string { return "a right coset" }

// Print implements [rt.Value].
func (c *Coset) Print(out *rt.Printer) {
	out.Text("RightCoset(")
	out.Join([]rt.Value{c.subgroup, elements.Value(c.element)}, ",")
	out.Text(")")
}

// Contains implements [rt.Container].
func (c *Coset) Contains(in *rt.Interp, v rt.Value) bool {
	d := c.core.Domain()
	x, ok := elements.In(d, v)
	return ok && c.core.Contains(in.Context(), d.Mul(x, d.Inverse(c.element)))
}

// Iterate implements [rt.Iterable].
func (c *Coset) Iterate(in *rt.Interp) iter.Seq[rt.Value] {
	return func(yield func(rt.Value) bool) {
		for x := range c.core.All(in.Context()) {
			if !yield(elements.Value(c.core.Domain().Mul(x, c.element))) {
				return
			}
		}
	}
}

// Equal implements [rt.Equaler]: cosets are compared as sets.
func (c *Coset) Equal(in *rt.Interp, other rt.Value) bool {
	switch other := other.(type) {
	case *Coset:
		return in.Equal(c.subgroup, other.subgroup) && c.Contains(in, elements.Value(other.element))
	case *Group:
		return in.Equal(c.subgroup, other) && c.core.Contains(in.Context(), c.element)
	case *rt.List:
		return in.Equal(in.CallNamed("Size", c), rt.Int(other.Len())) && in.Equal(sortedList(in, in.Collect(c)), other)
	}
	return false
}

func (c *Coset) least() permgroup.Perm {
	return c.subgroup.core.LeastInCoset(c.in.Context(), c.element.(permgroup.Perm))
}

// Hash implements [rt.Hasher].
func (c *Coset) Hash() uint64 {
	if !c.core.IsPermGroup() {
		return 0
	}
	return c.least().Hash()
}

// Rank implements [rt.Ordered].
func (*Coset) Rank() rt.Rank { return rt.RankOther }

// Compare implements [rt.Ordered]: cosets are ordered as their sets of elements are.
func (c *Coset) Compare(in *rt.Interp, other rt.Value) int {
	if d, ok := other.(*Coset); ok && c.core.IsPermGroup() && in.Equal(c.subgroup, d.subgroup) {
		return c.least().Compare(d.least())
	}
	return compareAsSets(in, c, other)
}

// Binary implements [rt.Operand]: C*x and C^x are both the coset moved by x.
// Two cosets of one subgroup have a product if the first's representative normalises it.
func (c *Coset) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if d, ok := b.(*Coset); ok && a == c && op == rt.OpMul {
		if !in.Equal(c.subgroup, d.subgroup) || !c.core.HasSubgroup(in.Context(), c.core.Conjugate(c.element)) {
			abort.Withf("the product of these cosets is not a coset of their subgroup")
		}
		b = elements.Value(d.element)
	}
	if a != c || op != rt.OpMul && op != rt.OpPow || !isElementLike(in, b) {
		return nil
	}
	core, xs, err := c.subgroup.with(in, elements.Value(c.element), b)
	if err != nil {
		abort.Withf("'%v' is not defined for this coset and element: %w", op, err)
	}
	return newCoset(in, c.subgroup, core, core.Domain().Mul(xs[0], xs[1]))
}

package presentations

import (
	"slices"

	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
)

var isCoset = rt.NewFilter("IsFpRightCoset", "a right coset in a finitely presented group", rt.Is[*coset])

// cosetDefs serve groups that may be infinite. A finite one is a black box of its words, and can do more.
func cosetDefs() []rt.Def {
	const withU = withMap + "U := PreImage(h, Group((1,2)));; "
	return []rt.Def{
		rt.Type(isCoset),
		rt.Func("RightCoset(U: subgroupfpgroup, x: word)", "The coset U*x, in a group that need not be finite.",
			withU+"F.1 * F.2 in RightCoset(U, F.2) => true", unlessFinite(func(c rt.Call) rt.Value {
				return &coset{groupArg(c, 0), groupArg(c, 0).of.elements(rt.NewList(c.Args[1]))[0]}
			})),
		rt.Func("RightCosets(G: subgroupfpgroup, U: subgroupfpgroup)", "The right cosets of a subgroup of finite index.",
			withU+"Length(RightCosets(F, U)) => 3", unlessFinite(func(c rt.Call) rt.Value {
				return rt.MapList(c.Collect(rightTransversal(c)), func(x rt.Value) *coset { return &coset{groupArg(c, 1), x.(*word).Word} })
			})),
		rt.Func("Representative(C: fprightcoset)", "The element that the coset was made with.", withU+"Representative(U * F.2) => b",
			func(c rt.Call) rt.Value { return rt.Arg[*coset](c, 0).representative() }),
		rt.Func("ActionHomomorphism(G: subgroupfpgroup, domain: list, action?: function)", "The action on a list, such as a transversal.",
			withU+"Size(Image(ActionHomomorphism(F, RightTransversal(F, U), OnRight))) => 6", unlessFinite(actionHomomorphism)),
		rt.Func("Action(G: subgroupfpgroup, domain: list, action?: function)", "The image of that action.",
			withU+"Size(Action(F, RightCosets(F, U), OnRight)) => 6",
			unlessFinite(func(c rt.Call) rt.Value { return c.CallNamed("Range", actionHomomorphism(c)) })),
	}
}

// unlessFinite leaves a call to the general case if the whole group is soon found to be finite.
func unlessFinite(f func(rt.Call) rt.Value) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		if groupArg(c, 0).of.IsEasilyFinite(c.Context()) {
			return rt.TryNext
		}
		return f(c)
	}
}

func actionHomomorphism(c rt.Call) rt.Value {
	images := rt.MapList(groupArg(c, 0).Generators(c.Interp).Items(), func(x rt.Value) rt.Value {
		return c.CallNamed("Permutation", slices.Concat([]rt.Value{x}, c.Args[1:])...)
	})
	if slices.Contains(images.Items(), rt.Value(rt.Fail)) {
		c.Errorf("the group does not permute the domain of the action")
	}
	return c.CallNamed("GroupHomomorphismByImagesNC", c.Args[0], images)
}

// A coset is a right coset of a subgroup.
type coset struct {
	subgroup *Group
	element  fp.Word
}

func (c *coset) representative() *word { return c.subgroup.of.word(c.element) }

// TypeName implements [rt.Value].
func (*coset) TypeName() string { return "a right coset" }

// Print implements [rt.Value].
func (c *coset) Print(p *rt.Printer) {
	p.Text("RightCoset(")
	p.Join([]rt.Value{c.subgroup, c.representative()}, ",")
	p.Text(")")
}

// Contains implements [rt.Container].
func (c *coset) Contains(in *rt.Interp, v rt.Value) bool {
	w, ok := c.subgroup.of.element(v)
	return ok && c.subgroup.core.Contains(in.Context(), fp.Product(w, c.element.Inverse()))
}

// Equal implements [rt.Equaler].
func (c *coset) Equal(in *rt.Interp, other rt.Value) bool {
	d, ok := other.(*coset)
	return ok && c.subgroup.Equal(in, d.subgroup) && c.Contains(in, d.representative())
}

// Hash implements [rt.Hasher]. Nothing cheap tells cosets apart.
func (*coset) Hash() uint64 { return 0 }

// Binary implements [rt.Operand]: C*x and C^x are both the coset moved by x.
func (c *coset) Binary(_ *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	x, ok := c.subgroup.of.element(b)
	if !ok || a != c || op != rt.OpMul && op != rt.OpPow {
		return nil
	}
	return &coset{c.subgroup, fp.Product(c.element, x)}
}

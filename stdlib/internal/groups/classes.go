package groups

import (
	"iter"
	"math/big"

	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

var isClass = rt.NewFilter("IsConjugacyClass", "a conjugacy class", rt.Is[*class], rt.IsListOrCollection)

var classDefs = []rt.Def{
	rt.Type(isClass),
	rt.Func("ConjugacyClass(G: group, x)", "The collection of the conjugates of x under G.",
		"ConjugacyClass(SymmetricGroup(4), (1,2)) => (1,2)^G", newClass),
	rt.Attribute("ConjugacyClasses(G: group)", "The conjugacy classes, that of the identity first.",
		"List(ConjugacyClasses(SymmetricGroup(4)), Size) => [ 1, 6, 3, 8, 6 ]", classes),
	rt.Attribute("NrConjugacyClasses(G: group)", "The number of conjugacy classes.", "NrConjugacyClasses(MathieuGroup(24)) => 26",
		func(c rt.Call) rt.Value { return c.CallNamed("Length", c.CallNamed("ConjugacyClasses", c.Args[0])) }),
	rt.Func("Size(C: conjugacyclass)", "The number of elements of a class.", "Size(ConjugacyClass(SymmetricGroup(20), (1,2))) => 190",
		func(c rt.Call) rt.Value { return rt.BigInt(rt.Arg[*class](c, 0).count(c.Interp)) }),
	rt.Func("Representative(C: conjugacyclass)", "An element of a class.", "Representative(ConjugacyClass(Group((1,2)), (1,2))) => (1,2)",
		func(c rt.Call) rt.Value { return elements.Value(rt.Arg[*class](c, 0).element) }),
	rt.Func("ActingDomain(C: conjugacyclass)", "The group under which C is a class.",
		"ActingDomain(ConjugacyClass(Group((1,2)), ())) => Group([ (1,2) ])",
		func(c rt.Call) rt.Value { return rt.Arg[*class](c, 0).group }),
	rt.Func("Centralizer(C: conjugacyclass)", "The centraliser of the representative.",
		"Size(Centralizer(ConjugacyClass(SymmetricGroup(4), (1,2)))) => 4",
		func(c rt.Call) rt.Value {
			k := rt.Arg[*class](c, 0)
			return k.group.Related(k.core.Centraliser(c.Context(), []group.Element{k.element}))
		}),
	rt.Func("Random(C: conjugacyclass)", "A random element of a class.", "Order(Random(ConjugacyClass(SymmetricGroup(9), (1,2)))) => 2",
		func(c rt.Call) rt.Value {
			k := rt.Arg[*class](c, 0)
			return elements.Value(group.Conj(k.core.Domain(), k.element, k.core.Random(c.Context())))
		}),
}

// A class is a conjugacy class of elements.
type class struct {
	rt.Store
	group   *Group
	core    *structure.Group // the group in a domain that holds the element
	element group.Element
	size    *big.Int // nil until known
}

func newClass(c rt.Call) rt.Value {
	core, x := withElements(c, Arg(c, 0), c.Args[1])
	return &class{group: Arg(c, 0), core: core, element: x[0]}
}

func classes(c rt.Call) rt.Value {
	g := Arg(c, 0)
	return rt.MapList(g.core.Classes(c.Context()), func(k structure.Class) *class {
		return &class{group: g, core: g.core, element: k.Representative, size: k.Size}
	})
}

func (k *class) count(in *rt.Interp) *big.Int {
	if ctx := in.Context(); k.size == nil {
		k.size = k.core.Index(ctx, k.core.Centraliser(ctx, []group.Element{k.element}))
	}
	return k.size
}

func (*class) TypeName() string { return "a conjugacy class" }

func (k *class) View(out *rt.Printer) {
	out.Value(elements.Value(k.element))
	out.Text("^G")
}

func (k *class) Print(out *rt.Printer) {
	out.Text("ConjugacyClass( ")
	out.Join([]rt.Value{k.group, elements.Value(k.element)}, ", ")
	out.Text(" )")
}

func (k *class) Contains(in *rt.Interp, v rt.Value) bool {
	x, ok := elements.In(k.core.Domain(), v)
	if ok {
		_, ok = k.core.Conjugator(in.Context(), []group.Element{k.element}, []group.Element{x})
	}
	return ok
}

func (k *class) Iterate(in *rt.Interp) iter.Seq[rt.Value] {
	return func(yield func(rt.Value) bool) {
		orbit := structure.ByConjugation(k.core.Domain()).Orbit(k.core.Generators(), k.element)
		for i := 0; i < orbit.Len() && yield(elements.Value(orbit.Points()[i])); i++ {
			orbit.Extend(in.Context(), i+2)
		}
	}
}

func (k *class) Equal(in *rt.Interp, other rt.Value) bool {
	if o, ok := other.(*class); ok && in.Equal(k.group, o.group) {
		return k.Contains(in, elements.Value(o.element))
	}
	if !rt.Is[*class](other) && !rt.Is[*rt.List](other) || !in.Equal(rt.BigInt(k.count(in)), in.CallNamed("Size", other)) {
		return false
	}
	return in.Equal(other, sortedList(in, in.Collect(k)))
}

func (*class) Rank() rt.Rank { return rt.RankOther }

func (k *class) Compare(in *rt.Interp, other rt.Value) int { return compareAsSets(in, k, other) }

package presentations

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

func mappingArg(c rt.Call) *mapping { return rt.Arg[*mapping](c, 0) }

func mappingDefs() []rt.Def {
	return []rt.Def{
		rt.Type(isMapping),
		rt.Func("GroupHomomorphismByImages(G: subgroupfpgroup, H: group|denselist, generators?: denselist, images?: denselist)",
			"The homomorphism with the given images, or fail if they break a relator.", withMap+"Image(h, F.1 * F.2) => (1,3,2)",
			func(c rt.Call) rt.Value { return homomorphismByImages(c, true) }),
		rt.Func("GroupHomomorphismByImagesNC(G: subgroupfpgroup, H: group|denselist, generators?: denselist, images?: denselist)",
			"The same, on trust.", withFree+"GroupHomomorphismByImagesNC(F, Group((1,2)), [(1,2), ()]) => [ a, b ] -> [ (1,2), () ]",
			func(c rt.Call) rt.Value { return homomorphismByImages(c, false) }),
		rt.Func("GroupHomomorphismByFunction(G: subgroupfpgroup, H: group, f: function)", "The homomorphism that f is, on trust.",
			withFree+"Index(F, Kernel(GroupHomomorphismByFunction(F, Group((1,2)), w -> (1,2)^Length(w)))) => 2", func(c rt.Call) rt.Value {
				images := c.CallNamed("List", groupArg(c, 0).Generators(c.Interp), c.Args[2])
				return c.CallNamed("GroupHomomorphismByImagesNC", c.Args[0], c.Args[1], images)
			}),
		rt.Func("RestrictedMapping(h: fphomomorphism, U: subgroupfpgroup)", "The homomorphism on a subgroup of finite index.",
			withMap+"Size(Image(RestrictedMapping(h, Kernel(h)))) => 1", func(c rt.Call) rt.Value {
				if c.CallNamed("IsSubgroup", mappingArg(c).source, c.Args[1]) != rt.True {
					c.Refuse(1, "a subgroup of the source")
				}
				images := rt.MapList(groupArg(c, 1).Generators(c.Interp).Items(), mappingArg(c).forward)
				return c.CallNamed("GroupHomomorphismByImagesNC", c.Args[1], mappingArg(c).target, images)
			}),
		rt.Func("IdentityMapping(G: subgroupfpgroup)", "The identity map.", withFree+"Image(IdentityMapping(F), a * b) => a*b",
			func(c rt.Call) rt.Value { return groupArg(c, 0).identity() }),
		rt.Func("Image(h: fphomomorphism, x?)", "The image of the source, of an element, of a subgroup or of a list.",
			withMap+"Size(Image(h)) => 6", image),
		rt.Func("PreImagesRepresentative(h: fphomomorphism, y)", "Some element with the image y, or fail. "+
			"Words for the members of a finite group are short, but not always the shortest.",
			withMap+"Image(h, PreImagesRepresentative(h, (1,3))) => (1,3)",
			func(c rt.Call) rt.Value { return mappingArg(c).backward(rt.Unwrap(c.Args[1])) }),
		rt.Func("PreImage(h: fphomomorphism, y?)", "The preimage of a subgroup, or under an injection of an element.",
			withMap+"Index(F, PreImage(h, Group((1,2)))) => 3", preimage),
		rt.Func("PreImages(h: fphomomorphism, y: group)", "The preimage of a subgroup.", withMap+"Index(F, PreImages(h, Group(()))) => 6", preimage),
		rt.Attribute("KernelOfMultiplicativeGeneralMapping(h: fphomomorphism)", "The kernel, held as a preimage: no coset table is made.",
			withMap+"Index(F, Kernel(h)) => 6", func(c rt.Call) rt.Value {
				m := mappingArg(c)
				return m.preimage(c.CallNamed("TrivialSubgroup", m.target).(groups.Any))
			}),
		rt.Property("IsInjective(h: fphomomorphism)", "Whether the kernel is trivial.", withMap+"IsInjective(h) => false", isInjective),
		rt.Property("IsSurjective(h: fphomomorphism)", "Whether the image is the whole range.", withMap+"IsSurjective(h) => true",
			func(c rt.Call) rt.Value {
				return c.CallNamed("IsSubgroup", c.CallNamed("Image", c.Args[0]), mappingArg(c).target)
			}),
		rt.Attribute("MappingGeneratorsImages(h: fphomomorphism)", "The generators of the source, and their images.",
			withMap+"MappingGeneratorsImages(h) => [ [ a, b ], [ (1,2), (2,3) ] ]",
			func(c rt.Call) rt.Value { return rt.NewList(mappingArg(c).definingImages()) }),
		rt.Attribute("InverseGeneralMapping(h: fphomomorphism)", "The inverse of an isomorphism.",
			withA5+"Size(Source(InverseGeneralMapping(IsomorphismPermGroup(G)))) => 60", func(c rt.Call) rt.Value {
				inverse := c.Unary(rt.OpInverse, c.Args[0])
				if inverse == rt.Fail {
					c.Refuse(0, "an isomorphism")
				}
				return inverse
			}),
		rt.Func("CompositionMapping(last: grouphomomorphism, first: fphomomorphism)", "The composition that applies the second argument first.",
			withMap+"Index(F, Kernel(CompositionMapping(IdentityMapping(Range(h)), h))) => 6",
			func(c rt.Call) rt.Value {
				return compose(c.Interp, rt.Arg[groups.Mapping](c, 1), rt.Arg[groups.Mapping](c, 0))
			}),
		rt.Func("FactorCosetAction(G: subgroupfpgroup, U: group)", "The action on the right cosets, numbered as in the coset table.",
			withA5+"Image(FactorCosetAction(G, U), G.1) => (2,4)(5,6)", func(c rt.Call) rt.Value { return cosetAction(c) }),
		rt.Func("DefiningQuotientHomomorphism(U: subgroupfpgroup)", "A homomorphism from the whole group onto a permutation group, "+
			"under which U is the preimage of a subgroup.", withMap+"Size(Image(DefiningQuotientHomomorphism(Kernel(h)))) => 6",
			func(c rt.Call) rt.Value {
				quotient, _ := groupArg(c, 0).core.Quotient(c.Context())
				return groupArg(c, 0).of.onto(quotient)
			}),
		rt.Func("NaturalHomomorphismByNormalSubgroup(G: subgroupfpgroup, N: group)", "A homomorphism onto a permutation group with the kernel N, "+
			"which has finite index.", withMap+"Size(Image(NaturalHomomorphismByNormalSubgroup(F, Kernel(h)))) => 6",
			func(c rt.Call) rt.Value { return naturalHomomorphism(c) }),
		rt.Func("FactorGroup(G: subgroupfpgroup, N: group)", "G/N as a permutation group.", withMap+"Size(F / Kernel(h)) => 6",
			func(c rt.Call) rt.Value { return naturalHomomorphism(c).target }),
		rt.Func("GQuotients(G: group, H: group)", "The epimorphisms onto a finite group, up to its automorphisms.",
			withFree+"Length(GQuotients(F, SymmetricGroup(3))) => 3", epimorphisms),
	}
}

func homomorphismByImages(c rt.Call, checked bool) rt.Value {
	g, images := groupArg(c, 0), c.List(len(c.Args)-1)
	target, hasTarget := c.Args[1].(groups.Any)
	if !hasTarget {
		target = c.CallNamed("Group", images).(groups.Any)
	}
	generators := g.core.Generators(c.Context())
	if len(c.Args) == 4 || len(c.Args) == 3 && !hasTarget {
		generators = g.of.elements(c.List(len(c.Args) - 2))
	}
	if len(generators) != images.Len() {
		c.Errorf("there are %d generators, but %d images", len(generators), images.Len())
	}
	if checked && slices.ContainsFunc(images.Items(), func(y rt.Value) bool { return c.CallNamed("in", y, target) != rt.True }) {
		return rt.Fail
	}
	// Other generators than the whole group's own need a presentation on them.
	from, first := g.of, (*mapping)(nil)
	if !g.isWhole() || !slices.EqualFunc(generators, fp.Generators(g.of.Generators), slices.Equal) {
		if checked && !g.core.Equal(c.Context(), g.of.Generated(generators)) {
			return rt.Fail
		}
		first = g.presentation("f", g.of.RewrittenOn(c.Context(), generators))
		from = first.target.(*Group).of
	}
	m := byImages(from, target, images.Items())
	breaks := func(r fp.Word) bool { return !c.Equal(m.forward(&word{from, r}), c.One(target)) }
	switch {
	case checked && slices.ContainsFunc(from.Relators, breaks):
		return rt.Fail
	case first != nil:
		return compose(c.Interp, first, m)
	}
	return m
}

func image(c rt.Call) rt.Value {
	m := mappingArg(c)
	if !c.Has(1) {
		return m.imageOf(m.source)
	}
	if u, ok := c.Args[1].(groups.Any); ok {
		return m.imageOf(u)
	}
	if y := m.Apply(c.Interp, c.Args[1]); y != rt.Fail {
		return y
	}
	list, ok := c.Args[1].(*rt.List)
	if !ok || !list.IsDense() || slices.Contains(rt.MapList(list.Items(), m.forward).Items(), rt.Value(rt.Fail)) {
		c.Refuse(1, "an element or a subset of the source")
	}
	return c.CallNamed("Set", rt.MapList(list.Items(), m.forward))
}

func preimage(c rt.Call) rt.Value {
	m := mappingArg(c)
	if !c.Has(1) {
		return m.source
	}
	if v, ok := c.Args[1].(groups.Any); ok {
		return m.preimage(v)
	}
	x := m.backward(rt.Unwrap(c.Args[1]))
	if x == rt.Fail || c.CallNamed("IsInjective", m) != rt.True {
		c.Errorf("the element has no single preimage; PreImagesRepresentative gives one of several")
	}
	return x
}

func isInjective(c rt.Call) rt.Value {
	m := mappingArg(c)
	if isFree.Holds(c.Interp, m.source) && isFree.Holds(c.Interp, m.target) {
		// A free group of finite rank is not isomorphic to a proper quotient.
		return rt.Bool(c.Equal(c.CallNamed("AbelianInvariants", m.source), c.CallNamed("AbelianInvariants", m.imageOf(m.source))))
	}
	return rt.Bool(m.bijective || c.Equal(c.CallNamed("Size", c.CallNamed("Kernel", m)), rt.Int(1)))
}

// throughPresentation calls a builtin of a whole group and a subgroup that gives a
// homomorphism, for a first argument that is itself a subgroup.
func throughPresentation(c rt.Call, name string) *mapping {
	inner, presenting := groupArg(c, 0).of.subgroup(containedArg(c, 1)), presentationOf(c)
	return compose(c.Interp, presenting, c.CallNamed(name, presenting.target, presenting.imageOf(inner)).(groups.Mapping))
}

func cosetAction(c rt.Call) *mapping {
	g := groupArg(c, 0)
	if !g.isWhole() {
		return throughPresentation(c, "FactorCosetAction")
	}
	action, _ := g.of.WithTable(subgroupArg(c, 1).Table(c.Context())).Quotient(c.Context())
	return g.of.onto(action)
}

func naturalHomomorphism(c rt.Call) *mapping {
	g, normal := groupArg(c, 0), subgroupArg(c, 1)
	if !g.core.Normalises(c.Context(), normal) {
		c.Refuse(1, "a normal subgroup")
	}
	if !g.isWhole() {
		return throughPresentation(c, "NaturalHomomorphismByNormalSubgroup")
	}
	quotient, part := normal.Quotient(c.Context())
	return g.of.onto(quotient.Quotient(c.Context(), part).Image())
}

func epimorphisms(c rt.Call) rt.Value {
	if !isWhole.Holds(c.Interp, c.Args[0]) {
		presenting := presentationOf(c)
		found := c.CallNamed("GQuotients", presenting.target, c.Args[1]).(*rt.List)
		return rt.MapList(found.Items(), func(h rt.Value) *mapping { return compose(c.Interp, presenting, h.(groups.Mapping)) })
	}
	u, target, ctx := groupArg(c, 0).of, rt.Arg[groups.Any](c, 1), c.Context()
	faithful := groups.Arg(c, 1).Core().Faithful(ctx)
	return rt.MapList(u.Epimorphisms(ctx, faithful.Image()), func(images []permgroup.Perm) *mapping {
		return byImages(u, target, rt.MapList(images, func(p permgroup.Perm) rt.Value {
			x, _ := faithful.Lift(ctx, p)
			return elements.Value(x)
		}).Items())
	})
}

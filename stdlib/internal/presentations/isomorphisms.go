package presentations

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/presented"
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

func isomorphismDefs() []rt.Def {
	const withS4 = "S := Group((1,2,3,4), (1,2));; "
	return []rt.Def{
		rt.Func("IsomorphismFpGroup(G: group, prefix?: string)", "An isomorphism onto a finitely presented group. "+
			"The relators are short cycles of the Cayley graph, or for a large group those of the proven composition tree.",
			withS4+"P := Range(IsomorphismFpGroup(S));; Size(FreeGroupOfFpGroup(P) / RelatorsOfFpGroup(P)) => 24", presentConcrete),
		rt.Func("IsomorphismFpGroup(U: subgroupfpgroup, prefix?: string)", "For a subgroup of finite index, by the method of Reidemeister and Schreier.",
			withA5+"Size(Range(IsomorphismFpGroup(U))) => 10", func(c rt.Call) rt.Value {
				g := groupArg(c, 0)
				if g.isWhole() {
					return g.identity()
				}
				return g.presentation(prefixArg(c, 1, "F"), g.core.Rewritten(c.Context()))
			}),
		rt.Func("IsomorphismFpGroupByGenerators(G: group, generators: denselist, prefix?: string)",
			"An isomorphism onto a finitely presented group whose generators stand for the given ones.",
			withS4+"RelatorsOfFpGroup(Range(IsomorphismFpGroupByGenerators(S, [(1,2,3,4), (1,2)]))){[1, 2]} => [ F2^2, F1^4 ]", presentOnGenerators),
		rt.Func("IsomorphismFpGroupByGenerators(U: subgroupfpgroup, generators: denselist, prefix?: string)",
			"For a subgroup of finite index, by the modified Todd-Coxeter method.",
			withA5+"RelatorsOfFpGroup(Range(IsomorphismFpGroupByGenerators(U, [U.1, U.2]))) => [ F1^2, F2^2, (F1*F2)^5 ]", func(c rt.Call) rt.Value {
				g, generated := groupArg(c, 0), subgroupArg(c, 1)
				if !g.core.Equal(c.Context(), generated) {
					c.Refuse(1, "a list that generates the group")
				}
				return g.presentation(prefixArg(c, 2, "F"), g.of.RewrittenOn(c.Context(), generated.Generators(c.Context())))
			}),
		rt.Func("IsomorphismSimplifiedFpGroup(G: fpgroup)", "An isomorphism onto a presentation with fewer generators and shorter relators, "+
			"by Tietze transformations.", withFree+"IsomorphismSimplifiedFpGroup(F / [b / a^2, b^3]) => [ a, b ] -> [ a, a^2 ]",
			func(c rt.Call) rt.Value { return simplify(c) }),
		rt.Func("SimplifiedFpGroup(G: fpgroup)", "The range of IsomorphismSimplifiedFpGroup.",
			withFree+"RelatorsOfFpGroup(SimplifiedFpGroup(F / [b / a^2, b^3])) => [ a^6 ]", func(c rt.Call) rt.Value { return simplify(c).target }),
		rt.Attribute("IsomorphismPermGroup(G: fpgroup)", "For a finite group, its action on the cosets of a subgroup with trivial core.",
			withA5+"Size(Image(IsomorphismPermGroup(G))) => 60", func(c rt.Call) rt.Value {
				u := groupArg(c, 0).of
				m := u.onto(u.Faithful(c.Context()))
				m.bijective = true
				return m
			}),
		rt.Attribute("EpimorphismFromFreeGroup(G: group)", "The homomorphism from a free group that takes its generators x1, x2, ... to those of G. "+
			"The option names gives other names. PreImagesRepresentative then spells members as words.",
			withS4+`EpimorphismFromFreeGroup(S : names := ["s", "t"]) => [ s, t ] -> [ (1,2,3,4), (1,2) ]`, fromFreeGroup),
		rt.Func("Factorization(G: group, x)", "A shortest word for x in the generators of a small group, or fail.",
			withS4+"Factorization(S, (2,3)) => x1^-1*x2*x1", factorization),
	}
}

// presentationOf returns an isomorphism from the first argument onto a whole finitely presented group.
func presentationOf(c rt.Call) *mapping {
	m, ok := c.CallNamed("IsomorphismFpGroup", c.Args[0]).(*mapping)
	if !ok {
		c.Refuse(0, "a group with a presentation")
	}
	return m
}

func prefixArg(c rt.Call, i int, absent string) string {
	if c.Has(i) {
		return c.Str(i)
	}
	return absent
}

// byShortCycles presents a small group on few generators, or returns nil. A tree's
// presentation comes sooner, but is far harder on coset enumeration.
func byShortCycles(c rt.Call) *mapping {
	const maxRank, maxDegree = 6, 1000
	ctx, source, g := c.Context(), rt.Arg[groups.Any](c, 0), groups.Arg(c, 0).Core()
	if g.Order(ctx).Cmp(big.NewInt(presented.MaxEnumerated)) > 0 || g.Faithful(ctx).Image().Domain().Degree() > maxDegree {
		return nil
	}
	generators := source.Generators(c.Interp).Items()
	if len(generators) > maxRank/2 {
		generators = c.Collect(c.CallNamed("SmallGeneratingSet", source))
	}
	if len(generators) > maxRank {
		return nil
	}
	p := newPermuted(c.Interp, generators, c.One(source))
	presentation, enough := presented.ByShortCycles(ctx, p.faithful.Image())
	if !enough {
		return nil
	}
	return p.onto(source, generators, New(c.Interp, prefixArg(c, 1, "F"), presentation))
}

func presentConcrete(c rt.Call) rt.Value {
	if m := byShortCycles(c); m != nil {
		return m
	}
	in, ctx, source, g := c.Interp, c.Context(), rt.Arg[groups.Any](c, 0), groups.Arg(c, 0)
	tree := g.Core().ProvenTree(ctx)
	nice, err := tree.NiceGenerators(ctx)
	c.Check(err)
	simple := fp.Simplify(ctx, presented.OfTree(ctx, tree))
	target, images := New(in, prefixArg(c, 1, "F"), simple.Presentation), simple.Images(ctx)
	kept := rt.MapList(simple.Kept, func(i int) rt.Value { return elements.Value(nice[i]) }).Items()
	target.SetComponent(in, "Size", rt.BigInt(tree.Order()))
	return isomorphism(in, source, target, func(v rt.Value) rt.Value {
		if x, ok := elements.In(g.Domain(), v); ok {
			if w, ok := presented.SpellInTree(in.Context(), tree, x); ok {
				return target.of.word(w.Substitute(images))
			}
		}
		return rt.Fail
	}, target.of.evaluator(kept, source))
}

func presentOnGenerators(c rt.Call) rt.Value {
	source := rt.Arg[groups.Any](c, 0)
	if !c.Equal(c.CallNamed("Subgroup", source, c.Args[1]), source) {
		c.Refuse(1, "a list that generates the group")
	}
	ctx, generators := c.Context(), rt.Immutable(c.List(1)).(*rt.List).Items()
	p := newPermuted(c.Interp, generators, c.One(source))
	action := p.faithful.Image()
	presentation := presented.OnGenerators(ctx, action, p.speller)
	return p.onto(source, generators, New(c.Interp, prefixArg(c, 2, "F"), presentation))
}

func simplify(c rt.Call) *mapping {
	u := groupArg(c, 0).of
	simple := fp.Simplify(c.Context(), u.Presentation)
	var names []string
	var kept []fp.Word
	for _, g := range simple.Kept {
		names, kept = append(names, u.names[g]), append(kept, fp.Generator(g))
	}
	target := newUniverse(c.Interp, names, nil).quotient(simple.Relators)
	m := byImages(u, target.whole, target.words(simple.Images(c.Context())).Items())
	m.backward, m.bijective = target.evaluator(u.words(kept).Items(), u.whole), true
	return m
}

func fromFreeGroup(c rt.Call) rt.Value {
	target := rt.Arg[groups.Any](c, 0)
	generators := target.Generators(c.Interp).Items()
	names := numberedNames("x", len(generators))
	if prefix, ok := rt.AsString(c.Option("names")); ok {
		names = numberedNames(prefix, len(generators))
	} else if list, ok := c.Option("names").(*rt.List); ok {
		for i := range min(len(names), list.Len()) {
			names[i], _ = rt.AsString(list.At(i))
		}
		if list.Len() != len(names) || slices.Contains(names, "") {
			c.Errorf("the option names must be a list of %d strings", len(names))
		}
	}
	return byImages(newUniverse(c.Interp, names, nil), target, generators)
}

func factorization(c rt.Call) rt.Value {
	g := groups.Arg(c, 0)
	x, ok := elements.In(g.Domain(), c.Args[1])
	if !ok || !g.Core().Contains(c.Context(), x) {
		return rt.Fail
	}
	free := c.CallNamed("Source", c.CallNamed("EpimorphismFromFreeGroup", c.Args[0])).(*Group)
	return free.of.word(presented.Shortest(c.Context(), g.Core(), x))
}

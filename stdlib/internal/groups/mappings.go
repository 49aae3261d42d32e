package groups

import (
	"slices"

	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/vectors"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

const signExample = "h := GroupHomomorphismByImages(SymmetricGroup(3), Group((4,5)), [(1,2,3), (1,2)], [(), (4,5)]);; "

var mappingDefs = slices.Concat(mappingConstructors, mappingQueries)

var mappingConstructors = []rt.Def{
	rt.Test(IsGroupHomomorphism, "Whether x is a homomorphism h. Then x^h is an image, and h*k applies h first.",
		"IsGroupHomomorphism(IdentityMapping(Group((1,2)))) => true"),
	rt.Synonym("IsMapping", "IsGroupHomomorphism"),
	rt.Func("GroupHomomorphismByImages(G: group, H: group|denselist, generators?: denselist, images?: denselist)",
		"The homomorphism from G to H that takes the generators to the images, or fail if there is none. The answer is certain: the "+
			"images are put into a proven presentation. The generators default to those of G, the images to those of H, and H to the image.",
		signExample+"Image(h, (2,3)) => (4,5)", byImages(true)),
	rt.Func("GroupHomomorphismByImagesNC(G: group, H: group|denselist, generators?: denselist, images?: denselist)",
		"GroupHomomorphismByImages, on trust.",
		"GroupHomomorphismByImagesNC(Group((1,2)), Group((3,4)), [(1,2)], [(3,4)]) => [ (1,2) ] -> [ (3,4) ]", byImages(false)),
	rt.Func("GroupHomomorphismByFunction(G: group, H: group, f: function, inverse?: function|bool, preimage?: function)",
		"The homomorphism that f is, on trust. Functions for the inverse or for preimages are accepted but not needed.",
		"Size(Kernel(GroupHomomorphismByFunction(GL(2,5), GL(1,5), m -> [[Determinant(m)]]))) => 120", byFunction),
	rt.Func("IdentityMapping(G: group)", "The identity map of a group.", "Image(IdentityMapping(Group((1,2))), (1,2)) => (1,2)",
		func(c rt.Call) rt.Value { return identityMapping(Arg(c, 0)) }),
	rt.Func("ConjugatorIsomorphism(G: group, x)", "The map from G to G^x that conjugates by x.",
		"Image(ConjugatorIsomorphism(Group((1,2)), (2,3)), (1,2)) => (1,3)", conjugatorIsomorphism),
	rt.Synonym("ConjugatorAutomorphism", "ConjugatorIsomorphism"),
	rt.Synonym("InnerAutomorphism", "ConjugatorIsomorphism"),
	rt.Func("CompositionMapping(last: grouphomomorphism, earlier...: grouphomomorphism)", "The composition that applies the last argument first.",
		signExample+"Image(CompositionMapping(h, IdentityMapping(Source(h))), (1,3)) => (4,5)", composition),
	rt.Attribute("InverseGeneralMapping(h: grouphomomorphism)", "The inverse of an injective homomorphism, as a map from its image.",
		"Image(InverseGeneralMapping(ConjugatorIsomorphism(Group((1,2)), (2,3))), (1,3)) => (1,2)", inverseMapping),
	rt.Func("RestrictedMapping(h: grouphomomorphism, U: group)", "The homomorphism on a subgroup of its source.",
		signExample+"IsInjective(RestrictedMapping(h, Group((1,2)))) => true", restrictedMapping),
	rt.Func("NaturalHomomorphismByNormalSubgroup(G: group, N: group)", "A homomorphism with kernel N onto a permutation group.",
		"Size(Image(NaturalHomomorphismByNormalSubgroup(SL(2,7), Centre(SL(2,7))))) => 168",
		func(c rt.Call) rt.Value { return naturalHomomorphism(c.Interp, Arg(c, 0), Arg(c, 1)) }),
	rt.Synonym("NaturalHomomorphismByNormalSubgroupNC", "NaturalHomomorphismByNormalSubgroup"),
	rt.Func("FactorGroup(G: group, N: group)", "G/N, as a permutation group.", "Size(FactorGroup(GL(2,5), SL(2,5))) => 4",
		func(c rt.Call) rt.Value { return c.Quo(c.Args[0], c.Args[1]) }),
	rt.Func("FactorCosetAction(G: group, H: group)", "The action of G on the right cosets of a subgroup, which is the first of them.",
		"NrMovedPoints(Image(FactorCosetAction(MathieuGroup(12), MathieuGroup(11)))) => 12", cosetAction),
	rt.Attribute("IsomorphismPermGroup(G: group)",
		"An isomorphism onto a permutation group: for matrices over a finite field, on short orbits of vectors.",
		"Size(Image(IsomorphismPermGroup(SL(2,5)))) => 120", isomorphismPermGroup),
	rt.Attribute("ProjectiveActionHomomorphismMatrixGroup(G: matrixgroup)",
		"The action of a matrix group over a finite field on all one-dimensional subspaces.",
		"Size(Image(ProjectiveActionHomomorphismMatrixGroup(GL(2,5)))) => 120", projectiveAction),
}

func byImages(checked bool) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		g, ctx := Arg(c, 0), c.Context()
		target, generators, images := imagesArguments(c)
		source := g.core
		if generators != g.Generators(c.Interp) {
			source = regenerated(c, g, generators.Items(), checked)
		}
		if source == nil || checked && target != nil && !containsAll(c.Interp, target, images.Items()) {
			return rt.Fail
		}
		holder := target
		if holder == nil {
			var err error
			holder, err = New(c.Interp, images.Items(), nil)
			c.Check(err)
		}
		core, converted := withElements(c, holder, images.Items()...)
		if checked && !source.MapsTo(ctx, core.Domain(), converted) {
			return rt.Fail
		}
		return WrapHomomorphism(g, target, source.ByImages(core.Domain(), converted))
	}
}

// imagesArguments fills in what the call left out. The target is nil if it is to be the image.
func imagesArguments(c rt.Call) (target *Group, generators, images *rt.List) {
	generators = Arg(c, 0).Generators(c.Interp)
	last := len(c.Args) - 1
	switch hasTarget := rt.Is[Any](c.Args[1]); {
	case hasTarget && last == 1:
		target = Arg(c, 1)
		images = target.Generators(c.Interp)
	case hasTarget && last == 2:
		target, images = Arg(c, 1), c.List(2)
	case hasTarget:
		target, generators, images = Arg(c, 1), c.List(2), c.List(3)
	case last == 2 && c.List(2).Len() > 0:
		generators, images = c.List(1), c.List(2)
	default:
		c.Refuse(1, "a group")
	}
	if generators.Len() != images.Len() {
		c.Errorf("there are %s but %s", countOf(generators.Len(), "generator"), countOf(images.Len(), "image"))
	}
	return target, generators, images
}

// regenerated returns the group on other generators, or nil if they are seen not to generate it.
func regenerated(c rt.Call, g *Group, values []rt.Value, checked bool) *structure.Group {
	generators := make([]group.Element, len(values))
	if !admitAll(g.Domain(), values, generators) {
		return nil
	}
	if slices.EqualFunc(generators, g.core.Generators(), g.Domain().Equal) {
		return g.core
	}
	if !checked {
		return g.core.Subgroup(generators)
	}
	if ctx := c.Context(); g.core.ContainsAll(ctx, generators) {
		if same := g.core.Subgroup(generators); same.HasSubgroup(ctx, g.core) {
			return same
		}
	}
	return nil
}

func containsAll(in *rt.Interp, g *Group, values []rt.Value) bool {
	return !slices.ContainsFunc(values, func(v rt.Value) bool { return !g.Contains(in, v) })
}

func byFunction(c rt.Call) rt.Value {
	in, f, shown := c.Interp, c.Args[2], slices.Clone(c.Args[:3])
	if c.Has(3) && rt.Is[rt.Callable](c.Args[3]) {
		shown = append(shown, c.Args[3])
	}
	return ByFunction(Arg(c, 0), Arg(c, 1), func(x rt.Value) rt.Value { return in.Call(f, x) }).Shown(func(out *rt.Printer) {
		out.Text("MappingByFunction( ")
		out.Join(shown, ", ")
		out.Text(" )")
	})
}

func conjugatorIsomorphism(c rt.Call) rt.Value {
	in, g, x := c.Interp, Arg(c, 0), rt.Immutable(c.Args[1])
	core, by := withElements(c, g, x)
	target := Wrap(core.Conjugate(by[0]))
	if g.Equal(in, target) {
		target = g
	}
	return ByFunction(g, target, func(y rt.Value) rt.Value { return in.Pow(y, x) }).Shown(func(out *rt.Printer) {
		out.Text("^")
		out.Value(x)
	})
}

func composition(c rt.Call) rt.Value {
	composite := c.Args[0]
	for _, earlier := range c.Args[1:] {
		composite = c.Mul(earlier, composite)
	}
	return composite
}

func inverseMapping(c rt.Call) rt.Value {
	h := homomorphismArg(c)
	if !h.Core(c.Interp).IsInjective(c.Context()) {
		c.Errorf("the homomorphism is not injective; PreImagesRepresentative gives single preimages")
	}
	return h.inverse(c.Interp)
}

func restrictedMapping(c rt.Call) rt.Value {
	in, h := c.Interp, rt.Arg[Mapping](c, 0)
	if c.CallNamed("IsSubgroup", h.Source(in), c.Args[1]) != rt.True {
		c.Refuse(1, "a subgroup of the source")
	}
	return ByFunction(Arg(c, 1), h.Range(in).Concrete(in), func(x rt.Value) rt.Value { return h.Apply(in, x) })
}

func cosetAction(c rt.Call) rt.Value {
	g, h := groupAndSubgroup(c)
	return WrapHomomorphism(Arg(c, 0), nil, g.Cosets(c.Context(), h).Action(c.Context())).Labelled("<action epimorphism>")
}

func isomorphismPermGroup(c rt.Call) rt.Value {
	g := Arg(c, 0)
	if g.core.IsPermGroup() {
		return identityMapping(g)
	}
	if isFinite(c) == rt.False {
		c.Check(elements.ErrInfinite)
	}
	return WrapHomomorphism(g, nil, g.core.Faithful(c.Context())).Labelled("<action isomorphism>")
}

func projectiveAction(c rt.Call) rt.Value {
	g := Arg(c, 0)
	if _, ok := g.Domain().(matgroup.Domain); !ok {
		c.Errorf("the matrices must be over a finite field")
	}
	return WrapHomomorphism(g, nil, vectors.OnAllLines(c.Context(), g.core, fields.CompareVectors)).Labelled("<action epimorphism>")
}

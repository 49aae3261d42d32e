package groups

import (
	"github.com/grsh/grsh/permgroup/structure"
	rt "github.com/grsh/grsh/runtime"
)

var mappingQueries = []rt.Def{
	rt.Func("Source(h: grouphomomorphism)", "The group that h maps.", signExample+"Source(h) => Sym( [ 1 .. 3 ] )",
		func(c rt.Call) rt.Value { return rt.Arg[Mapping](c, 0).Source(c.Interp) }),
	rt.Func("Range(h: grouphomomorphism)", "The group that h maps into.", signExample+"Range(h) => Group([ (4,5) ])",
		func(c rt.Call) rt.Value { return rt.Arg[Mapping](c, 0).Range(c.Interp) }),
	rt.Func("Image(h: grouphomomorphism, x?)", "The image of the whole source, or of an element, a subgroup or a list of elements.",
		signExample+"Image(h, [(1,2), (1,3), ()]) => [ (), (4,5) ]", image),
	rt.Func("Images(h: grouphomomorphism, x?)", "The same as Image, but an element gives a list of its one image.",
		signExample+"Images(h, (1,2)) => [ (4,5) ]", images),
	rt.Synonym("ImagesSet", "Images"),
	rt.Synonym("ImagesSource", "Images"),
	rt.Func("ImageElm(h: grouphomomorphism, x)", "The image of an element. For one outside the source it may be fail.",
		signExample+"ImageElm(h, (1,2)) => (4,5)",
		func(c rt.Call) rt.Value { return rt.Arg[Mapping](c, 0).Apply(c.Interp, c.Args[1]) }),
	rt.Synonym("ImagesRepresentative", "ImageElm"),
	rt.Func("PreImagesRepresentative(h: grouphomomorphism, y)", "Some element that h takes to y, or fail.",
		signExample+"SignPerm(PreImagesRepresentative(h, (4,5))) => -1",
		func(c rt.Call) rt.Value { return homomorphismArg(c).Lift(c.Interp, c.Args[1]) }),
	rt.Func("PreImage(h: grouphomomorphism, y?)",
		"The full preimage of a group or a list of elements, or the one preimage of an element under an injective map.",
		signExample+"Size(PreImage(h, Group(()))) => 3", preimage),
	rt.Func("PreImages(h: grouphomomorphism, y?)", "The same as PreImage, but an element gives a coset of the kernel, or an empty list.",
		signExample+"Set(PreImages(h, (4,5))) => [ (2,3), (1,2), (1,3) ]", preimages),
	rt.Synonym("PreImagesSet", "PreImages"),
	rt.Synonym("PreImagesElm", "PreImages"),
	rt.Attribute("KernelOfMultiplicativeGeneralMapping(h: grouphomomorphism)", "The subgroup that h takes to the identity.",
		signExample+"Size(Kernel(h)) => 3", kernel),
	rt.Synonym("Kernel", "KernelOfMultiplicativeGeneralMapping"),
	rt.Property("IsInjective(h: grouphomomorphism)", "Whether the kernel is trivial.", signExample+"IsInjective(h) => false",
		func(c rt.Call) rt.Value { return rt.Bool(homomorphismArg(c).Core(c.Interp).IsInjective(c.Context())) }),
	rt.Property("IsSurjective(h: grouphomomorphism)", "Whether the image is the whole range.", signExample+"IsSurjective(h) => true",
		func(c rt.Call) rt.Value { return rt.Bool(homomorphismArg(c).isSurjective(c.Interp)) }),
	rt.Property("IsBijective(h: grouphomomorphism)", "Whether h is injective and surjective.", signExample+"IsBijective(h) => false",
		func(c rt.Call) rt.Value {
			return rt.Bool(c.CallNamed("IsSurjective", c.Args[0]) == rt.True && c.CallNamed("IsInjective", c.Args[0]) == rt.True)
		}),
	rt.Attribute("MappingGeneratorsImages(h: grouphomomorphism)", "Generators of the source and their images, as two lists.",
		signExample+"MappingGeneratorsImages(h) => [ [ (1,2,3), (1,2) ], [ (), (4,5) ] ]",
		func(c rt.Call) rt.Value { return rt.NewList(homomorphismArg(c).definingImages(c.Interp)) }),
}

// homomorphismArg returns the first argument as a map between concrete groups.
func homomorphismArg(c rt.Call) *Homomorphism {
	in, m := c.Interp, rt.Arg[Mapping](c, 0)
	if h, ok := m.(*Homomorphism); ok {
		return h
	}
	return ByFunction(m.Source(in).Concrete(in), m.Range(in).Concrete(in), func(x rt.Value) rt.Value { return m.Apply(in, x) })
}

// isSeveral reports whether v is a list or another collection, and not one element.
func isSeveral(in *rt.Interp, v rt.Value) bool {
	return rt.Is[collection](v) || isListOfElements(in, v)
}

func image(c rt.Call) rt.Value {
	switch {
	case !c.Has(1):
		return homomorphismArg(c).Image(c.Interp)
	case rt.Is[Any](c.Args[1]):
		return imageOfGroup(c)
	case isSeveral(c.Interp, c.Args[1]):
		all := rt.MapList(c.Collect(c.Args[1]), func(x rt.Value) rt.Value { return imageOfMember(c, x) })
		return c.CallNamed("Set", all)
	}
	return imageOfMember(c, c.Args[1])
}

func imageOfMember(c rt.Call, x rt.Value) rt.Value {
	y := rt.Arg[Mapping](c, 0).Apply(c.Interp, x)
	if y == rt.Fail {
		c.Errorf("the element does not lie in the source of the homomorphism")
	}
	return y
}

func imageOfGroup(c rt.Call) rt.Value {
	h, u := homomorphismArg(c), Arg(c, 1)
	if u == h.source {
		return h.Image(c.Interp)
	}
	if !h.source.core.HasSubgroup(c.Context(), u.core) {
		c.Refuse(1, "a subgroup of the source")
	}
	return h.Image(c.Interp).Related(h.Core(c.Interp).ImageOf(c.Context(), u.core))
}

func images(c rt.Call) rt.Value {
	if c.Has(1) && !isSeveral(c.Interp, c.Args[1]) {
		return rt.NewList(imageOfMember(c, c.Args[1]))
	}
	return c.CallNamed("Image", c.Args...)
}

func kernel(c rt.Call) rt.Value {
	h := homomorphismArg(c)
	return h.inSource(h.Core(c.Interp).Kernel(c.Context()))
}

// inSource returns a subgroup of the source as a value.
func (h *Homomorphism) inSource(subgroup *structure.Group) *Group {
	if subgroup == h.core.Source() {
		return h.source
	}
	return Wrap(subgroup)
}

func preimage(c rt.Call) rt.Value {
	switch {
	case !c.Has(1):
		return rt.Arg[Mapping](c, 0).Source(c.Interp)
	case rt.Is[Any](c.Args[1]):
		return preimageOfGroup(c)
	case isSeveral(c.Interp, c.Args[1]):
		all := rt.NewList()
		for y := range c.Iterate(c.Args[1]) {
			all.Extend(c.CallNamed("AsSet", preimagesOfElement(c, y)).(*rt.List))
		}
		return c.CallNamed("Set", all)
	case c.CallNamed("IsInjective", c.Args[0]) != rt.True:
		c.Errorf("the homomorphism is not injective; PreImagesRepresentative gives one preimage, and PreImages all")
	}
	x := c.CallNamed("PreImagesRepresentative", c.Args...)
	if x == rt.Fail {
		c.Errorf("the element does not lie in the image of the homomorphism")
	}
	return x
}

func preimageOfGroup(c rt.Call) rt.Value {
	h := homomorphismArg(c)
	whole, part, err := together(h.Image(c.Interp), Arg(c, 1))
	c.Check(err)
	return h.inSource(h.core.Preimage(c.Context(), part.Intersection(c.Context(), whole)))
}

func preimages(c rt.Call) rt.Value {
	if c.Has(1) && !isSeveral(c.Interp, c.Args[1]) {
		return preimagesOfElement(c, c.Args[1])
	}
	return c.CallNamed("PreImage", c.Args...)
}

func preimagesOfElement(c rt.Call, y rt.Value) rt.Value {
	x := c.CallNamed("PreImagesRepresentative", c.Args[0], y)
	if x == rt.Fail {
		return rt.NewList()
	}
	return c.CallNamed("RightCoset", c.CallNamed("Kernel", c.Args[0]), x)
}

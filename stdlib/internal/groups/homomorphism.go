package groups

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

// A Mapping is a homomorphism between groups of any representation. One other than
// [*Homomorphism] declares its own cases of the builtins that it can do better.
type Mapping interface {
	rt.Holder
	Source(in *rt.Interp) Any
	Range(in *rt.Interp) Any
	// Apply returns the image of x, which may have memory. It need not test that x
	// is in the source, and answers fail if it finds that x has no image.
	Apply(in *rt.Interp, x rt.Value) rt.Value
}

// IsGroupHomomorphism is the filter of homomorphisms.
var IsGroupHomomorphism = rt.NewFilter("IsGroupHomomorphism", "a homomorphism", rt.Is[Mapping])

// A Homomorphism is a homomorphism between concrete groups. Making one from a
// function computes nothing.
type Homomorphism struct {
	rt.Store
	source, target *Group                  // a nil target stands for the image
	function       func(rt.Value) rt.Value // nil if the core is the definition
	core           *structure.Homomorphism
	image          *Group
	show           func(*rt.Printer) // nil to show generators and their images
}

// ByFunction returns the homomorphism that a function is, on trust. The function gets
// values without memory, and may answer fail for those outside the source.
func ByFunction(source, target *Group, function func(rt.Value) rt.Value) *Homomorphism {
	return &Homomorphism{source: source, target: target, function: function}
}

// WrapHomomorphism returns a homomorphism from the source's elements as a value. A nil
// target stands for the image.
func WrapHomomorphism(source, target *Group, core *structure.Homomorphism) *Homomorphism {
	return &Homomorphism{source: source, target: target, core: core}
}

// Shown sets how the homomorphism is viewed and printed, and returns it.
func (h *Homomorphism) Shown(show func(*rt.Printer)) *Homomorphism {
	h.show = show
	return h
}

// Labelled is [Homomorphism.Shown] for a fixed text.
func (h *Homomorphism) Labelled(text string) *Homomorphism {
	return h.Shown(func(out *rt.Printer) { out.Text(text) })
}

// Source implements [Mapping].
func (h *Homomorphism) Source(*rt.Interp) Any { return h.source }

// Range implements [Mapping].
func (h *Homomorphism) Range(in *rt.Interp) Any { return h.rangeGroup(in) }

func (h *Homomorphism) rangeGroup(in *rt.Interp) *Group {
	if h.target == nil {
		return h.Image(in)
	}
	return h.target
}

// Image returns the image of the whole source.
func (h *Homomorphism) Image(in *rt.Interp) *Group {
	if image := h.Core(in).Image(); h.image == nil {
		h.image = h.source.Related(image)
	}
	return h.image
}

// Core returns the homomorphism for the algebra packages.
func (h *Homomorphism) Core(in *rt.Interp) *structure.Homomorphism {
	if h.core != nil {
		return h.core
	}
	images := rt.MapList(h.source.plainGenerators().Items(), h.function).Items()
	target, converted, err := h.target.with(in, images...)
	if err != nil {
		abort.Withf("the map does not take the generators of its source into its range")
	}
	h.core = h.source.core.ByImagesAndMap(target.Domain(), converted,
		func(_ context.Context, x group.Element) (group.Element, bool) {
			return elements.In(target.Domain(), h.function(elements.Value(x)))
		})
	return h.core
}

// Apply implements [Mapping].
func (h *Homomorphism) Apply(in *rt.Interp, v rt.Value) rt.Value {
	if h.function != nil {
		return h.function(rt.Unwrap(v))
	}
	x, ok := elements.Of(h.source.Domain(), v)
	if ok {
		x, ok = h.core.Apply(in.Context(), x)
	}
	return valueOrFail(x, ok)
}

// Lift returns a preimage of a value, or fail.
func (h *Homomorphism) Lift(in *rt.Interp, v rt.Value) rt.Value {
	core := h.Core(in)
	y, ok := elements.Of(core.Image().Domain(), v)
	if ok {
		y, ok = core.Lift(in.Context(), y)
	}
	return valueOrFail(y, ok)
}

func valueOrFail(x group.Element, ok bool) rt.Value {
	if !ok {
		return rt.Fail
	}
	return elements.Value(x)
}

// TypeName implements [rt.Value].
func (*Homomorphism) TypeName() string { return "a homomorphism" }

// Print implements [rt.Value].
func (h *Homomorphism) Print(out *rt.Printer) {
	if h.show != nil {
		h.show(out)
		return
	}
	generators, images := h.definingImages(out.Interp())
	out.Text("GroupHomomorphismByImages( ")
	out.Join([]rt.Value{h.source, h.Range(out.Interp()), generators, images}, ", ")
	out.Text(" )")
}

// View implements [rt.Viewer].
func (h *Homomorphism) View(out *rt.Printer) {
	if h.show != nil {
		h.show(out)
		return
	}
	generators, images := h.definingImages(out.Interp())
	out.Join([]rt.Value{generators, images}, " -> ")
}

func (h *Homomorphism) definingImages(in *rt.Interp) (generators, images rt.Value) {
	core := h.Core(in)
	return rt.MapList(core.Source().Generators(), elements.Value), rt.MapList(core.Image().Generators(), elements.Value)
}

// Equal implements [rt.Equaler]: source, range and images must agree.
func (h *Homomorphism) Equal(in *rt.Interp, other rt.Value) bool {
	k, ok := other.(*Homomorphism)
	if !ok || !in.Equal(h.source, k.source) || !in.Equal(h.Range(in), k.Range(in)) {
		return false
	}
	for _, x := range h.source.Generators(in).All() {
		if !in.Equal(h.Apply(in, x), k.Apply(in, x)) {
			return false
		}
	}
	return true
}

// Unary implements [rt.UnaryOperand]: a bijection has an inverse, and a map of a group
// to itself an identity.
func (h *Homomorphism) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	switch {
	case op == rt.OpOne && in.Equal(h.source, h.Range(in)):
		return identityMapping(h.source)
	case op == rt.OpInverse && h.isSurjective(in) && h.Core(in).IsInjective(in.Context()):
		return h.inverse(in)
	case op == rt.OpInverse:
		abort.Withf("only a bijective homomorphism can be inverted")
	}
	return nil
}

// Binary implements [rt.Operand]: x^h is an image, and h*k applies h first.
func (h *Homomorphism) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	second, isMapping := b.(Mapping)
	switch {
	case op == rt.OpMul && a == h && isMapping:
		return h.then(in, second)
	case op == rt.OpPow && b == h && !rt.Is[Mapping](a):
		return in.CallNamed("Image", h, a)
	}
	return nil
}

// then returns the composition that applies h first.
func (h *Homomorphism) then(in *rt.Interp, second Mapping) *Homomorphism {
	target := second.Range(in).Concrete(in)
	apply := func(x rt.Value) rt.Value {
		if y := h.Apply(in, x); y != rt.Fail {
			return second.Apply(in, y)
		}
		return rt.Fail
	}
	composite := ByFunction(h.source, target, apply)
	if target != h.source {
		return composite
	}
	// Maps of a group to itself get multiplied again and again, so they must not nest.
	core := composite.Core(in).Image()
	return WrapHomomorphism(h.source, target, h.source.core.ByImages(core.Domain(), core.Generators()))
}

func (h *Homomorphism) isSurjective(in *rt.Interp) bool {
	return h.target == nil || h.Image(in).core.Order(in.Context()).Cmp(h.target.core.Order(in.Context())) == 0
}

// inverse returns the inverse of an injective homomorphism, as a map from its image.
func (h *Homomorphism) inverse(in *rt.Interp) *Homomorphism {
	source := h.Image(in)
	if h.isSurjective(in) {
		source = h.rangeGroup(in)
	}
	return WrapHomomorphism(source, h.source, h.Core(in).Inverse())
}

func identityMapping(g *Group) *Homomorphism {
	h := WrapHomomorphism(g, g, g.core.Identity())
	h.function = func(x rt.Value) rt.Value { return x }
	return h.Shown(func(out *rt.Printer) {
		out.Text("IdentityMapping( ")
		out.Value(g)
		out.Text(" )")
	})
}

func naturalHomomorphism(in *rt.Interp, g, n *Group) *Homomorphism {
	ctx := in.Context()
	if !g.core.HasSubgroup(ctx, n.core) || !g.core.Normalises(ctx, n.core.In(g.Domain())) {
		abort.Withf("a factor group needs a normal subgroup")
	}
	return WrapHomomorphism(g, nil, g.core.Quotient(ctx, n.core.In(g.Domain())))
}

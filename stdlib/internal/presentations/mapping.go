package presentations

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/presented"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// A mapping is a homomorphism from or to a finitely presented group.
type mapping struct {
	rt.Store
	in             *rt.Interp
	source, target groups.Any
	// forward and backward give an image and some preimage, or fail.
	forward, backward func(rt.Value) rt.Value
	// preimage returns the preimage of a subgroup of the target.
	preimage func(groups.Any) rt.Value
	// image returns the image of a subgroup of the source, or nil to map its generators.
	image     func(groups.Any) rt.Value
	bijective bool
}

var isMapping = rt.NewFilter("IsFpHomomorphism", "a homomorphism from or to a finitely presented group", rt.Is[*mapping], groups.IsGroupHomomorphism)

// TypeName implements [rt.Value].
func (*mapping) TypeName() string { return "a homomorphism" }

// Source implements [groups.Mapping].
func (m *mapping) Source(*rt.Interp) groups.Any { return m.source }

// Range implements [groups.Mapping].
func (m *mapping) Range(*rt.Interp) groups.Any { return m.target }

// Apply implements [groups.Mapping].
func (m *mapping) Apply(_ *rt.Interp, x rt.Value) rt.Value { return m.forward(rt.Unwrap(x)) }

// Print implements [rt.Value].
func (m *mapping) Print(p *rt.Printer) {
	generators, images := m.definingImages()
	p.Text("GroupHomomorphismByImages( ")
	p.Join([]rt.Value{m.source, m.target, generators, images}, ", ")
	p.Text(" )")
}

// View implements [rt.Viewer].
func (m *mapping) View(p *rt.Printer) {
	generators, images := m.definingImages()
	p.Join([]rt.Value{generators, images}, " -> ")
}

func (m *mapping) definingImages() (generators, images *rt.List) {
	generators = m.source.Generators(m.in)
	return generators, rt.MapList(generators.Items(), m.forward)
}

// Equal implements [rt.Equaler]: source, range and images must agree.
func (m *mapping) Equal(in *rt.Interp, other rt.Value) bool {
	k, ok := other.(groups.Mapping)
	return ok && in.Equal(m.source, k.Source(in)) && in.Equal(m.target, k.Range(in)) &&
		!slices.ContainsFunc(m.source.Generators(in).Items(), func(x rt.Value) bool { return !in.Equal(m.forward(x), k.Apply(in, x)) })
}

// Binary implements [rt.Operand]: x^h is an image, and h*k applies h first.
func (m *mapping) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	first, isFirst := a.(groups.Mapping)
	second, isSecond := b.(groups.Mapping)
	switch {
	case op == rt.OpMul && isFirst && isSecond:
		return compose(in, first, second)
	case op == rt.OpPow && b == m && !isFirst:
		return in.CallNamed("Image", m, a)
	}
	return nil
}

// Unary implements [rt.UnaryOperand]: an isomorphism has an inverse, and a map of a group to itself an identity.
func (m *mapping) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	switch {
	case op == rt.OpOne && m.source == m.target:
		return in.CallNamed("IdentityMapping", m.source)
	case op != rt.OpInverse:
		return nil
	case in.CallNamed("IsBijective", m) != rt.True:
		return rt.Fail
	}
	inverse := isomorphism(in, m.target, m.source, m.backward, m.forward)
	inverse.image, inverse.preimage = m.preimage, m.imageOf
	return inverse
}

// imageOf returns the image of a subgroup of the source.
func (m *mapping) imageOf(u groups.Any) rt.Value {
	if m.bijective && u == m.source {
		return m.target
	}
	if m.image != nil {
		if image := m.image(u); image != nil {
			return image
		}
	}
	return mapGenerators(m.in, u, m.forward, m.target)
}

func mapGenerators(in *rt.Interp, u groups.Any, f func(rt.Value) rt.Value, target groups.Any) rt.Value {
	images := rt.MapList(u.Generators(in).Items(), f)
	if slices.Contains(images.Items(), rt.Value(rt.Fail)) {
		abort.Withf("the group does not lie where the homomorphism is defined")
	}
	return in.CallNamed("SubgroupNC", target, images)
}

// isomorphism returns the mapping that two inverse functions make.
func isomorphism(in *rt.Interp, source, target groups.Any, forward, backward func(rt.Value) rt.Value) *mapping {
	return &mapping{in: in, source: source, target: target, forward: forward, backward: backward, bijective: true,
		preimage: func(v groups.Any) rt.Value { return mapGenerators(in, v, backward, source) }}
}

// identity returns the identity map of the group.
func (g *Group) identity() *mapping {
	same := func(v rt.Value) rt.Value {
		if _, ok := g.of.element(v); !ok {
			return rt.Fail
		}
		return v
	}
	m := isomorphism(g.of.in, g, g, same, same)
	m.image = func(u groups.Any) rt.Value { return u }
	m.preimage = m.image
	return m
}

func compose(in *rt.Interp, first, second groups.Mapping) *mapping {
	through := func(name string, a, b groups.Mapping) func(rt.Value) rt.Value {
		return func(x rt.Value) rt.Value {
			if x = in.CallNamed(name, a, x); x == rt.Fail {
				return x
			}
			return in.CallNamed(name, b, x)
		}
	}
	m := &mapping{in: in, source: first.Source(in), target: second.Range(in), forward: through("ImageElm", first, second)}
	m.preimage = func(v groups.Any) rt.Value { return through("PreImage", second, first)(v) }
	m.image = func(u groups.Any) rt.Value { return through("Image", first, second)(u) }
	m.backward = through("PreImagesRepresentative", second, first)
	if g, ok := m.source.(*Group); ok && g.isWhole() {
		// The second's choice of preimage may miss the first's image, so start afresh.
		return byImages(g.of, m.target, rt.MapList(g.Generators(in).Items(), m.forward).Items())
	}
	return m
}

// presentation returns the isomorphism from a subgroup onto its rewritten form.
func (g *Group) presentation(prefix string, r *presented.Rewritten) *mapping {
	u, in := g.of, g.of.in
	target := New(in, prefix, r.Presentation)
	m := isomorphism(in, g, target, func(v rt.Value) rt.Value {
		if w, ok := u.element(v); ok && g.core.Contains(in.Context(), w) {
			return target.of.word(r.Rewrite(in.Context(), w))
		}
		return rt.Fail
	}, target.of.evaluator(u.words(r.Words).Items(), g))
	byGenerators := m.preimage
	m.preimage = func(v groups.Any) rt.Value {
		inner, ok := target.of.asSubgroup(v)
		if !ok {
			abort.Withf("the group is not a subgroup of the range")
		}
		if _, known := inner.KnownGenerators(); known {
			return byGenerators(v)
		}
		return u.subgroup(g.core.Below(in.Context(), inner.Table(in.Context()), r.Rewrite))
	}
	return m
}

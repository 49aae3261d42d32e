package presentations

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/presented"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/programs"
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

// evaluator returns the function that evaluates words of u on values in a group.
func (u *universe) evaluator(values []rt.Value, target groups.Any) func(rt.Value) rt.Value {
	inputs := slp.Inputs(len(values))
	return func(v rt.Value) rt.Value {
		w, ok := u.element(v)
		switch {
		case !ok:
			return rt.Fail
		case len(w) == 0:
			return u.in.One(target)
		}
		return programs.Evaluate(u.in, slp.Compile(len(values), w.Program(inputs)), values)[0]
	}
}

// byImages returns the homomorphism from a whole group that takes its generators
// to the images, on trust.
func byImages(u *universe, target groups.Any, images []rt.Value) *mapping {
	images = rt.MapList(images, func(v rt.Value) rt.Value { return rt.Immutable(rt.Unwrap(v)) }).Items()
	m := &mapping{in: u.in, source: u.whole, target: target, forward: u.evaluator(images, target)}
	if into, ok := target.(*Group); ok {
		m.intoPresented(u, into.of, into.of.elements(rt.NewList(images...)))
	} else {
		m.intoConcrete(u, images)
	}
	return m
}

// intoPresented completes a homomorphism whose target is finitely presented.
func (m *mapping) intoPresented(u, into *universe, images []fp.Word) {
	m.preimage = func(v groups.Any) rt.Value {
		core, ok := into.asSubgroup(v)
		if !ok {
			abort.Withf("the group is not a subgroup of the range")
		}
		table := core.Table(u.in.Context())
		var byLetter []fp.Word
		for _, w := range images {
			byLetter = append(byLetter, w, w.Inverse())
		}
		return u.subgroup(u.WithTable(fp.NewTable(u.Generators, table.Index(), 0,
			func(coset int, l fp.Letter) int { return table.Trace(coset, byLetter[l]) })))
	}
	rewritten := lazily(func() *presented.Rewritten { return into.RewrittenOn(u.in.Context(), images) })
	image := into.Generated(images)
	m.backward = func(y rt.Value) rt.Value {
		if w, ok := into.element(y); ok && image.Contains(u.in.Context(), w) {
			return u.word(rewritten().Rewrite(u.in.Context(), w))
		}
		return rt.Fail
	}
}

// lazily is sync.OnceValue for a function that may be interrupted, and must then run again.
func lazily[T any](compute func() *T) func() *T {
	var value *T
	return func() *T {
		if value == nil {
			value = compute()
		}
		return value
	}
}

// A permuted group is a concrete group with a faithful permutation action, in
// which its members can be spelt.
type permuted struct {
	in       *rt.Interp
	group    *groups.Group
	faithful *structure.Homomorphism
	speller  func() *presented.Speller
}

func newPermuted(in *rt.Interp, generators []rt.Value, identity rt.Value) *permuted {
	g, err := groups.New(in, generators, identity)
	if err != nil {
		abort.With(err)
	}
	p := &permuted{in: in, group: g, faithful: g.Core().Faithful(in.Context())}
	p.speller = lazily(func() *presented.Speller { return presented.NewSpeller(in.Context(), p.faithful.Image()) })
	return p
}

// permutation returns the permutation for a value, if that is a member.
func (p *permuted) permutation(v rt.Value) (group.Element, bool) {
	x, ok := elements.In(p.group.Domain(), v)
	if !ok || !p.group.Core().Contains(p.in.Context(), x) {
		return nil, false
	}
	return p.faithful.Apply(p.in.Context(), x)
}

// spellerInto returns the function from members to words of u, and from all else to fail.
func spellerInto(u *universe, group func() *permuted) func(rt.Value) rt.Value {
	return func(v rt.Value) rt.Value {
		x, ok := group().permutation(v)
		if !ok {
			return rt.Fail
		}
		w, _ := group().speller().Spell(x.(permgroup.Perm))
		return u.word(w)
	}
}

// intoConcrete completes a homomorphism whose target has elements that can be computed with.
func (m *mapping) intoConcrete(u *universe, images []rt.Value) {
	in := u.in
	image := lazily(func() *permuted { return newPermuted(in, images, in.One(m.target)) })
	m.backward = spellerInto(u, image)
	m.preimage = func(v groups.Any) rt.Value {
		p := image()
		if in.CallNamed("IsSubgroup", p.group, v) != rt.True {
			v = in.CallNamed("Intersection", p.group, v).(groups.Any)
		}
		var generators []group.Element
		for _, value := range v.Generators(in).Items() {
			x, _ := p.permutation(value)
			generators = append(generators, x)
		}
		return u.subgroup(u.Preimage(p.faithful.Image(), p.faithful.Image().Subgroup(generators)))
	}
	m.image = func(v groups.Any) rt.Value {
		core, ok := u.asSubgroup(v)
		if !ok {
			return nil
		}
		if _, known := core.KnownGenerators(); known {
			return nil
		}
		p, ctx := image(), in.Context()
		return groups.Wrap(p.faithful.Preimage(ctx, core.ImageIn(ctx, p.faithful.Image())))
	}
}

// onto returns the homomorphism onto a permutation group whose generators are the images of u's.
func (u *universe) onto(quotient *structure.Group) *mapping {
	target := groups.Wrap(quotient)
	m := byImages(u, target, elements.Values(quotient.Generators()))
	general := m.image
	m.image = func(v groups.Any) rt.Value {
		if v == groups.Any(u.whole) {
			return target
		}
		return general(v)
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

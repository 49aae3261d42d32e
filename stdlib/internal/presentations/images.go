package presentations

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/presented"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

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

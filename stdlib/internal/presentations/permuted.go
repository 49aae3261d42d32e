package presentations

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/presented"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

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
	g := abort.Must(groups.New(in, generators, identity))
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

// onto returns the isomorphism from the group, as source, onto a presentation on its generators.
func (p *permuted) onto(source groups.Any, generators []rt.Value, target *Group) *mapping {
	target.SetComponent(p.in, "Size", rt.BigInt(p.faithful.Image().Order(p.in.Context())))
	return isomorphism(p.in, source, target, spellerInto(target.of, func() *permuted { return p }), target.of.evaluator(generators, source))
}

package structure

import (
	"context"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure/internal/backtrack"
	"github.com/grsh/grsh/recog/group"
)

// conjugatingInto returns the test whether an element conjugates h into k.
func conjugatingInto(ctx context.Context, h, k *Group) func(group.Element) bool {
	return func(x group.Element) bool {
		conjugate := conjugation(h.domain, x)
		return h.allGenerators(func(y group.Element) bool { return k.Contains(ctx, conjugate(y)) })
	}
}

// subgroupSearch looks for the elements that conjugate h to k, which has the same
// order. It returns nil if the orbits rule out any solution.
func (g *Group) subgroupSearch(ctx context.Context, h, k *Group) *backtrack.Search {
	n := g.domain.Degree()
	h.Order(ctx)
	from, to := permgroup.Orbits(h.Perms(), n), permgroup.Orbits(k.Perms(), n)
	if !sameColours(orbitColours(from), orbitColours(to)) {
		return nil
	}
	preferred, hasChains := alongOrbits(h.Perms(), n), h.suitsChain() && k.suitsChain()
	if hasChains {
		preferred = append(backtrack.ForcingOrder(h.Chain(ctx)), preferred...)
	}
	test := conjugatingInto(ctx, h, k)
	s := g.search(ctx, preferred, func(p permgroup.Perm) bool { return test(admit(g.domain, p)) })
	s.KeepColours(orbitColours(from), orbitColours(to))
	s.KeepParts(from, to)
	s.KeepOrbitals(ctx, h.Perms(), k.Perms())
	if hasChains {
		s.ConjugateGroup(ctx, h.Chain(ctx), k.Chain(ctx), g.HasSubgroup(ctx, k))
	}
	return s
}

// Normaliser returns the subgroup that conjugates h to itself.
func (g *Group) Normaliser(ctx context.Context, h *Group) *Group {
	switch {
	case g.Normalises(ctx, h):
		return g
	case g.IsPermGroup():
		return g.found(ctx, g.subgroupSearch(ctx, h, h))
	case g.HasSubgroup(ctx, h):
		action := g.Faithful(ctx)
		return action.Preimage(ctx, action.Image().Normaliser(ctx, action.ImageOf(ctx, h)))
	}
	return g.where(ctx, conjugatingInto(ctx, h, h))
}

// SubgroupConjugator returns an element that conjugates h to k, if there is one.
func (g *Group) SubgroupConjugator(ctx context.Context, h, k *Group) (group.Element, bool) {
	switch {
	case h.Order(ctx).Cmp(k.Order(ctx)) != 0:
	case g.IsPermGroup():
		if s := g.subgroupSearch(ctx, h, k); s != nil {
			return g.asElement(s.Element(ctx))
		}
	case !g.HasSubgroup(ctx, h):
		return g.anyWhere(ctx, conjugatingInto(ctx, h, k))
	case g.HasSubgroup(ctx, k):
		action := g.Faithful(ctx)
		if x, ok := action.Image().SubgroupConjugator(ctx, action.ImageOf(ctx, h), action.ImageOf(ctx, k)); ok {
			return action.Lift(ctx, x)
		}
	}
	return nil, false
}

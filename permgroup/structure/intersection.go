package structure

import (
	"context"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure/internal/backtrack"
	"github.com/grsh/grsh/recog/group"
)

// Intersection returns the elements that lie in both groups.
func (g *Group) Intersection(ctx context.Context, h *Group) *Group {
	switch {
	case h.HasSubgroup(ctx, g):
		return g
	case g.HasSubgroup(ctx, h):
		return h
	case g.giant != nil && h.giant != nil:
		common := g.giant.without(g.giant.without(h.giant.Points).Points)
		return g.subgiant(Giant{Points: common.Points, Alternating: g.giant.Alternating || h.giant.Alternating})
	case g.Order(ctx).Cmp(h.Order(ctx)) > 0:
		g, h = h, g
	}
	if !g.suitsChain() || !h.suitsChain() {
		cosets := h.cosetsByMembership(ctx)
		orbit := cosets.Orbit(g.generators, g.domain.One())
		if orbit.Extend(ctx, fewCosets); orbit.IsClosed() {
			return cosets.stabiliserOf(ctx, g, orbit)
		}
	}
	if !g.IsPermGroup() {
		return g.where(ctx, func(x group.Element) bool { return h.Contains(ctx, x) })
	}
	levels := g.Levels(ctx, nil)
	s := backtrack.New(ctx, g.domain.Degree(), levels, func(p permgroup.Perm) bool { return h.Contains(ctx, p) })
	s.KeepColours(orbitLabels(h), orbitLabels(h))
	if h.suitsChain() {
		s.StayWithin(h.Levels(ctx, mapped(levels, func(l Level) permgroup.Point { return permgroup.Point(l.Base()) })))
	}
	return g.found(ctx, s)
}

func orbitLabels(g *Group) []uint64 {
	return mapped(permgroup.Orbits(g.Perms(), g.domain.Degree()).PartOf, func(part permgroup.Point) uint64 { return uint64(part) })
}

// Core returns the intersection of the conjugates of h under g.
func (g *Group) Core(ctx context.Context, h *Group) *Group {
	for !g.Normalises(ctx, h) {
		if !g.suitsChain() && g.HasSubgroup(ctx, h) && atMost(g.Index(ctx, h), fewCosets) {
			return g.Cosets(ctx, h).Action(ctx).Kernel(ctx)
		}
		for _, x := range append(g.randomElements(ctx, 1), g.generators...) {
			h = h.Intersection(ctx, h.Conjugate(x))
		}
	}
	return h
}

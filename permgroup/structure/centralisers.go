package structure

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure/internal/backtrack"
	"github.com/grsh/grsh/recog/group"
)

// conjugating returns the test whether an element conjugates each from[i] to to[i].
func conjugating(d group.Domain, from, to []group.Element) func(group.Element) bool {
	return func(x group.Element) bool {
		for i := range from {
			if !d.Equal(d.Mul(from[i], x), d.Mul(x, to[i])) {
				return false
			}
		}
		return true
	}
}

// conjugationSearch returns nil if the cycle types rule out any solution.
func (g *Group) conjugationSearch(ctx context.Context, from, to []group.Element) *backtrack.Search {
	n, xs, ys := g.domain.Degree(), group.As[permgroup.Perm](from), group.As[permgroup.Perm](to)
	colours := func(gens []permgroup.Perm) []uint64 {
		all := orbitColours(permgroup.Orbits(gens, n))
		for _, x := range gens {
			for point, length := range orbitColours(permgroup.Orbits([]permgroup.Perm{x}, n)) {
				all[point] = all[point]*1_000_003 + length
			}
		}
		return all
	}
	before, after := colours(xs), colours(ys)
	if !sameColours(before, after) {
		return nil
	}
	test := conjugating(g.domain, from, to)
	s := g.search(ctx, alongOrbits(xs, n), func(p permgroup.Perm) bool { return test(admit(g.domain, p)) })
	s.Conjugate(xs, ys)
	s.KeepColours(before, after)
	return s
}

// Centraliser returns the subgroup that commutes with some elements of the domain.
func (g *Group) Centraliser(ctx context.Context, elements []group.Element) *Group {
	test := conjugating(g.domain, elements, elements)
	switch {
	case g.allGenerators(test):
		return g
	case g.IsPermGroup():
		return g.found(ctx, g.conjugationSearch(ctx, elements, elements))
	case g.ContainsAll(ctx, elements):
		action := g.Faithful(ctx)
		return action.Preimage(ctx, action.Image().Centraliser(ctx, action.applyAll(ctx, elements)))
	}
	return g.where(ctx, test)
}

func (g *Group) allGenerators(test func(group.Element) bool) bool {
	return !slices.ContainsFunc(g.generators, func(x group.Element) bool { return !test(x) })
}

// Centre returns the subgroup that commutes with all elements.
func (g *Group) Centre(ctx context.Context) *Group {
	if g.IsAbelian(ctx) {
		return g
	}
	// The orbits of a central element are blocks.
	if g.IsPermGroup() && permgroup.IsTransitive(g.Perms(), g.domain.Degree()) {
		if _, imprimitive := g.MinimalBlocks(ctx); !imprimitive {
			return g.TrivialSubgroup()
		}
	}
	return g.Centraliser(ctx, g.generators)
}

// Conjugator returns an element that conjugates each from[i] to to[i], if there is one.
func (g *Group) Conjugator(ctx context.Context, from, to []group.Element) (group.Element, bool) {
	if g.IsPermGroup() {
		if s := g.conjugationSearch(ctx, from, to); s != nil {
			return g.asElement(s.Element(ctx))
		}
		return nil, false
	}
	if !g.ContainsAll(ctx, from) {
		return g.anyWhere(ctx, conjugating(g.domain, from, to))
	}
	if !g.ContainsAll(ctx, to) {
		return nil, false
	}
	action := g.Faithful(ctx)
	if x, ok := action.Image().Conjugator(ctx, action.applyAll(ctx, from), action.applyAll(ctx, to)); ok {
		return action.Lift(ctx, x)
	}
	return nil, false
}

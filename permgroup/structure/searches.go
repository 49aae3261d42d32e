package structure

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure/internal/backtrack"
	"github.com/grsh/grsh/recog/group"
)

// search prepares a search in a permutation group, on a base taken from the
// preferred points in order.
func (g *Group) search(ctx context.Context, preferred []permgroup.Point, test func(permgroup.Perm) bool) *backtrack.Search {
	return backtrack.New(ctx, g.domain.Degree(), g.Levels(ctx, preferred), test)
}

// found returns the subgroup that a search in g finds.
func (g *Group) found(ctx context.Context, s *backtrack.Search) *Group {
	generators, order := s.Subgroup(ctx)
	if order.Cmp(g.Order(ctx)) == 0 {
		return g
	}
	return g.Subgroup(admitAll(g.domain, generators)).WithOrder(order)
}

// asElement returns the result of a search for one element in g's own form.
func (g *Group) asElement(x permgroup.Perm, ok bool) (group.Element, bool) {
	if !ok {
		return nil, false
	}
	return admit(g.domain, x), true
}

// where returns the subgroup of the elements that pass a test. It takes about as
// many tests as the subgroup has cosets.
func (g *Group) where(ctx context.Context, test func(group.Element) bool) *Group {
	action := g.Faithful(ctx)
	image := action.Image()
	return action.Preimage(ctx, image.found(ctx, image.search(ctx, nil, action.pullBack(ctx, test))))
}

// anyWhere returns an element that passes a test, after trying all if need be.
func (g *Group) anyWhere(ctx context.Context, test func(group.Element) bool) (group.Element, bool) {
	action := g.Faithful(ctx)
	x, ok := action.Image().search(ctx, nil, action.pullBack(ctx, test)).Element(ctx)
	if !ok {
		return nil, false
	}
	return action.Lift(ctx, x)
}

func (h *Homomorphism) pullBack(ctx context.Context, test func(group.Element) bool) func(permgroup.Perm) bool {
	return func(p permgroup.Perm) bool { return test(onMember(ctx, h.lift, admit(h.image.domain, p))) }
}

// alongOrbits lists the moved points orbit by orbit, the longest first, so that
// each point but the first of an orbit is the image of an earlier one.
func alongOrbits(gens []permgroup.Perm, degree int) []permgroup.Point {
	parts := permgroup.Orbits(gens, degree).Parts
	slices.SortStableFunc(parts, func(a, b []permgroup.Point) int { return len(b) - len(a) })
	seen := make([]bool, degree)
	var points []permgroup.Point
	for _, part := range parts {
		seen[part[0]] = true
		points = append(points, part[0])
		for next := len(points) - 1; next < len(points); next++ {
			for _, x := range gens {
				if image := x.Image(int(points[next])); !seen[image] {
					seen[image] = true
					points = append(points, permgroup.Point(image))
				}
			}
		}
	}
	return points
}

// orbitColours colours each point by the length of its orbit.
func orbitColours(orbits permgroup.Partition) []uint64 {
	return mapped(orbits.PartOf, func(part permgroup.Point) uint64 { return uint64(len(orbits.Parts[part])) })
}

func sameColours(a, b []uint64) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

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
	from, to := permgroup.Orbits(h.Perms(), n), permgroup.Orbits(k.Perms(), n)
	if !sameColours(orbitColours(from), orbitColours(to)) {
		return nil
	}
	if k.suitsChain() {
		k.Chain(ctx)
	}
	test := conjugatingInto(ctx, h, k)
	s := g.search(ctx, alongOrbits(h.Perms(), n), func(p permgroup.Perm) bool { return test(admit(g.domain, p)) })
	s.KeepColours(orbitColours(from), orbitColours(to))
	s.KeepParts(from, to)
	s.KeepOrbitals(ctx, h.Perms(), k.Perms())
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

// setSearch looks for the elements of a permutation group that take one set of
// points to another of the same size.
func (g *Group) setSearch(ctx context.Context, from, to []permgroup.Point) *backtrack.Search {
	n := g.domain.Degree()
	colours := func(set []permgroup.Point) []uint64 {
		marks := make([]uint64, n)
		for _, point := range set {
			marks[point] = 1
		}
		return marks
	}
	before, after := colours(from), colours(to)
	s := g.search(ctx, from, func(p permgroup.Perm) bool {
		return !slices.ContainsFunc(from, func(point permgroup.Point) bool { return after[p.Image(int(point))] == 0 })
	})
	s.KeepColours(before, after)
	return s
}

// SetStabiliser returns the subgroup of a permutation group that keeps a set of points.
func (g *Group) SetStabiliser(ctx context.Context, set []permgroup.Point) *Group {
	inside, _ := g.splitAtDegree(set)
	if g.AsGiant(ctx) != nil {
		return g.youngSubgroup(ctx, inside)
	}
	return g.found(ctx, g.setSearch(ctx, inside, inside))
}

// SetTransporter returns an element of a permutation group that takes one
// increasing list of points onto another, if there is one.
func (g *Group) SetTransporter(ctx context.Context, from, to []permgroup.Point) (group.Element, bool) {
	from, fixedBefore := g.splitAtDegree(from)
	to, fixedAfter := g.splitAtDegree(to)
	if len(from) != len(to) || !slices.Equal(fixedBefore, fixedAfter) {
		return nil, false
	}
	return g.asElement(g.setSearch(ctx, from, to).Element(ctx))
}

// splitAtDegree separates the points that the domain acts on from those beyond.
func (g *Group) splitAtDegree(points []permgroup.Point) (inside, beyond []permgroup.Point) {
	for _, point := range points {
		if int(point) < g.domain.Degree() {
			inside = append(inside, point)
		} else {
			beyond = append(beyond, point)
		}
	}
	return inside, beyond
}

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

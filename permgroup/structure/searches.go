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

package structure

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure/internal/backtrack"
	"github.com/grsh/grsh/recog/group"
)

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

package structure

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/combinat"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/recog/group"
)

// A Giant describes the symmetric or alternating group on a set of points.
type Giant struct {
	Points      []permgroup.Point // increasing
	Alternating bool
}

// NewGiant returns a symmetric or alternating group. Its order, membership and
// random elements need no recognition.
func (s *Setting) NewGiant(giant Giant) *Group {
	generators := construct.Symmetric
	if giant.Alternating {
		generators = construct.Alternating
	}
	g := s.NewPermGroup(generators(giant.Points))
	if !g.IsTrivial() {
		g.giant, g.madeAsGiant = &giant, true
	}
	return g
}

// KnownGiant returns the description of a group that was made as a giant, or nil.
func (g *Group) KnownGiant() *Giant {
	if !g.Original().madeAsGiant {
		return nil
	}
	return g.giant
}

// AsGiant describes the group if it is the symmetric or alternating group on its
// moved points, and otherwise returns nil. Later work profits from the answer.
func (g *Group) AsGiant(ctx context.Context) *Giant {
	if g.giant != nil || !g.IsPermGroup() {
		return g.giant
	}
	gens := g.Perms()
	giant := &Giant{
		Points:      permgroup.MovedPoints(gens...),
		Alternating: !slices.ContainsFunc(gens, func(p permgroup.Perm) bool { return p.Sign() < 0 }),
	}
	// n!/2 has at least n-2 binary digits, which spares most groups the factorial.
	n := len(giant.Points)
	if n == 0 || len(permgroup.Orbit(gens, int(giant.Points[0]))) < n ||
		g.Order(ctx).BitLen() < n-2 || giant.order(ctx).Cmp(g.order) != 0 {
		return nil
	}
	g.giant = giant
	return giant
}

// subgiant returns a giant that is a subgroup of g, in g's domain.
func (g *Group) subgiant(giant Giant) *Group { return g.setting.NewGiant(giant).In(g.domain) }

func (s *Giant) order(ctx context.Context) *big.Int {
	order := combinat.Factorial(ctx, len(s.Points))
	if s.Alternating {
		return new(big.Int).Rsh(order, 1)
	}
	return order
}

func (s *Giant) has(point permgroup.Point) bool {
	_, found := slices.BinarySearch(s.Points, point)
	return found
}

func (s *Giant) contains(p permgroup.Perm) bool {
	for point, image := range p.Images() {
		if int(image) != point && !s.has(permgroup.Point(point)) {
			return false
		}
	}
	return !s.Alternating || p.Sign() > 0
}

func (s *Giant) random(degree int, rng *rand.Rand) group.Element {
	p := permgroup.Identity(degree)
	images := p.Images()
	swap := func(i, j int) {
		a, b := s.Points[i], s.Points[j]
		images[a], images[b] = images[b], images[a]
	}
	rng.Shuffle(len(s.Points), swap)
	if s.Alternating && p.Sign() < 0 {
		swap(0, 1)
	}
	return p
}

// without returns the giant that fixes the given points.
func (s *Giant) without(fixed []permgroup.Point) Giant {
	fixed = slices.Sorted(slices.Values(fixed))
	rest := slices.DeleteFunc(slices.Clone(s.Points), func(point permgroup.Point) bool {
		_, found := slices.BinarySearch(fixed, point)
		return found
	})
	return Giant{Points: rest, Alternating: s.Alternating}
}

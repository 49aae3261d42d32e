package structure

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// This file is about permutation groups and their points.

// OnPoints returns the action of a permutation group on points that it keeps,
// numbered by their positions.
func (g *Group) OnPoints(ctx context.Context, points []permgroup.Point) *Homomorphism {
	return g.induced(ctx, len(points), permgroup.NewRestriction(points).Apply)
}

// OnParts returns the action of a permutation group on a partition of all its
// domain's points that it respects.
func (g *Group) OnParts(ctx context.Context, partition permgroup.Partition) *Homomorphism {
	return g.induced(ctx, len(partition.Parts), partition.OnParts)
}

func (g *Group) induced(ctx context.Context, degree int, act func(permgroup.Perm) (permgroup.Perm, bool)) *Homomorphism {
	h := g.ByMap(ctx, permgroup.NewDomain(degree), func(_ context.Context, x group.Element) (group.Element, bool) {
		return act(x.(permgroup.Perm))
	})
	h.image.bound = g.multiple()
	return h
}

// onSinglePoints is the natural action.
var onSinglePoints = Action[int]{
	Of:    func(x group.Element) func(int) int { return x.(permgroup.Perm).Image },
	Hash:  func(point int) uint64 { return uint64(point) },
	Equal: func(a, b int) bool { return a == b },
}

// PointStabiliser returns the subgroup of a permutation group that fixes all the points.
func (g *Group) PointStabiliser(ctx context.Context, points ...permgroup.Point) *Group {
	if g.AsGiant(ctx) != nil {
		return g.subgiant(g.giant.without(points))
	}
	for _, point := range points {
		g = onSinglePoints.Stabiliser(ctx, g, int(point))
	}
	return g
}

// TupleTransporter returns an element of a permutation group that takes each
// from[i] to to[i], if there is one.
func (g *Group) TupleTransporter(ctx context.Context, from, to []permgroup.Point) (group.Element, bool) {
	if len(from) != len(to) {
		return nil, false
	}
	x := g.domain.One().(permgroup.Perm)
	for i, point := range from {
		if i > 0 {
			g = g.PointStabiliser(ctx, from[i-1])
		}
		step, ok := onSinglePoints.Transporter(ctx, g, int(point), x.Preimage(int(to[i])))
		if !ok {
			return nil, false
		}
		x = step.(permgroup.Perm).Mul(x)
	}
	return x, true
}

// youngSubgroup returns the stabiliser of a set in a known giant.
func (g *Group) youngSubgroup(ctx context.Context, set []permgroup.Point) *Group {
	rest := g.giant.without(set).Points
	first := g.subgiant(Giant{Points: g.giant.without(rest).Points})
	second := g.subgiant(Giant{Points: rest})
	both := g.setting.NewGroup(g.domain, slices.Concat(first.generators, second.generators))
	both.order = product(first.Order(ctx), second.Order(ctx))
	if g.giant.Alternating {
		return both.evenSubgroup(ctx)
	}
	return both
}

// evenSubgroup returns the even permutations of a group, by Schreier's lemma.
func (g *Group) evenSubgroup(ctx context.Context) *Group {
	gens := g.Perms()
	at := slices.IndexFunc(gens, func(p permgroup.Perm) bool { return p.Sign() < 0 })
	if at < 0 {
		return g
	}
	odd := gens[at]
	var even []permgroup.Perm
	for _, x := range gens {
		if x.Sign() > 0 {
			even = append(even, x, x.Conj(odd.Inverse()))
		} else {
			even = append(even, x.Mul(odd.Inverse()), odd.Mul(x))
		}
	}
	even = slices.DeleteFunc(even, permgroup.Perm.IsIdentity)
	return g.Subgroup(admitAll(g.domain, even)).WithOrder(quotient(g.Order(ctx), bigInt(2)))
}

// Transitivity returns the largest k such that a permutation group, which moves only
// points below n, is transitive on the k-tuples of distinct ones.
func (g *Group) Transitivity(ctx context.Context, n int) int {
	if n <= 1 {
		return n
	}
	if !permgroup.IsTransitive(g.Perms(), n) {
		return 0
	}
	if giant := g.AsGiant(ctx); giant != nil && giant.Alternating {
		return n - 2
	} else if giant != nil {
		return n
	}
	k := 0
	for ; len(permgroup.Orbit(g.Perms(), k)) == n-k; k++ {
		g = g.PointStabiliser(ctx, permgroup.Point(k))
	}
	return k
}

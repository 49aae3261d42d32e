package structure

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/recog/group"
)

// Sylow returns a Sylow p-subgroup. It passes to ever smaller subgroups that still
// contain one, found from the tree, orbits, blocks and centralisers (Butler and
// Cannon 1989).
func (g *Group) Sylow(ctx context.Context, p *big.Int) *Group {
	order := primePart(g.Order(ctx), p)
	switch {
	case isOne(order):
		return g.TrivialSubgroup()
	case order.Cmp(g.order) == 0:
		return g
	case g.IsAbelian(ctx):
		return g.Subgroup(g.primeParts(ctx, p)).WithOrder(order)
	case order.Cmp(p) == 0 && g.giant == nil:
		return g.Subgroup([]group.Element{g.elementOfOrder(ctx, p)}).WithOrder(order)
	case g.AsGiant(ctx) != nil:
		return g.sylowOfGiant(ctx, p)
	case g.IsPermGroup():
		if sylow := g.sylowOfProduct(ctx, p); sylow != nil {
			return sylow
		}
	}
	if !g.isSmall() {
		switch split := g.rootSplit(ctx); {
		case split == nil:
		case split.image.IsTrivial(): // the kernel is the group by fewer generators
			return split.kernel.Sylow(ctx, p)
		case !split.image.isPGroup(ctx, p):
			return split.sylowPreimage(ctx, p).Sylow(ctx, p)
		}
	}
	if !g.IsPermGroup() {
		return g.Faithful(ctx).sylowPreimage(ctx, p)
	}
	return g.sylowByOrbits(ctx, p)
}

func (g *Group) sylowOfGiant(ctx context.Context, p *big.Int) *Group {
	symmetric := Giant{Points: g.giant.Points}
	generators := construct.SylowOfSymmetric(symmetric.Points, int(p.Int64()))
	sylow := g.setting.NewGroup(g.domain, admitAll(g.domain, generators)).WithOrder(primePart(symmetric.order(ctx), p))
	if g.giant.Alternating {
		return sylow.evenSubgroup(ctx)
	}
	return sylow
}

// sylowPreimage returns the preimage of a Sylow subgroup of the image.
func (h *Homomorphism) sylowPreimage(ctx context.Context, p *big.Int) *Group {
	if h.Image().isPGroup(ctx, p) {
		return h.source
	}
	return h.Preimage(ctx, h.Image().Sylow(ctx, p))
}

// sylowByOrbits makes the group a p-group on one orbit after another.
func (g *Group) sylowByOrbits(ctx context.Context, p *big.Int) *Group {
	orbits := permgroup.Orbits(g.Perms(), g.domain.Degree()).Parts
	if len(orbits) == 1 {
		return g.sylowOfTransitive(ctx, p)
	}
	for _, orbit := range orbits {
		if len(orbit) > 1 && !g.isPGroup(ctx, p) {
			g = g.OnPoints(ctx, orbit).sylowPreimage(ctx, p)
		}
	}
	return g
}

func (g *Group) sylowOfTransitive(ctx context.Context, p *big.Int) *Group {
	n := g.domain.Degree()
	if !divides(p, bigInt(n)) {
		return g.PointStabiliser(ctx, 0).Sylow(ctx, p)
	}
	if blocks, found := g.MinimalBlocks(ctx); found {
		if smaller := g.OnParts(ctx, blocks).sylowPreimage(ctx, p); smaller != g {
			return smaller.Sylow(ctx, p)
		}
	}
	return g.sylowByCentralisers(ctx, p)
}

// sylowByCentralisers looks for an element of order p in the centre of a Sylow
// subgroup. If P is a Sylow subgroup of the centraliser of any element of order p,
// then the centre of P holds one.
func (g *Group) sylowByCentralisers(ctx context.Context, p *big.Int) *Group {
	order := primePart(g.Order(ctx), p)
	best, centre := g.TrivialSubgroup(), g
	for round := 0; best.Order(ctx).Cmp(order) != 0; round++ {
		pool := centre
		if round%2 == 0 {
			pool = g
		}
		z := pool.elementOfOrder(ctx, p)
		centraliser := g.Centraliser(ctx, []group.Element{z})
		if centraliser == g {
			// The kernel of the action on the cycles of a central element is a p-group.
			cycles := permgroup.Orbits([]permgroup.Perm{z.(permgroup.Perm)}, g.domain.Degree())
			return g.OnParts(ctx, cycles).sylowPreimage(ctx, p)
		}
		if primePart(centraliser.Order(ctx), p).Cmp(best.Order(ctx)) > 0 {
			if best = centraliser.Sylow(ctx, p); best.Order(ctx).Cmp(order) != 0 {
				centre = best.Centre(ctx)
			}
		}
	}
	return best
}

// elementOfOrder returns a random element of prime order p, which divides the group's.
func (g *Group) elementOfOrder(ctx context.Context, p *big.Int) group.Element {
	for {
		abort.Check(ctx)
		if x := g.Random(ctx); divides(p, g.domain.Order(ctx, x)) {
			return g.powerOfOrder(ctx, x, p)
		}
	}
}

// powerOfOrder returns a power of x with an order that divides x's own.
func (g *Group) powerOfOrder(ctx context.Context, x group.Element, order *big.Int) group.Element {
	return g.domain.Power(x, quotient(g.domain.Order(ctx, x), order))
}

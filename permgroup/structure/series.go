package structure

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/recog/group"
)

// descend returns g, next(g), ... for as long as the terms get smaller.
func (g *Group) descend(ctx context.Context, next func(*Group) *Group) []*Group {
	series := []*Group{g}
	for last := g; !last.IsTrivial(); {
		below := next(last)
		if below == last || below.Order(ctx).Cmp(last.Order(ctx)) == 0 {
			break
		}
		series, last = append(series, below), below
	}
	return series
}

// DerivedSeries returns g, its derived subgroup, and so on to a perfect group.
func (g *Group) DerivedSeries(ctx context.Context) []*Group {
	return g.descend(ctx, func(h *Group) *Group { return h.Derived(ctx) })
}

// LowerCentralSeries returns g, [g,g], [g,[g,g]], ... until it stays the same.
func (g *Group) LowerCentralSeries(ctx context.Context) []*Group {
	return g.descend(ctx, func(h *Group) *Group { return g.Commutator(ctx, h) })
}

// ElementaryAbelianSeries returns characteristic subgroups from g down to 1 with
// elementary abelian factors, or nil if g is not soluble.
func (g *Group) ElementaryAbelianSeries(ctx context.Context) []*Group {
	if !g.IsSoluble(ctx) {
		return nil
	}
	series := []*Group{g}
	for top := g; !top.IsTrivial(); top = series[len(series)-1] {
		series = append(series, top.elementaryLayers(ctx, top.Derived(ctx))...)
	}
	return series
}

// elementaryLayers returns the terms after g, down to n, of a series that divides an
// abelian quotient g/n into elementary abelian factors.
func (g *Group) elementaryLayers(ctx context.Context, n *Group) []*Group {
	var series []*Group
	top := g
	for _, prime := range primePowers(ctx, g.Index(ctx, n)) {
		series = append(series, top.powerSeries(ctx, n, prime.Base)...)
		top = series[len(series)-1]
	}
	return series
}

// powerSeries returns the preimages of Aᵖ, (Aᵖ)ᵖ, ... while they get smaller,
// for an abelian quotient A = g/n.
func (g *Group) powerSeries(ctx context.Context, n *Group, p *big.Int) []*Group {
	var series []*Group
	powers := n.outside(ctx, g.generators)
	for top := g; divides(p, top.Index(ctx, n)); series = append(series, top) {
		if top.Index(ctx, n).Cmp(p) == 0 {
			return append(series, n)
		}
		powers = mapped(powers, func(x group.Element) group.Element { return g.domain.Power(x, p) })
		if powers = n.outside(ctx, powers); len(powers) == 0 {
			return append(series, n)
		}
		top = top.Subgroup(slices.Concat(powers, n.generators))
	}
	return series
}

// An Invariant is a cyclic direct factor of prime power order.
type Invariant struct{ Prime, Order *big.Int }

// AbelianInvariants returns the invariants of the largest abelian quotient, by
// increasing order.
func (g *Group) AbelianInvariants(ctx context.Context) []Invariant {
	derived := g.Derived(ctx)
	var invariants []Invariant
	for _, prime := range primePowers(ctx, g.Index(ctx, derived)) {
		// Layer i of the power series has one dimension for each invariant above pⁱ.
		p, first, top := prime.Base, len(invariants), g
		if prime.Exponent == 1 {
			invariants = append(invariants, Invariant{p, p})
			continue
		}
		for _, below := range g.powerSeries(ctx, derived, p) {
			_, rank := factor.Remove(top.Index(ctx, below), p)
			for i := first; i < first+rank; i++ {
				if i == len(invariants) {
					invariants = append(invariants, Invariant{p, big.NewInt(1)})
				}
				invariants[i].Order = product(invariants[i].Order, p)
			}
			top = below
		}
	}
	slices.SortFunc(invariants, func(a, b Invariant) int { return a.Order.Cmp(b.Order) })
	return invariants
}

// abelianRank returns the least number of generators of an abelian group.
func abelianRank(invariants []Invariant) int {
	counts, rank := map[string]int{}, 0
	for _, invariant := range invariants {
		prime := invariant.Prime.String()
		counts[prime]++
		rank = max(rank, counts[prime])
	}
	return rank
}

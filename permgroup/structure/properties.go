package structure

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/recog/group"
)

// IsAbelian reports whether all elements commute.
func (g *Group) IsAbelian(ctx context.Context) bool {
	for i, x := range g.generators {
		if !commutesWithAll(ctx, g.domain, x, g.generators[:i]) {
			return false
		}
	}
	return true
}

func commutesWithAll(ctx context.Context, d group.Domain, x group.Element, others []group.Element) bool {
	for _, y := range others {
		abort.Check(ctx)
		if !group.Commute(d, x, y) {
			return false
		}
	}
	return true
}

// commonOrder returns the least common multiple of the elements' orders.
func (g *Group) commonOrder(ctx context.Context, elements []group.Element) *big.Int {
	order := big.NewInt(1)
	for _, x := range elements {
		order = numtheory.LCM(order, g.domain.Order(ctx, x))
	}
	return order
}

// IsCyclic reports whether one element generates the group.
func (g *Group) IsCyclic(ctx context.Context) bool {
	return len(g.generators) <= 1 || g.IsAbelian(ctx) && g.commonOrder(ctx, g.generators).Cmp(g.Order(ctx)) == 0
}

// IsElementaryAbelian reports whether the group is abelian of exponent 1 or a prime.
func (g *Group) IsElementaryAbelian(ctx context.Context) bool {
	return g.IsTrivial() || g.IsAbelian(ctx) && factor.IsPrime(g.commonOrder(ctx, g.generators))
}

// Prime returns p if the order is a positive power of the prime p, and otherwise nil.
func (g *Group) Prime(ctx context.Context) *big.Int {
	if g.IsTrivial() {
		return nil
	}
	if p, _, ok := factor.PrimePower(ctx, g.commonOrder(ctx, g.generators)); ok && g.isPGroup(ctx, p) {
		return p
	}
	return nil
}

func (g *Group) isPGroup(ctx context.Context, p *big.Int) bool {
	rest, _ := factor.Remove(g.Order(ctx), p)
	return isOne(rest)
}

// IsSoluble reports whether all composition factors are cyclic.
func (g *Group) IsSoluble(ctx context.Context) bool {
	if g.IsAbelian(ctx) {
		return true
	}
	for _, f := range g.CompositionFactors(ctx) {
		if !f.IsAbelian() {
			return false
		}
	}
	return true
}

// IsNilpotent reports whether the group is the direct product of its Sylow
// subgroups: the p-parts of the generators give p-groups that commute.
func (g *Group) IsNilpotent(ctx context.Context) bool {
	if g.IsAbelian(ctx) {
		return true
	}
	var earlier []group.Element
	for _, prime := range primePowers(ctx, g.commonOrder(ctx, g.generators)) {
		parts := g.primeParts(ctx, prime.Base)
		for _, x := range parts {
			if !commutesWithAll(ctx, g.domain, x, earlier) {
				return false
			}
		}
		if !g.Subgroup(parts).isPGroup(ctx, prime.Base) {
			return false
		}
		earlier = append(earlier, parts...)
	}
	return true
}

// primeParts returns generators of the Sylow p-subgroups of the generators' cyclic groups.
func (g *Group) primeParts(ctx context.Context, p *big.Int) []group.Element {
	var parts []group.Element
	for _, x := range g.generators {
		if rest, count := factor.Remove(g.domain.Order(ctx, x), p); count > 0 {
			parts = append(parts, g.domain.Power(x, rest))
		}
	}
	return parts
}

// IsPerfect reports whether the group is its own derived subgroup.
func (g *Group) IsPerfect(ctx context.Context) bool { return g.Derived(ctx) == g }

// IsSimple reports whether the group has exactly two normal subgroups.
func (g *Group) IsSimple(ctx context.Context) bool { return len(g.CompositionFactors(ctx)) == 1 }

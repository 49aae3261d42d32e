package constituent

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
)

// A Size tells how large a group is.
type Size struct {
	// Order is certain.
	Order *big.Int
	// AbelianRank is probably at least the number of generators that the
	// largest abelian quotient needs.
	AbelianRank int
}

// maxMeasuredDegree is the largest degree at which a verified chain is cheap.
const maxMeasuredDegree = 128

// IsSmall reports whether a verified chain is cheap, unless the group is a giant.
func (c *Constituent) IsSmall(ctx context.Context) bool {
	return c.Degree <= maxMeasuredDegree/4 || c.Degree <= maxMeasuredDegree && c.IsPrimitive(ctx)
}

// Measure returns the size of a giant or of a group of small degree.
func (c *Constituent) Measure(ctx context.Context) (Size, bool) {
	switch {
	case c.IsGiant(ctx):
		if slices.ContainsFunc(c.Gens, func(g permgroup.Perm) bool { return g.Sign() < 0 }) {
			return Size{new(big.Int).MulRange(2, int64(c.Degree)), 1}, true
		}
		return Size{new(big.Int).MulRange(3, int64(c.Degree)), 0}, true
	case !c.IsSmall(ctx):
		return Size{}, false
	}
	chain := permgroup.NewChain(ctx, c.Gens, permgroup.ChainOptions{Tests: -1, Rand: c.rng})
	chain.Verify(ctx)
	size := Size{Order: chain.Order()}
	derived := permgroup.DerivedSubgroup(ctx, chain.Generators(), permgroup.ChainOptions{Bound: size.Order, Tests: -1, Rand: c.rng})
	for _, power := range factor.Int(ctx, new(big.Int).Quo(size.Order, derived.Order()), factor.Unlimited) {
		size.AbelianRank = max(size.AbelianRank, power.Exponent)
	}
	return size, true
}

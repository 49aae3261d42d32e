package chain

import (
	"context"
	"math/big"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/simple"
)

func compositionFactors(ctx context.Context, generators []permgroup.Perm, order *big.Int, rng *rand.Rand) []simple.Group {
	var factors []simple.Group
	tracked := permgroup.Track(generators)
	for order.BitLen() > 1 {
		derived := permgroup.DerivedSubgroup(ctx, tracked, permgroup.ChainOptions{Bound: order, Rand: rng})
		if derived.Order().Cmp(order) == 0 {
			name, ok := simple.Identify(order, func() *big.Int { return derived.Random(rng).Perm.Order() })
			if !ok {
				abort.Withf("the composition factors of a perfect group of order %v are out of reach", order)
			}
			return append(factors, name)
		}
		factors = append(factors, simple.AbelianFactors(new(big.Int).Quo(order, derived.Order()))...)
		tracked, order = derived.Generators(), derived.Order()
	}
	return factors
}

package simple

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/factor"
)

// primePowers factors a group's order, whose primes come from element orders
// that were factored before, and so are within reach.
func primePowers(n *big.Int) factor.Factorisation {
	return factor.Int(context.Background(), n, factor.Unlimited)
}

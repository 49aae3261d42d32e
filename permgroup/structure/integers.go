package structure

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/factor"
)

func isOne(n *big.Int) bool { return n.IsInt64() && n.Int64() == 1 }

func atMost(n *big.Int, limit int) bool { return n.IsInt64() && n.Int64() <= int64(limit) }

func divides(d, n *big.Int) bool { return new(big.Int).Mod(n, d).Sign() == 0 }

func product(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

func quotient(a, b *big.Int) *big.Int { return new(big.Int).Quo(a, b) }

func bigInt(n int) *big.Int { return big.NewInt(int64(n)) }

// primePart returns the largest power of p that divides n.
func primePart(n, p *big.Int) *big.Int {
	rest, _ := factor.Remove(n, p)
	return quotient(n, rest)
}

func primePowers(ctx context.Context, n *big.Int) factor.Factorisation {
	return factor.Int(ctx, n, factor.Unlimited)
}

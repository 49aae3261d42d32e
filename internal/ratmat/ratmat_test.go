package ratmat

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

func drawMatrix(t *rapid.T, rows, cols int) Matrix {
	m := make(Matrix, rows)
	for i := range m {
		for range cols {
			m[i] = append(m[i], big.NewRat(rapid.Int64Range(-3, 3).Draw(t, "p"), rapid.Int64Range(1, 3).Draw(t, "q")))
		}
	}
	return m
}

func rank(m Matrix) int { return len(eliminate(context.Background(), m).rows) }

func TestDeterminantAndInverse(t *testing.T) {
	ctx := context.Background()
	seeded.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 5).Draw(t, "n")
		a, b := drawMatrix(t, n, n), drawMatrix(t, n, n)
		want := new(big.Rat).Mul(a.Determinant(ctx), b.Determinant(ctx))
		if got := a.Mul(ctx, b).Determinant(ctx); got.Cmp(want) != 0 {
			t.Fatalf("determinant of the product is %v, want %v", got, want)
		}
		inverse, ok := a.Inverse(ctx)
		if ok != (a.Determinant(ctx).Sign() != 0) || ok && !a.Mul(ctx, inverse).IsIdentity() {
			t.Fatalf("wrong inverse %v", inverse)
		}
	})
}

func TestNullSpaceAndSolve(t *testing.T) {
	ctx := context.Background()
	seeded.Check(t, func(t *rapid.T) {
		m := drawMatrix(t, rapid.IntRange(1, 6).Draw(t, "rows"), rapid.IntRange(1, 5).Draw(t, "cols"))
		null := m.NullSpace(ctx)
		if rank(null)+rank(m) != len(m) || rank(null.Mul(ctx, m)) != 0 {
			t.Fatalf("wrong null space %v", null)
		}
		v := drawMatrix(t, 1, len(m)).Mul(ctx, m)[0]
		x, ok := m.Solve(ctx, Matrix{v})
		if !ok || !slices.EqualFunc(x.Mul(ctx, m)[0], v, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 }) {
			t.Fatalf("wrong solution %v", x)
		}
	})
}

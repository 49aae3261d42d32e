package intmat

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

func product(a, b Matrix) Matrix {
	result := make(Matrix, len(a))
	for i, row := range a {
		for _, column := range b.transpose() {
			sum := new(big.Int)
			for k, x := range row {
				sum.Add(sum, new(big.Int).Mul(x, column[k]))
			}
			result[i] = append(result[i], sum)
		}
	}
	return result
}

func TestSmithFormIsEquivalentAndDivisible(t *testing.T) {
	ctx := context.Background()
	seeded.Check(t, func(t *rapid.T) {
		m := make(Matrix, rapid.IntRange(1, 6).Draw(t, "rows"))
		cols := rapid.IntRange(1, 6).Draw(t, "cols")
		for i := range m {
			for range cols {
				m[i] = append(m[i], big.NewInt(rapid.SampledFrom([]int64{0, 0, 0, 2, -3, 4, 6, -10, 15}).Draw(t, "x")))
			}
		}
		form, left, right := m.SmithTransforms(ctx)
		if !form.isDiagonal() || fmt.Sprint(product(product(left, m), right)) != fmt.Sprint(form) {
			t.Fatalf("%v is not left*m*right", form)
		}
		for _, transform := range []Matrix{left, right} {
			if fmt.Sprint(transform.Hermite(ctx)) != fmt.Sprint(Identity(len(transform))) {
				t.Fatalf("%v is not unimodular", transform)
			}
		}
		for i := 1; i < form.Height(); i++ {
			if new(big.Int).Rem(form[i][i], form[i-1][i-1]).Sign() != 0 {
				t.Fatalf("%v is not a divisor chain", form)
			}
		}
		if x, ok := m.Solve(ctx, m[len(m)-1]); !ok || fmt.Sprint(product(Matrix{x}, m)[0]) != fmt.Sprint(m[len(m)-1]) {
			t.Fatalf("wrong solution %v", x)
		}
	})
}

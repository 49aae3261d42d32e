package finitefield

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"
)

var benchmarkShapes = []struct {
	q uint64
	n []int
}{
	{2, []int{10, 30, 100, 256, 1000}}, {3, []int{4, 10, 60, 100, 500}}, {7, []int{10, 30, 100, 256, 1000}},
	{101, []int{100}}, {251, []int{100}}, {4, []int{100}}, {256, []int{10, 40, 100, 256, 1000}},
	{9, []int{6, 20, 100}}, {125, []int{100}}, {243, []int{4, 100}},
	{1009, []int{2, 4}}, {65521, []int{12, 60}}, {1<<31 - 1, []int{2, 60}},
	{1 << 16, []int{2, 8, 60}}, {1 << 40, []int{4, 60}}, {625, []int{4, 12, 60}}, {6561, []int{4, 12, 60}},
	{3486784401, []int{2, 6, 30}}, {282475249, []int{4}}, {1009 * 1009, []int{4, 30}},
}

// benchmark times an operation on two random invertible matrices of each shape.
func benchmark(b *testing.B, maxDimension int, operation func(ctx context.Context, x, y *Matrix)) {
	for _, shape := range benchmarkShapes {
		for _, n := range shape.n {
			if n > maxDimension {
				continue
			}
			b.Run(fmt.Sprintf("q%d/d%d", shape.q, n), func(b *testing.B) {
				f, rng := MustGF(shape.q), rand.New(rand.NewPCG(1, 2))
				x, y := RandomInvertible(f, n, rng), RandomInvertible(f, n, rng)
				operation(b.Context(), x, y)
				for b.Loop() {
					operation(b.Context(), x, y)
				}
			})
		}
	}
}

func BenchmarkProduct(b *testing.B) {
	benchmark(b, 1000, func(_ context.Context, x, y *Matrix) { x.Mul(y) })
}

func BenchmarkVectorProduct(b *testing.B) {
	benchmark(b, 256, func(_ context.Context, x, y *Matrix) { x.Row(0).MulInto(x.Row(1), y) })
}

func BenchmarkInverse(b *testing.B) {
	benchmark(b, 1000, func(_ context.Context, x, _ *Matrix) { x.Inverse() })
}

func BenchmarkNullSpace(b *testing.B) {
	benchmark(b, 256, func(_ context.Context, x, _ *Matrix) { x.NullSpace() })
}

func BenchmarkCharPoly(b *testing.B) {
	benchmark(b, 256, func(ctx context.Context, x, _ *Matrix) { x.CharPoly(ctx) })
}

func BenchmarkFactorCharPoly(b *testing.B) {
	benchmark(b, 256, func(ctx context.Context, x, _ *Matrix) { x.CharPoly(ctx).Factor(ctx) })
}

func BenchmarkPseudoOrder(b *testing.B) {
	benchmark(b, 100, func(ctx context.Context, x, _ *Matrix) {
		x.field.orders.answers = nil
		x.PseudoOrder(ctx)
	})
}

package liealgebra

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
)

// A component is the kernel of an irreducible polynomial in a matrix.
type component struct {
	poly ff.Poly
	// basis is a run of blocks v, vt, vt², ..., on each of which the matrix t
	// acts as the polynomial's companion matrix.
	basis *ff.Matrix
}

// primaryComponents decomposes the space under t, or fails if t is not semisimple.
func primaryComponents(ctx context.Context, t *ff.Matrix, rng *rand.Rand) ([]component, bool) {
	n := t.Rows()
	characteristic := t.CharPoly(ctx)
	krylov := powersOn(ff.RandomVector(t.Field(), n, rng), t, n)
	var components []component
	for f := range characteristic.Factors(ctx) {
		// The cofactor takes a random vector into the kernel of a simple factor.
		seeds := characteristic.Div(f.Poly).Vector(n).Mul(krylov).AsMatrix()
		if f.Multiplicity > 1 || seeds.IsZero() {
			seeds = f.Poly.EvalMatrix(ctx, t).NullSpace()
			if seeds.Rows() < f.Multiplicity*f.Poly.Degree() {
				return nil, false
			}
		}
		components = append(components, component{f.Poly, cyclicBlocks(seeds, t, f.Poly.Degree())})
	}
	return components, true
}

// powersOn returns the rows v, vt, ..., vt^(count-1).
func powersOn(v ff.Vector, t *ff.Matrix, count int) *ff.Matrix {
	rows := ff.NewMatrix(t.Field(), count, t.Rows())
	rows.Row(0).CopyFrom(v)
	for i := 1; i < count; i++ {
		rows.Row(i-1).MulInto(rows.Row(i), t)
	}
	return rows
}

// cyclicBlocks spins the seeds, each of which spans an irreducible subspace of
// the given dimension.
func cyclicBlocks(seeds, t *ff.Matrix, dimension int) *ff.Matrix {
	span := ff.NewBasis(t.Field(), t.Rows())
	var blocks []*ff.Matrix
	for i := range seeds.Rows() {
		if !span.Contains(seeds.Row(i)) {
			block := powersOn(seeds.Row(i), t, dimension)
			span.AddRows(block)
			blocks = append(blocks, block)
		}
	}
	return ff.Stack(blocks...)
}

func stackBases(components []component) *ff.Matrix {
	bases := make([]*ff.Matrix, len(components))
	for i, c := range components {
		bases[i] = c.basis
	}
	return ff.Stack(bases...)
}

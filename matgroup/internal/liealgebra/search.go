package liealgebra

import (
	"cmp"
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// A Group is a perfect matrix group, which counts only up to scalars.
type Group struct {
	Generators []*ff.Matrix
	Random     func() *ff.Matrix
}

// largestSection bounds the Lie algebra of a classical group that has a module
// of dimension d other than its natural one. The exterior square comes closest.
func largestSection(d int) int { return min(2*d+3*squareRoot(d)+8, d*d-2) }

func squareRoot(n int) int {
	root := 0
	for root*root < n {
		root++
	}
	return root
}

// Sections yields small, absolutely irreducible and nontrivial submodules of
// End(V) modulo scalars, the smaller ones first. They are over an extension of
// the group's field if need be. More effort, from 0 up, makes a miss less likely.
func Sections(ctx context.Context, g Group, effort int, rng *rand.Rand) iter.Seq[*Section] {
	return func(yield func(*Section) bool) {
		c, ok := smallCommutant(ctx, g, 8<<effort, rng)
		if !ok {
			return
		}
		seeds := c.seeds(ctx, g, effort, rng)
		largest := largestSection(g.Generators[0].Rows())
		// The limit rises in steps, lest many large submodules delay a small one.
		for _, limit := range []int{min(8, largest), largest} {
			var later []*ff.Matrix
			for _, seed := range seeds {
				spun, ok := spin(ctx, seed, g.Generators, limit, rng)
				if !ok {
					later = append(later, seed)
				} else if s, ok := spun.irreducible(ctx, g.Generators, rng); ok && !yield(s) {
					return
				}
			}
			seeds = later
		}
	}
}

// smallCommutant returns the commutant of the most nearly regular of some elements.
func smallCommutant(ctx context.Context, g Group, samples int, rng *rand.Rand) (*commutant, bool) {
	type candidate struct {
		element   *ff.Matrix
		dimension int
	}
	d := g.Generators[0].Rows()
	var candidates []candidate
	for range samples {
		x := g.Random()
		dimension := commutantDimension(ctx, x.CharPoly(ctx))
		if dimension == d {
			return newCommutant(ctx, x, rng)
		}
		candidates = append(candidates, candidate{x, dimension})
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.dimension, b.dimension) })
	for _, x := range candidates {
		if x.dimension > 8*d {
			break
		}
		if c, ok := newCommutant(ctx, x.element, rng); ok {
			return c, true
		}
	}
	return nil, false
}

// seeds returns an element of each small minimal submodule of the condensed
// module. That of a Lie algebra is a Cartan subalgebra.
func (c *commutant) seeds(ctx context.Context, g Group, effort int, rng *rand.Rand) []*ff.Matrix {
	f, d := c.basis.Field(), c.basis.Rows()
	// Tiny submodules over tiny fields take more operators to tell apart.
	operators := make([]*ff.Matrix, 3+effort+8/c.cells[len(c.cells)-1].size)
	for i := range operators {
		operators[i] = c.condensed(ctx, g.Random())
	}
	// The quotient's basis is every unit vector but the first.
	module, _ := meataxe.New(f, c.dimension, operators).Quotient(c.identity().AsMatrix())
	var seeds []*ff.Matrix
	for _, factor := range module.CollectedFactors(ctx, rng) {
		if factor.Module.Dim() > 3*squareRoot(d) {
			break
		}
		embeddings := factor.Module.Homomorphisms(ctx, module, rng)
		for i, h := range embeddings {
			embeddings[i] = ff.Augment(ff.NewMatrix(f, h.Rows(), 1), h)
		}
		for _, h := range c.preferCentral(embeddings) {
			seeds = append(seeds, c.matrix(h.Row(0)))
		}
	}
	return seeds
}

// preferCentral chooses among several embeddings of one module. The Lie algebra
// is the copy whose Cartan subalgebra is scalar on each weight space of V.
func (c *commutant) preferCentral(embeddings []*ff.Matrix) []*ff.Matrix {
	if len(embeddings) < 2 {
		return embeddings
	}
	centre, shape := c.centre(), embeddings[0]
	whole, remainders := make([]*ff.Matrix, len(embeddings)), make([]*ff.Matrix, len(embeddings))
	for i, h := range embeddings {
		rest := h.Clone()
		for row := range rest.Rows() {
			centre.Reduce(rest.Row(row))
		}
		whole[i], remainders[i] = h.Flatten().AsMatrix(), rest.Flatten().AsMatrix()
	}
	central := ff.Stack(remainders...).NullSpace().Mul(ff.Stack(whole...))
	if central.Rows() == 0 {
		return embeddings
	}
	chosen := make([]*ff.Matrix, central.Rows())
	for i := range chosen {
		chosen[i] = central.Row(i).Reshape(shape.Rows(), shape.Cols())
	}
	return chosen
}

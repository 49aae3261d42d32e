package meataxe

import (
	"context"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// Endomorphisms returns a basis of the matrices that commute with the generators.
func (m *Module) Endomorphisms(ctx context.Context, rng *rand.Rand) []*ff.Matrix {
	return m.Homomorphisms(ctx, m, rng)
}

// Homomorphisms returns a basis of the homomorphisms from m to n.
func (m *Module) Homomorphisms(ctx context.Context, n *Module, rng *rand.Rand) []*ff.Matrix {
	m.mustMatch(n)
	if m.dim == 0 || n.dim == 0 {
		return nil
	}
	if m.decide(ctx, rng); m.proof == nil {
		seeds := ff.RandomInvertible(m.field, m.dim, rng)
		return homomorphisms(ctx, m, n, seeds, ff.Identity(n.field, n.dim))
	}
	// A homomorphism takes the null space of an algebra element into that of the same element on n.
	targets := m.proof.kernel
	if n != m {
		targets = m.proof.factor.EvalMatrix(ctx, replay(n, m.proof.steps)).NullSpace()
	}
	if targets.Rows() == 0 {
		return nil
	}
	return homomorphisms(ctx, m, n, m.proof.kernel.RowRange(0, 1), targets)
}

// homomorphisms returns a basis of the homomorphisms, given seeds that generate
// m and a space of targets that must hold their images. The submodule that the
// seeds generate grows seed by seed, and its homomorphisms are kept along.
func homomorphisms(ctx context.Context, m, n *Module, seeds, targets *ff.Matrix) []*ff.Matrix {
	spun := m.spinWithRecord(ctx, seeds)
	fromSpun := spun.basis.Inverse()
	source := m.Map(m.dim, func(g *ff.Matrix) *ff.Matrix { return spun.basis.Mul(g).Mul(fromSpun) })
	var maps []*ff.Matrix
	for _, run := range spun.runs {
		maps = append(maps, spun.repeat(ctx, run, n, targets)...)
		for i, g := range source.generators {
			maps = intertwining(ctx, maps, g, n.generators[i], run)
		}
	}
	for i, h := range maps {
		maps[i] = fromSpun.Mul(h)
	}
	return maps
}

// A spunBasis consists of seeds and of images of earlier vectors under generators.
type spunBasis struct {
	basis   *ff.Matrix
	origins []origin
	runs    []rowRun // for each seed used, the seed and what came from it
}

type origin struct{ row, generator int }

type rowRun struct{ from, to int }

// StandardBasis returns a basis of the submodule that v generates. Each vector
// after v is the image of an earlier one under a generator, and which ones are
// taken does not depend on the module's own basis.
func (m *Module) StandardBasis(ctx context.Context, v ff.Vector) *ff.Matrix {
	spun := m.spinWithRecord(ctx, v.AsMatrix())
	if len(spun.runs) == 0 {
		return spun.basis.RowRange(0, 0)
	}
	return spun.basis.RowRange(0, spun.runs[0].to)
}

func (m *Module) spinWithRecord(ctx context.Context, seeds *ff.Matrix) *spunBasis {
	spun := &spunBasis{basis: ff.NewMatrix(m.field, m.dim, m.dim), origins: make([]origin, m.dim)}
	span := ff.NewBasis(m.field, m.dim)
	for s := 0; s < seeds.Rows() && !span.IsFull(); s++ {
		from := span.Len()
		if !span.Add(seeds.Row(s)) {
			continue
		}
		spun.basis.Row(from).CopyFrom(seeds.Row(s))
		for row := from; row < span.Len(); row++ {
			abort.Check(ctx)
			for i := 0; i < len(m.generators) && !span.IsFull(); i++ {
				next := span.Len()
				spun.basis.Row(row).MulInto(spun.basis.Row(next), m.generators[i])
				spun.origins[next] = origin{row, i}
				span.Add(spun.basis.Row(next))
			}
		}
		spun.runs = append(spun.runs, rowRun{from, span.Len()})
	}
	return spun
}

// repeat spins each target in n as the run's seed was spun. Each result is a
// linear map from the spun basis, zero outside the run.
func (s *spunBasis) repeat(ctx context.Context, run rowRun, n *Module, targets *ff.Matrix) []*ff.Matrix {
	maps := make([]*ff.Matrix, targets.Rows())
	for t := range maps {
		abort.Check(ctx)
		h := ff.NewMatrix(n.field, s.basis.Rows(), n.dim)
		h.Row(run.from).CopyFrom(targets.Row(t))
		for row := run.from + 1; row < run.to; row++ {
			h.Row(s.origins[row].row).MulInto(h.Row(row), n.generators[s.origins[row].generator])
		}
		maps[t] = h
	}
	return maps
}

// intertwining returns a basis of the combinations h of the maps for which a·h
// and h·b agree in the run's rows. One row at fault gives enough equations to
// rule out most combinations, so few whole products are needed.
func intertwining(ctx context.Context, maps []*ff.Matrix, a, b *ff.Matrix, run rowRun) []*ff.Matrix {
	defect := func(h *ff.Matrix, from, to int) *ff.Matrix {
		return a.RowRange(from, to).Mul(h).Sub(h.RowRange(from, to).Mul(b))
	}
	for checked := 0; checked < len(maps); {
		abort.Check(ctx)
		whole := defect(maps[checked], run.from, run.to)
		if whole.IsZero() {
			checked++
			continue
		}
		row := run.to - 1
		for whole.Row(row - run.from).IsZero() {
			row--
		}
		unchecked := slices.Clone(maps[checked:])
		equations := make([]*ff.Matrix, len(unchecked))
		for i, h := range unchecked {
			equations[i] = defect(h, row, row+1)
		}
		solutions := ff.Stack(equations...).NullSpace()
		maps = maps[:checked]
		for i := range solutions.Rows() {
			maps = append(maps, combination(unchecked, solutions.Row(i).Elems()))
		}
	}
	return maps
}

// Copies returns embeddings of the irreducible module m in n whose images have
// a direct sum: the sum of all submodules of n that are isomorphic to m.
func (m *Module) Copies(ctx context.Context, n *Module, rng *rand.Rand) []*ff.Matrix {
	sum := ff.NewBasis(n.field, n.dim)
	return slices.DeleteFunc(m.Homomorphisms(ctx, n, rng), func(h *ff.Matrix) bool { return len(sum.AddRows(h)) == 0 })
}

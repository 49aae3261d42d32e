package meataxe

import (
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// A Series is a composition series.
type Series struct {
	// Basis runs up through the series. For each generator g, Basis·g·Basis⁻¹ is
	// block lower triangular, and its diagonal blocks are g's in the Factors.
	Basis *ff.Matrix
	// Factors are irreducible. The first is a submodule.
	Factors []*Module
}

// CompositionSeries returns a composition series.
func (m *Module) CompositionSeries(ctx context.Context, rng *rand.Rand) Series {
	if m.dim == 0 {
		return Series{Basis: ff.Identity(m.field, 0)}
	}
	submodule := m.ProperSubmodule(ctx, rng)
	if submodule == nil {
		return Series{ff.Identity(m.field, m.dim), []*Module{m}}
	}
	c := newCut(submodule)
	lower, upper := m.below(c).CompositionSeries(ctx, rng), m.above(c).CompositionSeries(ctx, rng)
	return Series{ff.Stack(lower.Basis.Mul(c.echelon), c.lift(upper.Basis)), append(lower.Factors, upper.Factors...)}
}

// Submodules returns bases of the terms, from zero to the whole module.
func (s Series) Submodules() []*ff.Matrix {
	terms, dim := []*ff.Matrix{s.Basis.RowRange(0, 0).Clone()}, 0
	for _, f := range s.Factors {
		dim += f.dim
		terms = append(terms, s.Basis.RowRange(0, dim).Clone())
	}
	return terms
}

// A Constituent is an irreducible module and how often it occurs in another.
type Constituent struct {
	Module       *Module
	Multiplicity int
}

// CollectedFactors returns the composition factors up to isomorphism, by rising dimension.
func (m *Module) CollectedFactors(ctx context.Context, rng *rand.Rand) []Constituent {
	var collected []Constituent
	for _, f := range m.CompositionSeries(ctx, rng).Factors {
		known := slices.IndexFunc(collected, func(c Constituent) bool { return c.Module.Isomorphism(ctx, f, rng) != nil })
		if known < 0 {
			collected = append(collected, Constituent{f, 1})
		} else {
			collected[known].Multiplicity++
		}
	}
	slices.SortStableFunc(collected, func(a, b Constituent) int { return a.Module.dim - b.Module.dim })
	return collected
}

// Submodules returns all submodules in reduced echelon form, by rising
// dimension, or false if there are more than limit.
func (m *Module) Submodules(ctx context.Context, limit int, rng *rand.Rand) ([]*ff.Matrix, bool) {
	constituents := m.CollectedFactors(ctx, rng)
	all := []*ff.Matrix{ff.NewMatrix(m.field, 0, m.dim)}
	seen := map[string]bool{}
	// Each submodule is reached from a maximal one, as a minimal submodule of the quotient.
	for i := 0; i < len(all); i++ {
		c := newCut(all[i])
		quotient := m.above(c)
		for _, constituent := range constituents {
			for image := range lines(constituent.Module.Homomorphisms(ctx, quotient, rng)) {
				abort.Check(ctx)
				cover, _ := ff.Stack(c.echelon, c.lift(image)).Echelon()
				if key := string(cover.Bytes()); !seen[key] {
					seen[key] = true
					all = append(all, cover)
				}
				if len(all) > limit {
					return nil, false
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *ff.Matrix) int { return a.Rows() - b.Rows() })
	return all, true
}

// lines yields one matrix from each line of the space with the given basis.
func lines(basis []*ff.Matrix) iter.Seq[*ff.Matrix] {
	return func(yield func(*ff.Matrix) bool) {
		for last := range basis {
			coefficients := make([]ff.Elem, last+1)
			coefficients[last] = 1
			for more := true; more; more = countUp(coefficients[:last], basis[0].Field()) {
				if !yield(combination(basis, coefficients)) {
					return
				}
			}
		}
	}
}

// countUp steps to the next tuple of field elements, and reports whether there was one.
func countUp(digits []ff.Elem, f *ff.Field) bool {
	for i := range digits {
		if digits[i]++; uint64(digits[i]) < f.Size() {
			return true
		}
		digits[i] = 0
	}
	return false
}

// DirectSum returns a basis in which each generator is block diagonal, with its
// matrices in the factors of the series as the blocks, or false if the module
// is not a sum of irreducible ones.
func (m *Module) DirectSum(ctx context.Context, series Series, rng *rand.Rand) (*ff.Matrix, bool) {
	summands := make([]*ff.Matrix, len(series.Factors))
	// The top factor is the least likely to be a submodule.
	for i, f := range slices.Backward(series.Factors) {
		if summands[i] != nil {
			continue
		}
		copies := f.Copies(ctx, m, rng)
		for j := i; j >= 0; j-- {
			if summands[j] != nil {
				continue
			}
			if isomorphism := series.Factors[j].Isomorphism(ctx, f, rng); isomorphism != nil {
				if len(copies) == 0 {
					return nil, false
				}
				summands[j], copies = isomorphism.Mul(copies[0]), copies[1:]
			}
		}
	}
	return ff.Stack(append(summands, ff.NewMatrix(m.field, 0, m.dim))...), true
}

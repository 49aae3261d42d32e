package meataxe

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// Isomorphism returns an invertible homomorphism from m to n, or nil if there is none.
func (m *Module) Isomorphism(ctx context.Context, n *Module, rng *rand.Rand) *ff.Matrix {
	m.mustMatch(n)
	if m.dim != n.dim {
		return nil
	}
	if m.dim == 0 {
		return ff.Identity(m.field, 0)
	}
	for i, g := range m.generators {
		if g.Trace() != n.generators[i].Trace() {
			return nil
		}
	}
	forth := m.Homomorphisms(ctx, n, rng)
	switch {
	case len(forth) == 0:
		return nil
	case m.IsIrreducible(ctx, rng):
		return forth[0]
	}
	h := splitter(ctx, forth, n.Homomorphisms(ctx, m, rng), rng)
	if h == nil {
		return nil
	}
	return m.extendSplitter(ctx, n, h, rng)
}

// A roundTrip is a pair of homomorphisms between two modules, one each way.
type roundTrip struct{ forth, back *ff.Matrix }

// splitter returns a round trip that is not nilpotent, or nil if all are, as
// happens just when the modules have no direct summand in common (Brooksbank
// and Luks 2008).
func splitter(ctx context.Context, forth, back []*ff.Matrix, rng *rand.Rand) *roundTrip {
	if len(back) == 0 {
		return nil
	}
	for attempt := 0; attempt != luckyAttempts || !allNilpotent(ctx, forth, back); attempt++ {
		abort.Check(ctx)
		trip := &roundTrip{randomCombination(forth, rng), randomCombination(back, rng)}
		if image, _ := fitting(trip.forth.Mul(trip.back)); image.Rows() > 0 {
			return trip
		}
	}
	return nil
}

// luckyAttempts is how many round trips are tried before a proof that all are nilpotent.
const luckyAttempts = 8

// allNilpotent reports whether repeated round trips end by annihilating every vector.
func allNilpotent(ctx context.Context, forth, back []*ff.Matrix) bool {
	space := ff.Identity(forth[0].Field(), forth[0].Rows())
	for space.Rows() > 0 {
		smaller := sumOfImages(ctx, sumOfImages(ctx, space, forth), back)
		if smaller.Rows() == space.Rows() {
			return false
		}
		space = smaller
	}
	return true
}

func sumOfImages(ctx context.Context, space *ff.Matrix, maps []*ff.Matrix) *ff.Matrix {
	sum := ff.NewBasis(space.Field(), maps[0].Cols())
	for _, h := range maps {
		abort.Check(ctx)
		sum.AddRows(space.Mul(h))
	}
	return sum.Matrix()
}

// extendSplitter completes an isomorphism. By Fitting's lemma the round trip
// matches a summand of m with one of n, and by the Krull-Schmidt theorem m and
// n are isomorphic just when the complements are.
func (m *Module) extendSplitter(ctx context.Context, n *Module, trip *roundTrip, rng *rand.Rand) *ff.Matrix {
	matched, restOfM := fitting(trip.forth.Mul(trip.back))
	_, restOfN := fitting(trip.back.Mul(trip.forth))
	source, target := newCut(restOfM), newCut(restOfN)
	rest := m.below(source).Isomorphism(ctx, n.below(target), rng)
	if rest == nil {
		return nil
	}
	return ff.Stack(matched, source.echelon).Inverse().Mul(ff.Stack(matched.Mul(trip.forth), rest.Mul(target.echelon)))
}

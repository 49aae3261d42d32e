package reducible

import (
	"context"
	"math/bits"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/matgroup/methods/internal/semilinear"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// AbelianBlocks is the leaf for a linear group that is abelian and irreducible on
// each of many blocks. Each block is then a field, and logarithms there make the
// group a lattice, as they do for diagonal matrices.
var AbelianBlocks = &recog.Method{
	Stamp:   "AbelianBlocks",
	Comment: "a leaf for many abelian blocks, by logarithms in larger fields",
}

// A torus is the product of the multiplicative groups of the blocks' fields.
type torus struct {
	layout  geometry.Layout
	blocks  []abelian.Coordinates
	modulus uint64 // a common multiple of theirs
}

func findTorus(n *recog.Node) recog.Outcome {
	g, ok := diagonalGroupAt(n)
	if !ok || g.Projective || g.layout.Len() < manyBlocks || slices.ContainsFunc(g.modules(), isUnsuited) {
		return recog.NeverApplicable
	}
	if slices.ContainsFunc(g.modules(), func(m *meataxe.Module) bool { return !m.IsIrreducible(n.Context(), n.Rand()) }) {
		return findSeries(n)
	}
	t := torus{layout: g.layout, modulus: 1}
	for _, m := range g.modules() {
		block, ok := semilinear.Logarithms(n.Context(), m, n.Rand())
		if !ok {
			return recog.NeverApplicable
		}
		var overflow uint64
		if overflow, t.modulus = bits.Mul64(t.modulus, block.Modulus/factor.GCD64(t.modulus, block.Modulus)); overflow != 0 {
			return recog.NeverApplicable
		}
		t.blocks = append(t.blocks, block)
	}
	n.Describe("an abelian group on %d blocks, each of which is a field", g.layout.Len())
	return abelian.SetLeaf(n, abelian.Coordinates{Modulus: t.modulus, Length: len(t.blocks), Of: t.logarithms})
}

// isUnsuited reports whether a block is best left to RedundantBlocks, or plainly
// not abelian. The logarithms notice what this misses.
func isUnsuited(m *meataxe.Module) bool {
	generators := m.Generators()
	if m.Dim() > 1 && geometry.All(generators, (*ff.Matrix).IsOne) {
		return true
	}
	sum := ff.NewMatrix(m.Field(), m.Dim(), m.Dim())
	for _, x := range generators {
		if !x.Mul(sum).Equal(sum.Mul(x)) {
			return true
		}
		sum.AddMul(x, 1)
	}
	return false
}

func (t torus) logarithms(ctx context.Context, x group.Element, exponent uint64) ([]uint64, bool) {
	m := x.(*ff.Matrix)
	if !t.layout.IsDiagonal(m) {
		return nil, false
	}
	logarithms := make([]uint64, len(t.blocks))
	for i, block := range t.blocks {
		log, ok := block.Of(ctx, t.layout.Block(m, i), exponent)
		if !ok {
			return nil, false
		}
		logarithms[i] = log[0] * (t.modulus / block.Modulus)
	}
	return logarithms, true
}

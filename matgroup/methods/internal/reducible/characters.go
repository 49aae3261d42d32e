package reducible

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
)

// BlockCharacters does for many blocks with invariant forms what BlockDeterminants
// does for all. It maps onto their determinants, and their multipliers, spinor
// norms or Dickson invariants.
var BlockCharacters = &recog.Method{
	Stamp:   "BlockCharacters",
	Comment: "onto the multipliers or spinor norms of many blocks with forms",
}

// A character is a homomorphism from some matrices on one block to the units of a field.
type character struct {
	block int
	field *ff.Field
	at    func(x *ff.Matrix) (ff.Elem, bool)
}

func findCharacters(n *recog.Node) recog.Outcome {
	g, ok := diagonalGroupAt(n)
	if !ok || g.Projective || g.layout.Len() < 2*manyBlocks {
		return recog.NeverApplicable
	}
	var characters []character
	for i, m := range g.modules() {
		c, ok := g.formCharacter(i, m)
		if ok && (i == 0 || c.field == characters[0].field) {
			characters = append(characters, c)
		} else if i == 0 {
			return recog.NeverApplicable // the blocks are mostly alike
		}
	}
	field := characters[0].field
	for i := 0; i < g.layout.Len() && field == g.Field; i++ {
		characters = append(characters, character{i, field, func(x *ff.Matrix) (ff.Elem, bool) { return x.Det(), true }})
	}
	n.Describe("the characters of %d blocks with invariant forms", g.layout.Len())
	return n.SetSplit(recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			values, ok := make([]ff.Elem, len(characters)), g.layout.IsDiagonal(x)
			for i := 0; ok && i < len(values); i++ {
				values[i], ok = characters[i].at(g.layout.Block(x, characters[i].block))
			}
			return ff.DiagonalMatrix(field, values), ok
		}),
		Image:       matgroup.NewLinear(field, len(characters)),
		Packer:      geometry.ByParts(g.Field, g.layout),
		ForImage:    geometry.Hinted(abelian.Diagonal),
		ForKernel:   Diagonal(g.layout.Sizes()),
		KernelLifts: geometry.CheapLifts,
		KernelRank:  halfKernel{blocks: g.layout.Len()}.usual(),
	})
}

// formCharacter returns a character of a block's form that the group does not kill.
func (g diagonalGroup) formCharacter(block int, m *meataxe.Module) (character, bool) {
	ctx, rng := g.node.Context(), g.node.Rand()
	if m.Dim() < 3 || !m.IsAbsolutelyIrreducible(ctx, rng) {
		return character{}, false
	}
	x := m.Generators()[0]
	form, _ := forms.UpToScalars(ctx, m.Generators(), func() *ff.Matrix {
		for range 3 {
			x = x.Mul(m.Generators()[rng.IntN(len(m.Generators()))])
		}
		return x
	}, rng)
	if form == nil {
		return character{}, false
	}
	candidates := []character{{block, g.Field, form.Multiplier}}
	switch {
	case form.Kind != forms.Orthogonal:
	case g.Field.Char() == 2:
		candidates = append(candidates, sign(block, ff.MustGF(3), form, forms.Dickson))
	default:
		candidates = append(candidates, sign(block, g.Field, form, form.SpinorNorm))
	}
	for _, c := range candidates {
		if slices.ContainsFunc(m.Generators(), func(x *ff.Matrix) bool { value, _ := c.at(x); return value != 1 }) {
			return c, true
		}
	}
	return character{}, false
}

// sign turns a homomorphism from the isometries onto {0, 1} into one onto ±1.
func sign(block int, field *ff.Field, form *forms.Form, parity func(*ff.Matrix) int) character {
	return character{block, field, func(x *ff.Matrix) (ff.Elem, bool) {
		if multiplier, ok := form.Multiplier(x); !ok || multiplier != 1 {
			return 0, false
		}
		return field.FromInt(int64(1 - 2*parity(x))), true
	}}
}

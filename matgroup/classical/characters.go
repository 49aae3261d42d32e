package classical

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/internal/equations"
)

// A Character is a homomorphism into the multiplicative group of a field.
type Character struct {
	// Name is a phrase such as "the determinant".
	Name  string
	Field *ff.Field

	linear func(x *ff.Matrix) ff.Elem
	// Modulo scalars the character is a power of the linear one. For a linear value
	// that this power kills, scalarWith returns a scalar with the same value.
	exponent   uint64
	scalarWith func(ctx context.Context, value ff.Elem) ff.Elem
}

// At returns the value at x, which must come from [Group.Reduce].
func (c Character) At(x *ff.Matrix) ff.Elem { return c.Field.PowUint(c.linear(x), c.exponent) }

// Characters returns homomorphisms that lead from the normaliser down to the
// group. The first is defined on all similarities, and each other on the kernel of
// the one before. They are the multiplier, the determinant, and the spinor norm or
// Dickson invariant, as far as the family has them.
func (g *Group) Characters() []Character {
	if g.characters == nil {
		g.characters = g.linearCharacters()
		if g.projective {
			g.ignoreScalars(g.characters)
		}
	}
	return g.characters
}

func (g *Group) linearCharacters() []Character {
	field, form := g.Type.Field, g.Form
	determinant := Character{Name: "the determinant", Field: field, linear: (*ff.Matrix).Det, exponent: 1}
	if form == nil {
		return []Character{determinant}
	}
	multiplier := Character{Name: "the multiplier of the form", Field: field, linear: form.MultiplierOfSimilarity, exponent: 1}
	switch {
	case form.Kind == forms.Symplectic:
		return []Character{multiplier}
	case form.Kind == forms.Unitary:
		return []Character{multiplier, determinant}
	case field.Char() == 2:
		return []Character{multiplier, signCharacter("the Dickson invariant", forms.Dickson)}
	}
	return []Character{multiplier, determinant, signCharacter("the spinor norm", form.SpinorNorm)}
}

// signCharacter turns a homomorphism onto {0, 1} into one onto ±1 in GF(3).
func signCharacter(name string, parity func(*ff.Matrix) int) Character {
	return Character{Name: name, Field: ff.MustGF(3), exponent: 1, linear: func(x *ff.Matrix) ff.Elem {
		return ff.Elem(1 + parity(x))
	}}
}

// ignoreScalars raises each character to the least power that kills the scalars on
// which it is defined.
func (g *Group) ignoreScalars(characters []Character) {
	field := g.Type.Field
	generator := field.Primitive()
	for i := range characters {
		c, z := &characters[i], generator
		base := ff.Elem(1)
		if z != 1 {
			base = c.linear(ff.ScalarMatrix(field, g.Type.Dim, z))
		}
		c.exponent = c.Field.Order(base)
		c.scalarWith = func(ctx context.Context, value ff.Elem) ff.Elem {
			log, _ := c.Field.Log(ctx, value, base)
			return field.PowUint(z, log)
		}
		generator = field.PowUint(z, c.exponent)
	}
	// All scalars are open to the first character, and a root is cheaper than a logarithm.
	characters[0].scalarWith = func(_ context.Context, value ff.Elem) ff.Elem {
		degree := uint64(2)
		switch g.Type.Family {
		case Unitary:
			return equations.NormRoot(field, value)
		case Linear:
			degree = uint64(g.Type.Dim)
		}
		root, _ := field.Root(value, degree)
		return root
	}
}

// Reduce reports whether x is a similarity that the first count of the
// [Group.Characters] kill. It returns x, or modulo scalars the multiple of x at
// which the next character can be taken.
func (g *Group) Reduce(ctx context.Context, x *ff.Matrix, count int) (*ff.Matrix, bool) {
	if g.Form != nil {
		if _, ok := g.Form.Multiplier(x); !ok {
			return nil, false
		}
	}
	for _, c := range g.Characters()[:count] {
		value := c.linear(x)
		if c.Field.PowUint(value, c.exponent) != 1 {
			return nil, false
		}
		if value != 1 {
			x = x.Scale(g.Type.Field.Inv(c.scalarWith(ctx, value)))
		}
	}
	return x, true
}

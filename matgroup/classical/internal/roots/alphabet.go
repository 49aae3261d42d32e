package roots

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog/slp"
)

// cachedDimension is the largest in which the derived letters are nice
// generators. Beyond it they take much memory and save a small share of the work.
const cachedDimension = 32

// An alphabet holds the words from which all others are put together.
type alphabet struct {
	*Space
	tables [2]*Table
	// Conjugation by a Weyl element sᵢ takes level 0 to level i. Between the
	// letters of two levels stands down[i] = sᵢ·sᵢ₊₁⁻¹, or its inverse up[i].
	down, up []slp.Word
	// In rank one, torus generates the diagonal matrices. Only relators need it, but
	// they raise it to large powers, which only a generator keeps short when spelt out.
	torus slp.Word
}

// newAlphabet derives the letters from words for the basic generators. Each of
// those that are nice generators passes through keep, always in the same order.
func newAlphabet(s *Space, basic []slp.Word, keep func(slp.Word) slp.Word) *alphabet {
	if s.Dim > cachedDimension {
		keep = Unkept
	}
	a := &alphabet{Space: s}
	half := len(basic) / 2
	for side := range a.tables {
		a.tables[side] = NewTable(basic[side*half:(side+1)*half], s.Field.Char(), (s.lastLevel()+1)/2, keep)
	}

	var weyl, inverse slp.Word
	for level := 1; level <= s.lastLevel(); level++ {
		nextWeyl, nextInverse := a.weyl(level, 1), a.weyl(level, s.Field.Neg(1))
		a.down = append(a.down, keep(weyl.Mul(nextInverse)))
		a.up = append(a.up, keep(nextWeyl.Mul(inverse)))
		weyl, inverse = nextWeyl, nextInverse
	}
	if s.lastLevel() == 0 {
		a.torus = keep(a.Rewrite(context.Background(), s.rankOneTorus()))
	}
	return a
}

// weyl returns the element that takes b₀ to sign·bⱼ and bⱼ to -sign·b₀.
func (a *alphabet) weyl(j int, sign ff.Elem) slp.Word {
	u := a.spellSparse(Upper, 0, a.Root(0, j, sign))
	return slp.Product(u, a.spellSparse(Lower, 0, a.Opposite(0, j, sign)), u)
}

// spell returns the word for the copy of x at level 0.
func (a *alphabet) spell(x slide) slp.Word { return a.tables[x.side].Product(a.exponents(x)) }

func (a *alphabet) spellSparse(side Side, level int, x Sparse) slp.Word {
	if len(x) == 0 {
		return slp.Word{}
	}
	return a.spell(a.slideOf(side, level, x.At))
}

// UpperSpeller returns the map from the upper radical to words, given words for its
// basic generators.
func (s *Space) UpperSpeller(basic []slp.Word) func(x Sparse) slp.Word {
	a := &alphabet{Space: s, tables: [2]*Table{Upper: NewTable(basic, s.Field.Char(), 1, Unkept)}}
	return func(x Sparse) slp.Word { return a.spellSparse(Upper, 0, x) }
}

// NiceWords returns the nice generators, given words for the basic generators,
// which are the first of them.
func (s *Space) NiceWords(basic []slp.Word) []slp.Word {
	nice := append([]slp.Word(nil), basic...)
	newAlphabet(s, basic, func(w slp.Word) slp.Word {
		nice = append(nice, w)
		return w
	})
	return nice
}

// A Rewriter writes the members of the standard group in the nice generators.
// It is not safe for concurrent use.
type Rewriter struct {
	*alphabet
	basic       []slp.Word
	definitions []slp.Word // relators that give each further nice generator in earlier ones
}

// NewRewriter returns the rewriter of a space that has a singular vector and
// dimension at least 2, or at least 5 if it is orthogonal.
func NewRewriter(s *Space) *Rewriter {
	count := (s.end(0) - 1) * s.Field.Degree()
	if s.hasTransvections() {
		count += s.subfield.Degree()
	}
	r := &Rewriter{basic: slp.Inputs(2 * count)}
	r.alphabet = newAlphabet(s, r.basic, func(w slp.Word) slp.Word {
		input := slp.Input(len(r.basic) + len(r.definitions))
		r.definitions = append(r.definitions, input.Inverse().Mul(w))
		return input
	})
	return r
}

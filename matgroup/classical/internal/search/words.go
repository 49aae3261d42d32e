package search

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/recog/slp"
)

// A sparseElement is an element near the identity, in the standard basis.
type sparseElement struct {
	value, inverse roots.Sparse
	word           slp.Word
}

func (x sparseElement) inverted() sparseElement {
	return sparseElement{x.inverse, x.value, x.word.Inverse()}
}

// A speller finds words for root elements.
type speller struct {
	*roots.Space
	radical *radical
	// weyl takes the radical to its opposite. If the width is 2, the two miss the
	// roots (0,1) and (1,0), which twin brings into them.
	weyl, twin sparseElement
}

// basicWords returns words for the basic generators. Each that is solved for takes
// O(d log q) products, so it takes conjugates of earlier ones where it can.
func basicWords(ctx context.Context, r *radical, weyl sparseElement) []slp.Word {
	s := &speller{Space: r.space, radical: r, weyl: weyl}
	if r.width == 2 {
		s.twin = s.reflection(roots.Root{Row: 1, Col: 2}, s.Parameters(1, 2)[0])
	}
	upper := s.sideWords(ctx, roots.Upper, s.word)
	if s.Form == nil && s.Dim > 2 {
		return append(upper, s.sideWords(ctx, roots.Lower, s.word)...)
	}
	// An element that exchanges b₀ and its partner exchanges the two radicals.
	flip, upperWord := weyl, s.UpperSpeller(upper)
	if r.width == 2 {
		flip = s.times(s.reflection(roots.Root{Row: 0, Col: 1}, 1), weyl)
	}
	return append(upper, s.sideWords(ctx, roots.Lower, func(x roots.Sparse) slp.Word {
		return upperWord(s.Mul(flip.value, x, flip.inverse)).Conj(flip.word)
	})...)
}

// sideWords returns words for the basic generators of one radical, given a costly
// way to any of its root elements.
func (s *speller) sideWords(ctx context.Context, side roots.Side, solve func(roots.Sparse) slp.Word) []slp.Word {
	var words []slp.Word
	positions := s.RadicalRoots(side)
	scalings := s.scalings(positions[0])
	for _, at := range positions {
		var previous roots.Sparse
		for _, t := range s.Parameters(at.Row, at.Col) {
			abort.Check(ctx)
			x := s.Root(at.Row, at.Col, t)
			word, ok := slp.Word{}, false
			if previous != nil {
				word, ok = s.asConjugate(x, previous, words[len(words)-1], scalings)
			}
			if !ok {
				word = solve(x)
			}
			words, previous = append(words, word), x
		}
	}
	return words
}

// scalings returns a torus element and its inverse, one of which multiplies the
// parameters of all but three coordinates of a radical by the primitive element.
// It belongs to the radical's first root.
func (s *speller) scalings(first roots.Root) []sparseElement {
	if s.Field.Degree() == 1 || s.Dim <= 3 {
		return nil
	}
	torus := s.times(s.reflection(first, s.Field.Primitive()), s.reflection(first, 1).inverted())
	return []sparseElement{torus, torus.inverted()}
}

func (s *speller) times(x, y sparseElement) sparseElement {
	return sparseElement{s.Mul(x.value, y.value), s.Mul(y.inverse, x.inverse), x.word.Mul(y.word)}
}

// asConjugate returns a word for x, if one of the candidates conjugates y to it.
func (s *speller) asConjugate(x, y roots.Sparse, yWord slp.Word, candidates []sparseElement) (slp.Word, bool) {
	for _, g := range candidates {
		if s.Mul(g.inverse, y, g.value).Equal(x) {
			return yWord.Conj(g.word), true
		}
	}
	return slp.Word{}, false
}

// reflection returns the Weyl element u·v·u of the root element u.
func (s *speller) reflection(at roots.Root, t ff.Elem) sparseElement {
	u, v := s.Root(at.Row, at.Col, t), s.Opposite(at.Row, at.Col, t)
	uInverse, uWord := s.Inverse(u), s.word(u)
	return sparseElement{s.Mul(u, v, u), s.Mul(uInverse, s.Inverse(v), uInverse), slp.Product(uWord, s.word(v), uWord)}
}

// word returns a word for a root element that involves b₀, b₁ or their partners.
func (s *speller) word(x roots.Sparse) slp.Word {
	if r, ok := s.radical.stripsOfSparse(x); ok {
		return s.radical.word(r)
	}
	if r, ok := s.radical.stripsOfSparse(s.Mul(s.weyl.value, x, s.weyl.inverse)); ok {
		return s.radical.word(r).Conj(s.weyl.word)
	}
	return s.word(s.Mul(s.twin.value, x, s.twin.inverse)).Conj(s.twin.word)
}

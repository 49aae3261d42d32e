package soluble

import (
	"context"
	"iter"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/slp"
)

// A witness is an element of the group, with its word in the sequence, that
// must sift from the given layer down. Saying how it sifts is a relator.
type witness struct {
	permgroup.Tracked
	layer int
}

// Verify reports whether the sequence is closed under products. If not, it
// returns an element that is refused, with its word in the generators.
func (s *Sequence) Verify(ctx context.Context) (missing permgroup.Tracked, ok bool) {
	end := s.fullFrom()
	for w := range s.witnesses(ctx) {
		if _, _, depth := s.sift(ctx, w.Perm, w.layer, end); depth < len(s.bases) {
			words, _ := s.Words()
			return permgroup.Tracked{Perm: w.Perm, Word: slp.Substitute([]slp.Word{w.Word}, words)[0]}, false
		}
	}
	s.verified = true
	return permgroup.Tracked{}, true
}

// Relators presents a complete sequence's group on the sequence.
func (s *Sequence) Relators(ctx context.Context) []slp.Word {
	var relators []slp.Word
	for w := range s.witnesses(ctx) {
		word, _ := s.rewrite(ctx, w.Perm, w.layer)
		relators = append(relators, w.Word.Mul(word.Inverse()))
	}
	for _, e := range s.elements() {
		if e.definition != nil {
			relators = append(relators, e.letter.Mul(spell(e.definition, byLetter).Inverse()))
		} else if e.layer < len(s.bases)-1 {
			relators = append(relators, e.letter.PowBig(e.Perm.Order()))
		}
	}
	return relators
}

// witnesses yields far fewer than a polycyclic presentation has. The seeds
// generate the group and have finite order, so each term of the series is
// normal if the seeds conjugate its elements into it. A layer is spanned by
// conjugates of its seeds, so it is elementary abelian if these are central in
// it and of prime order.
func (s *Sequence) witnesses(ctx context.Context) iter.Seq[witness] {
	return func(yield func(witness) bool) {
		elements := s.elements()
		for i, seed := range elements {
			if seed.definition != nil {
				continue
			}
			g := seed.lettered()
			if !yield(witness{g.Pow(s.frame.layers[seed.layer].prime), seed.layer + 1}) {
				return
			}
			for j, e := range elements {
				// Two seeds of one layer need be compared only once.
				if e.layer < seed.layer || j <= i && e.definition == nil {
					continue
				}
				if abort.Check(ctx); !yield(s.conjugate(e.lettered(), g, e.layer)) {
					return
				}
			}
		}
	}
}

// conjugate returns the witness x^g, or one that needs no sifting if they commute.
func (s *Sequence) conjugate(x, g permgroup.Tracked, layer int) witness {
	if x.Perm.Commutes(g.Perm) {
		return witness{permgroup.Tracked{Word: x.Word.Comm(g.Word)}, len(s.bases)}
	}
	return witness{x.Conj(g), layer}
}

func (e *element) lettered() permgroup.Tracked {
	return permgroup.Tracked{Perm: e.Perm, Word: e.letter}
}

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

// Verify reports whether the sequence is complete. If not, it returns an
// element that is refused, with its word in the generators.
func (s *Sequence) Verify(ctx context.Context) (missing permgroup.Tracked, ok bool) {
	for _, g := range s.gens {
		if !s.Contains(ctx, g.Perm) {
			return g, false
		}
	}
	for w := range s.witnesses(ctx) {
		if _, _, depth := s.sift(ctx, w.Perm, w.layer); depth < len(s.bases) {
			words, _ := s.Words()
			return permgroup.Tracked{Perm: w.Perm, Word: slp.Substitute([]slp.Word{w.Word}, words)[0]}, false
		}
	}
	return permgroup.Tracked{}, true
}

// Relators presents a complete sequence's group on the sequence.
func (s *Sequence) Relators(ctx context.Context) []slp.Word {
	var relators []slp.Word
	for w := range s.witnesses(ctx) {
		word, _ := s.rewrite(ctx, w.Perm, w.layer)
		relators = append(relators, w.Word.Mul(word.Inverse()))
	}
	if !s.generatorsAreFew() {
		return relators
	}
	// The generators have finite order, and they generate.
	var letters []slp.Word
	for _, g := range s.letteredGenerators(ctx) {
		letters, relators = append(letters, g.Word), append(relators, g.Word.PowBig(g.Perm.Order()))
	}
	words, _ := s.Words()
	for i, definition := range slp.Substitute(words, letters) {
		relators = append(relators, s.elements()[i].letter.Mul(definition.Inverse()))
	}
	return relators
}

func (s *Sequence) letteredGenerators(ctx context.Context) []permgroup.Tracked {
	lettered := make([]permgroup.Tracked, len(s.gens))
	for i, g := range s.gens {
		word, _ := s.rewrite(ctx, g.Perm, 0)
		lettered[i] = permgroup.Tracked{Perm: g.Perm, Word: word}
	}
	return lettered
}

// generatorsAreFew reports whether the action of the generators on the layers
// takes fewer relators than all pairs of elements do.
func (s *Sequence) generatorsAreFew() bool {
	length := len(s.elements())
	count := length * (len(s.gens) + 1)
	for _, e := range s.elements() {
		if e.isSeed {
			count += len(s.bases[e.layer].elements)
		}
	}
	return count < length*length/2
}

// witnesses yields those of the polycyclic presentation: each element's power,
// and its conjugates by the earlier ones. If the generators are few, it is
// enough that they normalise each term of the series and that the seeds are
// central in their layer and of prime order there, as their conjugates span it.
func (s *Sequence) witnesses(ctx context.Context) iter.Seq[witness] {
	return func(yield func(witness) bool) {
		few := s.generatorsAreFew()
		var conjugators []permgroup.Tracked
		if few {
			conjugators = s.letteredGenerators(ctx)
		}
		for _, e := range s.elements() {
			x := e.lettered()
			for _, g := range conjugators {
				if abort.Check(ctx); !yield(s.conjugate(x, g, e.layer)) {
					return
				}
			}
			if (!few || e.isSeed) && !yield(witness{x.Pow(s.frame.layers[e.layer].prime), e.layer + 1}) {
				return
			}
			if !few {
				conjugators = append(conjugators, x)
			} else if e.isSeed && !s.commutators(e, yield) {
				return
			}
		}
	}
}

// commutators yields those of e with the rest of its layer, and reports whether
// it came to the end.
func (s *Sequence) commutators(e *element, yield func(witness) bool) bool {
	for _, other := range s.bases[e.layer].elements {
		if other != e && !yield(s.conjugate(e.lettered(), other.lettered(), e.layer)) {
			return false
		}
	}
	return true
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

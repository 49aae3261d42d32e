package clifford

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/tensor"
)

// simpleTries is how often elements of a simple group are allowed to commute by chance.
const simpleTries = 3

// splitTensorInduced supposes that the irreducible normal subgroup is a product
// of simple groups, and descends within it to one of them. The conjugates of
// that one then act on a tensor factor each (Leedham-Green and O'Brien 2002).
func (s *search) splitTensorInduced() bool {
	mostFactors := s.mostFactors()
	if mostFactors == 1 {
		return false
	}
	whole := s.descent.within
	inner := descent{within: newSource(s.node, s.irreducible.next), tries: simpleTries}
	if inner.step(); inner.element == nil {
		return false
	}
	// The commutator with a conjugate acts only on the factors that both do.
	for range mostFactors + 1 {
		inner.offer(whole.conjugate(inner.element))
	}
	if !inner.metCommuting {
		return false
	}
	family := newClosure(inner.within, inner.element).first(firstGenerators)
	_, constituent := meataxe.Of(family...).MinimalSubmodule(s.node.Context(), s.node.Rand())
	families, ok := s.commutingConjugates(family, constituent.Dim())
	return ok && tensor.SplitInduced(s.node, s.Group, families, constituent.Dim())
}

// commutingConjugates returns as many conjugates of the family, all commuting
// with one another, as there are tensor factors of the given dimension.
func (s *search) commutingConjugates(family []*ff.Matrix, dimension int) ([][]*ff.Matrix, bool) {
	count, rest := 0, s.Dimension
	for ; dimension > 1 && rest%dimension == 0; rest /= dimension {
		count++
	}
	if rest > 1 || count < 2 {
		return nil, false
	}
	families := [][]*ff.Matrix{family}
	for misses := 0; len(families) < count && misses < 8*count; misses++ {
		g := s.descent.within.conjugator()
		probe := g.apply(family[0])
		if slices.ContainsFunc(families, func(known []*ff.Matrix) bool { return !commutesWithAll(probe, known) }) {
			continue
		}
		conjugates := []*ff.Matrix{probe}
		for _, x := range family[1:] {
			conjugates = append(conjugates, g.apply(x))
		}
		families, misses = append(families, conjugates), 0
	}
	return families, len(families) == count
}

func commutesWithAll(x *ff.Matrix, family []*ff.Matrix) bool {
	return !slices.ContainsFunc(family, func(y *ff.Matrix) bool { return !commute(x, y) })
}

package roots_test

import (
	"testing"

	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/slp"
)

// Between them the cases have every kind of last node, both
// kinds of SU(3,q), a spin group, and the exceptional multipliers of SL(2,4), SL(2,9),
// SL(3,2), SL(3,4), SL(4,2), Sp(4,2), Sp(6,2) and SU(4,2).
func TestCosetEnumerationGivesTheOrder(t *testing.T) {
	for _, c := range []struct {
		family classical.Family
		dim    int
		sizes  []uint64
	}{
		{classical.Linear, 2, []uint64{2, 3, 4, 5, 7, 8, 9, 16, 25, 27}},
		{classical.Linear, 3, []uint64{2, 3, 4}},
		{classical.Linear, 4, []uint64{2}},
		{classical.Symplectic, 4, []uint64{2, 3, 4}},
		{classical.Symplectic, 6, []uint64{2}},
		{classical.Unitary, 3, []uint64{2, 3, 4, 5}},
		{classical.Unitary, 4, []uint64{2}},
		{classical.Unitary, 5, []uint64{2}},
		{classical.OrthogonalOdd, 5, []uint64{3}},
		{classical.OrthogonalPlus, 6, []uint64{2}},
		{classical.OrthogonalMinus, 6, []uint64{2}},
	} {
		for _, q := range c.sizes {
			typ, _ := classical.NewType(c.family, c.dim, q)
			t.Run(typ.String(), func(t *testing.T) { checkIndexOfUnipotentGroup(t, typ) })
		}
	}
}

// With the cycle the relators are too long for more than the cosets of the stabiliser
// of a point.
func TestCosetEnumerationWithTheCycleFindsThePoints(t *testing.T) {
	for _, c := range []struct {
		family      classical.Family
		dim, points int
	}{{classical.Linear, 4, 15}, {classical.Linear, 5, 31}, {classical.Symplectic, 6, 63}} {
		typ, _ := classical.NewType(c.family, c.dim, 2)
		s := spaceOf(typ)
		stabiliser := unitriangular(s)
		for _, node := range s.SimpleRoots()[1:] {
			stabiliser = append(stabiliser, s.Root(node.Col, node.Row, 1))
		}
		if got := index(t, s, stabiliser, true); got != c.points {
			t.Errorf("%v: index %d, want %d", typ, got, c.points)
		}
	}
}

// checkIndexOfUnipotentGroup enumerates the cosets of the upper unitriangular group,
// whose order Steinberg's relations bound. Small groups are enumerated whole.
func checkIndexOfUnipotentGroup(t *testing.T, typ classical.Type) {
	s, want := spaceOf(typ), typ.Order(classical.Omega).Int64()
	var subgroup []roots.Sparse
	if want > 6000 {
		subgroup = unitriangular(s)
	}
	for range subgroup {
		want /= int64(typ.Field.Char())
	}
	if got := index(t, s, subgroup, false); int64(got) != want {
		t.Errorf("index %d, want %d", got, want)
	}
}

func spaceOf(t classical.Type) *roots.Space {
	switch t.Family {
	case classical.Linear:
		return roots.NewSpace(roots.Linear, t.Field, t.Dim, t.Dim)
	case classical.OrthogonalMinus:
		return roots.NewSpace(forms.Orthogonal, t.Field, t.Dim, t.Dim/2-1)
	}
	return roots.NewSpace(t.Form().Kind, t.Field, t.Dim, t.Dim/2)
}

// unitriangular returns a polycyclic sequence for the upper unitriangular group.
func unitriangular(s *roots.Space) []roots.Sparse {
	var sequence []roots.Sparse
	for i := range s.Witt {
		end := s.Dim
		if s.Kind == forms.Orthogonal {
			end = s.Partner(i)
		} else if s.Kind != roots.Linear {
			end = s.Partner(i) + 1
		}
		for j := i + 1; j < end; j++ {
			for _, parameter := range s.Parameters(i, j) {
				sequence = append(sequence, s.Root(i, j, parameter))
			}
		}
	}
	return sequence
}

// index returns the index of a subgroup in the presented group.
func index(t *testing.T, s *roots.Space, subgroup []roots.Sparse, useCycle bool) int {
	ctx, r := t.Context(), roots.NewRewriter(s)
	count := len(s.NiceWords(slp.Inputs(len(s.BasicGenerators()))))
	spell := func(words []slp.Word) []fp.Word {
		return fp.SpellOut(ctx, slp.Compile(count, words...), fp.Generators(count))
	}
	var words []slp.Word
	for _, x := range subgroup {
		words = append(words, r.Rewrite(ctx, s.Dense(x)))
	}
	relators := roots.RelatorsWith(r, ctx, useCycle)
	presentation := fp.Presentation{Generators: count, Relators: spell(relators)}
	if useCycle {
		presentation = unspelt(slp.Compile(count, relators...))
	}
	table, err := fp.Enumerate(ctx, presentation, spell(words), fp.Options{MaxCosets: 1 << 19})
	if err != nil {
		t.Fatal(err)
	}
	return table.Index()
}

// unspelt returns a presentation with a generator for each line of the relators'
// program, which keeps the relators short.
func unspelt(p *slp.Program) fp.Presentation {
	presentation := fp.Presentation{Generators: p.Inputs() + p.Lines()}
	wordOf := func(terms ...slp.Term) fp.Word {
		var word fp.Word
		for _, term := range terms {
			word = fp.Product(word, fp.Generator(term.Slot).Pow(term.Exponent()))
		}
		return word
	}
	for i := range p.Lines() {
		definition := fp.Product(wordOf(p.Line(i)...), fp.Generator(p.Inputs()+i).Inverse())
		presentation.Relators = append(presentation.Relators, definition)
	}
	for _, result := range p.Results() {
		presentation.Relators = append(presentation.Relators, wordOf(result))
	}
	return presentation
}

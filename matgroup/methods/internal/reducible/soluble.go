package reducible

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
)

// SolubleBlocks turns a linear group with many small soluble blocks into a
// permutation group. Halving such a group costs the square of the number of
// blocks, because each kernel needs generators in proportion to them. A
// polycyclic sequence of permutations needs no kernels.
var SolubleBlocks = &recog.Method{
	Stamp:   "SolubleBlocks",
	Comment: "the action of many small soluble blocks on short orbits of vectors",
	Find:    findSolubleBlocks,
}

const (
	// manyBlocks is the number from which halving is the slower way.
	manyBlocks = 6
	// shortOrbits bounds the number of vectors for one block.
	shortOrbits = 700
	// derivedLength exceeds that of any group with orbits so short.
	derivedLength = 8
)

func findSolubleBlocks(n *recog.Node) recog.Outcome {
	g, ok := diagonalGroupAt(n)
	if !ok || g.Projective || g.layout.Len() < manyBlocks {
		return recog.NeverApplicable
	}
	// Should the test of solubility err, the permutation methods still cope.
	var orbits []*vectorSet
	degree := 0
	for i, m := range g.modules() {
		if (i == 0 || i == g.layout.Len()-1) && !seemsSoluble(n, m) {
			return recog.NeverApplicable
		}
		set, ok := spanningOrbits(n, m)
		if !ok {
			return recog.NeverApplicable
		}
		orbits, degree = append(orbits, set), degree+set.vectors.Rows()
	}
	n.Describe("the action of %d soluble blocks on %d vectors", len(orbits), degree)
	return n.SetSplit(recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (permgroup.Perm, bool) {
			p, images := permgroup.Allocate(degree)
			ok, offset := g.layout.IsDiagonal(x), 0
			for i := 0; ok && i < len(orbits); i++ {
				ok = orbits[i].act(g.layout.Block(x, i), images[offset:], offset)
				offset += orbits[i].vectors.Rows()
			}
			return p, ok
		}),
		Image:     permgroup.NewDomain(degree),
		Injective: true,
	})
}

// seemsSoluble reports whether commutators of commutators die out. In an
// insoluble group they seldom do, if trivial ones are drawn again.
func seemsSoluble(n *recog.Node, m *meataxe.Module) bool {
	const poolSize, draws = 4, 24
	rng, generators := n.Rand(), m.Generators()
	pool, conjugator := generators, generators[0]
	for range derivedLength {
		var next []*ff.Matrix
		for i := 0; i < draws && len(next) < poolSize; i++ {
			conjugator = conjugator.Mul(generators[rng.IntN(len(generators))])
			a := pool[rng.IntN(len(pool))]
			b := conjugator.Inverse().Mul(pool[rng.IntN(len(pool))]).Mul(conjugator)
			if ab, ba := a.Mul(b), b.Mul(a); !ab.Equal(ba) {
				next = append(next, ba.Inverse().Mul(ab))
			}
		}
		if pool = next; len(pool) == 0 {
			return true
		}
	}
	return false
}

// A vectorSet numbers vectors that a group permutes.
type vectorSet struct {
	vectors *ff.Matrix
	numbers map[string]permgroup.Point
}

// spanningOrbits returns the orbits of enough unit vectors to span the module, if they are short.
func spanningOrbits(n *recog.Node, m *meataxe.Module) (*vectorSet, bool) {
	set, span := &vectorSet{numbers: map[string]permgroup.Point{}}, ff.NewBasis(m.Field(), m.Dim())
	var vectors []ff.Vector
	add := func(v ff.Vector) {
		if _, known := set.numbers[string(v.Bytes())]; !known {
			set.numbers[string(v.Bytes())] = permgroup.Point(len(vectors))
			vectors = append(vectors, v.Clone())
			span.Add(v)
		}
	}
	for done := 0; done < len(vectors) || !span.IsFull(); {
		if done == len(vectors) {
			add(ff.UnitVector(m.Field(), m.Dim(), span.NonPivots()[0]))
		}
		fresh := ff.MatrixOfRows(m.Field(), m.Dim(), vectors[done:])
		done = len(vectors)
		for _, x := range m.Generators() {
			abort.Check(n.Context())
			images := fresh.Mul(x)
			for i := range images.Rows() {
				add(images.Row(i))
			}
			if len(vectors) > shortOrbits {
				return nil, false
			}
		}
	}
	set.vectors = ff.MatrixOfRows(m.Field(), m.Dim(), vectors)
	return set, true
}

// act writes the numbers of the vectors' images under an invertible x, plus the
// offset, and reports whether x permutes them.
func (s *vectorSet) act(x *ff.Matrix, images []permgroup.Point, offset int) bool {
	moved := s.vectors.Mul(x)
	for i := range moved.Rows() {
		number, ok := s.numbers[string(moved.Row(i).Bytes())]
		if !ok {
			return false
		}
		images[i] = number + permgroup.Point(offset)
	}
	return true
}

package methods

import (
	"context"
	"math/bits"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/strips"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// Giant is the leaf for an alternating or symmetric group of degree at least 5
// in its natural action (Seress 2003).
var Giant = method("Giant", "a leaf for a natural alternating or symmetric group", findGiant)

// GiantOrbits is the leaf for a group that is a giant on each of several orbits.
var GiantOrbits = method("GiantOrbits",
	"a leaf for a group that is alternating or symmetric on each orbit", findGiantOrbits)

func findGiant(n node) recog.Outcome {
	c, ok := n.onlyOrbit()
	if !ok || c.Degree < 5 || !c.IsPrimitive(n.Context()) {
		return recog.NeverApplicable
	}
	if n.Failures("Giant") > 0 {
		restrict := n.restrictionTo(c.Points)
		c.TestGiant(n.Context(), func() permgroup.Perm {
			g, _ := restrict(n.random().Perm)
			return g
		})
	}
	product, ok := n.productOfGiants()
	if !ok {
		return recog.TemporaryFailure
	}
	name := "Alt"
	if len(product.SignWords()) > 0 {
		name = "Sym"
	}
	n.Describe("%s(%d) in its natural action", name, c.Degree)
	return n.SetLeaf(giantLeaf{product})
}

func findGiantOrbits(n node) recog.Outcome {
	if len(n.orbits()) < 2 {
		return recog.NeverApplicable
	}
	product, ok := n.productOfGiants()
	if !ok {
		return recog.NeverApplicable
	}
	n.Describe("giants on %d orbits, with %d independent alternating groups", len(n.orbits()), product.Strips())
	return n.SetLeaf(giantLeaf{product})
}

// giantAttempts each succeed unless a handful of random elements fail to generate.
const giantAttempts = 4

func (n node) productOfGiants() (*strips.Product, bool) {
	var orbits [][]permgroup.Point
	for _, c := range n.orbits() {
		if !c.IsGiant(n.Context()) {
			return nil, false
		}
		orbits = append(orbits, c.Points)
	}
	random := n.roughlyRandom()
	for range giantAttempts {
		if product, ok := strips.New(n.Context(), n.degree, n.tracked(), orbits, random, n.Rand()); ok {
			return product, true
		}
		random = n.random
	}
	return nil, false
}

// roughlyRandom returns a source of elements with short words, which is good
// enough unless the generators are both many and sparse.
func (n node) roughlyRandom() func() permgroup.Tracked {
	mixer := permgroup.NewMixer(n.tracked(), n.Rand())
	mixer.Skip(max(3*len(n.Generators()), 6*bits.Len(uint(n.degree))-12))
	return mixer.Draw
}

type giantLeaf struct{ *strips.Product }

func (giantLeaf) IsExact() bool { return true }

func (l giantLeaf) Contains(_ context.Context, x group.Element) bool {
	return l.Product.Contains(x.(permgroup.Perm))
}

func (l giantLeaf) Rewrite(_ context.Context, x group.Element) (slp.Word, bool) {
	return l.Product.Rewrite(x.(permgroup.Perm))
}

func (l giantLeaf) Extend(_ context.Context, x group.Tracked) recog.Growth {
	if !l.IsKeptBy(x.Value.(permgroup.Perm)) {
		return recog.Unfit
	}
	return growth(l.Include(permgroup.Unbox(x)))
}

func (l giantLeaf) Factors(ctx context.Context) []simple.Group { return factorsOf(l.series(ctx)) }

func (l giantLeaf) series(context.Context) []step {
	var steps []step
	for _, word := range l.SignWords() {
		steps = append(steps, step{simple.CyclicGroup(2), []slp.Word{word}})
	}
	for s := range l.Strips() {
		degree, gens := l.Strip(s)
		steps = append(steps, step{simple.AlternatingGroup(degree), gens})
	}
	return steps
}

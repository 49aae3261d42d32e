package classical

import (
	"math/rand/v2"
	"slices"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

func mustType(family Family, dim int, q uint64) Type {
	t, err := NewType(family, dim, q)
	if err != nil {
		panic(err)
	}
	return t
}

func randomIn(t *testing.T, generators []*ff.Matrix, rng *rand.Rand) func() group.Tracked {
	domain := matgroup.NewLinear(generators[0].Field(), generators[0].Rows())
	return group.NewRandom(t.Context(), domain, group.Track(group.Elements(generators)), rng).Next
}

func mapped(matrices []*ff.Matrix, f func(*ff.Matrix) *ff.Matrix) []*ff.Matrix {
	images := make([]*ff.Matrix, len(matrices))
	for i, m := range matrices {
		images[i] = f(m)
	}
	return images
}

// These routes begin only in larger dimensions: the full naming test, the filter on
// unipotent parts, luck where reflections are lacking, and letters that are not cached.
func TestRootWordsAreExactInLargerDimensions(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, typ := range append(types(13, 14, 2, 3, 4, 17), mustType(Linear, 15, 16), mustType(Unitary, 17, 16), mustType(Symplectic, 34, 5)) {
		if typ.Family == OrthogonalOdd && typ.Q()%2 == 0 {
			continue
		}
		generators := mapped(typ.Generators(General), func(g *ff.Matrix) *ff.Matrix { return g.Scale(typ.Field.RandomNonZero(rng)) })
		random := randomIn(t, generators, rng)
		g, ok := Recognise(t.Context(), generators, random, rng)
		if !ok {
			g, ok = Recognise(t.Context(), generators, random, rng)
		}
		if !ok || g.Type != typ {
			t.Errorf("%v was not recognised", typ)
			continue
		}
		var domain slp.Arithmetic[group.Element] = matgroup.NewLinear(typ.Field, typ.Dim)
		nice := slp.Evaluate(t.Context(), slp.Compile(len(generators), g.NiceWords(g.RootWords())...), domain, group.Elements(generators))
		x := group.As[*ff.Matrix](group.Values(g.RootElements()))[0].Mul(random().Value.(*ff.Matrix).Pow(int64(4 * (typ.Field.Size() - 1))))
		word, ok := g.Rewrite(t.Context(), x)
		if !ok || !slp.NewEvaluator(domain, nice).Word(t.Context(), word).(*ff.Matrix).Equal(x) {
			t.Errorf("%v: wrong word", typ)
		}
	}
}

// otherClasses returns irreducible groups of the other classes of Aschbacher.
func otherClasses(n int) map[string][]*ff.Matrix {
	f5, f25 := ff.MustGF(5), ff.MustGF(25)
	linear := mustType(Linear, n, 5).Generators(General)
	one, swap := ff.Identity(f5, n), ff.PermutationMatrix(f5, []int{1, 0})
	return map[string][]*ff.Matrix{
		"imprimitive": append(mapped(linear, func(g *ff.Matrix) *ff.Matrix { return ff.BlockDiagonal(g, one) }), swap.Kronecker(one)),
		"tensor": slices.Concat(
			mapped(linear, func(g *ff.Matrix) *ff.Matrix { return g.Kronecker(ff.Identity(f5, 2)) }),
			mapped(mustType(Linear, 2, 5).Generators(General), one.Kronecker)),
		"extension field": mapped(mustType(Linear, n, 25).Generators(General), func(g *ff.Matrix) *ff.Matrix { return g.BlowUp(f5) }),
		"subfield": mapped(mustType(Linear, 2*n, 5).Generators(General), func(g *ff.Matrix) *ff.Matrix {
			g, _ = g.Over(f25)
			return g.Scale(f25.Primitive())
		}),
	}
}

func TestOtherClassesAreRefusedAfterAFewSamples(t *testing.T) {
	for _, n := range []int{4, 10} {
		for name, generators := range otherClasses(n) {
			rng := rand.New(rand.NewPCG(1, 2))
			if c, ok := Name(t.Context(), generators, randomIn(t, generators, rng), rng); ok || c.Survey.Samples > 10 {
				t.Errorf("%s in dimension %d: promising %v after %d samples", name, 2*n, ok, c.Survey.Samples)
			}
		}
	}
}

// Whatever the naming test says, a smaller group must not yield root elements.
func TestConstructionFailsOnSubgroups(t *testing.T) {
	groups := otherClasses(3)
	groups["symplectic"] = mustType(Symplectic, 6, 5).Generators(Omega)
	for name, generators := range groups {
		rng := rand.New(rand.NewPCG(1, 2))
		c := &Candidate{Survey: &Survey{field: generators[0].Field(), dim: 6}, random: randomIn(t, generators, rng), rng: rng}
		if _, ok := c.Construct(t.Context()); ok {
			t.Errorf("SL was found in a group of the class %s", name)
		}
	}
}

func TestProjectionIsAHomomorphism(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, typ := range types(3, 4, 3, 4, 5, 8, 9, 1009) {
		if !typ.IsOrthogonal() || !typ.Form().Gram.IsInvertible() {
			continue
		}
		p, err := NewProjection(t.Context(), typ.Form(), rng)
		if err != nil {
			t.Fatal(err)
		}
		random := randomIn(t, typ.Generators(Omega), rng)
		for range 10 {
			x, y := random().Value.(*ff.Matrix), random().Value.(*ff.Matrix).Scale(typ.Field.Primitive())
			a, _ := p.Map(x)
			b, _ := p.Map(y)
			if product, _ := p.Map(x.Mul(y)); !product.EqualUpToScalar(a.Mul(b)) || p.Injective && a.IsScalar() != x.IsScalar() {
				t.Fatalf("%v: not a homomorphism with the stated kernel", typ)
			}
		}
		generators := typ.Generators(General)
		if _, ok := p.Map(generators[len(generators)-1]); ok != (typ.Dim == 3) {
			t.Errorf("%v: a reflection is accepted: %v", typ, ok)
		}
	}
}

func TestNamingRarelyTurnsAClassicalGroupAway(t *testing.T) {
	const seeds, allowed = 300, 1
	for _, typ := range []Type{mustType(Linear, 15, 7), mustType(Linear, 4, 243), mustType(Symplectic, 16, 9), mustType(OrthogonalMinus, 14, 3)} {
		generators, refused := typ.Generators(General), 0
		for seed := range uint64(seeds) {
			rng := rand.New(rand.NewPCG(seed, 2))
			if _, ok := Name(t.Context(), generators, randomIn(t, generators, rng), rng); !ok {
				refused++
			}
		}
		if refused > allowed {
			t.Errorf("%v is refused %d times in %d", typ, refused, seeds)
		}
	}
}

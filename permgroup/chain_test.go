package permgroup_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/samples"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

func evaluate(t *testing.T, n int, inputs []permgroup.Perm, words ...slp.Word) []permgroup.Perm {
	program := slp.Compile(len(inputs), words...)
	return group.As[permgroup.Perm](slp.Evaluate(t.Context(), program, permgroup.NewDomain(n), group.Elements(inputs)))
}

func chainSamples() []samples.Group {
	return []samples.Group{
		samples.Cyclic(1000), samples.Dihedral(501), samples.Symmetric(20), samples.Alternating(9),
		samples.M24(), samples.Affine(5, 3), samples.Affine(1, 101), samples.ProjectiveLine(97),
		samples.Projective(4, 3), samples.Sylow(2, 5), samples.Diagonal(samples.Alternating(5), 2),
		samples.Wreath(samples.Alternating(5), samples.Symmetric(4)),
		samples.Direct(samples.M11(), samples.Cyclic(6), samples.Symmetric(4)),
	}
}

func TestChainGivesOrderWordsAndRelators(t *testing.T) {
	for _, g := range chainSamples() {
		t.Run(g.Name, func(t *testing.T) {
			c := permgroup.NewChain(t.Context(), g.Gens, permgroup.ChainOptions{})
			if c.Order().Cmp(g.Order) != 0 {
				t.Fatalf("order %v, want %v", c.Order(), g.Order)
			}
			x := c.Random(seeded(1))
			inGens, _ := c.Word(x.Perm)
			inStrong, _ := c.Rewrite(x.Perm)
			values := append(evaluate(t, g.Degree, g.Gens, x.Word, inGens),
				evaluate(t, g.Degree, permgroup.Untracked(c.StrongGenerators(0)), inStrong)...)
			for i, value := range values {
				if !value.Equal(x.Perm) {
					t.Errorf("word %d evaluates to another element", i)
				}
			}
			for i, value := range evaluate(t, g.Degree, g.Gens, c.Presentation(t.Context(), g.Gens)...) {
				if !value.IsIdentity() {
					t.Fatalf("relator %d does not hold", i)
				}
			}
			if c.Contains(permgroup.MustParse("(1,5000)")) {
				t.Error("an outsider is accepted")
			}
		})
	}
}

func TestChainAgreesWithListingTheElements(t *testing.T) {
	parents := []samples.Group{samples.Symmetric(6), samples.Wreath(samples.Symmetric(3), samples.Symmetric(3)), samples.Sylow(2, 3)}
	for seed := range 90 {
		rng, parent := seeded(seed), parents[seed%len(parents)]
		gens := parent.RandomSubgroup(rng)
		elements := samples.Elements(gens)
		c := permgroup.NewChain(t.Context(), gens, permgroup.ChainOptions{Rand: rng, Tests: -1, Base: []int{3, 1}})
		c.Verify(t.Context())
		if c.Order().Int64() != int64(len(elements)) || !slices.Equal(c.Base()[:2], []int{3, 1}) {
			t.Fatalf("%v: order %v on base %v, want %d", gens, c.Order(), c.Base(), len(elements))
		}
		x := permgroup.Random(parent.Degree, rng)
		residue, _ := c.Sift(x)
		if want := slices.ContainsFunc(elements, x.Equal); c.Contains(x) != want || residue.IsIdentity() != want {
			t.Fatalf("%v: wrong about %v", gens, x)
		}
		fixing := slices.DeleteFunc(elements, func(x permgroup.Perm) bool { return x.Image(3) != 3 })
		if got := c.Stabiliser(1).Order().Int64(); got != int64(len(fixing)) {
			t.Fatalf("%v: stabiliser of order %d, want %d", gens, got, len(fixing))
		}
	}
}

// Include without Complete leaves chains that are too small in many ways.
func TestProofFailsExactlyForChainsThatAreTooSmall(t *testing.T) {
	failures := 0
	for i, g := range slices.Repeat(chainSamples(), 3) {
		c := permgroup.NewChain(t.Context(), nil, permgroup.ChainOptions{Rand: seeded(i)})
		for _, x := range permgroup.Track(g.Disguised(seeded(i)).Gens) {
			c.Include(x)
		}
		complete := c.Order().Cmp(g.Order) == 0
		missing, ok := c.Prove(t.Context())
		if ok != complete || !ok && c.Contains(missing.Perm) {
			t.Fatalf("%s: proof says %v for order %v of %v", g.Name, ok, c.Order(), g.Order)
		}
		if !ok {
			failures++
		}
		if c.Verify(t.Context()); c.Order().Cmp(g.Order) != 0 {
			t.Fatalf("%s: verified order %v, want %v", g.Name, c.Order(), g.Order)
		}
	}
	if failures < 10 {
		t.Errorf("only %d chains were too small", failures)
	}
}

func TestChainGrowsByGeneratorsOfLargerDegree(t *testing.T) {
	c := permgroup.NewChain(t.Context(), nil, permgroup.ChainOptions{})
	want := int64(1)
	for n := 2; n <= 12; n++ {
		swap, _ := permgroup.FromCycles([]int{n - 2, n - 1})
		want *= int64(n)
		if !c.Add(t.Context(), swap) || c.Add(t.Context(), swap) || c.Order().Int64() != want {
			t.Fatalf("order %v on %d points, want %d", c.Order(), n, want)
		}
	}
}

func TestKnownOrderMakesTheChainExact(t *testing.T) {
	g := samples.M24()
	if c := permgroup.NewChain(t.Context(), g.Gens, permgroup.ChainOptions{Order: g.Order}); !c.IsExact() {
		t.Error("not exact with the right order")
	}
	wrong := new(big.Int).Lsh(g.Order, 1)
	if c := permgroup.NewChain(t.Context(), g.Gens, permgroup.ChainOptions{Order: wrong}); c.IsExact() {
		t.Error("exact with a wrong order")
	}
}

func TestDerivedSeries(t *testing.T) {
	gens := permgroup.Track(samples.Affine(2, 3).Gens)
	for _, want := range []int64{216, 72, 18, 9, 1} {
		c := permgroup.DerivedSubgroup(t.Context(), gens, permgroup.ChainOptions{})
		if gens = c.Generators(); c.Order().Int64() != want {
			t.Fatalf("order %v, want %d", c.Order(), want)
		}
	}
}

func TestMinimalBlocks(t *testing.T) {
	for _, test := range []struct {
		group samples.Group
		sizes []int
	}{
		{samples.M24(), []int{24}},
		{samples.Symmetric(300), []int{300}},
		{samples.Cyclic(360), []int{2, 3, 5}},
		{samples.Sylow(3, 4), []int{3}},
		{samples.Diagonal(samples.Alternating(5), 2), []int{60}},
		{samples.Wreath(samples.Wreath(samples.Alternating(6), samples.Cyclic(2)), samples.Symmetric(4)), []int{6}},
	} {
		for seed := range 5 {
			g := test.group
			if seed > 0 {
				g = g.Disguised(seeded(seed))
			}
			blocks := permgroup.NewTransitive(g.Gens, g.Degree, seeded(seed)).MinimalBlocks(t.Context())
			if _, ok := blocks.OnParts(g.Gens[0]); !ok || !slices.Contains(test.sizes, len(blocks.Parts[0])) {
				t.Errorf("%s: blocks of size %d, want one of %v", g.Name, len(blocks.Parts[0]), test.sizes)
			}
		}
	}
}

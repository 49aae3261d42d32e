package methods

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/samples"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }

func databases() recog.Databases { return recog.Databases{group.Permutation: Database()} }

func caseOf(g samples.Group) treetest.Case {
	return treetest.Case{Domain: permgroup.NewDomain(g.Degree), Generators: group.Elements(g.Gens), Order: g.Order, Prove: true}
}

// stampsOf lists the methods of a tree, each node before its image and kernel.
func stampsOf(n *recog.Node) string {
	if n == nil {
		return ""
	}
	return strings.Join(strings.Fields(n.Selection().Winner.Stamp+" "+stampsOf(n.Image())+" "+stampsOf(n.Kernel())), " ")
}

func times(count int, name string) string { return strings.Repeat(name+" ", count) }

// twistedS6 acts on points and, through its outer automorphism, on totals.
func twistedS6() samples.Group {
	other := samples.Symmetric(6)
	other.Gens = []permgroup.Perm{permgroup.MustParse("(1,2)(3,4)(5,6)"), permgroup.MustParse("(1,2,3)(4,5)")}
	return samples.Linked(samples.Symmetric(6), other)
}

func TestEachKindOfGroup(t *testing.T) {
	a5, s3 := samples.Alternating(5), samples.Symmetric(3)
	for _, test := range []struct {
		group           samples.Group
		stamps, factors string
	}{
		{samples.Cyclic(2), "Pcgs", ""},
		{samples.Cyclic(720), "Pcgs", ""},
		{samples.Dihedral(77), "Pcgs", ""},
		{samples.Affine(1, 101), "Pcgs", ""},
		{samples.Affine(2, 3), "Pcgs", ""},
		{samples.Sylow(2, 6), "Pcgs", ""},
		{samples.Sylow(5, 2), "Pcgs", ""},
		{samples.Wreath(samples.Symmetric(4), samples.Wreath(samples.Affine(1, 5), s3)), "Pcgs", ""},
		{samples.Direct(samples.Symmetric(4), samples.Cyclic(9), samples.Dihedral(10), samples.Cyclic(23)), "Pcgs", ""},
		{a5, "Giant", "A5"},
		{samples.Symmetric(6), "Giant", "A6"},
		{samples.Alternating(8), "Giant", "A8"},
		{samples.Symmetric(101), "Giant", "A101"},
		{samples.Alternating(300), "Giant", "A300"},
		{samples.Direct(a5, samples.Symmetric(5), samples.Symmetric(12), samples.Linked(samples.Symmetric(7), samples.Symmetric(7))), "GiantOrbits", "A5 A5 A12 A7"},
		{samples.Linked(samples.M11(), samples.M11()), "LinkedOrbits StabChain", "M11"},
		{twistedS6(), "NonTransitive Giant", "A6"},
		{samples.Linked(samples.Symmetric(9), samples.OnSets(samples.Symmetric(9), 0, 1)), "NonTransitive Giant", "A9"},
		{samples.Wreath(samples.Cyclic(2), samples.Alternating(40)), "SolubleKernel Giant Pcgs", "A40"},
		{samples.Wreath(samples.Symmetric(4), samples.Symmetric(12)), "SolubleKernel Giant Pcgs", "A12"},
		{samples.Wreath(a5, samples.Symmetric(30)), "", times(30, "A5") + "A30"},
		{samples.Wreath(samples.Symmetric(6), samples.Cyclic(12)), "", times(12, "A6")},
		{samples.Wreath(samples.M11(), samples.Alternating(6)), "", times(6, "M11") + "A6"},
		{samples.Wreath(samples.Projective(2, 7), samples.Symmetric(7)), "", times(7, "L3(2)") + "A7"},
		{samples.OnSets(samples.Alternating(15), 0, 1), "LargeBasePrimitive Giant", "A15"},
		{samples.OnSets(samples.Symmetric(9), 0, 1, 2, 3), "LargeBasePrimitive Giant", "A9"},
		{samples.ProductAction(samples.Symmetric(7), samples.Cyclic(3)), "", times(3, "A7")},
		{samples.ProductAction(samples.OnSets(samples.Alternating(7), 0, 1), samples.Cyclic(2)), "", times(2, "A7")},
		{samples.ProductAction(samples.M11(), s3), "", times(3, "M11")},
		{samples.ProductAction(samples.Diagonal(a5, 2), samples.Cyclic(2)), "StabChain", times(4, "A5")},
		{samples.M24(), "StabChain", "M24"},
		{samples.Projective(4, 2), "StabChain", "A8"},
		{samples.Projective(3, 7), "StabChain", "L3(7)"},
		{samples.Affine(4, 3), "StabChain", "L4(3)"},
		{samples.Affine(3, 2), "StabChain", "L3(2)"},
		{samples.Diagonal(a5, 2), "StabChain", "A5 A5"},
		{samples.TwoSided(a5), "StabChain", "A5 A5"},
		{samples.ProductAction(samples.TwoSided(a5), samples.Cyclic(2)), "StabChain", times(4, "A5")},
		{samples.Diagonal(a5, 3), "StabChain", "A5 A5 A5"},
	} {
		t.Run(test.group.Name, func(t *testing.T) {
			for seed, g := range []samples.Group{test.group, test.group.Disguised(seeded(1))} {
				c := caseOf(g)
				c.Factors = append([]string{}, strings.Fields(test.factors)...)
				root := treetest.Check(t, c, databases(), uint64(seed))
				if stamps := stampsOf(root); test.stamps != "" && stamps != test.stamps {
					t.Errorf("methods %q, want %q", stamps, test.stamps)
				}
			}
		})
	}
}

func products() []samples.Group {
	s3, s4, s5 := samples.Symmetric(3), samples.Symmetric(4), samples.Symmetric(5)
	return []samples.Group{
		samples.Wreath(s4, s5), samples.Wreath(s5, s4), samples.Wreath(samples.Wreath(samples.Cyclic(2), s3), s5), samples.Sylow(2, 5), samples.Sylow(3, 3),
		samples.Direct(s5, s5, samples.Symmetric(6), samples.Symmetric(6), s4), samples.Direct(samples.M11(), samples.Wreath(s3, s3), samples.Projective(2, 5)),
		samples.Wreath(samples.Affine(3, 2), s3), samples.Wreath(samples.Affine(2, 3), samples.Cyclic(4)), samples.Wreath(samples.Affine(1, 7), s4),
	}
}

func TestRandomSubgroupsAgreeWithAVerifiedChain(t *testing.T) {
	for seed, parent := range slices.Repeat(products(), 12) {
		rng := seeded(seed)
		g := samples.Group{Degree: parent.Degree, Gens: parent.RandomSubgroup(rng)}
		chain := permgroup.NewChain(t.Context(), g.Gens, permgroup.ChainOptions{Rand: rng})
		chain.Verify(t.Context())
		g.Order = chain.Order()
		c := caseOf(g)
		for _, x := range append(parent.RandomSubgroup(rng), permgroup.Random(g.Degree, rng), permgroup.Random(3, rng)) {
			if !chain.Contains(x) {
				c.Outsiders = append(c.Outsiders, x)
			}
		}
		treetest.Check(t, c, databases(), uint64(seed))
	}
}

func TestManyGenerators(t *testing.T) {
	for _, g := range []samples.Group{samples.M24(), samples.Symmetric(40), samples.Sylow(2, 5), samples.Wreath(samples.Alternating(5), samples.Symmetric(6))} {
		mixer := permgroup.NewMixer(permgroup.Track(g.Gens), seeded(1))
		for range 1000 {
			g.Gens = append(g.Gens, mixer.Next().Perm)
		}
		treetest.Check(t, caseOf(g), databases(), 1)
	}
	adjacent := samples.Symmetric(150)
	for adjacent.Gens = nil; len(adjacent.Gens) < adjacent.Degree-1; {
		swap, _ := permgroup.FromCycles([]int{len(adjacent.Gens), len(adjacent.Gens) + 1})
		adjacent.Gens = append(adjacent.Gens, swap)
	}
	treetest.Check(t, caseOf(adjacent), databases(), 1)
}

func TestCompositionSeriesHasNormalStepsOfTheNamedOrders(t *testing.T) {
	for _, g := range append(products(), samples.Affine(3, 3), samples.Diagonal(samples.Alternating(5), 2), samples.ProductAction(samples.TwoSided(samples.Alternating(5)), samples.Cyclic(2))) {
		var below []permgroup.Perm
		chain, want := permgroup.NewChain(t.Context(), nil, permgroup.ChainOptions{}), big.NewInt(1)
		for _, s := range slices.Backward(CompositionSeries(t.Context(), g.Gens, seeded(1))) {
			for _, x := range s.Gens {
				if slices.ContainsFunc(below, func(y permgroup.Perm) bool { return !chain.Contains(y.Conj(x)) }) {
					t.Fatalf("%s: the step below %s is not normal", g.Name, s.Factor.Name())
				}
			}
			for _, x := range s.Gens {
				chain.Add(t.Context(), x)
			}
			if below = append(below, s.Gens...); chain.Order().Cmp(want.Mul(want, s.Factor.Order())) != 0 {
				t.Fatalf("%s: the step %s has the wrong order", g.Name, s.Factor.Name())
			}
		}
		if want.Cmp(g.Order) != 0 {
			t.Errorf("%s: the series has order %v, want %v", g.Name, want, g.Order)
		}
	}
}

func TestAbelianQuotientsOfManyOrbitsComeFirst(t *testing.T) {
	for _, base := range []samples.Group{samples.Projective(2, 7), samples.Projective(3, 7)} {
		c := caseOf(samples.Wreath(base, samples.Cyclic(26)).Disguised(seeded(1)))
		c.Prove = false // there are too many relators to evaluate
		if stamps := stampsOf(treetest.Check(t, c, databases(), 1)); !strings.Contains(stamps, "OrbitQuotients") {
			t.Errorf("%s: methods %q", base.Name, stamps)
		}
	}
}

// Short words in these generators are near powers of a long cycle.
func TestAGiantIsSeenAtTheFirstTurn(t *testing.T) {
	const degree = 256
	cycle := samples.Cyclic(degree).Gens[0]
	swap, _ := permgroup.MustParse("(1,2)").WithDegree(degree)
	a := permgroup.Product(cycle, swap, cycle)
	gens := group.Elements([]permgroup.Perm{a, permgroup.Product(a, cycle, swap), a.Mul(cycle)})
	for seed := range 40 {
		root, err := recog.Recognise(t.Context(), permgroup.NewDomain(degree), gens, recog.Options{Databases: databases(), Rand: seeded(seed)})
		if err != nil || stampsOf(root) != "Giant" || root.Failures("Giant") > 0 {
			t.Fatalf("seed %d: %v, %s after %d failures", seed, err, stampsOf(root), root.Failures("Giant"))
		}
	}
}

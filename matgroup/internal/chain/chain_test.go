package chain

import (
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/internal/modules"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

var hasty = Options{Hasty: true, MaxCost: 10000}

func nodeOf(generators []*ff.Matrix, projective bool, seed uint64) *recog.Node {
	domain := matgroup.Group{Projective: projective}.DomainLike(generators[0].Field(), generators[0].Rows())
	n, _ := recog.NewNode(domain, group.Elements(generators), recog.Options{Rand: rand.New(rand.NewPCG(seed, 0))})
	return n
}

func generatorsOf(family classical.Family, d int, q uint64, level classical.Level) ([]*ff.Matrix, *big.Int) {
	kind, _ := classical.NewType(family, d, q)
	return kind.Generators(level), kind.Order(level)
}

// completed extends the chain until it is proven, as the engine would.
func completed(t *testing.T, n *recog.Node, c *Chain) *Chain {
	for _, g := range n.Tracked() {
		c.Extend(t.Context(), g)
	}
	for missing, ok := c.Verify(t.Context()); !ok; missing, ok = c.Verify(t.Context()) {
		c.Extend(t.Context(), missing)
	}
	return c
}

func TestOrdersWordsAndFactors(t *testing.T) {
	tests := []struct {
		family  classical.Family
		d       int
		q       uint64
		scalars int64
	}{
		{classical.Linear, 1, 101, 100}, {classical.Linear, 2, 3, 2}, {classical.Linear, 2, 49, 48}, {classical.Linear, 5, 2, 1},
		{classical.Unitary, 3, 4, 5}, {classical.Symplectic, 4, 5, 2}, {classical.OrthogonalPlus, 4, 5, 2},
	}
	for i, test := range tests {
		for _, projective := range []bool{false, true} {
			generators, order := generatorsOf(test.family, test.d, test.q, classical.General)
			if projective {
				order = new(big.Int).Quo(order, big.NewInt(test.scalars))
			}
			n := nodeOf(generators, projective, uint64(i))
			c, _ := Build(n, hasty)
			if completed(t, n, c).Order().Cmp(order) != 0 || simple.Order(c.Factors(t.Context())).Cmp(order) != 0 {
				t.Errorf("%v: order %v and factors %v, want %v", n.Domain(), c.Order(), c.Factors(t.Context()), order)
			}
			x := n.Random().Next().Value
			word, _ := c.Rewrite(t.Context(), x)
			value := slp.NewEvaluator(n.Domain(), n.Generators()).Word(t.Context(), slp.Substitute([]slp.Word{word}, c.NiceWords())[0])
			if !n.Domain().Equal(value, x) {
				t.Errorf("%v: a word has the wrong value", n.Domain())
			}
		}
	}
}

func TestRelatorsPresentTheGroup(t *testing.T) {
	for _, size := range [][2]int{{1, 8}, {2, 3}, {2, 4}, {2, 5}, {3, 2}} {
		generators, order := generatorsOf(classical.Linear, size[0], uint64(size[1]), classical.General)
		n := nodeOf(generators, false, 1)
		c, _ := Build(n, hasty)
		count := len(completed(t, n, c).labels)
		relators := fp.SpellOut(t.Context(), slp.Compile(count, c.Relators(t.Context())...), fp.Generators(count))
		table, err := fp.Enumerate(t.Context(), fp.Presentation{Generators: count, Relators: relators}, nil, fp.Options{})
		if err != nil || int64(table.Index()) != order.Int64() {
			t.Errorf("%v is not presented (error: %v)", n.Domain(), err)
		}
	}
}

// An incomplete chain refuses half of the group only if this holds.
func TestOrbitsAreClosedUnderDeeperLabels(t *testing.T) {
	generators, _ := generatorsOf(classical.Linear, 5, 3, classical.General)
	for seed := range uint64(100) {
		c, _ := Build(nodeOf(generators, false, seed), hasty)
		for depth, l := range c.levels {
			if c.labelEscaping(t.Context(), l, depth) != nil {
				t.Fatalf("seed %d: orbit %d of %v is not closed", seed, depth, c.Lengths())
			}
		}
	}
}

func TestVerifyFindsWhatAShortenedChainLacks(t *testing.T) {
	generators, order := generatorsOf(classical.Symplectic, 4, 3, classical.Omega)
	for dropped := 1; dropped <= 3; dropped++ {
		n := nodeOf(generators, false, 1)
		c, _ := Build(n, hasty)
		c.levels = c.levels[:len(c.levels)-dropped]
		c.renumber()
		if missing, ok := c.Verify(t.Context()); ok || c.Contains(t.Context(), missing.Value) {
			t.Errorf("a chain without its last %d levels is verified", dropped)
		}
		if completed(t, n, c).Order().Cmp(order) != 0 {
			t.Errorf("repaired to order %v, want %v", c.Order(), order)
		}
	}
}

func TestBudgetsAreKept(t *testing.T) {
	generators, _ := generatorsOf(classical.Linear, 4, 7, classical.Omega)
	for _, options := range []Options{{Hasty: true, MaxCost: 399}, {Hasty: true, MaxCost: 1000, MaxOrder: 1 << 30}} {
		if _, ok := Build(nodeOf(generators, false, 1), options); ok {
			t.Errorf("SL(4,7) fits %+v", options)
		}
	}
}

func TestTreesOfCyclicGroupsAreShallow(t *testing.T) {
	f := ff.MustGF(4099)
	n := nodeOf([]*ff.Matrix{ff.ScalarMatrix(f, 1, f.Primitive())}, false, 1)
	c, _ := Build(n, hasty)
	for k := range uint64(4098) {
		if !c.Contains(t.Context(), ff.ScalarMatrix(f, 1, f.Exp(k))) || len(c.path) > 30 {
			t.Fatalf("power %d has a word of length %d", k, len(c.path))
		}
	}
}

func TestSearchFindsAShortOrbit(t *testing.T) {
	m24, _ := construct.Mathieu(24)
	for seed := range uint64(5) {
		generators := modules.Largest(modules.Permutations(ff.MustGF(101), m24), rand.New(rand.NewPCG(seed, 0)))
		n := nodeOf(generators, true, seed)
		point, _, ok := NewSearch(generators, n.Random(), n.Rand()).Run(t.Context(), 10000, 100000)
		if !ok {
			t.Fatalf("seed %d: no point", seed)
		}
		if orbit, ok := NewOrbit(t.Context(), point, generators, 20000); !ok || orbit.IsFrame() != (point.Dimension() == 1) {
			t.Errorf("seed %d: an orbit of %d points, or more", seed, orbit.Len())
		}
	}
}

func TestAxesAreNoFrame(t *testing.T) {
	f := ff.MustGF(5)
	cycle := ff.PermutationMatrix(f, []int{1, 2, 0})
	if orbit, _ := NewOrbit(t.Context(), Subspace(ff.UnitVector(f, 3, 0).AsMatrix()), []*ff.Matrix{cycle}, 10); orbit.IsFrame() {
		t.Error("the diagonal matrices fix the axes")
	}
}

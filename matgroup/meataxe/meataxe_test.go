package meataxe_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
)

func newRand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

// permutationModule returns the natural module of Sym(n), or of its n-cycle alone.
func permutationModule(q uint64, n int, symmetric bool) *meataxe.Module {
	cycle, swap := make([]int, n), make([]int, n)
	for i := range n {
		cycle[i], swap[i] = (i+1)%n, i
	}
	swap[0], swap[1] = 1, 0
	f := ff.MustGF(q)
	if symmetric {
		return meataxe.Of(ff.PermutationMatrix(f, cycle), ff.PermutationMatrix(f, swap))
	}
	return meataxe.Of(ff.PermutationMatrix(f, cycle))
}

// fullModule returns a module on which four matrices generate the whole matrix algebra.
func fullModule(q uint64, n int, rng *rand.Rand) *meataxe.Module {
	f := ff.MustGF(q)
	corner := ff.Identity(f, n)
	corner.Set(0, n-1, f.Primitive())
	cycle := permutationModule(q, n, false).Generators()[0]
	return meataxe.Of(cycle, corner, ff.RandomInvertible(f, n, rng), ff.RandomInvertible(f, n, rng))
}

func disguise(m *meataxe.Module, rng *rand.Rand) *meataxe.Module {
	basis := ff.RandomInvertible(m.Field(), m.Dim(), rng)
	return m.Map(m.Dim(), func(g *ff.Matrix) *ff.Matrix { return basis.Mul(g).Mul(basis.Inverse()) })
}

// stacked returns a module with the given factors, glued at random unless rng is nil.
func stacked(rng *rand.Rand, factors ...*meataxe.Module) *meataxe.Module {
	var generators []*ff.Matrix
	for i, g := range factors[0].Generators() {
		for _, next := range factors[1:] {
			below := g.Rows()
			g = ff.BlockDiagonal(g, next.Generators()[i])
			if rng != nil {
				g.SetBlock(below, 0, ff.RandomMatrix(g.Field(), next.Dim(), below, rng))
			}
		}
		generators = append(generators, g)
	}
	dim := 0
	for _, f := range factors {
		dim += f.Dim()
	}
	return meataxe.New(factors[0].Field(), dim, generators)
}

func blownUp(m *meataxe.Module, q uint64) *meataxe.Module {
	var generators []*ff.Matrix
	for _, g := range m.Generators() {
		generators = append(generators, g.BlowUp(ff.MustGF(q)))
	}
	return meataxe.Of(generators...)
}

func intertwines(h *ff.Matrix, m, n *meataxe.Module) bool {
	for i, g := range m.Generators() {
		if !g.Mul(h).Equal(h.Mul(n.Generators()[i])) {
			return false
		}
	}
	return true
}

func TestCompositionSeries(t *testing.T) {
	for seed := range uint64(10) {
		rng := newRand(seed)
		w, wide := fullModule(2, 6, rng), blownUp(fullModule(8, 2, rng), 2)
		for name, test := range map[string]struct {
			module *meataxe.Module
			dims   []int
			isSum  bool
		}{
			"Sym(5) over GF(5)":    {permutationModule(5, 5, true), []int{1, 1, 3}, false},
			"C7 over GF(2)":        {permutationModule(2, 7, false), []int{1, 3, 3}, true},
			"C7 over GF(8)":        {permutationModule(8, 7, false), []int{1, 1, 1, 1, 1, 1, 1}, true},
			"C9 over GF(3)":        {permutationModule(3, 9, false), slices.Repeat([]int{1}, 9), false},
			"irreducible":          {fullModule(1009, 12, rng), []int{12}, true},
			"direct sum":           {stacked(nil, wide, wide, wide), []int{6, 6, 6}, true},
			"uniserial":            {stacked(rng, w, w, w), []int{6, 6, 6}, false},
			"uniserial over GF(8)": {stacked(rng, wide, wide), []int{6, 6}, false},
			"no generators":        {meataxe.New(ff.MustGF(3), 3, nil), []int{1, 1, 1}, true},
		} {
			m := disguise(test.module, rng)
			series := m.CompositionSeries(t.Context(), rng)
			var dims []int
			at := 0
			for _, f := range series.Factors {
				end := at + f.Dim()
				for i, g := range m.Generators() {
					g = series.Basis.Mul(g).Mul(series.Basis.Inverse())
					if !g.Block(at, end, at, end).Equal(f.Generators()[i]) || !g.Block(at, end, end, m.Dim()).IsZero() {
						t.Fatalf("%s: the basis does not show the factor at %d", name, at)
					}
				}
				dims, at = append(dims, f.Dim()), end
			}
			basis, isSum := m.DirectSum(t.Context(), series, rng)
			if isSum != test.isSum || isSum && !(basis.IsInvertible() && intertwines(basis, stacked(nil, series.Factors...), m)) {
				t.Errorf("%s: direct sum %v", name, basis)
			}
			if slices.Sort(dims); !slices.Equal(dims, test.dims) {
				t.Errorf("%s: factors %v, want %v", name, dims, test.dims)
			}
		}
	}
}

// A self-extension over a large field has almost no vectors in its submodule,
// and most of its algebra's elements have the null space of both factors.
func TestSelfExtensionOverLargeField(t *testing.T) {
	rng := newRand(1)
	w, f := fullModule(65521, 4, rng), ff.MustGF(65521)
	var generators []*ff.Matrix
	for i, g := range w.Generators() {
		generators = append(generators, ff.MatrixOf(f, [][]ff.Elem{{1, 0}, {ff.Elem(i), 1}}).Kronecker(g))
	}
	got := disguise(meataxe.Of(generators...), rng).CollectedFactors(t.Context(), rng)
	if len(got) != 1 || got[0].Multiplicity != 2 {
		t.Errorf("collected factors %v, want one factor twice", got)
	}
}

func TestCentraliser(t *testing.T) {
	for seed := range uint64(10) {
		rng := newRand(seed)
		for _, test := range []struct {
			q, over   uint64
			n, degree int
		}{{8, 2, 2, 3}, {81, 3, 3, 4}, {81, 9, 2, 2}, {5, 5, 6, 1}, {1 << 12, 2, 2, 12}} {
			m := disguise(blownUp(fullModule(test.q, test.n, rng), test.over), rng)
			generator, degree := m.Centraliser(t.Context(), rng)
			if degree != test.degree || !intertwines(generator, m, m) || m.IsAbsolutelyIrreducible(t.Context(), rng) != (degree == 1) {
				t.Errorf("%+v: degree %d", test, degree)
			}
		}
	}
}

func TestHomomorphismsAndIsomorphism(t *testing.T) {
	for seed := range uint64(10) {
		rng := newRand(seed)
		a, b, c := fullModule(2, 3, rng), fullModule(2, 4, rng), fullModule(2, 2, rng)
		natural := permutationModule(5, 5, true)
		for name, test := range map[string]struct {
			m, n       *meataxe.Module
			dim        int
			isomorphic bool
		}{
			"irreducible":    {b, b, 1, true},
			"into a sum":     {a, stacked(nil, a, b, a), 2, false},
			"sums":           {stacked(nil, a, b, a, c), stacked(nil, c, a, a, b), 6, true},
			"different sums": {stacked(nil, b, c, c), stacked(nil, b, b), 2, false},
			"self-dual":      {natural, natural.Dual(), 2, true},
			"uniserial":      {permutationModule(2, 4, false), stacked(nil, permutationModule(2, 2, false), permutationModule(2, 2, false)), 4, false},
		} {
			m, n := disguise(test.m, rng), disguise(test.n, rng)
			basis := m.Homomorphisms(t.Context(), n, rng)
			if len(basis) != test.dim || slices.ContainsFunc(basis, func(h *ff.Matrix) bool { return !intertwines(h, m, n) }) {
				t.Errorf("%s: %d homomorphisms, want %d", name, len(basis), test.dim)
			}
			h := m.Isomorphism(t.Context(), n, rng)
			if (h != nil) != test.isomorphic || h != nil && !(h.IsInvertible() && intertwines(h, m, n)) {
				t.Errorf("%s: isomorphism %v", name, h)
			}
		}
	}
}

func TestSubmodules(t *testing.T) {
	rng := newRand(1)
	for name, test := range map[string]struct {
		module *meataxe.Module
		count  int
	}{
		"Sym(5) over GF(5)": {permutationModule(5, 5, true), 4},
		"C7 over GF(2)":     {permutationModule(2, 7, false), 8},
		"trivial action":    {meataxe.New(ff.MustGF(3), 3, nil), 1 + 13 + 13 + 1},
	} {
		m := disguise(test.module, rng)
		all, _ := m.Submodules(t.Context(), 100, rng)
		if len(all) != test.count {
			t.Errorf("%s: %d submodules, want %d", name, len(all), test.count)
		}
		for _, basis := range all {
			sub, isSub := m.Submodule(basis)
			quotient, isQuotient := m.Quotient(basis)
			if !isSub || !isQuotient || !intertwines(basis, sub, m) || sub.Dim()+quotient.Dim() != m.Dim() {
				t.Errorf("%s: %v is no submodule", name, basis)
			}
		}
		if _, ok := m.Submodules(t.Context(), test.count-1, rng); ok {
			t.Errorf("%s: the limit is ignored", name)
		}
	}
	if _, ok := permutationModule(5, 5, true).Submodule(ff.Identity(ff.MustGF(5), 5).RowRange(0, 2)); ok {
		t.Error("a subspace that moves is taken for a submodule")
	}
}

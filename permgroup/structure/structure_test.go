package structure_test

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"github.com/grsh/grsh/internal/treetest"
	"pgregory.net/rapid"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
)

const degree = 6

var (
	ctx       = context.Background()
	sym       = permgroup.NewDomain(degree)
	databases = methods.Databases()
)

// A sample draws small groups, whose elements the tests can list and filter.
type sample struct {
	*rapid.T
	setting *structure.Setting
}

func forAll(t *testing.T, law func(sample)) {
	seeded.Check(t, func(t *rapid.T) {
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		law(sample{t, &structure.Setting{Databases: databases, Rand: rng}})
	})
}

// element favours small orders, without which nearly all groups would be giants.
func (s sample) element() group.Element {
	return permgroup.Random(degree, s.setting.Rand).Pow(1 + s.setting.Rand.IntN(4))
}

func (s sample) group() *structure.Group {
	return s.setting.NewGroup(sym, []group.Element{s.element(), s.element()})
}

func (s sample) subgroup(g *structure.Group) *structure.Group {
	return g.Subgroup([]group.Element{g.Random(ctx), sym.Power(g.Random(ctx), big.NewInt(2))})
}

func listed(g *structure.Group) []group.Element {
	set := treetest.Listed(sym, g.Generators())
	list := make([]group.Element, set.Len())
	for i := range list {
		list[i] = set.At(i)
	}
	return list
}

func memberOf(g *structure.Group) func(group.Element) bool {
	set := treetest.Listed(sym, g.Generators())
	return func(x group.Element) bool { _, found := set.Position(x); return found }
}

func all(list []group.Element, test func(group.Element) bool) bool {
	return !slices.ContainsFunc(list, func(x group.Element) bool { return !test(x) })
}

// expect checks that got consists of exactly the elements of g that pass the test.
func (s sample) expect(what string, got, g *structure.Group, test func(group.Element) bool) {
	want := slices.DeleteFunc(listed(g), func(x group.Element) bool { return !test(x) })
	if len(listed(got)) != len(want) || got.Order(ctx).Int64() != int64(len(want)) || !all(want, memberOf(got)) {
		s.Fatalf("%s in %v: got %v of order %v, want order %d", what, g.Generators(), got.Generators(), got.Order(ctx), len(want))
	}
}

func TestSearchesFindWhatFilteringDoes(t *testing.T) {
	forAll(t, func(s sample) {
		g, h, y := s.group(), s.group(), s.element()
		inH := memberOf(h)
		normalises := func(x group.Element) bool {
			return all(h.Generators(), func(z group.Element) bool { return inH(group.Conj(sym, z, x)) })
		}
		s.expect("intersection", g.Intersection(ctx, h), g, inH)
		s.expect("normaliser", g.Normaliser(ctx, h), g, normalises)
		s.expect("centraliser", g.Centraliser(ctx, []group.Element{y}), g, func(x group.Element) bool { return group.Commute(sym, x, y) })
		s.expect("set stabiliser", g.SetStabiliser(ctx, []permgroup.Point{1, 4}), g, func(x group.Element) bool {
			p := x.(permgroup.Perm)
			return min(p.Image(1), p.Image(4)) == 1 && max(p.Image(1), p.Image(4)) == 4
		})
		s.expect("point stabiliser", g.PointStabiliser(ctx, 2), g, func(x group.Element) bool { return x.(permgroup.Perm).Image(2) == 2 })
	})
}

func TestConjugatorsExistExactlyWithinClasses(t *testing.T) {
	forAll(t, func(s sample) {
		g, x := s.group(), s.element()
		y := group.Conj(sym, x, s.element())
		conjugates := func(z group.Element) bool { return sym.Equal(group.Conj(sym, x, z), y) }
		z, found := g.Conjugator(ctx, []group.Element{x}, []group.Element{y})
		if found != slices.ContainsFunc(listed(g), conjugates) || found && !(conjugates(z) && memberOf(g)(z)) {
			s.Fatalf("%v to %v in %v: got %v, %v", x, y, g.Generators(), z, found)
		}
	})
}

func TestSubgroupConjugatorsExistExactlyWithinClasses(t *testing.T) {
	forAll(t, func(s sample) {
		g, h := s.group(), s.group()
		if s.setting.Rand.IntN(2) == 0 {
			h = s.subgroup(g)
		}
		k := h.Conjugate(s.element())
		inK := memberOf(k)
		conjugates := func(z group.Element) bool {
			return all(h.Generators(), func(x group.Element) bool { return inK(group.Conj(sym, x, z)) })
		}
		z, found := g.SubgroupConjugator(ctx, h, k)
		if found != slices.ContainsFunc(listed(g), conjugates) || found && !(conjugates(z) && memberOf(g)(z)) {
			s.Fatalf("%v to %v in %v: got %v, %v", h.Generators(), k.Generators(), g.Generators(), z, found)
		}
	})
}

// Orbits and orbitals say nothing about a highly transitive group.
func TestNormalisersOfMathieuGroups(t *testing.T) {
	setting := &structure.Setting{Databases: databases, Rand: rand.New(rand.NewPCG(1, 2))}
	for n, index := range map[int]int64{11: 1, 12: 1, 22: 2, 23: 1, 24: 1} {
		generators, _ := construct.Mathieu(n)
		m, symmetric := setting.NewPermGroup(generators), setting.NewGiant(structure.Giant{Points: permgroup.Identity(n).Images()})
		if got := symmetric.Normaliser(ctx, m).Index(ctx, m); got.Int64() != index {
			t.Errorf("M%d has index %v in its normaliser, want %d", n, got, index)
		}
	}
}

func TestCoreIsTheKernelOnCosets(t *testing.T) {
	forAll(t, func(s sample) {
		g := s.group()
		h := s.subgroup(g)
		inH, elements := memberOf(h), listed(g)
		inCore := func(x group.Element) bool {
			return all(elements, func(y group.Element) bool { return inH(group.Conj(sym, x, y)) })
		}
		s.expect("core", g.Core(ctx, h), g, inCore)
		s.expect("kernel", g.Cosets(ctx, h).Action(ctx).Kernel(ctx), g, inCore)
	})
}

func TestQuotientsHaveTheGivenKernel(t *testing.T) {
	forAll(t, func(s sample) {
		g := s.group()
		n := g.NormalClosure(ctx, []group.Element{g.Random(ctx)})
		natural := g.Quotient(ctx, n)
		s.expect("kernel", n, g, func(x group.Element) bool {
			y, ok := natural.Apply(ctx, x)
			return ok && natural.Image().Domain().IsOne(y)
		})
		if !g.MapsTo(ctx, natural.Image().Domain(), natural.Image().Generators()) {
			s.Fatal("the natural map is no homomorphism")
		}
	})
}

// A map of generators extends exactly if its graph generates a group of the same order.
func TestMapsToAgreesWithTheGraph(t *testing.T) {
	forAll(t, func(s sample) {
		g := s.group()
		images := []group.Element{g.Generators()[1], g.Generators()[0]}
		var graph []permgroup.Perm
		for i, x := range g.Perms() {
			graph = append(graph, construct.Join(x, degree, images[i].(permgroup.Perm)))
		}
		want := s.setting.NewPermGroup(graph).Order(ctx).Cmp(g.Order(ctx)) == 0
		if got := g.MapsTo(ctx, sym, images); got != want {
			s.Fatalf("swapping %v: got %v", g.Generators(), got)
		}
	})
}

func TestSylowSubgroupsAndSeries(t *testing.T) {
	forAll(t, func(s sample) {
		g := s.group()
		for _, prime := range factor.Int(ctx, g.Order(ctx), factor.Quick) {
			if sylow := listed(g.Sylow(ctx, prime.Base)); int64(len(sylow)) != prime.Value().Int64() || !all(sylow, memberOf(g)) {
				s.Fatalf("the Sylow %v-subgroup of %v has order %d", prime.Base, g.Generators(), len(sylow))
			}
		}
		terms, factors := g.CompositionSeries(ctx)
		for i, f := range factors {
			if len(listed(terms[i])) != len(listed(terms[i+1]))*int(f.Order().Int64()) || !terms[i].Normalises(ctx, terms[i+1]) {
				s.Fatalf("step %d of the series of %v is not %v", i, g.Generators(), f)
			}
		}
	})
}

func TestElementsComeInOrder(t *testing.T) {
	forAll(t, func(s sample) {
		g := s.group()
		want := group.As[permgroup.Perm](listed(g))
		slices.SortFunc(want, permgroup.Perm.Compare)
		if got := group.As[permgroup.Perm](slices.Collect(g.All(ctx))); !slices.EqualFunc(got, want, permgroup.Perm.Equal) {
			s.Fatalf("the elements of %v are not listed in order", g.Generators())
		}
		position := big.NewInt(int64(s.setting.Rand.IntN(len(want))))
		if x := g.ElementAt(ctx, position); !x.Equal(want[position.Int64()]) || g.PositionOf(ctx, x).Cmp(position) != 0 {
			s.Fatalf("element %v of %v is not %v", position, g.Generators(), x)
		}
	})
}

func TestAnInterruptedGroupStaysUsable(t *testing.T) {
	setting := &structure.Setting{Databases: databases, Rand: rand.New(rand.NewPCG(1, 2))}
	generators, order := construct.Mathieu(24)
	g := setting.NewPermGroup(generators)
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	if err := structure.Try(func() { g.Derived(cancelled) }); !errors.Is(err, context.Canceled) {
		t.Fatalf("got the error %v", err)
	}
	if g.KnownOrder() != nil || g.Order(ctx).Cmp(order) != 0 || !g.IsPerfect(ctx) {
		t.Fatal("the interrupt left something behind")
	}
}

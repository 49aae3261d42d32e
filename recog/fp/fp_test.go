package fp_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"github.com/grsh/grsh/recog/fp"
	"pgregory.net/rapid"
)

var names = strings.Split("abcdefgh", "")

func words(t testing.TB, text string) []fp.Word {
	t.Helper()
	parsed, err := fp.ParseRelators(text, names)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func index(t testing.TB, p fp.Presentation, subgroup []fp.Word, strategy fp.Strategy) int {
	t.Helper()
	table, err := fp.Enumerate(t.Context(), p, subgroup, fp.Options{Strategy: strategy})
	if err != nil {
		t.Fatal(err)
	}
	return table.Index()
}

var finiteGroups = []struct {
	generators int
	relators   string
	order      int
}{
	{0, "", 1},
	{2, "a,b", 1},
	{2, "abAB2,baBA2", 1},
	{2, "a4,a2B2,abaB", 8},
	{2, "a2,b3,(ab)5", 60},
	{2, "a2=b3=(ab)3", 72},
	{2, "a2,b3,(ab)7,[a,b]4", 168},
	{5, "abC,bcD,cdE,deA,eaB", 11},
	{3, "a2,b2,c2,(ab)3,(bc)4,(ac)2", 48},
}

func drawWord(t *rapid.T, generators int) fp.Word {
	if generators == 0 {
		return nil
	}
	return fp.Spell(rapid.SliceOfN(rapid.Map(rapid.IntRange(0, 2*generators-1), func(l int) fp.Letter { return fp.Letter(l) }), 0, 8).Draw(t, "letters"))
}

func TestWordsObeyTheGroupLaws(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		u, v, n := drawWord(t, 3), drawWord(t, 3), rapid.IntRange(0, 4).Draw(t, "exponent")
		if len(fp.Product(u, v, v.Inverse(), u.Inverse())) > 0 {
			t.Error("a word times its inverse is not empty")
		}
		if !slices.Equal(u.Pow(big.NewInt(int64(-n))).Inverse(), fp.Product(slices.Repeat([]fp.Word{u}, n)...)) {
			t.Error("a power differs from the repeated product")
		}
		if u.Compare(v) != -v.Compare(u) || (u.Compare(v) == 0) != slices.Equal(u, v) {
			t.Error("the order of words is inconsistent")
		}
		if w := fp.Product(u, v, v, u, v, v); len(w) > 0 {
			if again, err := fp.ParseRelators(w.Format(names), names); err != nil || !slices.Equal(again[0], w) {
				t.Errorf("%s does not read back: %v", w.Format(names), err)
			}
		}
	})
}

// The expected texts are those of GAP 4.12.
func TestFormatBracketsRepeats(t *testing.T) {
	for _, want := range []string{
		"(a*b)^5", "a^9*b", "(a*b)^20000", "a^17*b*a^7*b", "a*(b^-2*a^11)^2", "b^10*(c*b^2)^2*c*b^11", "(a^10000000*b)^2",
		"a^-2*b*a*b*(b*a)^4*a^3*b^2", "b*a^-1*b*a^-1*(a^-2*b^2)^2", "(b*a^-1)^3*(b*a)^2", "(c^11*(b^12*c^3)^2*b^2*a^2)^3",
	} {
		if got := words(t, want)[0].Format(names); got != want {
			t.Errorf("got %.80s, want %s", got, want)
		}
	}
}

// The index by each strategy, times the order of each presentation of the subgroup, is the group's order.
func TestSubgroupsOfFiniteGroups(t *testing.T) {
	seeded.Check(t, func(rt *rapid.T) {
		g := rapid.SampledFrom(finiteGroups).Draw(rt, "group")
		p := fp.Presentation{Generators: g.generators, Relators: words(t, g.relators)}
		subgroup := []fp.Word{drawWord(rt, g.generators), drawWord(rt, g.generators)}[:rapid.IntRange(0, 2).Draw(rt, "count")]
		table, _ := fp.Enumerate(t.Context(), p, subgroup, fp.Options{})
		if hlt, felsch := index(t, p, subgroup, fp.HLT), index(t, p, subgroup, fp.Felsch); hlt != table.Index() || felsch != hlt {
			rt.Fatalf("indices %d, %d and %d", table.Index(), hlt, felsch)
		}
		rewritten := table.Schreier().Presentation(t.Context(), p)
		presentations := []fp.Presentation{rewritten, fp.Simplify(t.Context(), rewritten).Presentation}
		if g.order > 11 { // a collapse makes labels too long to spell
			labelled, _ := fp.EnumerateLabelled(t.Context(), p, subgroup, fp.Options{})
			presentations = append(presentations, labelled.Presentation(t.Context()))
		}
		for i, q := range presentations {
			if order := index(t, q, nil, fp.Adaptive); order*table.Index() != g.order {
				rt.Fatalf("presentation %d has order %d at index %d", i, order, table.Index())
			}
		}
	})
}

func TestEnumerationWorksInLittleRoomAndStopsAtItsLimit(t *testing.T) {
	hard := fp.Presentation{Generators: 2, Relators: words(t, "a8,b7,(ab)2,(Ab)3")}
	infinite := fp.Presentation{Generators: 2, Relators: words(t, "a2,b3,(ab)7")}
	for _, strategy := range []fp.Strategy{fp.Adaptive, fp.HLT, fp.Felsch} {
		o := fp.Options{Strategy: strategy, MaxCosets: 50_000}
		if table, err := fp.Enumerate(t.Context(), hard, nil, o); err != nil || table.Index() != 10752 {
			t.Errorf("strategy %d: %v", strategy, err)
		}
		if _, err := fp.Enumerate(t.Context(), infinite, nil, o); !errors.As(err, new(*fp.LimitError)) {
			t.Errorf("strategy %d on an infinite group: %v", strategy, err)
		}
	}
}

func TestAbelianQuotient(t *testing.T) {
	for relators, want := range map[string]string{"": "[] 2", "a12,b18": "[6 36] 0", "abaB": "[2] 1", "a2B3": "[] 1", "a2,b3,(ab)5": "[] 0"} {
		torsion, rank := fp.AbelianQuotient(t.Context(), fp.Presentation{Generators: 2, Relators: words(t, relators)})
		if got := fmt.Sprint(torsion, rank); got != want {
			t.Errorf("%q: %s, want %s", relators, got, want)
		}
	}
}

func TestLowIndexCountsClassesOfSubgroups(t *testing.T) {
	for _, c := range []struct {
		relators, contained string
		want                []int // by index, from 1
	}{
		{"", "", []int{1, 3, 7, 26, 97}},
		{"a2,b3", "", []int{1, 1, 2, 2, 1, 8, 6, 7, 14}},
		{"a2,b3", "b", []int{1, 1, 0, 2}},
	} {
		got := make([]int, len(c.want))
		for table := range fp.LowIndex(t.Context(), fp.Presentation{Generators: 2, Relators: words(t, c.relators)}, words(t, c.contained), len(got)) {
			got[table.Index()-1]++
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%q above %q: %v, want %v", c.relators, c.contained, got, c.want)
		}
	}
}

func TestCompletionGivesNormalForms(t *testing.T) {
	for _, c := range []struct{ relators, word, want string }{
		{"a2,b3", "ab4a3b2", "a*b*a*b^-1"},
		{"[a,b]", "ba2Bab", "a^3*b"},
	} {
		r := fp.Complete(t.Context(), fp.Presentation{Generators: 2, Relators: words(t, c.relators)})
		if got := r.Reduce(words(t, c.word)[0]).Format(names); !r.IsConfluent() || got != c.want {
			t.Errorf("%s in %s: %s, confluent %v", c.word, c.relators, got, r.IsConfluent())
		}
	}
}

func TestFoldingAgreesWithCosetTables(t *testing.T) {
	free := fp.Presentation{Generators: 2}
	probes := words(t, "a, b, ab, a2, aBA, abab, [a,b], a3b2, bab2A")
	for table := range fp.LowIndex(t.Context(), free, nil, 4) {
		generators := make([]fp.Word, table.Index()+1)
		for i := range generators {
			generators[i] = table.Schreier().Generator(i)
		}
		folded := fp.Fold(t.Context(), 2, append(generators, fp.Product(generators...)))
		if !folded.HasFiniteIndex() || folded.Rank() != len(generators) || fp.Fold(t.Context(), 2, generators[1:]).HasFiniteIndex() {
			t.Errorf("%v has the wrong rank or index", generators)
		}
		for _, w := range probes {
			if folded.Contains(w) != (table.Trace(0, w) == 0) {
				t.Errorf("%v is wrong about %v", generators, w)
			}
		}
	}
}

func TestTryCatchesACancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	search := func() {
		for range fp.LowIndex(ctx, fp.Presentation{Generators: 2}, nil, 5) {
		}
	}
	if err := fp.Try(search); err != nil {
		t.Fatal(err)
	}
	cancel()
	if err := fp.Try(search); !errors.Is(err, context.Canceled) {
		t.Errorf("after a cancellation: %v", err)
	}
}

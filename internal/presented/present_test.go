package presented

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/grsh/grsh/internal/seeded"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
)

var databases = methods.Databases()

// drawGroup favours elements of small order, without which nearly all groups would be giants.
func drawGroup(t *rapid.T) *structure.Group {
	const degree = 5
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	element := func() group.Element { return permgroup.Random(degree, rng).Pow(1 + rng.IntN(3)) }
	setting := &structure.Setting{Databases: databases, Rand: rng}
	return setting.NewGroup(permgroup.NewDomain(degree), []group.Element{element(), element()})
}

func TestPresentationsDefineTheirGroups(t *testing.T) {
	ctx := t.Context()
	seeded.Check(t, func(t *rapid.T) {
		g := drawGroup(t)
		if g.IsTrivial() {
			return
		}
		short, _ := ByShortCycles(ctx, g)
		spelled := fp.Presentation{Generators: 2, Relators: spelledRelators(ctx, g, NewSpeller(ctx, g))}
		for _, p := range []fp.Presentation{short, spelled} {
			if !group.AllOne(g.Domain(), valuesIn(ctx, g, p.Relators)) || NewGroup(g.Setting(), p).Order(ctx).Cmp(g.Order(ctx)) != 0 {
				t.Fatalf("%v does not present %v", p.Relators, g.Generators())
			}
		}
	})
}

func TestWordsSpellTheirElements(t *testing.T) {
	ctx := t.Context()
	seeded.Check(t, func(t *rapid.T) {
		g := drawGroup(t)
		x := g.Random(ctx)
		spelt, ok := NewSpeller(ctx, g).Spell(x.(permgroup.Perm))
		shortest := Shortest(ctx, g, x)
		values := valuesIn(ctx, g, []fp.Word{spelt, shortest})
		if !ok || !g.Domain().Equal(values[0], x) || !g.Domain().Equal(values[1], x) || shortest.Len() > spelt.Len() {
			t.Fatalf("%v in %v is spelt %v and %v", x, g.Generators(), spelt, shortest)
		}
	})
}

// A subgroup of a free group is held as a preimage, by its table, and by the generators that come from that.
func TestTheThreeFormsOfASubgroupAgree(t *testing.T) {
	ctx := t.Context()
	seeded.Check(t, func(t *rapid.T) {
		g := drawGroup(t)
		free := NewGroup(g.Setting(), fp.Presentation{Generators: 2})
		part := g.Subgroup([]group.Element{g.Random(ctx)})
		preimage := free.Preimage(g, part)
		tabled := free.WithTable(free.Preimage(g, part).Table(ctx))
		generated := free.Generated(free.WithTable(tabled.Table(ctx)).Generators(ctx))
		index := g.Index(ctx, part).Int64()
		for i, u := range []*Subgroup{preimage, tabled, generated} {
			if _, rank := u.AbelianQuotient(ctx); int64(rank) != index+1 || u.Index(ctx).Int64() != index || !u.Equal(ctx, preimage) {
				t.Fatalf("form %d of %v in %v has rank %d and index %v", i, part.Generators(), g.Generators(), rank, u.Index(ctx))
			}
		}
	})
}

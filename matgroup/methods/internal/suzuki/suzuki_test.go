package suzuki

import (
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/internal/modules"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

var databases = recog.Databases{group.Projective: recog.NewDatabase(recog.Entry{Method: Ovoid, Rank: 1})}

func symplecticGenerators(q uint64) []*ff.Matrix {
	kind, _ := classical.NewType(classical.Symplectic, 4, q)
	return kind.Generators(classical.Omega)
}

func recognise(t *testing.T, q uint64, seed uint64) *recog.Node {
	f, rng := ff.MustGF(q), rand.New(rand.NewPCG(seed, 0))
	scaled := modules.Functor(func(g *ff.Matrix) *ff.Matrix { return g.Scale(f.RandomNonZero(rng)) })
	// Sp(4,q) preserves the same form, and its transvections are outsiders.
	transvection := ff.Identity(f, 4)
	transvection.Set(3, 0, 1)
	matrices := modules.Hidden(append(scaled.Apply(modules.Suzuki(f)), transvection), rng)
	return treetest.Check(t, treetest.Case{
		Domain: matgroup.NewProjective(f, 4), Generators: group.Elements(matrices[:3]), Outsiders: group.Elements(matrices[3:]),
		Order: simple.Order(simple.LieFactors(simple.Suzuki, 0, q)), Prove: q <= 512,
	}, databases, seed)
}

func TestSuzukiGroups(t *testing.T) {
	for _, q := range []uint64{8, 32, 512, 1 << 15, 1 << 33} {
		for seed := range uint64(3) {
			recognise(t, q, seed)
		}
	}
}

func TestOtherGroupsAreRefused(t *testing.T) {
	f := ff.MustGF(512)
	overSubfield := modules.Functor(func(g *ff.Matrix) *ff.Matrix { return g.Embed(f) }).Apply(modules.Suzuki(ff.MustGF(8)))
	for name, generators := range map[string][]*ff.Matrix{
		"Sp(4,512)": symplecticGenerators(512), "Sz(8)": overSubfield, "the stabiliser of a point": modules.Suzuki(f)[:2],
	} {
		root, err := recog.Recognise(t.Context(), matgroup.NewProjective(f, 4), group.Elements(generators), recog.Options{Databases: databases})
		if err != nil || root.Ready() {
			t.Errorf("%s is taken for Sz(512) (error: %v)", name, err)
		}
	}
}

func TestRelatorsPresentTheGroup(t *testing.T) {
	root := recognise(t, 8, 1)
	count := root.NiceCount()
	relators := fp.SpellOut(t.Context(), slp.Compile(count, root.Leaf().Relators(t.Context())...), fp.Generators(count))
	table, err := fp.Enumerate(t.Context(), fp.Presentation{Generators: count, Relators: relators}, nil, fp.Options{})
	if err != nil || table.Index() != 29120 {
		t.Errorf("Sz(8) is not presented (error: %v)", err)
	}
}

package methods_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// randomTriangular returns a few random matrices, either diagonal or unitriangular.
func randomTriangular(f *ff.Field, n int, unipotent bool, rng *rand.Rand) (generators []*ff.Matrix) {
	for range 1 + rng.IntN(3) {
		x := ff.Identity(f, n)
		for i := range n {
			if !unipotent {
				x.Set(i, i, f.RandomNonZero(rng))
			}
			for j := 0; unipotent && j < i; j++ {
				x.Set(i, j, f.Random(rng))
			}
		}
		generators = append(generators, x)
	}
	return generators
}

// The relators hold, so they present a group at least as large. Coset
// enumeration shows that it is no larger.
func TestGeometricPresentations(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 3))
	groups := [][]*ff.Matrix{
		extraspecialNormaliser(7, 3, 1).disguised(rng),
		semilinear(general(64, 1), 2).disguised(rng),
		wreath(general(5, 1), 3).disguised(rng),
		parabolic(general(3, 2), general(3, 1), rng).disguised(rng),
	}
	for range 6 {
		groups = append(groups,
			randomTriangular(ff.MustGF(13), 3, false, rng), randomTriangular(ff.MustGF(2), 6, true, rng),
			randomTriangular(ff.MustGF(3), 4, true, rng), randomTriangular(ff.MustGF(4), 4, true, rng))
	}
	for i, generators := range groups {
		domain := matgroup.NewLinear(generators[0].Field(), generators[0].Rows())
		root, err := recog.Recognise(t.Context(), domain, group.Elements(generators), recog.Options{Databases: withoutEarlyChain()})
		if err != nil {
			t.Fatal(err)
		}
		words, err := root.Presentation(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		count, program := root.NiceCount(), slp.Compile(root.NiceCount(), words...)
		nice, _ := root.NiceGenerators(t.Context())
		if !group.AllOne(domain, slp.Evaluate(t.Context(), program, domain, nice)) {
			t.Errorf("group %d: a relator does not hold", i)
		}
		relators := fp.SpellOut(t.Context(), program, fp.Generators(count))
		table, err := fp.Enumerate(t.Context(), fp.Presentation{Generators: count, Relators: relators}, nil, fp.Options{})
		if err != nil || big.NewInt(int64(table.Index())).Cmp(root.Order()) != 0 {
			t.Errorf("group %d: the relators do not present a group of order %v (error: %v)", i, root.Order(), err)
		}
	}
}

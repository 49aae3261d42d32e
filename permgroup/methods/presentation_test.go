package methods

import (
	"math/big"
	"testing"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/samples"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

func TestRelatorsOfLeavesPresentNoLargerGroup(t *testing.T) {
	a5, s5 := samples.Alternating(5), samples.Symmetric(5)
	for _, test := range []struct {
		method *recog.Method
		groups []samples.Group
	}{
		{Giant, []samples.Group{a5, s5, samples.Alternating(6), samples.Symmetric(7), samples.Alternating(8)}},
		{GiantOrbits, []samples.Group{samples.Direct(a5, a5), samples.Direct(a5, s5)}},
		{Pcgs, []samples.Group{
			samples.Cyclic(360), samples.Sylow(2, 3), samples.Sylow(5, 2), samples.Affine(2, 3),
			samples.Wreath(samples.Symmetric(3), samples.Cyclic(3)), samples.Wreath(samples.Cyclic(2), samples.Cyclic(9)),
		}},
		{StabChain, []samples.Group{
			samples.M11(), samples.Affine(3, 2), samples.Projective(3, 3), samples.TwoSided(a5),
			samples.Affine(1, 17), samples.Sylow(2, 3), samples.Dihedral(100), s5,
		}},
	} {
		for seed, g := range test.groups {
			t.Run(test.method.Stamp+" "+g.Name, func(t *testing.T) {
				options := recog.Options{Database: recog.NewDatabase(recog.Entry{Method: test.method}), Rand: seeded(seed)}
				root, err := recog.Recognise(t.Context(), permgroup.NewDomain(g.Degree), group.Elements(g.Disguised(seeded(seed)).Gens), options)
				if err != nil || !root.Ready() {
					t.Fatalf("not recognised: %v", err)
				}
				count := root.NiceCount()
				relators := fp.SpellOut(t.Context(), slp.Compile(count, root.Leaf().Relators(t.Context())...), fp.Generators(count))
				table, err := fp.Enumerate(t.Context(), fp.Presentation{Generators: count, Relators: relators}, nil, fp.Options{MaxCosets: 300_000})
				if err != nil {
					t.Fatal(err)
				}
				if big.NewInt(int64(table.Index())).Cmp(g.Order) != 0 {
					t.Errorf("the relators present a group of order %d, want %v", table.Index(), g.Order)
				}
			})
		}
	}
}

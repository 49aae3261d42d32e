package snan_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/permgroup/methods"
	"github.com/grsh/grsh/permgroup/methods/snan"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
)

// hidden is a symmetric group that shows nothing but its arithmetic.
type hidden struct{ group.Domain }

func (hidden) Kind() group.Kind { return group.BlackBox }
func (hidden) Degree() int      { return 0 }

func databases() recog.Databases {
	return recog.Databases{
		group.BlackBox:    recog.NewDatabase(recog.Entry{Method: snan.UnknownDegree, Rank: 1}),
		group.Permutation: methods.Database(),
	}
}

func TestGiantsOfUnknownDegree(t *testing.T) {
	for _, n := range []int{7, 8, 9, 10, 13, 24, 60} {
		points := make([]permgroup.Point, n)
		for i := range points {
			points[i] = permgroup.Point(i)
		}
		domain, alternating := hidden{permgroup.NewDomain(n + 1)}, simple.AlternatingGroup(n)
		odd, _ := permgroup.FromCycles([]int{0, 1})
		outside, _ := permgroup.FromCycles([]int{0, 1, n})
		for seed := range uint64(3) {
			treetest.Check(t, treetest.Case{
				Domain: domain, Generators: group.Elements(construct.Alternating(points)), Order: alternating.Order(),
				Outsiders: []group.Element{odd, outside}, Factors: []string{alternating.Name()}, Prove: true,
			}, databases(), seed)
			treetest.Check(t, treetest.Case{
				Domain: domain, Generators: group.Elements(construct.Symmetric(points)), Order: new(big.Int).Lsh(alternating.Order(), 1),
				Outsiders: []group.Element{outside},
			}, databases(), seed)
		}
	}
}

func TestOtherSimpleGroupsAreRefused(t *testing.T) {
	for _, degree := range []int{11, 12, 22, 24} {
		generators, _ := construct.Mathieu(degree)
		root, err := recog.Recognise(t.Context(), hidden{permgroup.NewDomain(degree)}, group.Elements(generators),
			recog.Options{Databases: databases(), Rand: rand.New(rand.NewPCG(1, 0))})
		if err != nil || root.Split() != nil {
			t.Errorf("M%d was split (error: %v)", degree, err)
		}
	}
}

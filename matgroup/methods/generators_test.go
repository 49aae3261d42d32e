package methods_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// lastNeeded returns many random elements of the group of all generators but the last, and then that.
func lastNeeded(t *testing.T, d group.Domain, generators []group.Element, count int) []group.Element {
	last := len(generators) - 1
	random := group.NewRandom(t.Context(), d, group.Track(generators[:last]), rand.New(rand.NewPCG(1, 1)))
	many := make([]group.Element, count-1)
	for i := range many {
		many[i] = random.Next().Value
	}
	return append(many, generators[last])
}

func TestManyGeneratorsAreThinned(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, k := range []known{
		general(7, 5), wreath(general(5, 2), 4), tensorProduct(general(7, 2), general(7, 3)), parabolic(general(4, 3), general(4, 2), rng),
	} {
		for _, c := range []treetest.Case{
			{Domain: matgroup.NewLinear(k.field(), k.dimension()), Order: k.order, Prove: true},
			{Domain: matgroup.NewProjective(k.field(), k.dimension()), Order: k.projectiveOrder()},
		} {
			t.Run(fmt.Sprint(k.name, " in ", c.Domain), func(t *testing.T) {
				c.Generators = lastNeeded(t, c.Domain, group.Elements(k.generators), 200)
				c.Outsiders = []group.Element{ff.Identity(k.field(), k.dimension()+1)}
				root := treetest.Check(t, c, methods.Databases(), 1)
				if root.Selection().Winner != recog.FewerGenerators || len(root.Kernel().Generators()) > 16 {
					t.Errorf("%s gives %d generators", root.Selection().Winner.Stamp, len(root.Kernel().Generators()))
				}
			})
		}
	}
}

// Sixteen products generate a group of rank 15 a little over half of the time.
func TestThinningKeepsTheRank(t *testing.T) {
	for _, test := range []struct{ rank, generators int }{{15, 300}, {17, 300}, {17, 70}, {70, 70}, {70, 300}} {
		d := permgroup.NewDomain(2 * test.rank)
		swaps := make([]group.Element, test.rank)
		for i := range swaps {
			swap, images := permgroup.Allocate(d.Degree())
			copy(images, permgroup.Identity(d.Degree()).Images())
			images[2*i], images[2*i+1] = images[2*i+1], images[2*i]
			swaps[i] = swap
		}
		generators := append(swaps[:test.rank-1:test.rank-1], lastNeeded(t, d, swaps, test.generators-test.rank+1)...)
		for seed := range uint64(10) {
			c := treetest.Case{Domain: d, Generators: generators, Order: new(big.Int).Lsh(big.NewInt(1), uint(test.rank)), Prove: seed == 0}
			treetest.Check(t, c, methods.Databases(), seed)
		}
	}
}

package blackbox_test

import (
	"math/big"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	"pgregory.net/rapid"
)

var databases = recog.Databases{group.BlackBox: recog.NewDatabase(
	recog.Entry{Method: blackbox.TrivialGroup, Rank: 3},
	recog.Entry{Method: blackbox.Cyclic, Rank: 2},
	recog.Entry{Method: blackbox.Abelian, Rank: 1},
)}

// drawRotations returns a product of powers of disjoint cycles of the given lengths.
func drawRotations(t *rapid.T, lengths []int) group.Element {
	var images []int
	for _, length := range lengths {
		start, shift := len(images), rapid.IntRange(0, length-1).Draw(t, "shift")
		for i := range length {
			images = append(images, start+(i+shift)%length)
		}
	}
	p, _ := permgroup.FromImages(images)
	return p
}

func TestAbelianGroupsAgreeWithListing(t *testing.T) {
	seeded.Check(t, func(rt *rapid.T) {
		lengths := rapid.SliceOfN(rapid.SampledFrom([]int{2, 3, 4, 8, 9, 12, 16, 7}), 1, 4).Draw(rt, "lengths")
		var generators, outsiders []group.Element
		for range rapid.IntRange(1, 4).Draw(rt, "generators") {
			generators = append(generators, drawRotations(rt, lengths))
		}
		d := blackbox.Hide(permgroup.NewDomain(generators[0].(permgroup.Perm).Degree()))
		all := group.NewSet(d)
		all.Add(d.One())
		for i := 0; i < all.Len(); i++ {
			for _, g := range generators {
				all.Add(d.Mul(all.At(i), g))
			}
		}
		swap, _ := d.Admit(permgroup.MustParse("(1,2)"))
		for _, x := range []group.Element{drawRotations(rt, lengths), drawRotations(rt, lengths), swap} {
			if _, isMember := all.Position(x); !isMember {
				outsiders = append(outsiders, x)
			}
		}
		c := treetest.Case{Domain: d, Generators: generators, Order: big.NewInt(int64(all.Len())), Outsiders: outsiders, Prove: true}
		treetest.Check(t, c, databases, 1)
	})
}

package methods_test

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/matgroup/methods/internal/orbit"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

var nestedGroups = flag.Int("nested", 60, "the number of random nested groups to recognise")

// withoutEarlyChain leaves small groups to the reductions.
func withoutEarlyChain() recog.Databases {
	databases := methods.Databases()
	for _, kind := range []group.Kind{group.Matrix, group.Projective} {
		databases[kind].Remove(orbit.SmallGroup.Stamp)
		databases[kind].Remove(orbit.SmallSpace.Stamp)
		databases[kind].Remove(orbit.SmallSpace.Stamp)
	}
	return databases
}

// check recognises a disguise of the group, and proves the tree.
func check(t *testing.T, k known, projective bool, databases recog.Databases, seed uint64) *recog.Node {
	t.Helper()
	rng := rand.New(rand.NewPCG(seed, 7))
	c := treetest.Case{Domain: matgroup.NewLinear(k.field(), k.dimension()), Generators: group.Elements(k.disguised(rng)), Order: k.order, Prove: k.dimension() <= 12}
	if projective {
		c.Domain, c.Order = matgroup.NewProjective(k.field(), k.dimension()), k.projectiveOrder()
	}
	if index := new(big.Int).Quo(general(k.field().Size(), k.dimension()).order, k.order); index.BitLen() > 30 {
		c.Outsiders = []group.Element{ff.RandomInvertible(k.field(), k.dimension(), rng)}
	}
	root := treetest.Check(t, c, databases, seed)
	if proven, err := root.Prove(t.Context()); !proven {
		t.Errorf("the tree is not proven (error: %v)", err)
	}
	return root
}

// uses reports whether a method with the stamp succeeded in the subtree.
func uses(n *recog.Node, stamp string) bool {
	return n != nil && (n.Selection().Winner.Stamp == stamp || uses(n.Image(), stamp) || uses(n.Kernel(), stamp))
}

func TestGeometricClasses(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, test := range []struct {
		stamp string
		group known
	}{
		{"LowerLeftPGroup", parabolic(general(4, 3), parabolic(general(4, 2), general(4, 4), rng), rng)},
		{"BlockDeterminants", directProduct(general(7, 3), general(7, 3))},
		{"Blocks", wreath(general(5, 2), 6)},
		{"Blocks", wreath(general(3, 1), 30)},
		{"SolubleBlocks", wreath(general(3, 2), 9)},
		{"NotAbsolutelyIrred", blownUp(general(125, 3), 5)},
		{"NotAbsolutelyIrred", semilinear(general(64, 3), 4)},
		{"NotAbsolutelyIrred", semilinear(general(1<<20, 1), 2)},
		{"KroneckerProduct", tensorProduct(general(7, 3), general(7, 3))},
		{"KroneckerProduct", tensorProduct(general(5, 2), tensorProduct(general(5, 3), general(5, 4)))},
		{"Subfield", withScalars(general(4, 5), 64)},
		{"C6", extraspecialNormaliser(7, 3, 2)},
		{"C6", extraspecialNormaliser(9, 2, 3)},
		{"C6", extraspecialNormaliser(11, 5, 1)},
		{"TensorInduced", tensorInduced(general(7, 2), 4)},
		{"TensorInduced", tensorInduced(general(4, 3), 2)},
	} {
		for seed, projective := range []bool{false, true} {
			t.Run(fmt.Sprintf("%s projective=%t", test.group.name, projective), func(t *testing.T) {
				if root := check(t, test.group, projective, withoutEarlyChain(), uint64(seed)); !uses(root, test.stamp) {
					t.Errorf("the tree does not use %s", test.stamp)
				}
			})
		}
	}
}

func TestDualAndTwistedBlocksLeaveNoKernel(t *testing.T) {
	root := check(t, withTwins(general(9, 3)), false, withoutEarlyChain(), 1)
	if twins := root.Image(); twins.Selection().Winner.Stamp != "RedundantBlocks" || twins.Image().Domain().Degree() != 3 {
		t.Errorf("%s leads to %v", twins.Selection().Winner.Stamp, twins.Image().Domain())
	}
}

func TestRandomNestedGroups(t *testing.T) {
	fields, dimensions := []uint64{2, 3, 4, 5, 7, 9, 13, 25}, []int{2, 3, 4, 6, 8, 9, 12, 16, 18}
	for seed := range uint64(*nestedGroups) {
		rng := rand.New(rand.NewPCG(seed, 2))
		q := fields[rng.IntN(len(fields))]
		k := randomNested(q, dimensions[rng.IntN(len(dimensions))], false, rng)
		switch other := randomNested(q, 1+rng.IntN(6), false, rng); rng.IntN(6) {
		case 0:
			k = parabolic(k, other, rng)
		case 1:
			k = directProduct(k, other)
		}
		databases := methods.Databases()
		if rng.IntN(2) == 0 {
			databases = withoutEarlyChain()
		}
		t.Run(fmt.Sprint(seed, " ", k.name), func(t *testing.T) { check(t, k, seed%3 == 0, databases, seed) })
	}
}

// The layer fills two panels of its span, and starts from a power in place of a lift.
func TestParabolicGroupWithLargeBlocks(t *testing.T) {
	k := parabolic(general(2, 22), general(2, 26), rand.New(rand.NewPCG(1, 1)))
	for seed, projective := range []bool{false, true} {
		check(t, k, projective, methods.Databases(), uint64(seed))
	}
}

func TestManyBlocksWithForms(t *testing.T) {
	isometries := func(family classical.Family, dimension int, q uint64) known {
		kind, _ := classical.NewType(family, dimension, q)
		return known{name: kind.String(), generators: kind.Generators(classical.General), order: kind.Order(classical.General)}
	}
	similarities := isometries(classical.OrthogonalOdd, 3, 7)
	similarities.generators = append(similarities.generators, similarities.one().Scale(similarities.field().Primitive()))
	similarities.order = product(similarities.order, big.NewInt(3))
	for _, h := range []known{isometries(classical.OrthogonalOdd, 3, 5), isometries(classical.OrthogonalMinus, 6, 2), similarities} {
		if root := check(t, wreath(h, 12), false, methods.Databases(), 1); !uses(root, "BlockCharacters") {
			t.Errorf("the tree for %s does not use BlockCharacters", h.name)
		}
	}
}

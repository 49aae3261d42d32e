package methods_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

func TestManyBlocksThatAreFields(t *testing.T) {
	// The dihedral group GO⁻(2,1009), whose blocks have determinant one just if they are rotations.
	singer := general(1009*1009, 1)
	singer.generators, singer.order = []*ff.Matrix{singer.generators[0].Pow(1008)}, big.NewInt(1010)
	k := wreath(semilinear(singer, 1009), 8)
	for _, c := range []treetest.Case{
		{Domain: matgroup.NewLinear(k.field(), 16), Order: k.order},
		{Domain: matgroup.NewProjective(k.field(), 16), Order: new(big.Int).Rsh(k.order, 1)},
	} {
		c.Generators, c.Prove = group.Elements(k.disguised(rand.New(rand.NewPCG(1, 1)))), true
		if root := treetest.Check(t, c, methods.Databases(), 1); !uses(root, "AbelianBlocks") {
			t.Errorf("the tree in %v does not use AbelianBlocks", c.Domain)
		}
	}
}

// irreducible returns a matrix that generates a field of the given degree.
func irreducible(t *testing.T, q uint64, degree int) *ff.Matrix {
	return ff.IrreduciblePoly(t.Context(), ff.MustGF(q), degree).Companion()
}

// The primes of 2^72 - 1 are small, so every member has its logarithm.
func TestAbelianGroupOverAFieldTooLargeToBuild(t *testing.T) {
	x := irreducible(t, 4, 36)
	generators := group.Elements([]*ff.Matrix{x.Pow(19), x.Pow(37)})
	linear, projective := matgroup.NewLinear(x.Field(), 36), matgroup.NewProjective(x.Field(), 36)
	for _, d := range []group.Domain{linear, projective} {
		root := treetest.Check(t, treetest.Case{Domain: d, Generators: generators, Order: d.Order(t.Context(), x), Prove: true}, methods.Databases(), 1)
		if !uses(root, "MatrixPolynomials") {
			t.Errorf("the tree in %v does not use MatrixPolynomials", d)
		}
	}
}

// 2^89 - 1 and 2^61 - 1 are prime, so only small logarithms are within reach.
func TestCyclicGroupsOfHugePrimeOrder(t *testing.T) {
	ctx, rng := t.Context(), rand.New(rand.NewPCG(1, 1))
	a, b, c := irreducible(t, 2, 89), irreducible(t, 2, 61), irreducible(t, 2, 4)
	for _, x := range []*ff.Matrix{a, b, ff.BlockDiagonal(a, b, c), ff.BlockDiagonal(b, b.Inverse())} {
		d := matgroup.NewLinear(x.Field(), x.Rows())
		root, err := recog.Recognise(ctx, d, []group.Element{x}, recog.Options{Databases: methods.Databases()})
		if err != nil || !root.Ready() || root.Order().Cmp(x.Order(ctx)) != 0 {
			t.Fatalf("no tree of the right order in %v (error: %v)", d, err)
		}
		member := x.Pow(1_000_003)
		if program, _ := root.RewriteInGenerators(ctx, member); program == nil || !d.Equal(slp.Evaluate(ctx, program, d, root.Generators())[0], member) {
			t.Errorf("no program for a member in %v", d)
		}
		if found, _ := root.Contains(ctx, ff.RandomInvertible(x.Field(), x.Rows(), rng)); found {
			t.Errorf("an outsider is accepted in %v", d)
		}
		if x == a {
			if found, _ := root.Contains(ctx, x.PowBig(ctx, new(big.Int).Lsh(big.NewInt(12345), 70))); !found {
				t.Errorf("a member with a large logarithm is refused")
			}
		}
	}
}

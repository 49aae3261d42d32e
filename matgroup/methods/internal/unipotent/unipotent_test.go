package unipotent_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/unipotent"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

func databases() recog.Databases {
	db := recog.NewDatabase(recog.Entry{Method: unipotent.Flag})
	return recog.Databases{group.Matrix: db, group.Projective: db}
}

// randomUnitriangular fills each entry below the diagonal with the given chance.
func randomUnitriangular(f *ff.Field, n int, chance float64, rng *rand.Rand) *ff.Matrix {
	x := ff.Identity(f, n)
	for i := range n {
		for j := range i {
			if rng.Float64() < chance {
				x.Set(i, j, f.Random(rng))
			}
		}
	}
	return x
}

func TestAgainstListing(t *testing.T) {
	for seed := range uint64(90) {
		rng := rand.New(rand.NewPCG(seed, 0))
		f, n := ff.MustGF([]uint64{2, 3, 4}[seed%3]), []int{6, 5, 4}[seed%3]
		c := treetest.Case{Domain: matgroup.NewLinear(f, n), Prove: true}
		for range 1 + rng.IntN(3) {
			c.Generators = append(c.Generators, randomUnitriangular(f, n, 0.7, rng))
		}
		all := treetest.Listed(c.Domain, c.Generators)
		c.Order = big.NewInt(int64(all.Len()))
		for range 5 {
			x := randomUnitriangular(f, n, 0.3, rng)
			if _, member := all.Position(x); !member {
				c.Outsiders = append(c.Outsiders, x, x.Transpose())
			}
		}
		treetest.Check(t, c, databases(), seed)
	}
}

// Without the tests of the tree a leaf is often too small. Its proof must say so just then.
func TestVerifyAgainstListing(t *testing.T) {
	f, refuted := ff.MustGF(2), 0
	for seed := range uint64(100) {
		rng := rand.New(rand.NewPCG(seed, 0))
		domain := matgroup.NewLinear(f, 7)
		generators := []group.Element{randomUnitriangular(f, 7, 1, rng), randomUnitriangular(f, 7, 1, rng)}
		root, err := recog.Recognise(t.Context(), domain, generators, recog.Options{Databases: databases(), Tests: -1})
		if err != nil {
			t.Fatal(err)
		}
		whole := root.Order().Cmp(big.NewInt(int64(treetest.Listed(domain, generators).Len()))) == 0
		if proven, _ := root.Prove(t.Context()); proven != whole {
			t.Errorf("seed %d: proven is %t for the order %v", seed, proven, root.Order())
		}
		if !whole {
			refuted++
		}
	}
	if refuted == 0 {
		t.Error("no leaf was too small, so nothing was refuted")
	}
}

func TestRankAboveAThousand(t *testing.T) {
	const n = 36
	f, rng := ff.MustGF(4), rand.New(rand.NewPCG(1, 0))
	basis := ff.RandomInvertible(f, n, rng)
	c := treetest.Case{Domain: matgroup.NewProjective(f, n), Order: new(big.Int).Lsh(big.NewInt(1), n*(n-1))}
	for i := 1; i < n; i++ {
		for _, entry := range []ff.Elem{1, f.Primitive()} {
			x := ff.Identity(f, n)
			x.Set(i, i-1, entry)
			c.Generators = append(c.Generators, basis.Mul(x).Mul(basis.Inverse()))
		}
	}
	if proven, _ := treetest.Check(t, c, databases(), 1).Prove(t.Context()); !proven {
		t.Error("the tree is not proven")
	}
}

package abelian_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

func databases() recog.Databases {
	db := recog.NewDatabase(recog.Entry{Method: abelian.Diagonal})
	return recog.Databases{group.Matrix: db, group.Projective: db}
}

func diagonal(f *ff.Field, logarithms ...uint64) *ff.Matrix {
	entries := make([]ff.Elem, len(logarithms))
	for i, e := range logarithms {
		entries[i] = f.Exp(e)
	}
	return ff.DiagonalMatrix(f, entries)
}

func TestDiagonalAgainstListing(t *testing.T) {
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 0))
		f := ff.MustGF([]uint64{2, 9, 13, 17, 25}[seed%5])
		random := func() group.Element {
			step := 1 + rng.Uint64N(4)
			return diagonal(f, step*rng.Uint64N(99), step*rng.Uint64N(99), step*rng.Uint64N(99))
		}
		c := treetest.Case{Domain: matgroup.NewLinear(f, 3), Generators: []group.Element{random(), random(), random()}, Prove: true}
		if seed%2 == 1 {
			c.Domain = matgroup.NewProjective(f, 3)
		}
		all := treetest.Listed(c.Domain, c.Generators)
		c.Order = big.NewInt(int64(all.Len()))
		for range 5 {
			x := random()
			if _, member := all.Position(x); !member {
				c.Outsiders = append(c.Outsiders, x)
			}
		}
		treetest.Check(t, c, databases(), seed)
	}
}

func TestTinyGroupOverHugeField(t *testing.T) {
	f := ff.MustGF(1 << 59)
	const order = 179951 // the other prime in 2^59-1 has 42 bits
	step := (f.Size() - 1) / order
	treetest.Check(t, treetest.Case{
		Domain: matgroup.NewLinear(f, 2), Generators: []group.Element{diagonal(f, step, 0), diagonal(f, step, step)},
		Order: big.NewInt(order * order), Outsiders: []group.Element{diagonal(f, 1, step)}, Prove: true,
	}, databases(), 1)
}

func TestPowerProduct(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		exponents := rapid.SliceOfN(rapid.Uint64Range(0, rapid.Uint64().Draw(t, "limit")), 0, 70).Draw(t, "exponents")
		bases, want := make([]uint64, len(exponents)), uint64(0)
		for i, e := range exponents {
			bases[i] = uint64(i*i + 1)
			want += e * bases[i]
		}
		if got := abelian.PowerProduct(bases, exponents, 0, func(a, b uint64) uint64 { return a + b }); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	})
}

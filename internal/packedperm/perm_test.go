package packedperm

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/seeded"
	"github.com/grsh/grsh/permgroup"
)

// drawPerm has degrees on both sides of each change of width. It often moves
// fewer points than it stores, so that equal permutations meet in different widths.
func drawPerm(t *rapid.T) permgroup.Perm {
	degrees := rapid.SampledFrom([]int{0, 1, 2, 3, 24, 255, 256, 257, 1000, maxNarrowDegree, maxNarrowDegree + 1})
	moved, stored := degrees.Draw(t, "moved"), degrees.Draw(t, "stored")
	p, _ := permgroup.Random(moved, rand.New(rand.NewPCG(rapid.Uint64Range(0, 2).Draw(t, "seed"), 0))).WithDegree(max(moved, stored))
	return p
}

func TestArithmeticAgreesWithUnpacked(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		a, b, e := drawPerm(t), drawPerm(t), rapid.IntRange(-3, 40).Draw(t, "exponent")
		p, q, slab, programs := Pack(a), Pack(b), new(heap.Slab), new(Arithmetic)
		long := new(big.Int).Lsh(big.NewInt(int64(e)), 28)
		for _, c := range []struct {
			name string
			got  Perm
			want permgroup.Perm
		}{
			{"itself", p, a}, {"square", p.Mul(p, slab), a.Mul(a)}, {"product", p.Mul(q, slab), a.Mul(b)}, {"inverse", p.Inverse(slab), a.Inverse()},
			{"quotient", p.Quotient(q, slab), a.Quotient(b)}, {"conjugate", p.Conj(q, slab), a.Conj(b)}, {"power", p.Pow(e, slab), a.Pow(e)},
			{"product over a spare", programs.MulInto(p.Mul(p, slab), p, q), a.Mul(b)}, {"square over a spare", programs.MulInto(p.Mul(q, slab), q, q), b.Mul(b)},
			{"long power", programs.Power(p, long), a.PowBig(long)}, {"product with one", programs.Mul(programs.One(), p), a},
		} {
			if !c.got.Unpack().Equal(c.want) || c.got.Hash() != c.want.Hash() {
				t.Fatalf("%s differs", c.name)
			}
		}
		if p.MovedBound() != a.MovedBound() || p.Order().Cmp(a.Order()) != 0 {
			t.Fatalf("the moved points or the order differ")
		}
		point := rapid.IntRange(0, a.Degree()+1).Draw(t, "point")
		if p.Image(point) != a.Image(point) || p.Image(p.Preimage(point)) != point {
			t.Fatalf("the point %d is moved wrongly", point)
		}
	})
}

func TestOrderIsLexicographic(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		a, b := drawPerm(t), drawPerm(t)
		want := 0
		for point := 0; want == 0 && point < max(a.Degree(), b.Degree()); point++ {
			want = cmp.Compare(a.Image(point), b.Image(point))
		}
		if p, q := Pack(a), Pack(b); p.Compare(q) != want || p.Equal(q) != (want == 0) {
			t.Fatalf("Compare gives %d and Equal %v, but the order is %d", p.Compare(q), p.Equal(q), want)
		}
	})
}

package fields

import (
	"io"
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

// compatibleSizes lists fields that have a common extension within reach.
var compatibleSizes = [][]uint64{{2, 4, 8, 64}, {3, 9, 81}, {251}, {257, 257 * 257}, {65537}, {2, 1 << 10, 1 << 20}}

// plainOperand returns an unpacked scalar, vector or matrix, by its depth.
func plainOperand(f *finitefield.Field, depth, n int, rng *rand.Rand) rt.Value {
	if depth == 0 {
		return ElementValue(f, f.Random(rng))
	}
	l := rt.NewList()
	for range n {
		l.Append(plainOperand(f, depth-1, n, rng))
	}
	return l
}

func TestPackedArithmeticAgreesWithEntrywise(t *testing.T) {
	packed, entrywise := rt.New(io.Discard, Topic), rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		sizes := rapid.SampledFrom(compatibleSizes).Draw(t, "sizes")
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		n := rapid.IntRange(1, 5).Draw(t, "n")
		draw := func() rt.Value {
			f := finitefield.MustGF(rapid.SampledFrom(sizes).Draw(t, "q"))
			return plainOperand(f, rapid.IntRange(0, 2).Draw(t, "depth"), n, rng)
		}
		a, b := draw(), draw()
		for _, op := range []rt.Op{rt.OpAdd, rt.OpSub, rt.OpMul} {
			want := entrywise.Binary(op, a, b)
			got := packed.Binary(op, rt.Immutable(a), rt.StructuralCopy(b))
			if !packed.Equal(got, want) || packed.Hash(got) != packed.Hash(want) {
				t.Fatalf("%v gives %s, want %s", op, packed.PrintString(got), packed.PrintString(want))
			}
		}
	})
}

func TestEnumerationIsSorted(t *testing.T) {
	for _, q := range []uint64{2, 7, 64, 81, 65537} {
		f := finitefield.MustGF(q)
		var previous *Element
		var count uint64
		for a := range Enumerate(f) {
			x := ElementValue(f, a)
			if previous != nil && compareElements(previous, x) >= 0 {
				t.Fatalf("%v comes after %v", x, previous)
			}
			previous, count = x, count+1
		}
		if count != q {
			t.Errorf("%v has %d elements", f, count)
		}
	}
}

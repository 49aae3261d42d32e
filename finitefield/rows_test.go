package finitefield

import (
	"math/rand/v2"
	"testing"
)

func TestRowsAgreeWithSingleElements(t *testing.T) {
	// The highest degree, and the largest coefficients in a byte and in a word.
	extremes := []uint64{12157665459056928801, 127 * 127 * 127 * 127 * 127 * 127, (1<<31 - 1) * (1<<31 - 1), 2642239 * 2642239 * 2642239}
	for _, q := range append(extremes, testSizes...) {
		f, rng := MustGF(q), rand.New(rand.NewPCG(q, 1))
		for _, n := range []int{1, 5, 6, 16, 17, 40} {
			rows, c := RandomMatrix(f, 2, n, rng), f.RandomNonZero(rng)
			u, v := rows.Row(0), rows.Row(1)
			u.Set(rng.IntN(n), 0)
			v.Set(rng.IntN(n), 0)
			v.Set(rng.IntN(n), Elem(q-1))
			sum, scaled, dot := u.Clone(), v.Clone(), Elem(0)
			sum.AddMul(v, c)
			scaled.Scale(c)
			for i := range n {
				dot = f.Add(dot, f.Mul(u.At(i), v.At(i)))
				if multiple := f.Mul(c, v.At(i)); scaled.At(i) != multiple || sum.At(i) != f.Add(u.At(i), multiple) {
					t.Fatalf("%v: entry %d of %d is wrong", f, i, n)
				}
			}
			if u.Dot(v) != dot {
				t.Fatalf("%v: wrong dot product of length %d", f, n)
			}
		}
	}
}

// One kernel that lets its arguments escape makes all its callers allocate.
func TestSmallStepsDoNotAllocate(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		rows := RandomMatrix(f, 12, 20, rng)
		basis, v, c := BasisOf(rows), rows.Row(0).Clone(), f.RandomNonZero(rng)
		allocations := testing.AllocsPerRun(3, func() {
			v.AddMul(rows.Row(1), f.Mul(c, c))
			basis.Reduce(v)
		})
		if allocations > 0 {
			t.Errorf("%v allocations", allocations)
		}
	})
}

package finitefield

import (
	"math/rand/v2"
	"testing"
)

// testSizes reach every layout, kernel and kind of element, and their limits.
var testSizes = []uint64{
	2, 3, 5, 7, 11, 13, 17, 31, 127, 131, 251, // primes in a byte
	4, 8, 16, 128, 256, 9, 25, 27, 49, 81, 121, 125, 169, 243, // extensions in a byte
	257, 1009, 32749, 65521, 100003, 1<<31 - 1, // larger primes
	512, 1 << 16, 1 << 18, 1 << 40, 1 << 60, // larger binary fields
	343, 625, 6561, 61 * 61, 311 * 311, 531441, 3486784401, 3138428376721, 131 * 131 * 131 * 131 * 131, 1009 * 1009, 1000003 * 1000003, // larger odd extensions
}

// forEachField runs a test with a seeded source for each of the test fields.
func forEachField(t *testing.T, test func(t *testing.T, f *Field, rng *rand.Rand)) {
	for _, q := range testSizes {
		f := MustGF(q)
		t.Run(f.String(), func(t *testing.T) { test(t, f, rand.New(rand.NewPCG(q, 1))) })
	}
}

// naiveProduct multiplies from the definition.
func naiveProduct(a, b *Matrix) *Matrix {
	f := a.field
	c := NewMatrix(f, a.rows, b.cols)
	for i := range a.rows {
		for j := range b.cols {
			var sum Elem
			for k := range a.cols {
				sum = f.Add(sum, f.Mul(a.At(i, k), b.At(k, j)))
			}
			c.Set(i, j, sum)
		}
	}
	return c
}

// randomOfRank returns a random matrix of at most the given rank.
func randomOfRank(f *Field, rows, cols, rank int, rng *rand.Rand) *Matrix {
	return RandomMatrix(f, rows, rank, rng).Mul(RandomMatrix(f, rank, cols, rng))
}

// disguise returns a random conjugate.
func disguise(m *Matrix, rng *rand.Rand) *Matrix {
	c := RandomInvertible(m.field, m.rows, rng)
	return c.Inverse().Mul(m).Mul(c)
}

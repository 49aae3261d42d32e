package span

import (
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

func TestSolveRecoversTheCoefficients(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		prime := rapid.SampledFrom([]int{2, 3, 31, 251, 65521, 1000003}).Draw(t, "prime")
		dimension := rapid.IntRange(1, 70).Draw(t, "dimension")
		entry := rapid.Uint32Range(0, uint32(prime-1))
		s, sum := New(prime, dimension), make([]uint32, dimension)
		var want []uint32
		for range rapid.IntRange(0, 12).Draw(t, "vectors") {
			v := rapid.SliceOfN(entry, dimension, dimension).Draw(t, "v")
			if _, inside := s.Solve(nil, v); s.Insert(v) == inside {
				t.Fatal("Insert and Solve disagree")
			} else if inside {
				continue
			}
			c := entry.Draw(t, "c")
			want = append(want, c)
			for i := range sum {
				sum[i] = uint32((uint64(sum[i]) + uint64(c)*uint64(v[i])) % uint64(prime))
			}
		}
		if got, ok := s.Solve(nil, sum); !ok || !slices.Equal(got, want) || s.Rank() != len(want) {
			t.Fatalf("coefficients %v, want %v", got, want)
		}
	})
}

package pointlist

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/grsh/grsh/internal/seeded"
)

func shuffled[P Point](rng *rand.Rand, n int) []P {
	points := make([]P, n, n+Padding)
	for i, image := range rng.Perm(n) {
		points[i] = P(image)
	}
	return points
}

func checkCompose[P Point](t *testing.T, degrees *rapid.Generator[int], compose func(dst, first, second []P)) {
	seeded.Check(t, func(t *rapid.T) {
		n := degrees.Draw(t, "degree")
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		first, second, want := shuffled[P](rng, n), shuffled[P](rng, n), make([]P, n)
		for i, point := range first {
			want[i] = second[point]
		}
		for _, dst := range [][]P{make([]P, n, n+Padding), first} {
			if compose(dst, first, second); !slices.Equal(dst, want) {
				t.Fatalf("wrong images, with dst == first: %v", n > 0 && &dst[0] == &first[0])
			}
		}
	})
}

func TestKernelsAgreeWithThePlainLoop(t *testing.T) {
	checkCompose(t, rapid.IntRange(0, 1<<8), Compose[uint8])
	checkCompose(t, rapid.IntRange(0, 1<<8), ComposeBytes)
	checkCompose(t, rapid.IntRange(0, 1<<16), Compose[uint16])
	checkCompose(t, rapid.IntRange(0, 3*minParallel), ComposeInParallel[int32])
}

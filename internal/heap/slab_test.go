package heap

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
)

// Blocks of mixed sizes share slabs, and none may disturb another.
func TestBlocksStayIntact(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	sizes := []int{1, 63, 64, 300, maxSlabBlock / cellSize, maxSlabBlock/cellSize + 1}
	blocks := make([][]int32, 800)
	for i := range blocks {
		n := sizes[rng.IntN(len(sizes))]
		if blocks[i] = Dirty(n); len(blocks[i]) != n || cap(blocks[i]) != n {
			t.Fatalf("Dirty(%d) has length %d and capacity %d", n, len(blocks[i]), cap(blocks[i]))
		}
		for k := range blocks[i] {
			blocks[i][k] = int32(i)
		}
		if i%100 == 0 {
			runtime.GC()
		}
	}
	for i, block := range blocks {
		if slices.Min(block) != int32(i) || slices.Max(block) != int32(i) {
			t.Fatalf("block %d was overwritten", i)
		}
	}
}

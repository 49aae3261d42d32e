package permgroup

import (
	"math/rand/v2"
	"runtime"
	"testing"
)

// Products of mixed degrees share slabs, and none may disturb another.
func TestProductsInSlabsStayIntact(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	degrees := []int{minSlabDegree - 1, minSlabDegree, 300, maxSlabDegree, maxSlabDegree + 1}
	var kept [][3]Perm
	for i := range 400 {
		p, q := Random(degrees[rng.IntN(len(degrees))], rng), Random(degrees[rng.IntN(len(degrees))], rng)
		kept = append(kept, [3]Perm{p, q, p.Mul(q)}, [3]Perm{p.Quotient(q), q, p})
		if i%100 == 0 {
			runtime.GC()
		}
	}
	for i, k := range kept {
		for point := range maxSlabDegree + 1 {
			if got, want := k[2].Image(point), k[1].Image(k[0].Image(point)); got != want {
				t.Fatalf("product %d takes %d to %d, want %d", i, point, got, want)
			}
		}
	}
}

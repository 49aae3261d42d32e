package construct_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
)

func orderOf(gens []permgroup.Perm) int64 {
	return permgroup.NewChain(context.Background(), gens, permgroup.ChainOptions{}).Order().Int64()
}

func TestOrders(t *testing.T) {
	points := func(n int) []permgroup.Point { return permgroup.Identity(n).Images() }
	for name, c := range map[string]struct {
		gens  []permgroup.Perm
		order int64
	}{
		"S7":               {construct.Symmetric(points(7)), 5040},
		"A6":               {construct.Alternating(points(6)), 360},
		"A7":               {construct.Alternating(points(7)), 2520},
		"D4":               {construct.Dihedral(2), 4},
		"D18":              {construct.Dihedral(9), 18},
		"Dic12":            {construct.Dicyclic(3), 12},
		"C2 x C1 x C6":     {construct.Abelian([]int{2, 1, 6}), 12},
		"Sylow 2 of S(14)": {construct.SylowOfSymmetric(points(14), 2), 1 << 11},
		"Sylow 3 of S(20)": {construct.SylowOfSymmetric(points(20), 3), 6561},
	} {
		if got := orderOf(c.gens); got != c.order {
			t.Errorf("%s has order %d, want %d", name, got, c.order)
		}
	}
	for _, degree := range []int{11, 12, 22, 23, 24} {
		if gens, order := construct.Mathieu(degree); orderOf(gens) != order.Int64() {
			t.Errorf("M%d has order %d, want %v", degree, orderOf(gens), order)
		}
	}
}

func TestTheTopGroupPermutesTheCopies(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, w := range []construct.Wreath{construct.Imprimitive{M: 3, N: 4}, construct.ProductAction{M: 3, N: 4}} {
		for range 20 {
			x, top, i := permgroup.Random(3, rng), permgroup.Random(4, rng), rng.IntN(4)
			if !w.Base(i, x).Conj(w.Top(top)).Equal(w.Base(top.Image(i), x)) {
				t.Fatalf("%T: %v does not move copy %d", w, top, i)
			}
			if got := w.Project(w.Base(i, x).Mul(w.Top(top))); !got.Equal(top) {
				t.Fatalf("%T: projected to %v, want %v", w, got, top)
			}
		}
	}
}

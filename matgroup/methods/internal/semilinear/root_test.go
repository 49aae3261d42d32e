package semilinear

import (
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
)

func TestRootIn(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, q := range []uint64{2, 3, 4, 5, 9, 13, 1009} {
		for degree := 2; degree <= 6; degree++ {
			base := ff.MustGF(q)
			extension, err := base.Extension(degree)
			if err != nil {
				t.Fatal(err)
			}
			for range 30 {
				poly := ff.RandomPoly(base, degree, rng)
				if poly.IsIrreducible(t.Context()) && poly.Embed(extension).Eval(rootIn(t.Context(), extension, poly, rng)) != 0 {
					t.Errorf("the result is no root of %v over %v", poly, base)
				}
			}
		}
	}
}

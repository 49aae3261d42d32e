package ratpoly

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

func fromInts(coefficients ...int64) Poly {
	var p Poly
	for _, c := range coefficients {
		p = append(p, big.NewRat(c, 1))
	}
	return New(p...)
}

func sortedText(polys []Poly) []string {
	var texts []string
	for _, p := range polys {
		texts = append(texts, fmt.Sprint(p.Monic()))
	}
	slices.Sort(texts)
	return texts
}

func TestFactorsRecoverIrreducibles(t *testing.T) {
	ctx := context.Background()
	// The quartics split modulo every prime.
	irreducibles := []Poly{
		fromInts(0, 1), fromInts(-1, 1), fromInts(3, 7), fromInts(-123456789, 1000), fromInts(1, 0, 1),
		fromInts(-2, 0, 0, 5), fromInts(1, 0, 0, 0, 1), fromInts(1, 0, -10, 0, 1), fromInts(-1, -1, 0, 0, 0, 1),
	}
	seeded.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(rapid.SampledFrom(irreducibles), 0, 5).Draw(t, "factors")
		product := fromInts(-6)
		for _, p := range want {
			product = product.Mul(ctx, p)
		}
		if got := sortedText(product.Factors(ctx)); !slices.Equal(got, sortedText(want)) {
			t.Fatalf("got %v", got)
		}
	})
}

func TestExtendedGcd(t *testing.T) {
	ctx := context.Background()
	seeded.Check(t, func(t *rapid.T) {
		draw := func() Poly { return fromInts(rapid.SliceOfN(rapid.Int64Range(-2, 2), 0, 5).Draw(t, "p")...) }
		p, r := draw(), draw()
		g, s, u := p.ExtendedGcd(ctx, r)
		if len(g.Sub(p.Gcd(ctx, r))) > 0 || len(g.Sub(s.Mul(ctx, p)).Sub(u.Mul(ctx, r))) > 0 {
			t.Fatalf("%v is not the gcd %v*p + %v*r", g, s, u)
		}
	})
}

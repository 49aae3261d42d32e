package lowrank

import (
	"math/big"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog/group"
)

// nearIdentity returns an invertible matrix whose terms come from a small stock of
// vectors, so that those of a product are often dependent.
func nearIdentity(stock *ff.Matrix, rank int, rng *rand.Rand) *ff.Matrix {
	for {
		pick := func() *ff.Matrix { return ff.RandomMatrix(stock.Field(), rank, stock.Rows(), rng).Mul(stock) }
		if m := pick().Transpose().Mul(pick()).AddScalar(1); m.IsInvertible() {
			return m
		}
	}
}

func pack(a *Arithmetic, x group.Element) group.Element {
	packed, _ := a.Pack(x)
	return packed
}

func TestAgreesWithDenseArithmetic(t *testing.T) {
	const dim = 96
	rng := rand.New(rand.NewPCG(1, 2))
	for _, q := range []uint64{2, 3, 4, 49, 1009, 1 << 20} {
		field := ff.MustGF(q)
		a := New(field, dim)
		for range 25 {
			stock := ff.RandomMatrix(field, 1+rng.IntN(24), dim, rng)
			x, y := nearIdentity(stock, rng.IntN(15), rng), nearIdentity(stock, rng.IntN(15), rng)
			e := big.NewInt(rng.Int64N(21) - 10)
			product := a.Mul(pack(a, x), pack(a, y))
			check := func(what string, got group.Element, want *ff.Matrix) {
				if !a.Unpack(got).(*ff.Matrix).Equal(want) {
					t.Fatalf("wrong %s over %v", what, field)
				}
			}
			check("product", product, x.Mul(y))
			check("quotient", a.Mul(product, a.Inverse(pack(a, y))), x)
			g := ff.RandomInvertible(field, dim, rng)
			check("conjugate", a.Conj(g.Inverse(), product, g), g.Inverse().Mul(x).Mul(y).Mul(g))
			check("power", a.Power(product, e), x.Mul(y).PowBig(t.Context(), e))
		}
	}
}

func TestRankDoesNotGrowInARootSubgroup(t *testing.T) {
	field, rng := ff.MustGF(7), rand.New(rand.NewPCG(1, 2))
	a, basis := New(field, 40), ff.RandomInvertible(field, 40, rng)
	product := pack(a, a.One())
	for j := 1; j < 40; j++ {
		x := ff.Identity(field, 40)
		x.Set(j, 0, 1)
		product = a.Mul(product, pack(a, basis.Mul(x).Mul(basis.Inverse())))
	}
	if x, ok := product.(*factored); !ok || x.rank != 1 {
		t.Errorf("the product of transvections with one centre is not held with rank one")
	}
}

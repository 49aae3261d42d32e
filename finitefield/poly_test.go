package finitefield

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/factor"
)

func TestPolyArithmetic(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, degree := range []int{0, 1, 2, 7, 8, 16, 31, 32, 33, 63, 64, 70, 130} {
			a := RandomPoly(f, degree, rng).Scale(f.RandomNonZero(rng))
			b, c := RandomPoly(f, 1+rng.IntN(degree+9), rng), RandomPoly(f, rng.IntN(9), rng)
			want := make([]Elem, a.Degree()+b.Degree()+1)
			for i, x := range a.Coeffs() {
				for j := range b.Degree() + 1 {
					want[i+j] = f.Add(want[i+j], f.Mul(x, b.Coeff(j)))
				}
			}
			if !a.Mul(b).Equal(NewPoly(f, want)) {
				t.Fatalf("(%v)·(%v) = %v", a, b, a.Mul(b))
			}
			if q, r := b.DivMod(a); !q.Mul(a).Add(r).Equal(b) || r.Degree() >= a.Degree() {
				t.Fatalf("%v by %v gives %v and %v", b, a, q, r)
			}
			a, b = a.Mul(c), b.Mul(c)
			g, s, u := a.ExtendedGcd(b)
			if !g.Equal(a.Gcd(b)) || !g.Mod(c).IsZero() || !a.Mod(g).IsZero() || !s.Mul(a).Add(u.Mul(b)).Equal(g) {
				t.Fatalf("gcd(%v, %v) = %v", a, b, g)
			}
			if got := a.PowMod(t.Context(), big.NewInt(3), b); !got.Equal(a.Pow(3).Mod(b)) {
				t.Fatalf("(%v)³ mod %v = %v", a, b, got)
			}
			if got := NewQuotient(b).PowX(t.Context(), big.NewInt(203)); !got.Equal(Monomial(f, 1, 203).Mod(b)) {
				t.Fatalf("x^203 mod %v = %v", b, got)
			}
		}
	})
}

// Long exponents take short cuts; repeated short ones do not.
func TestLongPowers(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		const short, repeats = 999999937, 5
		ctx, long := t.Context(), new(big.Int).Exp(big.NewInt(short), big.NewInt(repeats), nil)
		ring, a, m := NewQuotient(RandomPoly(f, 9, rng)), RandomPoly(f, 12, rng), RandomMatrix(f, 16, 16, rng)
		wantPoly, wantMatrix := a, m
		for range repeats {
			wantPoly, wantMatrix = ring.Pow(ctx, wantPoly, big.NewInt(short)), wantMatrix.Pow(short)
		}
		if !ring.Pow(ctx, a, long).Equal(wantPoly) || !m.PowBig(ctx, long).Equal(wantMatrix) {
			t.Fatal("wrong power")
		}
	})
}

func TestFactor(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		ctx := t.Context()
		p := RandomPoly(f, 19, rng).Mul(RandomPoly(f, 3, rng).Pow(2)).Mul(RandomPoly(f, 1, rng).Pow(6))
		p = p.Mul(IrreduciblePoly(ctx, f, 3))
		product := Monomial(f, 1, 0)
		var degrees []int
		var roots []Elem
		for _, part := range p.Factor(ctx) {
			if !part.Poly.IsIrreducible(ctx) || !part.Poly.Gcd(product).IsOne() {
				t.Fatalf("%v is no new irreducible factor", part.Poly)
			}
			product = product.Mul(part.Poly.Pow(part.Multiplicity))
			degrees = append(degrees, slices.Repeat([]int{part.Poly.Degree()}, part.Multiplicity)...)
			if part.Poly.Degree() == 1 {
				roots = append(roots, f.Neg(part.Poly.Coeff(0)))
			}
		}
		slices.Sort(roots)
		if !product.Equal(p) || !slices.Equal(degrees, p.FactorDegrees(ctx)) || !slices.Equal(roots, p.Roots(ctx)) {
			t.Fatalf("%v: product %v, degrees %v, roots %v", p, product, degrees, roots)
		}
	})
}

// Gauss's formula counts the monic irreducibles.
func TestIrreducibleCounts(t *testing.T) {
	for _, c := range []struct {
		q            uint64
		degree, want int
	}{{2, 1, 2}, {2, 10, 99}, {3, 6, 116}, {4, 4, 60}, {9, 2, 36}} {
		f, count := MustGF(c.q), 0
		total, _ := checkedPower(c.q, c.degree)
		for code := range total {
			coefficients := make([]Elem, c.degree+1)
			for i, rest := 0, code+total; i <= c.degree; i, rest = i+1, rest/c.q {
				coefficients[i] = Elem(rest % c.q)
			}
			if NewPoly(f, coefficients).IsIrreducible(t.Context()) {
				count++
			}
		}
		if count != c.want {
			t.Errorf("degree %d over %v: %d irreducibles, want %d", c.degree, f, count, c.want)
		}
	}
}

func TestCharacteristicAndMinimalPolynomials(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		ctx := t.Context()
		for _, size := range []int{1, 3, 11} {
			a, b := RandomPoly(f, size, rng), RandomPoly(f, 1+rng.IntN(2), rng)
			blocks := BlockDiagonal(b.Companion(), a.Companion(), a.Mul(b).Companion(), b.Pow(2).Companion())
			for _, m := range []*Matrix{blocks, blocks.Transpose(), disguise(blocks, rng)} {
				if got, want := m.CharPoly(ctx), a.Pow(2).Mul(b.Pow(4)); !got.Equal(want) {
					t.Fatalf("characteristic polynomial %v, want %v", got, want)
				}
				want := a.Mul(b).Lcm(b.Pow(2))
				if got := m.MinPoly(ctx); !got.Equal(want) || !got.EvalMatrix(ctx, m).IsZero() {
					t.Fatalf("minimal polynomial %v, want %v", got, want)
				}
				v := RandomVector(f, m.rows, rng)
				if !a.evalRows(ctx, v.AsMatrix(), m).Row(0).Equal(v.Mul(a.EvalMatrix(ctx, m))) {
					t.Fatal("evaluation at a vector differs from that at the matrix")
				}
			}
		}
	})
}

func TestOrders(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		ctx := t.Context()
		jordan := NewPoly(f, []Elem{f.RandomNonZero(rng), 1}).Pow(3).Companion()
		for _, m := range []*Matrix{
			Identity(f, 2), ScalarMatrix(f, 3, f.primitive), RandomInvertible(f, 2, rng), RandomInvertible(f, 4, rng),
			disguise(BlockDiagonal(jordan, RandomInvertible(f, 3, rng)), rng),
		} {
			order := m.Order(ctx)
			projective, scalar := m.ProjectiveOrder(ctx)
			checkLeastPower(t, m, order, (*Matrix).IsOne)
			checkLeastPower(t, m, projective, (*Matrix).IsScalar)
			if got := m.PowBig(ctx, projective).At(0, 0); got != scalar {
				t.Errorf("the scalar is %d, want %d", scalar, got)
			}
			if pseudo := m.PseudoOrder(ctx); new(big.Int).Mod(pseudo, order).Sign() != 0 {
				t.Errorf("the pseudo-order %v is no multiple of %v", pseudo, order)
			}
		}
	})
}

func checkLeastPower(t *testing.T, m *Matrix, order *big.Int, trivial func(*Matrix) bool) {
	t.Helper()
	if !trivial(m.PowBig(t.Context(), order)) {
		t.Fatalf("%v is not a multiple of the order of %v", order, m)
	}
	for _, prime := range factor.Int(t.Context(), order, factor.Quick) {
		if trivial(m.PowBig(t.Context(), new(big.Int).Quo(order, prime.Base))) {
			t.Fatalf("%v is too large by %v for %v", order, prime.Base, m)
		}
	}
}

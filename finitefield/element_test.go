package finitefield

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

// Products and sums must be those of polynomials modulo the field's.
func TestArithmeticFollowsThePolynomial(t *testing.T) {
	largest := []uint64{1 << 63, 12157665459056928801, (1<<31 - 1) * (1<<31 - 1)} // 2^63, 3^40, p^2
	for _, q := range append(largest, testSizes...) {
		f := MustGF(q)
		poly := func(a Elem) Poly { return NewPoly(f.PrimeField(), f.Coefficients(a)) }
		seeded.Check(t, func(t *rapid.T) {
			a, b := Elem(rapid.Uint64Max(f.q-1).Draw(t, "a")), Elem(rapid.Uint64Max(f.q-1).Draw(t, "b"))
			if !poly(f.Add(a, b)).Equal(poly(a).Add(poly(b))) || !poly(f.Sub(a, b)).Equal(poly(a).Sub(poly(b))) {
				t.Fatal("wrong sum or difference")
			}
			if !poly(f.Mul(a, b)).Equal(poly(a).Mul(poly(b)).Mod(f.Polynomial())) {
				t.Fatal("wrong product")
			}
			if b != 0 && f.Mul(f.Div(a, b), b) != a {
				t.Fatal("wrong quotient")
			}
		})
	}
}

func TestPowersAndRoots(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		if f.Order(f.Primitive()) != f.q-1 || f.IsSquare(f.Primitive()) != (f.p == 2) {
			t.Fatal("the primitive element is not")
		}
		for _, n := range []uint64{1, 2, 3, 4, 6, 8, 9, 35, f.p} {
			a := f.RandomNonZero(rng)
			for _, b := range []Elem{a, f.PowUint(a, n)} {
				if root, ok := f.Root(b, n); ok != f.IsPower(b, n) || ok && f.PowUint(root, n) != b {
					t.Fatalf("root %d of %d is %d, %v", n, b, root, ok)
				}
			}
			if f.Frobenius(a, 1) != f.PowUint(a, f.p) || f.Frobenius(f.Frobenius(a, 1), -1) != a || f.PowBig(a, big.NewInt(-5)) != f.Inv(f.Pow(a, 5)) {
				t.Fatalf("wrong powers of %d", a)
			}
		}
	})
}

func TestLogarithms(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, power := range []uint64{1, 2, 21} {
			base := f.Exp(power)
			e := rng.Uint64N(f.Order(base))
			if got, ok := f.Log(t.Context(), f.PowUint(base, e), base); !ok || got != e {
				t.Fatalf("the logarithm is %d, want %d", got, e)
			}
			if _, ok := f.Log(t.Context(), f.Primitive(), base); ok != (f.Order(base) == f.q-1) {
				t.Fatalf("z is wrongly in or out of the group of z^%d", power)
			}
		}
	})
}

func TestLogarithmsInAHardField(t *testing.T) {
	f := MustGF(1 << 49) // 2^49-1 = 127·4432676798593
	a := f.Exp(123456789012345)
	small := f.Exp((f.q - 1) / 127)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := abort.Try(func() { f.Log(ctx, a, f.Primitive()) }); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled logarithm ends with %v", err)
	}
	if got, _ := f.Log(t.Context(), f.Pow(small, 100), small); got != 100 {
		t.Errorf("the logarithm to a base of small order is %d", got)
	}
	if got, _ := f.Log(t.Context(), a, f.Primitive()); got != 123456789012345 {
		t.Errorf("the logarithm by rho is %d", got)
	}
}

func TestSubfields(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, degree := range factor.Divisors64(uint64(f.degree)) {
			sub := f.Subfield(int(degree))
			x, y, a := sub.Random(rng), sub.Random(rng), f.Random(rng)
			up := func(x Elem) Elem { return f.Embed(x, sub) }
			back, inside := f.Restrict(up(x), sub)
			_, primitiveInside := f.Restrict(f.Primitive(), sub)
			minimal := f.MinPoly(f.Primitive(), sub)
			m, small, v := RandomMatrix(f, 2, 3, rng), RandomMatrix(sub, 2, 3, rng), RandomVector(f, 2, rng)
			down, _ := small.Embed(f).Over(sub)
			for name, ok := range map[string]bool{
				"embedding":   up(sub.Add(x, y)) == f.Add(up(x), up(y)) && up(sub.Mul(x, y)) == f.Mul(up(x), up(y)),
				"restriction": inside && back == x && primitiveInside == (sub == f),
				"degree":      f.DegreeOf(up(sub.Primitive())) == sub.degree,
				"norm":        f.Norm(f.Primitive(), sub) == sub.Primitive(),
				"trace":       f.Trace(f.Primitive(), sub) == sub.Neg(minimal.Coeff(minimal.Degree()-1)),
				"coordinates": f.FromCoordinates(f.Coordinates(a, sub), sub) == a,
				"matrices":    down.Equal(small) && sub.Contains(small.Embed(f).SmallestField()),
				"blowing up":  v.BlowUp(sub).Mul(m.BlowUp(sub)).BlowDown(f).Equal(v.Mul(m)),
				"Frobenius":   v.Frobenius(1).Mul(m.Frobenius(1)).Equal(v.Mul(m).Frobenius(1)),
			} {
				if !ok {
					t.Errorf("%s fails for %v", name, sub)
				}
			}
		}
	})
}

func TestQuotientIsAFieldOfAnySize(t *testing.T) {
	ctx, f := t.Context(), MustGF(7)
	ring := NewQuotient(IrreduciblePoly(ctx, f, 30))
	a := RandomPoly(f, 29, rand.New(rand.NewPCG(1, 1)))
	inverse, ok := ring.Inv(a)
	if !ok || !ring.Mul(a, inverse).IsOne() || !ring.Pow(ctx, a, ring.Order(ctx, a)).IsOne() {
		t.Fatal("wrong inverse or order")
	}
	conjugate := a
	for range 30 {
		conjugate = ring.Frobenius(ctx, conjugate)
	}
	if minimal := ring.MinPoly(ctx, a); !conjugate.Equal(a) || minimal.Degree() != 30 || !minimal.IsIrreducible(ctx) {
		t.Fatal("wrong conjugates")
	}
}

package factor

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"

	"github.com/grsh/grsh/internal/abort"
)

func powerMinusOne(q uint64, n int) *big.Int {
	power := new(big.Int).Exp(new(big.Int).SetUint64(q), big.NewInt(int64(n)), nil)
	return power.Sub(power, one)
}

func checkFactorisation(t rapid.TB, f Factorisation, n *big.Int) {
	t.Helper()
	if f.Value().Cmp(n) != 0 {
		t.Fatalf("%v does not multiply to %v", f, n)
	}
	for i, power := range f {
		if power.Composite == power.Base.ProbablyPrime(2) {
			t.Fatalf("%v is marked wrongly", power)
		}
		for _, earlier := range f[:i] {
			if earlier.Base.Cmp(power.Base) >= 0 || new(big.Int).GCD(nil, nil, earlier.Base, power.Base).Cmp(one) != 0 {
				t.Fatalf("%v is not increasing and coprime", f)
			}
		}
	}
}

func TestWordsFactorIntoPrimes(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		n := rapid.Uint64Range(1, math.MaxUint32).Draw(t, "a") * rapid.Uint64Range(1, math.MaxUint32).Draw(t, "b")
		wide := new(big.Int).SetUint64(n)
		checkFactorisation(t, Int(context.Background(), wide, Quick), wide)
		if IsPrime64(n) != wide.ProbablyPrime(0) {
			t.Fatalf("IsPrime64(%d) is wrong", n)
		}
	})
}

func TestPrimesAgreeWithPrimalityTest(t *testing.T) {
	for _, from := range []uint64{0, trialBound*trialBound - 100, math.MaxUint64 - 40_000} {
		var want []uint64
		for offset := range uint64(40_001) {
			if IsPrime64(from + offset) {
				want = append(want, from+offset)
			}
		}
		if got := slices.Collect(Primes(from, from+40_000)); !slices.Equal(got, want) {
			t.Errorf("from %d: %d primes, want %d", from, len(got), len(want))
		}
	}
}

func TestPowerMinusOne(t *testing.T) {
	cases := []struct {
		q         uint64
		n, primes int
	}{{2, 1, 0}, {2, 67, 2}, {2, 101, 2}, {4, 128, 11}, {2, 149, 2}, {10, 60, 20}}
	for _, c := range cases {
		f := PowerMinusOne(t.Context(), c.q, c.n, Unlimited)
		checkFactorisation(t, f, powerMinusOne(c.q, c.n))
		if !f.Complete() || len(f) != c.primes {
			t.Errorf("%d^%d-1 = %v, want %d primes", c.q, c.n, f, c.primes)
		}
	}
}

func TestStructuredNumbers(t *testing.T) {
	for _, offset := range []int64{0, 2, 4} {
		n := new(big.Int).Add(powerMinusOne(6, 36), big.NewInt(offset))
		f := Structured(t.Context(), n)
		if checkFactorisation(t, f, n); !f.Complete() {
			t.Errorf("%v is incomplete", f)
		}
	}
}

func TestEffortLeavesComposites(t *testing.T) {
	hard := new(big.Int).Mul(powerMinusOne(2, 107), powerMinusOne(2, 127))
	hard.Mul(hard, new(big.Int).Add(new(big.Int).Lsh(one, 128), one))
	n := new(big.Int).Mul(hard, big.NewInt(1000003*1000003*12))
	f := Int(t.Context(), n, Quick)
	checkFactorisation(t, f, n)
	if f.Complete() {
		t.Errorf("%v should have a composite part", f)
	}
	prime := powerMinusOne(2, 107)
	checkFactorisation(t, f.Mul(Int(t.Context(), prime, Quick)), n.Mul(n, prime))

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := abort.Try(func() { Int(ctx, hard, Unlimited) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want cancellation", err)
	}
}

func TestPrimitivePartIsCoprimeToEarlierTerms(t *testing.T) {
	for q := uint64(2); q < 12; q++ {
		for n := 1; n < 25; n++ {
			want := powerMinusOne(q, n)
			for i := 1; i < n; i++ {
				for common := new(big.Int); common.GCD(nil, nil, want, powerMinusOne(q, i)).Cmp(one) > 0; {
					want.Quo(want, common)
				}
			}
			if got := PrimitivePart(q, n); got.Cmp(want) != 0 {
				t.Errorf("PrimitivePart(%d, %d) = %v, want %v", q, n, got, want)
			}
		}
	}
}

func TestRootsAndPowers(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		base := new(big.Int).SetUint64(rapid.Uint64Min(2).Draw(t, "base"))
		k := rapid.IntRange(1, 40).Draw(t, "k")
		n := Power{Base: base, Exponent: k}.Value()
		if Root(n, k).Cmp(base) != 0 || Root(new(big.Int).Sub(n, one), k).Cmp(base) >= 0 {
			t.Fatalf("wrong roots near %v", n)
		}
		if _, exponent := PerfectPower(context.Background(), n); exponent%k != 0 {
			t.Fatalf("exponent %d", exponent)
		}
		if rest, count := Remove(n, base); count != k || rest.Cmp(one) != 0 {
			t.Fatalf("Remove gave %v, %d", rest, count)
		}
	})
}

package numtheory

import (
	"math/big"
	"testing"

	"github.com/grsh/grsh/internal/factor"
)

func TestFunctionsAgreeWithCounting(t *testing.T) {
	ctx := t.Context()
	for n := int64(2); n < 130; n++ {
		m := big.NewInt(n)
		var units, exponent, divisors, divisorSum int64
		for a := int64(1); a <= n; a++ {
			if n%a == 0 {
				divisors, divisorSum = divisors+1, divisorSum+a
			}
			if factor.GCD64(uint64(a), uint64(n)) != 1 {
				continue
			}
			order := int64(1)
			for x := a; x != 1; x = x * a % n {
				order++
			}
			if got := OrderMod(ctx, big.NewInt(a), m); got.Int64() != order {
				t.Errorf("order of %d modulo %d = %v, want %d", a, n, got, order)
			}
			units, exponent = units+1, max(exponent, order)
		}
		primes := factor.Int(ctx, m, factor.Unlimited)
		got := [...]int64{Phi(primes).Int64(), Lambda(primes).Int64(), Tau(primes).Int64(), int64(len(Divisors(ctx, primes))), Sigma(primes).Int64()}
		if want := [...]int64{units, exponent, divisors, divisors, divisorSum}; got != want {
			t.Errorf("%d: phi, lambda, tau, divisors, sigma = %v, want %v", n, got, want)
		}
		if _, cyclic := PrimitiveRoot(ctx, m); cyclic != (units == exponent) {
			t.Errorf("%d: primitive root found: %v", n, cyclic)
		}
	}
}

func TestChineseRemainderWithCommonFactors(t *testing.T) {
	moduli := []*big.Int{big.NewInt(12), big.NewInt(18)}
	if x, ok := ChineseRemainder(moduli, []*big.Int{big.NewInt(-1), big.NewInt(5)}); !ok || x.Int64() != 23 {
		t.Errorf("got %v, want 23", x)
	}
	if x, ok := ChineseRemainder(moduli, []*big.Int{big.NewInt(1), big.NewInt(5)}); ok {
		t.Errorf("got %v, want no solution", x)
	}
}

package decimal

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestParseAgreesWithMathBig(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, length := range []int{1, short, short + 1, 2 * short, 2*short + 1, 7*short + 13, 16 * short} {
		digits := make([]byte, length)
		for i := range digits {
			digits[i] = "0001239"[rng.IntN(7)]
		}
		if want, _ := new(big.Int).SetString(string(digits), 10); Parse(string(digits)).Cmp(want) != 0 {
			t.Errorf("%d digits are misread", length)
		}
	}
}

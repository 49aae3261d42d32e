package simple

import (
	"math/big"
	"testing"
)

func TestGuess(t *testing.T) {
	tests := []struct {
		want      string
		dimension int
		char      uint64
		orders    []int64
	}{
		{"M24", 11, 2, []int64{23, 21, 15, 14, 12, 11, 10, 8}},
		{"J4", 112, 2, []int64{43, 37, 31, 29, 66, 44, 16}},
		{"He", 51, 2, []int64{8, 10, 12, 15, 17, 21, 28}},
		{"A13", 12, 5, []int64{13, 11, 35, 30, 28, 24}},
		{"L2(61)", 30, 5, []int64{61, 31, 30}},
		{"L5(3)", 15, 3, []int64{121, 80, 104, 78}},
		{"U4(7)", 10, 7, []int64{300, 86, 48, 56}},
		{"S6(5)", 14, 5, []int64{63, 62, 52, 78, 130}},
		{"O8-(5)", 28, 5, []int64{313, 372, 252, 312}},
		{"G2(101)", 7, 101, []int64{10303, 10101, 10200}},
		{"Sz(32)", 4, 2, []int64{31, 41, 25, 4}},
		{"R(27)", 7, 3, []int64{26, 37, 19, 14, 9}},
		{"2E6(2)", 27, 2, []int64{13, 16, 17, 18, 19, 20, 21, 22, 24, 28, 30, 33, 35}},
	}
	for _, test := range tests {
		evidence := Evidence{Dimension: test.dimension, Char: test.char}
		for _, order := range test.orders {
			evidence.Orders = append(evidence.Orders, big.NewInt(order))
		}
		if got, _ := Guess(t.Context(), evidence); got.Name() != test.want {
			t.Errorf("got %v, want %s", got, test.want)
		}
	}
}

func TestSporadicFactsAgree(t *testing.T) {
	for _, s := range sporadics {
		order, centraliser := decimal(s.order), decimal(s.centraliser)
		divisors := []*big.Int{centraliser}
		for _, n := range s.spectrum {
			divisors = append(divisors, big.NewInt(int64(n)))
		}
		for _, d := range divisors {
			if new(big.Int).Mod(order, d).Sign() != 0 {
				t.Errorf("%v does not divide the order of %s", d, s.name)
			}
		}
		if order.TrailingZeroBits() != centraliser.TrailingZeroBits() {
			t.Errorf("the centraliser in %s lacks a Sylow subgroup", s.name)
		}
	}
}

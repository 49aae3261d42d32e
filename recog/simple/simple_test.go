package simple

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/numtheory"
)

func TestLieFactors(t *testing.T) {
	tests := []struct {
		family Family
		n      int
		q      uint64
		want   string
		order  string
	}{
		{Linear, 2, 3, "[C3 C2 C2]", "12"},
		{Linear, 2, 7, "[L3(2)]", "168"},
		{Linear, 4, 2, "[A8]", "20160"},
		{Unitary, 2, 9, "[A6]", "360"},
		{Unitary, 6, 2, "[U6(2)]", "9196830720"},
		{Symplectic, 4, 2, "[C2 A6]", "720"},
		{OrthogonalOdd, 5, 3, "[U4(2)]", "25920"},
		{OrthogonalOdd, 7, 2, "[S6(2)]", "1451520"},
		{OrthogonalPlus, 4, 5, "[A5 A5]", "3600"},
		{OrthogonalPlus, 8, 2, "[O8+(2)]", "174182400"},
		{OrthogonalPlus, 2, 13, "[C3]", "3"},
		{OrthogonalMinus, 2, 13, "[C7]", "7"},
		{OrthogonalMinus, 4, 3, "[A6]", "360"},
		{OrthogonalMinus, 6, 3, "[U4(3)]", "3265920"},
		{G2, 0, 7, "[G2(7)]", "664376138496"},
		{F4, 0, 2, "[F4(2)]", "3311126603366400"},
		{TwistedE6, 0, 2, "[2E6(2)]", "76532479683774853939200"},
		{Triality, 0, 2, "[3D4(2)]", "211341312"},
		{Suzuki, 0, 32, "[Sz(32)]", "32537600"},
		{Ree, 0, 27, "[R(27)]", "10073444472"},
		{LargeRee, 0, 2, "[C2 2F4(2)']", "35942400"},
		{LargeRee, 0, 8, "[2F4(8)]", "264905352699586176614400"},
	}
	for _, test := range tests {
		factors := LieFactors(test.family, test.n, test.q)
		if got := fmt.Sprint(factors); got != test.want || Order(factors).String() != test.order {
			t.Errorf("got %s of order %v, want %s of order %s", got, Order(factors), test.want, test.order)
		}
	}
}

func TestEveryGroupIsFoundByItsOrder(t *testing.T) {
	groups := []Group{AlternatingGroup(5), AlternatingGroup(30), CyclicGroup(97)}
	for _, s := range sporadics {
		groups = append(groups, Group{family: Sporadic, label: s.name})
	}
	for family := Linear; family <= LargeRee; family++ {
		first, step := family.dimensions()
		for _, field := range [][2]int{{2, 1}, {3, 1}, {2, 2}, {5, 1}, {2, 3}} {
			p, e := uint64(field[0]), field[1]
			if family.admits(p, e) && (family != E8 || p == 2 && e == 1) {
				groups = append(groups, LieFactors(family, first+step, numtheory.Power(p, e).Uint64())...)
			}
		}
	}
	for _, g := range groups {
		if found := OfOrder(g.Order()); !slices.Contains(found, g) || len(found) > 2 {
			t.Errorf("OfOrder(|%v|) = %v", g, found)
		}
	}
	if found := OfOrder(big.NewInt(120)); found != nil {
		t.Errorf("OfOrder(120) = %v", found)
	}
}

func TestIdentifyTellsTwinsApart(t *testing.T) {
	tests := []struct {
		order, elementOrder int64
		want                string
	}{{20160, 15, "A8"}, {20160, 7, "L3(4)"}, {4585351680, 30, "S6(3)"}, {4585351680, 15, "O7(3)"}}
	for _, test := range tests {
		g, _ := Identify(big.NewInt(test.order), func() *big.Int { return big.NewInt(test.elementOrder) })
		if g.Name() != test.want {
			t.Errorf("got %v, want %s", g, test.want)
		}
	}
}

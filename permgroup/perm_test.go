package permgroup

import (
	"math/big"
	"strings"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

var somePerm = rapid.Custom(func(t *rapid.T) Perm {
	points := Identity(rapid.IntRange(0, 30).Draw(t, "degree")).Images()
	p, _ := FromImages(rapid.Permutation(points).Draw(t, "images"))
	return p
})

func TestArithmeticLaws(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		p, q, r := somePerm.Draw(t, "p"), somePerm.Draw(t, "q"), somePerm.Draw(t, "r")
		e := rapid.IntRange(-40, 40).Draw(t, "e")
		huge := new(big.Int).Lsh(p.Order(), 70)
		point := rapid.IntRange(0, 35).Draw(t, "point")
		wide, _ := p.WithDegree(40)
		for law, holds := range map[string]bool{
			"right action":  p.Mul(q).Image(point) == q.Image(p.Image(point)),
			"preimage":      p.Image(p.Preimage(point)) == point,
			"product":       Product(p, q, r).Equal(p.Mul(q.Mul(r))),
			"inverse":       p.Mul(p.Inverse()).IsIdentity(),
			"left quotient": p.Mul(p.LeftQuotient(q)).Equal(q),
			"conjugate":     p.Conj(q).Equal(Product(q.Inverse(), p, q)),
			"commutator":    p.Comm(q).Equal(p.LeftQuotient(p.Conj(q))),
			"commuting":     p.Commutes(q) == p.Comm(q).IsIdentity(),
			"power":         p.Pow(e).Mul(p).Equal(p.Pow(e + 1)),
			"large power":   p.PowBig(huge.Add(huge, big.NewInt(int64(e)))).Equal(p.Pow(e)),
			"sign":          p.Mul(q).Sign() == p.Sign()*q.Sign(),
			"text":          MustParse(p.String()).Equal(p),
			"no degree":     wide.Equal(p) && wide.Hash() == p.Hash() && wide.Compare(p) == 0,
			"ordering":      p.Compare(q) == -q.Compare(p) && (p.Compare(q) == 0) == p.Equal(q),
		} {
			if !holds {
				t.Errorf("%s fails", law)
			}
		}
	})
}

func TestBadCyclesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"(1,2)(2,3)":    "2 occurs twice",
		"(0,1)":         "must be positive",
		"(1,268435456)": "2^28",
		"(1,x)":         "not a point",
		"(1,2":          "expected a cycle",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q): %v, want an error with %q", text, err, want)
		}
	}
}

func BenchmarkMul(b *testing.B) {
	p := MustParse("(1,4000)").Mul(MustParse("(1,2,3)"))
	for b.Loop() {
		p = p.Mul(p)
	}
}

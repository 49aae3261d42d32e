package giant

import (
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

func standardGenerators(n int) []group.Element {
	c, _ := permgroup.FromCycles(permgroup.Identity(n).Images()[2:])
	if n%2 == 0 {
		c = c.Mul(permgroup.MustParse("(1,2)"))
	}
	return group.Elements(permgroup.Padded([]permgroup.Perm{permgroup.MustParse("(1,2,3)"), c}, n))
}

func evaluate(t *testing.T, n int, words ...slp.Word) ([]permgroup.Perm, int) {
	program := slp.Compile(2, words...)
	values := slp.Evaluate(t.Context(), program, permgroup.NewDomain(n), standardGenerators(n))
	return group.As[permgroup.Perm](values), program.Steps()
}

func TestWordsAreRightAndShort(t *testing.T) {
	rng, in := rand.New(rand.NewPCG(1, 0)), slp.Inputs(2)
	for _, n := range []int{4, 5, 6, 7, 8, 9, 30, 31, 500, 501} {
		for trial := range 20 {
			g := permgroup.Random(n-trial%3, rng)
			if g.Sign() < 0 {
				g = g.Mul(permgroup.MustParse("(1,2)"))
			}
			word := NewRewriter(n, in[0], in[1], trial%2 == 0).Word(g)
			if values, steps := evaluate(t, n, word); !values[0].Equal(g) || steps > 3*n+10 {
				t.Fatalf("degree %d: %d steps give %v, want %v", n, steps, values[0], g)
			}
		}
	}
}

func TestRelatorsHold(t *testing.T) {
	in := slp.Inputs(2)
	for n := 4; n < 20; n++ {
		values, _ := evaluate(t, n, AlternatingRelators(n, in[0], in[1])...)
		for i, value := range values {
			if !value.IsIdentity() {
				t.Errorf("degree %d: relator %d does not hold", n, i)
			}
		}
	}
}

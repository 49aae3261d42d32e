package roots

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// spaces returns every space up to a dimension that has a rewriter.
func spaces(highest int, sizes ...uint64) []*Space {
	var all []*Space
	for _, q := range sizes {
		field := ff.MustGF(q)
		for d := 2; d <= highest; d++ {
			all = append(all, NewSpace(Linear, field, d, d), NewSpace(forms.Unitary, ff.MustGF(q*q), d, d/2))
			if d%2 == 0 {
				all = append(all, NewSpace(forms.Symplectic, field, d, d/2))
			}
			if d >= 5 && (d%2 == 0 || q%2 == 1) {
				all = append(all, NewSpace(forms.Orthogonal, field, d, d/2))
			}
			if d >= 5 && d%2 == 0 {
				all = append(all, NewSpace(forms.Orthogonal, field, d, d/2-1))
			}
		}
	}
	return all
}

func name(s *Space) string { return fmt.Sprint(s.Kind, s.Dim, s.Witt, s.Field) }

// niceGenerators returns the basic generators and an evaluator on the nice ones.
func niceGenerators(ctx context.Context, s *Space) ([]*ff.Matrix, *slp.Evaluator[group.Element]) {
	var basic []*ff.Matrix
	for _, x := range s.BasicGenerators() {
		basic = append(basic, s.Dense(x))
	}
	var domain slp.Arithmetic[group.Element] = matgroup.NewLinear(s.Field, s.Dim)
	program := slp.Compile(len(basic), s.NiceWords(slp.Inputs(len(basic)))...)
	return basic, slp.NewEvaluator(domain, slp.Evaluate(ctx, program, domain, group.Elements(basic)))
}

// Short products reach the corners of the elimination, and long ones its main path.
func TestWordsEvaluateToTheirElements(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, s := range spaces(9, 2, 3, 4, 9, 1009) {
		basic, nice := niceGenerators(t.Context(), s)
		r, g := NewRewriter(s), ff.Identity(s.Field, s.Dim)
		for step := range 30 {
			if !nice.Word(t.Context(), r.Rewrite(t.Context(), g.Clone())).(*ff.Matrix).Equal(g) {
				t.Fatalf("%s: wrong word for\n%v", name(s), g)
			}
			for range 1 + step/10*3 {
				g = g.Mul(basic[rng.IntN(len(basic))])
			}
		}
	}
}

func TestRelatorsHold(t *testing.T) {
	for _, s := range spaces(9, 2, 3, 4, 9, 1009) {
		_, nice := niceGenerators(t.Context(), s)
		program := slp.Compile(len(nice.Inputs()), NewRewriter(s).Relators(t.Context())...)
		for i, value := range nice.Results(t.Context(), program) {
			if !value.(*ff.Matrix).IsOne() {
				t.Errorf("%s: relator %d does not hold", name(s), i)
				break
			}
		}
	}
}

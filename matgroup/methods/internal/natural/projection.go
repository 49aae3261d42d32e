package natural

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog"
)

// smallFormFact is an orthogonal form of dimension 4 of which a projective group
// consists of similarities.
var smallFormFact = recog.NewKey[*forms.Form]("small orthogonal form")

// project maps a projective group of similarities of an orthogonal form of
// dimension 3 or 4 into PGL(2,K), after it has split off the improper ones.
func project(n *recog.Node, g matgroup.Group, form *forms.Form) recog.Outcome {
	if g.Dimension == 4 && slices.ContainsFunc(g.Generators, func(x *ff.Matrix) bool { return !form.IsProper(x) }) {
		return splitOffImproper(n, form)
	}
	projection, err := classical.NewProjection(n.Context(), form, n.Rand())
	if err != nil {
		return recog.NeverApplicable
	}
	split := recog.Split{
		Map:       matgroup.MapOf(projection.Map),
		Image:     matgroup.NewProjective(projection.Field, 2),
		Injective: projection.Injective,
	}
	if !projection.Injective {
		// The kernel lies in a second PGL(2,q), which has the order of SL(2,q).
		split.KernelBound = classical.Type{Family: classical.Linear, Dim: 2, Field: g.Field}.Order(classical.Omega)
		split.Ambient = true
	}
	n.Describe("the action of an orthogonal group on the projective line over %v", projection.Field)
	return n.SetSplit(split)
}

func splitOffImproper(n *recog.Node, form *forms.Form) recog.Outcome {
	signs := ff.MustGF(3)
	split := recog.Split{
		Image: matgroup.NewLinear(signs, 1),
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			if _, ok := form.Multiplier(x); !ok {
				return nil, false
			}
			if form.IsProper(x) {
				return ff.Identity(signs, 1), true
			}
			return ff.ScalarMatrix(signs, 1, signs.Neg(1)), true
		}),
		ForKernel: recog.Knowledge{Hints: []*recog.Method{Classical}},
	}
	smallFormFact.Set(&split.ForKernel.Facts, form)
	n.Describe("the sign of a similarity of an orthogonal form")
	return n.SetSplit(split)
}

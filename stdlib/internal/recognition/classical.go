package recognition

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

func classicalDefs() []rt.Def {
	return []rt.Def{
		rt.Func("RecogniseClassical(G: group, options?: record)", "Tells whether a matrix group lies between SL, Sp, SU or Omega and its "+
			"normaliser, without building a tree. The components isSLContained, isSpContained, isSUContained and isOmegaContained are "+
			`true or false if that is proven, and "unknown" otherwise. Others are d, p, a, q, field, isReducible, isGeneric, isNotExt, `+
			"n (the samples), E and LE (the degrees of ppd and large ppd elements), ClassicalForms (a list with the kind of form) and, "+
			"where they exist, form, QuadraticForm and name. The options are ignored: no hint is needed.",
			"RecogniseClassical(Sp(6,5)).isSpContained => true", recogniseClassical),
		rt.Synonym("RecognizeClassical", "RecogniseClassical"),
		rt.Func("DisplayRecog(r: record)", "Prints the result of RecogniseClassical.", "DisplayRecog(rec(isReducible := true)) => Reducible: true", displayClassical),
	}
}

// containedComponents names the answer for each kind of form, and for none.
var containedComponents = [...]string{
	0: "isSLContained", forms.Symplectic: "isSpContained", forms.Unitary: "isSUContained", forms.Orthogonal: "isOmegaContained",
}

// namingAttempts make it unlikely that a classical group stays unknown.
const namingAttempts = 3

func recogniseClassical(c rt.Call) rt.Value {
	subject := subjectOf(c.Interp, c.Args[0], nil)
	domain, ok := subject.domain.(matgroup.Domain)
	if !ok {
		return c.Refuse(0, "a matrix group over a finite field")
	}
	ctx, rng, field, dim := c.Context(), c.Rand(), domain.Field(), domain.Degree()
	all := append([]group.Element{domain.One()}, subject.generators...)
	generators, random := group.As[*ff.Matrix](all), group.NewRandom(ctx, domain, group.Track(all), rng)
	module := meataxe.Of(generators...)
	survey := classical.NewSurvey(ctx, field, dim, func() *ff.Matrix { return random.Next().Value.(*ff.Matrix) }, true)

	r := rt.NewRecord().Set("d", rt.Int(dim)).Set("p", rt.Uint(field.Char())).Set("a", rt.Int(field.Degree())).Set("q", rt.Uint(field.Size()))
	r.Set("field", fields.FieldValue(c.Interp, field)).Set("isReducible", rt.Bool(!module.IsIrreducible(ctx, rng)))
	r.Set("n", rt.Int(survey.Samples)).Set("E", rt.IntList(survey.Degrees)).Set("LE", rt.IntList(survey.LargeDegrees))
	r.Set("isGeneric", trueOrUnknown(survey.IsGeneric())).Set("isNotExt", trueOrUnknown(survey.ExtensionDegree == 1))
	r.Set("ClassicalForms", rt.NewList())
	if dim == 1 || !module.IsAbsolutelyIrreducible(ctx, rng) {
		setContained(r, 0, rt.Bool(dim == 1), rt.False)
		return r
	}
	setContained(r, 0, trueOrUnknown(false), trueOrUnknown(false))
	for range namingAttempts {
		if candidate, ok := classical.Name(ctx, generators, random.Next, rng); ok && describeCandidate(c, r, candidate) {
			break
		}
	}
	if dim == 2 {
		r.Set("isSpContained", r.Get("isSLContained"))
	}
	return r
}

// describeCandidate fills in the form and the answers, and reports whether they are final.
func describeCandidate(c rt.Call, r *rt.Record, candidate *classical.Candidate) bool {
	var kind forms.Kind
	if form := candidate.Form; form != nil {
		kind = form.Kind
		r.Set("form", fields.ImmutableMatrixValue(form.Gram))
		if kind == forms.Orthogonal {
			r.Set("QuadraticForm", fields.ImmutableMatrixValue(form.Quadratic))
		}
	}
	t := candidate.Type(c.Context())
	r.Set("ClassicalForms", rt.NewList(rt.String([...]string{
		classical.Linear: "linear", classical.Symplectic: "symplectic", classical.Unitary: "unitary", classical.OrthogonalOdd: "orthogonalcircle",
		classical.OrthogonalPlus: "orthogonalplus", classical.OrthogonalMinus: "orthogonalminus",
	}[t.Family])))
	_, contained := candidate.Construct(c.Context())
	answer := trueOrUnknown(contained)
	if candidate.IsExceptional() {
		// No irreducible group of these geometries without Ω has a multiple of its order.
		size, _ := rt.AsBigInt(c.CallNamed("Size", c.Args[0]))
		contained = new(big.Int).Rem(size, t.Order(classical.Omega)).Sign() == 0
		answer = rt.Bool(contained)
	}
	if setContained(r, kind, answer, rt.False); contained {
		r.Set("name", rt.String(t.String()))
	}
	return contained || candidate.IsExceptional()
}

func setContained(r *rt.Record, kind forms.Kind, answer, others rt.Value) {
	for _, name := range containedComponents {
		r.Set(name, others)
	}
	r.Set(containedComponents[kind], answer)
}

func trueOrUnknown(proven bool) rt.Value {
	if proven {
		return rt.True
	}
	return rt.String("unknown")
}

func displayClassical(c rt.Call) rt.Value {
	for _, line := range [][2]string{
		{"isReducible", "Reducible"}, {"ClassicalForms", "Forms"}, {"E", "Degrees of ppd elements"}, {"LE", "Degrees of large ppd elements"},
		{"isGeneric", "Generic"}, {"isNotExt", "Not over an extension field"}, {"isSLContained", "Contains SL"},
		{"isSpContained", "Contains Sp"}, {"isSUContained", "Contains SU"}, {"isOmegaContained", "Contains Omega"}, {"name", "Name"},
	} {
		if value := c.Record(0).Get(line[0]); value != nil {
			c.Printf("%s: ", line[1])
			c.Print(value)
			c.Printf("\n")
		}
	}
	return nil
}

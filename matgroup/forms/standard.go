package forms

import (
	"context"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/internal/equations"
)

// Standard returns the form of the given Witt index in a standard basis. The
// anisotropic part has the Gram matrix (1) for a unitary form, and is x² or
// x² + xy + νy² for an orthogonal one, where ν depends on the field alone.
func Standard(kind Kind, field *ff.Field, dim, wittIndex int) *Form {
	m := ff.NewMatrix(field, dim, dim)
	for i := range wittIndex {
		m.Set(i, dim-1-i, 1)
	}
	switch kind {
	case Symplectic:
		m = m.Sub(m.Transpose())
	case Unitary:
		m = m.Add(m.Transpose())
	}
	if dim > 2*wittIndex {
		m.Set(wittIndex, wittIndex, 1)
	}
	if dim == 2*wittIndex+2 {
		m.Set(wittIndex, wittIndex+1, 1)
		m.Set(wittIndex+1, wittIndex+1, anisotropicConstant(field))
	}
	if kind == Orthogonal {
		return NewOrthogonal(m)
	}
	return &Form{Kind: kind, Gram: m}
}

// anisotropicConstant returns the first power ν of the primitive element for
// which x² + x + ν is irreducible.
func anisotropicConstant(field *ff.Field) ff.Elem {
	for nu := ff.Elem(1); ; nu = field.Mul(nu, field.Primitive()) {
		if field.Char() == 2 && field.Trace(nu, field.PrimeField()) == 1 ||
			!field.IsSquare(field.Sub(1, field.Mul(field.FromInt(4), nu))) {
			return nu
		}
	}
}

// A Basis is a standard basis of a form.
type Basis struct {
	// Rows are the vectors. Scale times the form, restricted to them, is [Standard].
	Rows *ff.Matrix
	// Scale is 1 unless the form is orthogonal of odd dimension.
	Scale     ff.Elem
	WittIndex int
}

// StandardBasis returns a standard basis of a nondegenerate form, after O(d³)
// field operations.
func (f *Form) StandardBasis(ctx context.Context, rng *rand.Rand) Basis {
	return f.StandardBasisThrough(ctx, nil, nil, rng)
}

// StandardBasisThrough returns a standard basis whose first vectors span the
// same space as first, and whose last vectors the same as last. These must be
// bases of totally singular subspaces with a nondegenerate sum.
func (f *Form) StandardBasisThrough(ctx context.Context, first, last []ff.Vector, rng *rand.Rand) Basis {
	field := f.Field()
	s := splitter{form: f, rng: rng, rest: rowsOf(ff.Identity(field, f.Dim()))}
	first, last = clones(first), clones(last)
	for i, e := range first {
		s.splitOff(e, s.partnerAmong(last, e), first[i+1:], last)
	}
	for len(s.rest) >= 2 {
		abort.Check(ctx)
		e, ok := s.singularVector(ctx)
		if !ok {
			break
		}
		s.splitOff(e, s.partnerAmong(s.rest, e))
	}
	middle, scale := s.anisotropicBasis(ctx)
	for _, partner := range s.partners {
		partner.Scale(field.Inv(scale))
	}
	slices.Reverse(s.partners)
	rows := ff.MatrixOfRows(field, f.Dim(), slices.Concat(s.singulars, middle, s.partners))
	return Basis{rows, scale, len(s.singulars)}
}

// A splitter takes hyperbolic planes out of a space.
type splitter struct {
	form                *Form
	rng                 *rand.Rand
	singulars, partners []ff.Vector
	rest                []ff.Vector // a basis of the space perpendicular to the planes
}

// partnerAmong returns a singular f with B(e,f) = 1 in the span of e and a candidate.
func (s *splitter) partnerAmong(candidates []ff.Vector, e ff.Vector) ff.Vector {
	form, field := s.form, s.form.Field()
	functional := form.functional(e)
	i := slices.IndexFunc(candidates, func(v ff.Vector) bool { return v.Dot(functional) != 0 })
	if i < 0 {
		abort.Withf("the form is degenerate")
	}
	partner := candidates[i].Clone()
	partner.Scale(form.Bar(field.Inv(form.Product(e, partner))))
	excess := form.Value(partner)
	if form.Kind == Unitary {
		excess = field.Mul(excess, equations.TraceOne(field))
	}
	partner.AddMul(e, field.Neg(excess))
	return partner
}

// splitOff records a hyperbolic pair, cuts the rest down to the space
// perpendicular to it, and projects the other vectors onto that space.
func (s *splitter) splitOff(e, partner ff.Vector, others ...[]ff.Vector) {
	field := s.form.Field()
	alongE, alongPartner := s.form.functional(partner), s.form.functional(e)
	alongPartner.Scale(field.Inv(partner.Dot(alongPartner)))
	s.rest = kernelWithin(kernelWithin(s.rest, alongE), alongPartner)
	for _, v := range slices.Concat(others...) {
		v.AddMul(e, field.Neg(v.Dot(alongE)))
		v.AddMul(partner, field.Neg(v.Dot(alongPartner)))
	}
	s.singulars, s.partners = append(s.singulars, e), append(s.partners, partner)
}

// kernelWithin turns a basis into one of the hyperplane on which a functional vanishes.
func kernelWithin(basis []ff.Vector, functional ff.Vector) []ff.Vector {
	field := functional.Field()
	i := slices.IndexFunc(basis, func(v ff.Vector) bool { return v.Dot(functional) != 0 })
	pivot := basis[i]
	pivot.Scale(field.Neg(field.Inv(pivot.Dot(functional))))
	for _, v := range basis[i+1:] {
		v.AddMul(pivot, v.Dot(functional))
	}
	return slices.Delete(basis, i, i+1)
}

// singularVector searches random planes of the rest. It fails only if the rest is
// an anisotropic plane. It starts in a few vectors and takes in more, since their
// span may be degenerate, with hardly any singular vectors.
func (s *splitter) singularVector(ctx context.Context) (ff.Vector, bool) {
	for count := 3; ; count++ {
		u, v := s.randomPlane(min(count, len(s.rest)))
		value := s.form.Value(v)
		if value == 0 {
			return v, true
		}
		if c, ok := s.singularCombination(ctx, u, v, value); ok {
			u.AddMul(v, c)
			return u, true
		}
		if len(s.rest) == 2 {
			return ff.Vector{}, false
		}
	}
}

// randomPlane returns two independent vectors in the span of the first count of the rest.
func (s *splitter) randomPlane(count int) (u, v ff.Vector) {
	start := s.rng.IntN(count)
	u, v = s.rest[start].Clone(), s.rest[(start+1)%count].Clone()
	for k := 2; k < count; k++ {
		u.AddMul(s.rest[(start+k)%count], s.form.Field().Random(s.rng))
		v.AddMul(s.rest[(start+k)%count], s.form.Field().Random(s.rng))
	}
	return u, v
}

// singularCombination returns a c for which u + cv is singular, given the
// non-zero value of v.
func (s *splitter) singularCombination(ctx context.Context, u, v ff.Vector, value ff.Elem) (ff.Elem, bool) {
	form, field := s.form, s.form.Field()
	product := form.Product(u, v)
	if form.Kind == Orthogonal {
		return equations.QuadraticRoot(ctx, field, value, product, form.Value(u))
	}
	// u - shift·v is perpendicular to v.
	shift := field.Div(product, value)
	remaining := field.Sub(form.Value(u), field.Mul(shift, form.Bar(product)))
	return field.Sub(equations.NormRoot(field, field.Neg(field.Div(remaining, value))), shift), true
}

// anisotropicBasis returns a standard basis of the rest, and the scalar for the form.
func (s *splitter) anisotropicBasis(ctx context.Context) ([]ff.Vector, ff.Elem) {
	form, field := s.form, s.form.Field()
	switch {
	case len(s.rest) == 0:
		return nil, 1
	case len(s.rest) == 2:
		u := s.vectorOfValueOne(ctx)
		return []ff.Vector{u, s.anisotropicPartner(ctx, u)}, 1
	}
	value := form.Value(s.rest[0])
	if value == 0 {
		abort.Withf("the form is degenerate")
	}
	if form.Kind == Orthogonal {
		return s.rest, field.Inv(value)
	}
	s.rest[0].Scale(equations.NormRoot(field, field.Inv(value)))
	return s.rest, 1
}

// vectorOfValueOne searches an anisotropic plane, which represents every scalar.
func (s *splitter) vectorOfValueOne(ctx context.Context) ff.Vector {
	field := s.form.Field()
	for {
		abort.Check(ctx)
		first := s.rng.IntN(2)
		u := s.rest[first].Clone()
		u.AddMul(s.rest[1-first], field.Random(s.rng))
		if root, ok := field.Sqrt(s.form.Value(u)); ok {
			u.Scale(field.Inv(root))
			return u
		}
	}
}

// anisotropicPartner returns v with B(u,v) = 1 and Q(v) = ν. It exists, since
// all anisotropic planes are isometric, and by Witt's theorem.
func (s *splitter) anisotropicPartner(ctx context.Context, u ff.Vector) ff.Vector {
	form, field := s.form, s.form.Field()
	functional := form.functional(u)
	v := s.rest[0].Clone()
	if v.Dot(functional) == 0 {
		v.CopyFrom(s.rest[1])
	}
	v.Scale(field.Inv(v.Dot(functional)))
	free := kernelWithin(s.rest, functional)[0]
	deficit := field.Sub(form.Value(v), anisotropicConstant(field))
	c, _ := equations.QuadraticRoot(ctx, field, form.Value(free), form.Product(v, free), deficit)
	v.AddMul(free, c)
	return v
}

func rowsOf(m *ff.Matrix) []ff.Vector {
	rows := make([]ff.Vector, m.Rows())
	for i := range rows {
		rows[i] = m.Row(i)
	}
	return rows
}

func clones(vectors []ff.Vector) []ff.Vector {
	copies := make([]ff.Vector, len(vectors))
	for i, v := range vectors {
		copies[i] = v.Clone()
	}
	return copies
}

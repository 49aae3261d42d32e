package roots

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/internal/equations"
)

// A Space is the natural module of a classical group, in a standard basis.
type Space struct {
	Field *ff.Field
	Dim   int
	// Form is nil, and Kind is Linear, for SL.
	Form *forms.Form
	Kind forms.Kind
	// Witt counts the vectors e₁, …, eₙ. For SL it is the dimension.
	Witt int

	// Parameters of root elements range over the field, but those of a unitary
	// transvection over unit times the subfield of half its degree.
	subfield       *ff.Field
	unit, traceOne ff.Elem

	anisotropicInverse *ff.Matrix // of the Gram matrix, once it is needed
}

// Linear is the kind of a space without a form.
const Linear forms.Kind = 0

// NewSpace returns the standard space. The Witt index is ignored for a linear one.
func NewSpace(kind forms.Kind, field *ff.Field, dim, wittIndex int) *Space {
	s := &Space{Field: field, Dim: dim, Kind: kind, Witt: dim, subfield: field, unit: 1}
	if kind != Linear {
		s.Form, s.Witt = forms.Standard(kind, field, dim, wittIndex), wittIndex
	}
	if kind == forms.Unitary {
		s.subfield = field.Subfield(field.Degree() / 2)
		s.unit, s.traceOne = equations.TraceZero(field), equations.TraceOne(field)
	}
	return s
}

// Partner returns i'.
func (s *Space) Partner(i int) int { return s.Dim - 1 - i }

// IsAnisotropic reports whether bᵢ belongs to no hyperbolic pair.
func (s *Space) IsAnisotropic(i int) bool { return s.Witt <= i && i < s.Dim-s.Witt }

// hasTransvections reports whether (i, i', t) is a root element of a form.
func (s *Space) hasTransvections() bool { return s.Kind == forms.Symplectic || s.Kind == forms.Unitary }

// isCentral reports whether (i, j, t) is a transvection of a form. These make up
// the centre of a radical.
func (s *Space) isCentral(i, j int) bool { return s.Kind != Linear && j == s.Partner(i) }

// paired returns the range of the indices k for which B(bₖ,bⱼ) may be non-zero.
func (s *Space) paired(j int) (from, to int) {
	if s.IsAnisotropic(j) {
		return s.Witt, s.Dim - s.Witt
	}
	return s.Partner(j), s.Partner(j) + 1
}

// Root returns the root element (i, j, t), where bᵢ is singular. With a form it
// is the Eichler transformation v → v ∓ B(v,t·bⱼ)·bᵢ' on the space
// perpendicular to bᵢ and bᵢ'.
func (s *Space) Root(i, j int, t ff.Elem) Sparse {
	if t == 0 {
		return nil
	}
	x := append(make(Sparse, 0, 4), Entry{i, j, t})
	if s.Kind == Linear || s.isCentral(i, j) {
		return x
	}
	f, partner := s.Field, s.Partner(i)
	factor := f.Neg(f.Mul(s.Form.Bar(t), s.Form.Gram.At(partner, i)))
	from, to := s.paired(j)
	for k := from; k < to; k++ {
		if product := s.Form.Gram.At(k, j); product != 0 {
			x = append(x, Entry{k, partner, f.Mul(product, factor)})
		}
	}
	if c := s.corner(j, t); c != 0 {
		x = append(x, Entry{i, partner, c})
	}
	return x
}

// corner returns the c for which bᵢ + t·bⱼ + c·bᵢ' is singular in a root element.
func (s *Space) corner(j int, t ff.Elem) ff.Elem {
	if !s.IsAnisotropic(j) {
		return 0
	}
	f, weight := s.Field, s.traceOne
	if s.Kind == forms.Orthogonal {
		weight = s.Form.Quadratic.At(j, j)
	}
	return f.Neg(f.Mul(weight, f.Mul(t, s.Form.Bar(t))))
}

// Opposite returns the v for which u·v·u is monomial on the hyperbolic pairs,
// where u is the root element (i, j, t). For a unitary form bⱼ must be singular.
func (s *Space) Opposite(i, j int, t ff.Elem) Sparse {
	f := s.Field
	if s.IsAnisotropic(j) {
		return s.Root(s.Partner(i), j, f.Inv(f.Mul(t, s.Form.Quadratic.At(j, j))))
	}
	return s.Root(j, i, f.Neg(f.Inv(t)))
}

// Parameters returns a basis over the prime field of the parameters of the root
// elements (i, j, t).
func (s *Space) Parameters(i, j int) []ff.Elem {
	field, t := s.Field, ff.Elem(1)
	if s.isCentral(i, j) {
		field, t = s.subfield, s.unit
	}
	step := s.Field.Embed(field.Primitive(), field)
	basis := make([]ff.Elem, field.Degree())
	for k := range basis {
		basis[k], t = t, s.Field.Mul(t, step)
	}
	return basis
}

// coefficients returns the number whose digits in base p are the coefficients
// of t in Parameters(i, j).
func (s *Space) coefficients(i, j int, t ff.Elem) uint64 {
	if s.Kind == forms.Unitary && s.isCentral(i, j) {
		t, _ = s.Field.Restrict(s.Field.Div(t, s.unit), s.subfield)
	}
	return uint64(t)
}

// A Root is the position (i, j) of the parameter of some root elements.
type Root struct{ Row, Col int }

// SimpleRoots returns the nodes of the Dynkin diagram: first (i, i+1) along the
// vectors e₁, …, eₙ, and then the one that the form adds.
func (s *Space) SimpleRoots() []Root {
	var simple []Root
	last := s.Witt - 1
	for i := range last {
		simple = append(simple, Root{i, i + 1})
	}
	switch {
	case s.Kind == Linear || last < 0:
	case s.hasTransvections() || s.IsAnisotropic(last+1):
		simple = append(simple, Root{last, last + 1})
	case last > 0:
		simple = append(simple, Root{last - 1, last + 1})
	}
	return simple
}

// Negative returns the opposite root.
func (s *Space) Negative(r Root) Root {
	if s.IsAnisotropic(r.Col) {
		return Root{s.Partner(r.Row), r.Col}
	}
	return Root{r.Col, r.Row}
}

// Cycle returns an element that takes eᵢ to eᵢ₊₁, and eₙ to ±e₁.
func (s *Space) Cycle() *ff.Matrix {
	m := ff.Identity(s.Field, s.Dim)
	for i := range s.Witt {
		next, sign := (i+1)%s.Witt, ff.Elem(1)
		if next == 0 && s.Witt%2 == 0 {
			sign = s.Field.Neg(1)
		}
		m.Set(i, i, 0)
		m.Set(i, next, sign)
		if s.Kind != Linear {
			m.Set(s.Partner(i), s.Partner(i), 0)
			m.Set(s.Partner(i), s.Partner(next), sign)
		}
	}
	return m
}

// NodeGenerators returns elements that generate the subgroup of rank one that
// belongs to a simple root. For SL(2,q) three suffice, by Dickson's theorem.
func (s *Space) NodeGenerators(r Root) []Sparse {
	var generators []Sparse
	from, to := r.Col, r.Col+1
	if s.IsAnisotropic(r.Col) {
		from, to = s.paired(r.Col)
	}
	for j := from; j < to; j++ {
		parameters := s.Parameters(r.Row, j)
		if j > from {
			parameters = parameters[:1]
		}
		for _, t := range parameters[:min(2, len(parameters))] {
			generators = append(generators, s.Root(r.Row, j, t))
		}
	}
	opposite := s.Negative(r)
	return append(generators, s.Root(opposite.Row, opposite.Col, s.Parameters(r.Row, r.Col)[0]))
}

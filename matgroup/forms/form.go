package forms

import (
	ff "github.com/grsh/grsh/finitefield"
)

// A Kind is one of the three kinds of classical form.
type Kind uint8

// The kinds of form.
const (
	Symplectic Kind = iota + 1
	Unitary
	Orthogonal
)

func (k Kind) String() string {
	return [...]string{"linear", "symplectic", "unitary", "orthogonal"}[k]
}

// A Form is a classical form on a space of row vectors. Its matrices must not be changed.
type Form struct {
	Kind Kind
	// Gram is alternating, Hermitian or symmetric, according to the kind.
	Gram *ff.Matrix
	// Quadratic is the upper triangular M with Q(v) = v·M·vᵀ. It is nil unless
	// the form is orthogonal.
	Quadratic *ff.Matrix
}

// NewOrthogonal returns the form Q(v) = v·m·vᵀ.
func NewOrthogonal(m *ff.Matrix) *Form {
	gram := m.Add(m.Transpose())
	return &Form{Orthogonal, gram, upperTriangle(gram, diagonal(m))}
}

// Field returns the field of the vectors.
func (f *Form) Field() *ff.Field { return f.Gram.Field() }

// Dim returns the length of the vectors.
func (f *Form) Dim() int { return f.Gram.Rows() }

// Bar returns ā.
func (f *Form) Bar(a ff.Elem) ff.Elem {
	if f.Kind != Unitary {
		return a
	}
	return f.Field().Frobenius(a, f.Field().Degree()/2)
}

// adjoint returns the transpose of m̄.
func (f *Form) adjoint(m *ff.Matrix) *ff.Matrix {
	if f.Kind == Unitary {
		m = m.Frobenius(f.Field().Degree() / 2)
	}
	return m.Transpose()
}

// functional returns the vector whose dot product with any u is B(u,v).
func (f *Form) functional(v ff.Vector) ff.Vector {
	row := v.Mul(f.Gram)
	switch f.Kind {
	case Unitary:
		return row.Frobenius(f.Field().Degree() / 2)
	case Symplectic:
		row.Scale(f.Field().Neg(1))
	}
	return row
}

// Product returns B(u,v).
func (f *Form) Product(u, v ff.Vector) ff.Elem { return u.Dot(f.functional(v)) }

// Value returns Q(v) for an orthogonal form and B(v,v) for the others. A vector
// is singular if its value is zero.
func (f *Form) Value(v ff.Vector) ff.Elem {
	if f.Kind == Orthogonal {
		return v.Mul(f.Quadratic).Dot(v)
	}
	return f.Product(v, v)
}

// values returns v·m·vᵀ for each row v.
func values(m, rows *ff.Matrix) []ff.Elem {
	images := rows.Mul(m)
	result := make([]ff.Elem, rows.Rows())
	for i := range result {
		result[i] = images.Row(i).Dot(rows.Row(i))
	}
	return result
}

// Restrict returns the form in the coordinates of the given rows.
func (f *Form) Restrict(rows *ff.Matrix) *Form {
	restricted := &Form{Kind: f.Kind, Gram: rows.Mul(f.Gram).Mul(f.adjoint(rows))}
	if f.Kind == Orthogonal {
		restricted.Quadratic = upperTriangle(restricted.Gram, values(f.Quadratic, rows))
	}
	return restricted
}

// Scale returns c times the form. For a unitary form c must equal c̄.
func (f *Form) Scale(c ff.Elem) *Form {
	scaled := &Form{Kind: f.Kind, Gram: f.Gram.Scale(c)}
	if f.Kind == Orthogonal {
		scaled.Quadratic = f.Quadratic.Scale(c)
	}
	return scaled
}

// Multiplier returns the multiplier of g, or false if g is not a similarity.
func (f *Form) Multiplier(g *ff.Matrix) (ff.Elem, bool) {
	if f.Kind == Orthogonal && f.Field().Char() == 2 {
		return f.Restrict(g).Quadratic.Ratio(f.Quadratic)
	}
	return g.Mul(f.Gram).Mul(f.adjoint(g)).Ratio(f.Gram)
}

// MultiplierOfSimilarity is Multiplier, at the cost of two vector products, for
// a g that is known to be a similarity of a nondegenerate form.
func (f *Form) MultiplierOfSimilarity(g *ff.Matrix) ff.Elem {
	j := f.Gram.Row(0).FirstNonZero()
	return f.Field().Div(f.Product(g.Row(0), g.Row(j)), f.Gram.At(0, j))
}

func diagonal(m *ff.Matrix) []ff.Elem {
	entries := make([]ff.Elem, m.Rows())
	for i := range entries {
		entries[i] = m.At(i, i)
	}
	return entries
}

// upperTriangle returns the part of m above the diagonal, with a new diagonal.
func upperTriangle(m *ff.Matrix, diagonal []ff.Elem) *ff.Matrix {
	upper := ff.DiagonalMatrix(m.Field(), diagonal)
	for i := range m.Rows() - 1 {
		upper.Row(i).CopyRange(i+1, m.Row(i), i+1, m.Cols())
	}
	return upper
}

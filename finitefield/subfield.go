package finitefield

import "github.com/grsh/grsh/internal/abort"

// An embedding relates a field to a proper subfield other than the prime field.
type embedding struct {
	sub       *Field
	index     uint64 // (q-1)/(size of sub - 1): z^index is the primitive element of sub
	generator Elem   // z^index
	// coordinates takes coefficients over the prime field to those in the basis
	// generator^j · z^i, with j running fastest.
	coordinates *Matrix
}

func (f *Field) mustContain(sub *Field) {
	if !f.Contains(sub) {
		abort.Withf("%v is not a subfield of %v", sub, f)
	}
}

func (f *Field) embeddingOf(sub *Field) *embedding {
	f.mustContain(sub)
	if e, ok := f.subfields.Load(sub.degree); ok {
		return e.(*embedding)
	}
	e := &embedding{sub: sub, index: (f.q - 1) / (sub.q - 1)}
	e.generator = f.Exp(e.index)
	basis := make([][]Elem, f.degree)
	for i := range basis {
		basis[i] = f.Coefficients(f.Mul(f.PowUint(e.generator, uint64(i%sub.degree)), f.Exp(uint64(i/sub.degree))))
	}
	e.coordinates = MatrixOf(f.PrimeField(), basis).Inverse()
	f.subfields.Store(sub.degree, e)
	return e
}

// Embed returns the element a of the subfield sub as an element of f.
func (f *Field) Embed(a Elem, sub *Field) Elem {
	f.mustContain(sub)
	if sub == f || uint64(a) < f.p {
		return a
	}
	if f.kind == tabulatedKind {
		return Elem(f.tables.exp[sub.tables.log[a]*(f.tables.units/sub.tables.units)])
	}
	generator, coefficients := f.embeddingOf(sub).generator, sub.Coefficients(a)
	var image Elem
	for i := sub.degree - 1; i >= 0; i-- {
		image = f.Add(f.Mul(image, generator), coefficients[i])
	}
	return image
}

// Restrict returns a as an element of the subfield sub, if it lies there.
func (f *Field) Restrict(a Elem, sub *Field) (Elem, bool) {
	f.mustContain(sub)
	switch {
	case sub == f || uint64(a) < f.p:
		return a, true
	case sub.degree == 1:
		return 0, false
	case f.kind == tabulatedKind:
		log, index := f.tables.log[a], f.tables.units/sub.tables.units
		if log%index != 0 {
			return 0, false
		}
		return Elem(sub.tables.exp[log/index]), true
	}
	coordinates := f.Coordinates(a, sub)
	for _, c := range coordinates[1:] {
		if c != 0 {
			return 0, false
		}
	}
	return coordinates[0], true
}

// Coordinates returns the elements c[i] of the subfield sub with a = Σ c[i]·z^i,
// where z is the primitive element of f.
func (f *Field) Coordinates(a Elem, sub *Field) []Elem {
	f.mustContain(sub)
	if sub.degree == 1 {
		return f.Coefficients(a)
	}
	change := f.embeddingOf(sub).coordinates
	digits := VectorOf(change.field, f.Coefficients(a)).Mul(change).Elems()
	coordinates := make([]Elem, f.degree/sub.degree)
	for i := range coordinates {
		coordinates[i] = sub.FromCoefficients(digits[i*sub.degree : (i+1)*sub.degree])
	}
	return coordinates
}

// FromCoordinates is the inverse of [Field.Coordinates].
func (f *Field) FromCoordinates(coordinates []Elem, sub *Field) Elem {
	var a Elem
	for i := len(coordinates) - 1; i >= 0; i-- {
		a = f.Add(f.Mul(a, f.primitive), f.Embed(coordinates[i], sub))
	}
	return a
}

// DegreeOf returns the degree over the prime field of the smallest field that holds a.
func (f *Field) DegreeOf(a Elem) int {
	if uint64(a) < f.p {
		return 1
	}
	degree := f.degree
	for prime, rest := 2, f.degree; rest > 1; prime++ {
		for inside := true; rest%prime == 0; rest /= prime {
			if inside = inside && f.Frobenius(a, degree/prime) == a; inside {
				degree /= prime
			}
		}
	}
	return degree
}

// Trace returns the trace of a down to the subfield sub, as an element of sub.
func (f *Field) Trace(a Elem, sub *Field) Elem {
	f.mustContain(sub)
	sum := a
	for range f.degree/sub.degree - 1 {
		a = f.Frobenius(a, sub.degree)
		sum = f.Add(sum, a)
	}
	trace, _ := f.Restrict(sum, sub)
	return trace
}

// Norm returns the norm of a down to the subfield sub, as an element of sub.
func (f *Field) Norm(a Elem, sub *Field) Elem {
	f.mustContain(sub)
	norm, _ := f.Restrict(f.PowUint(a, (f.q-1)/(sub.q-1)), sub)
	return norm
}

// Over returns v written over another field of the same characteristic: an
// extension or a subfield. It reports false if an entry does not lie there.
// If the field is v's own, the result is v itself.
func (v Vector) Over(g *Field) (Vector, bool) {
	if g == v.field {
		return v, true
	}
	w := NewVector(g, v.n)
	return w, w.convertFrom(v)
}

// Over returns m written over another field, as [Vector.Over] does.
func (m *Matrix) Over(g *Field) (*Matrix, bool) {
	if g == m.field {
		return m, true
	}
	result := NewMatrix(g, m.rows, m.cols)
	for i := range m.rows {
		if !result.Row(i).convertFrom(m.Row(i)) {
			return nil, false
		}
	}
	return result, true
}

// Embed returns v over an extension of its field.
func (v Vector) Embed(extension *Field) Vector {
	extension.mustContain(v.field)
	w, _ := v.Over(extension)
	return w
}

// Embed returns m over an extension of its field.
func (m *Matrix) Embed(extension *Field) *Matrix {
	extension.mustContain(m.field)
	result, _ := m.Over(extension)
	return result
}

// convertFrom copies the entries of w, which pass through the largest common subfield.
func (v Vector) convertFrom(w Vector) bool {
	if v.field.p != w.field.p {
		return false
	}
	if w.field.degree == 1 && v.field.entryLog == w.field.entryLog {
		copy(v.words(), w.words()) // the prime field has the same numbers in every extension
		return true
	}
	if w.field.degree == 1 {
		for i := range v.n {
			v.Set(i, w.At(i))
		}
		return true
	}
	common := v.field.Subfield(gcd(v.field.degree, w.field.degree))
	for i := range v.n {
		a, ok := w.field.Restrict(w.At(i), common)
		if !ok {
			return false
		}
		v.Set(i, v.field.Embed(a, common))
	}
	return true
}

// SmallestField returns the smallest subfield that holds all entries.
func (v Vector) SmallestField() *Field { return v.field.Subfield(v.entryDegree(1)) }

// SmallestField returns the smallest subfield that holds all entries.
func (m *Matrix) SmallestField() *Field {
	degree := 1
	for i := range m.rows {
		degree = m.Row(i).entryDegree(degree)
	}
	return m.field.Subfield(degree)
}

// entryDegree returns the least common multiple of degree and the degrees of the entries.
func (v Vector) entryDegree(degree int) int {
	for i := 0; i < v.n && degree < v.field.degree; i++ {
		d := v.field.DegreeOf(v.At(i))
		degree *= d / gcd(d, degree)
	}
	return degree
}

// BlowUp replaces each entry by its [Field.Coordinates] over the subfield sub.
func (v Vector) BlowUp(sub *Field) Vector {
	v.field.mustContain(sub)
	degree := v.field.degree / sub.degree
	w := NewVector(sub, v.n*degree)
	for i := range v.n {
		for j, c := range v.field.Coordinates(v.At(i), sub) {
			w.Set(i*degree+j, c)
		}
	}
	return w
}

// BlowDown is the inverse of [Vector.BlowUp].
func (v Vector) BlowDown(extension *Field) Vector {
	extension.mustContain(v.field)
	degree := extension.degree / v.field.degree
	entries := v.Elems()
	w := NewVector(extension, v.n/degree)
	for i := range w.n {
		w.Set(i, extension.FromCoordinates(entries[i*degree:(i+1)*degree], v.field))
	}
	return w
}

// BlowUp returns the matrix over the subfield sub that acts on blown-up vectors as m does on vectors.
func (m *Matrix) BlowUp(sub *Field) *Matrix {
	m.field.mustContain(sub)
	degree := m.field.degree / sub.degree
	result := NewMatrix(sub, m.rows*degree, m.cols*degree)
	for i := range m.rows {
		row := m.Row(i).Clone()
		for j := range degree {
			result.Row(i*degree + j).CopyFrom(row.BlowUp(sub))
			row.Scale(m.field.primitive)
		}
	}
	return result
}

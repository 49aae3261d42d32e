package unipotent

import ff "github.com/grsh/grsh/finitefield"

// A span is the span of a growing list of independent vectors, held as a
// triangular matrix times an echelon basis. A tracked basis would keep the
// inverse of that matrix, which in dimensions of some thousands triples the cost.
type span struct {
	*ff.Basis
	// multiples write each vector in the rows of the basis up to its own.
	multiples []ff.Vector
}

func newSpan(f *ff.Field, dimension int) *span { return &span{Basis: ff.NewBasis(f, dimension)} }

// add appends v, which it destroys, and reports whether v was independent.
func (s *span) add(v ff.Vector) bool {
	multiples := ff.NewVector(v.Field(), v.Len())
	if s.ReduceInto(v, multiples) {
		return false
	}
	multiples.Set(s.Len(), v.At(v.FirstNonZero()))
	s.multiples = append(s.multiples, multiples)
	return s.Add(v)
}

// cancel returns the coefficients of the combination whose sum with v is zero,
// if there is one. It destroys v.
func (s *span) cancel(v ff.Vector) ([]uint64, bool) {
	f, rest := v.Field(), ff.NewVector(v.Field(), v.Len())
	if !s.ReduceInto(v, rest) {
		return nil, false
	}
	coefficients := make([]uint64, s.Len())
	for i := s.Len() - 1; i >= 0; i-- {
		if entry := rest.At(i); entry != 0 {
			c := f.Neg(f.Div(entry, s.multiples[i].At(i)))
			rest.AddMul(s.multiples[i], c)
			coefficients[i] = uint64(c)
		}
	}
	return coefficients, true
}

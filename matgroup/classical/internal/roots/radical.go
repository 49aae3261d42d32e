package roots

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/forms"
)

// A Side is one of the two radicals. Each has a copy at every level i, in the
// subgroup that fixes the basis vectors before bᵢ and after bᵢ'.
type Side int

// The sides.
const (
	Upper Side = iota
	Lower
)

// A slide is an element of a radical. With a form it is known from the one row
// that it moves most, and in SL from its row or column.
type slide struct {
	side       Side
	level      int
	parameters []ff.Elem // by coordinate
	corner     ff.Elem   // the entry at the partner of the row
}

// sideRoot returns the root of coordinate j in a radical.
func (s *Space) sideRoot(side Side, level, j int) Root {
	switch {
	case side == Upper:
		return Root{level, j}
	case s.Kind == Linear:
		return Root{j, level}
	}
	return Root{s.Partner(level), j}
}

// centre returns the position of the corner of a radical of a form.
func (s *Space) centre(side Side, level int) Root {
	row := s.sideRoot(side, level, 0).Row
	return Root{row, s.Partner(row)}
}

// end returns the bound of the coordinates level+1, …, end-1 of a radical.
func (s *Space) end(level int) int {
	if s.Kind == Linear {
		return s.Dim
	}
	return s.Partner(level)
}

// lastLevel returns the level at which elimination ends: that of SL(2,q), SU(3,q),
// or an orthogonal group of dimension 3 or 4.
func (s *Space) lastLevel() int {
	switch s.Kind {
	case Linear:
		return s.Dim - 2
	case forms.Orthogonal:
		return (s.Dim - 3) / 2
	}
	return s.Witt - 1
}

// RadicalRoots returns the roots of a radical at level 0, the central one last.
// Their root elements, one for each of the Parameters, for the upper and then the
// lower side, are the basic generators.
func (s *Space) RadicalRoots(side Side) []Root {
	var all []Root
	for j := 1; j < s.end(0); j++ {
		all = append(all, s.sideRoot(side, 0, j))
	}
	if s.hasTransvections() {
		all = append(all, s.centre(side, 0))
	}
	return all
}

// BasicGenerators returns the generators of the two radicals.
func (s *Space) BasicGenerators() []Sparse {
	var generators []Sparse
	for side := Upper; side <= Lower; side++ {
		for _, r := range s.RadicalRoots(side) {
			for _, t := range s.Parameters(r.Row, r.Col) {
				generators = append(generators, s.Root(r.Row, r.Col, t))
			}
		}
	}
	return generators
}

// slideOf reads an element of a radical off the entries of a matrix.
func (s *Space) slideOf(side Side, level int, at func(row, col int) ff.Elem) slide {
	x := slide{side: side, level: level, parameters: make([]ff.Elem, s.Dim)}
	for j := level + 1; j < s.end(level); j++ {
		r := s.sideRoot(side, level, j)
		x.parameters[j] = at(r.Row, r.Col)
	}
	if s.Kind != Linear {
		r := s.centre(side, level)
		x.corner = at(r.Row, r.Col)
	}
	return x
}

// parametersOfColumn returns the parameters of the elements of a radical of a
// form that have the given entries in the column of their corner.
func (s *Space) parametersOfColumn(side Side, level int, column func(row int) ff.Elem) []ff.Elem {
	f, r := s.Field, s.centre(side, level)
	sign := f.Neg(s.Form.Gram.At(r.Col, r.Row))
	parameters := make([]ff.Elem, s.Dim)
	for j := level + 1; j < s.end(level); j++ {
		sum := ff.Elem(0)
		from, to := s.paired(j)
		for k := from; k < to; k++ {
			sum = f.Add(sum, f.Mul(s.inverseGramAt(j, k), column(k)))
		}
		parameters[j] = s.Form.Bar(f.Mul(sign, sum))
	}
	return parameters
}

// inverseGramAt returns an entry of the inverse of the Gram matrix, for paired j and k.
func (s *Space) inverseGramAt(j, k int) ff.Elem {
	if !s.IsAnisotropic(j) {
		return s.Form.Gram.At(k, j)
	}
	if s.anisotropicInverse == nil {
		from, to := s.paired(j)
		s.anisotropicInverse = s.Form.Gram.Block(from, to, from, to).Inverse()
	}
	return s.anisotropicInverse.At(j-s.Witt, k-s.Witt)
}

// exponents returns x as a product of powers of the basic generators of its side, in order.
func (s *Space) exponents(x slide) []uint64 {
	p, degree := s.Field.Char(), s.Field.Degree()
	exponents := make([]uint64, (s.end(0)-1)*degree, s.Dim*degree)
	for j := x.level + 1; j < s.end(x.level); j++ {
		for k, t := (j-1)*degree, uint64(x.parameters[j]); t != 0; k, t = k+1, t/p {
			exponents[k] = t % p
		}
	}
	if s.hasTransvections() {
		r := s.centre(x.side, 0)
		t := s.coefficients(r.Row, r.Col, s.Field.Sub(x.corner, s.cornerOfProduct(x)))
		for ; t != 0; t /= p {
			exponents = append(exponents, t%p)
		}
	}
	return exponents
}

// cornerOfProduct returns the corner of the product of the basic generators,
// apart from the central ones, that has the parameters of x.
func (s *Space) cornerOfProduct(x slide) ff.Elem {
	f, r := s.Field, s.centre(x.side, 0)
	corner := ff.Elem(0)
	for j := x.level + 1; j < s.Witt; j++ {
		corner = f.Add(corner, f.Mul(x.parameters[j], s.Form.Bar(x.parameters[s.Partner(j)])))
	}
	corner = f.Neg(f.Mul(corner, s.Form.Gram.At(r.Col, r.Row)))
	if !s.IsAnisotropic(s.Witt) {
		return corner
	}
	// The root elements of the middle coordinate of a unitary space do not commute.
	var product Sparse
	t := uint64(x.parameters[s.Witt])
	for _, parameter := range s.Parameters(r.Row, s.Witt) {
		product = s.Mul(product, s.power(s.Root(r.Row, s.Witt, parameter), t%f.Char()))
		t /= f.Char()
	}
	return f.Add(corner, product.At(r.Row, r.Col))
}

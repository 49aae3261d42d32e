package search

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup/forms"
)

// unfilteredDimension is the largest in which a power is so cheap that any
// element with a repeated eigenvalue is worth raising to it.
const unfilteredDimension = 8

// luckyTries returns a number of random elements among which an event occurs
// almost surely if its chance is about 1/q. Those of width 2 are rarer.
func (s *searcher) luckyTries() int {
	return s.width * s.width * (40 + 6*int(min(s.rootField.Size(), 1<<16)))
}

// rootElementByLuck looks for a random element whose unipotent part, or a power
// of that, is a root element.
func (s *searcher) rootElementByLuck() (*rootGroup, bool) {
	p := s.Field.Char()
	for range s.luckyTries() {
		u, ok := s.unipotentPart(s.random(), s.width)
		for ok && !u.IsOne() {
			if x, isRoot := s.newRootGroup(u); isRoot {
				return x, true
			}
			u = s.power(u, bigOf(p))
		}
	}
	return nil, false
}

// unipotentPart returns a power of g that generates its unipotent part, unless the
// characteristic polynomial makes it unlikely that this differs from 1 by the given rank.
func (s *searcher) unipotentPart(g element, rank int) (element, bool) {
	charPoly := g.CharPoly(s.ctx)
	radical := charPoly.Radical(s.ctx)
	if excess := s.Dim - radical.Degree(); excess == 0 || excess != rank && s.Dim > unfilteredDimension {
		return element{}, false
	}
	return s.power(g, s.exponent(radical.Factor(s.ctx))), true
}

// exponent returns a multiple, prime to p, of the orders of the roots of the
// irreducible factors. It needs no factoring of integers.
func (s *searcher) exponent(factors []ff.PolyFactor) *big.Int {
	lcm := big.NewInt(1)
	for _, factor := range factors {
		lcm = numtheory.LCM(lcm, s.orderMultiple(factor.Poly))
	}
	return lcm
}

// orderMultiple returns Q - 1, where Q is the size of the field of the roots of an
// irreducible f, or √Q + 1 if they have norm one.
func (s *searcher) orderMultiple(f ff.Poly) *big.Int {
	if f.Degree() == 1 {
		return bigOf(s.Field.Order(s.Field.Neg(f.Coeff(0))))
	}
	degree, offset := f.Degree()*s.Field.Degree(), int64(-1)
	dual := f.Reverse().Monic()
	if s.kind == forms.Unitary {
		dual = dual.Frobenius(s.rootField.Degree())
	}
	if dual.Equal(f) {
		degree, offset = degree/2, 1
	}
	multiple := numtheory.Power(s.Field.Char(), degree)
	return multiple.Add(multiple, big.NewInt(offset))
}

package search

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup/internal/equations"
)

const (
	// torusTries elements of a subgroup are tested for being split.
	torusTries = 10
	// logarithmTries are made with each that is. One succeeds if its square is
	// primitive enough.
	logarithmTries = 4
)

// A splitElement is diag(λ, 1/λ) in a group SL(2,q) of root elements.
type splitElement struct {
	element
	inverse     element
	eigenvalue  ff.Elem
	eigenvector ff.Vector
}

// rootGroupIn finds a root group in the group that next draws from, whose derived
// group must be SL(2,q), or Ω⁺(4,q) = SL(2,q)∘SL(2,q) if the width is 2. It is the
// method of Conder, Leedham-Green and O'Brien (2006).
func (s *searcher) rootGroupIn(next func() element, tries int) (*rootGroup, bool) {
	for range tries {
		a, ok := s.split(next().comm(next()))
		if !ok {
			continue
		}
		for range logarithmTries {
			p, outcome := s.stabiliseEigenspace(a, next(), next())
			if outcome == wrongGroup {
				return nil, false
			}
			if outcome == stabilised {
				if x, ok := s.newRootGroup(a.comm(p)); ok && s.complete(x, a) {
					return x, true
				}
			}
		}
	}
	return nil, false
}

// split returns a or its power, if that is a splitElement whose λ² generates the field.
func (s *searcher) split(a element) (splitElement, bool) {
	f := s.Field
	if s.width == 2 {
		// This kills a factor in which a is not split.
		order := f.Size() + 1
		a = s.power(a, bigOf(order/factor.GCD64(order, 2)))
	}
	moved := minusOne(a.Matrix)
	i := nonZeroRow(moved)
	if i < 0 {
		return splitElement{}, false
	}
	v, inverse := moved.Row(i), a.inverse()
	image, sum := v.Mul(a.Matrix), v.Mul(inverse.Matrix)
	sum.Add(image)
	trace, ok := ratio(sum, v)
	if !ok {
		return splitElement{}, false
	}
	eigenvalue, ok := equations.QuadraticRoot(s.ctx, f, 1, f.Neg(trace), 1)
	if !ok || f.Pow(eigenvalue, 4) == 1 || f.DegreeOf(f.Pow(eigenvalue, 2)) != s.rootField.Degree() {
		return splitElement{}, false
	}
	image.AddMul(v, f.Neg(f.Inv(eigenvalue)))
	return splitElement{a, inverse, eigenvalue, image}, !image.IsZero()
}

type outcome uint8

const (
	stabilised outcome = iota
	unlucky
	wrongGroup
)

// stabiliseEigenspace returns g·(a^h)^n, with n such that it keeps the
// λ-eigenspace of a. The powers of a^h move along the projective line, so one
// logarithm gives n.
func (s *searcher) stabiliseEigenspace(a splitElement, g, h element) (element, outcome) {
	f, lambda := s.Field, a.eigenvalue
	b := a.conj(h)
	y := a.eigenvector.Mul(g.Matrix)
	// Up to a common factor y = high - low, with eigenvalues λ and 1/λ under b.
	high, low := shifted(y, b.Matrix, f.Inv(lambda)), shifted(y, b.Matrix, lambda)
	if !shifted(high, b.Matrix, lambda).IsZero() {
		return element{}, wrongGroup
	}
	// So y·bⁿ is a multiple of λ²ⁿ·high - low, which a - λ must kill.
	wanted, ok := ratio(shifted(low, a.Matrix, lambda), shifted(high, a.Matrix, lambda))
	if !ok || wanted == 0 {
		return element{}, unlucky
	}
	n, ok := f.Log(s.ctx, wanted, f.Mul(lambda, lambda))
	if !ok {
		return element{}, unlucky
	}
	return g.times(s.power(b, bigOf(n))), stabilised
}

// shifted returns v·(m - c).
func shifted(v ff.Vector, m *ff.Matrix, c ff.Elem) ff.Vector {
	image := v.Mul(m)
	image.AddMul(v, v.Field().Neg(c))
	return image
}

// complete spans the root group by conjugates under a, which multiplies the
// parameters by λ² or its inverse.
func (s *searcher) complete(x *rootGroup, a splitElement) bool {
	for u := x.elements[0]; len(x.elements) < s.rootField.Degree(); {
		if u = a.inverse.times(u).times(a.element); !x.add(u) {
			return false
		}
	}
	return true
}

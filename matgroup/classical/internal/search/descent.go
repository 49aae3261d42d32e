package search

import (
	"math/big"
	"math/bits"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
)

const (
	// smallElements are tried, and with each some conjugates.
	smallElements = 3
	conjugates    = 6
	// brayTries each succeed with a chance of at least about 1/4.
	brayTries = 24
)

// rootGroupByLogarithm finds a whole root group in a subgroup that two conjugates
// of an element of small support generate. Modulo scalars, two reflections
// generate a group between SL(2,q) and GL(2,q) or GU(2,q). Two rotations of a plane
// generate Ω⁺(4,q) about every other time if the width is 2. In Sp(d,q) with q odd
// they generate SL(2,q) if they turn the same plane.
func (s *searcher) rootGroupByLogarithm() (*rootGroup, bool) {
	if s.Dim == 2 {
		return s.rootGroupIn(s.random, conjugates*torusTries)
	}
	small, conjugator := s.rotation, func(element) (element, bool) { return s.random(), true }
	switch {
	case s.kind == roots.Linear || s.kind == forms.Unitary:
		small = s.reflection
	case s.width == 1:
		conjugator = s.planeStabiliser
	}
	for range smallElements {
		t, ok := s.firstPower(small)
		if !ok {
			break
		}
		for range conjugates {
			g, ok := conjugator(t)
			if !ok {
				continue
			}
			if x, ok := s.rootGroupIn(s.walk(t, t.conj(g)), torusTries); ok {
				return x, true
			}
		}
	}
	return nil, false
}

// firstPower applies small to random elements until it succeeds, which it does
// with a chance of at least about 1/2d.
func (s *searcher) firstPower(small func(element) (element, bool)) (element, bool) {
	for range 30 + 10*s.Dim {
		if t, ok := small(s.random()); ok {
			return t, true
		}
	}
	return element{}, false
}

// walk returns a source of elements of the group that a and b generate.
func (s *searcher) walk(a, b element) func() element {
	slots := [2]element{a, b}
	position := a.times(b)
	return func() element {
		i := s.Rng.IntN(2)
		slots[i] = slots[i].times(slots[1-i])
		position = position.times(slots[s.Rng.IntN(2)])
		return position
	}
}

// reflectionOrder returns the greatest order modulo scalars of an element of SL or
// SU that is scalar on a hyperplane and has a second eigenvalue.
func (s *searcher) reflectionOrder() uint64 {
	order := s.rootField.Size() - 1
	if s.kind == forms.Unitary {
		order += 2
	}
	return order / factor.GCD64(order, uint64(s.Dim))
}

// reflection returns a power of g that is a scalar times a pseudo-reflection of
// order more than two. It needs an eigenvector, and on the complement an element of
// the torus of order q^(d-1) - 1, or for a unitary form |(-q)^(d-1) - 1|.
func (s *searcher) reflection(g element) (element, bool) {
	f, charPoly := s.Field, g.CharPoly(s.ctx)
	eigenvalues := charPoly.Roots(s.ctx)
	if len(eigenvalues) > 1 && s.Dim > 3 {
		return element{}, false
	}
	for _, a := range eigenvalues {
		rest := charPoly.Div(ff.NewPoly(f, []ff.Elem{f.Neg(a), 1}))
		if !s.hasOnlyLargeFactors(rest) {
			continue
		}
		exponent := s.normExponent()
		scalar := ff.Monomial(f, 1, 1).PowMod(s.ctx, exponent, rest)
		if scalar.Degree() == 0 && f.Pow(f.Div(f.PowBig(a, exponent), scalar.Coeff(0)), 2) != 1 {
			return s.power(g, exponent), true
		}
	}
	return element{}, false
}

// hasOnlyLargeFactors reports whether p has at most two factors, of equal degree.
func (s *searcher) hasOnlyLargeFactors(p ff.Poly) bool {
	for smallest := range p.Factors(s.ctx) {
		return 2*smallest.Poly.Degree() >= p.Degree() && smallest.Multiplicity == 1
	}
	return false
}

// normExponent returns the absolute value of (x^(d-1) - 1)/(x - 1), where x is q
// or, for a unitary form, -q.
func (s *searcher) normExponent() *big.Int {
	x, one := s.rootField.BigSize(), big.NewInt(1)
	if s.kind == forms.Unitary {
		x.Neg(x)
	}
	n := new(big.Int).Exp(x, big.NewInt(int64(s.Dim-1)), nil)
	n.Quo(n.Sub(n, one), x.Sub(x, one))
	return n.Abs(n)
}

// rotation returns a power of g, scaled to an isometry, that turns a nondegenerate
// plane by an eigenvalue of order more than two and fixes the perpendicular space.
// If the width is 1, its order is even and more than four.
func (s *searcher) rotation(g element) (element, bool) {
	f := s.Field
	scalar, ok := f.Sqrt(s.Form.MultiplierOfSimilarity(g.Matrix))
	if !ok {
		return element{}, false
	}
	g.Matrix = g.Scale(f.Inv(scalar))
	charPoly := g.CharPoly(s.ctx)
	var factors []ff.PolyFactor
	for factor := range charPoly.Factors(s.ctx) {
		if factor.Multiplicity > 1 || factor.Poly.Degree() > 2 && len(factors) == 0 {
			return element{}, false
		}
		factors = append(factors, factor)
	}
	for _, candidate := range factors {
		plane := candidate.Poly
		if plane.Degree() == 1 {
			plane = plane.Mul(plane.Reverse().Monic())
		}
		if plane.Degree() != 2 || plane.Coeff(0) != 1 {
			continue
		}
		exponent := s.exponent(coprimeTo(plane, factors))
		if s.isUsefulRotation(plane.Companion().PowBig(s.ctx, exponent)) {
			return s.power(g, exponent), true
		}
	}
	return element{}, false
}

func coprimeTo(p ff.Poly, factors []ff.PolyFactor) []ff.PolyFactor {
	var others []ff.PolyFactor
	for _, factor := range factors {
		if !p.Mod(factor.Poly).IsZero() {
			others = append(others, factor)
		}
	}
	return others
}

func (s *searcher) isUsefulRotation(r *ff.Matrix) bool {
	if trace := r.Trace(); s.Field.Mul(trace, trace) == s.Field.FromInt(4) {
		return false
	}
	return s.width == 2 || !r.Pow(4).IsOne() && !r.PowBig(s.ctx, s.oddPart()).IsOne()
}

// oddPart returns the largest odd divisor of q² - 1.
func (s *searcher) oddPart() *big.Int {
	below, above := s.Field.Size()-1, s.Field.Size()+1
	return new(big.Int).Mul(bigOf(below>>bits.TrailingZeros64(below)), bigOf(above>>bits.TrailingZeros64(above)))
}

// planeStabiliser returns a random element that keeps the plane of a rotation of
// even order: it centralises the involution i among its powers. If i·i^g has odd
// order 2k+1, then g·(i·i^g)^k is one (Bray 2000).
func (s *searcher) planeStabiliser(t element) (element, bool) {
	odd := s.oddPart()
	i := s.power(t, odd)
	for square := i.times(i); !square.IsOne(); square = i.times(i) {
		i = square
	}
	for range brayTries {
		g := s.random()
		product := i.times(i.conj(g))
		half := s.power(product, new(big.Int).Rsh(odd, 1))
		if half.Mul(half.Matrix).Mul(product.Matrix).IsOne() {
			return g.times(half), true
		}
	}
	return element{}, false
}

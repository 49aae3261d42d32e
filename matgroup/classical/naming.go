package classical

import (
	"context"
	"math"
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
)

// A Survey is what the characteristic polynomials of random commutators say about
// an irreducible group. It is the naming test of Niemeyer and Praeger (1998).
//
// An element is a ppd element of degree e > d/2 if its order is divisible by a
// primitive prime divisor of qᵉ - 1. About a third of a classical group are. A
// group with two such degrees, one for a large prime, contains Ω unless it lies
// over a subfield or an extension field, or is one of a few nearly simple groups.
type Survey struct {
	// Degrees and LargeDegrees are the e seen, in increasing order. A prime is
	// large if it exceeds e+1 or its square divides the order.
	Degrees, LargeDegrees []int
	// FieldDegree is the degree of the field that the coefficients generate.
	FieldDegree int
	// ExtensionDegree is a multiple of every prime b for which the group is
	// semilinear over an extension of degree b.
	ExtensionDegree int
	// Samples counts the commutators.
	Samples int

	field *ff.Field
	dim   int
	// Whether all polynomials were those of isometries of such a form.
	maybeBilinear, maybeUnitary bool
	// longFactors wait for their test until the group is known to be linear.
	longFactors []ff.Poly
	finds       int // ppd elements
	// surprise bounds, in bits, how unlikely the repeated factors are in a classical group.
	surprise float64
}

const (
	// genericDimension is the least from which every classical group has two degrees,
	// one of them large.
	genericDimension = 13
	// fieldSamples all lie over a proper subfield with a chance below 1 in 200.
	fieldSamples = 10
	mostSamples  = 96
	mostSurprise = 16
)

// NewSurvey samples a group until it looks like a classical group or the evidence
// is overdue. If it is to be thorough, it waits for two degrees in any dimension.
func NewSurvey(ctx context.Context, field *ff.Field, dim int, random func() *ff.Matrix, thorough bool) *Survey {
	s := &Survey{FieldDegree: 1, ExtensionDegree: dim, field: field, dim: dim, maybeBilinear: true, maybeUnitary: field.Degree()%2 == 0}
	for s.Samples < s.allowance() && (thorough && !s.IsGeneric() || !s.isPromising()) {
		abort.Check(ctx)
		a, b := random(), random()
		charPoly := b.Mul(a).Inverse().Mul(a.Mul(b)).CharPoly(ctx)
		s.Samples++
		s.addCoefficients(charPoly)
		if thorough || !s.mayLackDegrees() {
			s.addFactors(ctx, charPoly)
		}
		if thorough || s.seemsLinear() {
			s.testLongFactors(ctx)
		}
	}
	return s
}

// allowance returns the number of samples by which a classical group has given the
// evidence that is still missing, with a chance of about 99.9%.
func (s *Survey) allowance() int {
	switch {
	case s.Samples == 0 || !s.hasWholeField():
		return fieldSamples
	case s.finds+len(s.longFactors) == 0 && s.surprise > mostSurprise:
		return 0
	case s.seemsLinear() || s.mayLackDegrees():
		return min(s.samplesPerFind()*(1+s.finds), mostSamples)
	case s.ExtensionDegree == 2 && s.maybeBilinear:
		// Up to four fifths of a symplectic or orthogonal group have no odd factor.
		return min(48, 20+400/s.dim)
	case s.dim < genericDimension:
		// Three eighths of SL(4,q) have none.
		return 10
	}
	return 6
}

// samplesPerFind rests on the proportion of ppd elements. It is about 2/3 without a
// form and 1/3 with one, but only 1/3 in SL(3,7) and 1/7 in Ω⁺(8,q).
func (s *Survey) samplesPerFind() int {
	switch large := s.dim >= genericDimension; {
	case s.mayHaveForm() && large:
		return 23
	case s.mayHaveForm():
		return 44
	case large:
		return 9
	case s.dim > 4:
		return 10
	}
	return 14
}

// seemsLinear reports whether no extension field is to be feared any more. A small
// orthogonal group over GF(2) or GF(3) may have few or no odd factors.
func (s *Survey) seemsLinear() bool {
	return s.ExtensionDegree == 1 || s.ExtensionDegree == 2 && s.maybeBilinear && s.field.Size() <= 3 && s.dim < genericDimension
}

// isPromising reports whether it is worth trying to construct Ω in the group.
func (s *Survey) isPromising() bool {
	switch {
	case s.dim >= genericDimension:
		return s.IsGeneric()
	case s.mayLackDegrees():
		return s.hasWholeField() && (s.Samples > 0 || s.dim == 2)
	}
	return s.hasWholeField() && s.seemsLinear() && len(s.Degrees) > 0
}

// IsGeneric reports whether the group has passed the whole test.
func (s *Survey) IsGeneric() bool {
	return s.hasWholeField() && s.ExtensionDegree == 1 && len(s.Degrees) > 1 && len(s.LargeDegrees) > 0
}

// mayLackDegrees reports whether the group could be a classical one without any ppd
// element, such as SL(2,7), SU(4,2), Ω⁺(4,q) and Ω⁺(8,2), or with very few.
func (s *Survey) mayLackDegrees() bool {
	q := s.field.Size()
	return s.dim == 2 || s.dim <= 4 && (s.maybeBilinear || q <= 4) || s.dim <= 10 && q == 2
}

func (s *Survey) hasWholeField() bool { return s.FieldDegree == s.field.Degree() }

func (s *Survey) mayHaveForm() bool { return s.maybeBilinear || s.maybeUnitary }

func (s *Survey) addCoefficients(charPoly ff.Poly) {
	for i := 0; i < s.dim && !s.hasWholeField(); i++ {
		s.FieldDegree = lcm(s.FieldDegree, s.field.DegreeOf(charPoly.Coeff(i)))
	}
	if s.mayHaveForm() {
		inverse := charPoly.Reverse().Monic()
		s.maybeBilinear = s.maybeBilinear && inverse.Equal(charPoly)
		s.maybeUnitary = s.maybeUnitary && inverse.Equal(charPoly.Frobenius(s.field.Degree()/2))
	}
}

func (s *Survey) addFactors(ctx context.Context, charPoly ff.Poly) {
	repeated := 0
	for _, part := range charPoly.SquareFree(ctx) {
		repeated += (part.Multiplicity - 1) * part.Poly.Degree()
		for degree, product := range part.Poly.DistinctDegree(ctx) {
			// A commutator of semilinear maps is linear, so its polynomial is a norm.
			s.ExtensionDegree = gcd(s.ExtensionDegree, degree*part.Multiplicity)
			if 2*degree > s.dim {
				s.longFactors = append(s.longFactors, product)
			}
		}
	}
	// Two more repeated roots are at least one more condition on the element.
	s.surprise += max(0, float64(repeated)/2*math.Log2(float64(s.field.Size()))-5)
}

func (s *Survey) testLongFactors(ctx context.Context) {
	for _, f := range s.longFactors {
		if s.addLongFactor(ctx, f) {
			s.finds++
		}
	}
	s.longFactors = nil
}

// addLongFactor reports whether the roots of an irreducible polynomial have an
// order with a primitive prime divisor. It factors no integer.
func (s *Survey) addLongFactor(ctx context.Context, f ff.Poly) bool {
	e := f.Degree()
	if slices.Contains(s.LargeDegrees, e) {
		return true
	}
	cofactor := numtheory.Power(s.field.Size(), e)
	cofactor.Quo(cofactor.Sub(cofactor, big.NewInt(1)), factor.PrimitivePart(s.field.Size(), e))
	ring := ff.NewQuotient(f)
	part := ring.PowX(ctx, cofactor)
	if part.IsOne() {
		return false
	}
	s.Degrees = insert(s.Degrees, e)
	if !ring.Pow(ctx, part, big.NewInt(int64(e+1))).IsOne() {
		s.LargeDegrees = insert(s.LargeDegrees, e)
	}
	return true
}

func insert(set []int, x int) []int {
	if at, found := slices.BinarySearch(set, x); !found {
		return slices.Insert(set, at, x)
	}
	return set
}

func gcd(a, b int) int { return int(factor.GCD64(uint64(a), uint64(b))) }

func lcm(a, b int) int { return int(factor.LCM64(uint64(a), uint64(b))) }

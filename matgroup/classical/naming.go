package classical

import (
	"context"
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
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
}

const (
	// genericDimension is the least from which every classical group has enough
	// ppd elements. Below it, trying the construction costs little more than a survey.
	genericDimension = 13
	// samplesPerFind are allowed at first, and again with each ppd element.
	samplesPerFind = 16
	mostSamples    = 96
	// fieldSamples all lie over a proper subfield with a chance below 1 in 200.
	fieldSamples = 10
)

// NewSurvey samples a group until it seems to contain Ω or the evidence is overdue.
// In dimensions below 13 it looks only for a subfield, unless it is to be thorough.
func NewSurvey(ctx context.Context, field *ff.Field, dim int, random func() *ff.Matrix, thorough bool) *Survey {
	s := &Survey{FieldDegree: 1, ExtensionDegree: dim, field: field, dim: dim}
	wantsDegrees := thorough || dim >= genericDimension
	for allowed := samplesPerFind; s.Samples < min(allowed, mostSamples); {
		abort.Check(ctx)
		if wantsDegrees && s.isGeneric() || !wantsDegrees && s.hasWholeField() || !s.hasWholeField() && s.Samples == fieldSamples {
			break
		}
		a, b := random(), random()
		charPoly := b.Mul(a).Inverse().Mul(a.Mul(b)).CharPoly(ctx)
		s.Samples++
		for _, c := range charPoly.Coeffs() {
			s.FieldDegree = lcm(s.FieldDegree, field.DegreeOf(c))
		}
		if wantsDegrees && s.addFactors(ctx, charPoly.Factor(ctx)) {
			allowed += samplesPerFind
		}
	}
	return s
}

// IsPromising reports whether it is worth trying to construct Ω in the group.
func (s *Survey) IsPromising() bool {
	return s.isGeneric() || s.dim < genericDimension && s.hasWholeField()
}

func (s *Survey) hasWholeField() bool { return s.FieldDegree == s.field.Degree() }

func (s *Survey) isGeneric() bool {
	return s.hasWholeField() && s.ExtensionDegree == 1 && len(s.Degrees) > 1 && len(s.LargeDegrees) > 0
}

// addFactors reports whether they are those of a ppd element.
func (s *Survey) addFactors(ctx context.Context, factors []ff.PolyFactor) bool {
	// A commutator of semilinear maps is linear, so its polynomial is a norm.
	for _, f := range factors {
		s.ExtensionDegree = gcd(s.ExtensionDegree, f.Poly.Degree()*f.Multiplicity)
	}
	largest := factors[len(factors)-1].Poly
	e, q := largest.Degree(), s.field.Size()
	if 2*e <= s.dim {
		return false
	}
	if slices.Contains(s.LargeDegrees, e) {
		return true
	}
	primitive := factor.PrimitivePart(q, e)
	cofactor := new(big.Int).Exp(s.field.BigSize(), big.NewInt(int64(e)), nil)
	cofactor.Quo(cofactor.Sub(cofactor, big.NewInt(1)), primitive)
	ring := ff.NewQuotient(largest)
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

func lcm(a, b int) int { return a / gcd(a, b) * b }

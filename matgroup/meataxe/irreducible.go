package meataxe

import (
	"context"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

// A certificate proves a module irreducible by Norton's criterion. The null
// space of factor(θ), for the element θ that the steps make, has the dimension
// deg factor; one of its vectors spins to the whole module, and the same holds
// for the transposed matrices.
type certificate struct {
	steps  []step
	factor ff.Poly
	kernel *ff.Matrix
}

// IsIrreducible reports whether the module has exactly two submodules.
func (m *Module) IsIrreducible(ctx context.Context, rng *rand.Rand) bool {
	return m.dim > 0 && m.ProperSubmodule(ctx, rng) == nil
}

// ProperSubmodule returns a submodule other than zero and the whole, or nil if
// there is none. Later calls give the same matrix, which must not be changed.
func (m *Module) ProperSubmodule(ctx context.Context, rng *rand.Rand) *ff.Matrix {
	if m.centraliser == nil {
		m.decide(ctx, rng)
	}
	return m.submodule
}

// AssumeAbsolutelyIrreducible records what the caller knows for certain, so
// that no time is spent on proving it. It returns m.
func (m *Module) AssumeAbsolutelyIrreducible() *Module {
	m.centraliser, m.centraliserDegree = ff.Identity(m.field, m.dim), 1
	return m
}

// decide finds a submodule or a certificate.
func (m *Module) decide(ctx context.Context, rng *rand.Rand) {
	switch {
	case m.dim == 0 || m.submodule != nil || m.proof != nil:
	case m.dim == 1:
		// Without steps θ is the last generator, or the identity.
		m.proof = &certificate{factor: replay(m, nil).CharPoly(ctx), kernel: ff.Identity(m.field, 1)}
	default:
		(&search{Module: m, ctx: ctx, rng: rng, algebra: newAlgebra(m)}).run()
	}
}

// A search decides whether a module is irreducible.
type search struct {
	*Module
	ctx     context.Context
	rng     *rand.Rand
	algebra *algebra
}

// plainAttempts is how many elements are tried before the module is suspected
// of being one on which Holt and Rees's test stalls.
const plainAttempts = 2

func (s *search) run() {
	s.algebra.random(s.rng)
	for attempt := 0; s.submodule == nil && s.proof == nil; attempt++ {
		abort.Check(s.ctx)
		theta := s.algebra.random(s.rng)
		poly := s.bestFactor(theta)
		singular := poly.EvalMatrix(s.ctx, theta)
		kernel := singular.NullSpace()
		if s.spins(randomVectorIn(kernel, s.rng)) || s.spinsInDual(singular) {
			return
		}
		if kernel.Rows() == poly.Degree() {
			s.proof = &certificate{slices.Clip(s.algebra.steps), poly, kernel}
		} else if attempt >= plainAttempts {
			s.spins(s.radicalVector(theta, singular))
		}
	}
}

// bestFactor returns an irreducible factor of the characteristic polynomial,
// of low degree and, which makes the test decisive, of low multiplicity.
func (s *search) bestFactor(theta *ff.Matrix) ff.Poly {
	var best ff.Poly
	leastMultiplicity, degreeLimit := s.dim+1, s.dim
	for part := range theta.CharPoly(s.ctx).Factors(s.ctx) {
		poly, multiplicity := part.Poly, part.Multiplicity
		if poly.Degree() > degreeLimit {
			break
		}
		degreeLimit = min(degreeLimit, 2*poly.Degree()+4)
		if multiplicity < leastMultiplicity {
			best, leastMultiplicity = poly, multiplicity
		}
		if multiplicity == 1 {
			break
		}
	}
	return best
}

// spins reports whether the seed generates a proper submodule, and records it.
func (s *search) spins(seed *ff.Matrix) bool {
	if span := s.Spin(s.ctx, seed); 0 < span.Rows() && span.Rows() < s.dim {
		s.submodule = span
	}
	return s.submodule != nil
}

// spinsInDual reports whether a null column of the singular element generates
// a proper subspace of columns, and records its annihilator.
func (s *search) spinsInDual(singular *ff.Matrix) bool {
	transposed := s.Map(s.dim, (*ff.Matrix).Transpose)
	if span := transposed.Spin(s.ctx, randomVectorIn(singular.RightNullSpace(), s.rng)); span.Rows() < s.dim {
		s.submodule = span.RightNullSpace()
	}
	return s.submodule != nil
}

// radicalVector is the step of Ivanyos and Lux. Let e project onto the primary
// component of θ on which the singular element is nilpotent. If that meets each
// composition factor in a line over its centralising field, then e·A·e is
// commutative modulo the radical of the algebra A, so the commutator of θ with
// e·η·e lies in the radical and its image in a proper submodule.
func (s *search) radicalVector(theta, singular *ff.Matrix) *ff.Matrix {
	rest, component := fitting(singular)
	projection := ff.Stack(component, rest).Inverse().Block(0, s.dim, 0, component.Rows()).Mul(component)
	eta, v := s.algebra.random(s.rng), randomVectorIn(component, s.rng)
	return v.Mul(theta).Mul(eta).Sub(v.Mul(eta).Mul(theta)).Mul(projection)
}

// MinimalSubmodule returns a basis of an irreducible submodule of a non-zero
// module, and the action on that basis.
func (m *Module) MinimalSubmodule(ctx context.Context, rng *rand.Rand) (*ff.Matrix, *Module) {
	submodule := m.ProperSubmodule(ctx, rng)
	if submodule == nil {
		return ff.Identity(m.field, m.dim), m
	}
	c := newCut(submodule)
	basis, minimal := m.below(c).MinimalSubmodule(ctx, rng)
	return basis.Mul(c.echelon), minimal
}

// IsAbsolutelyIrreducible reports whether the module stays irreducible over
// every extension of its field.
func (m *Module) IsAbsolutelyIrreducible(ctx context.Context, rng *rand.Rand) bool {
	if !m.IsIrreducible(ctx, rng) {
		return false
	}
	_, degree := m.Centraliser(ctx, rng)
	return degree == 1
}

// Centraliser returns a matrix that generates the field of endomorphisms of an
// irreducible module over the scalars, and the degree of that extension. It
// aborts if the module is reducible.
func (m *Module) Centraliser(ctx context.Context, rng *rand.Rand) (generator *ff.Matrix, degree int) {
	if !m.IsIrreducible(ctx, rng) {
		abort.Withf("the module is not irreducible")
	}
	if m.centraliser == nil {
		m.centraliser, m.centraliserDegree = m.findCentraliser(ctx, rng)
	}
	return m.centraliser, m.centraliserDegree
}

func (m *Module) findCentraliser(ctx context.Context, rng *rand.Rand) (*ff.Matrix, int) {
	// The module and the certificate's null space are spaces over the field.
	if factor.GCD64(uint64(m.dim), uint64(m.proof.kernel.Rows())) == 1 {
		return ff.Identity(m.field, m.dim), 1
	}
	basis := m.Endomorphisms(ctx, rng)
	for {
		abort.Check(ctx)
		generator := randomCombination(basis, rng)
		if !generator.IsZero() && Of(generator).Spin(ctx, m.proof.kernel.RowRange(0, 1)).Rows() == len(basis) {
			return generator, len(basis)
		}
	}
}

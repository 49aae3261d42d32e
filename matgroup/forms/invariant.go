package forms

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/internal/equations"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// InvariantBilinear returns an invertible J with g·J·gᵀ = J for all generators
// g, or nil if there is none.
func InvariantBilinear(ctx context.Context, m *meataxe.Module, rng *rand.Rand) *ff.Matrix {
	return m.Isomorphism(ctx, m.Dual(), rng)
}

// InvariantSesquilinear returns an invertible J with g·J·ḡᵀ = J for all
// generators g, or nil if there is none. If the module is absolutely
// irreducible, J is Hermitian.
func InvariantSesquilinear(ctx context.Context, m *meataxe.Module, rng *rand.Rand) *ff.Matrix {
	field := m.Field()
	if field.Degree()%2 != 0 {
		return nil
	}
	gram := m.Isomorphism(ctx, m.Dual().Twist(field.Degree()/2), rng)
	if gram == nil {
		return nil
	}
	// If J̄ᵀ is a multiple of J, so are the Hermitian matrices cJ + c̄J̄ᵀ, and not both are zero.
	adjoint := gram.Frobenius(field.Degree() / 2).Transpose()
	for _, c := range []ff.Elem{1, field.Primitive()} {
		hermitian := gram.Scale(c).Add(adjoint.Scale(equations.Bar(field, c)))
		if _, ok := hermitian.Ratio(gram); ok {
			return hermitian
		}
	}
	return gram
}

// InvariantQuadratic returns an invariant orthogonal form of an absolutely
// irreducible module, or nil if there is none.
func InvariantQuadratic(ctx context.Context, m *meataxe.Module, rng *rand.Rand) *Form {
	if m.Dim() == 1 && m.Field().Char() == 2 && allOne(m.Generators()) {
		return NewOrthogonal(ff.Identity(m.Field(), 1))
	}
	gram := InvariantBilinear(ctx, m, rng)
	if gram == nil {
		return nil
	}
	if form := classify(gram, m.Generators()); form != nil && form.Kind == Orthogonal {
		return form
	}
	return nil
}

func allOne(matrices []*ff.Matrix) bool {
	for _, m := range matrices {
		if !m.IsOne() {
			return false
		}
	}
	return true
}

// classify returns the finest form with the given Gram matrix that some
// isometries of it preserve, or nil if it is neither symmetric nor alternating.
func classify(gram *ff.Matrix, isometries []*ff.Matrix) *Form {
	field, transpose := gram.Field(), gram.Transpose()
	alternating := transpose.Equal(gram.Neg()) && ff.VectorOf(field, diagonal(gram)).IsZero()
	switch {
	case alternating && field.Char() == 2:
		if form := quadraticRefinement(gram, isometries); form != nil {
			return form
		}
		return &Form{Kind: Symplectic, Gram: gram}
	case alternating:
		return &Form{Kind: Symplectic, Gram: gram}
	case field.Char() != 2 && transpose.Equal(gram):
		return NewOrthogonal(gram.Scale(field.Inv(2)))
	}
	return nil
}

// quadraticRefinement returns an invariant quadratic form, in characteristic 2,
// with the given polar form, or nil. Its diagonal x is all that is unknown, and
// Q(bᵢg) = Q(bᵢ) says Σⱼ gᵢⱼ²xⱼ + xᵢ = (g·upper·gᵀ)ᵢᵢ.
func quadraticRefinement(gram *ff.Matrix, isometries []*ff.Matrix) *Form {
	field, dim := gram.Field(), gram.Rows()
	upper := upperTriangle(gram, make([]ff.Elem, dim))
	system := []*ff.Matrix{ff.NewMatrix(field, dim, 0)}
	var constants []ff.Elem
	for _, g := range isometries {
		system = append(system, g.Frobenius(1).AddScalar(1).Transpose())
		constants = append(constants, values(upper, g)...)
	}
	x, ok := ff.Augment(system...).Solve(ff.VectorOf(field, constants))
	if !ok {
		return nil
	}
	return &Form{Orthogonal, gram, upperTriangle(gram, x.Elems())}
}

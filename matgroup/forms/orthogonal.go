package forms

import (
	ff "github.com/grsh/grsh/finitefield"
)

// Reflection returns the reflection of an orthogonal form in a nonsingular vector.
func (f *Form) Reflection(v ff.Vector) *ff.Matrix {
	field := f.Field()
	functional := f.functional(v)
	functional.Scale(field.Neg(field.Inv(f.Value(v))))
	return functional.AsMatrix().Transpose().Mul(v.AsMatrix()).AddScalar(1)
}

// Dickson returns the Dickson invariant of an isometry of an orthogonal form:
// the parity of the rank of g-1. It is 1 for a reflection, and a homomorphism.
func Dickson(g *ff.Matrix) int {
	return g.AddScalar(g.Field().Neg(1)).Rank() % 2
}

// SpinorNorm returns the spinor norm of an isometry of an orthogonal form in
// odd characteristic: 0 if g is a product of reflections in vectors whose values
// multiply to a square, and 1 if not.
//
// It is the discriminant of Wall's form [x(1-g), y(1-g)] = B(x(1-g), y) on the
// image of 1-g.
func (f *Form) SpinorNorm(g *ff.Matrix) int {
	field := f.Field()
	moved := g.Neg().AddScalar(1)
	independent := ff.NewBasis(field, f.Dim()).AddRows(moved)
	if len(independent) == 0 {
		return 0
	}
	if field.IsSquare(moved.SelectRows(independent).Mul(f.Gram).SelectColumns(independent).Det()) {
		return 0
	}
	return 1
}

// IsProper reports whether a similarity of an orthogonal form of even dimension
// keeps apart the two families of maximal singular subspaces over the algebraic
// closure. The proper similarities are a subgroup of index two that holds all scalars.
func (f *Form) IsProper(g *ff.Matrix) bool {
	field, multiplier := f.Field(), f.MultiplierOfSimilarity(g)
	if field.Char() != 2 {
		return g.Det() == field.Pow(multiplier, int64(f.Dim()/2))
	}
	root, _ := field.Sqrt(multiplier)
	return Dickson(g.Scale(field.Inv(root))) == 0
}

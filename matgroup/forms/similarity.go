package forms

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// The numbers of commutators with which UpToScalars starts and gives up.
const (
	firstCommutators = 2
	mostCommutators  = 8
)

// UpToScalars looks for a nondegenerate form of which all generators are
// similarities, given a source of random elements of their group. A nil form
// with ok true is a proof that there is none.
//
// Commutators are isometries, so the form is read off the module of a few of
// them. If the derived group is not absolutely irreducible that may not
// determine it, and ok is then false.
//
// A unitary form is preferred to a bilinear one. In characteristic 2 an
// orthogonal form is preferred to its symplectic polar form.
func UpToScalars(ctx context.Context, generators []*ff.Matrix, random func() *ff.Matrix, rng *rand.Rand) (form *Form, ok bool) {
	field := generators[0].Field()
	maybeBilinear, maybeUnitary := true, field.Degree()%2 == 0
	var commutators []*ff.Matrix
	for len(commutators) < mostCommutators {
		a, b := random(), random()
		c := b.Mul(a).Inverse().Mul(a.Mul(b))
		commutators = append(commutators, c)

		// An isometry is conjugate to its inverse adjoint.
		charPoly := c.CharPoly(ctx)
		inverse := charPoly.Reverse().Monic()
		maybeBilinear = maybeBilinear && inverse.Equal(charPoly)
		maybeUnitary = maybeUnitary && inverse.Equal(charPoly.Frobenius(field.Degree()/2))
		if len(commutators) >= firstCommutators && maybeUnitary {
			gram := InvariantSesquilinear(ctx, meataxe.Of(commutators...), rng)
			maybeUnitary = gram != nil
			if form := (&Form{Kind: Unitary, Gram: gram}); maybeUnitary && form.adjoint(gram).Equal(gram) && form.admits(generators) {
				return form, true
			}
		}
		if len(commutators) >= firstCommutators && maybeBilinear && !maybeUnitary {
			gram := InvariantBilinear(ctx, meataxe.Of(commutators...), rng)
			if maybeBilinear = gram != nil; maybeBilinear {
				if form := classify(gram, commutators); form != nil && form.admits(generators) {
					return form, true
				}
			}
		}
		if !maybeBilinear && !maybeUnitary {
			return nil, true
		}
	}
	return nil, false
}

// admits reports whether all the matrices are similarities.
func (f *Form) admits(matrices []*ff.Matrix) bool {
	for _, g := range matrices {
		if _, ok := f.Multiplier(g); !ok {
			return false
		}
	}
	return true
}

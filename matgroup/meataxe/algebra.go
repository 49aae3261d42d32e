package meataxe

import (
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
)

// An algebra makes elements of the algebra that a module's generators span
// under sums and products, in a way that can be repeated on another module.
type algebra struct {
	pool  []*ff.Matrix // the identity, the generators and every element made
	steps []step
}

// A step makes ab + c from three linear combinations of the pool.
type step [3][]ff.Elem

func newAlgebra(m *Module) *algebra {
	return &algebra{pool: slices.Concat([]*ff.Matrix{ff.Identity(m.field, m.dim)}, m.generators)}
}

// random returns a new random element.
func (a *algebra) random(rng *rand.Rand) *ff.Matrix {
	var s step
	for i := range s {
		s[i] = randomCoefficients(a.pool[0].Field(), len(a.pool), rng)
	}
	return a.take(s)
}

func (a *algebra) take(s step) *ff.Matrix {
	element := combination(a.pool, s[0]).Mul(combination(a.pool, s[1]))
	addCombination(element, a.pool, s[2])
	a.pool, a.steps = append(a.pool, element), append(a.steps, s)
	return element
}

// replay returns the element of m's algebra that the steps end with.
func replay(m *Module, steps []step) *ff.Matrix {
	a := newAlgebra(m)
	for _, s := range steps {
		a.take(s)
	}
	return a.pool[len(a.pool)-1]
}

func randomCoefficients(f *ff.Field, n int, rng *rand.Rand) []ff.Elem {
	coefficients := make([]ff.Elem, n)
	for i := range coefficients {
		coefficients[i] = f.Random(rng)
	}
	return coefficients
}

// combination returns a linear combination of one or more matrices.
func combination(matrices []*ff.Matrix, coefficients []ff.Elem) *ff.Matrix {
	sum := ff.NewMatrix(matrices[0].Field(), matrices[0].Rows(), matrices[0].Cols())
	addCombination(sum, matrices, coefficients)
	return sum
}

func addCombination(sum *ff.Matrix, matrices []*ff.Matrix, coefficients []ff.Elem) {
	for i, c := range coefficients {
		if c != 0 {
			sum.AddMul(matrices[i], c)
		}
	}
}

func randomCombination(matrices []*ff.Matrix, rng *rand.Rand) *ff.Matrix {
	return combination(matrices, randomCoefficients(matrices[0].Field(), len(matrices), rng))
}

// randomVectorIn returns a non-zero vector in the span of independent rows, as a matrix of one row.
func randomVectorIn(basis *ff.Matrix, rng *rand.Rand) *ff.Matrix {
	for {
		if coefficients := ff.RandomMatrix(basis.Field(), 1, basis.Rows(), rng); !coefficients.IsZero() {
			return coefficients.Mul(basis)
		}
	}
}

// fitting returns bases of the image and the null space of a high power of x.
// They are complements: x is invertible on the first and nilpotent on the second.
func fitting(x *ff.Matrix) (image, kernel *ff.Matrix) {
	for reach := 1; reach < x.Rows(); reach *= 2 {
		x = x.Mul(x)
	}
	return ff.BasisOf(x).Matrix(), x.NullSpace()
}

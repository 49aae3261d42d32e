package modules

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/permgroup"
)

// A Functor makes a new representation of an old one.
type Functor func(g *ff.Matrix) *ff.Matrix

// Apply applies the functor to each generator.
func (f Functor) Apply(generators []*ff.Matrix) []*ff.Matrix {
	images := make([]*ff.Matrix, len(generators))
	for i, g := range generators {
		images[i] = f(g)
	}
	return images
}

// Exterior returns the k-th exterior power.
func Exterior(k int) Functor {
	return func(g *ff.Matrix) *ff.Matrix {
		subsets := subsetsOf(g.Rows(), k)
		power := ff.NewMatrix(g.Field(), len(subsets), len(subsets))
		for i, rows := range subsets {
			for j, columns := range subsets {
				power.Set(i, j, g.SelectRows(rows).SelectColumns(columns).Det())
			}
		}
		return power
	}
}

func subsetsOf(n, k int) [][]int {
	if k == 0 {
		return [][]int{nil}
	}
	var subsets [][]int
	for last := k - 1; last < n; last++ {
		for _, rest := range subsetsOf(last, k-1) {
			subsets = append(subsets, append(rest, last))
		}
	}
	return subsets
}

// Square is the tensor square. In odd characteristic its largest factor is the symmetric one.
func Square(g *ff.Matrix) *ff.Matrix { return g.Kronecker(g) }

// Adjoint is the tensor product with the dual.
func Adjoint(g *ff.Matrix) *ff.Matrix { return g.Kronecker(g.Inverse().Transpose()) }

// Twisted returns the tensor product with the twist by the p^k-th power.
func Twisted(k int) Functor {
	return func(g *ff.Matrix) *ff.Matrix { return g.Kronecker(g.Frobenius(k)) }
}

// Forms returns the action of 2×2 matrices on the forms of a degree.
func Forms(degree int) Functor {
	return func(g *ff.Matrix) *ff.Matrix {
		action := ff.NewMatrix(g.Field(), degree+1, degree+1)
		for i := range degree + 1 {
			action.Row(i).CopyFrom(ff.PolyOf(g.Row(0)).Pow(degree - i).Mul(ff.PolyOf(g.Row(1)).Pow(i)).Vector(degree + 1))
		}
		return action
	}
}

// Permutations returns the permutation matrices.
func Permutations(f *ff.Field, perms []permgroup.Perm) []*ff.Matrix {
	matrices := make([]*ff.Matrix, len(perms))
	for i, p := range perms {
		images := make([]int, permgroup.Degree(perms))
		for point := range images {
			images[point] = p.Image(point)
		}
		matrices[i] = ff.PermutationMatrix(f, images)
	}
	return matrices
}

// Largest returns the action on the largest composition factor, in a random basis.
func Largest(generators []*ff.Matrix, rng *rand.Rand) []*ff.Matrix {
	factors := meataxe.Of(generators...).CollectedFactors(context.Background(), rng)
	return Hidden(factors[len(factors)-1].Module.Generators(), rng)
}

// Hidden returns the generators in a random basis.
func Hidden(generators []*ff.Matrix, rng *rand.Rand) []*ff.Matrix {
	basis := ff.RandomInvertible(generators[0].Field(), generators[0].Rows(), rng)
	inverse := basis.Inverse()
	return Functor(func(g *ff.Matrix) *ff.Matrix { return basis.Mul(g).Mul(inverse) }).Apply(generators)
}

// Suzuki returns generators of Sz(q), for q = 2^(2m+1).
func Suzuki(f *ff.Field) []*ff.Matrix {
	m, z := f.Degree()/2, f.Primitive()
	root := f.Frobenius(z, m)
	unipotent := ff.MatrixOf(f, [][]ff.Elem{{1, 0, 0, 0}, {1, 1, 0, 0}, {1, 1, 1, 0}, {1, 0, 1, 1}})
	torus := ff.DiagonalMatrix(f, []ff.Elem{f.Mul(z, root), root, f.Inv(root), f.Inv(f.Mul(z, root))})
	return []*ff.Matrix{unipotent, torus, ff.PermutationMatrix(f, []int{3, 2, 1, 0})}
}

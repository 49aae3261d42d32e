package tensor

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// Factors writes an invertible x as a Kronecker product of matrices of the
// given dimensions, if it is one.
func Factors(x *ff.Matrix, dimensions []int) ([]*ff.Matrix, bool) {
	factors := make([]*ff.Matrix, len(dimensions))
	last := len(dimensions) - 1
	for i, dimension := range dimensions[:last] {
		var ok bool
		if factors[i], x, ok = peel(x, dimension); !ok {
			return nil, false
		}
	}
	factors[last] = x
	return factors, true
}

// peel writes x as a⊗b, where a has the given dimension. Every block of x is
// then a multiple of b, and one entry tells which.
func peel(x *ff.Matrix, dimension int) (a, b *ff.Matrix, ok bool) {
	f, size := x.Field(), x.Rows()/dimension
	column := x.Row(0).FirstNonZero()
	offset := column % size
	b = x.Block(0, size, column-offset, column-offset+size)
	a = ff.NewMatrix(f, dimension, dimension)
	for i := range dimension {
		for j := range dimension {
			a.Set(i, j, x.At(i*size, j*size+offset))
		}
	}
	a = a.Scale(f.Inv(x.At(0, column)))
	return a, b, kroneckerOfTwo(a, b).Equal(x)
}

func kronecker(factors []*ff.Matrix) *ff.Matrix {
	product := factors[len(factors)-1]
	for i := len(factors) - 2; i >= 0; i-- {
		product = kroneckerOfTwo(factors[i], product)
	}
	return product
}

// kroneckerOfTwo returns a⊗b. That is made of copies of b, so if b is tiny it is
// quicker to shuffle the rows and columns of b⊗a.
func kroneckerOfTwo(a, b *ff.Matrix) *ff.Matrix {
	const tiny = 6
	m, n := a.Rows(), b.Rows()
	if n > tiny || m < 2*n {
		return a.Kronecker(b)
	}
	shuffle := make([]int, m*n)
	for i := range shuffle {
		shuffle[i] = i%n*m + i/n
	}
	return b.Kronecker(a).SelectRows(shuffle).Transpose().SelectRows(shuffle).Transpose()
}

// BasisOfCopies returns the basis of a direct sum of copies of one module in
// which each matrix a of that module acts as a⊗1.
func BasisOfCopies(copies []*ff.Matrix) *ff.Matrix {
	first := copies[0]
	basis := ff.NewMatrix(first.Field(), first.Rows()*len(copies), first.Cols())
	for i := range first.Rows() {
		for j, embedding := range copies {
			basis.Row(i*len(copies) + j).CopyFrom(embedding.Row(i))
		}
	}
	return basis
}

// BasisOfFamilies returns a basis in which the i-th family of matrices acts on
// the i-th tensor factor alone, if the families commute with one another and
// each generates a full matrix algebra of the given dimension. On other input
// it fails, or returns a basis without meaning.
func BasisOfFamilies(ctx context.Context, families [][]*ff.Matrix, dimension int, rng *rand.Rand) (*ff.Matrix, bool) {
	module := meataxe.Of(families[0]...)
	if len(families) == 1 {
		return ff.Identity(module.Field(), dimension), module.Dim() == dimension
	}
	_, factor := module.MinimalSubmodule(ctx, rng)
	if factor.Dim() != dimension {
		return nil, false
	}
	copies := factor.Copies(ctx, module, rng)
	if len(copies)*dimension != module.Dim() {
		return nil, false
	}
	// The other families act as 1⊗b, and b is their action on the first rows.
	basis := BasisOfCopies(copies)
	top, left := basis.RowRange(0, len(copies)), basis.Inverse().Block(0, module.Dim(), 0, len(copies))
	others := make([][]*ff.Matrix, len(families)-1)
	for i, family := range families[1:] {
		for _, x := range family {
			others[i] = append(others[i], top.Mul(x).Mul(left))
		}
	}
	rest, ok := BasisOfFamilies(ctx, others, dimension, rng)
	if !ok {
		return nil, false
	}
	return ff.Identity(module.Field(), dimension).Kronecker(rest).Mul(basis), true
}

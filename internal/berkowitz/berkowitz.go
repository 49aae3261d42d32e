// Package berkowitz finds characteristic polynomials over any commutative ring,
// without dividing, in about n^4/4 products (Berkowitz).
package berkowitz

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// Ring is the arithmetic of the entries.
type Ring[T any] struct {
	One      T
	Add, Mul func(a, b T) T
	Neg      func(a T) T
}

// dot returns the sum of left(k)*right[k], for a right that is not empty.
func (r Ring[T]) dot(left func(k int) T, right []T) T {
	sum := r.Mul(left(0), right[0])
	for k := 1; k < len(right); k++ {
		sum = r.Add(sum, r.Mul(left(k), right[k]))
	}
	return sum
}

// CharPoly returns the coefficients of det(x - m), from the constant term up,
// where m is the matrix of dimension n with the given entries.
func CharPoly[T any](ctx context.Context, ring Ring[T], n int, at func(i, j int) T) []T {
	coefficients := []T{ring.One} // of a leading principal submatrix, from the top term down
	for size := range n {
		series := borderSeries(ctx, ring, size, at)
		next := make([]T, size+2)
		for i := range next {
			next[i] = ring.dot(func(k int) T { return series[i-k] }, coefficients[:min(i, size)+1])
		}
		coefficients = next
	}
	slices.Reverse(coefficients)
	return coefficients
}

// borderSeries returns 1, -a, -RC, -RAC, -RA^2C, ..., where the leading submatrix A
// of the given size is bordered by the row R, the column C and the corner a.
func borderSeries[T any](ctx context.Context, ring Ring[T], size int, at func(i, j int) T) []T {
	series := []T{ring.One, ring.Neg(at(size, size))}
	column := make([]T, size)
	for i := range column {
		column[i] = at(i, size)
	}
	for range size {
		image := make([]T, size+1)
		for i := range image {
			abort.Check(ctx)
			image[i] = ring.dot(func(k int) T { return at(i, k) }, column)
		}
		series, column = append(series, ring.Neg(image[size])), image[:size]
	}
	return series
}

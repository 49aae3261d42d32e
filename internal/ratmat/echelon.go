package ratmat

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// elimination holds integer multiples of the semi-echelon rows found so far.
type elimination struct {
	rows   [][]*big.Int
	pivots []int
	scale  *big.Int // by which the rows were multiplied, all together
}

// eliminate clears each row at the pivots of those before it, and keeps it if anything is left.
func eliminate(ctx context.Context, m Matrix) *elimination {
	e := &elimination{scale: big.NewInt(1)}
	for _, v := range m {
		if len(e.rows) == len(v) {
			break
		}
		row, scale := clearDenominators(v)
		previous := big.NewInt(1)
		for i, basis := range e.rows {
			abort.Check(ctx)
			bareissStep(row, basis, e.pivots[i], previous)
			previous = basis[e.pivots[i]]
		}
		if pivot := slices.IndexFunc(row, func(x *big.Int) bool { return x.Sign() != 0 }); pivot >= 0 {
			e.rows, e.pivots = append(e.rows, row), append(e.pivots, pivot)
			e.scale.Mul(e.scale, scale)
		}
	}
	return e
}

// bareissStep clears row at the pivot of basis. By Sylvester's identity the
// division by the previous pivot entry is exact.
func bareissStep(row, basis []*big.Int, pivot int, previous *big.Int) {
	factor := new(big.Int).Set(row[pivot])
	var left, right big.Int
	for j, x := range row {
		if x.Sign() != 0 || basis[j].Sign() != 0 {
			left.Sub(left.Mul(x, basis[pivot]), right.Mul(factor, basis[j]))
			x.Quo(&left, previous)
		}
	}
}

// normalised returns the rows scaled to have 1 at their pivots.
func (e *elimination) normalised(ctx context.Context) Matrix {
	m := make(Matrix, len(e.rows))
	for i, row := range e.rows {
		abort.Check(ctx)
		m[i] = make(Vector, len(row))
		for j, x := range row {
			m[i][j] = new(big.Rat).SetFrac(x, row[e.pivots[i]])
		}
	}
	return m
}

// SemiEchelon returns a basis of the row space and the column of each leading 1.
// Every basis vector is zero at the pivots of the earlier ones.
func (m Matrix) SemiEchelon(ctx context.Context) (basis Matrix, pivots []int) {
	e := eliminate(ctx, m)
	return e.normalised(ctx), e.pivots
}

// Reduced returns the nonzero rows of the reduced echelon form, and their pivots.
func (m Matrix) Reduced(ctx context.Context) (basis Matrix, pivots []int) {
	e := eliminate(ctx, m)
	for i, row := range e.rows {
		for k := i + 1; k < len(e.rows); k++ {
			abort.Check(ctx)
			bareissStep(row, e.rows[k], e.pivots[k], new(big.Int).Set(row[e.pivots[i]]))
		}
	}
	pivots = slices.Sorted(slices.Values(e.pivots))
	basis = make(Matrix, len(pivots))
	for i, row := range e.normalised(ctx) {
		at, _ := slices.BinarySearch(pivots, e.pivots[i])
		basis[at] = row
	}
	return basis, pivots
}

// Determinant returns the determinant of a square matrix with at least one row.
func (m Matrix) Determinant(ctx context.Context) *big.Rat {
	e := eliminate(ctx, m)
	last := len(m) - 1
	if len(e.rows) <= last {
		return new(big.Rat)
	}
	determinant := new(big.Rat).SetFrac(e.rows[last][e.pivots[last]], e.scale)
	for i, pivot := range e.pivots {
		for _, earlier := range e.pivots[:i] {
			if earlier > pivot {
				determinant.Neg(determinant)
			}
		}
	}
	return determinant
}

// Inverse returns the inverse of a square matrix, or false if there is none.
func (m Matrix) Inverse(ctx context.Context) (Matrix, bool) {
	n := len(m)
	augmented := Identity(n)
	for i, row := range m {
		augmented[i] = slices.Concat(row, augmented[i])
	}
	inverse, pivots := augmented.Reduced(ctx)
	for i, row := range inverse {
		if pivots[i] != i {
			return nil, false
		}
		inverse[i] = row[n:]
	}
	return inverse, true
}

// NullSpace returns a basis of the vectors v with v*m = 0: one for each row that
// depends on those before it, ending in a 1 at that row.
func (m Matrix) NullSpace(ctx context.Context) Matrix {
	equations, pivots := m.Transpose().Reduced(ctx)
	var basis Matrix
	for free := range m {
		if _, bound := slices.BinarySearch(pivots, free); bound {
			continue
		}
		v := zeroVector(len(m))
		v[free] = big.NewRat(1, 1)
		for i, pivot := range pivots {
			v[pivot] = new(big.Rat).Neg(equations[i][free])
		}
		basis = append(basis, v)
	}
	return basis
}

// Solve returns a matrix x with x*m = targets, or false if there is none. It
// uses only the rows of m that are independent of those before them.
func (m Matrix) Solve(ctx context.Context, targets Matrix) (Matrix, bool) {
	equations, pivots := slices.Concat(m, targets).Transpose().Reduced(ctx)
	x := Zero(len(targets), len(m))
	for i, pivot := range pivots {
		if pivot >= len(m) {
			return nil, false
		}
		for k := range targets {
			x[k][pivot] = equations[i][len(m)+k]
		}
	}
	return x, true
}

// MinPoly returns the coefficients, from the constant term up, of the minimal
// polynomial of a square matrix: the first linear relation among its powers.
func (m Matrix) MinPoly(ctx context.Context) Vector {
	power := Identity(len(m))
	flattened := Matrix{slices.Concat(power...)}
	for range m {
		power = power.Mul(ctx, m)
		flattened = append(flattened, slices.Concat(power...))
	}
	return flattened.NullSpace(ctx)[0]
}

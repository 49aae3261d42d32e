package ratmat

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
)

// Vector is a row of rationals.
type Vector = []*big.Rat

// Matrix is a list of rows of one length.
type Matrix []Vector

// Identity returns the identity matrix of dimension n.
func Identity(n int) Matrix {
	one := big.NewRat(1, 1)
	m := Zero(n, n)
	for i := range m {
		m[i][i] = one
	}
	return m
}

// Zero returns the zero matrix of the given shape.
func Zero(rows, cols int) Matrix {
	m := make(Matrix, rows)
	for i := range m {
		m[i] = zeroVector(cols)
	}
	return m
}

func zeroVector(n int) Vector { return slices.Repeat(Vector{new(big.Rat)}, n) }

// Cols returns the number of columns, which is 0 if there are no rows.
func (m Matrix) Cols() int {
	if len(m) == 0 {
		return 0
	}
	return len(m[0])
}

// Transpose returns the transposed matrix.
func (m Matrix) Transpose() Matrix {
	transposed := make(Matrix, m.Cols())
	for j := range transposed {
		transposed[j] = make(Vector, len(m))
		for i, row := range m {
			transposed[j][i] = row[j]
		}
	}
	return transposed
}

// Mul returns the product m*other.
func (m Matrix) Mul(ctx context.Context, other Matrix) Matrix {
	columns := other.Transpose()
	wholeColumns, columnScales := make([][]*big.Int, len(columns)), make([]*big.Int, len(columns))
	for j, column := range columns {
		wholeColumns[j], columnScales[j] = clearDenominators(column)
	}
	product := make(Matrix, len(m))
	var sum, term big.Int
	for i, row := range m {
		wholeRow, rowScale := clearDenominators(row)
		product[i] = make(Vector, len(columns))
		for j, column := range wholeColumns {
			abort.Check(ctx)
			sum.SetInt64(0)
			for k, entry := range wholeRow {
				sum.Add(&sum, term.Mul(entry, column[k]))
			}
			product[i][j] = new(big.Rat).SetFrac(&sum, term.Mul(rowScale, columnScales[j]))
		}
	}
	return product
}

// IsIdentity reports whether the square matrix m is the identity.
func (m Matrix) IsIdentity() bool {
	return slices.EqualFunc(m, Identity(len(m)), func(a, b Vector) bool {
		return slices.EqualFunc(a, b, func(x, y *big.Rat) bool { return x.Cmp(y) == 0 })
	})
}

// clearDenominators returns scale*v for the least scale that makes it integral.
func clearDenominators(v Vector) (whole []*big.Int, scale *big.Int) {
	scale = big.NewInt(1)
	for _, x := range v {
		if !x.IsInt() {
			scale = numtheory.LCM(scale, x.Denom())
		}
	}
	whole = make([]*big.Int, len(v))
	for i, x := range v {
		whole[i] = new(big.Int).Mul(x.Num(), scale)
		if !x.IsInt() {
			whole[i].Quo(whole[i], x.Denom())
		}
	}
	return whole, scale
}

package intmat

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// Matrix is a nonempty list of nonempty rows of one length.
type Matrix [][]*big.Int

// Identity returns the identity matrix of dimension n.
func Identity(n int) Matrix {
	m := make(Matrix, n)
	for i := range m {
		m[i] = make([]*big.Int, n)
		for j := range n {
			m[i][j] = new(big.Int)
		}
		m[i][i].SetInt64(1)
	}
	return m
}

func (m Matrix) transpose() Matrix {
	transposed := make(Matrix, len(m[0]))
	for j := range transposed {
		for _, row := range m {
			transposed[j] = append(transposed[j], row[j])
		}
	}
	return transposed
}

// Hermite returns the row Hermite form: echelon, with positive pivots and with
// the entries above each pivot reduced modulo it.
func (m Matrix) Hermite(ctx context.Context) Matrix {
	form, _ := hermite(ctx, m, nil)
	return form
}

// HermiteTransform also returns a unimodular matrix with transform*m = form.
func (m Matrix) HermiteTransform(ctx context.Context) (form, transform Matrix) {
	return hermite(ctx, m, Identity(len(m)))
}

// hermite applies the same row operations to the companion, which may be nil.
func hermite(ctx context.Context, m, companion Matrix) (form, moved Matrix) {
	cols := len(m[0])
	var basis, null Matrix
	for i, entries := range m {
		if companion != nil {
			entries = slices.Concat(entries, companion[i])
		}
		row := make([]*big.Int, len(entries))
		for j, x := range entries {
			row[j] = new(big.Int).Set(x)
		}
		if at := sift(ctx, basis, row, cols); pivotOf(row) < cols {
			basis = slices.Insert(basis, at, row)
		} else {
			null = append(null, row)
		}
		reduceAbovePivots(ctx, basis)
	}
	for _, row := range append(basis, null...) {
		form = append(form, row[:cols])
		if companion != nil {
			moved = append(moved, row[cols:])
		}
	}
	return form, moved
}

// pivotOf returns the column of the first nonzero entry, or the length of the row.
func pivotOf(row []*big.Int) int {
	if j := slices.IndexFunc(row, func(x *big.Int) bool { return x.Sign() != 0 }); j >= 0 {
		return j
	}
	return len(row)
}

// sift clears the row's leading entry while a basis row has the same pivot, and
// returns the place where what is left belongs.
func sift(ctx context.Context, basis Matrix, row []*big.Int, cols int) int {
	for at, other := range basis {
		abort.Check(ctx)
		switch pivot := pivotOf(other); {
		case pivotOf(row) < pivot:
			return at
		case row[pivot].Sign() != 0 && pivot < cols:
			gatherGCD(other, row, pivot)
		}
	}
	return len(basis)
}

// gatherGCD combines two rows unimodularly so that the second is zero in a column.
func gatherGCD(first, second []*big.Int, column int) {
	quotient, remainder := new(big.Int).QuoRem(second[column], first[column], new(big.Int))
	if remainder.Sign() == 0 {
		subtractMultiple(second, first, quotient)
		return
	}
	var s, t, left, right big.Int
	gcd := new(big.Int).GCD(&s, &t, first[column], second[column])
	a, b := new(big.Int).Quo(first[column], gcd), new(big.Int).Quo(second[column], gcd)
	for j, x := range first {
		y := second[j]
		first[j] = new(big.Int).Add(left.Mul(&s, x), right.Mul(&t, y))
		y.Sub(left.Mul(a, y), right.Mul(b, x))
	}
}

func subtractMultiple(row, other []*big.Int, factor *big.Int) {
	if factor.Sign() == 0 {
		return
	}
	var term big.Int
	for j, x := range row {
		x.Sub(x, term.Mul(factor, other[j]))
	}
}

func reduceAbovePivots(ctx context.Context, basis Matrix) {
	pivots := make([]int, len(basis))
	var quotient big.Int
	for i, row := range slices.Backward(basis) {
		abort.Check(ctx)
		if pivots[i] = pivotOf(row); row[pivots[i]].Sign() < 0 {
			for _, x := range row {
				x.Neg(x)
			}
		}
		for k := i + 1; k < len(basis); k++ {
			subtractMultiple(row, basis[k], quotient.Div(row[pivots[k]], basis[k][pivots[k]]))
		}
	}
}

// Smith returns the Smith form: diagonal, each entry dividing the next, none negative.
func (m Matrix) Smith(ctx context.Context) Matrix {
	form, _, _ := smith(ctx, m, nil, nil)
	return form
}

// SmithTransforms also returns unimodular matrices with left*m*right = form.
func (m Matrix) SmithTransforms(ctx context.Context) (form, left, right Matrix) {
	form, left, right = smith(ctx, m, Identity(len(m)), Identity(len(m[0])))
	return form, left, right.transpose()
}

// smith alternates Hermite forms of the rows and of the columns. The column
// operations are recorded as row operations on right.
func smith(ctx context.Context, m, left, right Matrix) (_, _, _ Matrix) {
	minusOne := big.NewInt(-1)
	for {
		m, left = hermite(ctx, m, left)
		m, right = hermite(ctx, m.transpose(), right)
		if m = m.transpose(); !m.isDiagonal() {
			continue
		}
		done := true
		for i := 1; i < min(len(m), len(m[0])) && m[i][i].Sign() != 0; i++ {
			if new(big.Int).Rem(m[i][i], m[i-1][i-1]).Sign() == 0 {
				continue
			}
			// Adding a column makes the next round put the gcd and the lcm here.
			m[i][i-1].Set(m[i][i])
			if right != nil {
				subtractMultiple(right[i-1], right[i], minusOne)
			}
			done = false
			i++
		}
		if done {
			return m, left, right
		}
	}
}

func (m Matrix) isDiagonal() bool {
	for i, row := range m {
		for j, x := range row {
			if i != j && x.Sign() != 0 {
				return false
			}
		}
	}
	return true
}

// NullSpace returns the Hermite basis of the lattice of integer vectors v with v*m = 0.
func (m Matrix) NullSpace(ctx context.Context) Matrix {
	form, transform := m.HermiteTransform(ctx)
	rank := form.Height()
	if rank == len(m) {
		return nil
	}
	return transform[rank:].Hermite(ctx)
}

// Height counts the rows before the first zero row: the rank, for a normal form.
func (m Matrix) Height() int {
	for i, row := range m {
		if pivotOf(row) == len(row) {
			return i
		}
	}
	return len(m)
}

// Solve returns an integer vector x with x*m = v, or false if there is none.
func (m Matrix) Solve(ctx context.Context, v []*big.Int) ([]*big.Int, bool) {
	form, transform := m.HermiteTransform(ctx)
	rest, x := make([]*big.Int, len(v)), make([]*big.Int, len(m))
	for j := range rest {
		rest[j] = new(big.Int).Set(v[j])
	}
	for i := range x {
		x[i] = new(big.Int)
	}
	for i, row := range form[:form.Height()] {
		pivot := pivotOf(row)
		quotient := new(big.Int).Quo(rest[pivot], row[pivot])
		subtractMultiple(rest, row, quotient)
		subtractMultiple(x, transform[i], quotient.Neg(quotient))
	}
	return x, pivotOf(rest) == len(rest)
}

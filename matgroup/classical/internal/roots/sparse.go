package roots

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
)

// A Sparse is a matrix that differs from the identity in a few entries. The
// zero value is the identity. It is never changed.
type Sparse []Entry

// An Entry is a non-zero entry of the difference between a matrix and the identity.
type Entry struct {
	Row, Col int
	Value    ff.Elem
}

// At returns an entry of the difference from the identity.
func (x Sparse) At(row, col int) ff.Elem {
	for _, e := range x {
		if e.Row == row && e.Col == col {
			return e.Value
		}
	}
	return 0
}

// Equal reports whether x and y are the same matrix.
func (x Sparse) Equal(y Sparse) bool {
	return len(x) == len(y) && !slices.ContainsFunc(x, func(e Entry) bool { return y.At(e.Row, e.Col) != e.Value })
}

// SparseOf returns a square matrix as a Sparse.
func SparseOf(m *ff.Matrix) Sparse {
	var x Sparse
	difference := m.AddScalar(m.Field().Neg(1))
	for i := range m.Rows() {
		row := difference.Row(i)
		for j := row.FirstNonZero(); j >= 0; j = row.FirstNonZero() {
			x = append(x, Entry{i, j, row.At(j)})
			row.Set(j, 0)
		}
	}
	return x
}

// Dense returns x as an ordinary matrix.
func (s *Space) Dense(x Sparse) *ff.Matrix {
	m := ff.Identity(s.Field, s.Dim)
	for _, e := range x {
		m.Set(e.Row, e.Col, s.Field.Add(m.At(e.Row, e.Col), e.Value))
	}
	return m
}

// Mul returns the product of the factors.
func (s *Space) Mul(factors ...Sparse) Sparse {
	var x Sparse
	for _, y := range factors {
		product := append(make(Sparse, 0, len(x)+len(y)+2), x...)
		for _, b := range y {
			product = s.add(product, b)
			for _, a := range x {
				if a.Col == b.Row {
					product = s.add(product, Entry{a.Row, b.Col, s.Field.Mul(a.Value, b.Value)})
				}
			}
		}
		x = slices.DeleteFunc(product, func(e Entry) bool { return e.Value == 0 })
	}
	return x
}

func (s *Space) add(x Sparse, term Entry) Sparse {
	for i, e := range x {
		if e.Row == term.Row && e.Col == term.Col {
			x[i].Value = s.Field.Add(e.Value, term.Value)
			return x
		}
	}
	return append(x, term)
}

// Inverse returns the inverse of a unipotent x. Each round multiplies 1+N by
// 1-N, which squares N.
func (s *Space) Inverse(x Sparse) Sparse {
	var inverse Sparse
	for len(x) > 0 {
		negated := slices.Clone(x)
		for i, e := range x {
			negated[i].Value = s.Field.Neg(e.Value)
		}
		x, inverse = s.Mul(x, negated), s.Mul(inverse, negated)
	}
	return inverse
}

// power returns x^n.
func (s *Space) power(x Sparse, n uint64) Sparse {
	var power Sparse
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = s.Mul(power, x)
		}
		if n > 1 {
			x = s.Mul(x, x)
		}
	}
	return power
}

// multiplyRows replaces g by x·g.
func multiplyRows(x Sparse, g *ff.Matrix) {
	sources := make([]ff.Vector, len(x))
	for k, e := range x {
		sources[k] = g.Row(e.Col).Clone()
	}
	for k, e := range x {
		g.Row(e.Row).AddMul(sources[k], e.Value)
	}
}

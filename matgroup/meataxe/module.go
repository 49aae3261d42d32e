package meataxe

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// A Module is a space of row vectors with matrices that act on it.
type Module struct {
	field      *ff.Field
	dim        int
	generators []*ff.Matrix

	// At most one of the next two is set, once irreducibility is decided.
	submodule *ff.Matrix
	proof     *certificate

	centraliser       *ff.Matrix
	centraliserDegree int
}

// New returns the module on which the dim×dim matrices act. It keeps them, so
// they must not be changed afterwards.
func New(field *ff.Field, dim int, generators []*ff.Matrix) *Module {
	for i, g := range generators {
		if g.Field() != field || g.Rows() != dim || g.Cols() != dim {
			abort.Withf("generator %d is not a %d×%d matrix over %v", i+1, dim, dim, field)
		}
	}
	return &Module{field: field, dim: dim, generators: generators}
}

// Of returns the module of one or more square matrices.
func Of(generators ...*ff.Matrix) *Module {
	return New(generators[0].Field(), generators[0].Rows(), generators)
}

// Field returns the field of scalars.
func (m *Module) Field() *ff.Field { return m.field }

// Dim returns the dimension.
func (m *Module) Dim() int { return m.dim }

// Generators returns the acting matrices, which must not be changed.
func (m *Module) Generators() []*ff.Matrix { return m.generators }

// Map returns the module of the given dimension on which each generator g acts as f(g).
func (m *Module) Map(dim int, f func(g *ff.Matrix) *ff.Matrix) *Module {
	images := make([]*ff.Matrix, len(m.generators))
	for i, g := range m.generators {
		images[i] = f(g)
	}
	return &Module{field: m.field, dim: dim, generators: images}
}

// Dual returns the dual module. It aborts if a generator is singular.
func (m *Module) Dual() *Module {
	return m.Map(m.dim, func(g *ff.Matrix) *ff.Matrix { return g.Inverse().Transpose() })
}

// Twist returns the module whose matrices have the p^k-th powers of m's entries.
func (m *Module) Twist(k int) *Module {
	return m.Map(m.dim, func(g *ff.Matrix) *ff.Matrix { return g.Frobenius(k) })
}

// Tensor returns the tensor product with n.
func (m *Module) Tensor(n *Module) *Module {
	m.mustMatch(n)
	products := make([]*ff.Matrix, len(m.generators))
	for i, g := range m.generators {
		products[i] = g.Kronecker(n.generators[i])
	}
	return &Module{field: m.field, dim: m.dim * n.dim, generators: products}
}

func (m *Module) mustMatch(n *Module) {
	if m.field != n.field {
		abort.Withf("the modules are over different fields, %v and %v", m.field, n.field)
	}
	if len(m.generators) != len(n.generators) {
		abort.Withf("the modules have different numbers of generators, %d and %d", len(m.generators), len(n.generators))
	}
}

// Spin returns the smallest submodule that holds the rows of seeds, in
// semi-echelon form.
func (m *Module) Spin(ctx context.Context, seeds *ff.Matrix) *ff.Matrix {
	span := ff.BasisOf(seeds)
	span.Spin(ctx, m.generators, 0)
	return span.Matrix()
}

// Submodule returns the action on the given basis, or false if its rows are
// dependent or their span is not invariant.
func (m *Module) Submodule(basis *ff.Matrix) (*Module, bool) {
	cut := newCut(basis)
	if len(cut.pivots) != basis.Rows() || !m.preserves(cut) {
		return nil, false
	}
	toBasis := basis.SelectColumns(cut.pivots).Inverse()
	return m.Map(basis.Rows(), func(g *ff.Matrix) *ff.Matrix {
		return basis.Mul(g).SelectColumns(cut.pivots).Mul(toBasis)
	}), true
}

// Quotient returns the action on the quotient by the span of the rows, or false
// if that is not invariant. The quotient's basis is the unit vectors of the
// columns in which the span's echelon form has no pivot.
func (m *Module) Quotient(rows *ff.Matrix) (*Module, bool) {
	cut := newCut(rows)
	if !m.preserves(cut) {
		return nil, false
	}
	return m.above(cut), true
}

// A cut is a subspace in reduced echelon form, with the complement that the
// unit vectors of the other columns span.
type cut struct {
	echelon        *ff.Matrix
	pivots, others []int
	tail           *ff.Matrix // the other columns of echelon
}

func newCut(rows *ff.Matrix) cut {
	echelon, pivots := rows.Echelon()
	others := make([]int, 0, rows.Cols()-len(pivots))
	for column, rest := 0, pivots; column < rows.Cols(); column++ {
		if len(rest) > 0 && rest[0] == column {
			rest = rest[1:]
		} else {
			others = append(others, column)
		}
	}
	return cut{echelon, pivots, others, echelon.SelectColumns(others)}
}

// project returns the images of the rows in the quotient.
func (c cut) project(rows *ff.Matrix) *ff.Matrix {
	return rows.SelectColumns(c.others).Sub(rows.SelectColumns(c.pivots).Mul(c.tail))
}

// lift returns the rows of the complement with the given images in the quotient.
func (c cut) lift(rows *ff.Matrix) *ff.Matrix {
	return rows.Mul(ff.Identity(rows.Field(), c.echelon.Cols()).SelectRows(c.others))
}

func (m *Module) preserves(c cut) bool {
	for _, g := range m.generators {
		if !c.project(c.echelon.Mul(g)).IsZero() {
			return false
		}
	}
	return true
}

// below returns the action on an invariant subspace.
func (m *Module) below(c cut) *Module {
	return m.Map(len(c.pivots), func(g *ff.Matrix) *ff.Matrix { return c.echelon.Mul(g).SelectColumns(c.pivots) })
}

// above returns the action on the quotient by an invariant subspace.
func (m *Module) above(c cut) *Module {
	return m.Map(len(c.others), func(g *ff.Matrix) *ff.Matrix { return c.project(g.SelectRows(c.others)) })
}

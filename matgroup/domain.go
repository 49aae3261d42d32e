package matgroup

import (
	"context"
	"fmt"
	"math/big"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/internal/lowrank"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Domain is a domain whose elements are matrices.
type Domain interface {
	group.Domain
	Field() *finitefield.Field
}

// matrices is the arithmetic that linear and projective groups share.
type matrices struct {
	field     *finitefield.Field
	dimension int
}

func matrix(x group.Element) *finitefield.Matrix { return x.(*finitefield.Matrix) }

// Field returns the field that all elements are written over.
func (d matrices) Field() *finitefield.Field { return d.field }

// Degree returns the dimension.
func (d matrices) Degree() int { return d.dimension }

// One returns the identity matrix.
func (d matrices) One() group.Element { return finitefield.Identity(d.field, d.dimension) }

// Mul returns a·b.
func (d matrices) Mul(a, b group.Element) group.Element { return matrix(a).Mul(matrix(b)) }

// MulInto writes a·b over spare.
func (d matrices) MulInto(spare, a, b group.Element) group.Element {
	matrix(a).MulInto(matrix(spare), matrix(b))
	return spare
}

// Packing keeps large matrices that are near the identity in factored form.
func (d matrices) Packing() slp.Packing[group.Element] {
	if !lowrank.Pays(d.field, d.dimension) {
		return nil
	}
	return lowrank.New(d.field, d.dimension)
}

// Inverse returns a⁻¹.
func (d matrices) Inverse(a group.Element) group.Element { return matrix(a).Inverse() }

// Power returns a^e.
func (d matrices) Power(a group.Element, e *big.Int) group.Element {
	return matrix(a).PowBig(context.Background(), e)
}

// shaped returns x if it is a matrix of the domain's size and characteristic.
func (d matrices) shaped(x group.Element) (*finitefield.Matrix, bool) {
	m, ok := x.(*finitefield.Matrix)
	return m, ok && m.Rows() == d.dimension && m.Cols() == d.dimension && m.Field().Char() == d.field.Char()
}

func (d matrices) admit(m *finitefield.Matrix) (group.Element, bool) {
	m, ok := m.Over(d.field)
	if !ok || !m.IsInvertible() {
		return nil, false
	}
	return m, true
}

// Linear is the domain GL(d,q).
type Linear struct{ matrices }

// NewLinear returns the domain of the invertible matrices of a dimension over a field.
func NewLinear(field *finitefield.Field, dimension int) Linear {
	return Linear{matrices{field, dimension}}
}

// Kind returns [group.Matrix].
func (Linear) Kind() group.Kind { return group.Matrix }

func (d Linear) String() string { return fmt.Sprintf("GL(%d,%d)", d.dimension, d.field.Size()) }

// Admit returns x written over the domain's field, if it lies in GL(d,q).
func (d Linear) Admit(x group.Element) (group.Element, bool) {
	m, ok := d.shaped(x)
	if !ok {
		return nil, false
	}
	return d.admit(m)
}

// IsOne reports whether a is the identity matrix.
func (Linear) IsOne(a group.Element) bool { return matrix(a).IsOne() }

// Equal reports whether a and b are the same matrix.
func (Linear) Equal(a, b group.Element) bool { return matrix(a).Equal(matrix(b)) }

// Hash agrees on equal matrices.
func (Linear) Hash(a group.Element) uint64 { return matrix(a).Hash() }

// Order returns the order of a.
func (Linear) Order(ctx context.Context, a group.Element) *big.Int { return matrix(a).Order(ctx) }

// Projective is the domain PGL(d,q).
type Projective struct{ matrices }

// NewProjective returns the domain of the invertible matrices of a dimension
// over a field, modulo scalars.
func NewProjective(field *finitefield.Field, dimension int) Projective {
	return Projective{matrices{field, dimension}}
}

// Kind returns [group.Projective].
func (Projective) Kind() group.Kind { return group.Projective }

func (d Projective) String() string { return fmt.Sprintf("PGL(%d,%d)", d.dimension, d.field.Size()) }

// Admit returns a scalar multiple of x over the domain's field, if there is an invertible one.
func (d Projective) Admit(x group.Element) (group.Element, bool) {
	m, ok := d.shaped(x)
	if !ok {
		return nil, false
	}
	if m.Field() != d.field && !m.IsZero() {
		m = m.Normalised()
	}
	return d.admit(m)
}

// IsOne reports whether a is a scalar matrix.
func (Projective) IsOne(a group.Element) bool { return matrix(a).IsScalar() }

// Equal reports whether a is a scalar multiple of b.
func (Projective) Equal(a, b group.Element) bool { return matrix(a).EqualUpToScalar(matrix(b)) }

// Canonical returns the multiple of a whose first entry other than zero is 1.
func (Projective) Canonical(a group.Element) group.Element { return matrix(a).Normalised() }

// Hash agrees on the scalar multiples of a matrix.
func (Projective) Hash(a group.Element) uint64 { return matrix(a).Normalised().Hash() }

// Order returns the least positive power of a that is a scalar.
func (Projective) Order(ctx context.Context, a group.Element) *big.Int {
	order, _ := matrix(a).ProjectiveOrder(ctx)
	return order
}

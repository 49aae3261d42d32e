package classical

import (
	"context"
	"fmt"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/internal/equations"
)

// A Projection is an exceptional homomorphism from the proper similarities of an
// orthogonal form of dimension 3 or 4 onto PGL(2,K), where K is GF(q), or GF(q²)
// for the minus type. Its kernel is the scalars, but for the plus type a second
// PGL(2,q) as well.
//
// In a standard basis Q(x) = x₀·y + z·z', where y is the last coordinate and z and z'
// are linear over K in the middle ones. This is the determinant of the matrix with
// the rows (x₀, z) and (-z', y). For a singular vector they span a point of the
// projective line, and the homomorphism is the action on these points.
type Projection struct {
	// Field is K.
	Field *ff.Field
	// Injective says that the kernel holds only the scalars.
	Injective bool

	form *forms.Form
	// frame holds three singular vectors, for the points (1:0), (0:1) and (1:1), and
	// coordinates takes a vector to the two rows.
	frame, coordinates *ff.Matrix
}

// NewProjection returns the projection of a form. It fails if K is too large.
func NewProjection(ctx context.Context, form *forms.Form, rng *rand.Rand) (*Projection, error) {
	field, dim, basis := form.Field(), form.Dim(), form.StandardBasis(ctx, rng)
	p := &Projection{Field: field, Injective: basis.WittIndex == 1, form: form}
	// The coefficients of z and z' at the middle coordinates.
	middle := [][2]ff.Elem{{1, 1}}
	third := []ff.Elem{1, 1, 0, field.Neg(1)}
	switch {
	case dim == 3:
		third = []ff.Elem{1, 1, field.Neg(1)}
	case basis.WittIndex == 2:
		middle, third = [][2]ff.Elem{{1, 0}, {0, 1}}, []ff.Elem{1, 1, 0, 0}
	default:
		var err error
		if p.Field, err = field.Extension(2); err != nil {
			return nil, fmt.Errorf("the orthogonal group is a linear one over too large a field: %w", err)
		}
		nu := p.Field.Embed(forms.Standard(forms.Orthogonal, field, 2, 0).Quadratic.At(1, 1), field)
		theta, _ := equations.QuadraticRoot(ctx, p.Field, 1, p.Field.Neg(1), nu)
		middle = append(middle, [2]ff.Elem{theta, p.Field.Sub(1, theta)})
	}
	rows := ff.NewMatrix(p.Field, dim, 4)
	rows.Set(0, 0, 1)
	rows.Set(dim-1, 3, 1)
	for i, c := range middle {
		rows.Set(1+i, 1, c[0])
		rows.Set(1+i, 2, p.Field.Neg(c[1]))
	}
	inverse, _ := basis.Rows.Inverse().Over(p.Field)
	p.coordinates = inverse.Mul(rows)
	p.frame = ff.MatrixOfRows(field, dim, []ff.Vector{basis.Rows.Row(0), basis.Rows.Row(dim - 1), ff.VectorOf(field, third).Mul(basis.Rows)})
	return p, nil
}

// Map returns the image of x, or false if x is not a proper similarity.
func (p *Projection) Map(x *ff.Matrix) (*ff.Matrix, bool) {
	if _, ok := p.form.Multiplier(x); !ok || x.Rows() == 4 && !p.form.IsProper(x) {
		return nil, false
	}
	vectors, _ := p.frame.Mul(x).Over(p.Field)
	pairs, points := vectors.Mul(p.coordinates), ff.NewMatrix(p.Field, 3, 2)
	for i := range 3 {
		if points.Row(i).CopyRange(0, pairs.Row(i), 0, 2); points.Row(i).IsZero() {
			points.Row(i).CopyRange(0, pairs.Row(i), 2, 4)
		}
	}
	image := points.Block(0, 2, 0, 2)
	scales, _ := image.Solve(points.Row(2))
	image.Row(0).Scale(scales.At(0))
	image.Row(1).Scale(scales.At(1))
	return image, true
}

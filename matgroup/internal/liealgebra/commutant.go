package liealgebra

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// A commutant is the algebra C of the matrices that commute with a semisimple
// element g. Averaging over the powers of g projects End(V) onto C, and each
// submodule onto its part in C. So that part is invariant under the maps
// "conjugate by h, then project", which act in dimension dim C, not (dim V)².
type commutant struct {
	basis, inverse *ff.Matrix // make g block diagonal
	cells          []cell
	dimension      int
}

// A cell is the place of the maps between two isomorphic blocks of g. They are
// the polynomials in the blocks' companion matrix.
type cell struct {
	*blockKind
	top, left int // in the matrix
	offset    int // among the commutant's coordinates
}

// A blockKind belongs to one irreducible factor of g's polynomial.
type blockKind struct {
	size       int
	companion  *ff.Matrix
	powers     *ff.Matrix // the flattened powers of the companion matrix
	projection *ff.Matrix // from a flattened matrix to coordinates in those
}

func newBlockKind(f ff.Poly) *blockKind {
	k := f.Degree()
	kind := &blockKind{size: k, companion: f.Companion(), powers: ff.NewMatrix(f.Field(), k, k*k)}
	traces := ff.NewMatrix(f.Field(), k, k*k)
	power := ff.Identity(f.Field(), k)
	for i := range k {
		kind.powers.Row(i).CopyFrom(power.Flatten())
		traces.Row(i).CopyFrom(power.Transpose().Flatten())
		power = power.Mul(kind.companion)
	}
	// The average is the projection that is orthogonal for the trace form.
	traces = traces.Transpose()
	kind.projection = traces.Mul(kind.powers.Mul(traces).Inverse())
	return kind
}

// commutantDimension returns the dimension of the commutant of a semisimple
// matrix with the given characteristic polynomial.
func commutantDimension(ctx context.Context, characteristic ff.Poly) int {
	dimension := 0
	for _, part := range characteristic.SquareFree(ctx) {
		dimension += part.Multiplicity * part.Multiplicity * part.Poly.Degree()
	}
	return dimension
}

// newCommutant fails if g is not semisimple.
func newCommutant(ctx context.Context, g *ff.Matrix, rng *rand.Rand) (*commutant, bool) {
	components, ok := primaryComponents(ctx, g, rng)
	if !ok {
		return nil, false
	}
	c := &commutant{basis: stackBases(components)}
	c.inverse = c.basis.Inverse()
	start := 0
	for _, part := range components {
		kind, end := newBlockKind(part.poly), start+part.basis.Rows()
		for top := start; top < end; top += kind.size {
			for left := start; left < end; left += kind.size {
				c.cells = append(c.cells, cell{kind, top, left, c.dimension})
				c.dimension += kind.size
			}
		}
		start = end
	}
	return c, true
}

// condensed returns the matrix of "conjugate by h, then project".
func (c *commutant) condensed(ctx context.Context, h *ff.Matrix) *ff.Matrix {
	f, d := h.Field(), h.Rows()
	h = c.basis.Mul(h).Mul(c.inverse)
	inverse := h.Inverse()

	// entries[j] holds, for each basis element, cell j of its conjugate.
	entries := make([]*ff.Matrix, len(c.cells))
	for j, to := range c.cells {
		entries[j] = ff.NewMatrix(f, c.dimension, to.size*to.size)
	}
	conjugate := ff.NewMatrix(f, d, d)
	for _, from := range c.cells {
		abort.Check(ctx)
		left, right := inverse.Block(0, d, from.top, from.top+from.size), h.RowRange(from.left, from.left+from.size)
		for i := range from.size {
			left.MulInto(conjugate, right)
			for j, to := range c.cells {
				to.gather(entries[j].Row(from.offset+i), conjugate)
			}
			right = from.companion.Mul(right)
		}
	}
	result := ff.NewMatrix(f, c.dimension, c.dimension)
	for j, to := range c.cells {
		result.SetBlock(0, to.offset, entries[j].Mul(to.projection))
	}
	return result
}

// gather flattens the cell's part of x into dst.
func (c cell) gather(dst ff.Vector, x *ff.Matrix) {
	for i := range c.size {
		dst.CopyRange(i*c.size, x.Row(c.top+i), c.left, c.left+c.size)
	}
}

// matrix returns the element with the given coordinates, in the basis of V.
func (c *commutant) matrix(coordinates ff.Vector) *ff.Matrix {
	x := ff.NewMatrix(c.basis.Field(), c.basis.Rows(), c.basis.Rows())
	for _, at := range c.cells {
		x.SetBlock(at.top, at.left, coordinates.Slice(at.offset, at.offset+at.size).Mul(at.powers).Reshape(at.size, at.size))
	}
	return c.inverse.Mul(x).Mul(c.basis)
}

// identity returns the coordinates of the identity matrix, the first of which is 1.
func (c *commutant) identity() ff.Vector {
	one := ff.NewVector(c.basis.Field(), c.dimension)
	for _, at := range c.cells {
		if at.top == at.left {
			one.Set(at.offset, 1)
		}
	}
	return one
}

// centre returns the span of the polynomials in g.
func (c *commutant) centre() *ff.Basis {
	f := c.basis.Field()
	span := ff.NewBasis(f, c.dimension)
	for first := 0; first < len(c.cells); {
		kind, end := c.cells[first].blockKind, first
		sums := ff.NewMatrix(f, kind.size, c.dimension)
		for ; end < len(c.cells) && c.cells[end].blockKind == kind; end++ {
			if at := c.cells[end]; at.top == at.left {
				sums.SetBlock(0, at.offset, ff.Identity(f, kind.size))
			}
		}
		span.AddRows(sums)
		first = end
	}
	return span
}

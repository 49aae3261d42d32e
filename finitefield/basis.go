package finitefield

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Basis is a growing basis of a subspace in semi-echelon form: each row
// starts with a one, in its pivot column, and is zero in the pivot columns of
// the rows before it. Rows never change once they are added. Only Add changes
// a Basis; its other methods may be called concurrently.
type Basis struct {
	semiEchelon
	// transform, if the basis is tracked, writes each row in the vectors that were added.
	transform *Matrix
}

// NewBasis returns the empty basis in the space of vectors of length n.
func NewBasis(f *Field, n int) *Basis {
	return &Basis{semiEchelon: semiEchelon{echelon: Matrix{field: f, cols: n, stride: f.wordsFor(n)}}}
}

// NewTrackedBasis returns an empty basis that also supports [Basis.Express].
func NewTrackedBasis(f *Field, n int) *Basis {
	b := NewBasis(f, n)
	b.transform = NewMatrix(f, 0, 0)
	return b
}

// BasisOf returns a basis of the row space of m.
func BasisOf(m *Matrix) *Basis {
	b := NewBasis(m.field, m.cols)
	b.reserve(min(m.rows, m.cols) + 1)
	b.AddRows(m)
	return b
}

// Field returns the field of the vectors.
func (b *Basis) Field() *Field { return b.echelon.field }

// Len returns the dimension of the subspace.
func (b *Basis) Len() int { return len(b.pivots) }

// Cols returns the length of the vectors.
func (b *Basis) Cols() int { return b.echelon.cols }

// IsFull reports whether the subspace is the whole space.
func (b *Basis) IsFull() bool { return len(b.pivots) == b.echelon.cols }

// Row returns the i-th basis vector, which must not be changed.
func (b *Basis) Row(i int) Vector { return b.echelon.Row(i) }

// Pivots returns the pivot column of each row. The slice must not be changed.
func (b *Basis) Pivots() []int { return slices.Clip(b.pivots) }

// NonPivots returns the other columns in increasing order. Their unit vectors span a complement.
func (b *Basis) NonPivots() []int { return otherColumns(b.pivots, b.Cols()) }

// Matrix returns a copy of the rows.
func (b *Basis) Matrix() *Matrix { return b.echelon.Clone() }

// Clone returns a copy that grows on its own.
func (b *Basis) Clone() *Basis {
	clone := &Basis{semiEchelon: semiEchelon{*b.echelon.Clone(), slices.Clone(b.pivots), slices.Clone(b.solvers)}}
	if b.transform != nil {
		clone.transform = b.transform.Clone()
	}
	return clone
}

// Reduce subtracts basis vectors from v until it is zero in all pivot columns.
// It reports whether v has become zero, that is, lay in the subspace.
func (b *Basis) Reduce(v Vector) bool {
	b.mustFit(v)
	b.reduce(v.words(), nil)
	return v.IsZero()
}

// reduceInto is like Reduce, and sets the first Len() entries of coordinates
// to the multiples of the rows that were subtracted.
func (b *Basis) reduceInto(v, coordinates Vector) bool {
	b.mustFit(v)
	if coordinates.field != v.field || coordinates.n < b.Len() {
		mismatch(coordinates.field, coordinates.n, v.field, b.Len())
	}
	b.reduce(v.words(), coordinates.words())
	return v.IsZero()
}

func (b *Basis) mustFit(v Vector) {
	if v.field != b.echelon.field || v.n != b.echelon.cols {
		mismatch(v.field, v.n, b.echelon.field, b.echelon.cols)
	}
}

// Contains reports whether v lies in the subspace.
func (b *Basis) Contains(v Vector) bool { return b.Reduce(v.Clone()) }

// Coordinates returns the coefficients of v in the rows, if v lies in the subspace.
func (b *Basis) Coordinates(v Vector) (Vector, bool) {
	coordinates := NewVector(v.field, b.Len())
	return coordinates, b.reduceInto(v.Clone(), coordinates)
}

// Express returns the coefficients of v in the vectors that Add accepted, as
// they were given, if v lies in the subspace. The basis must be tracked.
func (b *Basis) Express(v Vector) (Vector, bool) {
	if b.transform == nil {
		panic("finitefield: Express needs a tracked basis")
	}
	coordinates, ok := b.Coordinates(v)
	if !ok {
		return Vector{}, false
	}
	return coordinates.Mul(b.transform.RowRange(0, b.Len())).Slice(0, b.Len()), true
}

// Add enlarges the subspace by v, which it leaves alone, and reports whether v was new.
func (b *Basis) Add(v Vector) bool { return b.add(v) != 0 }

// add returns the pivot entry of the reduced vector before scaling, or zero.
func (b *Basis) add(v Vector) Elem {
	b.mustFit(v)
	if b.IsFull() {
		return 0
	}
	b.reserve(1)
	used := len(b.echelon.words)
	row := vectorOn(v.field, v.n, b.echelon.words[used:used+b.echelon.stride])
	copy(row.words(), v.words())
	var coordinates Vector
	if b.transform != nil {
		coordinates = NewVector(v.field, b.Len())
	}
	b.reduce(row.words(), coordinates.words())
	lead := row.Normalise()
	if lead == 0 {
		return 0
	}
	if b.transform != nil {
		b.track(coordinates, lead)
	}
	b.echelon.rows++
	b.echelon.words = b.echelon.words[:used+b.echelon.stride]
	b.admit(row.FirstNonZero())
	return lead
}

func (b *Basis) reserve(rows int) {
	if b.pivots == nil {
		rows = max(rows, min(b.Cols(), 16))
		b.pivots = make([]int, 0, rows)
	}
	b.echelon.words = slices.Grow(b.echelon.words, rows*b.echelon.stride)
}

// track records that the next row is (the vector added - coordinates·rows)/lead.
func (b *Basis) track(coordinates Vector, lead Elem) {
	f, n := b.Field(), b.Len()
	if n == b.transform.rows {
		size := min(b.Cols(), max(32, 2*n))
		grown := NewMatrix(f, size, size)
		grown.SetBlock(0, 0, b.transform)
		b.transform = grown
	}
	row := b.transform.Row(n)
	coordinates.MulInto(row, b.transform.RowRange(0, n))
	row.Set(n, f.Neg(1))
	row.Scale(f.Neg(f.Inv(lead)))
}

// AddRows adds the rows of m and returns the indices of those that were new.
func (b *Basis) AddRows(m *Matrix) []int {
	var added []int
	for i := 0; i < m.rows && !b.IsFull(); i++ {
		if b.Add(m.Row(i)) {
			added = append(added, i)
		}
	}
	return added
}

// Spin enlarges the subspace until it is invariant under the generators. The
// span of the rows before from is taken to be invariant already.
func (b *Basis) Spin(ctx context.Context, generators []*Matrix, from int) {
	image := NewVector(b.Field(), b.Cols())
	for i := from; i < b.Len() && !b.IsFull(); i++ {
		abort.Check(ctx)
		for _, g := range generators {
			b.Row(i).MulInto(image, g)
			b.Add(image)
		}
	}
}

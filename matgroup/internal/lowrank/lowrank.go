// Package lowrank multiplies large matrices that differ from the identity by a
// small rank in time O(d), where a dense product takes O(d³).
//
// Root elements are such matrices in every basis, and the programs of a classical
// group make all but O(d) of their O(d²) products among them.
package lowrank

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// usualRank is enough to conjugate an element of the radical of a long root group
// of an orthogonal group by a Weyl element. Each has rank four. A group over a larger
// field, or one with several copies of a module, needs a multiple of that.
const usualRank = 8

// packedWork is the least cost of a dense product, as the cube of the dimension
// times the bits of an entry, at which factored matrices are faster.
const packedWork = 40 * 40 * 40 * 2

// Pays reports whether matrices of a dimension are worth factoring.
func Pays(field *ff.Field, dim int) bool {
	return dim >= 24 && dim*dim*dim*bits.Len64(field.Size()-1) >= packedWork
}

// A factored matrix is 1 + Σ uᵢᵀ·vᵢ, with the uᵢ independent and the vᵢ in
// semi-echelon form.
type factored struct {
	rank   int
	rows   *ff.Matrix // u₀, v₀, u₁, v₁, …
	pivots []int
}

func (x *factored) u(i int) ff.Vector { return x.rows.Row(2 * i) }

func (x *factored) v(i int) ff.Vector { return x.rows.Row(2*i + 1) }

func (x *factored) String() string { return x.dense().String() }

func (x *factored) dense() *ff.Matrix {
	m := ff.Identity(x.rows.Field(), x.rows.Cols())
	x.addTimes(m, x.factor(0).Transpose())
	return m
}

// factor returns the matrix of the u, for 0, or of the v, for 1.
func (x *factored) factor(which int) *ff.Matrix {
	rows := make([]int, x.rank)
	for i := range rows {
		rows[i] = 2*i + which
	}
	return x.rows.SelectRows(rows)
}

// addTimes adds to m the product of the columns and the v.
func (x *factored) addTimes(m, columns *ff.Matrix) {
	if x.rank > 0 {
		m.AddProduct(columns, x.factor(1))
	}
}

// Arithmetic is an slp.Packing of matrices. It is not safe for concurrent use.
type Arithmetic struct {
	field *ff.Field
	dim   int
	// maxRank bounds the rank of a factored matrix. A dense product is tried only
	// up to productRank, which follows the ranks of the inputs and powers so far.
	maxRank, productRank int
	// rowOrder takes rows from both ends in turn, since a block matrix may be
	// near the identity in its first rows only.
	rowOrder []int

	// The terms of the result that is being built.
	rank                 int
	u, v                 []ff.Vector
	pivots, columnPivots []int
}

// New returns the arithmetic of the square matrices of a dimension. It leaves
// them all dense unless factoring [Pays].
func New(field *ff.Field, dim int) *Arithmetic {
	a := &Arithmetic{field: field, dim: dim}
	if !Pays(field, dim) {
		return a
	}
	a.maxRank, a.productRank = max(usualRank, dim/8), usualRank
	for i := range dim {
		a.rowOrder = append(a.rowOrder, [2]int{i / 2, dim - 1 - i/2}[i%2])
	}
	terms := 2 * a.maxRank
	scratch := ff.NewMatrix(field, 2*terms, dim)
	for i := range terms {
		a.u, a.v = append(a.u, scratch.Row(2*i)), append(a.v, scratch.Row(2*i+1))
	}
	a.pivots, a.columnPivots = make([]int, terms), make([]int, terms)
	return a
}

// Pack returns a matrix in factored form if its rank allows, and otherwise as it is.
func (a *Arithmetic) Pack(x group.Element) (group.Element, bool) {
	x = a.factorise(x.(*ff.Matrix), a.maxRank)
	if f, ok := x.(*factored); ok {
		a.productRank = max(a.productRank, min(4*f.rank, a.maxRank))
	}
	return x, true
}

// factorise gives up on most matrices of a larger rank after that many rows.
func (a *Arithmetic) factorise(m *ff.Matrix, maxRank int) group.Element {
	if maxRank == 0 {
		return m
	}
	a.rank = 0
	for _, i := range a.rowOrder {
		u, v := a.u[a.rank], a.v[a.rank]
		v.CopyFrom(m.Row(i))
		v.Set(i, a.field.Sub(v.At(i), 1))
		for k, pivot := range a.pivots[:a.rank] {
			c := v.At(pivot)
			v.AddMul(a.v[k], a.field.Neg(c))
			a.u[k].Set(i, c)
		}
		if pivot := v.FirstNonZero(); pivot >= 0 {
			if a.rank == maxRank {
				return m
			}
			u.Clear()
			u.Set(i, v.Normalise())
			a.pivots[a.rank] = pivot
			a.rank++
		}
	}
	return a.result(nil)
}

// IsOne reports whether x is the identity.
func (a *Arithmetic) IsOne(x group.Element) bool {
	if x, ok := x.(*factored); ok {
		return x.rank == 0
	}
	return x.(*ff.Matrix).IsOne()
}

// Unpack returns an ordinary matrix.
func (a *Arithmetic) Unpack(x group.Element) group.Element {
	if x, ok := x.(*factored); ok {
		return x.dense()
	}
	return x
}

// One returns the identity.
func (a *Arithmetic) One() group.Element { return ff.Identity(a.field, a.dim) }

// Mul returns x·y.
func (a *Arithmetic) Mul(x, y group.Element) group.Element { return a.MulInto(nil, x, y) }

// MulInto returns x·y, in the storage of spare if that fits.
func (a *Arithmetic) MulInto(spare, x, y group.Element) group.Element {
	left, leftIsFactored := x.(*factored)
	right, rightIsFactored := y.(*factored)
	if leftIsFactored && rightIsFactored {
		return a.mulFactored(spare, left, right)
	}
	product, ok := spare.(*ff.Matrix)
	if !ok {
		product = ff.NewMatrix(a.field, a.dim, a.dim)
	}
	switch {
	case leftIsFactored:
		product.CopyFrom(y.(*ff.Matrix))
		if left.rank > 0 {
			product.AddProduct(left.factor(0).Transpose(), left.factor(1).Mul(y.(*ff.Matrix)))
		}
	case rightIsFactored:
		product.CopyFrom(x.(*ff.Matrix))
		right.addTimes(product, x.(*ff.Matrix).Mul(right.factor(0).Transpose()))
	default:
		x.(*ff.Matrix).MulInto(product, y.(*ff.Matrix))
		return a.factorise(product, a.productRank)
	}
	return product
}

// mulFactored adds to the terms of x those of x·(y - 1).
func (a *Arithmetic) mulFactored(spare group.Element, x, y *factored) group.Element {
	for i := range x.rank {
		a.u[i].CopyFrom(x.u(i))
		a.v[i].CopyFrom(x.v(i))
		a.pivots[i] = x.pivots[i]
	}
	a.rank = x.rank
	for k := range y.rank {
		u := a.u[a.rank]
		u.CopyFrom(y.u(k))
		for i := range x.rank {
			u.AddMul(x.u(i), x.v(i).Dot(y.u(k)))
		}
		a.v[a.rank].CopyFrom(y.v(k))
		a.acceptTerm()
	}
	a.dropDependentColumns()
	if a.rank <= a.productRank {
		return a.result(spare)
	}
	m := ff.Identity(a.field, a.dim)
	m.AddProduct(ff.MatrixOfRows(a.field, a.dim, a.u[:a.rank]).Transpose(), ff.MatrixOfRows(a.field, a.dim, a.v[:a.rank]))
	return m
}

// acceptTerm takes in the term that stands after the last, and keeps the v in
// semi-echelon form.
func (a *Arithmetic) acceptTerm() {
	u, v := a.u[a.rank], a.v[a.rank]
	for i, pivot := range a.pivots[:a.rank] {
		if c := v.At(pivot); c != 0 {
			v.AddMul(a.v[i], a.field.Neg(c))
			a.u[i].AddMul(u, c)
		}
	}
	if pivot := v.FirstNonZero(); pivot >= 0 {
		if c := v.Normalise(); c != 1 {
			u.Scale(c)
		}
		a.pivots[a.rank] = pivot
		a.rank++
	}
}

// dropDependentColumns eliminates among the u. That adds later v to earlier ones,
// which leaves them in semi-echelon form.
func (a *Arithmetic) dropDependentColumns() {
	pivots, kept := a.columnPivots, 0
	for k := range a.rank {
		u, v := a.u[k], a.v[k]
		for i, pivot := range pivots[:kept] {
			if c := u.At(pivot); c != 0 {
				c = a.field.Div(c, a.u[i].At(pivot))
				u.AddMul(a.u[i], a.field.Neg(c))
				a.v[i].AddMul(v, c)
			}
		}
		if pivots[kept] = u.FirstNonZero(); pivots[kept] >= 0 {
			a.u[k], a.v[k] = a.u[kept], a.v[kept]
			a.u[kept], a.v[kept], a.pivots[kept] = u, v, a.pivots[k]
			kept++
		}
	}
	a.rank = kept
}

// result returns a copy of the terms, in the storage of spare if that fits.
func (a *Arithmetic) result(spare group.Element) *factored {
	x, ok := spare.(*factored)
	if !ok || x.rank != a.rank {
		x = &factored{rank: a.rank, rows: ff.NewMatrix(a.field, 2*a.rank, a.dim), pivots: make([]int, a.rank)}
	}
	for i := range a.rank {
		x.u(i).CopyFrom(a.u[i])
		x.v(i).CopyFrom(a.v[i])
		x.pivots[i] = a.pivots[i]
	}
	return x
}

// Inverse returns x⁻¹. The inverse of 1 + UᵀV is 1 - Uᵀ(1 + VUᵀ)⁻¹V.
func (a *Arithmetic) Inverse(x group.Element) group.Element {
	f, ok := x.(*factored)
	if !ok {
		return x.(*ff.Matrix).Inverse()
	}
	small := ff.NewMatrix(a.field, f.rank, f.rank)
	for i := range f.rank {
		for k := range f.rank {
			small.Set(i, k, f.v(k).Dot(f.u(i)))
		}
	}
	columns := small.AddScalar(1).Inverse().Neg().Mul(f.factor(0))
	inverse := &factored{f.rank, f.rows.Clone(), slices.Clone(f.pivots)}
	for i := range f.rank {
		inverse.u(i).CopyFrom(columns.Row(i))
	}
	return inverse
}

// Power returns x^e.
func (a *Arithmetic) Power(x group.Element, e *big.Int) group.Element {
	if m, ok := x.(*ff.Matrix); ok {
		power, _ := a.Pack(m.PowBig(context.Background(), e))
		return power
	}
	return slp.PowerBySquaring[group.Element](a, x, e)
}

// Conj returns inverse·x·g. The conjugate of 1 + UᵀV is 1 + (g⁻¹Uᵀ)(Vg).
func (a *Arithmetic) Conj(inverse, x, g group.Element) group.Element {
	f, isFactored := x.(*factored)
	left, leftIsDense := inverse.(*ff.Matrix)
	right, rightIsDense := g.(*ff.Matrix)
	if !isFactored || !leftIsDense || !rightIsDense {
		return a.Mul(a.Mul(inverse, x), g)
	}
	a.rank = 0
	if f.rank > 0 {
		u, v := left.Mul(f.factor(0).Transpose()).Transpose(), f.factor(1).Mul(right)
		for i := range f.rank {
			a.u[a.rank].CopyFrom(u.Row(i))
			a.v[a.rank].CopyFrom(v.Row(i))
			a.acceptTerm()
		}
	}
	return a.result(nil)
}

package finitefield

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
)

// A krylovChain builds up the space from cyclic pieces, each taken modulo those
// before it. A row holds a vector of a semi-echelon basis and then, within the
// current piece, the polynomial in the matrix that takes the seed to it.
type krylovChain struct {
	semiEchelon
	m       *Matrix
	isPivot []bool
}

func newKrylovChain(m *Matrix) *krylovChain {
	m.mustBeSquare()
	stride := m.stride + m.field.wordsFor(m.rows+1)
	return &krylovChain{
		m: m,
		semiEchelon: semiEchelon{
			echelon: Matrix{field: m.field, cols: m.cols, stride: stride, words: make([]uint64, (m.rows+1)*stride)},
			pivots:  make([]int, 0, m.rows),
		},
		isPivot: make([]bool, m.rows),
	}
}

// spin adds the piece that the seed generates, and returns the monic
// polynomial of least degree that takes the seed into the earlier pieces.
func (k *krylovChain) spin(ctx context.Context, seed Vector) Poly {
	f, split, first := k.m.field, k.m.stride, len(k.pivots)
	row := k.echelon.row(first)
	copy(row, seed.words())
	f.setEntry(row[split:], 0, 1)
	for {
		if k.m.rows > 32 {
			abort.Check(ctx)
		}
		terms := len(k.pivots) - first + 1
		row = row[:split+f.wordsFor(terms)]
		k.reduce(row, nil)
		pivot := f.firstNonZero(row[:split])
		if pivot < 0 {
			relation := Poly{vectorOn(f, terms, row[split:]).Clone()}.Monic()
			for i := first; i <= len(k.pivots); i++ {
				clear(k.echelon.row(i)[split:])
			}
			return relation
		}
		f.scale(row, f.Inv(f.entry(row, pivot)))
		k.admit(pivot)
		k.isPivot[pivot] = true
		next := k.echelon.row(len(k.pivots))
		f.vecMul(next[:split], row[:split], k.m)
		copy(next[split:], row[split:])
		f.multiplyByX(next[split:][:f.usedWords(terms+1)])
		row = next
	}
}

// cyclicPieces spins unit vectors until they generate the space. It returns
// their positions and polynomials, whose product is the characteristic one.
func (m *Matrix) cyclicPieces(ctx context.Context) (seeds []int, polys []Poly) {
	chain, seed := newKrylovChain(m), NewVector(m.field, m.rows)
	for i := range m.rows {
		if !chain.isPivot[i] {
			seed.Set(i, 1)
			seeds, polys = append(seeds, i), append(polys, chain.spin(ctx, seed))
			seed.Set(i, 0)
		}
	}
	return seeds, polys
}

// CharPoly returns the characteristic polynomial det(x - m).
func (m *Matrix) CharPoly(ctx context.Context) Poly {
	if m.rows == 2 {
		return NewPoly(m.field, []Elem{m.Det(), m.field.Neg(m.Trace()), 1})
	}
	_, polys := m.cyclicPieces(ctx)
	if len(polys) == 0 {
		return Monomial(m.field, 1, 0)
	}
	product := polys[0]
	for _, p := range polys[1:] {
		product = product.Mul(p)
	}
	return product
}

// MinPoly returns the monic polynomial p of least degree with v·p(m) = 0.
func (v Vector) MinPoly(ctx context.Context, m *Matrix) Poly {
	m.mustHaveShape(v.field, v.n, v.n)
	return newKrylovChain(m).spin(ctx, v)
}

// MinPoly returns the minimal polynomial.
func (m *Matrix) MinPoly(ctx context.Context) Poly {
	if c, scalar := m.Scalar(); scalar && m.rows > 0 {
		return NewPoly(m.field, []Elem{m.field.Neg(c), 1})
	}
	if m.rows <= 2 {
		return m.CharPoly(ctx)
	}
	seeds, polys := m.cyclicPieces(ctx)
	// While the pieces are coprime, their sum is cyclic.
	minimal, done := polys[0], 1
	for ; done < len(polys) && minimal.Gcd(polys[done]).IsOne(); done++ {
		minimal = minimal.Mul(polys[done])
	}
	if done == len(polys) {
		return minimal
	}
	// The other seeds must be killed too. Each one that survives shows a missing factor.
	survivors := NewMatrix(m.field, len(seeds)-done, m.rows)
	for i, seed := range seeds[done:] {
		survivors.Set(i, seed, 1)
	}
	for missing := minimal; ; minimal = minimal.Mul(missing) {
		survivors = missing.evalRows(ctx, survivors, m).nonZeroRows()
		if survivors.rows == 0 {
			return minimal
		}
		// The last seed is the likeliest to reach into all pieces.
		missing = survivors.Row(survivors.rows-1).MinPoly(ctx, m)
		survivors = survivors.RowRange(0, survivors.rows-1)
		if survivors.rows == 0 || minimal.Degree()+missing.Degree() == m.rows {
			return minimal.Mul(missing)
		}
	}
}

func (m *Matrix) nonZeroRows() *Matrix {
	var rows []int
	for i := range m.rows {
		if !allZero(m.row(i)) {
			rows = append(rows, i)
		}
	}
	return m.SelectRows(rows)
}

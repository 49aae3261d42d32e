package finitefield

import (
	"github.com/grsh/grsh/finitefield/internal/kernel"
	"github.com/grsh/grsh/internal/parallel"
)

// Mul returns m·b.
func (m *Matrix) Mul(b *Matrix) *Matrix {
	product := NewMatrix(m.field, m.rows, b.cols)
	product.addProduct(m, b)
	return product
}

// MulInto sets dst to m·b. The destination must share no entries with m or b.
func (m *Matrix) MulInto(dst, b *Matrix) {
	dst.mustHaveShape(m.field, m.rows, b.cols)
	clear(dst.words)
	dst.addProduct(m, b)
}

// AddProduct adds a·b to m in place. It must share no entries with them.
func (m *Matrix) AddProduct(a, b *Matrix) {
	m.mustHaveShape(a.field, a.rows, b.cols)
	m.addProduct(a, b)
}

func (m *Matrix) block() kernel.Block {
	return kernel.Block{Data: bytesOf(m.words), Stride: 8 * m.stride}
}

func (m *Matrix) addProduct(a, b *Matrix) {
	f := a.field
	if f != b.field || a.cols != b.rows {
		mismatch(f, a.cols, b.field, b.rows)
	}
	switch {
	case len(a.words) == 0 || len(b.words) == 0:
	case a.stride >= 4 && a.cols >= 24 && a.looksSparse():
		m.addSparseProduct(a, b)
	default:
		var p kernel.Product
		p.C, p.A, p.B = m.block(), a.block(), b.block()
		p.Rows, p.Inner, p.Width = a.rows, a.cols, 8*f.productWords(b.cols)
		f.addProduct(&p)
	}
}

// productWords returns the words of a row that a product should work on. Three
// words would take two strips of the kernels where four take one, and the
// kernels of GF(3) and GF(4) take only whole strips.
func (f *Field) productWords(cols int) int {
	words := f.usedWords(cols)
	if words%4 == 3 && !f.isLargeExtension() || words > 4 && (f.q == 3 || f.q == 4) {
		return (words + 3) &^ 3
	}
	return words
}

// sparseRatio is the number of entries for each non-zero one from which it pays to skip zeros.
const sparseRatio = 12

// looksSparse judges by three rows.
func (m *Matrix) looksSparse() bool {
	return m.isSparseRow(0) && m.isSparseRow(m.rows/2) && m.isSparseRow(m.rows-1)
}

func (m *Matrix) isSparseRow(i int) bool {
	allowed := m.cols / sparseRatio
	for range m.field.support(m.row(i)) {
		if allowed--; allowed < 0 {
			return false
		}
	}
	return true
}

func (m *Matrix) addSparseProduct(a, b *Matrix) {
	f := m.field
	for i := range a.rows {
		dst := m.row(i)
		if f.q == 2 || !a.isSparseRow(i) {
			f.addCombination(dst, a.row(i), b.rows, b.words, b.stride)
			continue
		}
		for k, c := range f.support(a.row(i)) {
			f.addMul(dst, b.row(k), c)
		}
	}
}

// parallelWork is the work from which a product is shared among cores. It stands for about 20 µs,
// where two cores are 1.4 times as fast as one. They break even at a quarter of that.
const parallelWork = 1 << 21

// work measures a product by the bytes of B for all rows of A, as if it were over GF(7).
func (f *Field) work(p *kernel.Product) int {
	work := p.Rows * p.Inner * p.Width
	switch {
	case f.q == 2:
		return work / 4
	case f.q == 3 || f.q == 4:
		return work / 2
	case f.q > 127 || f.degree > 1:
		return work * 2
	}
	return work
}

// addProduct adds A·B to C.
func (f *Field) addProduct(p *kernel.Product) {
	// Planes share their own products.
	if p.Rows < 32 || f.work(p) < parallelWork || f.degree > 1 && f.planesPay(p) {
		f.addProductSerially(p)
		return
	}
	f.addProductInParallel(*p, min(parallel.Cores(), p.Rows/16, 2*f.work(p)/parallelWork))
}

func (f *Field) addProductInParallel(p kernel.Product, parts int) {
	share := ((p.Rows+parts-1)/parts + 3) &^ 3
	parallel.Run((p.Rows+share-1)/share, func(i int) {
		part, top := p, i*share
		part.C, part.A, part.Rows = p.C.From(top, 0), p.A.From(top, 0), min(share, p.Rows-top)
		f.addProductSerially(&part)
	})
}

func (f *Field) addProductSerially(p *kernel.Product) {
	switch {
	case p.Rows >= minWinograd && f.winogradPays(p):
		f.addProductByWinograd(p)
	case f.q == 2:
		kernel.AddBitProduct(p)
	case f.degree > 1 && f.planesPay(p):
		f.planes().addProduct(p)
	case f.kernels != nil:
		f.kernels.AddProduct(p)
	default:
		for i := range p.Rows {
			f.addCombination(kernel.View[uint64](p.C.Row(i, p.Width)), kernel.View[uint64](p.A.From(i, 0).Data),
				p.Inner, kernel.View[uint64](p.B.Data), p.B.Stride/8)
		}
	}
}

package finitefield

import "github.com/grsh/grsh/finitefield/internal/kernel"

// minWinograd is the least dimension at which the method pays over any field.
const minWinograd = 800

// winogradPays reports whether seven products of half the size, and the sums
// that go with them, are faster than one product.
func (f *Field) winogradPays(p *kernel.Product) bool {
	least := minWinograd
	if f.q == 2 {
		least = 2000
	}
	return !f.isLargeExtension() && min(p.Rows, p.Inner, p.Width<<3>>f.entryLog) >= least
}

// A part is a rectangle of a matrix, its width in bytes.
type part struct {
	kernel.Block
	rows, width int
}

func newPart(rows, width int) part {
	return part{kernel.Block{Data: bytesOf(make([]uint64, rows*width/8)), Stride: width}, rows, width}
}

func quarters(b kernel.Block, rows, width int) (q11, q12, q21, q22 part) {
	quarter := func(i, j int) part { return part{b.From(i*rows, j*width), rows, width} }
	return quarter(0, 0), quarter(0, 1), quarter(1, 0), quarter(1, 1)
}

func (x part) row(i int) []uint64 { return kernel.View[uint64](x.Row(i, x.width)) }

// setSum sets x to y + c·z. Either may be x.
func (f *Field) setSum(x, y part, c Elem, z part) {
	for i := range x.rows {
		switch &x.Data[0] {
		case &y.Data[0]:
			f.addMul(x.row(i), z.row(i), c)
		case &z.Data[0]:
			f.scale(x.row(i), c)
			f.addMul(x.row(i), y.row(i), 1)
		default:
			copy(x.row(i), y.row(i))
			f.addMul(x.row(i), z.row(i), c)
		}
	}
}

// addProductByWinograd takes one step of the Strassen-Winograd method on the
// largest part that halves neatly, and multiplies the margins plainly.
func (f *Field) addProductByWinograd(p *kernel.Product) {
	rows, aWidth, width := p.Rows/2, p.Inner<<f.entryLog>>7*8, p.Width/64*32
	inner, minus := aWidth<<3>>f.entryLog, f.Neg(1)
	a11, a12, a21, a22 := quarters(p.A, rows, aWidth)
	b11, b12, b21, b22 := quarters(p.B, inner, width)
	c11, c12, c21, c22 := quarters(p.C, rows, width)
	s, t, u := newPart(rows, aWidth), newPart(inner, width), newPart(rows, width)
	addProduct := func(c, a, b part) {
		f.addProductSerially(&kernel.Product{C: c.Block, A: a.Block, B: b.Block, Rows: rows, Inner: inner, Width: width})
	}

	f.setSum(s, a21, 1, a22)
	f.setSum(t, b12, minus, b11)
	addProduct(u, s, t)
	f.setSum(c12, c12, 1, u)
	f.setSum(c22, c22, 1, u)

	clear(u.Data)
	addProduct(u, a11, b11)
	f.setSum(c11, c11, 1, u)
	addProduct(c11, a12, b21)

	f.setSum(s, s, minus, a11)
	f.setSum(t, b22, minus, t)
	addProduct(u, s, t)
	f.setSum(c12, c12, 1, u)

	f.setSum(s, a12, minus, s)
	f.setSum(t, b21, minus, t)
	addProduct(c12, s, b22)
	addProduct(c21, a22, t)

	f.setSum(s, a11, minus, a21)
	f.setSum(t, b22, minus, b12)
	addProduct(u, s, t)
	f.setSum(c21, c21, 1, u)
	f.setSum(c22, c22, 1, u)

	f.addMargins(p, 2*rows, 2*inner, 2*width)
}

// addMargins completes a product of which the given part is done.
func (f *Field) addMargins(p *kernel.Product, rows, inner, width int) {
	if inner < p.Inner {
		f.addProductSerially(&kernel.Product{C: p.C, A: p.A.From(0, inner<<f.entryLog>>3), B: p.B.From(inner, 0), Rows: rows, Inner: p.Inner - inner, Width: width})
	}
	if width < p.Width {
		f.addProductSerially(&kernel.Product{C: p.C.From(0, width), A: p.A, B: p.B.From(0, width), Rows: rows, Inner: p.Inner, Width: p.Width - width})
	}
	if rows < p.Rows {
		f.addProductSerially(&kernel.Product{C: p.C.From(rows, 0), A: p.A.From(rows, 0), B: p.B, Rows: p.Rows - rows, Inner: p.Inner, Width: p.Width})
	}
}

//go:build !purego

package kernel

import "sync"

// Over GF(3) and GF(4) two entries fit a nibble, and one shuffle gives 32 dot products of pairs.

const (
	pairStripWidth = 256
	// pairInner keeps a strip in the first-level cache, and sums over GF(3) below 14·16.
	pairInner     = 128
	pairBlockRows = 256
)

// pairScratch holds parts of A and B in the forms that the kernel reads.
type pairScratch struct {
	a [pairBlockRows][pairInner]byte
	b [pairInner / 2][pairStripWidth]byte
}

var pairScratches = sync.Pool{New: func() any { return new(pairScratch) }}

// pairsPay reports whether there is enough work for each entry that must be packed.
func (f *Field) pairsPay(p *Product) bool {
	return f.pairTables != nil && p.Rows >= 16 && p.Inner >= 32 && p.Width >= 64
}

// addProductByPairs leaves out the last bytes of a width that is no multiple of 32.
func (f *Field) addProductByPairs(p *Product) {
	scratch := pairScratches.Get().(*pairScratch)
	defer pairScratches.Put(scratch)
	whole := p.Width &^ 31
	// Parts of nearly equal length are all long enough for packA.
	for from, parts := 0, (p.Inner+pairInner-1)/pairInner; parts > 0; parts-- {
		inner := (p.Inner - from) / parts
		for top := 0; top < p.Rows; top += pairBlockRows {
			rows := min(pairBlockRows, p.Rows-top)
			scratch.packA(p.A.From(top, from), rows, inner)
			for left := 0; left < whole; left += pairStripWidth {
				width := min(pairStripWidth, whole-left)
				scratch.packB(p.B.From(from, left), inner, width)
				// A function value in place of this choice would move every caller's rows to the heap.
				c, a, b := &p.C.From(top, left).Data[0], &scratch.a[0][0], &scratch.b[0][0]
				if f.p == 2 {
					productPairsFour(c, a, b, p.C.Stride, pairInner, rows, (inner+1)/2, width, &f.pairTables[0])
				} else {
					productPairsThree(c, a, b, p.C.Stride, pairInner, rows, (inner+1)/2, width, &f.pairTables[0])
				}
			}
		}
		from += inner
	}
}

// packA turns the bytes x, y into 16(x + 4y) and a byte that is not read.
func (s *pairScratch) packA(a Block, rows, inner int) {
	packColumnPairs(&s.a[0][0], &a.Data[0], pairInner, a.Stride, rows, inner&^1)
	if inner%2 == 1 {
		for i := range rows {
			s.a[i][inner-1] = 16 * a.Data[i*a.Stride+inner-1]
		}
	}
}

// packB turns the rows x, y into x + 4y.
func (s *pairScratch) packB(b Block, inner, width int) {
	packRowPairs(&s.b[0][0], &b.Data[0], pairStripWidth, b.Stride, inner/2, width)
	if inner%2 == 1 {
		copy(s.b[inner/2][:], b.Row(inner-1, width))
	}
}

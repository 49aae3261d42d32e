package finitefield

import (
	"slices"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

// An elimination is Gauss-Jordan elimination that halves the range of rows, so
// that nearly all its work is in products of matrices. A row's pivot is its
// first non-zero entry. Rows with a pivot gather at the top as they are found.
type elimination struct {
	m      *Matrix
	cols   int   // pivots lie in the first cols columns
	pivots []int // of the top rows
	// identityAt, unless zero, is the word where an identity matrix was set beside the rows.
	identityAt int
	wantsDet   bool
	det        Elem // the product of the pivots' entries

	scratch, arranged []uint64
}

func newElimination(m *Matrix, cols int) elimination {
	return elimination{m: m, cols: cols, pivots: make([]int, 0, min(m.rows, cols)), det: 1}
}

// eliminate brings the first cols columns of m to reduced echelon form in
// place, and returns the pivot columns.
func (m *Matrix) eliminate(cols int) []int {
	e := newElimination(m, cols)
	e.reduce(0, m.rows)
	e.sortRows()
	return e.pivots
}

// sortRows orders the rows by their pivots, and returns the number of swaps.
func (e *elimination) sortRows() (swaps int) {
	if slices.IsSorted(e.pivots) {
		return 0
	}
	place := make([]int, e.cols)
	for i, pivot := range slices.Sorted(slices.Values(e.pivots)) {
		place[pivot] = i
	}
	for i := range e.pivots {
		for j := place[e.pivots[i]]; j != i; j = place[e.pivots[i]] {
			e.m.SwapRows(i, j)
			e.pivots[i], e.pivots[j] = e.pivots[j], e.pivots[i]
			swaps++
		}
	}
	return swaps
}

// fewRows is the number of rows that are not worth halving.
const fewRows = 16

// split returns where to halve the rows from top to bottom, or top if they are few.
func (e *elimination) split(top, bottom int) int {
	few := fewRows
	if f := e.m.field; f.q == 2 {
		// Short rows are cleared faster one by one than by tables.
		few = max(32, 2048/max(1, e.m.stride*e.m.stride))
	} else if f.entryLog > byteEntries && e.m.stride > 8 {
		few /= 2
	}
	if bottom-top <= few {
		return top
	}
	return top + (bottom-top+4)/8*4
}

// reduce brings the rows from top to bottom, which are zero at all pivots so
// far, to reduced echelon form among themselves.
func (e *elimination) reduce(top, bottom int) {
	middle := e.split(top, bottom)
	if middle == top {
		e.reduceRowByRow(top, bottom)
		return
	}
	first := len(e.pivots)
	e.reduce(top, middle)
	second := len(e.pivots)
	e.clear(middle, bottom, first, middle)
	e.reduce(middle, bottom)
	e.clear(first, second, second, bottom)
}

// forward finds the same pivots as reduce, without clearing above all of them.
func (e *elimination) forward(top, bottom int) {
	for middle := e.split(top, bottom); middle != top; middle = e.split(top, bottom) {
		first := len(e.pivots)
		e.reduce(top, middle)
		if len(e.pivots) == e.cols {
			return
		}
		e.clear(middle, bottom, first, middle)
		top = middle
	}
	e.reduceRowByRow(top, bottom)
}

// window returns the words outside which a row is zero, if its pivot is no
// less than the given one and it was made from the first rows.
func (e *elimination) window(pivot, rows int) (from, to int) {
	f := e.m.field
	from, to = pivot<<f.entryLog>>6, f.usedWords(e.m.cols)
	if e.identityAt != 0 {
		to = e.identityAt + f.usedWords(rows)
	}
	if f.isLargeExtension() {
		return from, to
	}
	return from &^ 3, min((to+3)&^3, e.m.stride)
}

// clear makes the rows from top to bottom zero at the pivots from first on,
// whose rows were made from the given number of rows.
func (e *elimination) clear(top, bottom, first, madeFrom int) {
	f, m, pivots := e.m.field, e.m, e.pivots[first:]
	if top == bottom || len(pivots) == 0 {
		return
	}
	low, high := slices.Min(pivots), slices.Max(pivots)+1
	from, to := e.window(low, madeFrom)
	p := kernel.Product{C: m.block().From(top, 8*from), B: m.block().From(first, 8*from), Rows: bottom - top, Inner: len(pivots), Width: 8 * (to - from)}
	// Pivots mostly fill a range of columns, and copying that is far quicker than gathering them.
	byRange := p.Inner >= 8 && p.Rows >= 8 && high-low <= p.Inner+p.Inner/4+4
	if byRange {
		p.Inner = high - low
	}
	stride := f.usedWords(p.Inner)
	multiples := e.zeroedScratch(p.Rows * stride)
	for i := range p.Rows {
		if byRange {
			copyBits(multiples[i*stride:], 0, m.row(top+i), low<<f.entryLog, p.Inner<<f.entryLog)
		} else {
			f.gather(multiples[i*stride:], m.row(top+i), pivots)
		}
	}
	if allZero(multiples) {
		return
	}
	f.scale(multiples, f.Neg(1))
	p.A = kernel.Block{Data: bytesOf(multiples), Stride: 8 * stride}
	if byRange && (p.Inner > len(pivots) || !slices.IsSorted(pivots)) {
		p.B = e.arrange(p.B, p.Width, pivots, low, high)
	}
	f.addProduct(&p)
}

// arrange returns a row for each column from low to high: the one with that pivot, or zero.
func (e *elimination) arrange(rows kernel.Block, width int, pivots []int, low, high int) kernel.Block {
	e.arranged = append(e.arranged[:0], make([]uint64, (high-low)*width/8)...)
	arranged := kernel.Block{Data: bytesOf(e.arranged), Stride: width}
	for i, pivot := range pivots {
		copy(arranged.Row(pivot-low, width), rows.Row(i, width))
	}
	return arranged
}

func (e *elimination) zeroedScratch(words int) []uint64 {
	if words > len(e.scratch) {
		e.scratch = make([]uint64, max(words, e.m.stride+fewRows/2, len(e.m.words)/8))
	}
	clear(e.scratch[:words])
	return e.scratch[:words]
}

func (e *elimination) reduceRowByRow(top, bottom int) {
	f, m, first := e.m.field, e.m, len(e.pivots)
	for i := top; i < bottom; i++ {
		pivot, rank := f.firstNonZero(m.row(i)), len(e.pivots)
		if pivot < 0 || pivot >= e.cols {
			continue
		}
		if i != rank {
			m.SwapRows(i, rank)
		}
		e.pivots = append(e.pivots, pivot)
		if f.q == 2 {
			kernel.ClearBitColumn(m.words[first*m.stride:bottom*m.stride], m.stride, rank-first, pivot)
			continue
		}
		lead := f.entry(m.row(rank), pivot)
		if e.wantsDet {
			e.det = f.Mul(e.det, lead)
		}
		from, to := e.window(pivot, i+1)
		e.clearColumn(first, bottom, rank, lead, from, to)
	}
}

// clearColumn divides the given row by its leading entry, and clears its pivot
// in the others from top to bottom. The row is zero outside the words from..to.
func (e *elimination) clearColumn(top, bottom, row int, lead Elem, from, to int) {
	f, m, pivot := e.m.field, e.m, e.pivots[row]
	source := m.row(row)[from:to]
	if f.kernels == nil {
		f.scale(source, f.Inv(lead))
		for i := top; i < bottom; i++ {
			if c := f.entry(m.row(i), pivot); c != 0 && i != row {
				f.addMul(m.row(i)[from:to], source, f.Neg(c))
			}
		}
		return
	}
	// Each row gains its entry times -source/lead. With lead-1 in place of lead, that also divides the source.
	negated := e.zeroedScratch(len(source))
	f.addMul(negated, source, f.Neg(f.Inv(lead)))
	column := pivot - from<<6>>f.entryLog
	f.setEntry(source, column, f.Add(lead, Elem(f.p-1)))
	f.kernels.AddByColumn(m.block().From(top, 8*from), bottom-top, column, bytesOf(negated))
	f.setEntry(source, column, 1)
}

package finitefield

import (
	"math"
	"math/bits"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

type direction bool

const splitting, joining direction = false, true

// convert moves entries between a matrix and its planes. Joining replaces the
// entries in odd characteristic, and adds to them in characteristic two.
func (s *planeScheme) convert(way direction, planes planeStack, m kernel.Block, rows, cols int) {
	done := s.convertByKernel(way, planes, m, rows, cols)
	if done >= cols {
		return
	}
	planes.data, m, cols = planes.data[done:], m.From(0, done<<s.field.entryLog>>3), cols-done
	switch wide, bytePieces := s.field.entryLog == wordEntries, s.base.entryLog == byteEntries; {
	case s.field.entryLog == byteEntries:
		convertPlanes[uint8, uint8](s, way, planes, m, rows, cols)
	case wide && bytePieces:
		convertPlanes[uint64, uint8](s, way, planes, m, rows, cols)
	case wide:
		convertPlanes[uint64, uint32](s, way, planes, m, rows, cols)
	case bytePieces:
		convertPlanes[uint32, uint8](s, way, planes, m, rows, cols)
	default:
		convertPlanes[uint32, uint32](s, way, planes, m, rows, cols)
	}
}

// convertByKernel returns the number of columns that it has done.
func (s *planeScheme) convertByKernel(way direction, planes planeStack, m kernel.Block, rows, cols int) int {
	f := s.field
	digits := kernel.Digits{
		Matrix: m, EntryBytes: 1 << f.entryLog >> 3, Planes: planes.plane(0), PlaneSize: planes.size,
		Count: s.pieces, Radix: int(f.p), Rows: rows, Cols: cols,
	}
	switch {
	case f.q > 1<<16, f.p == 2 && way == joining:
		return 0
	case way == joining:
		return digits.Join()
	case f.p == 2:
		digits.Radix = 16
	}
	// What follows a row may be split along with it, into the padding of the planes.
	if more := (cols + 7) &^ 7; len(m.From(rows-1, 0).Data) >= more*digits.EntryBytes {
		digits.Cols = more
	}
	return digits.Split()
}

func convertPlanes[E, Piece packedEntry](s *planeScheme, way direction, planes planeStack, m kernel.Block, rows, cols int) {
	size := planes.size << 3 >> s.base.entryLog
	var rest []E
	if way == splitting && s.values == nil && s.pieces > 2 {
		rest = make([]E, cols)
	}
	for i := range rows {
		entries, pieces := kernel.View[E](m.From(i, 0).Data)[:cols], kernel.View[Piece](planes.data[i*planes.stride:])
		if way == splitting {
			splitEntries(s, pieces, size, entries, rest)
		} else {
			joinEntries(s, pieces, size, entries)
		}
	}
}

func splitEntries[E, Piece packedEntry](s *planeScheme, planes []Piece, size int, entries []E, rest []E) {
	if s.values != nil {
		for k := range s.pieces {
			plane, shift := planes[k*size:][:len(entries)], uint(4*k)&63
			for j, x := range entries {
				plane[j] = Piece(uint64(x) >> shift & 15)
			}
		}
		return
	}
	last := s.pieces - 1
	for k := range last - 1 {
		divideEntries(s.field.residues, rest, planes[k*size:], entries)
		entries = rest
	}
	divideEntries(s.field.residues, planes[last*size:], planes[(last-1)*size:], entries)
}

func divideEntries[Quotient, Remainder, E packedEntry](p divisor, quotients []Quotient, remainders []Remainder, entries []E) {
	quotients, remainders = quotients[:len(entries)], remainders[:len(entries)]
	if uint64(^E(0)) <= math.MaxUint32 {
		// The reciprocal, rounded up, divides half words exactly.
		for j, x := range entries {
			quotient, _ := bits.Mul64(uint64(x), p.reciprocal+1)
			quotients[j], remainders[j] = Quotient(quotient), Remainder(uint64(x)-quotient*p.d)
		}
		return
	}
	for j, x := range entries {
		quotient, remainder := p.divMod(uint64(x))
		quotients[j], remainders[j] = Quotient(quotient), Remainder(remainder)
	}
}

func joinEntries[E, Piece packedEntry](s *planeScheme, planes []Piece, size int, entries []E) {
	if s.values != nil {
		for k := range s.values {
			values := &s.values[k]
			for j, piece := range planes[k*size:][:len(entries)] {
				entries[j] ^= E(values[uint8(piece)])
			}
		}
		return
	}
	p, last := E(s.field.p), s.pieces-1
	multiplyEntries(entries, planes[last*size:], p, planes[(last-1)*size:])
	for k := last - 2; k >= 0; k-- {
		multiplyEntries(entries, entries, p, planes[k*size:])
	}
}

// multiplyEntries undoes divideEntries.
func multiplyEntries[E, Quotient, Remainder packedEntry](entries []E, quotients []Quotient, p E, remainders []Remainder) {
	quotients, remainders = quotients[:len(entries)], remainders[:len(entries)]
	for j := range entries {
		entries[j] = E(quotients[j])*p + E(remainders[j])
	}
}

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
	switch wide, bytePieces := s.field.entryLog == wordEntries, s.base.entryLog == byteEntries; {
	case s.field.entryLog == byteEntries:
		convertBytePlanes(s, way, planes, m, rows, cols)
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

// convertBytePlanes is for entries of a byte over GF(3) or GF(5), which it takes
// eight at a time. Those below p^degree are divided by p as x·multiplier/512.
func convertBytePlanes(s *planeScheme, way direction, planes planeStack, m kernel.Block, rows, cols int) {
	const lanes = 0x00ff00ff00ff00ff
	p, size := s.field.p, planes.size/8
	multiplier := 512/p + 1
	for i := range rows {
		entries, pieces := kernel.View[uint64](m.Row(i, (cols+7)&^7)), kernel.View[uint64](planes.data[i*planes.stride:])
		for j, word := range entries {
			if way == joining {
				word = 0
				for k := s.pieces - 1; k >= 0; k-- {
					word = word*p + pieces[k*size+j]
				}
				entries[j] = word
				continue
			}
			for k := range s.pieces {
				even, odd := word&lanes*multiplier>>9&(lanes>>1&lanes), word>>8&lanes*multiplier>>9&(lanes>>1&lanes)
				quotients := even | odd<<8
				word, pieces[k*size+j] = quotients, word-quotients*p
			}
		}
	}
}

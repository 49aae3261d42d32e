package finitefield

import "github.com/grsh/grsh/finitefield/internal/kernel"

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
	var store [64]uint64
	size := planes.size << 3 >> s.base.entryLog
	for i := range rows {
		entries, pieces := kernel.View[E](m.From(i, 0).Data)[:cols], kernel.View[Piece](planes.data[i*planes.stride:])
		for left := 0; left < cols; left += len(store) {
			part := entries[left:min(left+len(store), cols)]
			if way == splitting {
				splitEntries(s, pieces[left:], size, part, store[:len(part)])
			} else {
				joinEntries(s, pieces[left:], size, part)
			}
		}
	}
}

func splitEntries[E, Piece packedEntry](s *planeScheme, planes []Piece, size int, entries []E, rest []uint64) {
	if s.values != nil {
		for k := range s.pieces {
			plane, shift := planes[k*size:][:len(entries)], uint(4*k)&63
			for j, x := range entries {
				plane[j] = Piece(uint64(x) >> shift & 15)
			}
		}
		return
	}
	for j, x := range entries {
		rest[j] = uint64(x)
	}
	p := s.field.residues
	for k := range s.pieces {
		plane := planes[k*size:][:len(rest)]
		for j, x := range rest {
			quotient, digit := p.divMod(x)
			rest[j], plane[j] = quotient, Piece(digit)
		}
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
	clear(entries)
	p := E(s.field.p)
	for k := s.pieces - 1; k >= 0; k-- {
		for j, piece := range planes[k*size:][:len(entries)] {
			entries[j] = entries[j]*p + E(piece)
		}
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

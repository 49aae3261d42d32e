package finitefield

import "encoding/binary"

// Transpose returns the transposed matrix.
func (m *Matrix) Transpose() *Matrix {
	t := NewMatrix(m.field, m.cols, m.rows)
	switch {
	case m.field.entryLog == bitEntries && m.rows*m.cols > 200:
		transposeBits(t, m)
	case m.field.entryLog == byteEntries && m.rows*m.cols > 36:
		transposeBytes(t, m)
	default:
		for j := range m.cols {
			m.field.gatherColumn(t.row(j), m.words, m.stride, j, m.rows)
		}
	}
	return t
}

// swapBlocks exchanges, in a square of entries with a word to a row, the two
// off-diagonal blocks of each subsquare of the given half size. The mask holds
// the left blocks, and shift is their width in bits.
func swapBlocks(square []uint64, half int, shift uint, mask uint64) {
	for base := 0; base < len(square); base += 2 * half {
		upper, lower := square[base:base+half], square[base+half:base+2*half]
		for i, word := range upper {
			difference := (word>>(shift&63) ^ lower[i]) & mask
			upper[i], lower[i] = word^difference<<(shift&63), lower[i]^difference
		}
	}
}

func transposeBits(t, m *Matrix) {
	for top := 0; top < m.rows; top += 64 {
		for left := 0; left < m.cols; left += 64 {
			var square [64]uint64
			for i := range min(64, m.rows-top) {
				square[i] = m.words[(top+i)*m.stride+left/64]
			}
			for half, mask := 32, uint64(1<<32-1); half > 0; half, mask = half/2, mask^mask<<(half/2) {
				swapBlocks(square[:], half, uint(half), mask)
			}
			for j := range min(64, m.cols-left) {
				t.words[(left+j)*t.stride+top/64] = square[j]
			}
		}
	}
}

func transposeBytes(t, m *Matrix) {
	source, target := bytesOf(m.words), bytesOf(t.words)
	for top := 0; top < m.rows; top += 8 {
		for left := 0; left < m.cols; left += 8 {
			var square [8]uint64
			for i := range min(8, m.rows-top) {
				square[i] = binary.LittleEndian.Uint64(source[(top+i)*m.stride*8+left:])
			}
			swapBlocks(square[:], 4, 32, 0x00000000ffffffff)
			swapBlocks(square[:], 2, 16, 0x0000ffff0000ffff)
			swapBlocks(square[:], 1, 8, 0x00ff00ff00ff00ff)
			for j := range min(8, m.cols-left) {
				binary.LittleEndian.PutUint64(target[(left+j)*t.stride*8+top:], square[j])
			}
		}
	}
}

// gatherColumn sets the first n entries of v, which must be zero, to a column of rows.
func (f *Field) gatherColumn(v, rows []uint64, stride, column, n int) {
	switch f.entryLog {
	case bitEntries:
		for i := range n {
			v[i>>6] |= rows[i*stride+column>>6] >> (column & 63) & 1 << (i & 63)
		}
	case byteEntries:
		copyStrided(bytesOf(v), 0, 1, bytesOf(rows), column, 8*stride, n)
	case halfEntries:
		copyStrided(halvesOf(v), 0, 1, halvesOf(rows), column, 2*stride, n)
	default:
		copyStrided(v, 0, 1, rows, column, stride, n)
	}
}

// scatterColumn sets a column of n rows, which must be zero, to the entries of v.
func (f *Field) scatterColumn(rows []uint64, stride, column int, v []uint64, n int) {
	switch f.entryLog {
	case bitEntries:
		for i := range n {
			rows[i*stride+column>>6] |= v[i>>6] >> (i & 63) & 1 << (column & 63)
		}
	case byteEntries:
		copyStrided(bytesOf(rows), column, 8*stride, bytesOf(v), 0, 1, n)
	case halfEntries:
		copyStrided(halvesOf(rows), column, 2*stride, halvesOf(v), 0, 1, n)
	default:
		copyStrided(rows, column, stride, v, 0, 1, n)
	}
}

func copyStrided[E packedEntry](dst []E, to, dstStep int, src []E, from, srcStep, n int) {
	for range n {
		dst[to] = src[from]
		to, from = to+dstStep, from+srcStep
	}
}

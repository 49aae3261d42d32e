package finitefield

import (
	"math/bits"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

// This file sends arithmetic on packed rows to the loops that suit the field:
// those for bits, the field's kernels, or those for large extension fields.
// Shapes are checked by the callers.

// newKernels returns the kernels of f, or nil for GF(2) and large extension fields.
func newKernels(f *Field) *kernel.Field {
	switch {
	case f.q == 2:
		return nil
	case f.degree == 1:
		return kernel.NewPrime(f.p)
	case f.q > 256:
		return nil
	}
	return kernel.NewExtension(f.p, f.degree,
		func(a, b byte) byte { return byte(f.Add(Elem(a), Elem(b))) },
		func(a, b byte) byte { return byte(f.Mul(Elem(a), Elem(b))) })
}

// isLargeExtension reports whether rows are worked on entry by entry.
func (f *Field) isLargeExtension() bool { return f.kernels == nil && f.q != 2 }

// addMul adds c·src to dst, for a non-zero c. They are equally long, and may be the same.
func (f *Field) addMul(dst, src []uint64, c Elem) {
	switch {
	case f.p == 2 && c == 1 && (len(dst) <= 8 || f.kernels == nil):
		kernel.Xor(dst, src)
	case f.kernels != nil:
		f.kernels.AddMul(bytesOf(dst), bytesOf(src), uint64(c))
	case f.entryLog == halfEntries:
		addMulEntries(f, halvesOf(dst), halvesOf(src), c)
	default:
		addMulEntries(f, dst, src, c)
	}
}

// scale multiplies a row by a non-zero c.
func (f *Field) scale(row []uint64, c Elem) {
	switch {
	case c == 1:
	case f.kernels != nil:
		f.kernels.AddMul(bytesOf(row), bytesOf(row), uint64(f.Add(c, Elem(f.p-1))))
	case f.entryLog == halfEntries:
		scaleEntries(f, halvesOf(row), c)
	default:
		scaleEntries(f, row, c)
	}
}

// addCombination adds to dst the combination of the first n rows of b, as far
// as dst is long, that the entries of v give. Any further entries of v are zero.
func (f *Field) addCombination(dst, v []uint64, n int, b []uint64, stride int) {
	switch {
	case f.q == 2:
		kernel.AddBitCombination(dst, v, b, stride)
	case f.kernels != nil:
		f.kernels.AddCombination(bytesOf(dst), bytesOf(v), n, kernel.Block{Data: bytesOf(b), Stride: 8 * stride})
	case f.entryLog == halfEntries:
		addEntryCombination(f, halvesOf(dst), halvesOf(v)[:n], halvesOf(b), 2*stride)
	default:
		addEntryCombination(f, dst, v[:n], b, stride)
	}
}

// vecMul sets dst to v·m.
func (f *Field) vecMul(dst, v []uint64, m *Matrix) {
	clear(dst)
	f.addCombination(dst, v, m.rows, m.words, m.stride)
}

// dot returns the sum of the products of corresponding entries.
func (f *Field) dot(a, b []uint64) Elem {
	switch {
	case f.q == 2:
		var common uint64
		for i, word := range a {
			common ^= word & b[i]
		}
		return Elem(bits.OnesCount64(common) & 1)
	case f.kernels != nil:
		return Elem(f.kernels.Dot(bytesOf(a), bytesOf(b)))
	case f.entryLog == halfEntries:
		return dotEntries(f, halvesOf(a), halvesOf(b))
	}
	return dotEntries(f, a, b)
}

// gather sets the first entries of dst, which must be zero, to those of row at the given positions.
func (f *Field) gather(dst, row []uint64, positions []int) {
	switch f.entryLog {
	case bitEntries:
		for i := 0; i < len(positions); i += 64 {
			var word uint64
			for j := min(i+64, len(positions)) - 1; j >= i; j-- {
				word = word<<1 | row[positions[j]>>6]>>(positions[j]&63)&1
			}
			dst[i>>6] = word
		}
	case byteEntries:
		gatherEntries(bytesOf(dst), bytesOf(row), positions)
	case halfEntries:
		gatherEntries(halvesOf(dst), halvesOf(row), positions)
	default:
		gatherEntries(dst, row, positions)
	}
}

func gatherEntries[E packedEntry](dst, row []E, positions []int) {
	dst = dst[:len(positions)]
	for i, position := range positions {
		dst[i] = row[position]
	}
}

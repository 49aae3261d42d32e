package finitefield

import (
	"iter"
	"math/bits"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

// The entries of a row are packed into words, as values of Elem. These are the
// binary logarithms of the numbers of bits that one may take.
const (
	bitEntries  = 0 // GF(2)
	byteEntries = 3 // up to 256 elements
	halfEntries = 5 // up to 2^32 elements
	wordEntries = 6
)

func entryLogFor(q uint64) uint {
	switch {
	case q == 2:
		return bitEntries
	case q <= 1<<8:
		return byteEntries
	case q <= 1<<32:
		return halfEntries
	}
	return wordEntries
}

// wordsFor returns the number of words in a row of n entries: 0, 1, 2 or a
// multiple of 4, to suit vector registers. The padding is always zero.
func (f *Field) wordsFor(n int) int {
	words := (n<<f.entryLog + 63) >> 6
	if words <= 2 {
		return words
	}
	return (words + 3) &^ 3
}

// packedEntry is the type of an entry other than a bit.
type packedEntry interface{ uint8 | uint32 | uint64 }

func bytesOf(words []uint64) []byte    { return kernel.View[byte](words) }
func halvesOf(words []uint64) []uint32 { return kernel.View[uint32](words) }

// entry returns the i-th entry of a row.
func (f *Field) entry(row []uint64, i int) Elem {
	bit, width := uint(i)<<(f.entryLog&7), uint(1)<<(f.entryLog&7)
	return Elem(row[bit>>6] >> (bit & 63) & (^uint64(0) >> (-width & 63)))
}

// setEntry sets the i-th entry of a row.
func (f *Field) setEntry(row []uint64, i int, a Elem) {
	bit, width := uint(i)<<(f.entryLog&7), uint(1)<<(f.entryLog&7)
	word := &row[bit>>6]
	*word = *word&^(^uint64(0)>>(-width&63)<<(bit&63)) | uint64(a)<<(bit&63)
}

// support yields the positions and values of the non-zero entries of a row.
func (f *Field) support(row []uint64) iter.Seq2[int, Elem] {
	return func(yield func(int, Elem) bool) {
		width := 1 << (f.entryLog & 7)
		mask := ^uint64(0) >> (-width & 63)
		for i, word := range row {
			for word != 0 {
				bit := bits.TrailingZeros64(word) & -width & 63
				if !yield((i<<6+bit)>>(f.entryLog&7), Elem(word>>bit&mask)) {
					return
				}
				word &^= mask << bit
			}
		}
	}
}

// copyBits copies n bits between rows that do not overlap.
func copyBits(dst []uint64, to int, src []uint64, from, n int) {
	if (to|from)&7 == 0 && n >= 8 {
		whole := n >> 3
		copy(bytesOf(dst)[to>>3:][:whole], bytesOf(src)[from>>3:])
		to, from, n = to+whole<<3, from+whole<<3, n&7
	}
	for n > 0 {
		count := min(n, 64-to&63, 64-from&63)
		mask := ^uint64(0) >> (64 - count)
		dst[to>>6] = dst[to>>6]&^(mask<<(to&63)) | src[from>>6]>>(from&63)&mask<<(to&63)
		to, from, n = to+count, from+count, n-count
	}
}

func allZero(words []uint64) bool {
	for _, word := range words {
		if word != 0 {
			return false
		}
	}
	return true
}

// hashMultiplier is 2^64 divided by the golden ratio.
const hashMultiplier = 0x9e3779b97f4a7c15

func hashWords(words []uint64) uint64 {
	hash := uint64(len(words))
	for _, word := range words {
		hash = (hash ^ word) * hashMultiplier
		hash ^= hash >> 32
	}
	hash *= hashMultiplier
	return hash ^ hash>>29
}

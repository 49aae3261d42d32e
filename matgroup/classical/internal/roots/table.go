package roots

import (
	"math"
	"math/bits"

	"github.com/grsh/grsh/recog/slp"
)

// A Table spells products g₁^c₁·g₂^c₂·… of fixed elements, with exponents below
// a prime, by the method of the four Russians: the bits of the exponents are cut
// into chunks, and all products share the word for each value of each chunk.
type Table struct {
	doublings []slp.Word // g₁, g₁², g₁⁴, …, g₂, …
	digitBits int
	chunkBits int
	chunks    [][]slp.Word // filled as they are needed
}

// NewTable returns a table with chunks of the best size for the given number of
// products. Each power g^(2^i) with i > 0 passes through keep.
func NewTable(generators []slp.Word, p uint64, uses int, keep func(slp.Word) slp.Word) *Table {
	t := &Table{digitBits: bits.Len64(p - 1)}
	t.doublings = make([]slp.Word, 0, len(generators)*t.digitBits)
	for _, g := range generators {
		t.doublings = append(t.doublings, g)
		for range t.digitBits - 1 {
			g = keep(g.Mul(g))
			t.doublings = append(t.doublings, g)
		}
	}
	// A chunk should have about as many values as uses.
	entropy := math.Log2(float64(uses+1)) - 0.5
	t.chunkBits = max(1, int(math.Round(entropy*float64(t.digitBits)/math.Log2(float64(p)))))
	if t.chunkBits > t.digitBits {
		t.chunkBits = (t.chunkBits + t.digitBits/2) / t.digitBits * t.digitBits
	}
	t.chunks = make([][]slp.Word, len(t.doublings)/t.chunkBits+1)
	return t
}

// Unkept is the keep of a table that caches nothing.
func Unkept(w slp.Word) slp.Word { return w }

// Product returns the word for the given exponents, one for each generator.
func (t *Table) Product(exponents []uint64) slp.Word {
	var factors []slp.Word
	chunk, value := 0, 0
	for i, exponent := range exponents {
		for ; exponent != 0; exponent &= exponent - 1 {
			bit := i*t.digitBits + bits.TrailingZeros64(exponent)
			if bit/t.chunkBits != chunk {
				factors = append(factors, t.entry(chunk, value))
				chunk, value = bit/t.chunkBits, 0
			}
			value |= 1 << (bit % t.chunkBits)
		}
	}
	return slp.Product(append(factors, t.entry(chunk, value))...)
}

func (t *Table) entry(chunk, value int) slp.Word {
	if value == 0 {
		return slp.Word{}
	}
	top := bits.Len(uint(value)) - 1
	last := t.doublings[chunk*t.chunkBits+top]
	if value == 1<<top {
		return last
	}
	if t.chunks[chunk] == nil {
		t.chunks[chunk] = make([]slp.Word, 1<<t.chunkBits)
	}
	if t.chunks[chunk][value].IsEmpty() {
		t.chunks[chunk][value] = t.entry(chunk, value-1<<top).Mul(last)
	}
	return t.chunks[chunk][value]
}

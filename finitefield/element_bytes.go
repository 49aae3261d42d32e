package finitefield

import (
	"encoding/binary"
	"math/bits"
	"sync"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

// byteDigits is the arithmetic of a field of high degree over GF(p), p < 128. It
// spreads an element out to a byte for each coefficient, adds those eight at a
// time, and multiplies with the kernels of GF(p).
type byteDigits struct {
	*digitChunks
	degree, words int
	overflow      []byte // row i, of 8·words bytes, is x^(degree+i)
}

// digitChunks is what the fields of one characteristic share.
type digitChunks struct {
	kernels   *kernel.Field
	p         uint64
	perWord   uint64   // p^8
	chunk     divisor  // a power of p
	perChunk  int      // its exponent
	expansion []uint64 // the digits of each number below chunk, in bytes
}

// digitBytes has room for the coefficients, and for a word written at the last.
type digitBytes [maxOddDegree + 8]byte

// longDigitBytes has room for those of a product.
type longDigitBytes [2*maxOddDegree + 16]byte

const eachByte = 0x0101010101010101

var chunksByPrime sync.Map

func chunksFor(p uint64) *digitChunks {
	if c, ok := chunksByPrime.Load(p); ok {
		return c.(*digitChunks)
	}
	c, size := &digitChunks{kernels: kernel.NewPrime(p), p: p}, uint64(1)
	c.perWord, _ = checkedPower(p, 8)
	for ; size*p <= 4096; size *= p {
		c.perChunk++
	}
	c.chunk, c.expansion = newDivisor(size), make([]uint64, size)
	for n := range size {
		c.expansion[n] = c.expansion[n/p]<<8 | n%p
	}
	chunksByPrime.Store(p, c)
	return c
}

func newByteDigits(d *digitField) *byteDigits {
	b := &byteDigits{digitChunks: chunksFor(d.p.d), degree: d.degree, words: (d.degree + 7) / 8}
	width := 8 * b.words
	b.overflow = make([]byte, (d.degree-1)*width)
	tail := b.overflow[:width]
	for j, c := range d.tail {
		tail[j] = byte(c)
	}
	for i := 1; i < d.degree-1; i++ {
		previous, row := b.overflow[(i-1)*width:], b.overflow[i*width:][:width]
		copy(row[1:], previous[:d.degree-1])
		b.kernels.AddMul(row, tail, uint64(previous[d.degree-1]))
	}
	return b
}

// unpack writes the coefficients into zeroed bytes.
func (b *byteDigits) unpack(digits []byte, a Elem) {
	for at, rest := 0, uint64(a); rest != 0; at += b.perChunk {
		var chunk uint64
		rest, chunk = b.chunk.divMod(rest)
		binary.LittleEndian.PutUint64(digits[at:], b.expansion[chunk])
	}
}

// packWord returns the number that has the bytes of word as its digits.
func (b *byteDigits) packWord(word uint64) uint64 {
	square := b.p * b.p
	word = word&0x00ff00ff00ff00ff + word>>8&0x00ff00ff00ff00ff*b.p
	word = word&0x0000ffff0000ffff + word>>16&0x0000ffff0000ffff*square
	return word&0xffffffff + word>>32*(square*square)
}

// reduceWord takes bytes below 2p to their residues.
func (b *byteDigits) reduceWord(word uint64) uint64 {
	return word - (word+(128-b.p)*eachByte)>>7&eachByte*b.p
}

func wordAt(digits []byte, i int) uint64 { return binary.LittleEndian.Uint64(digits[8*i:]) }

func (b *byteDigits) add(x, y Elem) Elem {
	if x == 0 || y == 0 {
		return x | y
	}
	var left, right digitBytes
	b.unpack(left[:], x)
	b.unpack(right[:], y)
	var sum uint64
	for i := b.words - 1; i >= 0; i-- {
		sum = sum*b.perWord + b.packWord(b.reduceWord(wordAt(left[:], i)+wordAt(right[:], i)))
	}
	return Elem(sum)
}

func (b *byteDigits) neg(x Elem) Elem {
	var digits digitBytes
	b.unpack(digits[:], x)
	var negative uint64
	for i := b.words - 1; i >= 0; i-- {
		negative = negative*b.perWord + b.packWord(b.reduceWord(b.p*eachByte-wordAt(digits[:], i)))
	}
	return Elem(negative)
}

// pack takes reduced coefficients, with zeros after them.
func (b *byteDigits) pack(digits *digitBytes) Elem {
	var value uint64
	for i := b.words - 1; i >= 0; i-- {
		value = value*b.perWord + b.packWord(wordAt(digits[:], i))
	}
	return Elem(value)
}

func (b *byteDigits) mul(x, y Elem) Elem {
	if x <= 1 || y <= 1 {
		return x * y
	}
	var product longDigitBytes
	b.addConvolution(&product, x, y)
	return b.fold(&product)
}

// addConvolution adds the product of x and y as polynomials, in the way of convolveByKernel.
func (b *byteDigits) addConvolution(sum *longDigitBytes, x, y Elem) {
	var left, reversed digitBytes
	var padded [3*maxOddDegree + 16]byte
	n, width := b.degree, 8*b.words
	b.unpack(left[:], x)
	b.unpack(padded[n-1:], y)
	for i := range b.words {
		binary.LittleEndian.PutUint64(reversed[width-8-8*i:], bits.ReverseBytes64(wordAt(left[:], i)))
	}
	b.kernels.AddCombination(sum[:(2*n+14)&^15], reversed[width-n:], n, kernel.Block{Data: padded[:], Stride: 1})
}

// fold reduces a product modulo the field's polynomial.
func (b *byteDigits) fold(product *longDigitBytes) Elem {
	var folded digitBytes
	n, width := b.degree, 8*b.words
	copy(folded[:], product[:n])
	b.kernels.AddCombination(folded[:width], product[n:], n-1, kernel.Block{Data: b.overflow, Stride: width})
	return b.pack(&folded)
}

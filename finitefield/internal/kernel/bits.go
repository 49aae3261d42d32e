package kernel

import "math/bits"

// Xor adds src to dst, which is as long, in characteristic two.
func Xor(dst, src []uint64) {
	for i, word := range src[:len(dst)] {
		dst[i] ^= word
	}
}

// AddBitCombination adds to dst the rows of b that the bits of v choose.
func AddBitCombination(dst, v, b []uint64, stride int) {
	if len(b) == 0 {
		return
	}
	for ; len(dst) >= 4; dst, b = dst[4:], b[4:] {
		s0, s1, s2, s3 := dst[0], dst[1], dst[2], dst[3]
		for i, word := range v {
			for ; word != 0; word &= word - 1 {
				at := (i<<6 + bits.TrailingZeros64(word)) * stride
				row := b[at : at+4 : at+4]
				s0, s1, s2, s3 = s0^row[0], s1^row[1], s2^row[2], s3^row[3]
			}
		}
		dst[0], dst[1], dst[2], dst[3] = s0, s1, s2, s3
	}
	if len(dst) >= 2 {
		s0, s1 := dst[0], dst[1]
		for i, word := range v {
			for ; word != 0; word &= word - 1 {
				at := (i<<6 + bits.TrailingZeros64(word)) * stride
				s0, s1 = s0^b[at], s1^b[at+1]
			}
		}
		dst[0], dst[1] = s0, s1
		dst, b = dst[2:], b[2:]
	}
	if len(dst) == 1 {
		sum := dst[0]
		for i, word := range v {
			for ; word != 0; word &= word - 1 {
				sum ^= b[(i<<6+bits.TrailingZeros64(word))*stride]
			}
		}
		dst[0] = sum
	}
}

// minTabulatedRows is the number of rows of A from which tables of sums pay.
const minTabulatedRows = 6

// AddBitProduct adds A·B to C over GF(2). The last word of each row of A must
// be zero beyond the inner dimension.
func AddBitProduct(p *Product) {
	if p.Rows == 0 || p.Inner == 0 || p.Width == 0 {
		return
	}
	aWidth := (p.Inner + 63) / 64 * 8
	switch {
	case vectorised && p.Rows >= minTabulatedRows:
		p.checkBounds(aWidth)
		addBitProductVector(p)
	case p.Rows >= 8*minTabulatedRows:
		addBitProductGo(p)
	default:
		for i := range p.Rows {
			AddBitCombination(View[uint64](p.C.Row(i, p.Width)), View[uint64](p.A.Row(i, aWidth)), View[uint64](p.B.Data), p.B.Stride/8)
		}
	}
}

// addBitProductGo is the method of the four Russians, on one word of A and of B at a time.
func addBitProductGo(p *Product) {
	c, a, b := View[uint64](p.C.Data), View[uint64](p.A.Data), View[uint64](p.B.Data)
	var sums [16][16]uint64
	for from := 0; from < p.Inner; from += 64 {
		for column := range p.Width / 8 {
			for k := range min(64, p.Inner-from) {
				table, bit, row := &sums[k/4], 1<<(k%4), b[(from+k)*p.B.Stride/8+column]
				for lower := range bit {
					table[bit+lower] = table[lower] ^ row
				}
			}
			for i := range p.Rows {
				var sum uint64
				for t, word := 0, a[i*p.A.Stride/8+from/64]; word != 0; t, word = t+2, word>>8 {
					sum ^= sums[t&15][word&15] ^ sums[(t+1)&15][word>>4&15]
				}
				c[i*p.C.Stride/8+column] ^= sum
			}
		}
	}
}

// ClearBitColumn adds one row of a block to all others that have a one in the given column.
// A row has 1, 2 or a multiple of 4 words.
func ClearBitColumn(block []uint64, stride, row, column int) {
	source := block[row*stride:][:stride]
	if vectorised {
		clearBitColumnVector(block, stride, row, column)
		return
	}
	for i := 0; len(block) > 0; i, block = i+1, block[stride:] {
		if mask := -(block[column>>6] >> (column & 63) & 1); i != row {
			for j, word := range source {
				block[j] ^= word & mask
			}
		}
	}
}

// CarrylessMul returns the product of two polynomials over GF(2).
func CarrylessMul(x, y uint64) (hi, lo uint64) {
	if vectorised {
		return carrylessMul(x, y)
	}
	for ; y != 0; y &= y - 1 {
		shift := uint(bits.TrailingZeros64(y)) & 63
		hi, lo = hi^x>>1>>(63-shift), lo^x<<shift
	}
	return hi, lo
}

// A BinaryModulus reduces modulo a polynomial over GF(2) of degree 1 to 63 by
// Barrett's method, after multiplying it up to degree 64.
type BinaryModulus struct {
	shift            uint
	tail, reciprocal uint64 // of that polynomial and of x^128 divided by it, without x^64
}

// NewBinaryModulus takes the polynomial with a bit to a coefficient.
func NewBinaryModulus(polynomial uint64) BinaryModulus {
	m := BinaryModulus{shift: uint(65 - bits.Len64(polynomial))}
	m.tail = polynomial << m.shift
	remainder := m.tail
	for range 64 {
		lead := remainder >> 63
		m.reciprocal, remainder = m.reciprocal<<1|lead, remainder<<1^m.tail&-lead
	}
	return m
}

// Mul returns the product of two remainders.
func (m *BinaryModulus) Mul(x, y uint64) uint64 {
	x <<= m.shift & 63
	if vectorised {
		return carrylessMulMod(x, y, m.reciprocal, m.tail) >> (m.shift & 63)
	}
	var product uint64
	for ; y != 0; y >>= 1 {
		product ^= x & -(y & 1)
		x = x<<1 ^ m.tail&-(x>>63)
	}
	return product >> (m.shift & 63)
}

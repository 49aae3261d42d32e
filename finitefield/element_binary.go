package finitefield

import (
	"math/bits"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

// A binaryField multiplies polynomials over GF(2), a bit to a coefficient,
// modulo one of degree below 64.
type binaryField struct {
	degree  uint
	modulus uint64
	reducer kernel.BinaryModulus
}

func newBinaryField(modulus []uint64) *binaryField {
	b := &binaryField{degree: uint(len(modulus) - 1)}
	for i, c := range modulus {
		b.modulus |= c << i
	}
	b.reducer = kernel.NewBinaryModulus(b.modulus)
	return b
}

func (b *binaryField) timesX(a Elem) Elem {
	return a<<1 ^ Elem(b.modulus)&-(a>>(b.degree-1))
}

func (b *binaryField) mul(x, y Elem) Elem { return Elem(b.reducer.Mul(uint64(x), uint64(y))) }

// inv runs Euclid's algorithm, keeping r = s·a and rNext = sNext·a.
func (b *binaryField) inv(a Elem) Elem {
	r, rNext, s, sNext := uint64(a), b.modulus, uint64(1), uint64(0)
	for r != 1 {
		shift := bits.Len64(r) - bits.Len64(rNext)
		if shift < 0 {
			r, rNext, s, sNext, shift = rNext, r, sNext, s, -shift
		}
		r ^= rNext << shift
		s ^= sNext << shift
	}
	return Elem(s)
}

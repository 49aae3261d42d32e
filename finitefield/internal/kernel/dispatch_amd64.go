//go:build !purego

package kernel

import (
	"os"

	"golang.org/x/sys/cpu"
)

var vectorised = cpu.X86.HasAVX2 && cpu.X86.HasBMI2 && cpu.X86.HasPCLMULQDQ && os.Getenv("GRSH_NOSIMD") == ""

// The 256-bit form is used, but the package cpu reports GFNI only along with AVX-512.
var hasGFNI = cpu.X86.HasAVX512GFNI

func (f *Field) addMulVector(dst, src []byte, c uint64) {
	to, from, constants := &dst[0], &src[0], &f.constants[0]
	switch {
	case f.kind == byteBinary:
		_ = f.products[c]
		addMulByteBinary(to, from, len(dst), c, constants)
	case f.kind == byteExtension:
		_ = f.products[c]
		multiplier := byte(c)
		f.tiles(to, &multiplier, from, 0, 0, 0, 1, 1, len(dst))
	case f.kind == largePrime:
		addMulLargePrime(to, from, len(dst), c<<32/f.p<<32|c, constants)
	case f.p < tinyPrimeLimit && c < f.p:
		addMulTinyPrime(to, from, len(dst), c, constants)
	default:
		addMulBytePrime(to, from, len(dst), c, constants)
	}
}

// addByColumnVector reports false if the field has no kernel for it.
func (f *Field) addByColumnVector(block Block, rows, column int, src []byte) bool {
	first, constants := &block.Data[0], &f.constants[0]
	switch {
	case f.kind == byteExtension || f.kind == largePrime:
		return false
	case f.kind == byteBinary:
		addByColumnByteBinary(first, &src[0], len(src), block.Stride, rows, column, constants)
	case f.p < tinyPrimeLimit:
		addByColumnTinyPrime(first, &src[0], len(src), block.Stride, rows, column, constants)
	default:
		addByColumnBytePrime(first, &src[0], len(src), block.Stride, rows, column, constants)
	}
	return true
}

func (f *Field) addProductVector(p *Product) {
	if f.pairsPay(p) {
		f.addProductByPairs(p)
		whole := p.Width &^ 31
		if whole == p.Width {
			return
		}
		p = &Product{C: p.C.From(0, whole), A: p.A, B: p.B.From(0, whole), Rows: p.Rows, Inner: p.Inner, Width: p.Width - whole}
	}
	if p.Rows >= 32 && p.Inner > 32 && p.Inner*p.B.Stride > 24<<10 {
		f.addProductByStrips(p)
		return
	}
	for from := 0; from < p.Inner; from += f.maxInner {
		f.tiles(&p.C.Data[0], &p.A.Data[from*f.entryBytes], &p.B.Data[from*p.B.Stride],
			p.C.Stride, p.A.Stride, p.B.Stride, p.Rows, min(f.maxInner, p.Inner-from), p.Width)
	}
}

// addProductByStrips is for a B beyond the first-level cache. The rows of a
// strip would fall into few cache sets, so they are copied together.
func (f *Field) addProductByStrips(p *Product) {
	const stripWidth, stripRows, blockRows = 32, 512, 256
	var strip [stripRows][stripWidth]byte
	height, whole := min(stripRows, f.maxInner), p.Width&^(stripWidth-1)
	for from := 0; from < p.Inner; from += height {
		inner := min(height, p.Inner-from)
		for top := 0; top < p.Rows; top += blockRows {
			c, a, b := p.C.From(top, 0).Data, &p.A.From(top, from*f.entryBytes).Data[0], p.B.From(from, 0).Data
			rows := min(blockRows, p.Rows-top)
			for left := 0; left < whole; left += stripWidth {
				for k := range inner {
					strip[k] = [stripWidth]byte(b[k*p.B.Stride+left:])
				}
				f.tiles(&c[left], a, &strip[0][0], p.C.Stride, p.A.Stride, stripWidth, rows, inner, stripWidth)
			}
			if whole < p.Width {
				f.tiles(&c[whole], a, &b[whole], p.C.Stride, p.A.Stride, p.B.Stride, rows, inner, p.Width-whole)
			}
		}
	}
}

// tiles calls the field's product kernel. The calls are spelt out because
// arguments of a function value would escape to the heap.
func (f *Field) tiles(c, a, b *byte, cStride, aStride, bStride, rows, inner, width int) {
	constants := &f.constants[0]
	switch {
	case f.kind == smallPrime:
		productSmallPrime(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.kind == bytePrime:
		productBytePrime(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.kind == largePrime:
		productLargePrime(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.kind == byteBinary && f.degree == 2:
		productFour(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.kind == byteBinary && f.degree <= 4:
		productNibble(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.kind == byteBinary && hasGFNI:
		productAffine(c, a, b, cStride, aStride, bStride, rows, inner, width, &f.bitMatrices[0])
	case f.kind == byteBinary:
		productByteBinary(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.degree == 2:
		productDegree2(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.degree == 3:
		productDegree3(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	case f.degree == 4:
		productDegree4(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	default:
		productDegree5(c, a, b, cStride, aStride, bStride, rows, inner, width, constants)
	}
}

// dotVector reports false if the field has no kernel for dot products.
func (f *Field) dotVector(a, b []byte) (uint64, bool) {
	residue := func(sums uint64) uint64 { return f.reduce(sums>>32 + sums&(1<<32-1)) }
	switch {
	case f.kind == smallPrime || f.kind == bytePrime:
		return residue(dotBytes(&a[0], &b[0], len(a))), true
	case f.kind == byteBinary && f.degree <= 4:
		return xorOfBytes(dotNibble(&a[0], &b[0], len(a), &f.constants[0])), true
	case f.kind == byteBinary:
		return xorOfBytes(dotByteBinary(&a[0], &b[0], len(a), &f.constants[0])), true
	case f.degree == 2:
		constant, linear, quadratic := dotDegree2(&a[0], &b[0], len(a), &f.constants[0])
		square := f.products[f.p][f.p]
		return uint64(f.sums[residue(constant)+f.p*residue(linear)][f.products[square][residue(quadratic)]]), true
	}
	return 0, false
}

func xorOfBytes(word uint64) uint64 {
	word ^= word >> 32
	word ^= word >> 16
	return (word ^ word>>8) & 0xff
}

func addBitProductVector(p *Product) {
	for from := 0; from < p.Inner; from += 64 {
		productBits(&p.C.Data[0], &p.A.Data[from/8], &p.B.Data[from*p.B.Stride],
			p.C.Stride, p.A.Stride, p.B.Stride, p.Rows, min(64, p.Inner-from), p.Width)
	}
}

func clearBitColumnVector(block []uint64, words, row, column int) {
	c, b, stride, rows := View[byte](block), View[byte](block[row*words:]), 8*words, len(block)/words
	// The strip with the column goes last, since adding changes it.
	word := column >> 6 * 8
	end := min(word&^31+32, stride)
	if end < stride {
		addWhereBit(&c[end], &c[word], &b[end], stride, rows, stride-end, column&63)
	}
	addWhereBit(&c[0], &c[word], &b[0], stride, rows, end, column&63)
}

func (d *Digits) splitVector(cols int) {
	split := splitBytes
	if d.EntryBytes == 4 {
		split = splitHalves
	}
	split(&d.Planes.Data[0], &d.Matrix.Data[0], d.Planes.Stride, d.PlaneSize, d.Matrix.Stride, d.Rows, cols, d.Count, d.Radix, 1<<16/d.Radix)
}

func (d *Digits) joinVector(cols int) {
	join := joinBytes
	if d.EntryBytes == 4 {
		join = joinHalves
	}
	join(&d.Planes.Data[(d.Count-1)*d.PlaneSize], &d.Matrix.Data[0], d.Planes.Stride, -d.PlaneSize, d.Matrix.Stride, d.Rows, cols, d.Count, d.Radix, 0)
}

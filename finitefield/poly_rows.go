package finitefield

import "github.com/grsh/grsh/finitefield/internal/kernel"

// This file treats packed rows as polynomials, from the constant term up.

// usedWords returns the number of words that n entries touch.
func (f *Field) usedWords(n int) int { return (n<<f.entryLog + 63) >> 6 }

// shiftUp sets dst to src moved up by fewer than 64 bits. It may be one word
// longer than src, and may be src itself.
func shiftUp(dst, src []uint64, bits uint) {
	var carry uint64
	for i, word := range src {
		dst[i], carry = word<<(bits&63)|carry, word>>1>>(^bits&63)
	}
	if len(dst) > len(src) {
		dst[len(src)] = carry
	}
}

// addShifted adds c·x^shift·src to dst, where src has n entries. The scratch is
// a word longer than they are.
func (f *Field) addShifted(dst []uint64, shift int, src []uint64, n int, c Elem, scratch []uint64) {
	bit := shift << f.entryLog
	dst, src = dst[bit>>6:f.usedWords(shift+n)], src[:f.usedWords(n)]
	if bit&63 != 0 {
		shiftUp(scratch[:len(dst)], src, uint(bit&63))
		src = scratch[:len(dst)]
	}
	f.addMul(dst, src, c)
}

// convolutionScratch returns the words of scratch for factors of up to n coefficients.
func (f *Field) convolutionScratch(n int) int { return 4*f.wordsFor(n) + 8 }

// convolve sets dst to the product of two polynomials with at least one coefficient each.
func (f *Field) convolve(dst []uint64, a, b Vector, scratch []uint64) {
	clear(dst)
	switch {
	case f.q == 2:
		convolveBits(dst, a.words()[:f.usedWords(a.n)], b.words()[:f.usedWords(b.n)])
	case f.kernels != nil && f.entryLog == byteEntries:
		convolveByKernel(f, dst, bytesOf(a.words())[:a.n], bytesOf(b.words())[:b.n], bytesOf(scratch))
	case f.kernels != nil:
		convolveByKernel(f, dst, halvesOf(a.words())[:a.n], halvesOf(b.words())[:b.n], halvesOf(scratch))
	default:
		f.convolveByRows(dst, a, b, scratch)
	}
}

func convolveBits(dst, a, b []uint64) {
	for i, x := range a {
		for j, y := range b {
			hi, lo := kernel.CarrylessMul(x, y)
			dst[i+j] ^= lo
			if hi != 0 {
				dst[i+j+1] ^= hi
			}
		}
	}
}

// convolveByKernel multiplies a, reversed, by the matrix whose rows are b with
// fewer and fewer zeros in front. Those rows overlap in memory.
func convolveByKernel[E uint8 | uint32](f *Field, dst []uint64, a, b, scratch []E) {
	clear(scratch)
	reversed, padded := scratch[:len(a)], scratch[len(a):]
	for i, c := range a {
		reversed[len(a)-1-i] = c
	}
	copy(padded[len(a)-1:], b)
	rows := kernel.Block{Data: kernel.View[byte](padded), Stride: 1 << f.entryLog >> 3}
	f.kernels.AddCombination(bytesOf(dst), kernel.View[byte](reversed), len(a), rows)
}

func (f *Field) convolveByRows(dst []uint64, a, b Vector, scratch []uint64) {
	// One shifted copy of b serves every coefficient of a at that place in its word.
	perWord := 64 >> f.entryLog
	for place := range min(perWord, a.n) {
		shifted := scratch[:f.usedWords(place+b.n)]
		shiftUp(shifted, b.words()[:f.usedWords(b.n)], uint(place)<<f.entryLog)
		for i, word := place, 0; i < a.n; i, word = i+perWord, word+1 {
			if c := f.entry(a.words(), i); c != 0 {
				f.addMul(dst[word:][:len(shifted)], shifted, c)
			}
		}
	}
}

// divide replaces a by its remainder modulo b and returns its degree. The
// quotient, unless nil, must start as zero. The scratch is a word longer than b.
func (f *Field) divide(a []uint64, degreeA int, b []uint64, degreeB int, quotient, scratch []uint64) int {
	inverse := f.Inv(f.entry(b, degreeB))
	for ; degreeA >= 0; degreeA-- {
		lead := f.entry(a, degreeA)
		if lead == 0 {
			continue
		}
		if degreeA < degreeB {
			break
		}
		c := f.Mul(lead, inverse)
		if quotient != nil {
			f.setEntry(quotient, degreeA-degreeB, c)
		}
		f.addShifted(a, degreeA-degreeB, b, degreeB+1, f.Neg(c), scratch)
	}
	return degreeA
}

// multiplyByX multiplies a row by x. Its last word must have room for that.
func (f *Field) multiplyByX(row []uint64) {
	if f.entryLog != wordEntries {
		shiftUp(row, row, 1<<f.entryLog)
		return
	}
	copy(row[1:], row)
	row[0] = 0
}

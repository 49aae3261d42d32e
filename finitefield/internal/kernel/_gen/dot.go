package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const dotSignature = "func(a, b *byte, n int, constants *byte) "

// forEachPair runs body on the pieces of the rows a and b. Short pieces are
// zero-extended when loaded, so body may use whole registers.
func forEachPair(widths []width, body func(w width, a, b Mem)) {
	a, b, n := loadArgument("a"), loadArgument("b"), loadArgument("n")
	for _, w := range widths {
		whileAtLeast(fmt.Sprint("by", w), n, int(w), func() {
			body(w, Mem{Base: a}, Mem{Base: b})
			ADDQ(U8(w), a)
			ADDQ(U8(w), b)
		})
	}
}

func whole(v VecVirtual) VecVirtual { return v.AsY().(VecVirtual) }

// returnFolded folds a register down to 64 bits, which it returns as the i-th result.
func returnFolded(fold func(...Op), v VecVirtual, i int) {
	t, word := XMM(), GP64()
	VEXTRACTI128(U8(1), v, t)
	fold(t, v.AsX(), v.AsX())
	VPSRLDQ(U8(8), v.AsX(), t)
	fold(t, v.AsX(), t)
	VMOVQ(t, word)
	Store(word, ReturnIndex(i))
}

func addWordProducts(x, y, sum VecVirtual) {
	t := YMM()
	VPMADDWD(whole(x), whole(y), t)
	VPADDD(t, sum, sum)
}

// dotBytes emits the dot product of bytes, as two 32-bit sums.
func dotBytes() {
	TEXT("dotBytes", NOSPLIT, "func(a, b *byte, n int) uint64")
	Pragma("noescape")
	sum, zero := width(32).zero(), width(32).zero()
	forEachPair(allWidths, func(w width, a, b Mem) {
		x, y := interleave(32, whole(w.load(a)), zero, w.halves()), interleave(32, whole(w.load(b)), zero, w.halves())
		for i := range x {
			addWordProducts(x[i], y[i], sum)
		}
	})
	returnFolded(VPADDD, sum, 0)
	VZEROUPPER()
	RET()
}

// dotDegree2 emits the three coefficients of a dot product over GF(p²), each as
// two 32-bit sums. An entry is congruent to its constant coefficient.
func dotDegree2() {
	TEXT("dotDegree2", NOSPLIT, dotSignature+"(constant, linear, quadratic uint64)")
	Pragma("noescape")
	c, sums := constants{loadArgument("constants")}, zeros(32, 3)
	forEachPair([]width{16, 8}, func(w width, a, b Mem) {
		y := quotients(w, c, b, 2)
		for i, x := range quotients(w, c, a, 2) {
			addWordProducts(x, y[0], sums[i])
			addWordProducts(x, y[1], sums[i+1])
		}
	})
	for i, sum := range sums {
		returnFolded(VPADDD, sum, i)
	}
	VZEROUPPER()
	RET()
}

// dotBinary emits the dot product over GF(2^k), k ≤ bitCount, as eight bytes to
// be added. For each bit it sums the entries of a where b has that bit.
func dotBinary(name string, bitCount int) {
	TEXT(name, NOSPLIT, dotSignature+"uint64")
	Pragma("noescape")
	c, sums, zero := constants{loadArgument("constants")}, zeros(32, bitCount), width(32).zero()
	forEachPair(allWidths, func(w width, a, b Mem) {
		x, y := whole(w.load(a)), whole(w.load(b))
		for bit, sum := range sums {
			t := YMM()
			VPSLLW(U8(7-bit), y, t)
			VPCMPGTB(t, zero, t)
			VPAND(x, t, t)
			VPXOR(t, sum, sum)
		}
	})
	// Horner's rule, with the table of the multiplier 2.
	offset := copyOf(U32(2 * 32))
	for bit := bitCount - 1; bit > 0; bit-- {
		addLookups(32, c.entry(offset), nibbles(32, c, sums[bit], bitCount/4), sums[bit-1])
	}
	returnFolded(func(ops ...Op) { VPXOR(ops[0], ops[1], ops[2]) }, sums[0], 0)
	VZEROUPPER()
	RET()
}

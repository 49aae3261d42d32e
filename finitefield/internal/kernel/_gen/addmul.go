package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A step sets up registers for one multiplier, and returns what adds that
// multiple of one register of the source to one of the destination.
type step func(c constants, multiplier Register) func(w width, dst, src VecVirtual)

// addMul emits dst += multiplier·src, on n bytes.
func addMul(name string, setUp step) {
	TEXT(name, NOSPLIT, "func(dst, src *byte, n int, multiplier uint64, constants *byte)")
	Pragma("noescape")
	add := setUp(constants{loadArgument("constants")}, loadArgument("multiplier"))
	alongRow(loadArgument("dst"), add)
	VZEROUPPER()
	RET()
}

// addByColumn emits addMul for each row of a block, whose byte in the given column is the multiplier.
func addByColumn(name string, setUp step) {
	TEXT(name, NOSPLIT, "func(block, src *byte, n, stride, rows, column int, constants *byte)")
	Pragma("noescape")
	c, row, rows, column := constants{loadArgument("constants")}, loadArgument("block"), loadArgument("rows"), loadArgument("column")
	whileAtLeast("row", rows, 1, func() {
		multiplier := GP64()
		MOVBQZX(Mem{Base: row, Index: column, Scale: 1}, multiplier)
		alongRow(copyOf(row), setUp(c, multiplier))
		ADDQ(argument("stride"), row)
	})
	VZEROUPPER()
	RET()
}

// alongRow applies add to the n bytes of dst and of the argument src.
func alongRow(dst Register, add func(w width, dst, src VecVirtual)) {
	src, n := loadArgument("src"), loadArgument("n")
	for _, w := range allWidths {
		whileAtLeast(fmt.Sprint("by", w), n, int(w), func() {
			sum := w.load(Mem{Base: dst})
			add(w, sum, w.load(Mem{Base: src}))
			w.store(sum, Mem{Base: dst})
			ADDQ(U8(w), dst)
			ADDQ(U8(w), src)
		})
	}
}

// part returns as much of a full register as the width uses.
func (w width) part(v VecVirtual) Register {
	if w == 32 {
		return v
	}
	return v.AsX()
}

func spread(broadcast func(...Op), from Register) VecVirtual {
	v := YMM()
	VMOVQ(from, v.AsX())
	broadcast(v.AsX(), v)
	return v
}

// tinyPrimeStep, for p < 16, looks the products up.
func tinyPrimeStep(c constants, multiplier Register) func(width, VecVirtual, VecVirtual) {
	SHLQ(U8(5), multiplier)
	products := width(32).table(c.entry(multiplier))
	return func(w width, dst, src VecVirtual) {
		VPSHUFB(src, w.part(products), src)
		VPADDB(src, dst, dst)
		VPSUBB(c.mask(), dst, src)
		VPMINUB(src, dst, dst)
	}
}

func bytePrimeStep(c constants, multiplier Register) func(width, VecVirtual, VecVirtual) {
	factor, zero := spread(VPBROADCASTW, multiplier), width(32).zero()
	return func(w width, dst, src VecVirtual) {
		var sums []VecVirtual
		for _, unpack := range []func(...Op){VPUNPCKLBW, VPUNPCKHBW}[:w.halves()] {
			sum, old := w.register(), w.register()
			unpack(w.part(zero), src, sum)
			unpack(w.part(zero), dst, old)
			VPMULLW(w.part(factor), sum, sum)
			VPADDW(old, sum, sum)
			reduceWords(w, c, sum)
			sums = append(sums, sum)
		}
		VPACKUSWB(sums[len(sums)-1], sums[0], dst)
	}
}

// largePrimeStep finds the factor in the low half of the multiplier, and its
// quotient for Shoup's product in the high half.
func largePrimeStep(c constants, multiplier Register) func(width, VecVirtual, VecVirtual) {
	factor := spread(VPBROADCASTD, multiplier)
	SHRQ(U8(32), multiplier)
	quotient := spread(VPBROADCASTD, multiplier)
	return func(w width, dst, src VecVirtual) {
		shoup(w, c, src, w.part(factor), w.part(quotient))
		VPADDD(src, dst, dst)
		reduceOnce(w, c, dst)
	}
}

func binaryStep(c constants, multiplier Register) func(width, VecVirtual, VecVirtual) {
	SHLQ(U8(5), multiplier)
	return func(w width, dst, src VecVirtual) {
		addLookups(w, c.entry(multiplier), nibbles(w, c, src, 2), dst)
	}
}

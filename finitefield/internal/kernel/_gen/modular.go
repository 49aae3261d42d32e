package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// reduceWords reduces 16-bit lanes modulo p. The estimated quotient is at most one short.
func reduceWords(w width, c constants, x VecVirtual) {
	t := w.register()
	VPMULHUW(c.reciprocal(), x, t)
	VPMULLW(c.prime(), t, t)
	VPSUBW(t, x, x)
	VPSUBW(c.prime(), x, t)
	VPMINUW(t, x, x)
}

// reduceByFloat reduces 32-bit lanes below 2^20·p modulo p.
func reduceByFloat(w width, c constants, x VecVirtual) {
	t := w.register()
	VCVTDQ2PS(x, t)
	VMULPS(c.extra(1), t, t)
	VCVTPS2DQ(t, t)
	VPMULLD(c.extra(0), t, t)
	VPSUBD(t, x, x)
	VPADDD(c.extra(0), x, t)
	VPMINUD(t, x, x)
}

// reduceOnce takes 32-bit lanes below 2p to their residues.
func reduceOnce(w width, c constants, x VecVirtual) {
	t := w.register()
	VPSUBD(c.prime(), x, t)
	VPMINUD(t, x, x)
}

// shoup multiplies 32-bit lanes by a factor modulo p, given factor·2^32/p.
// A nil factor stands for one.
func shoup(w width, c constants, x VecVirtual, factor, quotient Op) {
	even, odd := w.register(), w.register()
	VPMULUDQ(quotient, x, even)
	VPSRLQ(U8(32), even, even)
	VPSRLQ(U8(32), x, odd)
	VPMULUDQ(quotient, odd, odd)
	VPBLENDD(U8(0xaa), odd, even, even)
	VPMULLD(c.prime(), even, even)
	if factor != nil {
		VPMULLD(factor, x, x)
	}
	VPSUBD(even, x, x)
	reduceOnce(w, c, x)
}

// nibbles splits bytes into their low and, if count is two, high halves.
func nibbles(w width, c constants, x VecVirtual, count int) []VecVirtual {
	if count == 1 {
		return []VecVirtual{x}
	}
	high := w.register()
	VPSRLW(U8(4), x, high)
	VPAND(c.mask(), high, high)
	VPAND(c.mask(), x, x)
	return []VecVirtual{x, high}
}

// addLookups adds to sum the products that a table of 32 bytes gives for the nibbles.
func addLookups(w width, table Mem, halves []VecVirtual, sum VecVirtual) {
	for i, half := range halves {
		t := w.table(table.Offset(16 * i))
		VPSHUFB(half, t, t)
		VPXOR(t, sum, sum)
	}
}

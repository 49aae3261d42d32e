package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// These kernels move entries below 2^16, stored in one or four bytes, to and from planes that
// hold a digit to a byte. They work in 16-bit lanes, on 16 or 8 entries at a time.

const digitsSignature = "func(planes, m *byte, planeStride, planeSize, stride, rows, cols, digits, radix, reciprocal int)"

// forEachRun runs body on the runs of entries of all rows.
func forEachRun(entryBytes int, body func(label string, lanes width, plane Register, entries Mem)) {
	whileAtLeast("row", argument("rows"), 1, func() {
		plane, entries, cols := loadArgument("planes"), loadArgument("m"), loadArgument("cols")
		for _, count := range []int{16, 8} {
			label := fmt.Sprint("by", count)
			whileAtLeast(label, cols, count, func() {
				body(label, width(2*count), copyOf(plane), Mem{Base: entries})
				ADDQ(U8(count), plane)
				ADDQ(U8(count*entryBytes), entries)
			})
		}
		ADDQ(loadArgument("planeStride"), argument("planes"))
		ADDQ(loadArgument("stride"), argument("m"))
	})
	VZEROUPPER()
	RET()
}

func loadLanes(w width, from Mem, entryBytes int) VecVirtual {
	if entryBytes == 1 {
		v := w.register()
		VPMOVZXBW(from, v)
		return v
	}
	v := w.load(from)
	VPACKUSDW(from.Offset(int(w)), v, v)
	if w == 32 {
		VPERMQ(U8(0b11011000), v, v)
	}
	return v
}

func storeLanes(w width, v VecVirtual, to Mem, entryBytes int) {
	t := YMM()
	switch {
	case entryBytes == 1 && w == 16:
		VPACKUSWB(v, v, t.AsX())
		VMOVQ(t.AsX(), to)
	case entryBytes == 1:
		VPACKUSWB(v, v, t)
		VPERMQ(U8(0b1000), t, t)
		VMOVDQU(t.AsX(), to)
	default:
		VPMOVZXWD(v.AsX(), t)
		VMOVDQU(t, to)
		if w == 32 {
			VEXTRACTI128(U8(1), v, t.AsX())
			VPMOVZXWD(t.AsX(), t)
			VMOVDQU(t, to.Offset(32))
		}
	}
}

// splitDigits emits the division of entries by the radix, again and again.
func splitDigits(name string, entryBytes int) {
	TEXT(name, NOSPLIT, digitsSignature)
	Pragma("noescape")
	radix, reciprocal := spread(VPBROADCASTW, loadArgument("radix")), spread(VPBROADCASTW, loadArgument("reciprocal"))
	forEachRun(entryBytes, func(label string, w width, plane Register, entries Mem) {
		x, digits := loadLanes(w, entries, entryBytes), loadArgument("digits")
		DECQ(digits)
		whileAtLeast(label+"_digit", digits, 1, func() {
			// The estimated quotient is at most one short.
			quotient, digit, t := w.register(), w.register(), w.register()
			VPMULHUW(w.part(reciprocal), x, quotient)
			VPMULLW(w.part(radix), quotient, t)
			VPSUBW(t, x, digit)
			VPSUBW(w.part(radix), digit, t)
			VPMINUW(t, digit, digit)
			VPCMPEQW(t, digit, t)
			VPSUBW(t, quotient, x)
			storeLanes(w, digit, Mem{Base: plane}, 1)
			ADDQ(argument("planeSize"), plane)
		})
		storeLanes(w, x, Mem{Base: plane}, 1)
	})
}

// joinDigits emits Horner's rule. Its planes start at the highest digit, and their size is negative.
func joinDigits(name string, entryBytes int) {
	TEXT(name, NOSPLIT, digitsSignature)
	Pragma("noescape")
	radix := spread(VPBROADCASTW, loadArgument("radix"))
	forEachRun(entryBytes, func(label string, w width, plane Register, entries Mem) {
		x, digits := w.zero(), loadArgument("digits")
		whileAtLeast(label+"_digit", digits, 1, func() {
			VPMULLW(w.part(radix), x, x)
			VPADDW(loadLanes(w, Mem{Base: plane}, 1), x, x)
			ADDQ(argument("planeSize"), plane)
		})
		storeLanes(w, x, entries, entryBytes)
	})
}

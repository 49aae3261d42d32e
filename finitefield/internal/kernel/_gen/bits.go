package main

import (
	"math/bits"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// productBits emits C += A·B over GF(2), for an inner dimension of 1 to 64, by
// the method of the four Russians: all sums of each four rows of B are tabulated.
func productBits() {
	TEXT("productBits", 0, "func(c, a, b *byte, cStride, aStride, bStride, rows, inner, width int)")
	Pragma("noescape")
	tables := GP64()
	LEAQ(AllocLocal(16*16*32+32).Offset(31), tables)
	ANDQ(I8(-32), tables)
	inner := loadArgument("inner")
	forEachStrip(allWidths, func(label string, w width) {
		tabulateSums(label, w, tables, inner)
		c, a, rows := loadArgument("c"), loadArgument("a"), loadArgument("rows")
		whileAtLeast(label+"_row", rows, 1, func() {
			w.store(lookUpSums(label, w, tables, inner, copyOf(Mem{Base: a}), w.load(Mem{Base: c})), Mem{Base: c})
			ADDQ(argument("aStride"), a)
			ADDQ(argument("cStride"), c)
		})
	})
	VZEROUPPER()
	RET()
}

// tabulateSums fills an even number of tables. Past the end of B it repeats the
// last row, where A has only zeros to choose with.
func tabulateSums(label string, w width, tables, inner Register) {
	table, b, left := copyOf(tables), loadArgument("b"), copyOf(inner)
	Label(label + "_table")
	for range 2 {
		var rows [4]VecVirtual
		for i := range rows {
			rows[i] = w.load(Mem{Base: b})
			next := copyOf(b)
			ADDQ(argument("bStride"), next)
			DECQ(left)
			CMOVQGT(next, b)
		}
		sum := w.zero()
		for i := range 16 {
			if i > 0 {
				VPXOR(rows[bits.TrailingZeros(uint(i))], sum, sum)
			}
			grayCode := i ^ i>>1
			VMOVDQA(sum, Mem{Base: table, Disp: 32 * grayCode})
		}
		ADDQ(U32(16*32), table)
	}
	TESTQ(left, left)
	JG(LabelRef(label + "_table"))
}

func lookUpSums(label string, w width, tables, inner, word Register, sum VecVirtual) VecVirtual {
	other := w.zero()
	for nibble := range 16 {
		if nibble > 0 && nibble%2 == 0 {
			CMPQ(inner, U8(4*nibble))
			JLE(LabelRef(label + "_summed"))
		}
		offset, into := GP64(), []VecVirtual{sum, other}[nibble%2]
		RORXQ(U8((4*nibble+64-5)%64), word, offset)
		ANDL(U32(15*32), offset.As32())
		VPXOR(Mem{Base: tables, Index: offset, Scale: 1, Disp: 16 * 32 * nibble}, into, into)
	}
	Label(label + "_summed")
	VPXOR(other, sum, sum)
	return sum
}

// addWhereBit emits the addition of the strip at b to each row of c whose
// word at a has the given bit. The word may lie in the last strip.
func addWhereBit() {
	TEXT("addWhereBit", NOSPLIT, "func(c, a, b *byte, stride, rows, width, bit int)")
	Pragma("noescape")
	stride, shift := loadArgument("stride"), GP64()
	MOVQ(U32(1), shift)
	SHLXQ(loadArgument("bit"), shift, shift)
	selector := spread(VPBROADCASTQ, shift)
	forEachStrip(allWidths, func(label string, w width) {
		source := w.load(Mem{Base: loadArgument("b")})
		c, a, rows := loadArgument("c"), loadArgument("a"), loadArgument("rows")
		whileAtLeast(label+"_row", rows, 1, func() {
			mask := w.register()
			VPBROADCASTQ(Mem{Base: a}, mask)
			VPAND(w.part(selector), mask, mask)
			VPCMPEQQ(w.part(selector), mask, mask)
			VPAND(source, mask, mask)
			VPXOR(w.load(Mem{Base: c}), mask, mask)
			w.store(mask, Mem{Base: c})
			ADDQ(stride, a)
			ADDQ(stride, c)
		})
	})
	VZEROUPPER()
	RET()
}

func toVector(name string) VecVirtual {
	v := XMM()
	VMOVQ(argument(name), v)
	return v
}

// carryless emits the products of polynomials over GF(2).
func carryless() {
	TEXT("carrylessMul", NOSPLIT, "func(x, y uint64) (hi, lo uint64)")
	product, word := XMM(), GP64()
	VPCLMULQDQ(U8(0), toVector("x"), toVector("y"), product)
	VPEXTRQ(U8(1), product, word)
	Store(word, Return("hi"))
	VMOVQ(product, word)
	Store(word, Return("lo"))
	RET()

	// See BinaryModulus.Mul.
	TEXT("carrylessMulMod", NOSPLIT, "func(x, y, reciprocal, tail uint64) uint64")
	product, word = XMM(), GP64()
	quotient := XMM()
	VPCLMULQDQ(U8(0), toVector("x"), toVector("y"), product)
	VPCLMULQDQ(U8(1), toVector("reciprocal"), product, quotient)
	VPXOR(product, quotient, quotient)
	VPCLMULQDQ(U8(1), toVector("tail"), quotient, quotient)
	VPXOR(quotient, product, product)
	VMOVQ(product, word)
	Store(word, ReturnIndex(0))
	RET()
}

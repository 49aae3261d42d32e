package main

import (
	"fmt"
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
	LEAQ(AllocLocal(16*16*64+64).Offset(63), tables)
	ANDQ(I8(-64), tables)
	inner := loadArgument("inner")
	forEachStrip([]width{64, 32, 16, 8}, func(label string, strip width) {
		t := sumTables{tables, inner, min(strip, 32), max(1, int(strip)/32)}
		for i := range t.registers {
			t.fill(fmt.Sprint(label, "_table", i), 32*i)
		}
		c, a, rows := loadArgument("c"), loadArgument("a"), loadArgument("rows")
		whileAtLeast(label+"_row", rows, 1, func() {
			t.addChosen(label, copyOf(Mem{Base: a}), Mem{Base: c})
			ADDQ(argument("aStride"), a)
			ADDQ(argument("cStride"), c)
		})
	})
	VZEROUPPER()
	RET()
}

// sumTables has a table for each nibble of a word of A, with one or two registers to an entry.
type sumTables struct {
	base, inner Register
	w           width
	registers   int
}

func (t sumTables) entryBytes() int { return 32 * t.registers }

// fill makes one register of each entry in an even number of tables. Past the end of B
// it repeats the last row, where A has only zeros to choose with.
func (t sumTables) fill(label string, offset int) {
	table, b, left := copyOf(t.base), loadArgument("b"), copyOf(t.inner)
	Label(label)
	for range 2 {
		var rows [4]VecVirtual
		for i := range rows {
			rows[i] = t.w.load(Mem{Base: b, Disp: offset})
			next := copyOf(b)
			ADDQ(argument("bStride"), next)
			DECQ(left)
			CMOVQGT(next, b)
		}
		sum := t.w.zero()
		for i := range 16 {
			if i > 0 {
				VPXOR(rows[bits.TrailingZeros(uint(i))], sum, sum)
			}
			grayCode := i ^ i>>1
			VMOVDQA(sum, Mem{Base: table, Disp: t.entryBytes()*grayCode + offset})
		}
		ADDQ(U32(16*t.entryBytes()), table)
	}
	TESTQ(left, left)
	JG(LabelRef(label))
}

// addChosen adds to the strip at c the entries that the nibbles of word choose.
func (t sumTables) addChosen(label string, word Register, c Mem) {
	var even, odd []VecVirtual
	for i := range t.registers {
		even, odd = append(even, t.w.load(c.Offset(32*i))), append(odd, t.w.zero())
	}
	shift := bits.TrailingZeros(uint(t.entryBytes()))
	for nibble := range 16 {
		if nibble > 0 && nibble%2 == 0 {
			CMPQ(t.inner, U8(4*nibble))
			JLE(LabelRef(label + "_summed"))
		}
		offset := GP64()
		RORXQ(U8((4*nibble+64-shift)%64), word, offset)
		ANDL(U32(15<<shift), offset.As32())
		for i, sum := range [][]VecVirtual{even, odd}[nibble%2] {
			VPXOR(Mem{Base: t.base, Index: offset, Scale: 1, Disp: 16*t.entryBytes()*nibble + 32*i}, sum, sum)
		}
	}
	Label(label + "_summed")
	for i, sum := range even {
		VPXOR(odd[i], sum, sum)
		t.w.store(sum, c.Offset(32*i))
	}
}

// addWhereBit emits the addition of the strip at b to each row of c whose
// word at a has the given bit. The word may lie in the last strip. If b is
// one of the rows, it stays as it was.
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
		w.store(source, Mem{Base: loadArgument("b")})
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

package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// productPairs emits C += A·B for a field with two entries to a nibble. A has, in every second
// byte, the offset of the table that multiplies by a pair. B has a nibble for each pair of
// rows, and 256 bytes to a row. The width is a multiple of 32.
func productPairs(name string, add func(x, y, sum Op), reduce func(tables Register, sums []VecVirtual)) {
	TEXT(name, NOSPLIT, "func(c, a, b *byte, cStride, aStride, rows, pairs, width int, tables *byte)")
	Pragma("noescape")
	tables := loadArgument("tables")
	for _, registers := range []int{8, 4, 2, 1} {
		label := fmt.Sprint("strip", registers)
		CMPQ(argument("width"), U32(32*registers))
		JL(LabelRef(label + "_done"))
		c, a, rows := loadArgument("c"), loadArgument("a"), loadArgument("rows")
		whileAtLeast(label+"_row", rows, 1, func() {
			sums := make([]VecVirtual, registers)
			for i := range sums {
				sums[i] = width(32).load(Mem{Base: c, Disp: 32 * i})
			}
			addPairProducts(label, tables, copyOf(a), sums, add)
			reduce(tables, sums)
			for i, sum := range sums {
				VMOVDQU(sum, Mem{Base: c, Disp: 32 * i})
			}
			ADDQ(argument("aStride"), a)
			ADDQ(argument("cStride"), c)
		})
		for _, name := range []string{"c", "b"} {
			ADDQ(U32(32*registers), argument(name))
		}
		SUBQ(U32(32*registers), argument("width"))
		Label(label + "_done")
	}
	VZEROUPPER()
	RET()
}

func addPairProducts(label string, tables, a Register, sums []VecVirtual, add func(x, y, sum Op)) {
	const rowBytes = 256
	b, pairs := loadArgument("b"), loadArgument("pairs")
	for _, count := range []int{4, 1} {
		whileAtLeast(fmt.Sprint(label, "_by", count), pairs, count, func() {
			for k := range count {
				offset := GP64()
				MOVBQZX(Mem{Base: a, Disp: 2 * k}, offset)
				table := width(32).table(Mem{Base: tables, Index: offset, Scale: 1})
				for i, sum := range sums {
					t := YMM()
					VPSHUFB(Mem{Base: b, Disp: rowBytes*k + 32*i}, table, t)
					add(t, sum, sum)
				}
			}
			ADDQ(U8(2*count), a)
			ADDQ(U32(rowBytes*count), b)
		})
	}
}

func productPairsFour() {
	productPairs("productPairsFour", func(x, y, sum Op) { VPXOR(x, y, sum) }, func(Register, []VecVirtual) {})
}

// productPairsThree reduces a byte by its nibbles, since 16 is 1 modulo 3.
func productPairsThree() {
	productPairs("productPairsThree", func(x, y, sum Op) { VPADDB(x, y, sum) }, func(tables Register, sums []VecVirtual) {
		residues, mask := width(32).table(Mem{Base: tables, Disp: 16 * 16}), width(32).table(Mem{Base: tables, Disp: 17 * 16})
		for _, sum := range sums {
			high := YMM()
			VPSRLW(U8(4), sum, high)
			VPAND(mask, high, high)
			VPAND(mask, sum, sum)
			VPSHUFB(sum, residues, sum)
			VPADDB(high, sum, sum)
			VPSHUFB(sum, residues, sum)
		}
	})
}

// packColumnPairs emits the change of the bytes x, y of each row into 16(x + 4y) and a zero.
// The width is even and at least 32. The last register overlaps the one before.
func packColumnPairs() {
	TEXT("packColumnPairs", NOSPLIT, "func(dst, src *byte, dstStride, srcStride, rows, width int)")
	Pragma("noescape")
	weights := spread(VPBROADCASTW, copyOf(U32(64<<8|16)))
	dst, src, rows, last := loadArgument("dst"), loadArgument("src"), loadArgument("rows"), loadArgument("width")
	SUBQ(U8(32), last)
	pack := func(offset Register) {
		v := width(32).load(Mem{Base: src, Index: offset, Scale: 1})
		VPMADDUBSW(weights, v, v)
		VMOVDQU(v, Mem{Base: dst, Index: offset, Scale: 1})
	}
	whileAtLeast("row", rows, 1, func() {
		offset := copyOf(U32(0))
		Label("register")
		pack(offset)
		ADDQ(U8(32), offset)
		CMPQ(offset, last)
		JL(LabelRef("register"))
		pack(last)
		ADDQ(argument("dstStride"), dst)
		ADDQ(argument("srcStride"), src)
	})
	VZEROUPPER()
	RET()
}

// packRowPairs emits the change of the rows x, y into x + 4y. The width is a multiple of 32.
func packRowPairs() {
	TEXT("packRowPairs", NOSPLIT, "func(dst, src *byte, dstStride, srcStride, pairs, width int)")
	Pragma("noescape")
	dst, src, stride, pairs := loadArgument("dst"), loadArgument("src"), loadArgument("srcStride"), loadArgument("pairs")
	whileAtLeast("pair", pairs, 1, func() {
		to, from, left := copyOf(dst), copyOf(src), loadArgument("width")
		whileAtLeast("register", left, 32, func() {
			v := width(32).load(Mem{Base: from, Index: stride, Scale: 1})
			VPSLLW(U8(2), v, v)
			VPOR(Mem{Base: from}, v, v)
			VMOVDQU(v, Mem{Base: to})
			ADDQ(U8(32), from)
			ADDQ(U8(32), to)
		})
		ADDQ(argument("dstStride"), dst)
		LEAQ(Mem{Base: src, Index: stride, Scale: 2}, src)
	})
	VZEROUPPER()
	RET()
}

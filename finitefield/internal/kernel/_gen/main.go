// Command _gen writes the AVX2 kernels of package kernel. Run it with go generate.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func main() {
	ConstraintExpr("!purego")

	product("productSmallPrime", smallPrimeTile)
	product("productBytePrime", bytePrimeTile)
	product("productLargePrime", largePrimeTile)
	product("productFour", fourTile())
	product("productNibble", binaryTile(1))
	product("productByteBinary", binaryTile(2))
	product("productAffine", affineTile())
	product("productDegree2", extensionTile(2))
	product("productDegree3", extensionTile(3))
	product("productDegree4", extensionTile(4))
	product("productDegree5", extensionTile(5))
	productPairsThree()
	productPairsFour()
	packColumnPairs()
	packRowPairs()
	productBits()

	addMul("addMulTinyPrime", tinyPrimeStep)
	addMul("addMulBytePrime", bytePrimeStep)
	addMul("addMulLargePrime", largePrimeStep)
	addMul("addMulByteBinary", binaryStep)
	addByColumn("addByColumnTinyPrime", tinyPrimeStep)
	addByColumn("addByColumnBytePrime", bytePrimeStep)
	addByColumn("addByColumnByteBinary", binaryStep)

	dotBytes()
	dotDegree2()
	dotBinary("dotNibble", 4)
	dotBinary("dotByteBinary", 8)

	splitDigits("splitBytes", 1)
	splitDigits("splitHalves", 4)
	joinDigits("joinBytes", 1)
	joinDigits("joinHalves", 4)

	addWhereBit()
	carryless()

	Generate()
}

// A width is the number of bytes of a row that one register holds: 32, 16 or 8.
type width int

var allWidths = []width{32, 16, 8}

func (w width) register() VecVirtual {
	if w == 32 {
		return YMM()
	}
	return XMM()
}

func (w width) zero() VecVirtual {
	v := w.register()
	VPXOR(v, v, v)
	return v
}

func (w width) load(from Mem) VecVirtual {
	v := w.register()
	if w == 8 {
		VMOVQ(from, v)
	} else {
		VMOVDQU(from, v)
	}
	return v
}

func (w width) store(v VecVirtual, to Mem) {
	if w == 8 {
		VMOVQ(v, to)
	} else {
		VMOVDQU(v, to)
	}
}

// table loads sixteen bytes into each half of a register, for VPSHUFB.
func (w width) table(from Mem) VecVirtual {
	v := w.register()
	if w == 32 {
		VBROADCASTI128(from, v)
	} else {
		VMOVDQU(from, v)
	}
	return v
}

// constants addresses the buffer that newConstants in package kernel lays out.
type constants struct{ base Register }

func (c constants) vector(i int) Mem { return Mem{Base: c.base, Disp: 32 * i} }

func (c constants) prime() Mem      { return c.vector(0) }
func (c constants) reciprocal() Mem { return c.vector(1) }
func (c constants) mask() Mem       { return c.vector(2) }
func (c constants) extra(i int) Mem { return c.vector(3 + i) }

// entry addresses the table of multipliers at the given byte offset.
func (c constants) entry(offset Register) Mem {
	return Mem{Base: c.base, Index: offset, Scale: 1, Disp: 32 * 5}
}

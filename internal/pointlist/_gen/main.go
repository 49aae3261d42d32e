// Command _gen writes the AVX2 kernels of package pointlist. Run it with go generate.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func main() {
	ConstraintExpr("!purego")
	composeBytes()
	composeHalves()
	Generate()
}

func argument(name string) Register { return Load(Param(name), GP64()) }

func everyByte(value uint32) VecVirtual {
	word, v := GP32(), YMM()
	MOVL(U32(value), word)
	VMOVD(word, v.AsX())
	VPBROADCASTB(v.AsX(), v)
	return v
}

// composeBytes looks 32 points up in each 16 entries of the table in turn. A saturated
// sum sets the top bit of a point that lies elsewhere, and the shuffle then gives zero.
func composeBytes() {
	TEXT("composeBytes", NOSPLIT, "func(dst, first, second *uint8, n int)")
	Pragma("noescape")
	dst, first, second, n := argument("dst"), argument("first"), argument("second"), argument("n")
	sixteen, ceiling, at := everyByte(16), everyByte(128-16), GP64()
	XORQ(at, at)
	Label("points")
	points, images, part := YMM(), YMM(), GP64()
	VMOVDQU(Mem{Base: first, Index: at, Scale: 1}, points)
	VPXOR(images, images, images)
	XORQ(part, part)
	Label("table")
	for _, offset := range []int{0, 16} {
		table, found := YMM(), YMM()
		VBROADCASTI128(Mem{Base: second, Index: part, Scale: 1, Disp: offset}, table)
		VPADDUSB(ceiling, points, found)
		VPSHUFB(found, table, found)
		VPOR(found, images, images)
		VPSUBB(sixteen, points, points)
	}
	ADDQ(U8(32), part)
	CMPQ(part, n)
	JL(LabelRef("table"))
	VMOVDQU(images, Mem{Base: dst, Index: at, Scale: 1})
	ADDQ(U8(32), at)
	CMPQ(at, n)
	JL(LabelRef("points"))
	VZEROUPPER()
	RET()
}

// composeHalves collects eight images for each store. The number n is a positive multiple of 8.
func composeHalves() {
	TEXT("composeHalves", NOSPLIT, "func(dst, first, second *uint16, n int)")
	Pragma("noescape")
	dst, first, second, n := argument("dst"), argument("first"), argument("second"), argument("n")
	at := GP64()
	XORQ(at, at)
	Label("points")
	images := XMM()
	VPXOR(images, images, images)
	for i := range 8 {
		point := GP64()
		MOVWQZX(Mem{Base: first, Index: at, Scale: 2, Disp: 2 * i}, point)
		VPINSRW(U8(i), Mem{Base: second, Index: point, Scale: 2}, images, images)
	}
	VMOVDQU(images, Mem{Base: dst, Index: at, Scale: 2})
	ADDQ(U8(8), at)
	CMPQ(at, n)
	JL(LabelRef("points"))
	RET()
}

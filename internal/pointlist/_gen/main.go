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
	composeWide("composeHalves", "uint16", 2, VPINSRW)
	composeWide("composeWords", "int32", 4, VPINSRD)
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

// composeWide writes the kernel for points of the given size in bytes. The number n is a positive
// multiple of 8. The loop is bound by its memory operations, so it reads two points at once and
// stores a vector of images. AVX2 gathers are slower.
func composeWide(name, pointType string, size int, insert func(index, image, from, to Op)) {
	TEXT(name, NOSPLIT, "func(dst, first, second *"+pointType+", n int)")
	Pragma("noescape")
	dst, first, second, n := argument("dst"), argument("first"), argument("second"), argument("n")
	at := GP64()
	entry := func(list, index Register, offset int) Mem {
		return Mem{Base: list, Index: index, Scale: uint8(size), Disp: offset * size}
	}
	XORQ(at, at)
	Label("points")
	lanes := 16 / size
	for from := 0; from < 8; from += lanes {
		images := XMM()
		VPXOR(images, images, images)
		for i := 0; i < lanes; i += 2 {
			low, high := GP64(), GP64()
			if size == 2 {
				MOVL(entry(first, at, from+i), high.As32())
				MOVWLZX(high.As16(), low.As32())
			} else {
				MOVQ(entry(first, at, from+i), high)
				MOVL(high.As32(), low.As32())
			}
			SHRQ(U8(8*size), high)
			insert(U8(i), entry(second, low, 0), images, images)
			insert(U8(i+1), entry(second, high, 0), images, images)
		}
		VMOVDQU(images, entry(dst, at, from))
	}
	// These two are used once, in order, and should not push the table out of the cache.
	const bytesAhead = 1024
	PREFETCHNTA(entry(dst, at, bytesAhead/size))
	PREFETCHNTA(entry(first, at, bytesAhead/size))
	ADDQ(U8(8), at)
	CMPQ(at, n)
	JL(LabelRef("points"))
	RET()
}

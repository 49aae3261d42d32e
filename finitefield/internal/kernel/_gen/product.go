package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const productSignature = "func(c, a, b *byte, cStride, aStride, bStride, rows, inner, width int, constants *byte)"

// A tile says how one kind of field adds to a few rows of a strip of C, whose
// sums stay in registers while the strip of B passes by.
type tile struct {
	rows       int     // rows in a full tile
	widths     []width // of strips, decreasing
	entryBytes int
	paired     bool // a step takes two rows of B
	// sums returns the zeroed accumulators of one row.
	sums func(w width) []VecVirtual
	// prepare loads one or two rows of B.
	prepare func(w width, c constants, b []Mem) []VecVirtual
	// accumulate adds their multiples by the count entries at a.
	accumulate func(w width, c constants, a Mem, count int, b, sums []VecVirtual)
	// finish adds the reduced sums to C.
	finish func(w width, c constants, sums []VecVirtual, dst Mem)
}

func argument(name string) Mem {
	resolved, err := Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return resolved.Addr
}

func loadArgument(name string) Register { return Load(Param(name), GP64()) }

func copyOf(r Op) Register {
	clone := GP64()
	MOVQ(r, clone)
	return clone
}

// whileAtLeast emits a loop that takes step from the counter in each round.
func whileAtLeast(label string, counter Op, step int, body func()) {
	CMPQ(counter, U8(step))
	JL(LabelRef(label + "_done"))
	Label(label)
	body()
	SUBQ(U8(step), counter)
	CMPQ(counter, U8(step))
	JGE(LabelRef(label))
	Label(label + "_done")
}

// forEachStrip runs body on strips of C and B, advancing their arguments.
func forEachStrip(widths []width, body func(label string, w width)) {
	for _, w := range widths {
		label := fmt.Sprint("strip", w)
		whileAtLeast(label, argument("width"), int(w), func() {
			body(label, w)
			ADDQ(U8(w), argument("c"))
			ADDQ(U8(w), argument("b"))
		})
	}
}

// product emits C += A·B.
func product(name string, t tile) {
	TEXT(name, NOSPLIT, productSignature)
	Pragma("noescape")
	c := constants{loadArgument("constants")}
	aStride, bStride, aStride3 := loadArgument("aStride"), loadArgument("bStride"), GP64()
	LEAQ(Mem{Base: aStride, Index: aStride, Scale: 2}, aStride3)

	forEachStrip(t.widths, func(label string, w width) {
		cRow, aRow, rows := loadArgument("c"), loadArgument("a"), loadArgument("rows")
		for _, height := range []int{t.rows, 1} {
			label := fmt.Sprint(label, "_rows", height)
			whileAtLeast(label, rows, height, func() {
				a := copyOf(aRow)
				entries := []Mem{{Base: a}, {Base: a, Index: aStride, Scale: 1}, {Base: a, Index: aStride, Scale: 2}, {Base: a, Index: aStride3, Scale: 1}}
				for _, sums := range t.sweep(label, w, c, entries[:height], bStride) {
					t.finish(w, c, sums, Mem{Base: cRow})
					ADDQ(argument("cStride"), cRow)
				}
				LEAQ(Mem{Base: aRow, Index: aStride, Scale: uint8(height)}, aRow)
			})
		}
	})
	VZEROUPPER()
	RET()
}

// sweep emits the loop over the inner dimension for the rows of A that start at entries.
func (t tile) sweep(label string, w width, c constants, entries []Mem, bStride Register) [][]VecVirtual {
	sums := make([][]VecVirtual, len(entries))
	for i := range sums {
		sums[i] = t.sums(w)
	}
	b, inner := loadArgument("b"), loadArgument("inner")
	counts := []int{1}
	if t.paired {
		counts = []int{2, 1}
	}
	for _, count := range counts {
		whileAtLeast(fmt.Sprint(label, "_by", count), inner, count, func() {
			prepared := t.prepare(w, c, []Mem{{Base: b}, {Base: b, Index: bStride, Scale: 1}}[:count])
			for i, entry := range entries {
				t.accumulate(w, c, entry, count, prepared, sums[i])
			}
			ADDQ(U8(count*t.entryBytes), entries[0].Base)
			LEAQ(Mem{Base: b, Index: bStride, Scale: uint8(count)}, b)
		})
	}
	return sums
}

func zeros(w width, n int) []VecVirtual {
	registers := make([]VecVirtual, n)
	for i := range registers {
		registers[i] = w.zero()
	}
	return registers
}

// tableOffset loads the entry at a and scales it to a table with entries of 2^shift bytes.
func tableOffset(a Mem, shift int) Register {
	offset := GP64()
	MOVBQZX(a, offset)
	SHLQ(U8(shift), offset)
	return offset
}

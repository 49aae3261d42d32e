package main

import (
	"math/bits"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// halves is the number of registers that the bytes of one fill when their size doubles.
func (w width) halves() int { return min(2, int(w)/8) }

// interleave merges the bytes of x and y into count registers.
func interleave(w width, x, y VecVirtual, count int) []VecVirtual {
	merged := []VecVirtual{w.register()}
	VPUNPCKLBW(y, x, merged[0])
	if count == 2 {
		merged = append(merged, w.register())
		VPUNPCKHBW(y, x, merged[1])
	}
	return merged
}

// interleaveRows merges two rows, or one with zeros.
func interleaveRows(w width, rows []Mem) []VecVirtual {
	if len(rows) == 1 {
		return interleave(w, w.load(rows[0]), w.zero(), w.halves())
	}
	return interleave(w, w.load(rows[0]), w.load(rows[1]), w.halves())
}

func broadcastBytes(w width, a Mem, count int) VecVirtual {
	v := w.register()
	if count == 2 {
		VPBROADCASTW(a, v)
	} else {
		VPBROADCASTB(a, v)
	}
	return v
}

// addWordsTo adds the 16-bit sums to the bytes at dst, modulo p.
func addWordsTo(w width, c constants, sums []VecVirtual, dst Mem) {
	for i, old := range interleaveRows(w, []Mem{dst}) {
		VPADDW(old, sums[i], sums[i])
		reduceWords(w, c, sums[i])
	}
	VPACKUSWB(sums[len(sums)-1], sums[0], sums[0])
	w.store(sums[0], dst)
}

// smallPrimeTile, for p < 128, sums products of bytes in 16-bit lanes.
var smallPrimeTile = tile{
	rows: 4, widths: allWidths, entryBytes: 1, paired: true,
	sums:    func(w width) []VecVirtual { return zeros(w, w.halves()) },
	prepare: func(w width, _ constants, b []Mem) []VecVirtual { return interleaveRows(w, b) },
	accumulate: func(w width, _ constants, a Mem, count int, b, sums []VecVirtual) {
		factors := broadcastBytes(w, a, count)
		for i, sum := range sums {
			t := w.register()
			VPMADDUBSW(factors, b[i], t)
			VPADDW(t, sum, sum)
		}
	},
	finish: addWordsTo,
}

// bytePrimeTile, for p < 256, sums products of 16-bit lanes in 32-bit lanes.
var bytePrimeTile = tile{
	rows: 2, widths: allWidths, entryBytes: 1, paired: true,
	sums: func(w width) []VecVirtual { return zeros(w, 2*w.halves()) },
	prepare: func(w width, _ constants, b []Mem) (widened []VecVirtual) {
		for _, pairs := range interleaveRows(w, b) {
			widened = append(widened, interleave(w, pairs, w.zero(), 2)...)
		}
		return widened
	},
	accumulate: func(w width, _ constants, a Mem, count int, b, sums []VecVirtual) {
		factors := interleave(w, broadcastBytes(w, a, count), w.zero(), 1)[0]
		for i, sum := range sums {
			t := w.register()
			VPMADDWD(factors, b[i], t)
			VPADDD(t, sum, sum)
		}
	},
	finish: func(w width, c constants, sums []VecVirtual, dst Mem) {
		var words []VecVirtual
		for i := 0; i < len(sums); i += 2 {
			reduceByFloat(w, c, sums[i])
			reduceByFloat(w, c, sums[i+1])
			VPACKUSDW(sums[i+1], sums[i], sums[i])
			words = append(words, sums[i])
		}
		addWordsTo(w, c, words, dst)
	},
}

// largePrimeTile, for p < 2^31, sums the even and the odd columns in 64-bit lanes.
var largePrimeTile = tile{
	rows: 4, widths: allWidths, entryBytes: 4,
	sums: func(w width) []VecVirtual { return zeros(w, 2) },
	prepare: func(w width, _ constants, b []Mem) []VecVirtual {
		even, odd := w.load(b[0]), w.register()
		VPSRLQ(U8(32), even, odd)
		return []VecVirtual{even, odd}
	},
	accumulate: func(w width, _ constants, a Mem, _ int, b, sums []VecVirtual) {
		factor := w.register()
		VPBROADCASTD(a, factor)
		for i, sum := range sums {
			t := w.register()
			VPMULUDQ(factor, b[i], t)
			VPADDQ(t, sum, sum)
		}
	},
	finish: func(w width, c constants, sums []VecVirtual, dst Mem) {
		low, high := w.register(), w.register()
		VPSLLQ(U8(32), sums[1], low)
		VPBLENDD(U8(0xaa), low, sums[0], low)
		VPSRLQ(U8(32), sums[0], high)
		VPBLENDD(U8(0xaa), sums[1], high, high)
		shoup(w, c, low, nil, c.reciprocal())
		shoup(w, c, high, c.extra(0), c.extra(1))
		VPADDD(w.load(dst), low, low)
		reduceOnce(w, c, low)
		VPADDD(high, low, low)
		reduceOnce(w, c, low)
		w.store(low, dst)
	},
}

// binaryTile, for GF(2^k) with entries of one or two nibbles, looks products up.
func binaryTile(nibbleCount int) tile {
	return tile{
		rows: 4, widths: allWidths, entryBytes: 1,
		sums:    func(w width) []VecVirtual { return zeros(w, 1) },
		prepare: func(w width, c constants, b []Mem) []VecVirtual { return nibbles(w, c, w.load(b[0]), nibbleCount) },
		accumulate: func(w width, c constants, a Mem, _ int, b, sums []VecVirtual) {
			addLookups(w, c.entry(tableOffset(a, 5)), b, sums[0])
		},
		finish: func(w width, _ constants, sums []VecVirtual, dst Mem) {
			VPXOR(w.load(dst), sums[0], sums[0])
			w.store(sums[0], dst)
		},
	}
}

// affineTile, for GF(2^k) on processors with GFNI, applies each multiplier's matrix over GF(2).
func affineTile() tile {
	t := binaryTile(1)
	t.accumulate = func(w width, c constants, a Mem, _ int, b, sums []VecVirtual) {
		product := w.register()
		VPBROADCASTQ(c.entry(tableOffset(a, 3)), product)
		VGF2P8AFFINEQB(U8(0), product, b[0], product)
		VPXOR(product, sums[0], sums[0])
	}
	return t
}

// fourTile, for GF(4), joins the entries of two rows into one nibble, and the
// two entries of A into the number of one table.
func fourTile() tile {
	t := binaryTile(1)
	t.paired = true
	t.prepare = func(w width, _ constants, b []Mem) []VecVirtual {
		joined := w.load(b[0])
		if len(b) == 2 {
			second := w.load(b[1])
			VPSLLW(U8(2), second, second)
			VPOR(second, joined, joined)
		}
		return []VecVirtual{joined}
	}
	t.accumulate = func(w width, c constants, a Mem, count int, b, sums []VecVirtual) {
		if count == 1 {
			addLookups(w, c.entry(tableOffset(a, 5)), b, sums[0])
			return
		}
		offset := GP64()
		MOVWQZX(a, offset)
		IMUL3Q(U32(1<<11|1<<5), offset, offset) // brings the entries to bits 11 to 14
		SHRQ(U8(6), offset)
		ANDL(U32(15*32), offset.As32())
		addLookups(w, c.entry(offset), b, sums[0])
	}
	return t
}

// quotients loads bytes x into the 16-bit lanes of registers twice as wide, and
// returns x/p^i for i below the degree.
func quotients(w width, c constants, from Mem, degree int) []VecVirtual {
	x := []VecVirtual{(2 * w).register()}
	VPMOVZXBW(from, x[0])
	for i := 1; i < degree; i++ {
		x = append(x, (2 * w).register())
		VPMULHUW(c.extra(0), x[i-1], x[i])
	}
	return x
}

// extensionTile, for odd GF(p^degree) in a byte, has a 16-bit sum for each
// coefficient. The table holds each element's matrix over GF(p), its rows in pairs.
func extensionTile(degree int) tile {
	pairs, rows := (degree+1)/2, 2
	if degree == 2 {
		rows = 4
	}
	return tile{
		rows: rows, widths: []width{16, 8}, entryBytes: 1,
		sums: func(w width) []VecVirtual { return zeros(2*w, degree) },
		prepare: func(w width, c constants, b []Mem) (paired []VecVirtual) {
			digits := quotients(w, c, b[0], degree)
			for i := range degree - 1 {
				t := (2 * w).register()
				VPMULLW(c.prime(), digits[i+1], t)
				VPSUBW(t, digits[i], digits[i])
			}
			for i := 0; i < degree; i += 2 {
				if i+1 < degree {
					VPSLLW(U8(8), digits[i+1], digits[i+1])
					VPOR(digits[i+1], digits[i], digits[i])
				}
				paired = append(paired, digits[i])
			}
			return paired
		},
		accumulate: func(w width, c constants, a Mem, _ int, b, sums []VecVirtual) {
			matrix := c.entry(tableOffset(a, bits.Len(uint(4*pairs*degree-1))))
			for i, pair := range b {
				for j, sum := range sums {
					t := (2 * w).register()
					VPBROADCASTD(matrix.Offset(4*(i*degree+j)), t)
					VPMADDUBSW(t, pair, t)
					VPADDW(t, sum, sum)
				}
			}
		},
		finish: func(w width, c constants, sums []VecVirtual, dst Mem) {
			// x/p^i is congruent to the i-th coefficient of x.
			for i, old := range quotients(w, c, dst, degree) {
				VPADDW(old, sums[i], sums[i])
			}
			value := sums[degree-1]
			reduceWords(2*w, c, value)
			for i := degree - 2; i >= 0; i-- {
				reduceWords(2*w, c, sums[i])
				VPMULLW(c.prime(), value, value)
				VPADDW(sums[i], value, value)
			}
			VPACKUSWB(value, value, value)
			if w == 16 {
				VPERMQ(U8(0b1000), value, value)
				VMOVDQU(value.AsX(), dst)
			} else {
				VMOVQ(value, dst)
			}
		},
	}
}

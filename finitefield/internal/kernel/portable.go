package kernel

import (
	"encoding/binary"
	"math/bits"
)

func (f *Field) reduce(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, f.reciprocal)
	x -= quotient * f.p
	return min(x, x-f.p)
}

func (f *Field) addMulGo(dst, src []byte, c uint64) {
	switch f.kind {
	case byteBinary:
		products := &f.products[c]
		for i, x := range src {
			dst[i] ^= products[x]
		}
	case byteExtension:
		products := &f.products[c]
		for i, x := range src {
			dst[i] = f.sums[dst[i]][products[x]]
		}
	case largePrime:
		addMulResidues(f, View[uint32](dst), View[uint32](src), c)
	default:
		addMulResidues(f, dst, src, c)
	}
}

func addMulResidues[Entry uint8 | uint32](f *Field, dst, src []Entry, c uint64) {
	for i, x := range src {
		dst[i] = Entry(f.reduce(uint64(dst[i]) + c*uint64(x)))
	}
}

func (f *Field) addProductGo(p *Product) {
	for i := range p.Rows {
		c, a := p.C.Row(i, p.Width), p.A.Row(i, p.Inner*f.entryBytes)
		switch f.kind {
		case smallPrime:
			for from := 0; from < p.Inner; from += f.maxInner {
				f.addCombinationInLanes(c, a[from:min(from+f.maxInner, p.Inner)], p.B.From(from, 0))
			}
		case bytePrime:
			addCombination(f, c, a, p.B)
		case largePrime:
			addCombination(f, View[uint32](c), View[uint32](a), p.B)
		default:
			for k, x := range a {
				if x != 0 {
					f.addMulGo(c, p.B.Row(k, p.Width), uint64(x))
				}
			}
		}
	}
}

// addCombinationInLanes sums the even and the odd bytes of a word in 16-bit lanes.
func (f *Field) addCombinationInLanes(c, a []byte, b Block) {
	const evenBytes = 0x00ff00ff00ff00ff
	for column := 0; column < len(c); column += 8 {
		var even, odd uint64
		for k, x := range a {
			word := binary.LittleEndian.Uint64(b.Data[k*b.Stride+column:])
			even += word & evenBytes * uint64(x)
			odd += word >> 8 & evenBytes * uint64(x)
		}
		for j := column; j < column+8; j += 2 {
			c[j], c[j+1] = byte(f.reduce(uint64(c[j])+even&0xffff)), byte(f.reduce(uint64(c[j+1])+odd&0xffff))
			even, odd = even>>16, odd>>16
		}
	}
}

// addCombination sums two columns at a time in whole words.
func addCombination[Entry uint8 | uint32](f *Field, c, a []Entry, b Block) {
	entries, stride := View[Entry](b.Data), b.Stride/f.entryBytes
	for from := 0; from < len(a); from += f.maxInner {
		for column := 0; column < len(c); column += 2 {
			var left, right uint64
			at := from*stride + column
			for _, x := range a[from:min(from+f.maxInner, len(a))] {
				left += uint64(x) * uint64(entries[at])
				right += uint64(x) * uint64(entries[at+1])
				at += stride
			}
			c[column], c[column+1] = Entry(f.reduce(left+uint64(c[column]))), Entry(f.reduce(right+uint64(c[column+1])))
		}
	}
}

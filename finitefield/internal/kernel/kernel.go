// Package kernel holds the inner loops on packed rows over GF(2), over prime
// fields, and over extension fields of up to 256 elements.
//
// Each loop exists in Go, and for amd64 in AVX2 code that the module in _gen
// writes; products over GF(2^k) also use GFNI where it is found. All give the same
// results. The Go loops are used on other
// processors, under the build tag purego, and if GRSH_NOSIMD is set.
//
// Rows are multiples of eight bytes long. An entry is a bit in a 64-bit word, a
// byte, or, for primes above 256, a uint32.
package kernel

//go:generate go run -C _gen . -out ../avx2_amd64.s -stubs ../avx2_amd64.go -pkg kernel

import (
	"math"
	"unsafe"
)

// A Block is a sequence of rows, which may overlap if they are only read.
type Block struct {
	Data   []byte
	Stride int // bytes from one row to the next
}

// From returns the block that starts at the given row and byte.
func (b Block) From(row, offset int) Block { return Block{b.Data[row*b.Stride+offset:], b.Stride} }

// Row returns the first width bytes of a row.
func (b Block) Row(i, width int) []byte { return b.Data[i*b.Stride:][:width] }

// A Product describes C += A·B.
type Product struct {
	C, A, B Block
	Rows    int // rows of A and C
	Inner   int // entries in a row of A, and rows of B
	Width   int // bytes in a row of B and C
}

type kind uint8

const (
	smallPrime    kind = iota // p < 128
	bytePrime                 // p < 256
	largePrime                // p < 2^31
	byteBinary                // 2^k ≤ 256
	byteExtension             // odd p^k < 256
)

// A Field holds what the kernels need to know of a field other than GF(2).
type Field struct {
	kind       kind
	p          uint64
	degree     int
	reciprocal uint64 // (2^64-1)/p
	entryBytes int
	// maxInner is the number of products that the kernel's sums can hold.
	maxInner    int
	constants   []byte // for the AVX2 kernels
	pairTables  []byte // for GF(3) and GF(4)
	bitMatrices []byte // for GFNI
	// products and sums are the tables of an extension field.
	products, sums [][256]byte
}

// NewPrime returns the kernels for an odd prime below 2^31.
func NewPrime(p uint64) *Field {
	f := &Field{p: p, degree: 1, reciprocal: math.MaxUint64 / p, entryBytes: 1}
	square := (p - 1) * (p - 1)
	switch {
	case p < 128:
		f.kind, f.maxInner = smallPrime, int((math.MaxUint16-p)/square)&^1
	case p < 256:
		f.kind, f.maxInner = bytePrime, 4096
	default:
		f.kind, f.maxInner, f.entryBytes = largePrime, int(min(math.MaxUint64/square, 1<<30)), 4
	}
	f.constants, f.pairTables = newConstants(f), newPairTables(f)
	return f
}

// NewExtension returns the kernels for a field of p^degree ≤ 256 elements, whose
// digits in base p are their coefficients.
func NewExtension(p uint64, degree int, add, mul func(a, b byte) byte) *Field {
	f := &Field{kind: byteBinary, p: p, degree: degree, reciprocal: math.MaxUint64 / p, entryBytes: 1, maxInner: 1 << 30}
	size := 1
	for range degree {
		size *= int(p)
	}
	f.products = operationTable(size, mul)
	if p != 2 {
		f.kind, f.sums = byteExtension, operationTable(size, add)
		f.maxInner = (math.MaxUint16 - size) / (degree * int((p-1)*(p-1)))
	} else {
		f.bitMatrices = newBitMatrices(f.products)
	}
	f.constants, f.pairTables = newConstants(f), newPairTables(f)
	return f
}

func operationTable(size int, operation func(a, b byte) byte) [][256]byte {
	table := make([][256]byte, size)
	for a := range size {
		for b := range a + 1 {
			value := operation(byte(a), byte(b))
			table[a][b], table[b][a] = value, value
		}
	}
	return table
}

// AddMul adds c·src to dst, which is as long and may be the same row.
func (f *Field) AddMul(dst, src []byte, c uint64) {
	if vectorised && len(dst) > 0 {
		f.addMulVector(dst, src[:len(dst)], c)
	} else {
		f.addMulGo(dst, src[:len(dst)], c)
	}
}

// AddByColumn adds to each of the rows of block the multiple of src that its own entry in
// the given column says. They are as long as src, which is none of them.
func (f *Field) AddByColumn(block Block, rows, column int, src []byte) {
	_, _ = block.Row(rows-1, len(src))[len(src)-1], src[column*f.entryBytes]
	if vectorised && f.addByColumnVector(block, rows, column, src) {
		return
	}
	// The product overwrites the column, so it works on a copy.
	var multipliers [32]uint32
	a := Block{View[byte](multipliers[:]), 4}
	for top := 0; top < rows; top += len(multipliers) {
		part := block.From(top, 0)
		count := min(len(multipliers), rows-top)
		for i := range count {
			if row := part.Data[i*part.Stride:]; f.entryBytes == 1 {
				a.Data[4*i] = row[column]
			} else {
				multipliers[i] = View[uint32](row)[column]
			}
		}
		f.AddProduct(&Product{C: part, A: a, B: Block{Data: src}, Rows: count, Inner: 1, Width: len(src)})
	}
}

// AddProduct adds A·B to C, which must not overlap them.
func (f *Field) AddProduct(p *Product) {
	switch {
	case p.Rows == 0 || p.Inner == 0 || p.Width == 0:
	case vectorised:
		p.checkBounds(p.Inner * f.entryBytes)
		f.addProductVector(p)
	default:
		f.addProductGo(p)
	}
}

// AddCombination is AddProduct for the one row a, of n entries.
func (f *Field) AddCombination(c, a []byte, n int, b Block) {
	if !vectorised || n == 0 || n > f.maxInner || len(c) == 0 {
		f.AddProduct(&Product{C: Block{Data: c}, A: Block{Data: a}, B: b, Rows: 1, Inner: n, Width: len(c)})
		return
	}
	_, _ = a[n*f.entryBytes-1], b.Data[(n-1)*b.Stride+len(c)-1]
	f.tiles(&c[0], &a[0], &b.Data[0], 0, 0, b.Stride, 1, n, len(c))
}

// checkBounds does for the assembly what Go does for its own loops.
func (p *Product) checkBounds(aWidth int) {
	_ = p.A.Data[(p.Rows-1)*p.A.Stride+aWidth-1]
	_ = p.B.Data[(p.Inner-1)*p.B.Stride+p.Width-1]
	_ = p.C.Data[(p.Rows-1)*p.C.Stride+p.Width-1]
}

// View returns the same memory as a slice of another unsigned type.
func View[To, From ~uint8 | ~uint16 | ~uint32 | ~uint64](s []From) []To {
	var from From
	var to To
	return unsafe.Slice((*To)(unsafe.Pointer(unsafe.SliceData(s))), uintptr(len(s))*unsafe.Sizeof(from)/unsafe.Sizeof(to))
}

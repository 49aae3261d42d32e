package kernel

import (
	"bytes"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

// digitwise returns the field with the given monic polynomial, whose lower
// coefficients are the digits of tail, from the definition.
func digitwise(p, degree, tail int) *Field {
	size := 1
	for range degree {
		size *= p
	}
	addMul := func(a, b, c int) (sum int) {
		for weight := 1; weight < size; weight *= p {
			sum += (a/weight + c*(b/weight)) % p * weight
		}
		return sum
	}
	mul := func(a, b byte) byte {
		product := 0
		for weight := size / p; weight > 0; weight /= p {
			product = addMul(addMul(product*p%size, tail, (p-1)*(product*p/size)), int(a), int(b)/weight%p)
		}
		return byte(product)
	}
	return NewExtension(uint64(p), degree, func(a, b byte) byte { return byte(addMul(int(a), int(b), 1)) }, mul)
}

var testFields = []*Field{
	NewPrime(3), NewPrime(13), NewPrime(17), NewPrime(127), NewPrime(131), NewPrime(251),
	NewPrime(257), NewPrime(65521), NewPrime(1<<31 - 1),
	digitwise(2, 2, 3), digitwise(2, 4, 3), digitwise(2, 5, 5), digitwise(2, 8, 29),
	digitwise(3, 2, 1), digitwise(13, 2, 2), digitwise(5, 3, 18), digitwise(3, 4, 5), digitwise(3, 5, 7),
}

func (f *Field) size() uint64 { return max(f.p, uint64(len(f.products))) }

// randomEntries returns n bytes of entries, of which many are the largest.
func (f *Field) randomEntries(n int, rng *rand.Rand) []byte {
	data := View[byte](make([]uint64, n/8))
	for i := range n / f.entryBytes {
		x := min(rng.Uint64N(2*f.size()), f.size()-1)
		if f.entryBytes == 1 {
			data[i] = byte(x)
		} else {
			View[uint32](data)[i] = uint32(x)
		}
	}
	return data
}

func randomBits(n int, rng *rand.Rand) []byte {
	words := make([]uint64, n/8)
	for i := range words {
		words[i] = rng.Uint64()
	}
	return View[byte](words)
}

// compareTwins checks that a drawn operation changes its memory, margins
// included, in the same way with and without the vector kernels.
func compareTwins(t *testing.T, draw func(t *rapid.T, rng *rand.Rand) (memory []byte, operation func())) {
	if !vectorised {
		t.Skip("there are no vector kernels to compare")
	}
	defer func() { vectorised = true }()
	seeded.Check(t, func(t *rapid.T) {
		memory, operation := draw(t, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)))
		before := bytes.Clone(memory)
		vectorised = false
		operation()
		want := bytes.Clone(memory)
		copy(memory, before)
		vectorised = true
		operation()
		if !bytes.Equal(memory, want) {
			t.Fatalf("the kernel gives %v, its twin %v", memory, want)
		}
	})
}

// carve lays a product out in one piece of memory, with a margin after each row.
func carve(rows, inner, aWidth, width int, fill func(n int) []byte) ([]byte, *Product) {
	aStride, stride := (aWidth+15)&^7, width+8
	memory := fill(8 + rows*aStride + (inner+rows)*stride)
	return memory, &Product{
		C: Block{memory[8:], stride}, B: Block{memory[8+rows*stride:], stride}, A: Block{memory[8+(rows+inner)*stride:], aStride},
		Rows: rows, Inner: inner, Width: width,
	}
}

func TestAddProduct(t *testing.T) {
	for _, f := range testFields {
		compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
			rows, inner, width := rng.IntN(10), rng.IntN(70), 8*rng.IntN(12)
			if rng.IntN(50) == 0 {
				rows, inner, width = 33, 530, 56
			} else if f.pairTables != nil && rng.IntN(5) == 0 {
				rows, inner, width = 16+rng.IntN(2)*250, 12+rng.IntN(260), 64+8*rng.IntN(64)
			}
			memory, p := carve(rows, inner, inner*f.entryBytes, width, func(n int) []byte { return f.randomEntries(n, rng) })
			return memory, func() { f.AddProduct(p) }
		})
	}
}

func TestAddMul(t *testing.T) {
	for _, f := range testFields {
		compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
			n, c := 8*rng.IntN(14), rng.Uint64N(f.size())
			memory := f.randomEntries(2*n+24, rng)
			dst, src := memory[8:][:n], memory[n+16:][:n]
			return memory, func() {
				f.AddMul(dst, src, c)
				f.AddMul(src, src, c)
			}
		})
	}
}

func TestAddByColumn(t *testing.T) {
	for _, f := range testFields {
		compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
			rows, width := 1+rng.IntN(40), 8+8*rng.IntN(12)
			memory, p := carve(rows, 1, 0, width, func(n int) []byte { return f.randomEntries(n, rng) })
			column := rng.IntN(width / f.entryBytes)
			return memory, func() { f.AddByColumn(p.C, rows, column, p.B.Row(0, width)) }
		})
	}
}

// The instruction is modelled here, so that the matrices are tested on any processor.
func TestBitMatrices(t *testing.T) {
	for _, f := range testFields {
		if f.kind != byteBinary {
			continue
		}
		for c := range f.products {
			matrix := f.bitMatrices[multiplierTable+8*c:]
			for x, want := range f.products[c][:f.size()] {
				var got byte
				for i := range 8 {
					got |= byte(bits.OnesCount8(matrix[7-i]&byte(x))&1) << i
				}
				if got != want {
					t.Fatalf("%d times %d in GF(%d) gives %d, want %d", c, x, f.size(), got, want)
				}
			}
		}
	}
}

func TestDot(t *testing.T) {
	for _, f := range testFields {
		compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
			n, result := 8*rng.IntN(14), make([]uint64, 1)
			a, b := f.randomEntries(n+8, rng), f.randomEntries(n+8, rng)
			return View[byte](result), func() { result[0] = f.Dot(a[:n], b[:n]) }
		})
	}
}

func TestAddBitProduct(t *testing.T) {
	compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
		rows, inner := rng.IntN(80), 1+rng.IntN(200)
		memory, p := carve(rows, inner, (inner+63)/64*8, 8*rng.IntN(24), func(n int) []byte { return randomBits(n, rng) })
		for i := range rows {
			View[uint64](p.A.From(i, 0).Data)[(inner-1)/64] &= ^uint64(0) >> (-inner & 63)
		}
		return memory, func() { AddBitProduct(p) }
	})
}

func TestClearBitColumn(t *testing.T) {
	compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
		rows, stride := 1+rng.IntN(9), rapid.SampledFrom([]int{1, 2, 4, 8, 12}).Draw(t, "stride")
		memory, row, column := randomBits(8*rows*stride+16, rng), rng.IntN(rows), rng.IntN(64*stride)
		return memory, func() { ClearBitColumn(View[uint64](memory)[1:][:rows*stride], stride, row, column) }
	})
}

func TestDigits(t *testing.T) {
	if !vectorised {
		t.Skip("there are no vector kernels")
	}
	for _, c := range []struct{ radix, count, size, entryBytes int }{
		{3, 5, 243, 1}, {13, 2, 169, 1}, {3, 10, 59049, 4}, {251, 2, 63001, 4}, {16, 4, 65536, 4},
	} {
		// The rows hold all entries in turn.
		const cols = 24
		rows := c.size/cols + 1
		matrix := make([]byte, rows*cols*c.entryBytes)
		for i := range c.size {
			copy(matrix[i*c.entryBytes:], []byte{byte(i), byte(i >> 8)}[:min(2, c.entryBytes)])
		}
		d := Digits{
			Matrix: Block{bytes.Clone(matrix), cols * c.entryBytes}, EntryBytes: c.entryBytes,
			Planes: Block{make([]byte, c.count*rows*cols), cols}, PlaneSize: rows * cols,
			Count: c.count, Radix: c.radix, Rows: rows, Cols: cols,
		}
		d.Split()
		for i := range c.size {
			for k, rest := 0, i; k < c.count; k, rest = k+1, rest/c.radix {
				if got := int(d.Planes.Data[k*d.PlaneSize+i]); got != rest%c.radix {
					t.Fatalf("digit %d of %d in base %d is not %d", k, i, c.radix, got)
				}
			}
		}
		clear(d.Matrix.Data)
		if d.Join(); !bytes.Equal(d.Matrix.Data, matrix) {
			t.Errorf("joining does not undo splitting in base %d", c.radix)
		}
	}
}

func TestCarrylessProducts(t *testing.T) {
	compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
		degree, x, y := 1+rng.IntN(63), rng.Uint64(), rng.Uint64()
		modulus, results := NewBinaryModulus(1<<degree|rng.Uint64()>>(64-degree)), make([]uint64, 3)
		return View[byte](results), func() {
			results[0], results[1] = CarrylessMul(x, y)
			results[2] = modulus.Mul(x>>(64-degree), y>>(64-degree))
		}
	})
}

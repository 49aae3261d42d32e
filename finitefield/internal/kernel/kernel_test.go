package kernel

import (
	"bytes"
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
		memory, p := carve(rows, inner, (inner+63)/64*8, 8*rng.IntN(12), func(n int) []byte { return randomBits(n, rng) })
		for i := range rows {
			View[uint64](p.A.From(i, 0).Data)[(inner-1)/64] &= ^uint64(0) >> (-inner & 63)
		}
		return memory, func() { AddBitProduct(p) }
	})
}

func TestAddWhereBit(t *testing.T) {
	compareTwins(t, func(t *rapid.T, rng *rand.Rand) ([]byte, func()) {
		rows, stride := rng.IntN(9), rapid.SampledFrom([]int{1, 2, 4, 8, 12}).Draw(t, "stride")
		memory, column := randomBits(8*(rows+1)*stride+16, rng), rng.IntN(64*stride)
		words := View[uint64](memory)
		return memory, func() { AddWhereBit(words[stride+1:][:rows*stride], words[:stride], column) }
	})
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

package kernel

import (
	"bytes"
	"math"
	"math/bits"
)

// The AVX2 kernels read five vectors of 32 bytes, and then a table with an entry
// for each multiplier.
const (
	primeVector = 32 * iota
	reciprocalVector
	maskVector
	firstExtraVector
	secondExtraVector
	multiplierTable
)

// tinyPrimeLimit bounds the primes whose products fit one shuffle.
const tinyPrimeLimit = 16

func newConstants(f *Field) []byte {
	constants := make([]byte, multiplierTable)
	if f.kind == largePrime {
		wrap := 1 << 32 % f.p
		fill[uint32](constants[primeVector:], f.p)
		fill[uint32](constants[reciprocalVector:], 1<<32/f.p)
		fill[uint32](constants[firstExtraVector:], wrap)
		fill[uint32](constants[secondExtraVector:], wrap<<32/f.p)
		return constants
	}
	fill[uint16](constants[primeVector:], f.p)
	fill[uint16](constants[reciprocalVector:], 1<<16/f.p)
	switch {
	case f.kind == bytePrime:
		fill[uint32](constants[firstExtraVector:], f.p)
		fill[uint32](constants[secondExtraVector:], uint64(math.Float32bits(1/float32(f.p))))
	case f.kind == byteBinary && f.degree == 2:
		fill[uint8](constants[maskVector:], 15)
		return appendNibbleProducts(constants, pairProducts(f.products))
	case f.kind == byteBinary:
		fill[uint8](constants[maskVector:], 15)
		return appendNibbleProducts(constants, f.products)
	case f.kind == byteExtension:
		fill[uint16](constants[firstExtraVector:], 1<<16/f.p+1) // divides bytes exactly
		return appendMatrices(constants, f)
	case f.p < tinyPrimeLimit:
		fill[uint8](constants[maskVector:], f.p)
		return appendNibbleProducts(constants, operationTable(int(f.p), func(a, b byte) byte { return a * b % byte(f.p) }))
	}
	return constants
}

func fill[Lane uint8 | uint16 | uint32](vector []byte, value uint64) {
	lanes := View[Lane](vector[:32])
	for i := range lanes {
		lanes[i] = Lane(value)
	}
}

// appendNibbleProducts gives each multiplier its products with all low and all high nibbles.
func appendNibbleProducts(constants []byte, products [][256]byte) []byte {
	for c := range products {
		constants = append(constants, products[c][:16]...)
		for nibble := range 16 {
			constants = append(constants, products[c][nibble<<4])
		}
	}
	return constants
}

// newBitMatrices is laid out like the constants, with each multiplier's matrix over GF(2) in its
// table. As GFNI wants it, byte 7-i has the bits of an entry that bit i of the product sums.
func newBitMatrices(products [][256]byte) []byte {
	constants := make([]byte, multiplierTable)
	for c := range products {
		var matrix [8]byte
		for j := range 8 {
			for i := range 8 {
				matrix[7-i] |= products[c][1<<j] >> i & 1 << j
			}
		}
		constants = append(constants, matrix[:]...)
	}
	return constants
}

// pairProducts extends the products of GF(4) to dot products of pairs, each in a nibble.
func pairProducts(products [][256]byte) [][256]byte {
	return operationTable(16, func(a, b byte) byte { return products[a&3][b&3] ^ products[a>>2][b>>2] })
}

// newPairTables gives, for GF(3) and GF(4), each pair in a nibble its dot products with all
// pairs. Then come the residues of nibbles modulo 3, and their mask.
func newPairTables(f *Field) (tables []byte) {
	var products [][256]byte
	switch {
	case f.p == 3 && f.degree == 1:
		products = operationTable(16, func(a, b byte) byte { return ((a&3)*(b&3) + (a>>2)*(b>>2)) % 3 })
	case f.p == 2 && f.degree == 2:
		products = pairProducts(f.products)
	default:
		return nil
	}
	for pair := range products {
		tables = append(tables, products[pair][:16]...)
	}
	for nibble := range byte(16) {
		tables = append(tables, nibble%3)
	}
	return append(tables, bytes.Repeat([]byte{15}, 16)...)
}

// appendMatrices gives each multiplier its matrix over GF(p). Four bytes hold,
// twice, the entries of two neighbouring rows in one column.
func appendMatrices(constants []byte, f *Field) []byte {
	p, pairs := byte(f.p), (f.degree+1)/2
	for c := range f.products {
		matrix := make([]byte, 1<<bits.Len(uint(4*pairs*f.degree-1)))
		for i, monomial := 0, byte(1); i < f.degree; i, monomial = i+1, monomial*p {
			for j, rest := 0, f.products[c][monomial]; j < f.degree; j, rest = j+1, rest/p {
				at := 4*(i/2*f.degree+j) + i%2
				matrix[at], matrix[at+2] = rest%p, rest%p
			}
		}
		constants = append(constants, matrix...)
	}
	return constants
}

package factor

import (
	"math/big"
	"math/bits"
	"slices"
)

// A residue x is held as x*R mod n, where R is the power of the word size with
// as many words as n (Montgomery). Products then need no division.
type residue []big.Word

// residueRing is the arithmetic modulo an odd number. Results may overwrite operands.
type residueRing struct {
	n          *big.Int
	words      residue
	negInverse uint // -1/n modulo the word size
	scratch    residue
}

func newResidueRing(n *big.Int) *residueRing {
	words := n.Bits()
	inverse := uint(words[0])
	for range 5 {
		inverse *= 2 - uint(words[0])*inverse
	}
	return &residueRing{n: n, words: words, negInverse: -inverse, scratch: make(residue, len(words))}
}

func (r *residueRing) zero() residue { return make(residue, len(r.words)) }

func (r *residueRing) fromInt(x *big.Int) residue {
	scaled := new(big.Int).Lsh(x, uint(len(r.words)*bits.UintSize))
	z := r.zero()
	copy(z, scaled.Mod(scaled, r.n).Bits())
	return z
}

// properDivisor returns gcd(x, n), or nil if that is 1 or n.
func (r *residueRing) properDivisor(x residue) *big.Int {
	d := new(big.Int).SetBits(slices.Clone(x))
	if d.GCD(nil, nil, d, r.n); d.Cmp(one) == 0 || d.Cmp(r.n) == 0 {
		return nil
	}
	return d
}

func (r *residueRing) add(z, x, y residue) {
	carry := addWords(z, x, y)
	if subWords(z, z, r.words) > carry {
		addWords(z, z, r.words)
	}
}

func (r *residueRing) sub(z, x, y residue) {
	if subWords(z, x, y) != 0 {
		addWords(z, z, r.words)
	}
}

func (r *residueRing) mul(z, x, y residue) {
	sum := r.scratch
	n, x := r.words[:len(sum)], x[:len(sum)]
	clear(sum)
	var overflow uint
	for _, digit := range y {
		// Add digit*x and the multiple of n that clears the lowest word; drop that word.
		carryX, low := mulAdd(uint(x[0]), uint(digit), uint(sum[0]), 0)
		multiple := low * r.negInverse
		carryN, _ := mulAdd(uint(n[0]), multiple, low, 0)
		for j := 1; j < len(sum); j++ {
			carryX, low = mulAdd(uint(x[j]), uint(digit), uint(sum[j]), carryX)
			carryN, low = mulAdd(uint(n[j]), multiple, low, carryN)
			sum[j-1] = big.Word(low)
		}
		low, overflow = bits.Add(carryX, carryN, overflow)
		sum[len(sum)-1] = big.Word(low)
	}
	if subWords(z, sum, n) > overflow {
		copy(z, sum)
	}
}

// mulAdd returns a*b + c + d, which fits two words.
func mulAdd(a, b, c, d uint) (high, low uint) {
	high, low = bits.Mul(a, b)
	low, carry := bits.Add(low, c, 0)
	high, _ = bits.Add(high, 0, carry)
	low, carry = bits.Add(low, d, 0)
	high, _ = bits.Add(high, 0, carry)
	return high, low
}

func addWords(z, x, y residue) (carry uint) {
	for i := range z {
		var word uint
		word, carry = bits.Add(uint(x[i]), uint(y[i]), carry)
		z[i] = big.Word(word)
	}
	return carry
}

func subWords(z, x, y residue) (borrow uint) {
	for i := range z {
		var word uint
		word, borrow = bits.Sub(uint(x[i]), uint(y[i]), borrow)
		z[i] = big.Word(word)
	}
	return borrow
}

// Package decimal reads long integers, for which math/big alone takes quadratic time.
package decimal

import "math/big"

// MaxDigits is the length of the longest integer that callers should let through: about 2^28 bits.
const MaxDigits = 80_000_000

// short is the number of digits that are left to math/big.
const short = 2000

// Parse converts one or more decimal digits. It splits off the last short·2^i of them, so that
// all parts share a few powers of ten, and multiplies by each as a power of five and a shift.
func Parse(digits string) *big.Int {
	var fives []*big.Int // 5^(short·2^i)
	for i := 0; short<<i < len(digits); i++ {
		if i == 0 {
			fives = append(fives, new(big.Int).Exp(big.NewInt(5), big.NewInt(short), nil))
		} else {
			fives = append(fives, new(big.Int).Mul(fives[i-1], fives[i-1]))
		}
	}
	return parse(digits, fives)
}

func parse(digits string, fives []*big.Int) *big.Int {
	for i := len(fives) - 1; i >= 0; i-- {
		if low := short << i; low < len(digits) {
			n := parse(digits[:len(digits)-low], fives[:i])
			n.Lsh(n.Mul(n, fives[i]), uint(low))
			return n.Add(n, parse(digits[len(digits)-low:], fives[:i]))
		}
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

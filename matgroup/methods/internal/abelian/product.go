package abelian

import "math/bits"

// fewBases are raised one at a time. Sharing their squarings would save little,
// and the product could no longer be spelt out as a short word.
const fewBases = 4

// PowerProduct returns a product in which each base occurs as often as its
// exponent says, in an order that depends on the exponents alone. For commuting
// bases that is the product of the powers.
func PowerProduct[T any](bases []T, exponents []uint64, one T, mul func(a, b T) T) T {
	var used []int
	for i, e := range exponents {
		if e != 0 {
			used = append(used, i)
		}
	}
	if len(used) > fewBases {
		return byBuckets(bases, exponents, used, mul).value
	}
	result := partial[T]{value: one, mul: mul}
	for _, i := range used {
		result.times(byBuckets(bases, exponents, []int{i}, mul))
	}
	return result.value
}

// byBuckets is Pippenger's method, on the bases at the used positions. With n
// bases and b-bit exponents it costs about nb/log n products, not nb.
func byBuckets[T any](bases []T, exponents []uint64, used []int, mul func(a, b T) T) partial[T] {
	length := 0
	for _, i := range used {
		length = max(length, bits.Len64(exponents[i]))
	}
	width := min(max(1, bits.Len(uint(len(used)))-2), length)
	result := partial[T]{mul: mul}
	for shift := (length - 1) / width * width; shift >= 0; shift -= width {
		for range width {
			result.times(result)
		}
		// A base with digit j joins the running product for its last j rounds.
		buckets := make([][]int, 1<<width)
		for _, i := range used {
			if digit := exponents[i] >> shift & (1<<width - 1); digit != 0 {
				buckets[digit] = append(buckets[digit], i)
			}
		}
		running := partial[T]{mul: mul}
		for digit := len(buckets) - 1; digit > 0; digit-- {
			for _, i := range buckets[digit] {
				running.times(partial[T]{value: bases[i], begun: true})
			}
			result.times(running)
		}
	}
	return result
}

// A partial is a product under way, which spends nothing on the identity.
type partial[T any] struct {
	value T
	begun bool
	mul   func(a, b T) T
}

func (p *partial[T]) times(q partial[T]) {
	switch {
	case !q.begun:
	case p.begun:
		p.value = p.mul(p.value, q.value)
	default:
		p.value, p.begun = q.value, true
	}
}

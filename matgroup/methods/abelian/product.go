package abelian

import "math/bits"

// PowerProduct returns a product in which each base occurs as often as its
// exponent says, in an order that depends on the exponents alone. For commuting
// bases that is the product of the powers. It is Pippenger's bucket method:
// with n bases and b-bit exponents it costs about nb/log n products, not nb.
func PowerProduct[T any](bases []T, exponents []uint64, one T, mul func(a, b T) T) T {
	var allBits uint64
	count := 0
	for _, e := range exponents {
		if e != 0 {
			allBits |= e
			count++
		}
	}
	length := bits.Len64(allBits)
	width := min(max(1, bits.Len(uint(count))-2), length)
	result := partial[T]{value: one, mul: mul}
	for shift := (length - 1) / max(1, width) * width; shift >= 0 && count > 0; shift -= width {
		for range width {
			result.times(result)
		}
		// A base with digit j joins the running product for its last j rounds.
		buckets := make([][]int, 1<<width)
		for i, e := range exponents {
			if digit := e >> shift & (1<<width - 1); digit != 0 {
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
	return result.value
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

// Package combinat lists and counts selections and partitions.
//
// A multiset is given by the multiplicities of its kinds 0, 1, 2, ... Sequences
// come in lexicographic order, in a slice that is reused for the next one.
package combinat

import (
	"iter"
	"slices"
)

// AnyLength asks for the selections or partitions of every length.
const AnyLength = -1

// Combinations yields the nondecreasing selections of a given length from a multiset.
func Combinations(multiplicities []int, length int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		cursor := NewCombinationCursor(multiplicities, length)
		for !cursor.Done() && yield(cursor.Current()) {
			cursor.Advance()
		}
	}
}

// CombinationCursor steps through [Combinations] on request.
type CombinationCursor struct {
	kinds     []int // the multiset, sorted
	nextKind  []int // for each kind, the place in kinds where the next one starts
	length    int
	places    []int // in kinds, of the current selection
	exhausted bool
}

// NewCombinationCursor returns a cursor at the first combination.
func NewCombinationCursor(multiplicities []int, length int) *CombinationCursor {
	c := &CombinationCursor{length: length}
	for kind, count := range multiplicities {
		c.kinds = append(c.kinds, slices.Repeat([]int{kind}, count)...)
		c.nextKind = append(c.nextKind, len(c.kinds))
	}
	c.exhausted = length > len(c.kinds)
	for place := range min(length, len(c.kinds)) {
		c.places = append(c.places, place)
	}
	return c
}

// Done reports whether the cursor has passed the last combination.
func (c *CombinationCursor) Done() bool { return c.exhausted }

// Clone returns a cursor that moves independently.
func (c *CombinationCursor) Clone() *CombinationCursor {
	clone := *c
	clone.places = slices.Clone(c.places)
	return &clone
}

// Current returns the combination at the cursor.
func (c *CombinationCursor) Current() []int {
	selection := make([]int, len(c.places))
	for i, place := range c.places {
		selection[i] = c.kinds[place]
	}
	return selection
}

// Advance moves to the next combination.
func (c *CombinationCursor) Advance() {
	if c.length == AnyLength {
		next := 0
		if len(c.places) > 0 {
			next = c.places[len(c.places)-1] + 1
		}
		if next < len(c.kinds) {
			c.places = append(c.places, next)
			return
		}
	}
	for len(c.places) > 0 {
		last := len(c.places) - 1
		start := c.nextKind[c.kinds[c.places[last]]]
		c.places = c.places[:last]
		if needed := max(c.length-last, 1); start+needed <= len(c.kinds) {
			for i := range needed {
				c.places = append(c.places, start+i)
			}
			return
		}
	}
	c.exhausted = true
}

// Arrangements yields the ordered selections of a given length from a multiset.
func Arrangements(multiplicities []int, length int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		left := slices.Clone(multiplicities)
		var extend func(chosen []int) bool
		extend = func(chosen []int) bool {
			if len(chosen) == length {
				return yield(chosen)
			}
			if length == AnyLength && !yield(chosen) {
				return false
			}
			for kind := range left {
				if left[kind] == 0 {
					continue
				}
				left[kind]--
				if !extend(append(chosen, kind)) {
					return false
				}
				left[kind]++
			}
			return true
		}
		if length <= total(multiplicities) {
			extend(nil)
		}
	}
}

func total(multiplicities []int) int {
	sum := 0
	for _, count := range multiplicities {
		sum += count
	}
	return sum
}

// NextTuple steps digits to the next sequence whose i-th entry is below sizes[i], if there is one.
func NextTuple(digits, sizes []int) bool {
	for i := len(digits) - 1; i >= 0; i-- {
		if digits[i]++; digits[i] < sizes[i] {
			return true
		}
		digits[i] = 0
	}
	return false
}

// Partitions yields the nonincreasing sequences of a given length of positive integers with sum n.
func Partitions(n, length int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var extend func(parts []int, rest, largest int) bool
		extend = func(parts []int, rest, largest int) bool {
			smallest := 1
			if missing := length - len(parts); length != AnyLength {
				if missing == 0 {
					return rest > 0 || yield(parts)
				}
				smallest, largest = max(1, (rest+missing-1)/missing), min(largest, rest-missing+1)
			} else if rest == 0 {
				return yield(parts)
			}
			for part := smallest; part <= min(largest, rest); part++ {
				if !extend(append(parts, part), rest-part, part) {
					return false
				}
			}
			return true
		}
		extend(nil, n, n)
	}
}

// SetPartitions yields the partitions of n things into a given number of parts,
// as the part of each thing. Parts are numbered in the order of their first things.
func SetPartitions(n, length int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var extend func(labels []int, parts int) bool
		extend = func(labels []int, parts int) bool {
			if length != AnyLength && (parts > length || parts+n-len(labels) < length) {
				return true
			}
			if len(labels) == n {
				return yield(labels)
			}
			for label := range parts + 1 {
				if !extend(append(labels, label), max(parts, label+1)) {
					return false
				}
			}
			return true
		}
		extend(nil, 0)
	}
}

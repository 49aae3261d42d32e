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
		items := sortedItems(multiplicities)
		var extend func(chosen []int, from int) bool
		extend = func(chosen []int, from int) bool {
			if len(chosen) == length {
				return yield(chosen)
			}
			if length == AnyLength && !yield(chosen) {
				return false
			}
			for i := from; i < len(items) && len(chosen)+len(items)-i >= length; i++ {
				if (i == from || items[i] != items[i-1]) && !extend(append(chosen, items[i]), i+1) {
					return false
				}
			}
			return true
		}
		extend(nil, 0)
	}
}

// sortedItems lists each kind as often as it occurs.
func sortedItems(multiplicities []int) []int {
	var items []int
	for kind, count := range multiplicities {
		items = append(items, slices.Repeat([]int{kind}, count)...)
	}
	return items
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

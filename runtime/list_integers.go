package runtime

import "math/bits"

// These are short cuts for plain lists of small integers. Each returns nil if it does not apply.

func plainItems(v Value) []Value {
	if l, ok := v.(*List); ok && l.rep == nil {
		return l.items
	}
	return nil
}

// shortInteger returns v if it is an integer whose products with its like are small.
func shortInteger(v Value) (n int, ok bool) {
	n, ok = AsInt(v)
	return n, ok && isHalfSmall(n)
}

// integerCombination returns the sum of the rows, each times its coefficient.
func integerCombination(coefficients, rows []Value) Value {
	if len(coefficients) == 0 || len(coefficients) != len(rows) || len(plainItems(rows[0])) == 0 {
		return nil
	}
	var few [32]int
	sums := append(few[:0], make([]int, len(plainItems(rows[0])))...)
	for k, coefficient := range coefficients {
		c, ok := shortInteger(coefficient)
		row := plainItems(rows[k])
		if !ok || len(row) != len(sums) {
			return nil
		}
		for j, entry := range row {
			x, ok := shortInteger(entry)
			if sums[j] += c * x; !ok || !isSmall(sums[j]) {
				return nil
			}
		}
	}
	combination := listWithRoom(len(sums))
	for _, sum := range sums {
		combination.items = append(combination.items, makeSmall(sum))
	}
	return combination
}

// pick returns the entries at the given positions, if all are bound.
func pick(list Value, positions []Value) *List {
	if len(positions) == 0 || plainEntry(list, positions[0]) == nil {
		return nil
	}
	picked := listWithRoom(len(positions))
	picked.items = picked.items[:len(positions)]
	for k, position := range positions {
		if picked.items[k] = plainEntry(list, position); picked.items[k] == nil {
			return nil
		}
	}
	return picked
}

// integerLowerBound is [Interp.LowerBound] without a branch to mispredict. It returns -1 if it does not apply.
func integerLowerBound(items []Value, n int) int {
	low := 0
	for count := len(items); count > 0; count >>= 1 {
		entry := items[low+count>>1]
		if !isSmallInt(entry) {
			return -1
		}
		allOnesIfLess := (small(entry) - n) >> (bits.UintSize - 1)
		low += (count + 1) >> 1 & allOnesIfLess
	}
	return low
}

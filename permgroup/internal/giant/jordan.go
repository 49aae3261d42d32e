package giant

import (
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
)

// Test reports whether a primitive group on n ≥ 5 points contains Alt(n), given
// its generators and a source of random elements. Yes is certain, by Jordan's
// theorem: some element has a power that is a cycle of prime length p, where
// p ≤ 3 or p ≤ n-3. No is very probable.
func Test(n int, gens []permgroup.Perm, random func() permgroup.Perm) bool {
	// In other primitive groups an element mostly has several longest cycles,
	// or only one cycle.
	patience := 3 + 200/n
	for trial := 0; trial < 60+600/n && patience > 0; trial++ {
		lengths := random().CycleLengths()
		slices.Sort(lengths)
		if powersToPrimeCycle(n, lengths) {
			return true
		}
		if last := len(lengths) - 1; last <= 0 || lengths[last-1] == lengths[last] {
			patience--
		}
	}
	// Sparse generators mix slowly, but are then likely to be witnesses.
	return slices.ContainsFunc(gens[:min(len(gens), 4)], func(g permgroup.Perm) bool {
		return powersToPrimeCycle(n, slices.Sorted(slices.Values(g.CycleLengths())))
	})
}

// powersToPrimeCycle takes sorted cycle lengths.
func powersToPrimeCycle(n int, lengths []int) bool {
	for i, p := range lengths {
		if i > 0 && lengths[i-1] == p || p > max(3, n-3) {
			continue
		}
		if !slices.ContainsFunc(lengths[i+1:], func(l int) bool { return l%p == 0 }) && factor.IsPrime64(uint64(p)) {
			return true
		}
	}
	return false
}

package simple

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
)

// Evidence is what is known of a simple group that is to be named.
type Evidence struct {
	// Orders are the orders of random elements. Some dozens name most groups.
	Orders []*big.Int
	// The group has a faithful projective representation of this dimension, in
	// this characteristic.
	Dimension int
	Char      uint64
}

// Guess returns the simple group that best fits the evidence, if any does: as a
// rule, the smallest.
// It is only probably the right one, and S2m(q) stands for O2m+1(q) too.
//
// As in Babai, Kantor, Pálfy and Seress (2002), an order tells which of the
// numbers q^e-1 its torus involves, and so how large the rank must be.
func Guess(ctx context.Context, e Evidence) (Group, bool) {
	var best Group
	var bestOrder *big.Int
	consider := func(g Group) {
		if order := g.Order(); bestOrder == nil || order.Cmp(bestOrder) < 0 {
			best, bestOrder = g, order
		}
	}
	for _, s := range sporadics {
		if slices.ContainsFunc(e.Orders, s.lacks) {
			continue
		}
		// The tests for other groups are lenient, so a close match overrules them.
		g := Group{family: Sporadic, label: s.name}
		if 5*s.countSeen(e.Orders) >= 4*len(s.spectrum) {
			return g, true
		}
		consider(g)
	}
	if n, ok := e.alternatingDegree(); ok {
		consider(AlternatingGroup(n))
	}
	for _, field := range e.fields() {
		abort.Check(ctx)
		field.withFittingGroups(e.Orders, consider)
	}
	return best, bestOrder != nil
}

func (s sporadic) lacks(order *big.Int) bool {
	return !order.IsInt64() || !slices.ContainsFunc(s.spectrum, func(n int) bool { return int64(n)%order.Int64() == 0 })
}

// countSeen returns how many of the group's maximal orders are among the given ones.
func (s sporadic) countSeen(orders []*big.Int) int {
	count := 0
	for _, n := range s.spectrum {
		if slices.ContainsFunc(orders, func(order *big.Int) bool { return order.Int64() == int64(n) }) {
			count++
		}
	}
	return count
}

// PermutationDegree returns the fewest points on which a permutation has the
// given order, or false if they are more than limit.
func PermutationDegree(order *big.Int, limit int) (int, bool) {
	degree := 0
	for p := range factor.Primes(2, uint64(limit)+1) {
		if order.BitLen() == 1 || degree > limit {
			break
		}
		var exponent int
		if order, exponent = factor.Remove(order, new(big.Int).SetUint64(p)); exponent > 0 {
			cycle := numtheory.Power(p, exponent)
			if cycle.Cmp(big.NewInt(int64(limit))) > 0 {
				return 0, false
			}
			degree += int(cycle.Int64())
		}
	}
	return degree, order.BitLen() == 1 && degree <= limit
}

func (e Evidence) alternatingDegree() (int, bool) {
	n := 5
	for _, order := range e.Orders {
		degree, ok := PermutationDegree(order, e.Dimension+2)
		if !ok {
			return 0, false
		}
		if order.Bit(0) == 0 {
			degree += 2 // a second even cycle
		}
		n = max(n, degree)
	}
	// From degree 13 on, one element in seven has an order above 2n.
	if n >= 13 && slices.MaxFunc(e.Orders, (*big.Int).Cmp).Cmp(big.NewInt(int64(2*n))) <= 0 {
		return 0, false
	}
	// Spin modules let A5, A6 and A7 into dimensions 2, 3 and 4.
	return n, n <= max(e.Dimension+2, 7)
}

// fields lists the fields over which the group may be of Lie type. In another
// characteristic than its own, a group of rank r needs a dimension of about q^r/2.
func (e Evidence) fields() []field {
	var fields []field
	largest := slices.MaxFunc(e.Orders, (*big.Int).Cmp)
	// Some elements have order at least (q-1)/2.
	limit := new(big.Int).Lsh(largest, 2)
	for degree := 1; numtheory.Power(e.Char, degree).Cmp(limit) <= 0 && numtheory.Power(e.Char, degree).IsUint64(); degree++ {
		fields = append(fields, field{e.Char, degree, e.Dimension})
	}
	crossLimit := uint64(4*e.Dimension + 8)
	for q := uint64(2); q <= crossLimit && largest.BitLen() < 32; q++ {
		if p, degree, ok := factor.PrimePower64(q); ok && p != e.Char {
			rank := 1
			for size := q * q; size <= crossLimit; size *= q {
				rank++
			}
			fields = append(fields, field{p, degree, rank})
		}
	}
	return fields
}

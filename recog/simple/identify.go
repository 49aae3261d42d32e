package simple

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/numtheory"
)

// OfOrder returns the simple groups of the given order. There are at most two:
// A8 and L3(4), or S2m(q) and O2m+1(q) for odd q and m ≥ 3, in that order.
func OfOrder(order *big.Int) []Group {
	if order.ProbablyPrime(0) {
		return []Group{BigCyclicGroup(order)}
	}
	var found []Group
	consider := func(g Group) {
		if !slices.Contains(found, g) && g.Order().Cmp(order) == 0 {
			found = append(found, g)
		}
	}
	if n, ok := alternatingDegree(order); ok {
		consider(AlternatingGroup(n))
	}
	for _, s := range sporadics {
		consider(Group{family: Sporadic, label: s.name})
	}
	for _, pp := range primePowers(order) {
		// The characteristic contributes more than the fourth root of the order.
		if pp.Base.IsUint64() && 4*pp.Exponent*pp.Base.BitLen() >= order.BitLen() {
			withSylowOrder(pp.Base.Uint64(), pp.Exponent, consider)
		}
	}
	return found
}

// alternatingDegree returns the n ≥ 5 for which n!/2 is the given order.
func alternatingDegree(order *big.Int) (int, bool) {
	n, half := 5, big.NewInt(60)
	for half.Cmp(order) < 0 {
		n++
		half.Mul(half, big.NewInt(int64(n)))
	}
	return n, half.Cmp(order) == 0
}

// withSylowOrder visits the groups of Lie type in characteristic p whose Sylow
// p-subgroups have order p^exponent.
func withSylowOrder(p uint64, exponent int, visit func(Group)) {
	for e := 1; e <= exponent && numtheory.Power(p, e).IsUint64(); e++ {
		if exponent%e != 0 {
			continue
		}
		for family := Linear; family <= LargeRee; family++ {
			n, ok := dimensionWithRoots(family, exponent/e)
			if !ok || !family.admits(p, e) {
				continue
			}
			if g, ok := LieGroup(family, n, numtheory.Power(p, e).Uint64()); ok {
				visit(g)
			}
		}
	}
}

// admits reports whether the family has a member over GF(p^e).
func (f Family) admits(p uint64, e int) bool {
	switch f {
	case Suzuki, LargeRee:
		return p == 2 && e%2 == 1
	case Ree:
		return p == 3 && e%2 == 1
	}
	return true
}

// dimensions returns the least dimension in which the family brings new
// groups, and the step to the next. The step is 0 for exceptional families.
func (f Family) dimensions() (first, step int) {
	switch f {
	case Linear:
		return 2, 1
	case Unitary:
		return 3, 1
	case Symplectic:
		return 4, 2
	case OrthogonalOdd:
		return 7, 2
	case OrthogonalPlus, OrthogonalMinus:
		return 8, 2
	}
	return 0, 0
}

// dimensionWithRoots finds the member whose Sylow subgroup has order q^roots.
func dimensionWithRoots(family Family, roots int) (int, bool) {
	n, step := family.dimensions()
	for step > 0 && formulaOf(family, n).unipotent < roots {
		n += step
	}
	return n, formulaOf(family, n).unipotent == roots
}

// Identify names a simple group of the given order. Where two groups share the
// order it calls randomOrder, for the orders of random elements, until it meets
// one that only the first has; it errs with probability below 2^-20.
// It reports false if no simple group has that order.
func Identify(order *big.Int, randomOrder func() *big.Int) (Group, bool) {
	candidates := OfOrder(order)
	switch len(candidates) {
	case 0:
		return Group{}, false
	case 1:
		return candidates[0], true
	}
	witness, rarity := distinguishingOrder(candidates[0])
	for range 14 * rarity {
		if randomOrder().Cmp(witness) == 0 {
			return candidates[0], true
		}
	}
	return candidates[1], true
}

// distinguishingOrder returns an element order of g that its twin lacks, and
// a number of elements among which one has that order on average.
//
// In Sp(2m,q) a transvection commutes with an element of order q^(m-1)+1.
// In Ω(2m+1,q) the spinor norm allows only half of that.
func distinguishingOrder(g Group) (order *big.Int, rarity uint64) {
	if g.family == Alternating {
		return big.NewInt(15), 8
	}
	m := g.n / 2
	torus := binomial{m - 1, -1}.at(g.q)
	share := 1.0 // of generators in the torus
	for _, pp := range primePowers(torus) {
		p, _ := pp.Base.Float64()
		share *= 1 - 1/p
	}
	p := primePowers(new(big.Int).SetUint64(g.q))[0].Base
	return torus.Mul(torus, p), uint64(float64(2*m)/share+1) * g.q
}

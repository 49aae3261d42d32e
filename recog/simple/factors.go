package simple

import (
	"math/big"
	"slices"
)

// AbelianFactors returns the composition factors of a soluble group of the
// given order, smallest first.
func AbelianFactors(order *big.Int) []Group {
	var factors []Group
	for _, pp := range primePowers(order) {
		factors = append(factors, slices.Repeat([]Group{BigCyclicGroup(pp.Base)}, pp.Exponent)...)
	}
	return factors
}

// AlternatingFactors returns the composition factors of An for any n.
func AlternatingFactors(n int) []Group {
	switch {
	case n < 3:
		return nil
	case n == 3:
		return cyclics(3)
	case n == 4:
		return cyclics(3, 2, 2)
	}
	return []Group{AlternatingGroup(n)}
}

// SymmetricFactors returns the composition factors of Sn for any n.
func SymmetricFactors(n int) []Group {
	if n < 2 {
		return nil
	}
	return append(cyclics(2), AlternatingFactors(n)...)
}

// LieFactors returns the composition factors of PSL(n,q), PSU(n,q), PSp(n,q),
// PΩ(n,q) or an exceptional group modulo its centre, for any n ≥ 1 and any q
// that the family admits. Exceptional families ignore n.
func LieFactors(family Family, n int, q uint64) []Group {
	if !family.isClassical() {
		n = 0
	}
	g := Group{family: family, n: n, q: q}
	if factors, ok := exceptionalFactors(g); ok {
		return factors
	}
	switch {
	case n == 1:
		return nil
	case n == 2 && (family == OrthogonalPlus || family == OrthogonalMinus):
		return circleFactors(family, q)
	case n == 2 && family != Linear, n == 3 && family == OrthogonalOdd:
		return LieFactors(Linear, 2, q)
	case family == OrthogonalOdd && (n == 5 || q%2 == 0):
		return LieFactors(Symplectic, n-1, q)
	case family == OrthogonalPlus && n == 4:
		return slices.Repeat(LieFactors(Linear, 2, q), 2)
	case family == OrthogonalMinus && n == 4:
		return LieFactors(Linear, 2, q*q)
	case family == OrthogonalPlus && n == 6:
		return LieFactors(Linear, 4, q)
	case family == OrthogonalMinus && n == 6:
		return LieFactors(Unitary, 4, q)
	}
	return []Group{g}
}

// exceptionalFactors covers the groups over tiny fields that are not simple,
// or are filed under another name.
func exceptionalFactors(g Group) ([]Group, bool) {
	switch g {
	case Group{family: Linear, n: 2, q: 2}:
		return SymmetricFactors(3), true
	case Group{family: Linear, n: 2, q: 3}:
		return AlternatingFactors(4), true
	case Group{family: Linear, n: 2, q: 4}, Group{family: Linear, n: 2, q: 5}:
		return AlternatingFactors(5), true
	case Group{family: Linear, n: 2, q: 7}:
		return LieFactors(Linear, 3, 2), true
	case Group{family: Linear, n: 2, q: 9}:
		return AlternatingFactors(6), true
	case Group{family: Linear, n: 4, q: 2}:
		return AlternatingFactors(8), true
	case Group{family: Unitary, n: 3, q: 2}:
		return cyclics(2, 2, 2, 3, 3), true
	case Group{family: Symplectic, n: 4, q: 2}:
		return SymmetricFactors(6), true
	case Group{family: Symplectic, n: 4, q: 3}:
		return LieFactors(Unitary, 4, 2), true
	case Group{family: G2, q: 2}:
		return append(cyclics(2), LieFactors(Unitary, 3, 3)...), true
	case Group{family: Suzuki, q: 2}:
		return cyclics(2, 2, 5), true
	case Group{family: Ree, q: 3}:
		return append(cyclics(3), LieFactors(Linear, 2, 8)...), true
	case Group{family: LargeRee, q: 2}:
		return append(cyclics(2), Group{family: Sporadic, label: titsName}), true
	}
	return nil, false
}

// circleFactors returns the factors of PΩ±(2,q), a cyclic group.
func circleFactors(family Family, q uint64) []Group {
	return AbelianFactors(lieOrder(family, 2, q))
}

func cyclics(primes ...uint64) []Group {
	factors := make([]Group, len(primes))
	for i, p := range primes {
		factors[i] = CyclicGroup(p)
	}
	return factors
}

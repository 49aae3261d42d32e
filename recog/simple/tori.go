package simple

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
)

// A field is GF(p^degree), with a bound on the rank of the groups to try over it.
type field struct {
	p       uint64
	degree  int
	maxRank int
}

func (f field) size() uint64 { return numtheory.Power(f.p, f.degree).Uint64() }

// A profile is what an element order demands of a group over a field.
type profile struct {
	order *big.Int
	// degrees lists each e for which some odd prime power in the order first divides q^e-1.
	degrees []int
	jordan  int // the size of a Jordan block that has the order's p-part, or 0
}

// profileOf fails if the order needs a degree above twice the largest rank.
func (f field) profileOf(order *big.Int) (profile, bool) {
	result := profile{order: order}
	rest, exponent := factor.Remove(order, new(big.Int).SetUint64(f.p))
	if exponent > 0 {
		block := numtheory.Power(f.p, exponent-1)
		if block.BitLen() > 20 {
			return result, false
		}
		result.jordan = int(block.Int64()) + 1
	}
	odd := new(big.Int).Rsh(rest, rest.TrailingZeroBits())
	q, one := new(big.Int).SetUint64(f.size()), big.NewInt(1)
	covered, qPower := big.NewInt(1), big.NewInt(1)
	for e := 1; covered.Cmp(odd) != 0; e++ {
		if e > max(2*f.maxRank+2, 30) {
			return result, false
		}
		qPower.Mul(qPower, q).Mod(qPower, odd)
		part := numtheory.GCD(odd, new(big.Int).Sub(qPower, one))
		if part.Quo(part, numtheory.GCD(part, covered)); part.Cmp(one) != 0 {
			result.degrees = append(result.degrees, e)
			covered.Mul(covered, part)
		}
	}
	return result, true
}

// withFittingGroups visits the smallest member of each family that may have
// elements of all the orders.
func (f field) withFittingGroups(orders []*big.Int, visit func(Group)) {
	profiles := make([]profile, len(orders))
	for i, order := range orders {
		var ok bool
		if profiles[i], ok = f.profileOf(order); !ok {
			return
		}
	}
	for family := Linear; family <= LargeRee; family++ {
		if g, ok := f.smallestFitting(family, profiles); ok && family != OrthogonalOdd {
			visit(g)
		}
	}
}

func (f field) smallestFitting(family Family, profiles []profile) (Group, bool) {
	if !family.admits(f.p, f.degree) {
		return Group{}, false
	}
	for n, step := family.dimensions(); family.rank(n) <= f.maxRank; n += step {
		tooSmall := func(p profile) bool { return !p.fitsRank(family, n) }
		if !slices.ContainsFunc(profiles, tooSmall) {
			if g, ok := LieGroup(family, n, f.size()); ok && f.hasRoomFor(g, family.rank(n), profiles) {
				return g, true
			}
		}
		if step == 0 {
			break
		}
	}
	return Group{}, false
}

// hasRoomFor checks each order against the group's, and against 3·q^rank, which no element reaches.
func (f field) hasRoomFor(g Group, rank int, profiles []profile) bool {
	order, bound := g.Order(), numtheory.Power(f.size(), rank)
	bound.Mul(bound, big.NewInt(3))
	return !slices.ContainsFunc(profiles, func(p profile) bool {
		return p.order.Cmp(bound) > 0 || new(big.Int).Mod(order, p.order).Sign() != 0
	})
}

var exceptionalRanks = map[Family]int{
	G2: 2, F4: 4, E6: 6, E7: 7, E8: 8, TwistedE6: 6, Triality: 4, Suzuki: 2, Ree: 2, LargeRee: 4,
}

// rank returns the dimension of a maximal torus.
func (f Family) rank(n int) int {
	switch {
	case f == Linear || f == Unitary:
		return n - 1
	case f.isClassical():
		return n / 2
	}
	return exceptionalRanks[f]
}

// fitsRank reports whether the family's member of dimension n has a torus for
// the profile's degrees, with room beside it for the Jordan block.
func (p profile) fitsRank(family Family, n int) bool {
	switch family {
	case Linear:
		return sum(maximal(p.degrees, divides), func(e int) int { return e })+p.jordan <= n
	case Unitary:
		return sum(maximal(forMinusQ(p.degrees), divides), func(e int) int { return e })+p.jordan <= n
	case Symplectic, OrthogonalOdd, OrthogonalPlus, OrthogonalMinus:
		return p.fitsForm(family, n/2)
	}
	return sum(maximal(p.degrees, divides), totient) <= family.rank(n)
}

// fitsForm covers an odd degree e by a factor q^e-1 of the torus, and an even
// one by q^(e/2)+1. In a full orthogonal torus, the latter factors give the sign.
func (p profile) fitsForm(family Family, rank int) bool {
	degrees := maximal(p.degrees, func(d, e int) bool { return e%d == 0 && e/d%2 == 1 })
	used := sum(degrees, func(e int) int { return e / (2 - e%2) }) + p.jordan/2
	if used != rank || p.jordan > 0 || family != OrthogonalPlus && family != OrthogonalMinus {
		return used <= rank
	}
	// The factors q^e-1 and q^e+1 may be one factor q^2e-1, of the other sign.
	if slices.ContainsFunc(degrees, func(e int) bool { return slices.Contains(degrees, 2*e) }) {
		return true
	}
	return (sum(degrees, func(e int) int { return 1 - e%2 })%2 == 1) == (family == OrthogonalMinus)
}

// forMinusQ converts the multiplicative orders of q to those of -q.
func forMinusQ(degrees []int) []int {
	converted := make([]int, len(degrees))
	for i, e := range degrees {
		converted[i] = [4]int{e, 2 * e, e / 2, 2 * e}[e%4]
	}
	return converted
}

func divides(d, e int) bool { return e%d == 0 }

// maximal returns the degrees that no other one covers.
func maximal(degrees []int, covered func(d, by int) bool) []int {
	return slices.DeleteFunc(slices.Clone(degrees), func(d int) bool {
		return slices.ContainsFunc(degrees, func(e int) bool { return e != d && covered(d, e) })
	})
}

func sum(degrees []int, cost func(int) int) int {
	total := 0
	for _, e := range degrees {
		total += cost(e)
	}
	return total
}

func totient(n int) int {
	for _, p := range factor.PrimeDivisors64(uint64(n)) {
		n -= n / int(p)
	}
	return n
}

package finitefield

import (
	"context"
	_ "embed"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/grsh/grsh/internal/factor"
)

// The Conway polynomial of GF(p^n) is the least of the primitive polynomials that
// are compatible with the subfields: for a root z and each d dividing n, the norm
// of z down to GF(p^d) is a root of that field's Conway polynomial. The order is
// that of the rank: x^n - a₁x^(n-1) + a₂x^(n-2) - ... has the digits a₁a₂...aₙ in base p.

//go:generate go test -run TestConwayTable -timeout 1h -update-conway

// conwayTable has a line "p n rank" for the polynomials that are slow to find.
//
//go:embed conway_table.txt
var conwayTable string

// maxSearchOnDemand bounds the estimated cost of a search for a polynomial that is not in the table.
const maxSearchOnDemand = 500 * time.Millisecond

// definingPolynomial returns the Conway polynomial or, if that is out of
// reach, another that is primitive and compatible with the subfields.
func definingPolynomial(p uint64, degree int) (modulus []uint64, conway bool) {
	if degree == 1 {
		return []uint64{p - leastPrimitiveRoot(p), 1}, true
	}
	if rank, ok := tabulatedRank(p, degree); ok {
		return polynomialOfRank(p, degree, rank), true
	}
	s := newConwaySearch(p, degree)
	if s.cost() > maxSearchOnDemand {
		return polynomialOfRank(p, degree, s.compatibleRoots().anyRank()), false
	}
	return polynomialOfRank(p, degree, s.leastRank()), true
}

func leastPrimitiveRoot(p uint64) uint64 {
	primes := factor.PrimeDivisors64(p - 1)
	for root := uint64(1); ; root++ {
		if !slices.ContainsFunc(primes, func(prime uint64) bool { return factor.PowMod64(root, (p-1)/prime, p) == 1 }) {
			return root
		}
	}
}

func tabulatedRank(p uint64, degree int) (uint64, bool) {
	_, rest, _ := strings.Cut(conwayTable, fmt.Sprintf("\n%d %d ", p, degree))
	line, _, _ := strings.Cut(rest, "\n")
	rank, err := strconv.ParseUint(strings.TrimSpace(line), 10, 64)
	return rank, err == nil
}

func polynomialOfRank(p uint64, degree int, rank uint64) []uint64 {
	modulus := make([]uint64, degree+1)
	for i := range degree {
		modulus[i], rank = rank%p, rank/p
		if (degree-i)%2 == 1 {
			modulus[i] = (p - modulus[i]) % p
		}
	}
	modulus[degree] = 1
	return modulus
}

func rankOf(monic Poly) (rank uint64) {
	f := monic.Field()
	for i := monic.Degree() - 1; i >= 0; i-- {
		digit := monic.Coeff(i)
		if (monic.Degree()-i)%2 == 1 {
			digit = f.Neg(digit)
		}
		rank = rank*f.p + uint64(digit)
	}
	return rank
}

// A conwaySearch finds the polynomial of a field of degree above 1, in the
// cheaper of two ways: it tries polynomials in order until one is compatible,
// or goes through the compatible roots for the least polynomial.
type conwaySearch struct {
	p, q      uint64
	degree    int
	primes    []uint64 // that divide q-1
	subfields []*Field // the maximal ones, largest first
	// period is the least common multiple of their numbers of units. The roots
	// with given norms are one in so many of all elements.
	period uint64
}

func newConwaySearch(p uint64, degree int) *conwaySearch {
	s := &conwaySearch{p: p, degree: degree, period: 1}
	s.q, _ = checkedPower(p, degree)
	s.primes = factor.PrimeDivisors64(s.q - 1)
	for _, prime := range factor.PrimeDivisors64(uint64(degree)) {
		sub := intern(p, degree/int(prime))
		s.subfields = append(s.subfields, sub)
		s.period *= (sub.q - 1) / gcd(s.period, sub.q-1)
	}
	return s
}

// primitiveShare is the proportion of compatible roots that are primitive.
func (s *conwaySearch) primitiveShare() float64 {
	share := 1.0
	for _, prime := range s.primes {
		if s.period%prime != 0 {
			share *= 1 - 1/float64(prime)
		}
	}
	return share
}

// costs estimates the two ways. It is a formula, so the choice is the same on all machines.
func (s *conwaySearch) costs() (byPolynomials, byRoots time.Duration) {
	bits, product := math.Log2(float64(s.q)), float64(15*min(s.degree, 8))
	if s.p == 2 {
		product = 5
	}
	tries := float64(s.period) / float64(s.p-1) / s.primitiveShare()
	if len(s.subfields) == 1 {
		tries *= float64(s.degree / s.subfields[0].degree)
	}
	roots := float64((s.q - 1) / s.period)
	const longest = float64(1000 * time.Hour)
	return time.Duration(min(longest, tries*(200+bits*product))),
		time.Duration(min(longest, 4e4*bits+roots*sieveCostPerRoot(s.p, s.degree)+1e4*math.Sqrt(roots)))
}

func (s *conwaySearch) cost() time.Duration { return min(s.costs()) }

func (s *conwaySearch) leastRank() uint64 {
	if byPolynomials, byRoots := s.costs(); byRoots < byPolynomials {
		return s.compatibleRoots().leastRank()
	}
	return s.firstRank(s.isCompatible)
}

// firstRank returns the least rank of a primitive polynomial whose root has the
// right norm in GF(p) and passes the test.
func (s *conwaySearch) firstRank(test func(*Field) bool) uint64 {
	prime := intern(s.p, 1)
	for rank := uint64(prime.primitive); ; rank += s.p {
		modulus := polynomialOfRank(s.p, s.degree, rank)
		if s.p < 20 && hasRoot(prime, modulus) {
			continue
		}
		if ring := newField(s.p, modulus); test(ring) && s.isPrimitive(ring) {
			return rank
		}
	}
}

func hasRoot(f *Field, modulus []uint64) bool {
	for a := range Elem(f.p) {
		if f.evaluate(modulus, a) == 0 {
			return true
		}
	}
	return false
}

// evaluate returns the value at a of a polynomial over the prime field.
func (f *Field) evaluate(coefficients []uint64, a Elem) (value Elem) {
	for _, c := range slices.Backward(coefficients) {
		value = f.Add(f.Mul(value, a), Elem(c))
	}
	return value
}

// isPrimitive reports whether x has order q-1 in the ring, which is then a field.
func (s *conwaySearch) isPrimitive(ring *Field) bool {
	return ring.Exp(s.q-1) == 1 && !slices.ContainsFunc(s.primes, func(prime uint64) bool { return ring.Exp((s.q-1)/prime) == 1 })
}

func (s *conwaySearch) isCompatible(ring *Field) bool {
	for _, sub := range s.subfields {
		if ring.evaluate(sub.modulus, ring.Exp((s.q-1)/(sub.q-1))) != 0 {
			return false
		}
	}
	return true
}

// compatibleRoots finds, in any model of the field, the elements whose norms
// are one fixed system of roots of the subfields' polynomials. Every other
// system is conjugate to that, and gives the same polynomials.
func (s *conwaySearch) compatibleRoots() *rootProgression {
	ctx := context.Background()
	model := newField(s.p, polynomialOfRank(s.p, s.degree, s.firstRank(func(*Field) bool { return true })))
	first, period := uint64(0), uint64(1)
	for _, sub := range s.subfields {
		units := sub.q - 1
		root := model.rootOfSubfield(ctx, sub)
		wanted := model.primitiveLog(ctx, root) / ((s.q - 1) / units)
		// The norm of z^e is the root if e = wanted modulo the units. One of its
		// conjugates agrees with the conditions so far.
		for {
			if steps, ok := solveLinear(period%units, subMod(wanted, first%units, units), units); ok {
				first, period = first+steps*period, period*(units/gcd(period, units))
				break
			}
			wanted = mulMod(wanted, s.p, units)
		}
	}
	return &rootProgression{model: model, first: first, period: period, count: (s.q - 1) / period, primes: s.primes}
}

package almostsimple

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/scalars"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// DeletedModule recognises An and Sn on the large composition factor of their
// permutation module, which has dimension n-2 if the characteristic divides n,
// and n-1 otherwise. Like Beals, Leedham-Green, Niemeyer, Praeger and Seress
// (2005), it starts from a 3-cycle and finds the vectors e_j - e_0.
var DeletedModule = &recog.Method{
	Stamp:   deletedStamp,
	Comment: "an alternating or symmetric group on its deleted permutation module",
	Find:    findDeleted,
}

const (
	deletedStamp    = "AltSymBBByDegree"
	deletedAttempts = 5
	// Below this dimension the orbits are short, and too many groups pass the first test.
	minDeletedDimension = 8
)

func findDeleted(n *recog.Node) recog.Outcome {
	g, ok := projectiveGroupAt(n, minDeletedDimension)
	if !ok || n.Failures(deletedStamp) >= deletedAttempts {
		return recog.NeverApplicable
	}
	ctx := n.Context()
	if outcome := seekUnevenCycles(n, g.Dimension); outcome != recog.Success {
		return outcome
	}
	s, ok := newSocle(n, alternatingSocleGenerators)
	if !ok {
		return recog.TemporaryFailure
	}
	t, outcome := threeCycle(ctx, s, g.Dimension)
	if t == nil {
		return outcome
	}
	points, ok := findSimplex(ctx, t, s.matrices(), g.Generators, n.Rand())
	if !ok {
		return recog.TemporaryFailure
	}
	scalars.KnownHull.Set(&n.Facts, points.hull(g.Generators))
	n.Describe("the action on the %d points of the deleted permutation module", points.count)
	return n.SetSplit(recog.Split{Map: matgroup.MapOf(points.action), Image: permgroup.NewDomain(points.count), Injective: true})
}

// seekUnevenCycles tells An from the other groups with a module of this kind.
// In those nearly every element has a cycle as long as its order, and in An few do.
func seekUnevenCycles(n *recog.Node, dimension int) recog.Outcome {
	for range 3 + 200/dimension {
		x := group.Comm(n.Domain(), n.NextSample(deletedStamp).Value, n.NextSample(deletedStamp).Value).(*ff.Matrix)
		lengths, ok := cycleLengths(x.CharPoly(n.Context()))
		if !ok {
			return recog.NeverApplicable
		}
		for i := range lengths {
			for p := x.Field().Char(); uint64(lengths[i])%p == 0; {
				lengths[i] /= int(p)
			}
		}
		longest := slices.Max(lengths)
		if slices.ContainsFunc(lengths, func(length int) bool { return longest%length != 0 }) {
			return recog.Success
		}
	}
	return recog.TemporaryFailure
}

// cycleLengths reads a permutation's cycle type from its characteristic
// polynomial on the module, or fails if that belongs to none. Factors p of the
// lengths are lost or gained, since (1-x^c)^p = 1-x^(cp).
func cycleLengths(characteristic ff.Poly) ([]int, bool) {
	f := characteristic.Field()
	cycle := func(length int) ff.Poly { return ff.Monomial(f, 1, 0).Sub(ff.Monomial(f, 1, length)) }
	rest := characteristic.Reverse().Mul(cycle(1)).Mul(cycle(1))
	var lengths []int
	for length := 1; rest.Degree() > 0; {
		if rest.Coeff(length) == 0 {
			length++
			continue
		}
		var remainder ff.Poly
		if rest, remainder = rest.DivMod(cycle(length)); !remainder.IsZero() {
			return nil, false
		}
		lengths = append(lengths, length)
	}
	return lengths, true
}

// threeCycle returns a 3-cycle, or nil and the method's outcome.
func threeCycle(ctx context.Context, s socle, dimension int) (*ff.Matrix, recog.Outcome) {
	for range 24 * bits.Len(uint(dimension)) {
		x := s.next()
		lengths, ok := cycleLengths(x.CharPoly(ctx))
		if !ok {
			return nil, recog.NeverApplicable
		}
		if !mayPowerToThreeCycle(lengths, x.Field().Char()) {
			continue
		}
		t := x.PowBig(ctx, exponentPrimeToThree(lengths, x.Field().Char(), dimension+2))
		if t.AddScalar(x.Field().Neg(1)).Rank() == 2 && t.Pow(3).IsOne() {
			return t, recog.Success
		}
	}
	return nil, recog.TemporaryFailure
}

// mayPowerToThreeCycle looks for a 3-cycle beside cycles of lengths prime to 3.
// In characteristic 3 that shows as fixed points, which three at a time pass for a 3-cycle.
func mayPowerToThreeCycle(lengths []int, p uint64) bool {
	moved := 0
	for _, length := range lengths {
		if length%3 == 0 {
			moved += length
		}
	}
	return moved == 3 || p == 3 && moved == 6
}

// exponentPrimeToThree returns a multiple of the part of the order that is prime to 3.
func exponentPrimeToThree(lengths []int, p uint64, degree int) *big.Int {
	exponent := big.NewInt(1)
	include := func(n int64) { exponent = numtheory.LCM(exponent, big.NewInt(n)) }
	for _, length := range lengths {
		if length%3 != 0 {
			include(int64(length))
		}
	}
	for power := p; p != 3 && power <= uint64(degree); power *= p {
		include(int64(power))
	}
	return exponent
}

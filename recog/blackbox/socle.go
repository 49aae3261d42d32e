package blackbox

import (
	"context"
	"math"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
)

// maxSocleBits keeps the table of baby steps to about a million elements.
const maxSocleBits = 40

// A socle takes logarithms in an elementary abelian p-group, by baby steps
// and giant steps.
type socle struct {
	domain      group.Domain
	prime       int64
	rank        int
	baby, giant []digit
	table       *group.Set // the baby steps, in the order of walk
}

// A digit counts the powers 0 to radix-1 of step, which is the given power of
// one basis element.
type digit struct {
	step          group.Element
	radix, weight int64
	coordinate    int
}

// newSocle gives half of the basis to the baby steps and half to the giant
// steps; they share the middle element of an odd basis.
func newSocle(d group.Domain, p int64, basis []group.Element) *socle {
	s := &socle{domain: d, prime: p, rank: len(basis)}
	for i, b := range basis {
		switch {
		case 2*i+1 < len(basis):
			s.baby = append(s.baby, digit{b, p, 1, i})
		case 2*i+1 > len(basis):
			s.giant = append(s.giant, digit{d.Inverse(b), p, 1, i})
		default:
			low := int64(math.Sqrt(float64(p)))
			s.baby = append(s.baby, digit{b, low, 1, i})
			s.giant = append(s.giant, digit{d.Power(b, big.NewInt(-low)), (p + low - 1) / low, low, i})
		}
	}
	return s
}

// log returns the coordinates of x, if it lies in the group.
func (s *socle) log(ctx context.Context, x group.Element) ([]int64, bool) {
	if s.table == nil {
		table := group.NewSet(s.domain)
		s.walk(ctx, s.domain.One(), s.baby, func(y group.Element) bool {
			table.Add(y)
			return true
		})
		s.table = table
	}
	steps, position, found := 0, 0, false
	s.walk(ctx, x, s.giant, func(y group.Element) bool {
		position, found = s.table.Position(y)
		steps++
		return !found
	})
	if !found {
		return nil, false
	}
	coordinates := make([]int64, s.rank)
	s.addDigits(coordinates, s.baby, int64(position))
	s.addDigits(coordinates, s.giant, int64(steps-1))
	return coordinates, true
}

// walk visits x times each combination of the digits, the first running fastest.
func (s *socle) walk(ctx context.Context, x group.Element, digits []digit, visit func(group.Element) bool) bool {
	if len(digits) == 0 {
		abort.Check(ctx)
		return visit(x)
	}
	last := digits[len(digits)-1]
	for i := range last.radix {
		if i > 0 {
			x = s.domain.Mul(x, last.step)
		}
		if !s.walk(ctx, x, digits[:len(digits)-1], visit) {
			return false
		}
	}
	return true
}

func (s *socle) addDigits(coordinates []int64, digits []digit, number int64) {
	for _, d := range digits {
		coordinates[d.coordinate] = (coordinates[d.coordinate] + number%d.radix*d.weight) % s.prime
		number /= d.radix
	}
}

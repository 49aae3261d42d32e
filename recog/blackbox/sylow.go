package blackbox

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/recog/group"
)

// A sylow is an abelian p-group, as the direct product of the cyclic groups
// that its basis generates.
type sylow struct {
	memory     group.Memory
	prime      int64
	maxHeight  int
	projection *big.Int // the power that takes an element to its p-part
	basis      []basisElement
	socle      *socle
}

// A basisElement has order p^height; bottom is its power of order p.
type basisElement struct {
	group.Tracked
	height int
	bottom group.Element
}

// newSylow returns the trivial group, to become the Sylow subgroup of a group
// whose exponent has the p-part p^height.
func newSylow(d group.Domain, p int64, height int, exponent *big.Int) *sylow {
	s := &sylow{memory: group.Memory{Domain: d}, prime: p, maxHeight: height, socle: newSocle(d, p, nil)}
	s.projection = projection(s.primePower(height), exponent)
	return s
}

func (s *sylow) primePower(k int) *big.Int { return numtheory.Power(s.prime, k) }

// measure finds the order of x, which must divide p^maxHeight.
func (s *sylow) measure(x group.Tracked) basisElement {
	d, p := s.memory.Domain, big.NewInt(s.prime)
	b := basisElement{Tracked: x}
	for y := x.Value; !d.IsOne(y) && b.height <= s.maxHeight; y = d.Power(y, p) {
		b.bottom = y
		b.height++
	}
	return b
}

// A remainder is an element divided by powers of the basis as far as that goes.
// It has height 0 if the element lies in the group.
type remainder struct {
	basisElement
	exponents []*big.Int
	// shorter is a basis element of lower order that takes part in the
	// remainder's bottom, or -1 if the bottom is independent of the basis.
	shorter int
}

// reduce lowers the order of x by p at each step, by clearing its bottom.
func (s *sylow) reduce(ctx context.Context, x group.Tracked) remainder {
	r := remainder{basisElement: s.measure(x), exponents: make([]*big.Int, len(s.basis)), shorter: -1}
	for i := range r.exponents {
		r.exponents[i] = new(big.Int)
	}
	for r.height > 0 {
		digits, ok := s.socle.log(ctx, r.bottom)
		if !ok {
			return r
		}
		for i, b := range s.basis {
			if digits[i] != 0 && b.height < r.height {
				r.shorter = i
				return r
			}
		}
		for i, b := range s.basis {
			if digits[i] != 0 {
				e := new(big.Int).Mul(big.NewInt(digits[i]), s.primePower(b.height-r.height))
				r.exponents[i].Add(r.exponents[i], e)
				x = s.memory.Mul(x, s.memory.Power(b.Tracked, e.Neg(e)))
			}
		}
		lower := s.measure(x)
		if lower.height >= r.height {
			return r // x does not commute with the group
		}
		r.basisElement = lower
	}
	return r
}

// add enlarges the group by an element that commutes with it. It fails if
// logarithms would then be out of reach.
func (s *sylow) add(ctx context.Context, x group.Tracked) bool {
	for r := s.reduce(ctx, x); r.height > 0; r = s.reduce(ctx, x) {
		if r.shorter < 0 {
			s.basis, x = append(s.basis, r.basisElement), s.memory.One()
		} else {
			// The exchange keeps the bottoms independent, and raises a height.
			s.basis[r.shorter], x = r.basisElement, s.basis[r.shorter].Tracked
		}
		if s.primePower(len(s.basis)).BitLen() > maxSocleBits {
			return false
		}
		bottoms := make([]group.Element, len(s.basis))
		for i, b := range s.basis {
			bottoms[i] = b.bottom
		}
		s.socle = newSocle(s.memory.Domain, s.prime, bottoms)
	}
	return true
}

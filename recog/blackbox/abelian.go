package blackbox

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// Cyclic is the leaf for a group with one generator besides the identity.
var Cyclic = &recog.Method{
	Stamp:   "Cyclic",
	Comment: "a leaf for one generator, by discrete logarithms",
	Find: func(n *recog.Node) recog.Outcome {
		if len(slices.DeleteFunc(slices.Clone(n.Generators()), n.Domain().IsOne)) != 1 {
			return recog.NeverApplicable
		}
		return findAbelian(n)
	},
}

// Abelian is the leaf for commuting generators. It finds a basis of each Sylow
// subgroup, and takes logarithms digit by digit in the manner of Pohlig and
// Hellman (Teske 1999). A logarithm costs about the square root of the number
// of elements of prime order.
var Abelian = &recog.Method{
	Stamp:   "Abelian",
	Comment: "a leaf for commuting generators, by a basis and discrete logarithms",
	Find: func(n *recog.Node) recog.Outcome {
		if !group.AllCommute(n.Domain(), n.Generators()) {
			return recog.NeverApplicable
		}
		return findAbelian(n)
	},
}

func findAbelian(n *recog.Node) recog.Outcome {
	ctx, d := n.Context(), n.Domain()
	leaf := &abelianLeaf{domain: d, exponent: big.NewInt(1), order: big.NewInt(1)}
	for _, g := range n.Generators() {
		leaf.exponent = numtheory.LCM(leaf.exponent, d.Order(ctx, g))
	}
	var invariants []*big.Int
	for _, power := range factor.Int(ctx, leaf.exponent, factor.Moderate) {
		if power.Composite || !power.Base.IsInt64() {
			return recog.NeverApplicable
		}
		s := newSylow(d, power.Base.Int64(), power.Exponent, leaf.exponent)
		for _, g := range n.Tracked() {
			if !s.add(ctx, n.Memory().Power(g, s.projection)) {
				return recog.NeverApplicable
			}
		}
		leaf.sylows = append(leaf.sylows, s)
		for _, b := range s.basis {
			invariants = append(invariants, s.primePower(b.height))
			leaf.order.Mul(leaf.order, s.primePower(b.height))
			leaf.nice = append(leaf.nice, b.Word)
		}
	}
	n.Describe("an abelian group of type %v", invariants)
	return n.SetLeaf(leaf)
}

// The nice generators of an abelianLeaf are the bases of its Sylow subgroups.
type abelianLeaf struct {
	domain          group.Domain
	exponent, order *big.Int
	sylows          []*sylow
	nice            []slp.Word
}

func (l *abelianLeaf) Order() *big.Int       { return l.order }
func (l *abelianLeaf) IsExact() bool         { return true }
func (l *abelianLeaf) NiceWords() []slp.Word { return l.nice }

func (l *abelianLeaf) Factors(context.Context) []simple.Group { return simple.AbelianFactors(l.order) }

func (l *abelianLeaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	if !l.domain.IsOne(l.domain.Power(x, l.exponent)) {
		return slp.Word{}, false
	}
	var factors []slp.Word
	for _, s := range l.sylows {
		r := s.reduce(ctx, group.Tracked{Value: l.domain.Power(x, s.projection)})
		if r.height > 0 {
			return slp.Word{}, false
		}
		for _, e := range r.exponents {
			factors = append(factors, slp.Input(len(factors)).PowBig(e))
		}
	}
	return slp.Product(factors...), true
}

func (l *abelianLeaf) Relators(context.Context) []slp.Word {
	var relators, earlier []slp.Word
	for _, s := range l.sylows {
		for _, b := range s.basis {
			x := slp.Input(len(earlier))
			relators = append(relators, x.PowBig(s.primePower(b.height)))
			for _, y := range earlier {
				relators = append(relators, x.Comm(y))
			}
			earlier = append(earlier, x)
		}
	}
	return relators
}

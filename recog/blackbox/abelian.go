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
// of elements of prime order. The order needs none for a large prime that
// divides the order of one generator only.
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
	leaf, ok := newAbelianLeaf(n.Context(), n.Domain(), n.Tracked())
	if !ok {
		return recog.NeverApplicable
	}
	n.Describe("an abelian group of type %v", leaf.invariants)
	return n.SetLeaf(leaf)
}

// NewAbelianLeaf returns the leaf of [Abelian], which is a [recog.Tester], for
// commuting generators. It fails if their order needs a logarithm out of reach.
func NewAbelianLeaf(ctx context.Context, d group.Domain, generators []group.Element) (recog.Leaf, bool) {
	return newAbelianLeaf(ctx, d, group.Track(generators))
}

// largePrimeBits is the size from which a table of baby steps is worth putting off.
const largePrimeBits = 24

func newAbelianLeaf(ctx context.Context, d group.Domain, generators []group.Tracked) (*abelianLeaf, bool) {
	l := &abelianLeaf{domain: d, exponent: big.NewInt(1), order: big.NewInt(1)}
	orders := make([]*big.Int, len(generators))
	for i, g := range generators {
		orders[i] = d.Order(ctx, g.Value)
		l.exponent = numtheory.LCM(l.exponent, orders[i])
	}
	for _, power := range factor.Int(ctx, l.exponent, factor.Moderate) {
		if size := power.Base.BitLen(); size > maxSocleBits || size > largePrimeBits && power.Exponent == 1 {
			if c, ok := newCyclicPart(ctx, d, generators, orders, factor.Factorisation{power}.Value(), l.exponent); ok {
				l.cyclic = append(l.cyclic, c)
				continue
			}
		}
		if power.Composite || !power.Base.IsInt64() {
			return nil, false
		}
		s := newSylow(d, power.Base.Int64(), power.Exponent, l.exponent)
		for _, g := range generators {
			if !s.add(ctx, s.memory.Power(g, s.projection)) {
				return nil, false
			}
		}
		l.sylows = append(l.sylows, s)
		for _, b := range s.basis {
			l.addNice(b.Word, s.primePower(b.height))
		}
	}
	for _, c := range l.cyclic {
		l.addNice(c.generator.Word, c.order)
	}
	return l, true
}

func (l *abelianLeaf) addNice(word slp.Word, order *big.Int) {
	l.nice, l.invariants = append(l.nice, word), append(l.invariants, order)
	l.order.Mul(l.order, order)
}

// The nice generators of an abelianLeaf are the bases of its Sylow subgroups,
// and then the generators of its cyclic parts.
type abelianLeaf struct {
	domain          group.Domain
	exponent, order *big.Int
	sylows          []*sylow
	cyclic          []*cyclicPart
	nice            []slp.Word
	invariants      []*big.Int // the orders of the nice generators
}

func (l *abelianLeaf) Order() *big.Int       { return l.order }
func (l *abelianLeaf) IsExact() bool         { return true }
func (l *abelianLeaf) NiceWords() []slp.Word { return l.nice }

func (l *abelianLeaf) Factors(context.Context) []simple.Group { return simple.AbelianFactors(l.order) }

// sylowExponents returns the powers of the bases in x, if its parts for small primes are members.
func (l *abelianLeaf) sylowExponents(ctx context.Context, x group.Element) (exponents []*big.Int, ok bool) {
	if !l.domain.IsOne(l.domain.Power(x, l.exponent)) {
		return nil, false
	}
	for _, s := range l.sylows {
		r := s.reduce(ctx, group.Tracked{Value: l.domain.Power(x, s.projection)})
		if r.height > 0 {
			return nil, false
		}
		exponents = append(exponents, r.exponents...)
	}
	return exponents, true
}

func (l *abelianLeaf) Contains(ctx context.Context, x group.Element) bool {
	_, ok := l.sylowExponents(ctx, x)
	for _, c := range l.cyclic {
		if ok && !c.isAll {
			_, ok = c.log(ctx, l.domain.Power(x, c.projection))
		}
	}
	return ok
}

func (l *abelianLeaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	exponents, ok := l.sylowExponents(ctx, x)
	if !ok {
		return slp.Word{}, false
	}
	for _, c := range l.cyclic {
		e, ok := c.log(ctx, l.domain.Power(x, c.projection))
		if !ok {
			return slp.Word{}, false
		}
		exponents = append(exponents, e)
	}
	factors := slp.Inputs(len(exponents))
	for i, e := range exponents {
		factors[i] = factors[i].PowBig(e)
	}
	return slp.Product(factors...), true
}

func (l *abelianLeaf) Relators(context.Context) []slp.Word {
	var relators []slp.Word
	inputs := slp.Inputs(len(l.nice))
	for i, x := range inputs {
		relators = append(relators, x.PowBig(l.invariants[i]))
		for _, y := range inputs[:i] {
			relators = append(relators, x.Comm(y))
		}
	}
	return relators
}

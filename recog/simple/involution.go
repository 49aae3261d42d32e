package simple

import (
	"math/big"

	"github.com/grsh/grsh/internal/numtheory"
)

// InvolutionCentraliser returns the order of the centraliser of a certain
// involution in a sporadic or exceptional group, and nil for other groups. In a
// group of Lie type it is the involution in the SL(2,q) of a long root.
func (g Group) InvolutionCentraliser() *big.Int {
	switch g.family {
	case Sporadic:
		return decimal(sporadicFacts(g.label).centraliser)
	case Suzuki:
		return numtheory.Power(g.q, 2)
	case Ree:
		return universalOrder(Linear, 2, g.q)
	case LargeRee:
		return new(big.Int).Mul(numtheory.Power(g.q, 10), lieOrder(Suzuki, 0, g.q))
	}
	levi, radical, ok := g.rootLevi()
	if !ok {
		return nil
	}
	order := numtheory.Power(g.q, radical)
	if g.q%2 == 1 {
		order = universalOrder(Linear, 2, g.q)
	}
	order.Mul(order, levi)
	return order.Quo(order, formulaOf(g.family, 0).centreOrder(g.q))
}

// rootLevi describes the centraliser of a long root subgroup in the universal
// group: the order of its Levi factor and the dimension of its radical.
func (g Group) rootLevi() (levi *big.Int, radical int, ok bool) {
	switch g.family {
	case G2:
		return universalOrder(Linear, 2, g.q), 5, true
	case Triality:
		return new(big.Int).Mul(numtheory.Power(g.q, 3), binomial{6, 1}.at(g.q)), 9, true
	case F4:
		return universalOrder(Symplectic, 6, g.q), 15, true
	case E6:
		return universalOrder(Linear, 6, g.q), 21, true
	case TwistedE6:
		return universalOrder(Unitary, 6, g.q), 21, true
	case E7:
		return universalOrder(OrthogonalPlus, 12, g.q), 33, true
	case E8:
		return universalOrder(E7, 0, g.q), 57, true
	}
	return nil, 0, false
}

// leastRadicals are the dimensions of the smallest unipotent radicals.
var leastRadicals = map[Family]int{
	G2: 5, Triality: 9, F4: 15, E6: 16, TwistedE6: 21, E7: 27, E8: 57, Suzuki: 2, Ree: 3, LargeRee: 11,
}

// LeastIndex returns about the least index of a proper subgroup of an
// exceptional group of Lie type, and nil for other groups.
func (g Group) LeastIndex() *big.Int {
	if radical, ok := leastRadicals[g.family]; ok {
		return numtheory.Power(g.q, radical)
	}
	return nil
}

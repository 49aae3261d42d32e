package simple

import (
	"math/big"

	"github.com/grsh/grsh/internal/numtheory"
)

// binomial stands for q^degree - sign.
type binomial struct{ degree, sign int }

// orderFormula gives the order of a simple group of Lie type as
// q^unipotent · ∏ factors / ∏ divisors / gcd(centre, centreOf).
type orderFormula struct {
	unipotent int
	factors   []binomial
	divisors  []binomial
	centre    int64
	centreOf  binomial
}

// split returns the binomials q^d - 1 for the given degrees.
func split(degrees ...int) []binomial {
	factors := make([]binomial, len(degrees))
	for i, d := range degrees {
		factors[i] = binomial{d, 1}
	}
	return factors
}

// twisted is split with -q in the place of q.
func twisted(degrees ...int) []binomial {
	factors := split(degrees...)
	for i, d := range degrees {
		factors[i].sign = 1 - 2*(d%2)
	}
	return factors
}

func progression(first, last, step int) []int {
	var terms []int
	for d := first; d <= last; d += step {
		terms = append(terms, d)
	}
	return terms
}

func formulaOf(family Family, n int) orderFormula {
	qMinus1, qPlus1 := binomial{1, 1}, binomial{1, -1}
	m := n / 2
	switch family {
	case Linear:
		return orderFormula{n * (n - 1) / 2, split(progression(2, n, 1)...), nil, int64(n), qMinus1}
	case Unitary:
		return orderFormula{n * (n - 1) / 2, twisted(progression(2, n, 1)...), nil, int64(n), qPlus1}
	case Symplectic, OrthogonalOdd:
		return orderFormula{m * m, split(progression(2, 2*m, 2)...), nil, 2, qMinus1}
	case OrthogonalPlus, OrthogonalMinus:
		last := binomial{m, 1}
		if family == OrthogonalMinus {
			last.sign = -1
		}
		return orderFormula{m * (m - 1), append(split(progression(2, n-2, 2)...), last), nil, 4, last}
	case G2:
		return orderFormula{6, split(2, 6), nil, 1, qMinus1}
	case F4:
		return orderFormula{24, split(2, 6, 8, 12), nil, 1, qMinus1}
	case E6:
		return orderFormula{36, split(2, 5, 6, 8, 9, 12), nil, 3, qMinus1}
	case E7:
		return orderFormula{63, split(2, 6, 8, 10, 12, 14, 18), nil, 2, qMinus1}
	case E8:
		return orderFormula{120, split(2, 8, 12, 14, 18, 20, 24, 30), nil, 1, qMinus1}
	case TwistedE6:
		return orderFormula{36, twisted(2, 5, 6, 8, 9, 12), nil, 3, qPlus1}
	case Triality:
		return orderFormula{12, split(2, 6, 12), split(4), 1, qMinus1}
	case Suzuki:
		return orderFormula{2, []binomial{qMinus1, {2, -1}}, nil, 1, qMinus1}
	case Ree:
		return orderFormula{3, []binomial{qMinus1, {3, -1}}, nil, 1, qMinus1}
	case LargeRee:
		return orderFormula{12, []binomial{qMinus1, {3, -1}, {4, 1}, {6, -1}}, nil, 1, qMinus1}
	}
	panic("simple: the family is not of Lie type")
}

func (b binomial) at(q uint64) *big.Int {
	value := numtheory.Power(q, b.degree)
	return value.Sub(value, big.NewInt(int64(b.sign)))
}

func (f orderFormula) centreOrder(q uint64) *big.Int {
	return numtheory.GCD(big.NewInt(f.centre), f.centreOf.at(q))
}

// universalOrder returns the order of the simply connected group, such as SL(n,q).
func universalOrder(family Family, n int, q uint64) *big.Int {
	formula := formulaOf(family, n)
	order := numtheory.Power(q, formula.unipotent)
	for _, b := range formula.factors {
		order.Mul(order, b.at(q))
	}
	for _, b := range formula.divisors {
		order.Quo(order, b.at(q))
	}
	return order
}

// lieOrder returns the order of the universal group modulo its centre.
func lieOrder(family Family, n int, q uint64) *big.Int {
	order := universalOrder(family, n, q)
	return order.Quo(order, formulaOf(family, n).centreOrder(q))
}

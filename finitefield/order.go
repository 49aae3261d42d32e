package finitefield

import (
	"context"
	"math/big"
	"math/bits"
	"sync"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
)

// The order of a matrix is that of x modulo its minimal polynomial (Celler and
// Leedham-Green). Modulo the irreducible factors of degree d it divides q^d-1.

// Order returns the multiplicative order. It aborts if m is singular. It
// factors as much of q^d-1 as it must, which can take long for d·log q beyond
// some hundreds of bits: see [Matrix.PseudoOrder].
func (m *Matrix) Order(ctx context.Context) *big.Int { return m.MinPoly(ctx).Order(ctx) }

// PseudoOrder is like Order, but gives up on factors of q^d-1 that resist a few
// milliseconds' work. The result is a multiple of the order, and is exact at
// all primes below about 10^9.
func (m *Matrix) PseudoOrder(ctx context.Context) *big.Int { return m.MinPoly(ctx).PseudoOrder(ctx) }

// ProjectiveOrder returns the least n > 0 for which m^n is scalar, and that scalar.
func (m *Matrix) ProjectiveOrder(ctx context.Context) (*big.Int, Elem) {
	return m.MinPoly(ctx).ProjectiveOrder(ctx)
}

// ProjectivePseudoOrder is to ProjectiveOrder as PseudoOrder is to Order.
func (m *Matrix) ProjectivePseudoOrder(ctx context.Context) (*big.Int, Elem) {
	return m.MinPoly(ctx).ProjectivePseudoOrder(ctx)
}

// Order returns the order of x modulo p. It aborts if x divides p.
func (p Poly) Order(ctx context.Context) *big.Int {
	order, _ := p.answer(ctx, orderQuestion{effort: factor.Unlimited})
	return order
}

// PseudoOrder is like Order, with the limits of [Matrix.PseudoOrder].
func (p Poly) PseudoOrder(ctx context.Context) *big.Int {
	order, _ := p.answer(ctx, orderQuestion{effort: factor.Quick})
	return order
}

// ProjectiveOrder returns the least n > 0 for which x^n is constant modulo p, and that constant.
func (p Poly) ProjectiveOrder(ctx context.Context) (*big.Int, Elem) {
	return p.answer(ctx, orderQuestion{effort: factor.Unlimited, projective: true})
}

// ProjectivePseudoOrder is like ProjectiveOrder, with the limits of [Matrix.PseudoOrder].
func (p Poly) ProjectivePseudoOrder(ctx context.Context) (*big.Int, Elem) {
	return p.answer(ctx, orderQuestion{effort: factor.Quick, projective: true})
}

type orderQuestion struct {
	poly       string
	effort     factor.Effort
	projective bool
}

type orderAnswer struct {
	order  *big.Int
	scalar Elem
}

// An orderMemo keeps recent answers. A group with few conjugacy classes has few
// minimal polynomials, so the same questions come again and again.
type orderMemo struct {
	sync.Mutex
	answers map[orderQuestion]orderAnswer
}

const maxRememberedOrders = 4096

func (p Poly) answer(ctx context.Context, question orderQuestion) (*big.Int, Elem) {
	memo := &p.Field().orders
	question.poly = string(p.v.Bytes())
	memo.Lock()
	answer, known := memo.answers[question]
	memo.Unlock()
	if !known {
		answer = orderAnswer{p.order(ctx, question.effort), 1}
		if question.projective {
			answer.order, answer.scalar = p.projectiveOrder(ctx, answer.order)
		}
		memo.Lock()
		if len(memo.answers)%maxRememberedOrders == 0 {
			memo.answers = map[orderQuestion]orderAnswer{}
		}
		memo.answers[question] = answer
		memo.Unlock()
	}
	return new(big.Int).Set(answer.order), answer.scalar
}

func (p Poly) order(ctx context.Context, effort factor.Effort) *big.Int {
	f := p.Field()
	if p.Coeff(0) == 0 {
		abort.With(ErrSingular)
	}
	order, parts := big.NewInt(1), p.SquareFree(ctx)
	if len(parts) == 0 {
		return order
	}
	for reach := 1; reach < parts[len(parts)-1].Multiplicity; reach *= int(f.p) {
		order.Mul(order, new(big.Int).SetUint64(f.p))
	}
	for degree, product := range productOfParts(f, parts).DistinctDegree(ctx) {
		var part *big.Int
		if product.Degree() == 1 {
			part = new(big.Int).SetUint64(f.Order(f.Neg(product.Coeff(0))))
		} else {
			part = NewQuotient(product).unitOrder(ctx, Monomial(f, 1, 1), degree, effort)
		}
		order = numtheory.LCM(order, part)
	}
	return order
}

// Order returns the multiplicative order of a non-zero a. The modulus must be irreducible.
func (r *Quotient) Order(ctx context.Context, a Poly) *big.Int {
	if a = r.Reduce(a); a.IsZero() {
		abort.Withf("zero has no multiplicative order")
	}
	return r.unitOrder(ctx, a, r.n, factor.Unlimited)
}

// unitOrder returns the order of a, which divides q^degree-1. It spends more
// than a quick effort only on composites that the order has a part in.
func (r *Quotient) unitOrder(ctx context.Context, a Poly, degree int, effort factor.Effort) *big.Int {
	f := r.field
	bound := factor.PowerMinusOne(ctx, f.p, f.degree*degree, factor.Quick)
	order := r.orderDividing(ctx, a, bound, Poly.IsOne)
	if effort == factor.Quick || order.Complete() {
		return valueOf(order)
	}
	bound = nil
	for _, power := range order {
		if power.Composite {
			bound = bound.Mul(f.splitComposite(ctx, power, degree, effort))
		} else {
			bound = bound.Mul(factor.Factorisation{power})
		}
	}
	return r.orderDividing(ctx, a, bound, Poly.IsOne).Value()
}

// splitComposite factors a divisor of q^degree-1 through the cyclotomic parts
// that it meets, whose factors are remembered.
func (f *Field) splitComposite(ctx context.Context, composite factor.Power, degree int, effort factor.Effort) factor.Factorisation {
	var primes factor.Factorisation
	rest := composite.Value()
	for _, d := range factor.Divisors64(uint64(f.degree * degree)) {
		if new(big.Int).GCD(nil, nil, rest, factor.Cyclotomic(f.p, int(d))).BitLen() == 1 {
			continue
		}
		for _, prime := range factor.CyclotomicFactors(ctx, f.p, int(d), effort) {
			if rest, prime.Exponent = factor.Remove(rest, prime.Base); prime.Exponent > 0 {
				primes = primes.Mul(factor.Factorisation{prime})
			}
		}
	}
	return primes
}

// orderDividing returns the least divisor of bound that takes a into the
// subgroup of trivial elements, as bound itself does. It halves the bound.
func (r *Quotient) orderDividing(ctx context.Context, a Poly, bound factor.Factorisation, trivial func(Poly) bool) factor.Factorisation {
	if len(bound) == 0 || trivial(a) {
		return nil
	}
	if len(bound) == 1 {
		power := bound[0]
		for power.Exponent = 1; power.Exponent < bound[0].Exponent; power.Exponent++ {
			if a = r.Pow(ctx, a, power.Base); trivial(a) {
				break
			}
		}
		return factor.Factorisation{power}
	}
	middle := balancedCut(bound)
	low, high := bound[:middle], bound[middle:]
	// The order found for one half serves as the exponent for the other.
	lowOrder := r.orderDividing(ctx, r.Pow(ctx, a, valueOf(high)), low, trivial)
	return append(lowOrder, r.orderDividing(ctx, r.Pow(ctx, a, valueOf(lowOrder)), high, trivial)...)
}

// valueOf is Factorisation.Value, with one allocation if the value fits a word.
func valueOf(factors factor.Factorisation) *big.Int {
	value := uint64(1)
	for _, power := range factors {
		part, fits := checkedPower(power.Base.Uint64(), power.Exponent)
		overflow, product := bits.Mul64(value, part)
		if !power.Base.IsUint64() || !fits || overflow != 0 {
			return factors.Value()
		}
		value = product
	}
	return new(big.Int).SetUint64(value)
}

// balancedCut cuts two or more factors into non-empty parts of about equal length in bits.
func balancedCut(factors factor.Factorisation) int {
	left, right, balance := 0, len(factors), 0
	for left < right {
		if balance <= 0 {
			balance += factors[left].Base.BitLen() * factors[left].Exponent
			left++
		} else {
			right--
			balance -= factors[right].Base.BitLen() * factors[right].Exponent
		}
	}
	return left
}

// projectiveOrder lowers the order of x at the primes of q-1, the only ones
// where the projective order can differ.
func (p Poly) projectiveOrder(ctx context.Context, order *big.Int) (*big.Int, Elem) {
	var bound factor.Factorisation
	for _, pp := range p.Field().unitOrder() {
		power := factor.Power{Base: new(big.Int).SetUint64(pp.Prime)}
		if order, power.Exponent = factor.Remove(order, power.Base); power.Exponent > 0 {
			bound = append(bound, power)
		}
	}
	if bound == nil {
		return order, 1
	}
	ring := NewQuotient(p)
	power := ring.PowX(ctx, order)
	rest := ring.orderDividing(ctx, power, bound, func(a Poly) bool { return a.Degree() == 0 }).Value()
	return new(big.Int).Mul(order, rest), ring.Pow(ctx, power, rest).Coeff(0)
}

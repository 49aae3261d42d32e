package abelian

import (
	"context"
	"fmt"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/recog/group"
)

// units is the domain of the invertible polynomials modulo a fixed one, up to
// constant factors if it is projective.
type units struct {
	ring       *ff.Quotient
	degrees    []int // of the irreducible factors of the modulus
	projective bool
}

func (u units) field() *ff.Field { return u.ring.Modulus().Field() }

func (units) Kind() group.Kind { return group.BlackBox }
func (u units) String() string { return fmt.Sprintf("the units modulo %v", u.ring.Modulus()) }
func (u units) Degree() int    { return u.ring.Modulus().Degree() }

func (u units) Admit(x group.Element) (group.Element, bool) {
	p, ok := x.(ff.Poly)
	if !ok || p.Field() != u.field() || p.Gcd(u.ring.Modulus()).Degree() != 0 {
		return nil, false
	}
	return u.ring.Reduce(p), true
}

func (u units) One() group.Element { return ff.Monomial(u.field(), 1, 0) }

func (u units) Mul(a, b group.Element) group.Element { return u.ring.Mul(a.(ff.Poly), b.(ff.Poly)) }

func (u units) Inverse(a group.Element) group.Element {
	inverse, _ := u.ring.Inv(a.(ff.Poly))
	return inverse
}

func (u units) Power(a group.Element, e *big.Int) group.Element {
	if e.Sign() < 0 {
		a, e = u.Inverse(a), new(big.Int).Neg(e)
	}
	return u.ring.Pow(context.Background(), a.(ff.Poly), e)
}

func (u units) canonical(a group.Element) ff.Poly {
	if u.projective {
		return a.(ff.Poly).Monic()
	}
	return a.(ff.Poly)
}

func (u units) IsOne(a group.Element) bool    { return u.canonical(a).IsOne() }
func (u units) Equal(a, b group.Element) bool { return u.canonical(a).Equal(u.canonical(b)) }
func (u units) Hash(a group.Element) uint64   { return u.canonical(a).Hash() }

func (u units) Order(ctx context.Context, a group.Element) *big.Int {
	minimal := u.ring.MinPoly(ctx, a.(ff.Poly))
	if u.projective {
		order, _ := minimal.ProjectiveOrder(ctx)
		return order
	}
	return minimal.Order(ctx)
}

// IsCyclicAt implements [blackbox.AbelianDomain]. Away from the characteristic the
// units are a product of cyclic groups, one for each factor of the modulus.
func (u units) IsCyclicAt(n *big.Int) bool {
	involved := 0
	for _, degree := range u.degrees {
		order := numtheory.Power(u.field().Size(), degree)
		if numtheory.GCD(order.Sub(order, big.NewInt(1)), n).BitLen() > 1 {
			involved++
		}
	}
	return involved == 1 && numtheory.GCD(u.field().BigSize(), n).BitLen() == 1
}

package blackbox

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/recog/group"
)

// An AbelianDomain is a domain in which all elements commute.
type AbelianDomain interface {
	// IsCyclicAt reports whether the elements whose order divides n are known to
	// form a cyclic group.
	IsCyclicAt(n *big.Int) bool
}

// A cyclicPart is the subgroup of an abelian group for some large primes, if that
// is cyclic. Its order costs no logarithm, and a small logarithm costs little
// however large the primes are.
type cyclicPart struct {
	domain     group.Domain
	generator  group.Tracked
	order      *big.Int
	projection *big.Int
	// isAll says that the domain has no other elements of such orders.
	isAll bool

	baby *group.Set // the first powers of the generator
}

// mostBabySteps bounds the memory of a logarithm.
const mostBabySteps = 1 << 20

// newCyclicPart returns the subgroup whose exponent is the given Hall divisor of
// the group's, if it is plainly cyclic.
func newCyclicPart(ctx context.Context, d group.Domain, generators []group.Tracked, orders []*big.Int, order, exponent *big.Int) (*cyclicPart, bool) {
	c := &cyclicPart{domain: d, order: order, projection: projection(order, exponent)}
	if abelian, ok := d.(AbelianDomain); ok {
		c.isAll = abelian.IsCyclicAt(order)
	}
	involved := 0
	for i, g := range generators {
		abort.Check(ctx)
		part := numtheory.GCD(orders[i], order)
		if part.BitLen() > 1 {
			involved++
		}
		if c.generator.Value == nil && part.Cmp(order) == 0 {
			c.generator = group.Memory{Domain: d}.Power(g, c.projection)
		}
	}
	return c, c.generator.Value != nil && (c.isAll || involved == 1)
}

// projection returns the power that takes an element whose order divides the
// exponent to its part for a Hall divisor of that.
func projection(part, exponent *big.Int) *big.Int {
	rest := new(big.Int).Quo(exponent, part)
	return rest.Mul(rest, new(big.Int).ModInverse(rest, part))
}

// log returns the exponent of x, whose order divides the part's. The table of baby
// steps doubles as the search goes on, so the cost is the square root of the answer.
func (c *cyclicPart) log(ctx context.Context, x group.Element) (*big.Int, bool) {
	d := c.domain
	if !group.Commute(d, x, c.generator.Value) {
		return nil, false
	}
	passed := new(big.Int)
	for steps := 16; passed.Cmp(c.order) < 0; steps = min(2*steps, mostBabySteps) {
		c.takeBabySteps(ctx, steps)
		stride := big.NewInt(int64(c.baby.Len()))
		giant := d.Inverse(d.Power(c.generator.Value, stride))
		for range steps {
			abort.Check(ctx)
			if position, ok := c.baby.Position(x); ok {
				return passed.Add(passed, big.NewInt(int64(position))), true
			}
			x = d.Mul(x, giant)
			passed.Add(passed, stride)
		}
	}
	return nil, false
}

// takeBabySteps needs an order of more than mostBabySteps.
func (c *cyclicPart) takeBabySteps(ctx context.Context, count int) {
	if c.baby == nil {
		c.baby = group.NewSet(c.domain)
		c.baby.Add(c.domain.One())
	}
	for c.baby.Len() < count {
		abort.Check(ctx)
		c.baby.Add(c.domain.Mul(c.baby.At(c.baby.Len()-1), c.generator.Value))
	}
}

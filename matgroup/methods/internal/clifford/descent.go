package clifford

import (
	"context"
	"math/big"
	"math/bits"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
)

// A descent is Babai and Beals's blind search for an element of a proper normal
// subgroup. A commutator lies in every normal subgroup that holds either of its
// arguments. So one lucky element among all those offered is enough, and there
// is no need to know which it was.
type descent struct {
	within  *source
	element *ff.Matrix // not scalar; nil before the first offer
	// tries is how often two elements may commute before their normal closures
	// are taken to. Each try about doubles the number of blocks that they move.
	tries int
	// metCommuting says that the closures of the element and of another seemed to commute.
	metCommuting bool
}

func newDescent(within *source, dimension int) descent {
	return descent{within: within, tries: 1 + bits.Len(uint(dimension))}
}

// offer moves the element into the normal closure of y, unless the two closures commute.
func (d *descent) offer(y *ff.Matrix) {
	if y.IsScalar() {
		return
	}
	if d.element == nil {
		d.element = y
		return
	}
	x := d.element
	for range d.tries {
		z := d.within.conjugate(y)
		if xz, zx := x.Mul(z), z.Mul(x); !xz.EqualUpToScalar(zx) {
			d.element = zx.Inverse().Mul(xz)
			return
		}
		x, y = unlessScalar(x.Mul(d.within.conjugate(x)), x), unlessScalar(y.Mul(z), y)
	}
	d.metCommuting = true
}

func unlessScalar(x, otherwise *ff.Matrix) *ff.Matrix {
	if x.IsScalar() {
		return otherwise
	}
	return x
}

// step offers the powers of prime order of one random element. Such a power
// lies in a normal subgroup whenever the order of the element modulo that
// subgroup has fewer factors of the prime. Then it goes a step down the
// derived series.
func (d *descent) step() {
	for _, y := range primeOrderPowers(d.within.node.Context(), d.within.random()) {
		d.offer(y)
	}
	if d.element != nil {
		d.offer(d.element)
	}
}

// primeOrderPowers returns a power of x for each prime in its projective order.
// Primes too large to be told apart share one.
func primeOrderPowers(ctx context.Context, x *ff.Matrix) []*ff.Matrix {
	order, _ := x.ProjectivePseudoOrder(ctx)
	primes := factor.Int(ctx, order, factor.Quick)
	return primaryPowers(ctx, x.PowBig(ctx, new(big.Int).Quo(order, radical(primes))), primes)
}

// primaryPowers does the same for an x whose order is the product of the bases, by halving.
func primaryPowers(ctx context.Context, x *ff.Matrix, primes factor.Factorisation) []*ff.Matrix {
	if len(primes) <= 1 {
		return []*ff.Matrix{x}
	}
	low, high := primes[:len(primes)/2], primes[len(primes)/2:]
	return append(primaryPowers(ctx, x.PowBig(ctx, radical(low)), high), primaryPowers(ctx, x.PowBig(ctx, radical(high)), low)...)
}

func radical(primes factor.Factorisation) *big.Int {
	product := big.NewInt(1)
	for _, p := range primes {
		product.Mul(product, p.Base)
	}
	return product
}

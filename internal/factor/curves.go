package factor

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// point is a point (x : z) of a curve, up to sign.
type point struct{ x, z residue }

func (p point) clone() point { return point{slices.Clone(p.x), slices.Clone(p.z)} }

// curve is a Montgomery curve By^2 = x^3 + Ax^2 + x modulo the number to factor.
type curve struct {
	*residueRing
	a24     residue // (A+2)/4
	s, t, u residue // scratch
}

// tryCurve runs Lenstra's elliptic curve method once. It finds a prime modulo
// which the order of the curve is bound-smooth but for one prime below 50*bound.
func tryCurve(ctx context.Context, ring *residueRing, sigma int64, bound uint64) *big.Int {
	c, p := suyamaCurve(ring, sigma)
	if c == nil {
		return nil
	}
	for prime := range Primes(2, bound) {
		abort.Check(ctx)
		p, _ = c.ladder(p, largestPower(prime, bound))
	}
	if divisor := ring.properDivisor(p.z); divisor != nil {
		return divisor
	}
	return ring.properDivisor(c.stageTwo(ctx, p, bound, 50*bound))
}

// suyamaCurve returns a curve whose order is a multiple of 12, and a point on it.
func suyamaCurve(ring *residueRing, sigma int64) (*curve, point) {
	u, v := sigma*sigma-5, 4*sigma
	product := func(factors ...int64) *big.Int {
		result := big.NewInt(1)
		for _, factor := range factors {
			result.Mul(result, big.NewInt(factor))
		}
		return result
	}
	a24 := new(big.Int).ModInverse(product(16, u, u, u, v), ring.n)
	if a24 == nil {
		return nil, point{}
	}
	a24.Mul(a24, product(v-u, v-u, v-u, 3*u+v))
	c := &curve{residueRing: ring, a24: ring.fromInt(a24), s: ring.zero(), t: ring.zero(), u: ring.zero()}
	return c, point{ring.fromInt(product(u, u, u)), ring.fromInt(product(v, v, v))}
}

// double replaces p by 2p.
func (c *curve) double(p point) {
	c.add(c.s, p.x, p.z)
	c.mul(c.s, c.s, c.s)
	c.sub(c.t, p.x, p.z)
	c.mul(c.t, c.t, c.t)
	c.mul(p.x, c.s, c.t)
	c.sub(c.s, c.s, c.t)
	c.mul(c.u, c.s, c.a24)
	c.add(c.u, c.u, c.t)
	c.mul(p.z, c.s, c.u)
}

// addPoint replaces p by p+q, given their difference.
func (c *curve) addPoint(p, q, difference point) {
	c.sub(c.s, p.x, p.z)
	c.add(c.u, q.x, q.z)
	c.mul(c.s, c.s, c.u)
	c.add(c.t, p.x, p.z)
	c.sub(c.u, q.x, q.z)
	c.mul(c.t, c.t, c.u)
	c.add(c.u, c.s, c.t)
	c.mul(c.u, c.u, c.u)
	c.mul(p.x, c.u, difference.z)
	c.sub(c.u, c.s, c.t)
	c.mul(c.u, c.u, c.u)
	c.mul(p.z, c.u, difference.x)
}

// ladder returns kp and (k+1)p, for k >= 1.
func (c *curve) ladder(p point, k uint64) (low, high point) {
	low, high = p.clone(), p.clone()
	c.double(high)
	for bit := bits.Len64(k) - 2; bit >= 0; bit-- {
		if k>>bit&1 == 1 {
			c.addPoint(low, high, p)
			c.double(high)
		} else {
			c.addPoint(high, low, p)
			c.double(low)
		}
	}
	return low, high
}

// stageTwo returns a number that vanishes modulo every prime at which the order
// of p is a prime between the bounds. Such an order is m*stride ± j with a small
// odd j, and then the giant step m*stride*p and the baby step j*p have the same x.
func (c *curve) stageTwo(ctx context.Context, p point, from, to uint64) residue {
	stride := uint64(210)
	if from > 2310 {
		stride = 2310
	}
	babies := c.oddMultiples(p, stride/2)
	step, _ := c.ladder(p, stride)
	m := (from + stride/2) / stride
	giant, next := c.ladder(step, m)
	used := make([]bool, len(babies))
	product := c.fromInt(one)
	for prime := range Primes(from+1, to) {
		for ; prime > m*stride+stride/2; m++ {
			abort.Check(ctx)
			after := next.clone()
			c.addPoint(after, step, giant)
			giant, next = next, after
			clear(used)
		}
		j := (max(prime, m*stride) - min(prime, m*stride)) / 2
		if used[j] {
			continue
		}
		used[j] = true
		c.mul(c.s, giant.x, babies[j].z)
		c.mul(c.t, giant.z, babies[j].x)
		c.sub(c.s, c.s, c.t)
		c.mul(product, product, c.s)
	}
	return product
}

// oddMultiples returns p, 3p, 5p, ... up to limit*p.
func (c *curve) oddMultiples(p point, limit uint64) []point {
	twice, thrice := c.ladder(p, 2)
	multiples := []point{p, thrice}
	for i := 2; uint64(2*i+1) <= limit; i++ {
		next := multiples[i-1].clone()
		c.addPoint(next, twice, multiples[i-2])
		multiples = append(multiples, next)
	}
	return multiples
}

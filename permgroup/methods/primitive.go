package methods

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/affine"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// ofChain finds the series of any group from its chain.
func (c composer) ofChain(chain *permgroup.Chain) []step {
	gens := chain.Generators()
	orbits := constituent.Of(c.ctx, permgroup.Untracked(gens), chain.Degree(), c.rng)
	if len(orbits) != 1 || !orbits[0].IsPrimitive(c.ctx) {
		return c.ofGroup(gens, chain.Order())
	}
	if points := orbits[0].Points; len(points) < chain.Degree() {
		restriction := permgroup.NewRestriction(points)
		gens = slices.Clone(gens)
		for i := range gens {
			gens[i].Perm, _ = restriction.Apply(gens[i].Perm)
		}
		chain = c.chainOfOrder(gens, chain.Order())
	}
	return c.ofPrimitive(chain)
}

func (c composer) chainOfOrder(gens []permgroup.Tracked, order *big.Int, base ...int) *permgroup.Chain {
	return permgroup.NewTrackedChain(c.ctx, gens, permgroup.ChainOptions{Base: base, Order: order, Rand: c.rng})
}

// affineTrials random elements show most affine groups to be so. The others
// are found by the slower search for a minimal subnormal subgroup.
const affineTrials = 12

// ofPrimitive follows the O'Nan-Scott theorem. The socle is elementary abelian,
// or simple with a soluble quotient, or a power of a simple group; the last
// needs a degree that is a power or the order of a simple group.
func (c composer) ofPrimitive(g *permgroup.Chain) []step {
	n := g.Degree()
	if space, ok := affine.Find(c.ctx, g.Generators(), n, affineTrials, c.rng); ok {
		return c.ofAffine(g, space)
	}
	steps, perfect := c.solubleTop(g)
	if len(perfect.Generators()) == 0 {
		return steps
	}
	minimal := perfect
	if c.allowsSeveralSocleFactors(n) {
		minimal = c.minimalSubnormal(perfect)
	}
	if space, ok := affine.FromTranslation(g.Generators(), n, minimal.Generators()[0]); ok {
		return c.ofAffine(g, space)
	}
	name, ok := simple.Identify(minimal.Order(), func() *big.Int { return minimal.Random(c.rng).Perm.Order() })
	if !ok {
		abort.Withf("a stabiliser chain of order %v is too small for its group: verify the tree", g.Order())
	}
	factors := conjugatesOf(minimal.Generators(), g.Generators())
	if second, ok := centralisingFactor(g, factors, minimal.Order()); ok {
		factors = append(factors, conjugatesOf(second, g.Generators())...)
	}
	if len(factors) > 1 {
		steps = append(steps, c.aboveSocle(perfect, factors)...)
	}
	for _, gens := range factors {
		steps = append(steps, step{name, wordsOf(gens)})
	}
	return steps
}

func (c composer) allowsSeveralSocleFactors(n int) bool {
	degree := big.NewInt(int64(n))
	_, exponent := factor.PerfectPower(c.ctx, degree)
	return exponent > 1 || len(simple.OfOrder(degree)) > 0
}

func (c composer) ofAffine(g *permgroup.Chain, space *affine.Space) []step {
	stabiliser := g.Stabiliser(1)
	var steps []step
	if g.Len() > 1 {
		steps = c.ofGroup(c.fewGenerators(stabiliser), stabiliser.Order())
	}
	for _, t := range space.Translations {
		steps = append(steps, step{simple.CyclicGroup(uint64(space.Prime)), []slp.Word{t.Word}})
	}
	return steps
}

// fewGenerators puts random elements first, which leaves most strong generators redundant.
func (c composer) fewGenerators(g *permgroup.Chain) []permgroup.Tracked {
	random := []permgroup.Tracked{g.Random(c.rng), g.Random(c.rng)}
	return c.chainOfOrder(append(random, g.Generators()...), g.Order()).Generators()
}

// solubleTop returns the steps along the derived series, and its last term.
func (c composer) solubleTop(g *permgroup.Chain) ([]step, *permgroup.Chain) {
	var steps []step
	for {
		derived := permgroup.DerivedSubgroup(c.ctx, g.Generators(), permgroup.ChainOptions{Bound: g.Order(), Rand: c.rng})
		if derived.Order().Cmp(g.Order()) >= 0 {
			return steps, g
		}
		steps, g = append(steps, c.abelianSteps(g, derived)...), derived
	}
}

// abelianSteps climbs from a normal subgroup with abelian quotient to the
// group, one prime at a time.
func (c composer) abelianSteps(g, below *permgroup.Chain) []step {
	var steps []step
	for _, x := range g.Generators() {
		for !below.Contains(x.Perm) {
			y, prime := c.primeStep(x, below)
			steps = append(steps, step{simple.BigCyclicGroup(prime), []slp.Word{y.Word}})
			below = c.chainOfOrder(append([]permgroup.Tracked{y}, below.Generators()...), new(big.Int).Mul(below.Order(), prime))
		}
	}
	slices.Reverse(steps)
	return steps
}

// primeStep returns a power of x that has prime order modulo a normal subgroup.
func (c composer) primeStep(x permgroup.Tracked, normal *permgroup.Chain) (permgroup.Tracked, *big.Int) {
	for {
		prime := factor.Int(c.ctx, x.Perm.Order(), factor.Unlimited)[0].Base
		power := x.PowBig(prime)
		if normal.Contains(power.Perm) {
			return x, prime
		}
		x = power
	}
}

// simplicityTrials normal closures that are the whole group, whose order is
// that of a simple group, are taken to show that it is simple.
const simplicityTrials = 12

// minimalSubnormal descends through normal closures of elements of prime order
// to a simple group.
func (c composer) minimalSubnormal(g *permgroup.Chain) *permgroup.Chain {
	for trials := 0; trials < simplicityTrials || len(simple.OfOrder(g.Order())) == 0; trials++ {
		x := g.Random(c.rng)
		order := x.Perm.Order()
		primes := factor.Int(c.ctx, order, factor.Unlimited)
		if len(primes) == 0 {
			continue
		}
		x = x.PowBig(order.Quo(order, primes[c.rng.IntN(len(primes))].Base))
		closure := permgroup.NormalClosure(c.ctx, g.Generators(), []permgroup.Tracked{x},
			permgroup.ChainOptions{Bound: g.Order(), Rand: c.rng})
		if closure.Order().Cmp(g.Order()) < 0 {
			g, trials = closure, 0
		}
	}
	return g
}

// conjugatesOf returns generators of the conjugates of a simple factor of the socle.
func conjugatesOf(first, gens []permgroup.Tracked) [][]permgroup.Tracked {
	factors := [][]permgroup.Tracked{first}
	for i := 0; i < len(factors); i++ {
		for _, g := range gens {
			if factorOf(factors[i][0].Perm.Conj(g.Perm), factors) >= 0 {
				continue
			}
			conjugate := make([]permgroup.Tracked, len(first))
			for j, x := range factors[i] {
				conjugate[j] = x.Conj(g)
			}
			factors = append(factors, conjugate)
		}
	}
	return factors
}

// centralisingFactor returns a simple factor of the second minimal normal
// subgroup, if there is one. The first, whose factors are given, is then
// regular: it multiplies on the right, and the second on the left.
func centralisingFactor(g *permgroup.Chain, factors [][]permgroup.Tracked, order *big.Int) ([]permgroup.Tracked, bool) {
	n := g.Degree()
	if new(big.Int).Exp(order, big.NewInt(int64(len(factors))), nil).Cmp(big.NewInt(int64(n))) != 0 {
		return nil, false
	}
	regular := permgroup.Untracked(slices.Concat(factors...))
	points := permgroup.Orbit(regular, 0)
	var second []permgroup.Tracked
	for _, t := range factors[0] {
		left, images := permgroup.Allocate(n)
		images[0] = t.Perm.Images()[0]
		for _, point := range points {
			for _, x := range regular {
				images[x.Images()[point]] = x.Images()[images[point]]
			}
		}
		word, ok := g.Word(left)
		if !ok {
			return nil, false
		}
		second = append(second, permgroup.Tracked{Perm: left, Word: word})
	}
	return second, true
}

// factorOf finds the factor that holds x: it is the one that x does not centralise.
func factorOf(x permgroup.Perm, factors [][]permgroup.Tracked) int {
	return slices.IndexFunc(factors, func(gens []permgroup.Tracked) bool {
		return slices.ContainsFunc(gens, func(g permgroup.Tracked) bool { return !g.Perm.Commutes(x) })
	})
}

// aboveSocle returns the steps of the action on the simple factors, and those
// of its kernel, which is soluble modulo the socle.
func (c composer) aboveSocle(g *permgroup.Chain, factors [][]permgroup.Tracked) []step {
	n, r := g.Degree(), len(factors)
	top, both := slices.Clone(g.Generators()), slices.Clone(g.Generators())
	base := make([]int, r)
	for i, x := range g.Generators() {
		var onFactors, onBoth []permgroup.Point
		top[i].Perm, onFactors = permgroup.Allocate(r)
		both[i].Perm, onBoth = permgroup.Allocate(n + r)
		copy(onBoth, x.Perm.Images())
		for j, gens := range factors {
			onFactors[j] = permgroup.Point(factorOf(gens[0].Perm.Conj(x.Perm), factors))
			base[j], onBoth[n+j] = n+j, permgroup.Point(n)+onFactors[j]
		}
	}
	kernel := c.chainOfOrder(both, g.Order(), base...).Stabiliser(r)
	steps, _ := c.solubleTop(c.chainOfOrder(c.fewGenerators(kernel), kernel.Order()))
	return append(c.ofGroup(top, nil), steps...)
}

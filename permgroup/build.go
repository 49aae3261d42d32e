package permgroup

import (
	"cmp"
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// ChainOptions steer the construction of a chain. All are optional.
type ChainOptions struct {
	// Base lists the first base points, which must be distinct.
	Base []int
	// Order is the group's order. A chain that reaches it is exact, and the
	// search tries very hard to reach it.
	Order *big.Int
	// Bound is a multiple of the group's order. A chain that reaches it is exact.
	Bound *big.Int
	// Tests is the number of random elements in a row that the chain must
	// accept; each halves the chance that it is too small. Zero means 24.
	// A negative number leaves only quick tests, which promise nothing.
	Tests int
	// LargeSupport promises that every nontrivial element moves a good share of
	// the points, as in a primitive group with a short base. The tests then
	// look at a few random points only, and multiply nothing out.
	LargeSupport bool
	// MaxLevels, if positive, stops the chain at that many levels.
	MaxLevels int
	// Rand is the source of all random choices; nil means a fixed seed.
	Rand *rand.Rand
}

const (
	defaultTests = 24
	// testsForKnownOrder in a row are passed only if the stated order is wrong.
	testsForKnownOrder = 100
	quickTests         = 5
	// poolSize random elements generate most stabilisers.
	poolSize = 3
	// maxSeeds of the given generators start a chain; the others are sifted,
	// so that redundant ones stay out of its words.
	maxSeeds = 8
)

// NewChain returns a stabiliser chain for the group with the given generators,
// by the random Schreier-Sims method. It aborts when ctx is done.
func NewChain(ctx context.Context, gens []Perm, o ChainOptions) *Chain {
	return NewTrackedChain(ctx, Track(gens), o)
}

// NewTrackedChain is [NewChain] for generators that bring their own words.
func NewTrackedChain(ctx context.Context, gens []Tracked, o ChainOptions) *Chain {
	if o.Rand == nil {
		o.Rand = rand.New(rand.NewPCG(1, 0))
	}
	c := &Chain{options: o, inputs: len(gens)}
	for _, g := range gens {
		c.degree = max(c.degree, g.Perm.Degree())
	}
	for _, point := range o.Base {
		c.degree = max(c.degree, point+1)
	}
	for _, point := range o.Base {
		c.addLevel(Point(point))
	}
	rest := gens
	for ; len(rest) > 0 && len(c.gens) < maxSeeds; rest = rest[1:] {
		if !rest[0].Perm.IsIdentity() {
			c.gens = append(c.gens, c.padded(rest[0]))
		}
	}
	c.seed(ctx)
	for _, g := range c.gens {
		c.absorbWhole(g)
	}
	if len(rest) > 0 {
		c.testQuickly(ctx)
	}
	for _, g := range rest {
		abort.Check(ctx)
		c.include(c.padded(g))
	}
	c.Complete(ctx)
	return c
}

// Add makes g the next of the given generators and completes the chain.
// It reports whether the group grew, and aborts when ctx is done.
func (c *Chain) Add(ctx context.Context, g Perm) bool {
	c.inputs++
	grew := c.Include(Tracked{g, slp.Input(c.inputs - 1)})
	if grew {
		c.Complete(ctx)
	}
	return grew
}

// Include adds a generator unless the chain contains it, and reports whether
// it did. The chain is then probably too small until [Chain.Complete] is
// called, which several inclusions can share. A stated Order no longer holds,
// but a Bound is taken to hold for the larger group.
func (c *Chain) Include(g Tracked) bool {
	c.widen(g.Perm.MovedBound())
	grew := c.include(c.padded(g))
	if grew {
		c.options.Order = nil
	}
	return grew
}

func (c *Chain) include(g Tracked) bool {
	if !c.absorbWhole(g) {
		return false
	}
	c.gens = append(c.gens, g)
	if c.mixer != nil {
		c.mixer.Add(g)
	}
	return true
}

// Complete sifts random elements until the chain passes the tests of its
// options. It aborts when ctx is done.
func (c *Chain) Complete(ctx context.Context) {
	c.testQuickly(ctx)
	tests := cmp.Or(c.options.Tests, defaultTests)
	if c.options.Order != nil && c.options.Tests >= 0 {
		tests = testsForKnownOrder
	}
	if tests < 0 || c.IsExact() {
		return
	}
	refuses := c.refusesRandomPath
	if !c.options.LargeSupport {
		random := c.wellMixed(ctx)
		refuses = func() bool { return c.absorb(Unbox(random.Independent())) }
	}
	for passed := 0; passed < tests && !c.IsExact(); passed++ {
		abort.Check(ctx)
		if refuses() {
			passed = -1
		}
	}
}

// refusesRandomPath tests whether the chain is closed under products, and
// enlarges it if not. Between uniform elements of the chain stand random
// subproducts of the strong generators, which leave any proper subgroup half
// of the time.
func (c *Chain) refusesRandomPath() bool {
	rng := c.options.Rand
	way := appendRandomPath(c.way[:0], c.levels, rng)
	for range 2 {
		for _, s := range c.strong {
			if rng.Uint64()&1 == 1 {
				way = append(way, move{label: s.label})
			}
		}
		way = appendRandomPath(way, c.levels, rng)
	}
	c.way = way
	return !c.seemsToContain(Perm{}, way) && c.absorb(way.product(c.degree))
}

func (c *Chain) wellMixed(ctx context.Context) *group.Random {
	return group.NewRandom(ctx, NewDomain(c.degree), BoxAll(c.gens), c.options.Rand)
}

// testQuickly fills gaps with elements that have short words, and multiplies
// nothing out for those that pass.
func (c *Chain) testQuickly(ctx context.Context) {
	if c.IsExact() {
		return
	}
	if c.mixer == nil {
		c.mixer = NewMixer(c.gens, c.options.Rand)
	}
	for passed := 0; passed < quickTests && !c.IsExact(); passed++ {
		abort.Check(ctx)
		if x := c.mixer.Draw(); !c.seemsToContain(x.Perm, nil) && c.absorb(x) {
			passed = -1
		}
	}
}

// seed builds a first chain from the top down: a few random elements of each
// stabiliser give its orbit, and their mixed products, stripped by one level
// only, are the random elements of the next. This costs a fraction of sifting
// each strong generator from the top, and so do the words.
func (c *Chain) seed(ctx context.Context) {
	if len(c.gens) == 0 {
		return
	}
	c.mixer = NewMixer(c.gens, c.options.Rand)
	c.mixer.Skip(max(poolSize, len(c.gens)))
	pool := drawPool(c.mixer.Next)
	warmUp := 1 + bits.Len(uint(c.degree))/4
	for depth := 0; len(pool) > 0 && c.makeRoom(depth, pool[0].Perm); depth++ {
		abort.Check(ctx)
		l := c.levels[depth]
		for _, x := range pool {
			c.strong = append(c.strong, strongGenerator{newLabel(x), depth})
			l.addLabel(c.strong[len(c.strong)-1].label)
		}
		l.regrow()
		if len(l.points) == 1 {
			continue
		}
		mixer := NewMixer(pool, c.options.Rand)
		mixer.Skip(warmUp)
		pool = drawPool(func() Tracked { return mixer.stabiliserElement(2, l.tree) })
	}
	// Each pool lies in the group of the one before, so keeps its orbit.
	for _, l := range c.levels {
		l.checked = len(c.strong)
	}
	c.derived = derived{}
}

// drawPool returns up to poolSize elements that are not the identity.
func drawPool(draw func() Tracked) []Tracked {
	var pool []Tracked
	for misses := 0; len(pool) < poolSize && misses < poolSize; {
		if x := draw(); x.Perm.IsIdentity() {
			misses++
		} else {
			pool = append(pool, x)
		}
	}
	return pool
}

// makeRoom sees to it that there is a level at the given depth for x, which
// fixes the base so far. It reports false if the options forbid that.
func (c *Chain) makeRoom(depth int, x Perm) bool {
	switch {
	case depth < len(c.levels):
	case c.options.MaxLevels > 0 && depth >= c.options.MaxLevels:
		c.truncated = true
		return false
	default:
		c.addLevel(Point(x.FirstMoved()))
	}
	return true
}

func (c *Chain) addLevel(base Point) {
	l := &level{tree: newTree(c.degree), base: base}
	l.fixed = len(c.levels)
	l.grow(base)
	c.levels = append(c.levels, l)
}

func (l *level) regrow() {
	l.forget(0)
	l.grow(l.base)
}

// absorbWhole absorbs x until it sifts, and reports whether the chain grew.
func (c *Chain) absorbWhole(x Tracked) (grew bool) {
	for c.absorb(x) {
		grew = true
	}
	return grew
}

// absorb sifts x and makes what is left a strong generator. It reports whether
// the chain grew.
func (c *Chain) absorb(x Tracked) bool {
	trail, depth := c.trace(x.Perm)
	if depth == len(c.levels) && (c.truncated || c.cancels(x.Perm, trail)) {
		return false
	}
	residue := trail.after(x)
	if !c.makeRoom(depth, residue.Perm) {
		return false
	}
	c.strong = append(c.strong, strongGenerator{newLabel(residue), depth})
	for i := depth; i >= 0; i-- {
		c.closeOrbit(i)
	}
	c.derived = derived{}
	return true
}

// closeOrbit enlarges the orbit at a level until all strong generators that
// fix the earlier base points keep it. Only then is a chain that is too small
// at most half of the group.
func (c *Chain) closeOrbit(depth int) {
	l := c.levels[depth]
	for !l.isFull() {
		var leaving []*label
		for _, s := range c.strong[l.checked:] {
			if s.depth >= depth && !l.isKeptBy(s.Perm.Images()) {
				leaving = append(leaving, s.label)
			}
		}
		if len(leaving) == 0 {
			break
		}
		labels := slices.Concat(l.usedLabels(), leaving)
		l.moves, l.isUsed, l.checked = nil, nil, 0
		for _, label := range labels {
			l.addLabel(label)
		}
		l.regrow()
	}
	l.checked = len(c.strong)
}

func (c *Chain) padded(x Tracked) Tracked {
	x.Perm, _ = x.Perm.WithDegree(c.degree)
	return x
}

// widen stores everything with at least the given degree.
func (c *Chain) widen(degree int) {
	if degree <= c.degree {
		return
	}
	c.degree, c.mixer = degree, nil
	widenLabel := func(l *label) {
		if l.Perm.Degree() < degree {
			*l = *newLabel(c.padded(l.Tracked))
		}
	}
	for _, s := range c.strong {
		widenLabel(s.label)
	}
	for _, l := range c.levels {
		l.edges = append(l.edges, make([]edge, degree-len(l.edges))...)
		for _, m := range l.moves {
			widenLabel(m.label)
		}
	}
	c.gens = slices.Clone(c.gens)
	for i, g := range c.gens {
		c.gens[i] = c.padded(g)
	}
	c.derived = derived{}
}

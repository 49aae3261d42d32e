package permgroup

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/recog/slp"
)

// A Chain is a stabiliser chain: a base of points, and for each the orbit
// under the stabiliser of the earlier ones (Sims 1970).
//
// A chain is built from random elements. It can err only by being too small,
// and then refuses at least half of the group; [Chain.Verify] rules that out.
// A chain is not safe for concurrent use, not even by readers.
type Chain struct {
	degree  int
	options ChainOptions
	gens    []Tracked // those given generators that enlarged the chain
	inputs  int       // the number of given generators
	levels  []*level
	strong  []strongGenerator
	mixer   *Mixer

	truncated bool
	derived

	scratch    []Point
	trail, way path
}

// derived is what is worked out from the levels, until they change.
type derived struct {
	order    *big.Int
	lettered []*label
	relators []slp.Word // in the strong generators; set by a proof
	proven   bool
}

// A level is the orbit of a base point under the stabiliser of the earlier ones.
type level struct {
	*tree
	base Point
	// The orbit is known to be kept by strong[:checked], as far as they fix
	// the earlier base points.
	checked int
}

// A strongGenerator fixes the base points before its depth.
type strongGenerator struct {
	*label
	depth int
}

// Degree returns the number of points that the chain's elements are stored with.
func (c *Chain) Degree() int { return c.degree }

// Order returns the order, which the caller must not modify.
func (c *Chain) Order() *big.Int {
	if c.order == nil {
		c.order = big.NewInt(1)
		var length big.Int
		for _, l := range c.levels {
			c.order.Mul(c.order, length.SetInt64(int64(len(l.points))))
		}
	}
	return c.order
}

// IsExact reports whether the chain is certainly complete: it has been
// verified, or it has reached the order or the bound of its options.
func (c *Chain) IsExact() bool { return c.proven || len(c.gens) == 0 || c.reachesGoal() }

func (c *Chain) reachesGoal() bool {
	for _, goal := range []*big.Int{c.options.Order, c.options.Bound} {
		if goal != nil && goal.Cmp(c.Order()) == 0 {
			return true
		}
	}
	return false
}

// IsTruncated reports whether the group needs more than [ChainOptions.MaxLevels].
func (c *Chain) IsTruncated() bool { return c.truncated }

// Len returns the number of levels. A prescribed base point has a level even
// if its orbit is trivial.
func (c *Chain) Len() int { return len(c.levels) }

// Base returns the base points.
func (c *Chain) Base() []int {
	base := make([]int, len(c.levels))
	for i, l := range c.levels {
		base[i] = int(l.base)
	}
	return base
}

// Orbit returns the orbit at a level, base point first. It must not be modified.
func (c *Chain) Orbit(level int) []Point { return c.levels[level].points }

// InOrbit reports whether a point lies in the orbit at a level.
func (c *Chain) InOrbit(level, point int) bool {
	return point < c.degree && c.levels[level].has(Point(point))
}

// Transversal returns an element that fixes the earlier base points and maps
// the level's base point to the given point of its orbit.
func (c *Chain) Transversal(level, point int) Tracked {
	return c.levels[level].wayTo(Point(point)).product(c.degree)
}

// Generators returns those given generators that the others before them were
// not seen to generate.
func (c *Chain) Generators() []Tracked { return c.gens }

// StrongGenerators returns generators for the stabiliser of the base points
// before a level, from that level down. Those for level 0 are the inputs of
// [Chain.Rewrite].
func (c *Chain) StrongGenerators(level int) []Tracked {
	var gens []Tracked
	for _, l := range labelsOf(c.levels[level:]) {
		gens = append(gens, l.Tracked)
	}
	return gens
}

// labelsOf lists the labels that the levels use, each once.
func labelsOf(levels []*level) []*label {
	var labels []*label
	seen := map[*label]bool{}
	for _, level := range levels {
		for _, l := range level.usedLabels() {
			if !seen[l] {
				seen[l], labels = true, append(labels, l)
			}
		}
	}
	return labels
}

// assignLetters numbers the strong generators, and returns them.
func (c *Chain) assignLetters() []*label {
	if c.lettered == nil {
		c.lettered = labelsOf(c.levels)
		for i, letter := range slp.Inputs(len(c.lettered)) {
			c.lettered[i].letter = letter
		}
	}
	return c.lettered
}

// Stabiliser returns an independent chain for the stabiliser of the base
// points before a level. Its words are still in the generators of c.
// Stabiliser(0) is a copy.
func (c *Chain) Stabiliser(level int) *Chain {
	s := &Chain{degree: c.degree, inputs: c.inputs, options: ChainOptions{Rand: c.options.Rand, Tests: c.options.Tests}}
	copies := map[*label]*label{}
	for _, l := range c.levels[level:] {
		s.levels = append(s.levels, l.copyWith(copies))
	}
	for depth, l := range s.levels {
		for _, used := range l.usedLabels() {
			s.strong = append(s.strong, strongGenerator{used, depth})
		}
	}
	if s.gens = s.StrongGenerators(0); level == 0 {
		s.gens = slices.Clone(c.gens)
	}
	s.proven = c.IsExact()
	return s
}

// copyWith copies a level and its labels, which it looks up in copies first.
func (l *level) copyWith(copies map[*label]*label) *level {
	t := &tree{moves: slices.Clone(l.moves), isUsed: slices.Clone(l.isUsed), edges: slices.Clone(l.edges), points: slices.Clone(l.points)}
	for i, m := range t.moves {
		if copies[m.label] == nil {
			copies[m.label] = new(*m.label)
		}
		t.moves[i].label = copies[m.label]
	}
	return &level{tree: t, base: l.base}
}

// Random returns a uniformly random element of the chain.
func (c *Chain) Random(rng *rand.Rand) Tracked {
	return appendRandomPath(nil, c.levels, rng).product(c.degree)
}

// appendRandomPath appends the inverse of a random product of transversals.
func appendRandomPath(p path, levels []*level, rng *rand.Rand) path {
	for _, l := range levels {
		p = l.appendWayBack(p, l.points[rng.IntN(len(l.points))])
	}
	return p
}

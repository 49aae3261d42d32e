package chain

import (
	"context"
	"math"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/methods"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// An action is the permutation group that the strong generators induce on the
// orbits of the first few base points. It has at least the chain's order, and
// so is faithful if the chain is complete.
type action struct {
	generators []permgroup.Perm
	chain      *permgroup.Chain
	relators   []slp.Word // made on demand
	faithful   bool       // certainly so, because only scalars fix the points
}

// essential returns the few generators that the others add nothing to.
func (a *action) essential() []permgroup.Perm { return permgroup.Untracked(a.chain.Generators()) }

// permutations returns the action, adding orbits until it is large enough.
func (c *Chain) permutations(ctx context.Context) *action {
	var orbits []*Orbit
	for _, l := range c.levels {
		if c.action != nil {
			break
		}
		if slices.ContainsFunc(orbits, func(o *Orbit) bool { return o.contains(l.first) }) {
			continue
		}
		var generators []permgroup.Perm
		orbits, generators = c.withOrbitOf(ctx, orbits, l)
		image := permgroup.NewChain(ctx, generators, permgroup.ChainOptions{Rand: c.rng, Tests: -1})
		if image.Order().Cmp(c.order) < 0 {
			image = permgroup.NewChain(ctx, generators, permgroup.ChainOptions{Rand: c.rng, Tests: 100})
		}
		if image.Order().Cmp(c.order) >= 0 {
			faithful := c.domain.Kind() == group.Projective && slices.ContainsFunc(orbits, (*Orbit).IsFrame)
			c.action = &action{generators: generators, chain: image, faithful: faithful}
		}
	}
	return c.action
}

// withOrbitOf adds the whole group's orbit of a level's base point, and returns
// the action of the strong generators. At the top that is the level's own orbit.
func (c *Chain) withOrbitOf(ctx context.Context, orbits []*Orbit, l *level) ([]*Orbit, []permgroup.Perm) {
	orbits = append(orbits, l.Orbit)
	if generators, ok := c.labelsOn(ctx, orbits); ok {
		return orbits, generators
	}
	whole, ok := NewOrbit(ctx, l.first, matricesOf(c.labels), math.MaxInt)
	if !ok {
		abort.Withf("a stabiliser chain in %v has no permutation action that fits in memory", c.domain)
	}
	orbits[len(orbits)-1] = whole
	generators, _ := c.labelsOn(ctx, orbits)
	return orbits, generators
}

func (c *Chain) labelsOn(ctx context.Context, orbits []*Orbit) ([]permgroup.Perm, bool) {
	generators := make([]permgroup.Perm, len(c.labels))
	for i, l := range c.labels {
		abort.Check(ctx)
		var ok bool
		if generators[i], ok = actionOn(orbits, l.matrix); !ok {
			return nil, false
		}
	}
	return generators, true
}

// Relators returns a presentation of the permutation action on the strong generators.
func (c *Chain) Relators(ctx context.Context) []slp.Word {
	if len(c.levels) == 0 {
		return []slp.Word{slp.Input(0)}
	}
	a := c.permutations(ctx)
	if a.relators != nil {
		return a.relators
	}
	// The action's own chain has other strong generators, and short relators in those.
	relators := a.chain.StrongRelators(ctx)
	var inOthers []slp.Word
	for _, g := range a.generators {
		word, _ := a.chain.Rewrite(g)
		inOthers = append(inOthers, word)
	}
	words := slp.Substitute(slices.Concat(relators, inOthers), c.shortened(ctx, a.chain.StrongGenerators(0)))
	for i, l := range c.labels {
		words[len(relators)+i] = words[len(relators)+i].Mul(l.input.Inverse())
	}
	a.relators = words
	return words
}

// shortened returns the elements' words in the strong generators as sifting
// gives them. Those that they bring come from a random walk, and spell out long.
func (c *Chain) shortened(ctx context.Context, elements []permgroup.Tracked) []slp.Word {
	words := make([]slp.Word, len(elements))
	for i, x := range elements {
		words[i] = x.Word
	}
	for i, value := range c.evaluator().Results(ctx, slp.Compile(len(c.labels), words...)) {
		if word, ok := c.Rewrite(ctx, value); ok {
			words[i] = word
		}
	}
	return words
}

func (c *Chain) evaluator() *slp.Evaluator[group.Element] {
	return slp.NewEvaluator(c.domain, group.Elements(matricesOf(c.labels)))
}

// Verify proves that the strong generators generate a group of the chain's
// order: their action has that order, and is faithful. Otherwise
// the chain refuses at least half of the group, and Verify returns one such element.
func (c *Chain) Verify(ctx context.Context) (missing group.Tracked, ok bool) {
	if len(c.levels) == 0 || c.isComplete(ctx) {
		return group.Tracked{}, true
	}
	for {
		if x := c.random.Independent(); !c.Contains(ctx, x.Value) {
			return x, false
		}
	}
}

// isComplete needs the relators only where the points do not show that the action is faithful.
func (c *Chain) isComplete(ctx context.Context) bool {
	a := c.permutations(ctx)
	a.chain.Verify(ctx)
	return a.chain.Order().Cmp(c.order) == 0 && (a.faithful || c.relatorsHold(ctx))
}

func (c *Chain) relatorsHold(ctx context.Context) bool {
	relators := slp.Compile(len(c.labels), c.Relators(ctx)...)
	for _, value := range c.evaluator().Results(ctx, relators) {
		if !c.domain.IsOne(value) {
			return false
		}
	}
	return true
}

// Factors returns the composition factors, from the top down.
func (c *Chain) Factors(ctx context.Context) []simple.Group {
	if len(c.levels) == 0 {
		return nil
	}
	var factors []simple.Group
	for _, section := range methods.CompositionSeries(ctx, c.permutations(ctx).essential(), c.rng) {
		factors = append(factors, section.Factor)
	}
	return factors
}

package structure

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup/methods"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
)

// CompositionFactors returns the composition factors, from the top down.
func (g *Group) CompositionFactors(ctx context.Context) []simple.Group {
	switch {
	case g.IsTrivial():
		return nil
	case g.giant != nil && g.giant.Alternating:
		return simple.AlternatingFactors(len(g.giant.Points))
	case g.giant != nil:
		return simple.SymmetricFactors(len(g.giant.Points))
	}
	return abort.Must(g.Tree(ctx).Factors(ctx))
}

// A step of a subnormal series is a simple factor, with elements that generate the
// term above it together with the term below.
type step struct {
	factor     simple.Group
	generators []group.Element
}

// CompositionSeries returns subgroups from g down to the trivial one, each a maximal
// normal subgroup of the one before, and the factors between them.
func (g *Group) CompositionSeries(ctx context.Context) ([]*Group, []simple.Group) {
	steps := g.steps(ctx)
	series := make([]*Group, len(steps)+1)
	series[len(steps)] = g.TrivialSubgroup()
	for i, s := range slices.Backward(steps) {
		below := series[i+1]
		series[i] = g.Subgroup(slices.Concat(s.generators, below.generators)).WithOrder(product(s.factor.Order(), below.order))
	}
	series[0] = g
	return series, mapped(steps, func(s step) simple.Group { return s.factor })
}

// steps follows the composition tree: the steps of an image lift to those above the kernel.
func (g *Group) steps(ctx context.Context) []step {
	if g.IsTrivial() {
		return nil
	}
	if split := g.rootSplit(ctx); split != nil {
		return append(split.liftSteps(ctx, split.image.steps(ctx)), split.kernel.steps(ctx)...)
	}
	if g.IsPermGroup() && g.giant == nil {
		return mapped(methods.CompositionSeries(ctx, g.Perms(), g.setting.Rand), func(s methods.Section) step {
			return step{s.Factor, admitAll(g.domain, s.Gens)}
		})
	}
	return g.leafSteps(ctx)
}

// rootSplit returns the homomorphism at the root of the tree, or nil for a leaf or a giant.
func (g *Group) rootSplit(ctx context.Context) *Homomorphism {
	if g.AsGiant(ctx) != nil || g.Tree(ctx).Split() == nil {
		return nil
	}
	split, image, kernel := g.tree.Split(), g.atNode(g.tree.Image()), g.TrivialSubgroup()
	if g.tree.Kernel() != nil {
		kernel = g.atNode(g.tree.Kernel())
	}
	return &Homomorphism{
		source: g, image: image, kernel: kernel, lift: image.transport(g.domain, g.generators),
		apply: func(_ context.Context, x group.Element) (group.Element, bool) { return split.Map(x) },
	}
}

func (g *Group) atNode(n *recog.Node) *Group {
	h := g.setting.NewGroup(n.Domain(), n.Generators())
	h.tree, h.order = n, n.Order()
	return h
}

func (h *Homomorphism) liftSteps(ctx context.Context, steps []step) []step {
	return mapped(steps, func(s step) step { return step{s.factor, h.liftAll(ctx, s.generators)} })
}

func (g *Group) leafSteps(ctx context.Context) []step {
	if derived := g.Derived(ctx); derived != g {
		return append(g.abelianSteps(ctx, derived), derived.steps(ctx)...)
	}
	factors := g.CompositionFactors(ctx)
	scalars := g.Scalars(ctx)
	if top := factors[0]; g.Index(ctx, scalars).Cmp(top.Order()) == 0 {
		return append([]step{{top, g.generators}}, scalars.abelianSteps(ctx, g.TrivialSubgroup())...)
	}
	action := g.Faithful(ctx)
	return action.liftSteps(ctx, action.Image().steps(ctx))
}

// abelianSteps refines an abelian quotient g/n, one elementary abelian layer at a time.
func (g *Group) abelianSteps(ctx context.Context, n *Group) []step {
	var steps []step
	top := g
	for _, below := range g.elementaryLayers(ctx, n) {
		layer := primePowers(ctx, top.Index(ctx, below))[0]
		for _, x := range top.basisModulo(ctx, below, layer.Exponent) {
			steps = append(steps, step{simple.BigCyclicGroup(layer.Base), []group.Element{x}})
		}
		top = below
	}
	return steps
}

// basisModulo returns a basis of an elementary abelian quotient g/n of the given rank.
// So many random elements are one with a chance above 1/4.
func (g *Group) basisModulo(ctx context.Context, n *Group, rank int) []group.Element {
	if outside := n.outside(ctx, g.generators); len(outside) == rank || rank == 1 {
		return outside[:rank]
	}
	for {
		basis := g.randomElements(ctx, rank)
		if g.Subgroup(slices.Concat(basis, n.generators)).Order(ctx).Cmp(g.Order(ctx)) == 0 {
			return basis
		}
	}
}

// Scalars returns the part of the group that is central in its whole domain, if the
// domain knows a generator of its centre, and otherwise the trivial subgroup.
func (g *Group) Scalars(ctx context.Context) *Group {
	d, ok := g.domain.(interface{ CentreGenerator() group.Element })
	if !ok {
		return g.TrivialSubgroup()
	}
	z, order := d.CentreGenerator(), big.NewInt(1)
	for _, prime := range primePowers(ctx, g.domain.Order(ctx, z)) {
		for range prime.Exponent {
			larger := product(order, prime.Base)
			if !g.Contains(ctx, g.powerOfOrder(ctx, z, larger)) {
				break
			}
			order = larger
		}
	}
	if isOne(order) {
		return g.TrivialSubgroup()
	}
	return g.Subgroup([]group.Element{g.powerOfOrder(ctx, z, order)}).WithOrder(order)
}

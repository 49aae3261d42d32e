package structure

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure/internal/backtrack"
)

// A stabiliser chain is affordable on few points, or if the order leaves no room for a
// long base. On a moderate number of points it then beats recognition.
const (
	smallDegree    = 100
	moderateDegree = 1000
	smallOrderBits = 600
)

func (g *Group) isSmall() bool { return g.domain.Degree() <= moderateDegree && g.suitsChain() }

func (g *Group) suitsChain() bool {
	order := g.multiple()
	return g.IsPermGroup() && (g.domain.Degree() <= smallDegree || order != nil && order.BitLen() <= smallOrderBits)
}

// Chain returns a stabiliser chain of a permutation group. It must not be changed.
func (g *Group) Chain(ctx context.Context) *permgroup.Chain {
	if g.chain == nil {
		g.chain = g.newChain(ctx, g.Perms(), nil, g.Order(ctx))
	}
	return g.chain
}

// maxChainCells bounds the degree times the binary digits of the order, which is
// about the number of points that a chain stores.
const maxChainCells = 1 << 27

func (g *Group) newChain(ctx context.Context, gens []permgroup.Perm, base []int, order *big.Int) *permgroup.Chain {
	if g.domain.Degree() > moderateDegree && order.BitLen() > smallOrderBits && g.domain.Degree()*order.BitLen() > maxChainCells {
		abort.Withf("the group exceeds the limit on stabiliser chains (degree times binary digits of the order, %d)", maxChainCells)
	}
	chain := permgroup.NewChain(ctx, gens, permgroup.ChainOptions{Base: base, Order: order, Rand: g.setting.Rand})
	if chain.Order().Cmp(order) != 0 {
		abort.Withf("the group does not have the order %v that was set for it", order)
	}
	return chain
}

// A Level is a level of a stabiliser chain: the stabiliser of the earlier base points,
// and the orbit of one more.
type Level = backtrack.Level

type chainLevel struct {
	chain *permgroup.Chain
	depth int
	known []permgroup.Perm // the transversal so far, by point; nil if it would be large
}

// maxTransversalCells bounds the points in a stored transversal.
const maxTransversalCells = 1 << 18

func (l chainLevel) Base() int                { return int(l.Orbit()[0]) }
func (l chainLevel) Orbit() []permgroup.Point { return l.chain.Orbit(l.depth) }
func (l chainLevel) Has(point int) bool       { return l.chain.InOrbit(l.depth, point) }

func (l chainLevel) Transversal(point int) permgroup.Perm {
	if l.known == nil {
		return l.chain.Transversal(l.depth, point).Perm
	}
	if l.known[point].Degree() == 0 {
		l.known[point] = l.chain.Transversal(l.depth, point).Perm
	}
	return l.known[point]
}

func (l chainLevel) Generators() []permgroup.Perm {
	return mapped(l.chain.StrongGenerators(l.depth), func(x permgroup.Tracked) permgroup.Perm { return x.Perm })
}

func levelsOf(chain *permgroup.Chain, count int) []Level {
	var levels []Level
	for depth := range count {
		l := chainLevel{chain: chain, depth: depth}
		if len(l.Orbit()) == 1 {
			continue
		}
		if len(l.Orbit())*chain.Degree() <= maxTransversalCells {
			l.known = make([]permgroup.Perm, chain.Degree())
		}
		levels = append(levels, l)
	}
	return levels
}

// Levels returns a chain of a permutation group whose base starts with the preferred
// points, in order, except for those that would be redundant.
func (g *Group) Levels(ctx context.Context, preferred []permgroup.Point) []Level {
	// Each prescribed point costs a level, and most may be redundant, so they
	// are prescribed a few at a time.
	const batch = 32
	if len(preferred) == 0 {
		return levelsOf(g.Chain(ctx), g.Chain(ctx).Len())
	}
	var levels []Level
	gens, order := g.Perms(), g.Order(ctx)
	for {
		var base []int
		for ; len(preferred) > 0 && len(base) < batch; preferred = preferred[1:] {
			point := int(preferred[0])
			if !slices.Contains(base, point) && slices.ContainsFunc(gens, func(x permgroup.Perm) bool { return x.Image(point) != point }) {
				base = append(base, point)
			}
		}
		chain := g.newChain(ctx, gens, base, order)
		if len(preferred) == 0 || chain.Len() == len(base) {
			return append(levels, levelsOf(chain, chain.Len())...)
		}
		for _, l := range levelsOf(chain, len(base)) {
			levels, order = append(levels, l), quotient(order, bigInt(len(l.Orbit())))
		}
		gens = chainLevel{chain: chain, depth: len(base)}.Generators()
	}
}

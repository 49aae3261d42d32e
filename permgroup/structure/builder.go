package structure

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// A builder grows a subgroup of a group. With a stabiliser chain each new
// element is cheap. Otherwise each batch of them costs a recognition.
type builder struct {
	whole     *Group
	group     *Group // so far; it changes in place while a chain is used
	usesChain bool
	// fills says that the subgroup will become the whole group, whose order
	// then certifies the chain, so that it need not be tested on the way.
	fills bool
}

func newBuilder(whole *Group) *builder {
	return &builder{whole: whole, group: whole.TrivialSubgroup(), usesChain: whole.isSmall()}
}

// add enlarges the subgroup by elements of the whole group.
func (b *builder) add(ctx context.Context, elements ...group.Element) {
	h := b.group
	if !b.usesChain {
		if outside := h.outside(ctx, elements); len(outside) > 0 {
			b.group = b.whole.Subgroup(slices.Concat(h.generators, outside))
		}
		return
	}
	if h.chain == nil {
		options := permgroup.ChainOptions{Bound: h.bound, Rand: h.setting.Rand}
		if b.fills {
			options.Tests = -1
		}
		h.chain = permgroup.NewChain(ctx, []permgroup.Perm{h.domain.One().(permgroup.Perm)}, options)
	}
	for _, x := range elements {
		abort.Check(ctx)
		if h.chain.Add(ctx, x.(permgroup.Perm)) {
			h.generators, h.order = append(h.generators, x), h.chain.Order()
		}
	}
}

func (b *builder) isWhole(ctx context.Context) bool {
	return b.whole.order != nil && b.group.Order(ctx).Cmp(b.whole.order) == 0
}

// result returns the subgroup, or the whole group itself if it is known to be that.
func (b *builder) result(ctx context.Context) *Group {
	if b.isWhole(ctx) {
		return b.whole
	}
	return b.group
}

// subgroupOfOrder returns the subgroup that draw gives random elements of.
func (g *Group) subgroupOfOrder(ctx context.Context, order *big.Int, draw func() group.Element) *Group {
	// So many draws in a row all lie in a proper subgroup with chance 2^-60.
	const maxIdleDraws = 60
	if order.Cmp(g.Order(ctx)) == 0 {
		return g
	}
	b := newBuilder(g.Subgroup(nil).WithOrder(order))
	b.fills = true
	for idle := 0; !b.isWhole(ctx); {
		before := b.group.Order(ctx)
		batch := []group.Element{draw()}
		for !b.usesChain && len(batch) < max(3, len(b.group.generators)) {
			abort.Check(ctx)
			batch = append(batch, draw())
		}
		b.add(ctx, batch...)
		if idle += len(batch); b.group.Order(ctx).Cmp(before) != 0 {
			idle = 0
		}
		if idle > maxIdleDraws || b.group.Order(ctx).Cmp(order) > 0 {
			abort.Withf("the orders do not add up: a map is no homomorphism, a function is no action, or a size was set wrongly")
		}
	}
	return b.group
}

package structure

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// maxRegularDegree bounds the order of a group that has to act on its own elements.
const maxRegularDegree = 1 << 20

// Faithful returns an isomorphism onto a permutation group: for one of those, the identity.
func (g *Group) Faithful(ctx context.Context) *Homomorphism {
	if g.faithful == nil {
		g.faithful = g.findFaithful(ctx)
	}
	return g.faithful
}

func (g *Group) findFaithful(ctx context.Context) *Homomorphism {
	if g.IsPermGroup() {
		return g.Identity()
	}
	g.Order(ctx)
	if represent := g.setting.Represent; represent != nil {
		if action := represent(ctx, g); action != nil {
			return action.withKernel(g.TrivialSubgroup())
		}
	}
	return g.regular(ctx).withKernel(g.TrivialSubgroup())
}

// regular returns the action of the group on its elements.
func (g *Group) regular(ctx context.Context) *Homomorphism {
	if !atMost(g.Order(ctx), maxRegularDegree) {
		abort.Withf("a black-box group of order %v exceeds the limit on regular actions (%d points)", g.order, maxRegularDegree)
	}
	elements := g.elementSet(ctx)
	multiply := func(ctx context.Context, x group.Element) (group.Element, bool) {
		p, images := permgroup.Allocate(elements.Len())
		for i := range images {
			abort.Check(ctx)
			position, found := elements.Position(g.domain.Mul(elements.At(i), x))
			if !found {
				return nil, false
			}
			images[i] = permgroup.Point(position)
		}
		return p, true
	}
	return g.ByMap(ctx, permgroup.NewDomain(elements.Len()), multiply).WithLift(
		func(_ context.Context, p group.Element) (group.Element, bool) {
			return g.domain.Mul(g.domain.Inverse(elements.At(0)), elements.At(p.(permgroup.Perm).Image(0))), true
		})
}

func (g *Group) elementSet(ctx context.Context) *group.Set {
	elements := group.NewSet(g.domain)
	for x := range g.All(ctx) {
		abort.Check(ctx)
		elements.Add(x)
	}
	return elements
}

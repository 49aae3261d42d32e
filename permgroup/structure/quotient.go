package structure

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/recog/group"
)

// Quotient returns a homomorphism onto a permutation group whose kernel is the normal
// subgroup n. It joins actions on which n is trivial until nothing else is: on the
// orbits of n, and on the cosets of large subgroups above n.
func (g *Group) Quotient(ctx context.Context, n *Group) *Homomorphism {
	index := g.Index(ctx, n)
	switch {
	case n.IsTrivial():
		return g.Faithful(ctx)
	case !g.suitsChain() && atMost(index, fewCosets):
		return g.Cosets(ctx, n).Action(ctx).withKernel(n)
	case !g.IsPermGroup():
		action := g.Faithful(ctx)
		return action.then(action.Image().Quotient(ctx, action.ImageOf(ctx, n))).withKernel(n)
	}
	joint := g.OnParts(ctx, permgroup.Orbits(n.Perms(), g.domain.Degree()))
	if joint.Image().Order(ctx).Cmp(index) != 0 && atMost(index, g.domain.Degree()) {
		return g.Cosets(ctx, n).Action(ctx).withKernel(n)
	}
	for joint.Image().Order(ctx).Cmp(index) != 0 {
		joint = joint.beside(g.Cosets(ctx, g.largeSubgroupBetween(ctx, n, joint.Kernel(ctx))).Action(ctx))
	}
	return joint.then(joint.Image().OnPoints(ctx, permgroup.MovedPoints(joint.image.Perms()...))).withKernel(n)
}

// largeSubgroupBetween returns a subgroup that contains n but not the larger group k.
// It starts from n and a stabiliser, and adds what it can of some random elements.
func (g *Group) largeSubgroupBetween(ctx context.Context, n, k *Group) *Group {
	const tries = 20
	above := func(h *Group, more []group.Element) *Group {
		return g.Subgroup(slices.Concat(h.generators, h.outside(ctx, more)))
	}
	h := n
	for _, l := range g.Levels(ctx, nil) {
		if candidate := above(n, admitAll(g.domain, l.Generators())); !candidate.HasSubgroup(ctx, k) {
			h = candidate
			break
		}
	}
	for failures := 0; failures < tries && !atMost(g.Index(ctx, h), g.domain.Degree()); failures++ {
		x := g.Random(ctx)
		if primes := primePowers(ctx, g.domain.Order(ctx, x)); len(primes) > 0 && failures%2 == 1 {
			x = g.powerOfOrder(ctx, x, primes[g.setting.Rand.IntN(len(primes))].Base)
		}
		if h.Contains(ctx, x) {
			continue
		}
		if candidate := above(h, []group.Element{x}); !candidate.HasSubgroup(ctx, k) {
			h, failures = candidate, 0
		}
	}
	return h
}

// then returns the composition that applies h first. The second map's source is h's image.
func (h *Homomorphism) then(second *Homomorphism) *Homomorphism {
	return h.source.ByImagesAndMap(second.image.domain, second.image.generators,
		func(ctx context.Context, x group.Element) (group.Element, bool) {
			y, ok := h.apply(ctx, x)
			if !ok {
				return nil, false
			}
			return second.apply(ctx, y)
		})
}

// beside returns the action on the disjoint union of two permutation actions.
func (h *Homomorphism) beside(other *Homomorphism) *Homomorphism {
	n := h.image.domain.Degree()
	d := permgroup.NewDomain(n + other.image.domain.Degree())
	join := func(p, q group.Element) group.Element {
		return admit(d, construct.Join(p.(permgroup.Perm), n, q.(permgroup.Perm)))
	}
	images := make([]group.Element, len(h.image.generators))
	for i := range images {
		images[i] = join(h.image.generators[i], other.image.generators[i])
	}
	return h.source.ByImagesAndMap(d, images, func(ctx context.Context, x group.Element) (group.Element, bool) {
		p, okFirst := h.apply(ctx, x)
		q, okSecond := other.apply(ctx, x)
		if !okFirst || !okSecond {
			return nil, false
		}
		return join(p, q), true
	})
}

package structure

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// fewCosets can be told apart by a membership test for each pair.
const fewCosets = 100

// maxCosetCells bounds the points or matrix entries in a list of coset representatives.
const maxCosetCells = 1 << 29

// cosetsByMembership is the action on the right cosets of g, each given by any of its elements.
func (g *Group) cosetsByMembership(ctx context.Context) Action[group.Element] {
	d := g.domain
	return Action[group.Element]{
		Of: func(y group.Element) func(group.Element) group.Element {
			return func(x group.Element) group.Element { return d.Mul(x, y) }
		},
		Hash:  func(group.Element) uint64 { return 0 },
		Equal: func(a, b group.Element) bool { return g.Contains(ctx, d.Mul(a, d.Inverse(b))) },
	}
}

// Cosets is a list of the right cosets of a subgroup. The subgroup itself comes first.
type Cosets struct {
	group, subgroup *Group
	// Either each coset is named by its least element in a permutation action,
	// or cosets are few and are compared by membership.
	action          *Homomorphism
	levels          []Level
	names           *group.Set
	representatives []group.Element
}

// Cosets lists the right cosets of a subgroup.
func (g *Group) Cosets(ctx context.Context, h *Group) *Cosets {
	c := &Cosets{group: g, subgroup: h}
	index := g.Index(ctx, h)
	if atMost(index, fewCosets) && !h.suitsChain() {
		c.representatives = h.cosetsByMembership(ctx).Orbit(g.generators, g.domain.One()).Close(ctx).points
		return c
	}
	c.action = g.Faithful(ctx)
	whole := c.action.Image()
	if d := whole.domain; !atMost(index, min(MaxOrbitLength, maxCosetCells/max(1, d.Degree()))) {
		abort.Withf("%v cosets exceed the limit on listed cosets (%d, with %d points in all)", index, MaxOrbitLength, maxCosetCells)
	}
	if g.IsPermGroup() {
		c.levels = h.Levels(ctx, nil)
	} else {
		c.levels = c.action.ImageOf(ctx, h).Levels(ctx, nil)
	}
	c.names = group.NewSet(whole.domain)
	c.names.Add(c.name(whole.domain.One()))
	for i := 0; int64(c.names.Len()) < index.Int64() && i < c.names.Len(); i++ {
		abort.Check(ctx)
		for _, x := range whole.generators {
			c.names.Add(c.name(whole.domain.Mul(c.names.At(i), x)))
		}
	}
	return c
}

func (c *Cosets) name(x group.Element) group.Element {
	return admit(c.action.image.domain, leastInCoset(c.levels, x.(permgroup.Perm)))
}

// leastInCoset returns the element of Hx with the least images of H's base.
func leastInCoset(levels []Level, x permgroup.Perm) permgroup.Perm {
	for _, l := range levels {
		best := l.Base()
		for _, point := range l.Orbit() {
			if x.Image(int(point)) < x.Image(best) {
				best = int(point)
			}
		}
		if best != l.Base() {
			x = l.Transversal(best).Mul(x)
		}
	}
	return x
}

// Len returns the index.
func (c *Cosets) Len() int {
	if c.names == nil {
		return len(c.representatives)
	}
	return c.names.Len()
}

// Representative returns an element of coset i: for coset 0, the identity.
func (c *Cosets) Representative(ctx context.Context, i int) group.Element {
	switch {
	case c.names == nil:
		return c.representatives[i]
	case i == 0:
		return c.group.domain.One()
	}
	return onMember(ctx, c.action.lift, c.names.At(i))
}

// Position returns the number of the coset that holds an element of the domain, if one does.
func (c *Cosets) Position(ctx context.Context, x group.Element) (int, bool) {
	if c.names == nil {
		same := c.subgroup.cosetsByMembership(ctx).Equal
		for i, representative := range c.representatives {
			if same(x, representative) {
				return i, true
			}
		}
		return 0, false
	}
	y, ok := c.action.apply(ctx, x)
	if !ok {
		return 0, false
	}
	return c.names.Position(c.name(y))
}

// Action returns the action of the group on the cosets.
func (c *Cosets) Action(ctx context.Context) *Homomorphism {
	return c.group.ByMap(ctx, permgroup.NewDomain(c.Len()), c.permutation)
}

func (c *Cosets) permutation(ctx context.Context, x group.Element) (group.Element, bool) {
	image := func(i int) (int, bool) { return c.Position(ctx, c.group.domain.Mul(c.representatives[i], x)) }
	if c.names != nil {
		y, ok := c.action.apply(ctx, x)
		if !ok {
			return nil, false
		}
		image = func(i int) (int, bool) { return c.names.Position(c.name(c.action.image.domain.Mul(c.names.At(i), y))) }
	}
	p, images := permgroup.Allocate(c.Len())
	for i := range images {
		abort.Check(ctx)
		position, ok := image(i)
		if !ok {
			return nil, false
		}
		images[i] = permgroup.Point(position)
	}
	return p, true
}

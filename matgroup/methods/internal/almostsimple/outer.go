package almostsimple

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
)

// A subgroup contains the socle, and is known by a test.
type subgroup interface {
	// mayContain never refuses a member, and seldom accepts another element.
	mayContain(ctx context.Context, g *ff.Matrix) bool
	// certify settles whether an element that passed that test is a member.
	certify(ctx context.Context, g *ff.Matrix) bool
}

// cosets are those of a subgroup. Outer automorphisms move them.
type cosets struct {
	subgroup
	leaders, inverses []*ff.Matrix
}

// maxOuterIndex bounds the number of cosets.
const maxOuterIndex = 120

// enumerateCosets returns the cosets in the group with the given generators,
// or false if they are many. It certifies each Schreier generator.
func enumerateCosets(ctx context.Context, h subgroup, generators []*ff.Matrix) (*cosets, bool) {
	one := ff.Identity(generators[0].Field(), generators[0].Rows())
	c := &cosets{h, []*ff.Matrix{one}, []*ff.Matrix{one}}
	for i := 0; i < len(c.leaders); i++ {
		for _, g := range generators {
			abort.Check(ctx)
			x := c.leaders[i].Mul(g)
			switch found := c.candidates(ctx, x); {
			case len(found) == 0 && len(c.leaders) < maxOuterIndex:
				c.leaders, c.inverses = append(c.leaders, x), append(c.inverses, x.Inverse())
			case len(found) != 1 || !h.certify(ctx, x.Mul(c.inverses[found[0]])):
				return nil, false
			}
		}
	}
	return c, true
}

// candidates returns the cosets that may hold x. The one that does is among them.
func (c *cosets) candidates(ctx context.Context, x *ff.Matrix) []int {
	var found []int
	for i, inverse := range c.inverses {
		if c.mayContain(ctx, x.Mul(inverse)) {
			found = append(found, i)
		}
	}
	return found
}

// action returns the permutation of the cosets by x.
func (c *cosets) action(ctx context.Context, x *ff.Matrix) (permgroup.Perm, bool) {
	images := make([]int, len(c.leaders))
	for i, leader := range c.leaders {
		found := c.candidates(ctx, leader.Mul(x))
		if len(found) != 1 {
			return permgroup.Perm{}, false
		}
		images[i] = found[0]
	}
	perm, err := permgroup.FromImages(images)
	return perm, err == nil
}

// split returns the action on the cosets.
func (c *cosets) split(n *recog.Node) recog.Split {
	return recog.Split{
		Map:   matgroup.MapOf(func(x *ff.Matrix) (permgroup.Perm, bool) { return c.action(n.Context(), x) }),
		Image: permgroup.NewDomain(len(c.leaders)),
	}
}

package almostsimple

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
)

// A representation is a homomorphism of some subgroup, which contains the socle.
type representation interface {
	Field() *ff.Field
	Dimension() int
	// Map never refuses an element of the subgroup, and seldom accepts another.
	Map(g *ff.Matrix) (*ff.Matrix, bool)
	// Certify reports for certain whether g lies in the subgroup.
	Certify(ctx context.Context, g *ff.Matrix) bool
}

// cosets are those of the subgroup on which a representation is defined. Graph
// and field automorphisms move them.
type cosets struct {
	representation
	leaders, inverses []*ff.Matrix
}

// maxOuterIndex bounds the number of cosets.
const maxOuterIndex = 120

// enumerateCosets returns the cosets in the group with the given generators,
// or false if they are many. It certifies each Schreier generator.
func enumerateCosets(ctx context.Context, r representation, generators []*ff.Matrix) (*cosets, bool) {
	one := ff.Identity(generators[0].Field(), generators[0].Rows())
	c := &cosets{r, []*ff.Matrix{one}, []*ff.Matrix{one}}
	for i := 0; i < len(c.leaders); i++ {
		for _, g := range generators {
			abort.Check(ctx)
			x := c.leaders[i].Mul(g)
			switch found := c.candidates(x); {
			case len(found) == 0 && len(c.leaders) < maxOuterIndex:
				c.leaders, c.inverses = append(c.leaders, x), append(c.inverses, x.Inverse())
			case len(found) != 1 || !r.Certify(ctx, x.Mul(c.inverses[found[0]])):
				return nil, false
			}
		}
	}
	return c, true
}

// candidates returns the cosets that may hold x. The one that does is among them.
func (c *cosets) candidates(x *ff.Matrix) []int {
	var found []int
	for i, inverse := range c.inverses {
		if _, ok := c.Map(x.Mul(inverse)); ok {
			found = append(found, i)
		}
	}
	return found
}

// action returns the permutation of the cosets by x.
func (c *cosets) action(x *ff.Matrix) (permgroup.Perm, bool) {
	images := make([]int, len(c.leaders))
	for i, leader := range c.leaders {
		found := c.candidates(leader.Mul(x))
		if len(found) != 1 {
			return permgroup.Perm{}, false
		}
		images[i] = found[0]
	}
	perm, err := permgroup.FromImages(images)
	return perm, err == nil
}

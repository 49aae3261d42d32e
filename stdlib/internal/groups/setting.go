package groups

import (
	"context"
	"fmt"

	"github.com/grsh/grsh/matgroup/vectors"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

var settings = rt.NewState(func(in *rt.Interp) *structure.Setting {
	return &structure.Setting{
		Databases: elements.Databases(),
		Rand:      in.Rand(),
		Represent: func(ctx context.Context, g *structure.Group) *structure.Homomorphism {
			if g.Domain().Kind() == group.BlackBox && isMatrixGroup(Wrap(g)) {
				return onRows(ctx, in, g)
			}
			return vectors.Faithful(ctx, g)
		},
		Observer: func(n *recog.Node, m *recog.Method) {
			in.SetStatus(fmt.Sprintf("recognising in %v, node /%s: %s", n.Domain(), n.Path(), m.Stamp))
		},
	}
})

// Setting returns what all groups of a session share. It has stock databases of
// its own, so that experiments with the user's cannot spoil the library.
func Setting(in *rt.Interp) *structure.Setting { return settings.Of(in) }

// onRows returns the action of a finite group of matrices over any ring on the orbits of
// the unit vectors. These come first, so their images are the rows of a matrix.
func onRows(ctx context.Context, in *rt.Interp, g *structure.Group) *structure.Homomorphism {
	points := structure.NewNumbering(in.Hash, in.Equal)
	for row := range in.Iterate(elements.Value(g.Domain().One())) {
		points.Add(row)
	}
	dimension := points.Len()
	for i := 0; i < points.Len(); i++ {
		for _, m := range g.Generators() {
			points.Add(in.Mul(points.Points()[i], elements.Value(m)))
		}
	}
	permutation := func(_ context.Context, m group.Element) (group.Element, bool) {
		p, images := permgroup.Allocate(points.Len())
		for i, v := range points.Points() {
			position, found := points.Position(in.Mul(v, elements.Value(m)))
			if !found {
				return nil, false
			}
			images[i] = permgroup.Point(position)
		}
		return p, true
	}
	matrix := func(_ context.Context, p group.Element) (group.Element, bool) {
		rows := rt.MapList(p.(permgroup.Perm).Images()[:dimension], func(i permgroup.Point) rt.Value { return points.Points()[i] })
		return elements.Of(g.Domain(), rows)
	}
	return g.ByMap(ctx, permgroup.NewDomain(points.Len()), permutation).WithLift(matrix)
}

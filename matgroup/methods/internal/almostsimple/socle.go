package almostsimple

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A socle is a few random elements of the second derived subgroup. As they are
// commutators, the scalars in the group's generators have cancelled.
type socle struct {
	generators []group.Tracked
	random     *group.Random
}

// usualSocleGenerators nearly always generate a group of Lie type. An alternating group has
// subgroups of smaller index, and needs more.
const usualSocleGenerators, alternatingSocleGenerators = 3, 5

// newSocle fails if the second derived subgroup seems trivial.
func newSocle(n *recog.Node, count int) (socle, bool) {
	m := n.Memory()
	var derived, generators []group.Tracked
	for range count {
		derived = append(derived, m.Comm(n.Random().Next(), n.Random().Next()))
	}
	for i := range count {
		generators = append(generators, m.Comm(derived[i], derived[(i+1)%count]))
	}
	if group.AllOne(n.Domain(), group.Values(generators)) {
		return socle{}, false
	}
	return socle{generators, group.NewRandomFromMixed(n.Context(), n.Domain(), generators, n.Rand())}, true
}

func (s socle) matrices() []*ff.Matrix { return group.As[*ff.Matrix](group.Values(s.generators)) }

func (s socle) next() *ff.Matrix { return s.random.Next().Value.(*ff.Matrix) }

// projectiveGroupAt returns the node's group, if it is projective and of at least the given dimension.
func projectiveGroupAt(n *recog.Node, dimension int) (matgroup.Group, bool) {
	g, ok := matgroup.GroupAt(n)
	return g, ok && g.Projective && g.Dimension >= dimension
}

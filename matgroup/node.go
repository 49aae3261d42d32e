package matgroup

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A Group is a node's group as a method for matrices sees it.
type Group struct {
	Field      *finitefield.Field
	Dimension  int
	Generators []*finitefield.Matrix
	// Projective says that the generators count only up to scalars.
	Projective bool
}

// GroupAt returns the node's group, if its domain is [Linear] or [Projective].
func GroupAt(n *recog.Node) (Group, bool) {
	switch n.Domain().(type) {
	case Linear, Projective:
		d := n.Domain().(Domain)
		return Group{d.Field(), d.Degree(), group.As[*finitefield.Matrix](n.Generators()), d.Kind() == group.Projective}, true
	}
	return Group{}, false
}

// DomainLike returns the domain of another field and dimension that is
// projective exactly if g is.
func (g Group) DomainLike(field *finitefield.Field, dimension int) Domain {
	if g.Projective {
		return NewProjective(field, dimension)
	}
	return NewLinear(field, dimension)
}

// MapOf adapts a function on matrices to be the Map of a [recog.Split].
func MapOf[Image group.Element](f func(*finitefield.Matrix) (Image, bool)) func(group.Element) (group.Element, bool) {
	return func(x group.Element) (group.Element, bool) {
		y, ok := f(matrix(x))
		if !ok {
			return nil, false
		}
		return y, true
	}
}

// Blocks is the fact that a node's matrices have a block structure. It lists
// the sizes of the diagonal blocks, from the top left. Scripts give it as
// ri!.blocks.
var Blocks = recog.NewKey[[]int]("blocks")

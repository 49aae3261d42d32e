package meataxe

import (
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
)

// Natural is the fact that holds the module of a node's generators. A method
// that knows the module of its image sets it in the image's facts.
var Natural = recog.NewKey[*Module]("module")

// At returns the module of the generators of g, the group at n. All methods at
// a node get the same one, so nothing about it is proved twice.
func At(n *recog.Node, g matgroup.Group) *Module {
	return Natural.Once(&n.Facts, func() *Module { return New(g.Field, g.Dimension, g.Generators) })
}

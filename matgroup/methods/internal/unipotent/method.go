package unipotent

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// LowerLeftPGroup is the leaf for a group that is unitriangular in the node's blocks.
var LowerLeftPGroup = &recog.Method{
	Stamp:   "LowerLeftPGroup",
	Comment: "a leaf for block unitriangular matrices, layer by layer",
	Find:    findLeaf,
}

// Flag finds a basis in which a unipotent group is block unitriangular, with
// the fewest possible blocks.
var Flag = &recog.Method{
	Stamp:   "UnipotentFlag",
	Comment: "a basis in which a unipotent group is block unitriangular",
	Find:    findFlag,
}

// Knowledge returns what a node needs to be told of unitriangular blocks.
func Knowledge(sizes []int) recog.Knowledge {
	return geometry.Told(geometry.Hinted(LowerLeftPGroup), matgroup.Blocks, sizes)
}

func findLeaf(n *recog.Node) recog.Outcome {
	g, layout, ok := geometry.LayoutAt(n)
	if !ok {
		return recog.NeverApplicable
	}
	l := newLeaf(series{layout, g.Field, g.Projective})
	if !l.generate(n.Context(), withSubproducts(n)) {
		return recog.NeverApplicable
	}
	n.Describe("a unipotent group, layer by layer below %d diagonal blocks", layout.Len())
	return n.SetLeaf(l)
}

// withSubproducts returns the node's generators. If they are many, they may be
// sparse and mostly commute, so some random products of them come first.
func withSubproducts(n *recog.Node) []group.Tracked {
	var products []group.Tracked
	for i := 0; i < patience && len(n.Tracked()) > patience; i++ {
		products = append(products, group.Subproduct(n.Domain(), n.Tracked(), n.Rand()))
	}
	return append(products, n.Tracked()...)
}

func findFlag(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || !geometry.All(g.Generators, func(x *ff.Matrix) bool { return x.Trace() == g.Field.FromInt(int64(g.Dimension)) }) {
		return recog.NeverApplicable
	}
	terms, ok := radicalSeries(n, g)
	if !ok {
		return recog.NeverApplicable
	}
	basis := ff.NewBasis(g.Field, g.Dimension)
	var sizes []int
	for _, term := range slices.Backward(terms) {
		sizes = append(sizes, len(basis.AddRows(term)))
	}
	frame, _ := geometry.NewFrame(basis.Matrix())
	frame.Enter(n, g, geometry.NewLayout(sizes).IsLowerTriangular, Knowledge(sizes))
	n.Describe("a flag of %d subspaces on whose sections the group is trivial", len(sizes))
	return recog.Success
}

// radicalSeries returns the non-zero terms of V > [V,G] > [V,G,G] > ..., or
// false if the series stops short of zero.
func radicalSeries(n *recog.Node, g matgroup.Group) (terms []*ff.Matrix, ok bool) {
	for term := ff.Identity(g.Field, g.Dimension); term.Rows() > 0; {
		terms = append(terms, term)
		moved := ff.NewBasis(g.Field, g.Dimension)
		for _, x := range g.Generators {
			abort.Check(n.Context())
			if moved.AddRows(term.Mul(x).Sub(term)); moved.Len() == term.Rows() {
				return nil, false
			}
		}
		term = moved.Matrix()
	}
	return terms, true
}

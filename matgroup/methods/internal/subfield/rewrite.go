package subfield

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Entries changes the field of a group whose entries lie in the node's subfield.
var Entries = &recog.Method{
	Stamp:   "SubfieldEntries",
	Comment: "the same matrices over a smaller field",
	Find:    findEntries,
}

// Scalars maps a linear group of scalar multiples of matrices over the node's
// subfield onto those scalars, modulo the subfield's own.
var Scalars = &recog.Method{
	Stamp:   "SubfieldScalars",
	Comment: "onto the scalars by which the matrices differ from those over a smaller field",
	Find:    findScalars,
}

// subfield is the fact that a node's matrices are over a smaller field, up to scalars.
var subfield = recog.NewKey[*ff.Field]("subfield")

func knowledge(sub *ff.Field) recog.Knowledge {
	return geometry.Told(geometry.Hinted(Entries, Scalars), subfield, sub)
}

func findEntries(n *recog.Node) recog.Outcome {
	g, isMatrix := matgroup.GroupAt(n)
	sub, ok := subfield.Get(&n.Facts)
	if !isMatrix || !ok {
		return recog.NeverApplicable
	}
	rewrite := func(x *ff.Matrix) (*ff.Matrix, bool) {
		if g.Projective {
			x = x.Normalised()
		}
		return x.Over(sub)
	}
	images, ok := geometry.Images(g.Generators, rewrite)
	if !ok {
		return recog.NeverApplicable
	}
	n.Describe("the same group over %v", sub)
	return n.SetSplit(recog.Split{
		Map:       matgroup.MapOf(rewrite),
		Image:     g.DomainLike(sub, g.Dimension),
		Images:    group.Elements(images),
		Injective: true,
	})
}

func findScalars(n *recog.Node) recog.Outcome {
	g, isMatrix := matgroup.GroupAt(n)
	sub, ok := subfield.Get(&n.Facts)
	if !isMatrix || !ok || g.Projective {
		return recog.NeverApplicable
	}
	class := func(x *ff.Matrix) (*ff.Matrix, bool) {
		_, ok := x.Normalised().Over(sub)
		// This power kills the scalars of the subfield, and no others.
		scalar := g.Field.PowUint(x.At(0, x.Row(0).FirstNonZero()), sub.Size()-1)
		return ff.ScalarMatrix(g.Field, 1, scalar), ok
	}
	images, ok := geometry.Images(g.Generators, class)
	if !ok || geometry.All(images, (*ff.Matrix).IsOne) {
		return recog.NeverApplicable
	}
	n.Describe("the scalars of %v modulo those of %v", g.Field, sub)
	return n.SetSplit(recog.Split{
		Map:         matgroup.MapOf(class),
		Image:       matgroup.NewLinear(g.Field, 1),
		Images:      group.Elements(images),
		ForImage:    geometry.Hinted(abelian.Scalar),
		ForKernel:   geometry.Told(geometry.Hinted(Entries), subfield, sub),
		KernelBound: geometry.GeneralOrder(sub, g.Dimension),
		Ambient:     true,
		KernelLifts: geometry.CheapLifts,
	})
}

// Package scalars holds the reductions that deal with scalar matrices and determinants.
package scalars

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
)

// GoProjective maps a linear group onto the same matrices modulo scalars. A
// scalar of the group has its determinant in the group of the generators'
// determinants; most groups hold all such scalars, and then need no tests.
var GoProjective = &recog.Method{
	Stamp:   "GoProjective",
	Comment: "onto the group modulo scalars",
	Find:    findProjective,
}

// ProjDeterminant maps a projective group onto its determinants modulo those of scalars.
var ProjDeterminant = &recog.Method{
	Stamp:   "ProjDeterminant",
	Comment: "onto the determinants modulo those of scalars",
	Find:    findDeterminant,
}

// projectiveKnowledge is the fact that holds what is known of a linear group modulo scalars.
var projectiveKnowledge = recog.NewKey[recog.Knowledge]("knowledge modulo scalars")

// Modulo returns what to tell a node like g so that the knowledge reaches its
// group modulo scalars.
func Modulo(g matgroup.Group, knowledge recog.Knowledge) recog.Knowledge {
	if g.Projective {
		return knowledge
	}
	return geometry.Told(geometry.Hinted(GoProjective), projectiveKnowledge, knowledge)
}

func findProjective(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || g.Projective {
		return recog.NeverApplicable
	}
	determinants := geometry.Determinants(g.Field, g.Generators)
	scalars := determinants.ScalarCount(g.Dimension)
	forImage, told := projectiveKnowledge.Get(&n.Facts)
	if !told {
		meataxe.Natural.Set(&forImage.Facts, meataxe.At(n, g))
	}
	n.Describe("the group modulo its scalars, of which there are at most %d", scalars)
	return n.SetSplit(recog.Split{
		Map:         matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) { return x, determinants.HasDeterminantOf(x) }),
		Image:       matgroup.NewProjective(g.Field, g.Dimension),
		Images:      n.Generators(),
		ForImage:    forImage,
		ForKernel:   geometry.Hinted(abelian.Scalar),
		Injective:   scalars == 1,
		KernelBound: new(big.Int).SetUint64(scalars),
		Ambient:     true,
		Revise:      learnFromImage,
	})
}

// A Hull is a linear group that holds the matrices of a projective one.
type Hull struct {
	// Scalars is the number of its scalar matrices.
	Scalars uint64
	// Contains takes any invertible matrix.
	Contains func(x *ff.Matrix) bool
}

// KnownHull is the fact by which a method tells GoProjective above it of a hull
// with fewer scalars than the determinants allow.
var KnownHull = recog.NewKey[Hull]("linear hull")

// learnFromImage takes over what the image knows of the same matrices.
func learnFromImage(n *recog.Node) {
	split, image := n.Split(), n.Image()
	if image.Split() != nil {
		split.Packer = image.Split().Packer
	}
	if hull, ok := KnownHull.Get(&image.Facts); ok && hull.Scalars < split.KernelBound.Uint64() {
		split.Map = matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) { return x, hull.Contains(x) })
		split.KernelBound, split.Injective = new(big.Int).SetUint64(hull.Scalars), hull.Scalars == 1
		n.Describe("the group modulo its scalars, of which there are at most %d", hull.Scalars)
	}
}

func findDeterminant(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || !g.Projective || geometry.All(g.Generators, func(x *ff.Matrix) bool { return geometry.ProjectiveDeterminant(x) == 1 }) {
		return recog.NeverApplicable
	}
	classes := geometry.DeterminantClasses(g.Field, g.Dimension)
	bound := geometry.SpecialOrder(g.Field, g.Dimension)
	n.Describe("the determinants, in a cyclic group of order %d", classes)
	return n.SetSplit(recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			return ff.ScalarMatrix(g.Field, 1, geometry.ProjectiveDeterminant(x)), true
		}),
		Image:       matgroup.NewLinear(g.Field, 1),
		ForImage:    geometry.Hinted(abelian.Scalar),
		KernelBound: bound.Quo(bound, new(big.Int).SetUint64(classes)),
		Ambient:     true,
		KernelLifts: geometry.CheapLifts,
	})
}

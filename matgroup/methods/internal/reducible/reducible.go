package reducible

import (
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/matgroup/methods/internal/unipotent"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
)

// ReducibleIso runs the MeatAxe, and changes to a basis through a composition
// series. A module that is a sum of irreducible ones becomes block diagonal.
var ReducibleIso = &recog.Method{
	Stamp:   "ReducibleIso",
	Comment: "the MeatAxe, then a change to block triangular form",
	Find:    findSeries,
}

// BlockLowerTriangular maps a group that is triangular in the node's blocks
// onto its diagonal blocks.
var BlockLowerTriangular = &recog.Method{
	Stamp:   "BlockLowerTriangular",
	Comment: "onto the diagonal blocks",
	Find:    findDiagonalPart,
}

// sections is the fact that holds the modules of a node's diagonal blocks.
var sections = recog.NewKey[[]*meataxe.Module]("sections")

func findSeries(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || meataxe.At(n, g).IsIrreducible(n.Context(), n.Rand()) {
		return recog.NeverApplicable
	}
	module := meataxe.At(n, g)
	series := module.CompositionSeries(n.Context(), n.Rand())
	sizes := make([]int, len(series.Factors))
	for i, factor := range series.Factors {
		sizes[i] = factor.Dim()
	}
	layout := geometry.NewLayout(sizes)
	if basis, ok := module.DirectSum(n.Context(), series, n.Rand()); ok {
		frame, _ := geometry.NewFrame(basis)
		frame.Enter(n, g, layout.IsDiagonal, geometry.Told(Diagonal(sizes), sections, series.Factors))
		n.Split().Packer = frame.ByParts(layout)
		n.Describe("a direct sum of irreducible modules of dimensions %v", sizes)
		return recog.Success
	}
	frame, _ := geometry.NewFrame(series.Basis)
	knowledge := geometry.Told(geometry.Hinted(BlockLowerTriangular), matgroup.Blocks, sizes)
	frame.Enter(n, g, layout.IsLowerTriangular, geometry.Told(knowledge, sections, series.Factors))
	n.Describe("a composition series with factors of dimensions %v", sizes)
	return recog.Success
}

func findDiagonalPart(n *recog.Node) recog.Outcome {
	g, layout, ok := geometry.LayoutAt(n)
	switch {
	case !ok || !geometry.All(g.Generators, layout.IsLowerTriangular):
		return recog.NeverApplicable
	case group.AllOne(n.Domain(), n.Generators()):
		return blackbox.TrivialGroup.Find(n)
	case layout.Len() == 1:
		return recog.NeverApplicable
	}
	forImage := Diagonal(layout.Sizes())
	if modules, ok := sections.Get(&n.Facts); ok {
		forImage = geometry.Told(forImage, sections, modules)
	}
	n.Describe("the action on %d sections, with a unipotent kernel", layout.Len())
	return n.SetSplit(recog.Split{
		Map:         matgroup.MapOf(layout.DiagonalPart),
		Image:       n.Domain(),
		ForImage:    forImage,
		ForKernel:   unipotent.Knowledge(layout.Sizes()),
		FindKernel:  radicalSeeds(g.Field, layout),
		KernelBound: numtheory.Power(g.Field.Size(), layout.BelowDiagonal()),
		Ambient:     true,
	})
}

package imprimitive

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/matgroup/methods/internal/reducible"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Blocks maps a group that permutes the node's blocks onto those permutations.
var Blocks = &recog.Method{
	Stamp:   "Blocks",
	Comment: "onto the permutations of the blocks",
	Find:    findAction,
}

// SplitAround looks for blocks of the irreducible group g at n, one of which
// holds the non-zero vector v. If there are any, it splits n by a change to
// their basis and returns true.
func SplitAround(n *recog.Node, g matgroup.Group, v ff.Vector) bool {
	blocks, ok := finestBlocks(n.Context(), g.Generators, v)
	if !ok {
		return false
	}
	sizes := make([]int, len(blocks))
	for i, block := range blocks {
		sizes[i] = block.Rows()
	}
	frame, _ := geometry.NewFrame(ff.Stack(blocks...))
	layout := geometry.NewLayout(sizes)
	permutes := func(x *ff.Matrix) bool {
		_, ok := layout.Moves(x)
		return ok
	}
	if !frame.Enter(n, g, permutes, geometry.Told(geometry.Hinted(Blocks), matgroup.Blocks, sizes)) {
		return false
	}
	n.Split().Packer = frame.ByParts(layout)
	n.Describe("%d blocks of dimension %d, which the group permutes", len(sizes), sizes[0])
	return true
}

// onBlocks returns the map from invertible matrices to their permutations of the blocks.
func onBlocks(layout geometry.Layout) func(x *ff.Matrix) (permgroup.Perm, bool) {
	return func(x *ff.Matrix) (permgroup.Perm, bool) {
		images, ok := layout.Moves(x)
		if !ok {
			return permgroup.Perm{}, false
		}
		p, err := permgroup.FromImages(images)
		return p, err == nil
	}
}

func findAction(n *recog.Node) recog.Outcome {
	g, layout, ok := geometry.LayoutAt(n)
	if !ok || geometry.All(g.Generators, layout.IsDiagonal) {
		return recog.NeverApplicable
	}
	images, ok := geometry.Images(g.Generators, onBlocks(layout))
	if !ok {
		return recog.NeverApplicable
	}
	bound := geometry.GeneralOrder(g.Field, layout.Sizes()...)
	if g.Projective {
		bound.Quo(bound, new(big.Int).SetUint64(g.Field.Size()-1))
	}
	split := recog.Split{
		Map:         matgroup.MapOf(onBlocks(layout)),
		Image:       permgroup.NewDomain(layout.Len()),
		Images:      group.Elements(images),
		Packer:      geometry.ByParts(g.Field, layout),
		ForKernel:   reducible.Diagonal(layout.Sizes()),
		KernelBound: bound,
		Ambient:     true,
	}
	// A diagonal kernel grows by itself. Any other needs a generator for each
	// block's determinant.
	if layout.Len() < g.Dimension {
		split.KernelLifts, split.KernelRank = geometry.CheapLifts, layout.Len()+geometry.CheapLifts
	}
	n.Describe("the action on %d blocks", layout.Len())
	return n.SetSplit(split)
}

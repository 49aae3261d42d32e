package reducible

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// stepsPerTry is about the number of products in one try of unipotentPower. A
// lift costs about the square of the size of the largest block.
const stepsPerTry = 10

// radicalSeeds returns a way to the first unipotent elements of a block triangular
// group without a lift, or nil if lifts are as cheap.
//
// In a random element two blocks share an eigenvalue about once in q times, and
// then a power that is trivial on all blocks is mostly not the identity. That power
// has small rank, as have its conjugates, which makes their programs quick to run.
func radicalSeeds(field *ff.Field, layout geometry.Layout) func(n *recog.Node) []group.Tracked {
	largest := slices.Max(layout.Sizes())
	if layout.Len() > 2 || field.Size() > uint64(largest*largest/(8*stepsPerTry)) {
		return nil
	}
	return func(n *recog.Node) []group.Tracked {
		for range 8 * (field.Size() + 2) {
			if x, ok := unipotentPower(n, layout, n.Random().Next()); ok {
				return []group.Tracked{x}
			}
		}
		return []group.Tracked{n.RandomKernelElement(), n.RandomKernelElement()}
	}
}

// unipotentPower returns a power of x, other than the identity, that is trivial on both blocks.
func unipotentPower(n *recog.Node, layout geometry.Layout, x group.Tracked) (group.Tracked, bool) {
	ctx, blocks := n.Context(), layout.Blocks(x.Value.(*ff.Matrix))
	if blocks[0].CharPoly(ctx).Gcd(blocks[1].CharPoly(ctx)).Degree() == 0 {
		return x, false
	}
	x = n.Memory().Power(x, numtheory.LCM(blocks[0].PseudoOrder(ctx), blocks[1].PseudoOrder(ctx)))
	return x, !n.Memory().IsOne(x)
}

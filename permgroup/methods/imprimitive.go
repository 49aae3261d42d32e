package methods

import (
	"slices"

	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/recog"
)

// Imprimitive maps a transitive group onto its action on minimal blocks. The
// kernel is then trivial or transitive on each block.
var Imprimitive = method("Imprimitive", "acts on a system of minimal blocks", findImprimitive)

func findImprimitive(n node) recog.Outcome {
	c, ok := n.onlyOrbit()
	if !ok || c.IsPrimitive(n.Context()) {
		return recog.NeverApplicable
	}
	blocks := c.Blocks(n.Context())
	split := n.restrictionTo(c.Points).then(blocks.OnParts).split(len(blocks.Parts))
	split.KernelRank = kernelRank(len(blocks.Parts))
	local, _ := c.Local(n.Context())
	if size, ok := local.Measure(n.Context()); ok {
		bound := blockBound{slices.Repeat([]constituent.Size{size}, len(blocks.Parts)), outsideAllBlocks(n.degree)}
		for i, point := range c.Points {
			bound.blockOf[point] = blocks.PartOf[i]
		}
		bound.tell(&split.ForKernel)
		split.KernelBound = split.ForKernel.OrderBound
		if !local.IsGiant(n.Context()) { // their leaf takes in the signs one by one
			split.KernelRank += bound.abelianRank()
		}
	}
	n.Describe("the action on %d blocks of size %d", len(blocks.Parts), len(blocks.Parts[0]))
	return n.SetSplit(split)
}

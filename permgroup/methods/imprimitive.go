package methods

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/permgroup"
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
	if order, ok := n.localOrder(c); ok {
		bound := blockBound{order, slices.Repeat([]permgroup.Point{-1}, n.degree)}
		for i, point := range c.Points {
			bound.blockOf[point] = blocks.PartOf[i]
		}
		bound.tell(&split.ForKernel)
		split.KernelBound = split.ForKernel.OrderBound
	}
	n.Describe("the action on %d blocks of size %d", len(blocks.Parts), len(blocks.Parts[0]))
	return n.SetSplit(split)
}

// maxVerifiedBlock is the largest block whose group is worth a verified chain.
const maxVerifiedBlock = 128

// localOrder returns the certain order of the group on one block, if that is cheap.
func (n node) localOrder(c *constituent.Constituent) (*big.Int, bool) {
	local, _ := c.Local(n.Context())
	switch {
	case local.IsGiant(n.Context()):
		from := int64(3)
		if slices.ContainsFunc(local.Gens, func(g permgroup.Perm) bool { return g.Sign() < 0 }) {
			from = 2
		}
		return new(big.Int).MulRange(from, int64(local.Degree)), true
	case local.Degree <= maxVerifiedBlock:
		chain := permgroup.NewChain(n.Context(), local.Gens, permgroup.ChainOptions{Tests: -1, Rand: n.Rand()})
		chain.Verify(n.Context())
		return chain.Order(), true
	}
	return nil, false
}

// A blockBound says that a group keeps each of some blocks, fixes all other
// points, and acts on a block as a subgroup of a group of the given order.
type blockBound struct {
	order   *big.Int
	blockOf []permgroup.Point // by point; -1 outside
}

var blockBoundFact = recog.NewKey[blockBound]("the order of the group on each block")

// tell passes the bound to a child.
func (b blockBound) tell(k *recog.Knowledge) {
	blocks := map[permgroup.Point]bool{-1: true}
	for _, block := range b.blockOf {
		blocks[block] = true
	}
	k.OrderBound = new(big.Int).Exp(b.order, big.NewInt(int64(len(blocks)-1)), nil)
	blockBoundFact.Set(&k.Facts, b)
}

// restrictedTo returns the bound for the action on some points, renumbered.
func (b blockBound) restrictedTo(points []permgroup.Point) blockBound {
	blockOf := make([]permgroup.Point, len(points))
	for i, point := range points {
		blockOf[i] = b.blockOf[point]
	}
	return blockBound{b.order, blockOf}
}

// keeping returns the bound for a subgroup that moves only the given points.
func (b blockBound) keeping(points []permgroup.Point) blockBound {
	blockOf := slices.Repeat([]permgroup.Point{-1}, len(b.blockOf))
	for _, point := range points {
		blockOf[point] = b.blockOf[point]
	}
	return blockBound{b.order, blockOf}
}

package methods

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/recog"
)

// A blockBound says that a group lies in a direct product of groups of known
// size, one on each of some blocks. A kernel that fills it needs no test and no
// proof, and its abelian quotient says how many generators to expect.
type blockBound struct {
	sizes   []constituent.Size // by block
	blockOf []permgroup.Point  // by point; -1 where the group fixes it
}

var blockBoundFact = recog.NewKey[blockBound]("the size of the group on each block")

func outsideAllBlocks(n int) []permgroup.Point { return slices.Repeat([]permgroup.Point{-1}, n) }

// present returns the sizes on the blocks that still have a point.
func (b blockBound) present() []constituent.Size {
	var sizes []constituent.Size
	seen := make([]bool, len(b.sizes))
	for _, block := range b.blockOf {
		if block >= 0 && !seen[block] {
			seen[block], sizes = true, append(sizes, b.sizes[block])
		}
	}
	return sizes
}

// tell passes the bound to a child.
func (b blockBound) tell(k *recog.Knowledge) {
	k.OrderBound = big.NewInt(1)
	for _, size := range b.present() {
		k.OrderBound.Mul(k.OrderBound, size.Order)
	}
	blockBoundFact.Set(&k.Facts, b)
}

// passBound hands the node's bound, if it has one, to its restriction to some points.
func (n node) passBound(points []permgroup.Point, split *recog.Split) {
	if bound, ok := blockBoundFact.Get(&n.Facts); ok {
		bound.restrictedTo(points).tell(&split.ForImage)
	}
}

// abelianRank bounds the rank of the product's abelian quotient.
func (b blockBound) abelianRank() (rank int) {
	for _, size := range b.present() {
		rank += size.AbelianRank
	}
	return rank
}

// restrictedTo returns the bound for the action on some points, renumbered.
func (b blockBound) restrictedTo(points []permgroup.Point) blockBound {
	blockOf := make([]permgroup.Point, len(points))
	for i, point := range points {
		blockOf[i] = b.blockOf[point]
	}
	return blockBound{b.sizes, blockOf}
}

// keeping returns the bound for a subgroup that moves only the given points.
func (b blockBound) keeping(points []permgroup.Point) blockBound {
	blockOf := outsideAllBlocks(len(b.blockOf))
	for _, point := range points {
		blockOf[point] = b.blockOf[point]
	}
	return blockBound{b.sizes, blockOf}
}

// kernelRank random elements very probably generate a product of that many
// perfect groups.
func kernelRank(factors int) int { return 4 + bits.Len(uint(factors)) }

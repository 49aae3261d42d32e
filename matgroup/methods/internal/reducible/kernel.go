package reducible

import (
	"math/bits"

	"github.com/grsh/grsh/recog"
)

// A halfKernel is the kernel of the action on some blocks: a group on the others.
//
// If the groups on the blocks are perfect, two random elements and a few of
// their conjugates generate it. If not, it needs random elements in proportion
// to its blocks, and learning that by repairs at every level of the tree would
// cost a power of their number. The image has learnt it already.
type halfKernel struct{ blocks, allBlocks int }

// mostLiftsPerBlock guards against a node with many redundant generators.
const mostLiftsPerBlock = 3

// usual is the number of generators for perfect groups. Each block may fail to
// be generated, so it grows with the logarithm of their number.
func (k halfKernel) usual() int { return 2 + 2*bits.Len(uint(k.blocks)) }

// revise asks for more random elements if the image needed them.
func (k halfKernel) revise(n *recog.Node) {
	if k.imageNeededMore(n) {
		share := len(n.Generators()) * k.blocks / k.allBlocks
		n.Split().KernelLifts = min(share, mostLiftsPerBlock*k.blocks) + k.usual()
	}
}

// imageNeededMore reports whether the image was halved in turn, with a kernel
// of more generators than even this one usually has.
func (k halfKernel) imageNeededMore(n *recog.Node) bool {
	image := n.Image()
	return image.Selection().Winner == BlockDiagonal && len(image.KernelGenerators()) > k.usual()
}

package recog

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"

	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Node is a group in a composition tree.
type Node struct {
	// Facts are shared by the methods tried at this node.
	Facts Facts

	run        *run
	parent     *Node
	isKernel   bool
	depth      int
	domain     group.Domain
	generators []group.Element
	tracked    []group.Tracked
	mixed      bool // the generators are random elements
	database   *Database
	hints      []*Method
	bound      *big.Int

	random  *group.Random
	samples []*Sample
	cursors map[string]int

	selection    *Selection
	description  string
	probableName string

	leaf        Leaf
	split       *Split
	image       *Node
	kernel      *Node // nil if trivial
	kernelGens  []group.Tracked
	kernelBound *big.Int
	hasKernel   bool // the search for the kernel has ended
	untested    bool // a root whose tests have not ended
	restarts    int

	derived
	preimages *slp.Evaluator[group.Element] // of the image's nice generators
}

// derived is what a node has worked out from its subtree.
type derived struct {
	order               *big.Int
	niceWords           []slp.Word
	nice                []group.Element
	niceCount           int
	proven              bool
	direct, directKnown bool
}

// changed forgets what depended on the subtree below n.
func (n *Node) changed() {
	for ; n != nil; n = n.parent {
		n.derived = derived{}
		if n.parent != nil && !n.isKernel {
			n.parent.preimages = nil
		}
	}
}

func (r *run) newNode(d group.Domain, generators []group.Element, db *Database, k Knowledge) *Node {
	if len(generators) == 0 {
		generators = []group.Element{d.One()}
	}
	return &Node{
		Facts: k.Facts.Clone(),
		run:   r, domain: d, generators: generators, database: db, hints: k.Hints, bound: k.OrderBound,
	}
}

func (n *Node) newChild(d group.Domain, generators []group.Element, db *Database, k Knowledge) *Node {
	child := n.run.newNode(d, generators, db, k)
	child.parent, child.depth, child.mixed = n, n.depth+1, n.mixed
	return child
}

// Domain returns the ambient group, which does the node's arithmetic.
func (n *Node) Domain() group.Domain { return n.domain }

// Generators returns the generators, at least one. They must not be modified.
func (n *Node) Generators() []group.Element { return n.generators }

// Tracked returns the generators with memory. They must not be modified.
func (n *Node) Tracked() []group.Tracked {
	if n.tracked == nil {
		n.tracked = group.Track(n.generators)
	}
	return n.tracked
}

// Memory returns the arithmetic of the node's elements with memory.
func (n *Node) Memory() group.Memory { return group.Memory{Domain: n.domain} }

// Context returns the context of the call in progress. A method checks it often.
func (n *Node) Context() context.Context { return n.run.ctx }

// Rand returns the tree's source of random numbers.
func (n *Node) Rand() *rand.Rand { return n.run.rng }

// Database returns the database of this node and of its kernel.
func (n *Node) Database() *Database { return n.database }

// Databases returns the databases of the tree, for a method that recognises a
// group of its own on the side.
func (n *Node) Databases() Databases { return n.run.databases }

// Hints returns the methods that are tried before the database.
func (n *Node) Hints() []*Method { return n.hints }

// OrderBound returns a certain multiple of the group's order, or nil.
func (n *Node) OrderBound() *big.Int { return n.bound }

// SetLeaf ends a method that has recognised the group.
func (n *Node) SetLeaf(leaf Leaf) Outcome {
	n.leaf, n.split = leaf, nil
	n.changed()
	return Success
}

// SetSplit ends a method that has found a homomorphism.
func (n *Node) SetSplit(split Split) Outcome {
	n.leaf, n.split = nil, &split
	n.changed()
	return Success
}

// Describe says in a phrase what the successful method found, such as
// "the action on 8 blocks of dimension 3".
func (n *Node) Describe(format string, args ...any) {
	n.description = fmt.Sprintf(format, args...)
}

// Description returns what the successful method found, in words.
func (n *Node) Description() string { return n.description }

// SetProbableName records a guess at the group, to be shown if it resists.
func (n *Node) SetProbableName(name string) { n.probableName = name }

// ProbableName returns the guess at the group, or "".
func (n *Node) ProbableName() string { return n.probableName }

// Leaf returns the node's leaf, or nil.
func (n *Node) Leaf() Leaf { return n.leaf }

// Split returns the node's split, or nil.
func (n *Node) Split() *Split { return n.split }

// Parent returns the node above, or nil at the root.
func (n *Node) Parent() *Node { return n.parent }

// IsKernel reports whether the node is its parent's kernel.
func (n *Node) IsKernel() bool { return n.isKernel }

// Image returns the node of the image, or nil.
func (n *Node) Image() *Node { return n.image }

// Kernel returns the node of the kernel; nil if that is trivial or not found yet.
func (n *Node) Kernel() *Node { return n.kernel }

// HasTrivialKernel reports whether the node is a split whose kernel was found trivial.
func (n *Node) HasTrivialKernel() bool { return n.hasKernel && n.kernel == nil }

// KernelGenerators returns the kernel's generators with words in the node's.
func (n *Node) KernelGenerators() []group.Tracked { return n.kernelGens }

// Selection returns the record of the methods tried, or nil if none was.
func (n *Node) Selection() *Selection { return n.selection }

// Path returns the way from the root: F for each step to an image, K to a kernel.
func (n *Node) Path() string {
	path := make([]byte, n.depth)
	for ; n.parent != nil; n = n.parent {
		path[n.depth-1] = 'F'
		if n.isKernel {
			path[n.depth-1] = 'K'
		}
	}
	return string(path)
}

// Ready reports whether the whole subtree is recognised.
func (n *Node) Ready() bool {
	switch {
	case n.untested:
		return false
	case n.leaf != nil:
		return true
	}
	return n.hasKernel && n.image.Ready() && (n.kernel == nil || n.kernel.Ready())
}

// Proven reports whether the subtree has passed [Node.Prove].
func (n *Node) Proven() bool { return n.proven }

// Order returns the group's order, which must not be modified. For an unready
// node it is the product over the leaves found, a lower bound.
func (n *Node) Order() *big.Int {
	if n.leaf != nil {
		return n.leaf.Order()
	}
	if n.order == nil {
		n.order = big.NewInt(1)
		for _, child := range n.children() {
			n.order.Mul(n.order, child.Order())
		}
	}
	return n.order
}

func (n *Node) children() []*Node {
	switch {
	case n.image == nil:
		return nil
	case n.kernel == nil:
		return []*Node{n.image}
	}
	return []*Node{n.image, n.kernel}
}

// Resisting returns the deepest unready node of the subtree, or nil.
func (n *Node) Resisting() *Node {
	if n.Ready() {
		return nil
	}
	for _, child := range n.children() {
		if culprit := child.Resisting(); culprit != nil {
			return culprit
		}
	}
	return n
}

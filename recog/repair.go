package recog

import (
	"math/bits"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
)

// suspectTests are run on a kernel's own subtree before the kernel is blamed.
const suspectTests = 3

// testTree gives a root its full run of tests.
func (n *Node) testTree() bool {
	return n.run.tests < 0 || n.test(n.run.tests)
}

// test passes random elements down the subtree, repairing it, until the given
// number in a row are accepted. It fails if a repaired part resists.
func (n *Node) test(passes int) bool {
	repairs := 0
	for passed := 0; passed < passes+extraTests(repairs) && !n.needsNoTests(); {
		abort.Check(n.run.ctx)
		x := n.testElement()
		if n.contains(x.Value, member) {
			passed++
			continue
		}
		if !n.repair(x) {
			return false
		}
		// The tree was chosen in the light of the tests so far.
		passed, repairs = 0, repairs+1
	}
	return true
}

func (n *Node) testElement() group.Tracked {
	if n.isThinned() {
		return n.thinnedTestElement()
	}
	return n.Random().Independent()
}

// extraTests grows like 2·log₂(repairs), so that the chances of all runs of
// tests sum to less than four times that of the first.
func extraTests(repairs int) int { return 2 * (bits.Len(uint(repairs+1)) - 1) }

// isCertain reports whether the subtree is known to be the whole group.
func (n *Node) isCertain() bool {
	if n.proven || n.reachesBound() {
		return true
	}
	if n.leaf != nil {
		exact, ok := n.leaf.(Exact)
		return ok && exact.IsExact()
	}
	return n.image.isCertain() && (n.kernelIsComplete() || n.isDirect() && n.kernel.isCertain())
}

// needsNoTests reports whether the subtree is certain but for leaves that have
// tested themselves. Tests also guard against a user's map, which may be unsound.
func (n *Node) needsNoTests() bool {
	if n.isCertain() {
		return true
	}
	if n.leaf != nil {
		leaf, ok := n.leaf.(SelfTester)
		return ok && leaf.PassedTests() && n.run.tests <= DefaultTests
	}
	return n.kernelIsComplete() && n.selection.Winner.isStock() && n.image.needsNoTests()
}

func (n *Node) reachesBound() bool { return n.bound != nil && n.bound.Cmp(n.Order()) == 0 }

// repair enlarges the part of the subtree that refuses x, an element of the
// node's group. It fails if the enlarged part resists.
func (n *Node) repair(x group.Tracked) bool {
	if n.leaf != nil {
		if leaf, ok := n.leaf.(Extender); ok && leaf.Extend(n.run.ctx, x) == Grew {
			n.changed()
			return true
		}
		return n.restart("its leaf refuses an element of the group: " + group.Brief(x.Value))
	}
	y, ok := n.imageOf(x.Value)
	if !ok {
		return n.restart("its map refuses an element of the group: " + group.Brief(x.Value))
	}
	missing, ok := n.lift(x)
	if !ok {
		if !n.selection.Winner.isStock() && !n.respectsProducts() {
			blame(n.selection.Winner, "its map is not a homomorphism: it does not respect products; CheckMethod shows two such elements")
		}
		return n.image.repair(group.Tracked{Value: y, Word: x.Word})
	}
	return n.repairKernel(missing)
}

// repairKernel makes room for an element of the true kernel. Either the
// kernel's generators are too few, or its own subtree is too small.
func (n *Node) repairKernel(missing group.Tracked) bool {
	if k := n.kernel; k != nil && !k.isCertain() {
		if !k.test(suspectTests) {
			return false
		}
	}
	return n.kernelContains(missing.Value) || n.enlargeKernel(missing)
}

// respectsProducts tries a split's map on a few random products.
func (n *Node) respectsProducts() bool {
	s := n.split
	for range 10 {
		a, b := n.Random().Next().Value, n.Random().Independent().Value
		x, okA := s.Map(a)
		y, okB := s.Map(b)
		z, okAB := s.Map(n.domain.Mul(a, b))
		if okA && okB && okAB && !s.Image.Equal(s.Image.Mul(x, y), z) {
			return false
		}
	}
	return true
}

package recog

import (
	"slices"

	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// isDirect reports whether the node is known to be the direct product of its
// image and its kernel node: the kernel holds the retract of every generator.
// The kernel is then complete, and an element is tested in the two factors
// separately, without evaluating a program.
func (n *Node) isDirect() bool {
	if n.split.Retract == nil || n.kernel == nil || !n.kernel.Ready() {
		return false
	}
	if !n.directKnown {
		outside := func(g group.Element) bool { return !n.kernelContains(n.split.Retract(g)) }
		n.direct, n.directKnown = !slices.ContainsFunc(n.generators, outside), true
	}
	return n.direct
}

// directRelators returns what a direct product needs besides its kernel's
// relators: the generators, divided by their retracts, satisfy the image's
// relators and commute with the kernel.
func (n *Node) directRelators(kernelNice []slp.Word) []slp.Word {
	var complement []slp.Word
	for _, g := range n.Tracked() {
		complement = append(complement, n.kernel.equation(group.Tracked{Value: n.split.Retract(g.Value), Word: g.Word}, kernelNice))
	}
	relators := slp.Substitute(n.image.relators(), complement)
	for _, a := range complement {
		for _, k := range n.kernelGens {
			relators = append(relators, a.Comm(k.Word))
		}
	}
	return relators
}

package methods

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/recog"
)

// NonTransitive maps onto the action on some of the orbits: those that carry
// giants if there are others too, and otherwise the smaller half, which keeps
// the tree's depth logarithmic.
var NonTransitive = method("NonTransitive", "restricts to about half of the orbits", findIntransitive)

func findIntransitive(n node) recog.Outcome {
	if len(n.orbits()) < 2 {
		return recog.NeverApplicable
	}
	upper, lower := n.divideOrbits()
	points := pointsOf(upper)
	split := n.restrictionTo(points).split(len(points))
	split.KernelRank = kernelRank(len(lower))
	if bound, ok := n.blockBound(); ok {
		below := bound.keeping(pointsOf(lower))
		bound.restrictedTo(points).tell(&split.ForImage)
		below.tell(&split.ForKernel)
		split.KernelBound = split.ForKernel.OrderBound
		// Conjugates add nothing to a central quotient.
		if rank := min(below.abelianRank(), len(n.Generators())); rank > 0 {
			split.KernelLifts = rank + kernelRank(len(lower))/2
		}
	}
	n.Describe("the action on %d of the %d orbits, with %d points", len(upper), len(n.orbits()), len(points))
	return n.SetSplit(split)
}

// manyGenerators suggest a large product, for which it pays to measure the orbits.
const manyGenerators = 8

// blockBound returns the bound from above, or makes one from the orbits.
func (n node) blockBound() (blockBound, bool) {
	if bound, ok := blockBoundFact.Get(&n.Facts); ok || len(n.Generators()) < manyGenerators {
		return bound, ok
	}
	bound := blockBound{blockOf: outsideAllBlocks(n.degree)}
	for i, c := range n.orbits() {
		size, ok := c.Measure(n.Context())
		if !ok {
			return bound, false
		}
		bound.sizes = append(bound.sizes, size)
		for _, point := range c.Points {
			bound.blockOf[point] = permgroup.Point(i)
		}
	}
	return bound, true
}

func (n node) divideOrbits() (upper, lower []*constituent.Constituent) {
	for _, c := range n.orbits() {
		if c.IsGiant(n.Context()) {
			upper = append(upper, c)
		} else {
			lower = append(lower, c)
		}
	}
	if len(upper) > 0 && len(lower) > 0 {
		return upper, lower
	}
	orbits := slices.Clone(n.orbits())
	slices.SortStableFunc(orbits, func(a, b *constituent.Constituent) int { return a.Degree - b.Degree })
	return orbits[:len(orbits)/2], orbits[len(orbits)/2:]
}

func pointsOf(orbits []*constituent.Constituent) []permgroup.Point {
	var points []permgroup.Point
	for _, c := range orbits {
		points = append(points, c.Points...)
	}
	slices.Sort(points)
	return points
}

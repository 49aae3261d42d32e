package methods

import (
	"fmt"
	"slices"

	"github.com/grsh/grsh/permgroup/internal/subsets"
	"github.com/grsh/grsh/recog"
)

// LargeBasePrimitive unfolds an action on subsets, a product action, or a mix
// of the two, to the action on the natural points.
var LargeBasePrimitive = method("LargeBasePrimitive",
	"unfolds an action on subsets or a product action", findLargeBase)

// suborbitRefinements looks are taken, since the suborbits known so far may be too small.
const suborbitRefinements = 12

func findLargeBase(n node) recog.Outcome {
	c, ok := n.onlyOrbit()
	if !ok {
		return recog.NeverApplicable
	}
	shapes := subsets.ShapesOfDegree(c.Degree)
	for range suborbitRefinements {
		if shapes = slices.DeleteFunc(shapes, func(s subsets.Shape) bool { return s.IsRuledOut(c.Transitive()) }); len(shapes) == 0 {
			return recog.NeverApplicable
		}
		for _, shape := range shapes {
			if stars, ok := subsets.Find(n.Context(), c.Gens, c.Transitive(), shape); ok {
				split := n.faithfulRestrictionTo(c.Points).then(stars.Unfold).split(shape.M * shape.R)
				split.Injective = true
				n.Describe("the action on %s, unfolded", describeShape(shape))
				return n.SetSplit(split)
			}
		}
		c.Transitive().Refine(2)
	}
	return recog.TemporaryFailure
}

func describeShape(s subsets.Shape) string {
	text := fmt.Sprintf("%d points", s.M)
	if s.K > 1 {
		text = fmt.Sprintf("%d-subsets of %s", s.K, text)
	}
	if s.R > 1 {
		text = fmt.Sprintf("%d-tuples of %s", s.R, text)
	}
	return text
}

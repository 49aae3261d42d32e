package methods

import (
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
)

// ThrowAwayFixedPoints renumbers the moved points when they are few.
var ThrowAwayFixedPoints = method("ThrowAwayFixedPoints",
	"renumbers the moved points if most points are fixed", throwAwayFixedPoints)

// minFixedPoints is the least number of fixed points that are worth a node.
const minFixedPoints = 64

func throwAwayFixedPoints(n node) recog.Outcome {
	if n.degree < minFixedPoints {
		return recog.NeverApplicable
	}
	moved := permgroup.MovedPoints(n.perms()...)
	if fixed := n.degree - len(moved); len(moved) == 0 || fixed < max(minFixedPoints, 2*len(moved)) {
		return recog.NeverApplicable
	}
	split := n.faithfulRestrictionTo(moved).split(len(moved))
	split.Injective = true
	n.passBound(moved, &split)
	n.Describe("the action on the %d moved points", len(moved))
	return n.SetSplit(split)
}

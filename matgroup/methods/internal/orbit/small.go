package orbit

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/internal/chain"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
)

// SmallGroup makes a stabiliser chain for a group that is small or acts on a
// tiny space. Such groups hold the exceptions to the theorems behind the other
// methods, and a chain is also the fastest way to them. On any other group it
// gives up after some hundred products of a vector and a matrix.
var SmallGroup = &recog.Method{
	Stamp:   "ShortOrbits",
	Comment: "a stabiliser chain on the coordinate axes, for a small group or a tiny space",
	Find:    findSmallGroup,
}

// SmallSpace makes a stabiliser chain for any group on a few thousand points.
// That is quicker than to search it at length for a reduction.
var SmallSpace = &recog.Method{
	Stamp:   "SmallSpace",
	Comment: "a stabiliser chain on the coordinate axes, for a space of few points",
	Find:    findInSmallSpace,
}

const (
	// Numbers of points of the projective space.
	tinySpace  = 200
	smallSpace = 4100
	// A small group has orbits and an order of at most these.
	smallOrbit = 800
	smallOrder = 20000
)

func findSmallGroup(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	switch {
	case !ok:
		return recog.NeverApplicable
	case hasPointsUpTo(g, tinySpace):
		return findInSmallSpace(n)
	}
	return setChain(n, chain.Options{Hasty: true, MaxCost: smallOrbit, MaxOrder: smallOrder, Bound: n.OrderBound()}, recog.NeverApplicable)
}

func findInSmallSpace(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || !hasPointsUpTo(g, smallSpace) {
		return recog.NeverApplicable
	}
	// Twice the space leaves room for the guess that an orbit is too long.
	options := chain.Options{Hasty: true, MaxCost: 2 * smallSpace, Bound: boundByDeterminants(g, n.OrderBound())}
	return setChain(n, options, recog.NeverApplicable)
}

func hasPointsUpTo(g matgroup.Group, limit uint64) bool {
	q, points := g.Field.Size(), uint64(1)
	for i := 1; i < g.Dimension && points <= limit && q <= limit; i++ {
		points = points*q + 1
	}
	return points <= limit && q <= limit
}

// boundByDeterminants returns the order of the group together with SL(d,q),
// improved by a known bound. It makes the chains of most linear groups exact.
func boundByDeterminants(g matgroup.Group, known *big.Int) *big.Int {
	determinants, bound := geometry.Determinants(g.Field, g.Generators), geometry.SpecialOrder(g.Field, g.Dimension)
	bound.Mul(bound, new(big.Int).SetUint64(determinants.Order()))
	if g.Projective {
		bound.Quo(bound, new(big.Int).SetUint64(determinants.ScalarCount(g.Dimension)))
	}
	if known != nil {
		return numtheory.GCD(bound, known)
	}
	return bound
}

// setChain ends a method with a chain, or with the given outcome if the options allow none.
func setChain(n *recog.Node, options chain.Options, failure recog.Outcome) recog.Outcome {
	c, ok := chain.Build(n, options)
	if !ok {
		return failure
	}
	var lengths []string
	for _, length := range c.Lengths() {
		lengths = append(lengths, strconv.Itoa(length))
	}
	n.Describe("a stabiliser chain with orbits of lengths [%s]", strings.Join(lengths, ", "))
	return n.SetLeaf(c)
}

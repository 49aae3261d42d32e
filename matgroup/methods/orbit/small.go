// Package orbit holds the methods that recognise a linear or projective group
// through its orbits on vectors and subspaces.
package orbit

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/chain"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/simple"
)

// SmallGroup makes a stabiliser chain for a group that is small or acts on a
// small space. Such groups hold the exceptions to the theorems behind the other
// methods, and a chain is also the fastest way to them. On any other group it
// gives up after some hundred products of a vector and a matrix.
var SmallGroup = &recog.Method{
	Stamp:   "ShortOrbits",
	Comment: "a stabiliser chain on the coordinate axes, for a small group or a small space",
	Find:    findSmall,
}

const (
	// These are the numbers of points up to which any group gets a chain, and
	// up to which an irreducible one over a small field does.
	tinySpace  = 400
	smallSpace = 3000
	smallField = 9
	// In a larger space, these bound each orbit and the order.
	smallOrbit = 800
	smallOrder = 20000
)

func findSmall(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok {
		return recog.NeverApplicable
	}
	options := chain.Options{Hasty: true, MaxCost: smallOrbit, MaxOrder: big.NewInt(smallOrder), Bound: n.OrderBound()}
	if suitsAnyGroup(n, g) {
		options = chain.Options{Hasty: true, MaxCost: smallSpace, Bound: boundByDeterminants(g, n.OrderBound())}
	}
	return setChain(n, options, recog.NeverApplicable)
}

// suitsAnyGroup reports whether the space is so small that no method beats a chain.
func suitsAnyGroup(n *recog.Node, g matgroup.Group) bool {
	return hasPointsUpTo(g, tinySpace) ||
		g.Field.Size() <= smallField && hasPointsUpTo(g, smallSpace) && meataxe.At(n, g).IsIrreducible(n.Context(), n.Rand())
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
	f := g.Field
	scalars := factor.GCD64(uint64(g.Dimension), f.Size()-1)
	determinants := uint64(1)
	for _, x := range g.Generators {
		det := x.Det()
		if g.Projective {
			det = f.PowUint(det, (f.Size()-1)/scalars)
		}
		order := f.Order(det)
		determinants *= order / factor.GCD64(order, determinants)
	}
	if !g.Projective {
		determinants *= scalars
	}
	bound := simple.Order(simple.LieFactors(simple.Linear, g.Dimension, f.Size()))
	bound.Mul(bound, new(big.Int).SetUint64(determinants))
	if known != nil {
		bound.GCD(nil, nil, bound, known)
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

// Package constructors holds the builtins that make well-known groups and products.
package constructors

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/permgroup/structure"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// Topics are the chapters on making groups.
var Topics = []rt.Topic{
	{Title: "Standard groups and products", Defs: slices.Concat(namedDefs, productDefs)},
	{Title: "Classical groups", Defs: classicalDefs},
}

var namedDefs = slices.Concat(
	permGroupDefs("TrivialGroup", "", "The group with one element.", "", "Group(())", trivial),
	permGroupDefs("CyclicGroup", "n: posint", "The cyclic group of order n, on n points.", "4", "Group([ (1,2,3,4) ])", cyclic),
	permGroupDefs("DihedralGroup", "order: posint", "The dihedral group of an even order.", "8", "Group([ (1,2,3,4), (2,4) ])", dihedral),
	permGroupDefs("QuaternionGroup", "order: posint", "The dicyclic group of an order divisible by 4, acting regularly.",
		"8", "Group([ (1,5,3,7)(2,6,4,8), (1,2,3,4)(5,8,7,6) ])", dicyclic),
	permGroupDefs("AbelianGroup", "orders: denselist", "The direct product of cyclic groups.", "[2,3]", "Group([ (1,2), (3,4,5) ])", abelian),
	permGroupDefs("ElementaryAbelianGroup", "order: posint", "The elementary abelian group of a prime power order.",
		"4", "Group([ (1,2), (3,4) ])", elementaryAbelian),
	permGroupDefs("SymmetricGroup", "points: nonnegint|denselist",
		"All permutations of a list of points, or of 1 to n. It needs no recognition.", "4", "Sym( [ 1 .. 4 ] )", giant(false)),
	permGroupDefs("AlternatingGroup", "points: nonnegint|denselist",
		"The even permutations of a list of points, or of 1 to n. It needs no recognition.", "[2,4,5,7]", "Alt( [ 2, 4, 5, 7 ] )", giant(true)),
	[]rt.Def{
		rt.Synonym("DicyclicGroup", "QuaternionGroup"),
		rt.Func("MathieuGroup(degree: posint)", "The Mathieu group of degree 9 to 12 or 21 to 24.",
			"Size(MathieuGroup(24)) => 244823040", mathieu),
	},
)

// permGroupDefs declares a constructor with and without IsPermGroup as its first
// argument. The function finds its parameter, if any, in the last argument.
func permGroupDefs(name, parameter, doc, argument, view string, build func(rt.Call) rt.Value) []rt.Def {
	separator := ", "
	if parameter == "" {
		separator = ""
	}
	withFilter := func(c rt.Call) rt.Value {
		if c.Args[0] != groups.IsPermGroup {
			c.Errorf("the filter must be IsPermGroup")
		}
		return build(c)
	}
	return []rt.Def{
		rt.Func(name+"("+parameter+")", doc, name+"("+argument+") => "+view, build),
		rt.Func(name+"(kind: filter"+separator+parameter+")", "The same; the filter must be IsPermGroup.",
			name+"(IsPermGroup"+separator+argument+") => "+view, withFilter),
	}
}

func last(c rt.Call) int { return len(c.Args) - 1 }

// degreeArg returns the last argument, which bounds the degree of a group.
func degreeArg(c rt.Call) int {
	n := c.Int(last(c))
	perms.CheckDegree(n)
	return n
}

func ofOrder(c rt.Call, generators []permgroup.Perm, order *big.Int) *groups.Group {
	g := groups.FromPerms(c.Interp, generators)
	g.Core().WithOrder(order)
	return g
}

func trivial(c rt.Call) rt.Value { return ofOrder(c, nil, big.NewInt(1)) }

func cyclic(c rt.Call) rt.Value { return ofOrder(c, construct.Cyclic(degreeArg(c)), c.BigInt(last(c))) }

func dihedral(c rt.Call) rt.Value {
	order := c.Int(last(c))
	if order%2 != 0 {
		c.Refuse(last(c), "even")
	}
	perms.CheckDegree(order / 2)
	return ofOrder(c, construct.Dihedral(order/2), c.BigInt(last(c)))
}

func dicyclic(c rt.Call) rt.Value {
	order := degreeArg(c)
	if order%4 != 0 {
		c.Refuse(last(c), "a multiple of 4")
	}
	return ofOrder(c, construct.Dicyclic(order/4), c.BigInt(last(c)))
}

func abelian(c rt.Call) rt.Value { return productOfCyclic(c, c.Ints(last(c))) }

func elementaryAbelian(c rt.Call) rt.Value {
	if c.Args[last(c)] == rt.Int(1) {
		return trivial(c)
	}
	p, rank, ok := factor.PrimePower(c.Context(), c.BigInt(last(c)))
	if !ok || !p.IsInt64() {
		c.Refuse(last(c), "a power of a small prime")
	}
	return productOfCyclic(c, slices.Repeat([]int{int(p.Int64())}, rank))
}

func productOfCyclic(c rt.Call, orders []int) rt.Value {
	degree, order := 0, big.NewInt(1)
	for _, n := range orders {
		if n < 1 {
			c.Errorf("the orders must be positive")
		}
		perms.CheckDegree(n)
		degree += n
		checkGenerators(len(orders), degree)
		order.Mul(order, big.NewInt(int64(n)))
	}
	return ofOrder(c, construct.Abelian(orders), order)
}

func giant(alternating bool) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		var points []permgroup.Point
		if rt.IsList.Holds(c.Interp, c.Args[last(c)]) {
			points = perms.Points(c, last(c))
			slices.Sort(points)
		} else {
			points = permgroup.Identity(degreeArg(c)).Images()
		}
		return groups.Wrap(groups.Setting(c.Interp).NewGiant(structure.Giant{Points: slices.Compact(points), Alternating: alternating}))
	}
}

func mathieu(c rt.Call) rt.Value {
	switch degree := c.Int(0); degree {
	case 9, 10:
		return lastStabiliser(c, 11, degree)
	case 21:
		return lastStabiliser(c, 22, degree)
	}
	generators, order := construct.Mathieu(c.Int(0))
	if order == nil {
		c.Refuse(0, "9, 10, 11, 12, 21, 22, 23 or 24")
	}
	return ofOrder(c, generators, order)
}

// lastStabiliser returns the subgroup of a Mathieu group that moves only its first points.
func lastStabiliser(c rt.Call, degree, moved int) rt.Value {
	generators, order := construct.Mathieu(degree)
	fixed := permgroup.Identity(degree).Images()[moved:]
	return groups.Wrap(ofOrder(c, generators, order).Core().PointStabiliser(c.Context(), fixed...))
}

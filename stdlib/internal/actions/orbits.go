package actions

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

const formsDoc = " The action comes last and defaults to OnPoints. Before it may stand generators of G and the values that act for them."

var orbitDefs = []rt.Def{
	rt.Func("Orbit(G: group, point, action...)", "The images of a point, starting with itself. A domain may precede the point."+formsDoc,
		"Orbit(Group((1,2,3)), [1,2], OnSets) => [ [ 1, 2 ], [ 2, 3 ], [ 1, 3 ] ]", orbit),
	rt.Func("OrbitLength(G: group, point, action...)", "The length of an orbit.",
		"OrbitLength(SymmetricGroup(50), [1..25], OnSets) => 126410606437752", orbitLength),
	rt.Func("Orbits(G: group, seedsAndAction...)", "The orbits of some points, by default the moved points."+formsDoc,
		"Orbits(Group((1,3), (2,4)), [1..5]) => [ [ 1, 3 ], [ 2, 4 ], [ 5 ] ]", orbits),
	rt.Synonym("OrbitsDomain", "Orbits"),
	rt.Func("OrbitLengths(G: group, seedsAndAction...)", "The lengths of the orbits that Orbits gives.",
		"OrbitLengths(Group((1,3), (2,4,5))) => [ 2, 3 ]", func(c rt.Call) rt.Value { return lengths(orbits(c)) }),
	rt.Synonym("OrbitLengthsDomain", "OrbitLengths"),
	rt.Func("Stabilizer(G: group, point, action...)",
		"The subgroup that fixes a point. It lists the orbit, except under conjugation and for permutations on tuples and sets."+formsDoc,
		"Size(Stabilizer(MathieuGroup(24), [1..5], OnSets)) => 5760", stabiliser),
	rt.Synonym("Stabiliser", "Stabilizer"),
	rt.Func("OrbitStabilizer(G: group, point, action...)", "A record with the orbit and the stabilizer of a point.",
		"Size(OrbitStabilizer(SymmetricGroup(4), 1).stabilizer) => 6",
		func(c rt.Call) rt.Value {
			return rt.MakeImmutable(rt.NewRecord().Set("orbit", orbit(c)).Set("stabilizer", stabiliser(c)))
		}),
	rt.Func("RepresentativeAction(G: group, from, to, action...)", "An element that takes one point to another, or fail."+formsDoc,
		"RepresentativeAction(Group((1,2,3)), 1, 3) => (1,3,2)", representativeAction),
	rt.Func("Permutation(g, domain: listorcollection, action?: function)", "How g permutes the positions in a domain, or fail if it does not.",
		"Permutation((1,2,3), [[1,2], [1,3], [2,3]], OnSets) => (1,3,2)", permutation),
	rt.Func("Cycle(g, point, action...)", "The images of a point under the powers of g. A domain may precede the point.",
		"Cycle((1,2,3), 2) => [ 2, 3, 1 ]", cycle),
	rt.Func("CycleLength(g, point, action...)", "The length of a cycle.", "CycleLength((1,2,3), 2) => 3",
		func(c rt.Call) rt.Value { return rt.Int(cycle(c).(*rt.List).Len()) }),
	rt.Func("Cycles(g, points: listorcollection, action?: function)", "The cycles of g through some points.",
		"Cycles((1,2,3), [1..4]) => [ [ 1, 2, 3 ], [ 4 ] ]", cycles),
	rt.Func("CycleLengths(g, points: listorcollection, action?: function)", "The lengths of the cycles that Cycles gives.",
		"CycleLengths((1,2,3), [1..4]) => [ 3, 1 ]", func(c rt.Call) rt.Value { return lengths(cycles(c)) }),
}

func frozenList(values []rt.Value) *rt.List { return rt.MakeImmutable(rt.NewList(values...)) }

func lengths(lists rt.Value) rt.Value {
	return rt.MakeImmutable(rt.MapList(lists.(*rt.List).Items(), func(l rt.Value) rt.Value { return rt.Int(l.(*rt.List).Len()) }))
}

// parsePoint reads the forms with one point, which a domain may precede.
func parsePoint(c rt.Call) (groupAction, rt.Value) {
	a, rest := parse(c, 1, 2)
	return a, a.point(c, rest[len(rest)-1])
}

// point returns an immutable point, after making sure that an action on sets gets one.
func (a groupAction) point(c rt.Call, v rt.Value) rt.Value {
	if a.is("OnSets", "OnSetsSets", "OnSetsTuples") && c.CallNamed("IsSet", v) != rt.True {
		c.Errorf("this action needs a set: a sorted list without repeats")
	}
	return rt.Immutable(rt.Unwrap(v))
}

func orbit(c rt.Call) rt.Value {
	a, point := parsePoint(c)
	return frozenList(a.orbitOf(point))
}

func (a groupAction) orbitOf(point rt.Value) []rt.Value {
	if p, ok := asPoint(point); ok && a.isNatural("OnPoints") && int(p) < a.group.Domain().Degree() {
		return pointValues(permgroup.Orbit(a.group.Core().Perms(), int(p)))
	}
	return a.Orbit(a.actors(), point).Close(a.in.Context()).Points()
}

func orbitLength(c rt.Call) rt.Value {
	a, point := parsePoint(c)
	if _, isList := pointList(point); isList && a.isNatural("OnSets", "OnTuples") {
		return c.Quo(c.CallNamed("Size", a.group), c.CallNamed("Size", stabiliser(c)))
	}
	return rt.Int(len(a.orbitOf(point)))
}

func orbits(c rt.Call) rt.Value {
	a, rest := parse(c, 0, 1)
	seeds := pointsOf(c.Interp, a.domainOrMoved(c, rest))
	if points, ok := asPoints(seeds); ok && a.isNatural("OnPoints") {
		slices.Sort(points)
		seeds = pointValues(points)
	}
	return a.orbitsOf(a.actors(), seeds)
}

// orbitsOf explores all orbits in one numbering, where each is a run of points.
func (a Action) orbitsOf(actors, seeds []rt.Value) rt.Value {
	moves := make([]func(rt.Value) rt.Value, len(actors))
	for i, g := range actors {
		moves[i] = a.mover(g)
	}
	var found []rt.Value
	seen := a.NewNumbering()
	for _, seed := range seeds {
		first, isNew := seen.Add(rt.Immutable(seed))
		for i := first; isNew && i < seen.Len(); i++ {
			a.in.Poll()
			for _, move := range moves {
				seen.Add(move(seen.Points()[i]))
			}
		}
		if isNew {
			found = append(found, rt.NewList(slices.Clone(seen.Points()[first:])...))
		}
	}
	return frozenList(found)
}

// actionOfElement reads the arguments g, something, [function].
func actionOfElement(c rt.Call) Action {
	var function rt.Value
	if c.Has(2) {
		function = c.Args[2]
	}
	return New(c.Interp, function, c.Args[:1])
}

func permutation(c rt.Call) rt.Value {
	a := actionOfElement(c)
	if p, ok := a.Permutation(c.Args[0], a.domainOf(c.Args[1])); ok {
		return elements.Value(p)
	}
	return rt.Fail
}

func cycle(c rt.Call) rt.Value {
	if c.Has(2) && !rt.Is[rt.Callable](c.Args[2]) {
		c.Args = slices.Concat(c.Args[:1], c.Args[2:]) // the domain makes no difference
	}
	if c.Has(3) || c.Has(2) && !rt.Is[rt.Callable](c.Args[2]) {
		c.Errorf(noSuchForm)
	}
	return frozenList(actionOfElement(c).Orbit(c.Args[:1], c.Args[1]).Close(c.Context()).Points())
}

func cycles(c rt.Call) rt.Value {
	return actionOfElement(c).orbitsOf(c.Args[:1], pointsOf(c.Interp, c.Args[1]))
}

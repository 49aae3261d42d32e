package actions

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

const domainDoc = " The domain defaults to the moved points, and the action to OnPoints."

var domainDefs = []rt.Def{
	rt.Func("ActionHomomorphism(G: group, domainAndAction...)",
		"The homomorphism to the permutations of the positions in a domain. Its range is the symmetric group, or the image "+
			`if the last argument is "surjective".`+formsDoc,
		"Image(ActionHomomorphism(SymmetricGroup(3), [[1,2], [1,3], [2,3]], OnSets), (1,2)) => (2,3)", actionHomomorphism),
	rt.Func("Action(G: group, domainAndAction...)", "The image of the action homomorphism.",
		"Action(Group((1,2), (5,6)), [5,6]) => Group([ (), (1,2) ])", func(c rt.Call) rt.Value { return groups.Wrap(induced(c)) }),
	rt.Func("IsTransitive(G: group, domainAndAction...)", "Whether the domain is one orbit."+domainDoc,
		"IsTransitive(Group((1,2), (3,4))) => false", isTransitive),
	rt.Func("Transitivity(G: group, domainAndAction...)", "The largest k such that all k-tuples of distinct points form one orbit."+domainDoc,
		"Transitivity(MathieuGroup(24)) => 5",
		transitivity),
	rt.Func("IsSemiRegular(G: group, domainAndAction...)", "Whether an element that fixes one point fixes all."+domainDoc,
		"IsSemiRegular(Group((1,2)(3,4))) => true", func(c rt.Call) rt.Value { return rt.Bool(isSemiregular(c, induced(c))) }),
	rt.Func("IsRegular(G: group, domainAndAction...)", "Whether the action is transitive and semiregular."+domainDoc,
		"IsRegular(Group((1,2,3,4))) => true", isRegular),
	rt.Func("IsPrimitive(G: group, domainAndAction...)", "Whether the action is transitive and has only the trivial block systems."+domainDoc,
		"IsPrimitive(Group((1,2,3,4))) => false", isPrimitive),
	rt.Func("RankAction(G: group, domainAndAction...)", "The number of orbits of a point stabiliser in a transitive action."+domainDoc,
		"RankAction(Group((1,2,3,4), (1,3))) => 3", rank),
	rt.Func("Blocks(G: group, domainSeedAndAction...)",
		"A system of minimal blocks of a transitive action, or the finest one that has a list of seed points, given after the "+
			"domain, in one block. For a primitive action it is the whole domain.",
		"Blocks(Group((1,2,3,4,5,6)), [1..6], [1,4]) => [ [ 1, 4 ], [ 2, 5 ], [ 3, 6 ] ]", blocks(false)),
	rt.Func("MaximalBlocks(G: group, domainSeedAndAction...)", "As Blocks, but a system on which G is primitive.",
		"MaximalBlocks(Group((1,2,3,4,5,6,7,8)), [1..8]) => [ [ 1, 3, 5, 7 ], [ 2, 4, 6, 8 ] ]", blocks(true)),
	rt.Func("AllBlocks(G: permgroup)", "For each non-trivial block system on the moved points, the block of the smallest point.",
		"Set(AllBlocks(Group((1,2,3,4,5,6)))) => [ [ 1, 3, 5 ], [ 1, 4 ] ]", allBlocks),
}

func actionHomomorphism(c rt.Call) rt.Value {
	text, _ := rt.AsString(c.Args[len(c.Args)-1])
	surjective := text == "surjective"
	if surjective {
		c.Args = c.Args[:len(c.Args)-1]
	}
	a, rest := parse(c, 0, 1)
	core := a.on(a.domainOf(a.domainOrMoved(c, rest)))
	if surjective {
		return groups.WrapHomomorphism(a.group, nil, core).Labelled("<action epimorphism>")
	}
	return intoSymmetricGroup(c.Interp, a.group, core)
}

// intoSymmetricGroup returns a permutation action as a map to the symmetric group.
func intoSymmetricGroup(in *rt.Interp, g *groups.Group, action *structure.Homomorphism) *groups.Homomorphism {
	points := permgroup.Identity(action.Image().Domain().Degree()).Images()
	symmetric := groups.Wrap(groups.Setting(in).NewGiant(structure.Giant{Points: points}))
	return groups.WrapHomomorphism(g, symmetric, action).Labelled("<action homomorphism>")
}

// induced returns the permutation group on the positions in the domain of the arguments.
func induced(c rt.Call) *structure.Group {
	a, rest := parse(c, 0, 1)
	return a.induced(a.domainOf(a.domainOrMoved(c, rest)))
}

// induced returns the group itself, with all that it knows, if the domain is its own.
func (a groupAction) induced(d Domain) *structure.Group {
	points, ok := asPoints(d.Points)
	if ok && a.isNatural("OnPoints") && slices.Equal(points, permgroup.Identity(a.group.Domain().Degree()).Images()) {
		return a.group.Core()
	}
	return a.on(d).Image()
}

func transitive(g *structure.Group) bool {
	return permgroup.IsTransitive(g.Perms(), g.Domain().Degree())
}

func isTransitive(c rt.Call) rt.Value {
	a, rest := parse(c, 0, 1)
	return rt.Bool(a.isOneOrbit(rest, a.domainOf(a.domainOrMoved(c, rest))))
}

// isOneOrbit takes a domain that the group need not keep, and the arguments that it came from.
func (a groupAction) isOneOrbit(given []rt.Value, d Domain) bool {
	if len(d.Points) == 0 {
		return true
	}
	if len(given) > 0 && rt.Is[groups.Transversal](given[0]) {
		return transitive(a.induced(d))
	}
	orbit := a.Orbit(a.actors(), d.Points[0])
	orbit.Extend(a.in.Context(), len(d.Points)+1)
	isOutside := func(point rt.Value) bool { _, found := d.Position(point); return !found }
	return orbit.Len() == len(d.Points) && !slices.ContainsFunc(orbit.Points(), isOutside)
}

// inducedOnOrbit is induced if the domain is one orbit, and otherwise nil.
func inducedOnOrbit(c rt.Call) *structure.Group {
	a, rest := parse(c, 0, 1)
	if d := a.domainOf(a.domainOrMoved(c, rest)); a.isOneOrbit(rest, d) {
		return a.induced(d)
	}
	return nil
}

func transitivity(c rt.Call) rt.Value {
	if g := inducedOnOrbit(c); g != nil {
		return rt.Int(g.Transitivity(c.Context(), g.Domain().Degree()))
	}
	return rt.Int(0)
}

func isSemiregular(c rt.Call, g *structure.Group) bool {
	for _, orbit := range permgroup.Orbits(g.Perms(), g.Domain().Degree()).Parts {
		if g.Order(c.Context()).Cmp(big.NewInt(int64(len(orbit)))) != 0 {
			return false
		}
	}
	return true
}

func isRegular(c rt.Call) rt.Value {
	g := inducedOnOrbit(c)
	return rt.Bool(g != nil && g.Domain().Degree() > 0 && isSemiregular(c, g))
}

func isPrimitive(c rt.Call) rt.Value {
	g := inducedOnOrbit(c)
	if g == nil {
		return rt.False
	}
	_, imprimitive := g.MinimalBlocks(c.Context())
	return rt.Bool(!imprimitive)
}

func requireTransitive(c rt.Call, g *structure.Group) *structure.Group {
	if !transitive(g) {
		c.Errorf("the group must be transitive on the domain")
	}
	return g
}

func rank(c rt.Call) rt.Value {
	g := requireTransitive(c, induced(c))
	return rt.Int(len(permgroup.Orbits(g.PointStabiliser(c.Context(), 0).Perms(), g.Domain().Degree()).Parts))
}

func blocks(maximal bool) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		a, rest := parse(c, 0, 2)
		given := a.domainOrMoved(c, rest)
		d := a.domainOf(given)
		if points, ok := asPoints(d.Points); ok && !slices.IsSorted(points) {
			d = a.domainOf(c.CallNamed("Set", given))
		}
		g := requireTransitive(c, a.induced(d))
		var system permgroup.Partition
		if seed := seedPositions(c, d, rest); len(seed) > 0 {
			system = permgroup.BlocksJoining(g.Perms(), len(d.Points), seed...)
		} else {
			system, _ = g.MinimalBlocks(c.Context())
		}
		if maximal {
			system = g.MaximalBlocks(c.Context(), system)
		}
		if len(system.Parts) == 1 && rt.Is[*rt.List](given) {
			return rt.Immutable(rt.NewList(given))
		}
		return d.sublists(system.Parts)
	}
}

func seedPositions(c rt.Call, d Domain, rest []rt.Value) []int {
	if len(rest) < 2 {
		return nil
	}
	var positions []int
	for _, point := range pointsOf(c.Interp, rest[1]) {
		position, found := d.Position(point)
		if !found {
			c.Errorf("the seed must lie in the domain")
		}
		positions = append(positions, position)
	}
	return positions
}

// sublists returns the points at each list of positions.
func (d Domain) sublists(parts [][]permgroup.Point) rt.Value {
	return rt.MakeImmutable(rt.MapList(parts, func(part []permgroup.Point) *rt.List {
		return rt.MapList(part, func(position permgroup.Point) rt.Value { return d.Points[position] })
	}))
}

func allBlocks(c rt.Call) rt.Value {
	a, _ := parse(c, 0, 0)
	d := a.domainOf(a.domainOrMoved(c, nil))
	return d.sublists(requireTransitive(c, a.induced(d)).AllBlocks(c.Context()))
}

package groups

import (
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

var chainDefs = []rt.Def{
	rt.Func("StabChain(G: permgroup, base?: denselist|record)",
		"A stabiliser chain: a record with the generators, the orbit of a base point, a transversal, and the chain of the "+
			"stabilizer. Multiplying by transversal[p] moves the point p nearer to the base point. The last record has no orbit. "+
			"The base starts with the given points, or those of the option base, unless they are redundant.",
		"Length(StabChain(MathieuGroup(11)).stabilizer.orbit) => 10", stabChain),
	rt.Synonym("StabChainMutable", "StabChain"),
	rt.Synonym("StabChainImmutable", "StabChain"),
	rt.Func("SizeStabChain(S: record)", "The product of the orbit lengths of a chain.",
		"SizeStabChain(StabChain(MathieuGroup(11))) => 7920", sizeOfChain),
	rt.Func("BaseStabChain(S: record)", "The base points of a chain.",
		"BaseStabChain(StabChain(SymmetricGroup(4), [4,2,3])) => [ 4, 2, 3 ]",
		func(c rt.Call) rt.Value {
			return rt.MapList(chainOrbits(c), func(orbit *rt.List) rt.Value { return orbit.At(0) })
		}),
	rt.Func("IndicesStabChain(S: record)", "The orbit lengths of a chain.",
		"IndicesStabChain(StabChain(MathieuGroup(11))) => [ 11, 10, 9, 8 ]",
		func(c rt.Call) rt.Value {
			return rt.MapList(chainOrbits(c), func(orbit *rt.List) rt.Value { return rt.Int(orbit.Len()) })
		}),
	rt.Func("StrongGeneratorsStabChain(S: record)", "The set of the generators of all levels of a chain.",
		"StrongGeneratorsStabChain(StabChain(Group((1,2)))) => [ (1,2) ]", strongGenerators),
	rt.Attribute("BaseOfGroup(G: permgroup)", "Points that only the identity fixes.", "Length(BaseOfGroup(MathieuGroup(24))) => 7",
		func(c rt.Call) rt.Value {
			return rt.MapList(chainLevels(c, nil), func(l structure.Level) rt.Value { return rt.Int(l.Base() + 1) })
		}),
}

// chainLevels continues the base with the smallest points.
func chainLevels(c rt.Call, base []permgroup.Point) []structure.Level {
	g := coreArg(c, 0)
	return g.Levels(c.Context(), append(base, permgroup.MovedPoints(g.Perms()...)...))
}

func stabChain(c rt.Call) rt.Value {
	var base []permgroup.Point
	if c.Has(1) {
		if options, ok := c.Args[1].(*rt.Record); ok {
			c.Args = []rt.Value{c.Args[0], options.Get("base")}
		}
		if c.Args[1] != nil {
			base = perms.Points(c, 1)
		}
	}
	levels := chainLevels(c, base)
	identity := perms.Value(permgroup.Perm{})
	chain := rt.NewRecord().Set("generators", rt.NewList()).Set("identity", identity)
	for i := len(levels) - 1; i >= 0; i-- {
		c.Poll()
		generators := levels[i].Generators()
		orbit, transversal := schreierVector(generators, levels[i].Base())
		chain = rt.NewRecord().Set("generators", rt.MapList(generators, perms.Value)).Set("identity", identity).
			Set("orbit", perms.PointList(orbit)).Set("transversal", transversal).Set("stabilizer", chain)
	}
	return chain
}

// schreierVector returns an orbit, and for each point the generator that takes it back
// towards the base point.
func schreierVector(generators []permgroup.Perm, base int) ([]permgroup.Point, *rt.List) {
	values, inverses := rt.MapList(generators, perms.Value), make([]permgroup.Perm, len(generators))
	for i, x := range generators {
		inverses[i] = x.Inverse()
	}
	orbit, back := []permgroup.Point{permgroup.Point(base)}, rt.NewList()
	back.Set(base, perms.Value(permgroup.Perm{}))
	for i := 0; i < len(orbit); i++ {
		for k, inverse := range inverses {
			if point := inverse.Image(int(orbit[i])); back.At(point) == nil {
				back.Set(point, values.At(k))
				orbit = append(orbit, permgroup.Point(point))
			}
		}
	}
	return orbit, back
}

// chainRecords returns the levels of the chain in the first argument that have an orbit.
func chainRecords(c rt.Call) []*rt.Record {
	var levels []*rt.Record
	for level := c.Record(0); level.Get("stabilizer") != nil; {
		below, isRecord := level.Get("stabilizer").(*rt.Record)
		orbit, isList := level.Get("orbit").(*rt.List)
		if !isRecord || !isList || orbit.At(0) == nil || len(levels) > rt.MaxDataNesting {
			c.Refuse(0, "a stabiliser chain")
		}
		levels, level = append(levels, level), below
	}
	return levels
}

func chainOrbits(c rt.Call) []*rt.List {
	var orbits []*rt.List
	for _, level := range chainRecords(c) {
		orbits = append(orbits, level.Get("orbit").(*rt.List))
	}
	return orbits
}

func sizeOfChain(c rt.Call) rt.Value {
	size := rt.Int(1)
	for _, orbit := range chainOrbits(c) {
		size = c.Mul(size, rt.Int(orbit.Len()))
	}
	return size
}

func strongGenerators(c rt.Call) rt.Value {
	all := rt.NewList()
	for _, level := range chainRecords(c) {
		if generators, ok := level.Get("generators").(*rt.List); ok {
			all.Extend(generators)
		}
	}
	return c.CallNamed("Set", all)
}

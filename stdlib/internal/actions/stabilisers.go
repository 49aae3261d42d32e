package actions

import (
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// pointList returns a list of points that permutations can move.
func pointList(v rt.Value) ([]permgroup.Point, bool) {
	list, ok := v.(*rt.List)
	if !ok {
		return nil, false
	}
	return asPoints(list.Items())
}

// pointTuple returns the points that a point or a tuple stands for under the natural action.
func (a groupAction) pointTuple(v rt.Value) ([]permgroup.Point, bool) {
	if a.isNatural("OnPoints") {
		return asPoints([]rt.Value{v})
	}
	points, ok := pointList(v)
	return points, ok && a.isNatural("OnTuples", "OnPairs")
}

func (a groupAction) pointSet(v rt.Value) ([]permgroup.Point, bool) {
	points, ok := pointList(v)
	return points, ok && a.isNatural("OnSets")
}

// isConjugation reports whether the group acts on v, an element or a group, by conjugation.
func (a groupAction) isConjugation(v rt.Value) bool {
	if a.via != nil || !a.is("OnPoints") {
		return false
	}
	x, ok := elements.Of(a.group.Domain(), v)
	if ok && !a.group.Core().IsPermGroup() {
		_, ok = a.group.Domain().Admit(x)
	}
	return ok || rt.Is[groups.Any](v)
}

func stabiliser(c rt.Call) rt.Value {
	a, point := parsePoint(c)
	ctx, g := c.Context(), a.group
	if points, ok := a.pointTuple(point); ok {
		return g.Related(g.Core().PointStabiliser(ctx, points...))
	}
	if points, ok := a.pointSet(point); ok {
		return g.Related(g.Core().SetStabiliser(ctx, points))
	}
	switch {
	case !a.isConjugation(point):
		return g.Related(a.generic().Stabiliser(ctx, g.Core(), point))
	case rt.Is[groups.Any](point):
		return c.CallNamed("Normalizer", g, point)
	}
	return c.CallNamed("Centralizer", g, point)
}

func representativeAction(c rt.Call) rt.Value {
	a, rest := parse(c, 2, 3)
	from, to := a.point(c, rest[len(rest)-2]), a.point(c, rest[len(rest)-1])
	if a.isConjugation(from) && a.isConjugation(to) {
		return groups.Conjugator(c, a.group, from, to)
	}
	if x, ok := a.transporter(c, from, to); ok {
		return elements.Value(x)
	}
	return rt.Fail
}

func (a groupAction) transporter(c rt.Call, from, to rt.Value) (group.Element, bool) {
	ctx, g := c.Context(), a.group.Core()
	if before, ok := a.pointTuple(from); ok {
		if after, ok := a.pointTuple(to); ok {
			return g.TupleTransporter(ctx, before, after)
		}
	}
	if before, ok := a.pointSet(from); ok {
		if after, ok := a.pointSet(to); ok {
			return g.SetTransporter(ctx, before, after)
		}
	}
	return a.generic().Transporter(ctx, g, from, to)
}

// Package actions holds the builtins on group actions: orbits, stabilisers, blocks
// and action homomorphisms. Any function of a point and an element is an action.
package actions

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// Topic is the chapter on actions.
var Topic = rt.Topic{Title: "Actions", Defs: slices.Concat(standardDefs, orbitDefs, domainDefs)}

var standardDefs = []rt.Def{
	rt.Func("OnPoints(x, g)", "x^g: the image of a point or a vector, or a conjugate. It is the default action.",
		"OnPoints(1, (1,2,3)) => 2", standard(onPoints)),
	rt.Func("OnRight(x, g)", "x*g.", "OnRight((1,2), (2,3)) => (1,3,2)", standard((*rt.Interp).Mul)),
	rt.Func("OnLeftInverse(x, g)", "g^-1*x.", "OnLeftInverse((1,2), (1,2,3)) => (1,3)",
		standard(func(in *rt.Interp, x, g rt.Value) rt.Value { return in.Mul(in.Inverse(g), x) })),
	rt.Func("OnTuples(points: list, g)", "The list of the images under OnPoints.", "OnTuples([3,1], (1,2,3)) => [ 1, 2 ]",
		standard(onTuples)),
	rt.Func("OnPairs(pair: list, g)", "OnTuples for two points.", "OnPairs([3,1], (1,2,3)) => [ 1, 2 ]", standard(onTuples)),
	rt.Func("OnSets(points: denselist, g)", "The set of the images under OnPoints.", "OnSets([2,3], (1,2,3)) => [ 1, 3 ]",
		standard(onSets)),
	rt.Func("OnSetsSets(sets: denselist, g)", "The set of the images under OnSets.",
		"OnSetsSets([[1,4], [2,3]], (1,2)) => [ [ 1, 3 ], [ 2, 4 ] ]", standard(onSetsOf(onSets))),
	rt.Synonym("OnSetsDisjointSets", "OnSetsSets"),
	rt.Func("OnSetsTuples(tuples: denselist, g)", "The set of the images under OnTuples.",
		"OnSetsTuples([[1,4], [2,3]], (1,2)) => [ [ 1, 3 ], [ 2, 4 ] ]", standard(onSetsOf(onTuples))),
	rt.Func("OnTuplesSets(sets: list, g)", "The list of the images under OnSets.",
		"OnTuplesSets([[1,2], [3]], (1,3)) => [ [ 2, 3 ], [ 1 ] ]", standard(onTuplesOf(onSets))),
	rt.Func("OnTuplesTuples(tuples: list, g)", "The list of the images under OnTuples.",
		"OnTuplesTuples([[1,2], [3]], (1,3)) => [ [ 3, 2 ], [ 1 ] ]", standard(onTuplesOf(onTuples))),
	rt.Func("OnLines(v: denselist, g)", "The multiple of v*g whose first non-zero entry is one.",
		"OnLines([1,0], [[2,1], [0,1]]) => [ 1, 1/2 ]", standard(onLines)),
	rt.Func("OnSubspacesByCanonicalBasis(basis: denselist, g)", "The reduced echelon form of basis*g.",
		"OnSubspacesByCanonicalBasis([[1,0], [0,1]], [[2,1], [0,1]]) => [ [ 1, 0 ], [ 0, 1 ] ]", standard(onSubspaces)),
}

type rule func(in *rt.Interp, point, g rt.Value) rt.Value

func standard(act rule) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return act(c.Interp, c.Args[0], c.Args[1]) }
}

func onTuples(in *rt.Interp, points, g rt.Value) rt.Value {
	if images := fewImages(make([]int, 0, fewPoints), points, g); images != nil {
		return asMutableAs(points, rt.IntList(images))
	}
	return onTuplesOf(onPoints)(in, points, g)
}

func onSets(in *rt.Interp, points, g rt.Value) rt.Value {
	if images := fewImages(make([]int, 0, fewPoints), points, g); images != nil {
		slices.Sort(images)
		return asMutableAs(points, rt.IntList(slices.Compact(images)))
	}
	return onSetsOf(onPoints)(in, points, g)
}

const fewPoints = 64

// fewImages appends the images of a short list of points under a permutation. It returns nil for all else.
func fewImages(images []int, points, g rt.Value) []int {
	list, isList := points.(*rt.List)
	p, isPerm := g.(perms.Perm)
	if !isList || !isPerm || list.Rep() != nil || list.Len() > fewPoints {
		return nil
	}
	for _, point := range list.Items() {
		n, ok := rt.AsInt(point)
		if !ok || n < 1 {
			return nil
		}
		images = append(images, p.Image(n))
	}
	return images
}

func onPoints(in *rt.Interp, point, g rt.Value) rt.Value {
	if p, ok := g.(perms.Perm); ok {
		if n, ok := rt.AsInt(point); ok && n > 0 {
			return rt.Int(p.Image(n))
		}
	}
	return in.Pow(point, g)
}

func imagesOfEntries(in *rt.Interp, act rule, points, g rt.Value) []rt.Value {
	list, ok := rt.AsList(points)
	if !ok {
		abort.Withf("this action needs a list in place of %s", points.TypeName())
	}
	rt.CheckListLength(list.Len())
	images := make([]rt.Value, list.Len())
	for i, point := range list.All() {
		in.Poll()
		images[i] = act(in, point, g)
	}
	return images
}

// asMutableAs returns an image that is mutable only if the point is.
func asMutableAs(point, image rt.Value) rt.Value {
	if !rt.IsMutable(point) {
		return rt.MakeImmutable(image)
	}
	return image
}

func onTuplesOf(act rule) rule {
	return func(in *rt.Interp, points, g rt.Value) rt.Value {
		return asMutableAs(points, rt.NewList(imagesOfEntries(in, act, points, g)...))
	}
}

func onSetsOf(act rule) rule {
	return func(in *rt.Interp, points, g rt.Value) rt.Value {
		images := imagesOfEntries(in, act, points, g)
		images = slices.DeleteFunc(images, func(image rt.Value) bool { return image == nil })
		slices.SortFunc(images, in.Compare)
		return asMutableAs(points, rt.NewList(slices.CompactFunc(images, in.Equal)...))
	}
}

func onLines(in *rt.Interp, v, g rt.Value) rt.Value {
	image := in.Mul(v, g)
	packed, ok := fields.AsVector(image)
	if !ok {
		return in.CallNamed("NormedRowVector", image)
	}
	packed = packed.Clone()
	packed.Normalise()
	return asMutableAs(image, fields.VectorValue(packed))
}

func onSubspaces(in *rt.Interp, basis, g rt.Value) rt.Value {
	if list, _ := rt.AsList(basis); list.Len() == 0 {
		return basis
	}
	image := in.Mul(basis, g)
	packed, ok := fields.AsMatrix(image)
	if !ok {
		return in.CallNamed("TriangulizedMat", image)
	}
	echelon, _ := packed.Echelon()
	return asMutableAs(image, fields.MatrixValue(echelon))
}

// asPoint returns a value as a point that permutations can move, counted from 0.
func asPoint(v rt.Value) (permgroup.Point, bool) {
	n, ok := rt.AsInt(v)
	return permgroup.Point(n - 1), ok && 0 < n && n <= permgroup.MaxDegree
}

func asPoints(values []rt.Value) ([]permgroup.Point, bool) {
	points := make([]permgroup.Point, len(values))
	for i, v := range values {
		var ok bool
		if points[i], ok = asPoint(v); !ok {
			return nil, false
		}
	}
	return points, true
}

func pointValues(points []permgroup.Point) []rt.Value { return perms.PointList(points).Items() }

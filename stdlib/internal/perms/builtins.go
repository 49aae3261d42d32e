package perms

import (
	"github.com/grsh/grsh/permgroup"
	rt "github.com/grsh/grsh/runtime"
)

// Topic is the chapter on permutations.
var Topic = rt.Topic{
	Title: "Permutations",
	Hooks: rt.Hooks{Permutation: literal},
	Defs: []rt.Def{
		rt.Test(IsPerm, "Whether x is a permutation. Permutations act on the right and have no degree.",
			"IsPerm((1,2,3)) => true"),
		rt.Func("PermList(images: list)", "The permutation that maps i to images[i], or fail if there is none.",
			"PermList([2,3,1]) => (1,2,3)", permList),
		rt.Func("ListPerm(p: perm, n?: nonnegint)", "The images of the points up to n, by default the largest moved point.",
			"ListPerm((1,2), 3) => [ 2, 1, 3 ]", listPerm),
		rt.Func("CycleFromList(points: denselist)", "The cycle through the points, or fail if one occurs twice.",
			"CycleFromList([4,2,7]) => (2,7,4)", cycleFromList),
		rt.Func("MappingPermListList(from: denselist, to: denselist)",
			"A permutation that maps each from[i] to to[i], or fail if there is none.",
			"MappingPermListList([1,2], [5,3]) => (1,5,2,3)", mappingPerm),
		rt.Func("RestrictedPerm(p: perm, points: denselist)",
			"The permutation that acts as p on the points, which p must keep, and fixes all others.",
			"RestrictedPerm((1,2,3)(4,5), [4,5]) => (4,5)", restrictedPerm),
		rt.Synonym("RestrictedPermNC", "RestrictedPerm"),
		rt.Func("SignPerm(p: perm)", "1 for an even permutation and -1 for an odd one.",
			"SignPerm((1,2)) => -1", func(c rt.Call) rt.Value { return rt.Int(Arg(c, 0).Sign()) }),
		rt.Func("CycleStructurePerm(p: perm)",
			"A list whose entry i counts the cycles of length i+1, with a hole where there are none.",
			"CycleStructurePerm((1,2)(3,4)(5,6,7,8)) => [ 2,, 1 ]", cycleStructure),
		rt.Func("Order(p: perm)", "The order of a permutation.",
			"Order((1,2,3)(4,5)) => 6", func(c rt.Call) rt.Value { return rt.BigInt(packedArg(c, 0).Order()) }),
		rt.Func("IsOne(p: perm)", "Whether p fixes every point.",
			"IsOne((1,2)^2) => true", func(c rt.Call) rt.Value { return rt.Bool(packedArg(c, 0).MovedBound() == 0) }),
		rt.Func("MovedPoints(p: perm|denselist)", "The set of points that a permutation, or one in a list, moves.",
			"MovedPoints((2,9)(4,5)) => [ 2, 4, 5, 9 ]", func(c rt.Call) rt.Value { return PointSet(movedByArg(c)) }),
		rt.Func("NrMovedPoints(p: perm|denselist)", "The number of moved points.",
			"NrMovedPoints((2,9)) => 2", func(c rt.Call) rt.Value { return rt.Int(len(movedByArg(c))) }),
		rt.Func("SmallestMovedPoint(p: perm|denselist)", "The smallest moved point, or infinity.",
			"SmallestMovedPoint((2,9)) => 2", func(c rt.Call) rt.Value { return SmallestMoved(oneOrMore(c)) }),
		rt.Func("LargestMovedPoint(p: perm|denselist)", "The largest moved point, or 0.",
			"LargestMovedPoint((2,9)) => 9", largestMoved),
	},
}

func permList(c rt.Call) rt.Value {
	list := c.List(0)
	CheckDegree(list.Len())
	images := make([]permgroup.Point, list.Len())
	for i := range images {
		image, ok := rt.AsInt(list.At(i))
		if !ok || image < 1 || image > len(images) {
			return rt.Fail
		}
		images[i] = permgroup.Point(image - 1)
	}
	return valueOrFail(permgroup.FromImages(images))
}

func valueOrFail(p permgroup.Perm, err error) rt.Value {
	if err != nil {
		return rt.Fail
	}
	return Value(p)
}

func listPerm(c rt.Call) rt.Value {
	p := Arg(c, 0)
	n := c.IntOr(1, p.MovedBound())
	rt.CheckListLength(n)
	images := make([]rt.Value, n)
	for i := range images {
		images[i] = rt.Int(p.Image(i) + 1)
	}
	return rt.NewList(images...)
}

func cycleFromList(c rt.Call) rt.Value {
	return valueOrFail(permgroup.FromCycles(Points(c, 0)))
}

func mappingPerm(c rt.Call) rt.Value {
	from, to := Points(c, 0), Points(c, 1)
	if len(from) != len(to) {
		c.Errorf("the two lists must have the same length, not %d and %d", len(from), len(to))
	}
	p, ok := permgroup.Mapping(from, to)
	if !ok {
		return rt.Fail
	}
	return Value(p)
}

func restrictedPerm(c rt.Call) rt.Value {
	p := Arg(c, 0)
	images := permgroup.Identity(p.Degree()).Images()
	for _, point := range Points(c, 1) {
		if int(point) < len(images) {
			images[point] = p.Images()[point]
		}
	}
	restricted, err := permgroup.FromImages(images)
	if err != nil {
		c.Errorf("the points must be a union of cycles of the permutation")
	}
	return Value(restricted)
}

func cycleStructure(c rt.Call) rt.Value {
	counts := rt.NewList()
	for _, length := range Arg(c, 0).CycleLengths() {
		count, _ := rt.AsInt(counts.At(length - 2))
		counts.Set(length-2, rt.Int(count+1))
	}
	return rt.MakeImmutable(counts)
}

// oneOrMore returns the first argument, a permutation or a list of them.
func oneOrMore(c rt.Call) []permgroup.Perm {
	if p, ok := From(c.Args[0]); ok {
		return []permgroup.Perm{p}
	}
	all, ok := FromAll(c.List(0).Items())
	if !ok {
		c.Refuse(0, "a permutation or a list of permutations")
	}
	return all
}

func largestMoved(c rt.Call) rt.Value {
	if p, ok := c.Args[0].(Perm); ok {
		return rt.Int(p.packed().MovedBound())
	}
	return rt.Int(permgroup.Degree(oneOrMore(c)))
}

func movedByArg(c rt.Call) []permgroup.Point { return permgroup.MovedPoints(oneOrMore(c)...) }

// SmallestMoved returns the smallest point that one of the permutations moves, or infinity.
func SmallestMoved(gens []permgroup.Perm) rt.Value {
	smallest := -1
	for _, g := range gens {
		if point := g.FirstMoved(); point >= 0 && (smallest < 0 || point < smallest) {
			smallest = point
		}
	}
	if smallest < 0 {
		return rt.Infinity
	}
	return rt.Int(smallest + 1)
}

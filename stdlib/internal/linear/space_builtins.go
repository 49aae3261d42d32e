package linear

import (
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

var isRowSpace = rt.NewFilter("IsRowSpace", "a space of row vectors", rt.Is[*space], rt.IsListOrCollection)

var spaceDefs = []rt.Def{
	rt.Test(isRowSpace, "Whether x is a vector space of row vectors.", "IsRowSpace(GF(2)^3) => true"),
	rt.Func("IsVectorSpace(x)", "Whether x is a space of row vectors or a finite field.", "IsVectorSpace(GF(4)) => true",
		func(c rt.Call) rt.Value { return rt.Bool(rt.Is[*space](c.Args[0]) || rt.Is[*fields.Field](c.Args[0])) }),
	rt.Func("FullRowSpace(F: finitefield|rationals, n: nonnegint)", "The space F^n of all row vectors of length n.", "FullRowSpace(GF(3), 4) => ( GF(3)^4 )",
		func(c rt.Call) rt.Value {
			rt.CheckListLength(c.Int(1))
			return &space{ground: groundArg(c, 0), width: c.Int(1)}
		}),
	rt.Synonym("FullRowModule", "FullRowSpace"),
	rt.Func("VectorSpace(F: finitefield|rationals, vectors: denselist, zero?: list, basis?: string)", `The span of row vectors over F. If there are none, the zero vector must be given. A final "basis" is ignored. Spaces add with + and move under a matrix with ^.`,
		"VectorSpace(GF(3), [[Z(3),Z(3)]]) => <vector space over GF(3), with 1 generator>", vectorSpace),
	rt.Func("Subspace(V: rowspace, vectors: denselist, basis?: string)", "The span of vectors that lie in V.", "Dimension(Subspace(Rationals^2, [[1,2],[2,4]])) => 1",
		func(c rt.Call) rt.Value {
			s := spaceArg(c, 0)
			generators, ok := s.ground.load(c.Args[1], s.width)
			if !ok || !s.holds(c.Interp, generators) {
				return c.Errorf("the vectors must lie in the space")
			}
			return spanOf(generators)
		}),
	rt.Synonym("SubspaceNC", "Subspace"),
	rt.Func("TrivialSubspace(V: rowspace)", "The subspace of dimension 0.", "Size(TrivialSubspace(GF(2)^3)) => 1",
		func(c rt.Call) rt.Value { return spanOf(spaceArg(c, 0).ground.zero(0, spaceArg(c, 0).width)) }),
	rt.Attribute("Dimension(V: rowspace)", "The number of vectors in a basis.", "Dimension(GF(9)^4) => 4",
		func(c rt.Call) rt.Value { return rt.Int(spaceArg(c, 0).dimension(c.Interp)) }),
	rt.Attribute("Size(V: rowspace)", "The number of vectors.", "Size(GF(3)^4) => 81",
		func(c rt.Call) rt.Value {
			switch s := spaceArg(c, 0); {
			case s.ground.field != nil:
				return c.Pow(rt.Uint(s.ground.field.Size()), rt.Int(s.dimension(c.Interp)))
			case s.dimension(c.Interp) == 0:
				return rt.Int(1)
			}
			return rt.Infinity
		}),
	rt.Func("IsTrivial(V: rowspace)", "Whether the dimension is 0.", "IsTrivial(GF(2)^1) => false",
		func(c rt.Call) rt.Value { return rt.Bool(spaceArg(c, 0).dimension(c.Interp) == 0) }),
	rt.Attribute("LeftActingDomain(V: rowspace)", "The field of scalars.", "LeftActingDomain(GF(4)^2) => GF(2^2)",
		func(c rt.Call) rt.Value { return spaceArg(c, 0).ground.value(c.Interp) }),
	rt.Func("Characteristic(V: rowspace)", "The characteristic of the field of scalars.", "Characteristic(GF(4)^2) => 2",
		func(c rt.Call) rt.Value { return c.CallNamed("Characteristic", spaceArg(c, 0).ground.value(c.Interp)) }),
	rt.Attribute("GeneratorsOfVectorSpace(V: rowspace)", "The vectors that the space was made from.", "GeneratorsOfVectorSpace(Rationals^2) => [ [ 1, 0 ], [ 0, 1 ] ]",
		func(c rt.Call) rt.Value { return spaceArg(c, 0).spanning().value() }),
	rt.Synonym("GeneratorsOfLeftModule", "GeneratorsOfVectorSpace"),
	rt.Func("Random(V: rowspace)", "A new random vector, uniform over a finite field.", "Random(GF(3)^4) in GF(3)^4 => true", randomVector),
	rt.Func("Representative(V: rowspace)", "The zero vector.", "Representative(Rationals^2) => [ 0, 0 ]", func(c rt.Call) rt.Value { return c.Zero(c.Args[0]) }),
	rt.Func("IsSubset(V: rowspace, U: rowspace)", "Whether U lies in V.", "IsSubset(GF(4)^2, GF(2)^2) => true",
		func(c rt.Call) rt.Value { return rt.Bool(spaceArg(c, 0).includes(c.Interp, spaceArg(c, 1))) }),
	rt.Synonym("IsSubspace", "IsSubset"),
	rt.Func("Intersection(V: rowspace, U: rowspace)", "The space of the common vectors.", "Dimension(Intersection(Rationals^2, VectorSpace(Rationals, [[1,2]]))) => 1",
		func(c rt.Call) rt.Value {
			s, t := spaceArg(c, 0), spaceArg(c, 1)
			s.mustMatch(t)
			_, common := sumAndIntersection(c.Interp, s.echelon(c.Interp), t.echelon(c.Interp))
			intersection := spanOf(common)
			intersection.echelon(c.Interp)
			return intersection
		}),
	rt.Attribute("NormedRowVectors(V: rowspace)", "The set of the vectors whose first nonzero entry is one: one for each line.", "Length(NormedRowVectors(GF(3)^4)) => 40", normedRowVectors),
}

func spaceArg(c rt.Call, i int) *space { return rt.Arg[*space](c, i) }

func vectorSpace(c rt.Call) rt.Value {
	g := groundArg(c, 0)
	_, width, _ := fields.Shape(c.Args[1])
	if c.List(1).Len() == 0 {
		if !c.Has(2) || !fields.IsRowVector.Holds(c.Interp, c.Args[2]) {
			return c.Errorf("without generators, the zero vector must be the third argument")
		}
		width = c.List(2).Len()
	}
	generators, ok := g.load(c.Args[1], width)
	if !ok {
		return c.Errorf("the generators must be row vectors of one length with entries in %s", c.ViewString(c.Args[0]))
	}
	return spanOf(generators)
}

func randomVector(c rt.Call) rt.Value {
	s := spaceArg(c, 0)
	n := s.dimension(c.Interp)
	if n == 0 {
		return c.Zero(s)
	}
	coefficients := c.CallNamed("RandomMat", rt.Int(1), rt.Int(n), s.ground.value(c.Interp)).(*rt.List).At(0)
	if s.generators == nil {
		return coefficients
	}
	return c.Mul(coefficients, s.canonical.value())
}

func normedRowVectors(c rt.Call) rt.Value {
	s := spaceArg(c, 0)
	basis := s.finiteBasis(c.Interp)
	if n := basis.Rows(); n > 0 && c.Less(rt.Int(rt.MaxListLength), c.Pow(rt.Uint(basis.Field().Size()), rt.Int(n-1))) {
		return c.Errorf("the number of lines exceeds the limit on list length (%d)", rt.MaxListLength)
	}
	normed := rt.NewList()
	for lead := basis.Rows() - 1; lead >= 0; lead-- {
		combinations(basis.Row(lead), basis, lead+1, func(v rt.Value) bool {
			c.Poll()
			normed.Append(v)
			return true
		})
	}
	if basis.Field().Size() <= fields.MaxSmallField {
		normed.MarkSorted()
	}
	return rt.MakeImmutable(normed)
}

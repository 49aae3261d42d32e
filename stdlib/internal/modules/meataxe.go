package modules

import (
	"context"
	"math/rand/v2"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/meataxe"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

// maxSubmodules bounds a list of all submodules.
const maxSubmodules = 1 << 17

var meatAxeDefs = []rt.Def{
	rt.Func("MTX.IsIrreducible(M: gmodule)", "Whether the module has no proper submodule but zero. The answer is certain.",
		cyclicExample+"MTX.IsIrreducible(M) => false", property((*meataxe.Module).IsIrreducible)),
	rt.Func("MTX.IsAbsolutelyIrreducible(M: gmodule)", "Whether the module stays irreducible over every larger field.",
		planeExample+"MTX.IsAbsolutelyIrreducible(M) => true", property((*meataxe.Module).IsAbsolutelyIrreducible)),
	rt.Func("MTX.DegreeFieldExt(M: gmodule)", "The dimension of the field of endomorphisms of an irreducible module.",
		cyclicExample+"Set(MTX.CompositionFactors(M), MTX.DegreeFieldExt) => [ 1, 2 ]",
		func(c rt.Call) rt.Value { return rt.Int(centraliserDegree(c)) }),
	rt.Func("MTX.DegreeSplittingField(M: gmodule)", "The degree of that field over the prime field.",
		planeExample+"MTX.DegreeSplittingField(M) => 1",
		func(c rt.Call) rt.Value { return rt.Int(centraliserDegree(c) * moduleArg(c, 0).Field().Degree()) }),
	rt.Func("MTX.ProperSubmoduleBasis(M: gmodule)", "A basis of a submodule other than zero and the whole, or fail.",
		cyclicExample+"Length(MTX.ProperSubmoduleBasis(M)) in [1, 2] => true",
		func(c rt.Call) rt.Value { return matrixOrFail(moduleArg(c, 0).ProperSubmodule(c.Context(), c.Rand())) }),
	rt.Func("MTX.SubGModule(M: gmodule, vectors: denselist)", "A basis of the submodule that a vector, or a list of them, generates.",
		cyclicExample+"Length(MTX.SubGModule(M, [1,1,0]*Z(2))) => 2",
		func(c rt.Call) rt.Value {
			m := moduleArg(c, 0)
			return fields.MatrixValue(m.Spin(c.Context(), rowsArg(c, m)))
		}),
	rt.Func("MTX.InducedActionSubmodule(M: gmodule, basis: denselist)", "The module on a basis of a submodule, or fail if it is none.",
		cyclicExample+"MTX.InducedActionSubmodule(M, [[1,1,1]*Z(2)]).generators => [ [ [ Z(2)^0 ] ] ]", induced((*meataxe.Module).Submodule)),
	rt.Func("MTX.InducedActionFactorModule(M: gmodule, basis: denselist)", "The quotient by a submodule, or fail if it is none.",
		cyclicExample+"MTX.InducedActionFactorModule(M, [[1,1,1]*Z(2)]).dimension => 2", induced((*meataxe.Module).Quotient)),
	rt.Func("MTX.CompositionFactors(M: gmodule)", "The composition factors, from the bottom up.",
		cyclicExample+"Set(MTX.CompositionFactors(M), MTX.Dimension) => [ 1, 2 ]",
		func(c rt.Call) rt.Value {
			return rt.MapList(compositionSeries(c).Factors, func(m *meataxe.Module) *rt.Record { return record(c, m) })
		}),
	rt.Func("MTX.CollectedFactors(M: gmodule)", "The composition factors up to isomorphism, each paired with its multiplicity, by rising dimension.",
		cyclicExample+"List(MTX.CollectedFactors(M), f -> [f[1].dimension, f[2]]) => [ [ 1, 1 ], [ 2, 1 ] ]", collectedFactors),
	rt.Func("MTX.BasesCompositionSeries(M: gmodule)", "Bases of the terms of a composition series, from zero to the whole.",
		planeExample+"List(MTX.BasesCompositionSeries(M), Length) => [ 0, 2 ]",
		func(c rt.Call) rt.Value { return echelonForms(compositionSeries(c).Submodules()) }),
	rt.Func("MTX.BasesSubmodules(M: gmodule)", "Bases of all submodules, by rising dimension.",
		cyclicExample+"List(MTX.BasesSubmodules(M), Length) => [ 0, 1, 2, 3 ]", submodules),
	rt.Func("MTX.IsomorphismModules(M: gmodule, N: gmodule)", "A matrix that conjugates the generators of M to those of N, or fail.",
		planeExample+"RankMat(MTX.IsomorphismModules(M, MTX.DualModule(M))) => 2", isomorphism),
	rt.Func("MTX.IsEquivalent(M: gmodule, N: gmodule)", "Whether two modules are isomorphic.",
		planeExample+"MTX.IsEquivalent(M, MTX.DualModule(M)) => true", func(c rt.Call) rt.Value { return rt.Bool(isomorphism(c) != rt.Fail) }),
	rt.Func("MTX.BasisModuleHomomorphisms(M: gmodule, N: gmodule)", "A basis of the matrices h with g*h = h*g' for corresponding generators.",
		cyclicExample+"Length(MTX.BasisModuleHomomorphisms(M, M)) => 3",
		func(c rt.Call) rt.Value {
			m, n := twoModules(c)
			return rt.MapList(m.Homomorphisms(c.Context(), n, c.Rand()), fields.ImmutableMatrixValue)
		}),
	rt.Func("MTX.BasisModuleEndomorphisms(M: gmodule)", "A basis of the matrices that commute with the generators.",
		planeExample+"Length(MTX.BasisModuleEndomorphisms(M)) => 1",
		func(c rt.Call) rt.Value {
			return rt.MapList(moduleArg(c, 0).Endomorphisms(c.Context(), c.Rand()), fields.ImmutableMatrixValue)
		}),
	rt.Func("MTX.InvariantBilinearForm(M: gmodule)", "An invertible J with g*J*TransposedMat(g) = J for all generators, or fail.",
		planeExample+"J := MTX.InvariantBilinearForm(M);; J = -TransposedMat(J) => true",
		func(c rt.Call) rt.Value {
			return matrixOrFail(forms.InvariantBilinear(c.Context(), moduleArg(c, 0), c.Rand()))
		}),
	rt.Func("MTX.InvariantSesquilinearForm(M: gmodule)", "The same with the field's involution applied to the transposed matrix.",
		"RankMat(MTX.InvariantSesquilinearForm(NaturalGModule(SU(3,3)))) => 3",
		func(c rt.Call) rt.Value {
			return matrixOrFail(forms.InvariantSesquilinear(c.Context(), moduleArg(c, 0), c.Rand()))
		}),
	rt.Func("MTX.InvariantQuadraticForm(M: gmodule)",
		"For an absolutely irreducible module, a matrix Q such that the generators keep v*Q*v, or fail.",
		"MTX.InvariantQuadraticForm(NaturalGModule(Sp(6,2))) => fail", quadraticForm),
}

func property(holds func(*meataxe.Module, context.Context, *rand.Rand) bool) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return rt.Bool(holds(moduleArg(c, 0), c.Context(), c.Rand())) }
}

func matrixOrFail(m *finitefield.Matrix) rt.Value {
	if m == nil {
		return rt.Fail
	}
	return fields.ImmutableMatrixValue(m)
}

func centraliserDegree(c rt.Call) int {
	m := moduleArg(c, 0)
	if !m.IsIrreducible(c.Context(), c.Rand()) {
		c.Errorf("the module must be irreducible")
	}
	_, degree := m.Centraliser(c.Context(), c.Rand())
	return degree
}

// rowsArg returns the second argument, one or any number of vectors of the module.
func rowsArg(c rt.Call, m *meataxe.Module) *finitefield.Matrix {
	if c.List(1).Len() == 0 {
		return finitefield.NewMatrix(m.Field(), 0, m.Dim())
	}
	rows, ok := fields.MatrixOver(m.Field(), c.Args[1])
	if !ok {
		rows, ok = fields.MatrixOver(m.Field(), rt.NewList(c.Args[1]))
	}
	if !ok || rows.Cols() != m.Dim() {
		c.Errorf("the vectors must have length %d and lie over %v", m.Dim(), m.Field())
	}
	return rows
}

func induced(action func(*meataxe.Module, *finitefield.Matrix) (*meataxe.Module, bool)) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value {
		m := moduleArg(c, 0)
		if smaller, ok := action(m, rowsArg(c, m)); ok {
			return plainRecord(c, smaller)
		}
		return rt.Fail
	}
}

func compositionSeries(c rt.Call) meataxe.Series {
	return moduleArg(c, 0).CompositionSeries(c.Context(), c.Rand())
}

func collectedFactors(c rt.Call) rt.Value {
	return rt.MapList(moduleArg(c, 0).CollectedFactors(c.Context(), c.Rand()), func(f meataxe.Constituent) *rt.List {
		return rt.NewList(record(c, f.Module), rt.Int(f.Multiplicity))
	})
}

func echelonForms(bases []*finitefield.Matrix) rt.Value {
	return rt.MapList(bases, func(basis *finitefield.Matrix) *rt.List {
		echelon, _ := basis.Echelon()
		return fields.ImmutableMatrixValue(echelon)
	})
}

func submodules(c rt.Call) rt.Value {
	bases, ok := moduleArg(c, 0).Submodules(c.Context(), maxSubmodules, c.Rand())
	if !ok {
		c.Errorf("the module exceeds the limit on listed submodules (%d)", maxSubmodules)
	}
	return rt.MapList(bases, fields.ImmutableMatrixValue)
}

func isomorphism(c rt.Call) rt.Value {
	m, n := twoModules(c)
	return matrixOrFail(m.Isomorphism(c.Context(), n, c.Rand()))
}

func quadraticForm(c rt.Call) rt.Value {
	m := moduleArg(c, 0)
	if !m.IsAbsolutelyIrreducible(c.Context(), c.Rand()) {
		c.Errorf("the module must be absolutely irreducible")
	}
	if form := forms.InvariantQuadratic(c.Context(), m, c.Rand()); form != nil {
		return fields.ImmutableMatrixValue(form.Quadratic)
	}
	return rt.Fail
}

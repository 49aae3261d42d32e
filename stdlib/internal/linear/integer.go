package linear

import (
	"math/big"

	"github.com/grsh/grsh/internal/intmat"
	rt "github.com/grsh/grsh/runtime"
)

var integerDefs = []rt.Def{
	rt.Func("SmithNormalFormIntegerMat(m: matrix)", "The diagonal matrix, with each entry dividing the next, that integer row and column operations make of m.",
		"SmithNormalFormIntegerMat([[2,0],[0,3]]) => [ [ 1, 0 ], [ 0, 6 ] ]",
		func(c rt.Call) rt.Value { return integerMatrixValue(integerMatrix(c, c.Args[0]).Smith(c.Context())) }),
	rt.Func("SmithNormalFormIntegerMatTransforms(m: matrix)", "A record with the Smith form (normal), its rank, and unimodular matrices with rowtrans*m*coltrans = normal.",
		"m := [[2,0],[0,3]];; r := SmithNormalFormIntegerMatTransforms(m);; r.rowtrans*m*r.coltrans => [ [ 1, 0 ], [ 0, 6 ] ]",
		func(c rt.Call) rt.Value {
			form, left, right := integerMatrix(c, c.Args[0]).SmithTransforms(c.Context())
			return normalFormRecord(form, left).Set("coltrans", integerMatrixValue(right))
		}),
	rt.Func("ElementaryDivisorsMat(m: matrix)", "The diagonal of the Smith form.", "ElementaryDivisorsMat([[2,0],[0,3]]) => [ 1, 6 ]",
		func(c rt.Call) rt.Value {
			return c.CallNamed("DiagonalOfMat", integerMatrixValue(integerMatrix(c, c.Args[0]).Smith(c.Context())))
		}),
	rt.Func("HermiteNormalFormIntegerMat(m: matrix)", "The echelon form under integer row operations, with positive pivots and reduced entries above them.",
		"HermiteNormalFormIntegerMat([[2,4],[3,-5]]) => [ [ 1, 13 ], [ 0, 22 ] ]",
		func(c rt.Call) rt.Value { return integerMatrixValue(integerMatrix(c, c.Args[0]).Hermite(c.Context())) }),
	rt.Func("HermiteNormalFormIntegerMatTransform(m: matrix)", "A record with the Hermite form (normal), its rank, and a unimodular matrix with rowtrans*m = normal.",
		"HermiteNormalFormIntegerMatTransform([[-2]]).rowtrans => [ [ -1 ] ]",
		func(c rt.Call) rt.Value {
			return normalFormRecord(integerMatrix(c, c.Args[0]).HermiteTransform(c.Context()))
		}),
	rt.Func("BaseIntMat(m: matrix)", "The nonzero rows of the Hermite form: a basis of the lattice of the rows.", "BaseIntMat([[4],[6]]) => [ [ 2 ] ]",
		func(c rt.Call) rt.Value {
			form := integerMatrix(c, c.Args[0]).Hermite(c.Context())
			return integerMatrixValue(form[:form.Height()])
		}),
	rt.Func("NullspaceIntMat(m: matrix)", "A basis of the lattice of the integer vectors v with v*m = 0.", "NullspaceIntMat([[4],[6]]) => [ [ 3, -2 ] ]",
		func(c rt.Call) rt.Value {
			return integerMatrixValue(integerMatrix(c, c.Args[0]).NullSpace(c.Context()))
		}),
	rt.Func("SolutionIntMat(m: matrix, v: rowvector)", "An integer vector x with x*m = v, or fail.", "SolutionIntMat([[4],[6]], [3]) => fail",
		func(c rt.Call) rt.Value {
			m, v := integerMatrix(c, c.Args[0]), integerMatrix(c, rt.NewList(c.Args[1]))[0]
			if len(v) != len(m[0]) {
				return c.Errorf("the vectors have different lengths, %d and %d", len(m[0]), len(v))
			}
			if x, ok := m.Solve(c.Context(), v); ok {
				return rt.MapList(x, rt.BigInt)
			}
			return rt.Fail
		}),
}

func integerMatrix(c rt.Call, v rt.Value) intmat.Matrix {
	rational, ok := AsRational(v)
	m := make(intmat.Matrix, len(rational))
	for i, row := range rational {
		for _, x := range row {
			m[i], ok = append(m[i], x.Num()), ok && x.IsInt()
		}
	}
	if !ok {
		c.Errorf("the entries must be integers")
	}
	return m
}

func integerMatrixValue(m intmat.Matrix) rt.Value {
	return rt.MapList(m, func(row []*big.Int) *rt.List { return rt.MapList(row, rt.BigInt) })
}

func normalFormRecord(form, rowTransform intmat.Matrix) *rt.Record {
	return rt.NewRecord().Set("normal", integerMatrixValue(form)).Set("rank", rt.Int(form.Height())).Set("rowtrans", integerMatrixValue(rowTransform))
}

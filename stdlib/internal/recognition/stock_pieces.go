package recognition

import (
	"fmt"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

// stockPieceDefs declares the small parts that methods are put together from.
func stockPieceDefs() []rt.Def {
	defs := []rt.Def{
		rt.Func("IsOneProjective(m: matrix)", "Whether m is a scalar matrix other than zero.",
			"IsOneProjective(Z(5) * IdentityMat(2, GF(5))) => true", func(c rt.Call) rt.Value {
				m := matrixArg(c, 0)
				return rt.Bool(m.IsSquare() && m.IsScalar() && !m.IsZero())
			}),
		rt.Func("IsEqualProjective(a: matrix, b: matrix)", "Whether a is a multiple of b by a scalar other than zero.",
			"m := [[1,2],[3,4]] * Z(5);; IsEqualProjective(m, -m) => true", func(c rt.Call) rt.Value {
				a, b := matrixArg(c, 0), matrixArg(c, 1)
				if !a.IsZero() && !b.IsZero() {
					a, b = a.Normalised(), b.Normalised()
				}
				return rt.Bool(c.Equal(fields.MatrixValue(a), fields.MatrixValue(b)))
			}),
		rt.Func("RECOG.HomOntoBlockDiagonal(data: record, m: matrix)", "The diagonal blocks of m, for the ranges in data.blocks; "+
			"fail unless m is zero above them.",
			"IsOne(RECOG.HomOntoBlockDiagonal(rec(blocks := [[1], [2]]), [[1,0],[1,1]] * Z(2))) => true", ontoBlockDiagonal),
		rt.Func("RECOG.FindKernelLowerLeftPGroup(ri: recognode, ignored...)", "The same as FindKernelLowerLeftPGroup.",
			withSplit+"RECOG.FindKernelLowerLeftPGroup(ri) => true", findFewKernelElements),
		rt.Var("SLPforElementFuncsGeneric", "Functions (ri, x) for slpforelement, by stamp. It has TrivialGroup, and you may add your own.",
			withBare+"SLPforElementFuncsGeneric.TrivialGroup(ri, (1,2)) => fail", func(*rt.Interp) rt.Value {
				return rt.NewRecord().Set("TrivialGroup", rt.NewFunction("TrivialGroup", 2, programForIdentity))
			}),
	}
	for _, k := range kinds {
		name := "SLPforElementFuncs" + k.suffix
		defs = append(defs, rt.Var(name, fmt.Sprintf("A record for your functions (ri, x) for leaves of %s groups, by stamp.", k.kind),
			name+" => rec( )", func(*rt.Interp) rt.Value { return rt.NewRecord() }))
	}
	return defs
}

func matrixArg(c rt.Call, i int) *finitefield.Matrix {
	m, ok := fields.AsMatrix(rt.Unwrap(c.Args[i]))
	if !ok {
		c.Refuse(i, "a matrix over a finite field")
	}
	return m
}

func programForIdentity(in *rt.Interp, args []rt.Value) rt.Value {
	if !in.Test(in.CallNamed("isone", args[0]), rt.Unwrap(args[1])) {
		return rt.Fail
	}
	return programs.Single(slp.Compile(1, slp.Word{}))
}

func ontoBlockDiagonal(c rt.Call) rt.Value {
	sizes, ok := blockSizes(c.Record(0).Get("blocks"))
	if !ok {
		c.Refuse(0, "a record whose blocks are consecutive ranges from 1")
	}
	m, dimension := matrixArg(c, 1), 0
	for _, size := range sizes {
		dimension += size
	}
	if m.IsSquare() && m.Rows() == dimension {
		if diagonal, ok := methods.DiagonalBlocks(m, sizes); ok {
			return fields.MatrixValue(diagonal)
		}
	}
	return rt.Fail
}

package linear

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/lists"
	"github.com/grsh/grsh/stdlib/internal/numbers"
)

var randomDefs = []rt.Def{
	rt.Func("RandomMat(rows: nonnegint, cols: nonnegint, ring?: listorcollection)", "A new matrix of entries Random(ring), by default Random(Integers).",
		"DimensionsMat(RandomMat(2, 5, GF(3))) => [ 2, 5 ]", func(c rt.Call) rt.Value { return randomMatrix(c, c.Int(0), c.Int(1), 2) }),
	rt.Func("RandomMat(source: randomsource, rows: nonnegint, cols: nonnegint, ring?: listorcollection)", "The same, drawing on the given source.",
		"RandomMat(GlobalRandomSource, 1, 1, [7]) => [ [ 7 ] ]", func(c rt.Call) rt.Value { return lists.WithSource(c, "RandomMat") }),
	rt.Func("RandomInvertibleMat(n: posint, ring?: finitefield|numberring)", "A new random matrix of full rank: uniform over a finite field, and by default over the integers.",
		"RankMat(RandomInvertibleMat(6, GF(4))) => 6", randomInvertible),
	rt.Func("RandomInvertibleMat(source: randomsource, n: posint, ring?: finitefield|numberring)", "The same, drawing on the given source.",
		"RandomInvertibleMat(GlobalRandomSource, 1, GF(2)) => [ [ Z(2)^0 ] ]", func(c rt.Call) rt.Value { return lists.WithSource(c, "RandomInvertibleMat") }),
	rt.Func("RandomUnimodularMat(n: posint)", "A new random integer matrix of determinant 1 or -1.", "AbsInt(Determinant(RandomUnimodularMat(4))) => 1", randomUnimodular),
	rt.Func("RandomUnimodularMat(source: randomsource, n: posint)", "The same, drawing on the given source.",
		"RankMat(RandomUnimodularMat(GlobalRandomSource, 3)) => 3", func(c rt.Call) rt.Value { return lists.WithSource(c, "RandomUnimodularMat") }),
}

// randomMatrix draws from the optional ring at the given argument.
func randomMatrix(c rt.Call, rows, cols, ringIndex int) *rt.List {
	var source rt.Value = numbers.Integers
	if c.Has(ringIndex) {
		source = c.Args[ringIndex]
	}
	finite, ok := source.(*fields.Field)
	if !ok {
		return tabulate(c, rows, cols, func(int, int) rt.Value { return c.CallNamed("Random", source) })
	}
	fields.CheckSize(finite.Field(), rows, cols)
	m := finitefield.NewMatrix(finite.Field(), rows, cols)
	for i := range rows {
		c.Poll()
		m.Row(i).Randomise(c.Rand())
	}
	return fields.MatrixValue(m)
}

func randomInvertible(c rt.Call) rt.Value {
	for {
		candidate := randomMatrix(c, c.Int(0), c.Int(0), 1)
		if m, _ := asMatrix(candidate); !c.IsZero(m.determinant(c.Interp)) {
			return candidate
		}
	}
}

// randomUnimodular multiplies a lower and an upper triangular matrix, and shuffles the rows.
func randomUnimodular(c rt.Call) rt.Value {
	triangular := func(isFree func(i, j int) bool) rt.Value {
		return tabulate(c, c.Int(0), c.Int(0), func(i, j int) rt.Value {
			switch {
			case i == j:
				return rt.Int(1 - 2*c.Rand().IntN(2))
			case isFree(i, j):
				return rt.Int(c.Rand().IntN(7) - 3)
			}
			return rt.Int(0)
		})
	}
	lower, upper := triangular(func(i, j int) bool { return i > j }), triangular(func(i, j int) bool { return i < j })
	return c.CallNamed("Shuffle", c.Mul(lower, upper))
}

package linear

import (
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/numbers"
)

var shapeDefs = []rt.Def{
	rt.Test(fields.IsMatrix, "Whether x is a nonempty list of row vectors of one length and characteristic. The rows are lists of their own, which other lists may share.",
		"IsMatrix([[1,2],[3,4]]) => true"),
	rt.Synonym("IsMatrixOrMatrixObj", "IsMatrix"),
	rt.Synonym("IsOrdinaryMatrix", "IsMatrix"),
	rt.Test(fields.IsRowVector, "Whether x is a nonempty list of numbers, field elements or polynomials of one characteristic.", "IsRowVector([1,2]) => true"),
	rt.Func("NrRows(m: list)", "The number of rows.", "NrRows([[1,2,3]]) => 1", func(c rt.Call) rt.Value { return rt.Int(c.List(0).Len()) }),
	rt.Synonym("NumberRows", "NrRows"),
	rt.Func("NrCols(m: list)", "The length of the first row.", "NrCols([[1,2,3]]) => 3", nrCols),
	rt.Synonym("NumberColumns", "NrCols"),
	rt.Func("DimensionsMat(m: list)", "The numbers of rows and columns, or fail if the rows differ in length.", "DimensionsMat([[1,2,3]]) => [ 1, 3 ]",
		func(c rt.Call) rt.Value {
			if rows, cols, ok := fields.Shape(c.List(0)); ok {
				return rt.MakeImmutable(rt.IntList([]int{rows, cols}))
			}
			return rt.Fail
		}),
	rt.Func("IsOne(m: matrix)", "Whether m is an identity matrix.", "IsOne([[1,0],[0,1]]) => true",
		func(c rt.Call) rt.Value {
			if m, ok := fields.AsMatrix(c.Args[0]); ok {
				return rt.Bool(m.IsOne())
			}
			rows, cols, _ := fields.Shape(c.Args[0])
			return rt.Bool(rows == cols && c.IsOne(c.Args[0]))
		}),
	rt.Func("IsDiagonalMat(m: matrix)", "Whether all entries off the diagonal are zero.", "IsDiagonalMat([[1,0],[0,2]]) => true",
		func(c rt.Call) rt.Value {
			if m, ok := fields.AsMatrix(c.Args[0]); ok && m.IsSquare() {
				return rt.Bool(m.IsDiagonal())
			}
			return zeroWhere(c, func(i, j int) bool { return i != j })
		}),
	rt.Synonym("IsDiagonalMatrix", "IsDiagonalMat"),
	rt.Func("IsUpperTriangularMat(m: matrix)", "Whether all entries below the diagonal are zero.", "IsUpperTriangularMat([[1,5],[0,2]]) => true",
		func(c rt.Call) rt.Value { return zeroWhere(c, func(i, j int) bool { return i > j }) }),
	rt.Synonym("IsUpperTriangularMatrix", "IsUpperTriangularMat"),
	rt.Func("IsLowerTriangularMat(m: matrix)", "Whether all entries above the diagonal are zero.", "IsLowerTriangularMat([[1,5],[0,2]]) => false",
		func(c rt.Call) rt.Value { return zeroWhere(c, func(i, j int) bool { return i < j }) }),
	rt.Synonym("IsLowerTriangularMatrix", "IsLowerTriangularMat"),
	rt.Func("DiagonalOfMat(m: matrix)", "The list of the entries on the diagonal.", "DiagonalOfMat([[1,2],[3,4]]) => [ 1, 4 ]",
		func(c rt.Call) rt.Value {
			rows, cols, _ := fields.Shape(c.Args[0])
			at := reader(c.List(0))
			return rt.MapList(span(0, min(rows, cols)), func(i int) rt.Value { return at(i, i) })
		}),
	rt.Synonym("DiagonalOfMatrix", "DiagonalOfMat"),
	rt.Func("DefaultFieldOfMatrix(m: matrix)", "The smallest field that holds the entries.", "DefaultFieldOfMatrix([[Z(4),Z(8)]]) => GF(2^6)", fieldOfEntries),
	rt.Synonym("BaseDomain", "FieldOfMatrixList"),
	rt.Func("FieldOfMatrixList(matrices: denselist)", "The smallest field that holds the entries of all the matrices.", "FieldOfMatrixList([[[Z(4)]], [[Z(8)]]]) => GF(2^6)", fieldOfEntries),
	rt.Func("PositionNonZero(v: denselist, after?: nonnegint)", "The first position, beyond after, of an entry that is not zero, or Length(v)+1.", "PositionNonZero([0,0,2]) => 3", positionNonZero),
	rt.Func("PositionLastNonZero(v: denselist)", "The last position of an entry that is not zero, or 0.", "PositionLastNonZero([1,2,0]) => 2",
		func(c rt.Call) rt.Value {
			last := c.List(0).Len()
			for last > 0 && c.IsZero(c.List(0).At(last-1)) {
				last--
			}
			return rt.Int(last)
		}),
}

func rowOf(m *rt.List, i int) *rt.List {
	row, _ := rt.AsList(m.At(i))
	return row
}

// entry needs a list of lists.
func entry(m *rt.List, i, j int) rt.Value { return rowOf(m, i).At(j) }

// reader returns a function that reads the entries of a matrix and leaves a packed one packed.
func reader(l *rt.List) func(i, j int) rt.Value {
	if m, ok := fields.AsMatrix(l); ok {
		return func(i, j int) rt.Value { return fields.ElementValue(m.Field(), m.At(i, j)) }
	}
	return func(i, j int) rt.Value { return entry(l, i, j) }
}

// SquareArg returns the dimension of argument i, a matrix that must be square.
func SquareArg(c rt.Call, i int) int {
	rows, cols, _ := fields.Shape(c.Args[i])
	if rows != cols {
		c.Errorf("the matrix must be square, not %d by %d", rows, cols)
	}
	return rows
}

func nrCols(c rt.Call) rt.Value {
	m := c.List(0)
	if packed, ok := m.Rep().(rt.RowsRep); ok {
		return rt.Int(packed.Columns())
	}
	if m.Len() == 0 {
		return rt.Int(0)
	}
	if rowOf(m, 0) == nil {
		return c.Refuse(0, "a matrix")
	}
	return rt.Int(rowOf(m, 0).Len())
}

func zeroWhere(c rt.Call, mustVanish func(i, j int) bool) rt.Value {
	rows, cols, _ := fields.Shape(c.Args[0])
	at := reader(c.List(0))
	for i := range rows {
		for j := range cols {
			if c.Poll(); mustVanish(i, j) && !c.IsZero(at(i, j)) {
				return rt.False
			}
		}
	}
	return rt.True
}

func fieldOfEntries(c rt.Call) rt.Value {
	if c.List(0).Len() > 0 && c.CallNamed("Characteristic", c.Args[0]) == rt.Int(0) {
		return numbers.Rationals
	}
	return fields.FieldValue(c.Interp, fields.SmallestField(c, c.Args[0]))
}

func positionNonZero(c rt.Call) rt.Value {
	return rt.Int(firstNonZero(c, c.List(0), c.IntOr(1, 0)) + 1)
}

// firstNonZero returns the length if there is no such entry from the given index on.
func firstNonZero(c rt.Call, l *rt.List, from int) int {
	if v, ok := fields.AsVector(l); ok && from == 0 {
		if i := v.FirstNonZero(); i >= 0 {
			return i
		}
		return v.Len()
	}
	for i := from; i < l.Len(); i++ {
		if c.Poll(); !c.IsZero(l.At(i)) {
			return i
		}
	}
	return l.Len()
}

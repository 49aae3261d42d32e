package linear

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

var inPlaceDefs = []rt.Def{
	rt.Func("AddRowVector(v: denselist, w: denselist, factor?, from?: posint, to?: posint)", "Adds factor*w, or w, to v in place; only at the positions from..to if those are given.",
		"v := [1,2];; AddRowVector(v, [1,1], 10); v => [ 11, 12 ]", addRowVector),
	rt.Synonym("AddVector", "AddRowVector"),
	rt.Func("MultVector(v: denselist, factor)", "Multiplies v by the factor in place.", "v := [1,2];; MultVector(v, 3); v => [ 3, 6 ]",
		func(c rt.Call) rt.Value {
			scale(c, c.List(0), c.Args[1])
			return nil
		}),
	rt.Synonym("MultVectorLeft", "MultVector"),
	rt.Synonym("MultRowVector", "MultVector"),
	rt.Func("CopySubVector(source: list, target: list, from: denselist, to: denselist)", "The same as target{to} := source{from}.",
		"v := [0,0];; CopySubVector([4,5], v, [2], [1]); v => [ 5, 0 ]",
		func(c rt.Call) rt.Value {
			assign(c, c.List(1), indicesArg(c, 3, rt.MaxListLength), c.List(0).Select(indicesArg(c, 2, c.List(0).Len())))
			return nil
		}),
	rt.Func("CopySubMatrix(source: list, target: list, fromRows: denselist, toRows: denselist, fromCols: denselist, toCols: denselist)",
		"The same as target{toRows}{toCols} := source{fromRows}{fromCols}.",
		"m := NullMat(2,2);; CopySubMatrix([[7]], m, [1], [2], [1], [1]); m => [ [ 0, 0 ], [ 7, 0 ] ]", copySubMatrix),
	rt.Func("TriangulizeMat(m: list)", "Brings m to reduced echelon form in place.", "m := [[2,4]];; TriangulizeMat(m); m => [ [ 1, 2 ] ]",
		func(c rt.Call) rt.Value {
			c.List(0).Replace(c.Collect(triangulized(c)))
			return nil
		}),
	rt.Func("SwapMatrixRows(m: list, i: posint, j: posint)", "Exchanges two rows in place.", "m := [[1],[2]];; SwapMatrixRows(m, 1, 2); m => [ [ 2 ], [ 1 ] ]",
		func(c rt.Call) rt.Value {
			first, second := rowArg(c, 1), rowArg(c, 2)
			c.List(0).Set(c.Int(1)-1, second)
			c.List(0).Set(c.Int(2)-1, first)
			return nil
		}),
	rt.Func("MultMatrixRow(m: list, i: posint, factor)", "Multiplies row i by the factor in place.", "m := [[1],[2]];; MultMatrixRow(m, 2, 5); m => [ [ 1 ], [ 10 ] ]",
		func(c rt.Call) rt.Value {
			scale(c, rowArg(c, 1), c.Args[2])
			return nil
		}),
	rt.Func("AddMatrixRows(m: list, i: posint, j: posint, factor)", "Adds the factor times row j to row i in place.", "m := [[1],[2]];; AddMatrixRows(m, 1, 2, 5); m => [ [ 11 ], [ 2 ] ]",
		func(c rt.Call) rt.Value { return c.CallNamed("AddRowVector", rowArg(c, 1), rowArg(c, 2), c.Args[3]) }),
}

// rowArg returns the row of the first argument whose position is argument i.
func rowArg(c rt.Call, i int) *rt.List {
	row := rowOf(c.List(0), c.Int(i)-1)
	if row == nil || !row.IsDense() {
		c.Errorf("the matrix has no row %d", c.Int(i))
	}
	return row
}

// packedWith returns the storage of a mutable vector and a scalar in its field, if they fit.
func packedWith(l *rt.List, scalar rt.Value) (v finitefield.Vector, a finitefield.Elem, ok bool) {
	l.Touch()
	if v, ok = fields.AsVector(l); ok {
		a, ok = fields.ScalarIn(v.Field(), scalar)
	}
	return v, a, ok
}

func addRowVector(c rt.Call) rt.Value {
	target, source, factor := c.List(0), c.List(1), rt.Int(1)
	if c.Has(2) {
		factor = c.Args[2]
	}
	from, to := c.IntOr(3, 1)-1, c.IntOr(4, target.Len())
	if !c.Has(4) && source.Len() != to || to > min(source.Len(), target.Len()) {
		return c.Errorf("the vectors have the lengths %d and %d, but %d entries are needed", target.Len(), source.Len(), to)
	}
	if w, ok := fields.AsVector(source); ok && from == 0 && to == target.Len() && to == source.Len() && source != target {
		if v, a, ok := packedWith(target, factor); ok && v.Field().Contains(w.Field()) {
			v.AddMul(w.Embed(v.Field()), a)
			return nil
		}
	}
	for i := from; i < to; i++ {
		c.Poll()
		target.Set(i, c.Add(target.At(i), c.Mul(factor, source.At(i))))
	}
	return nil
}

func scale(c rt.Call, l *rt.List, factor rt.Value) {
	if v, a, ok := packedWith(l, factor); ok {
		v.Scale(a)
		return
	}
	for i, x := range l.All() {
		c.Poll()
		l.Set(i, c.Mul(factor, x))
	}
}

func assign(c rt.Call, target *rt.List, indices []int, entries *rt.List) {
	if len(indices) != entries.Len() {
		c.Errorf("there are %d entries for %d positions", entries.Len(), len(indices))
	}
	for k, i := range indices {
		target.Set(i, entries.At(k))
	}
}

func copySubMatrix(c rt.Call) rt.Value {
	target := c.List(1)
	part := c.CallNamed("ExtractSubMatrix", c.Args[0], c.Args[2], c.Args[4]).(*rt.List)
	rows, cols := indicesArg(c, 3, target.Len()), indicesArg(c, 5, rt.MaxListLength)
	if len(rows) != part.Len() {
		return c.Errorf("there are %d rows for %d positions", part.Len(), len(rows))
	}
	for k, i := range rows {
		if c.Poll(); rowOf(target, i) == nil {
			return c.Refuse(1, "a matrix")
		}
		assign(c, rowOf(target, i), cols, rowOf(part, k))
	}
	return nil
}

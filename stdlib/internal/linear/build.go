package linear

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

const overRing = " Its entries lie in a field or ring, which may be given by one of its elements, and by default are integers."

var buildDefs = []rt.Def{
	rt.Func("IdentityMat(n: nonnegint, ring?)", "A new identity matrix."+overRing, "IdentityMat(2) => [ [ 1, 0 ], [ 0, 1 ] ]",
		func(c rt.Call) rt.Value { return unitRows(c, ringArg(c, 1), c.Int(0), c.Int(0), diagonalColumn) }),
	rt.Func("IdentityMatrix(ring: listorcollection, n: nonnegint)", "The same as IdentityMat(n, ring).", "IdentityMatrix(GF(3), 1) => [ [ Z(3)^0 ] ]",
		func(c rt.Call) rt.Value { return unitRows(c, ringArg(c, 0), c.Int(1), c.Int(1), diagonalColumn) }),
	rt.Func("NullMat(rows: nonnegint, cols: nonnegint, ring?)", "A new zero matrix."+overRing, "NullMat(1, 2, GF(3)) => [ [ 0*Z(3), 0*Z(3) ] ]",
		func(c rt.Call) rt.Value { return unitRows(c, ringArg(c, 2), c.Int(0), c.Int(1), noColumn) }),
	rt.Func("ZeroMatrix(ring: listorcollection, rows: nonnegint, cols: nonnegint)", "The same as NullMat(rows, cols, ring).", "ZeroMatrix(Integers, 1, 2) => [ [ 0, 0 ] ]",
		func(c rt.Call) rt.Value { return unitRows(c, ringArg(c, 0), c.Int(1), c.Int(2), noColumn) }),
	rt.Func("ZeroVector(n: nonnegint, like: list)", "A new zero vector with entries like those of a vector or matrix.", "ZeroVector(2, [Z(3)]) => [ 0*Z(3), 0*Z(3) ]",
		func(c rt.Call) rt.Value { return unitRows(c, ringArg(c, 1), 1, c.Int(0), noColumn).At(0) }),
	rt.Func("ZeroVector(ring: listorcollection, n: nonnegint)", "A new zero vector over a field or ring.", "ZeroVector(Integers, 2) => [ 0, 0 ]",
		func(c rt.Call) rt.Value { return unitRows(c, ringArg(c, 0), 1, c.Int(1), noColumn).At(0) }),
	rt.Func("PermutationMat(p: perm, n: nonnegint, ring?)", "The matrix of dimension n whose row i has its one in column i^p."+overRing,
		"PermutationMat((1,2), 2) => [ [ 0, 1 ], [ 1, 0 ] ]",
		func(c rt.Call) rt.Value {
			p, n := perms.Arg(c, 0), c.Int(1)
			return unitRows(c, ringArg(c, 2), n, n, func(i int) int {
				if p.Image(i) >= n {
					c.Errorf("the permutation maps %d to %d, beyond the dimension %d", i+1, p.Image(i)+1, n)
				}
				return p.Image(i)
			})
		}),
	rt.Func("DiagonalMat(diagonal: rowvector)", "The square matrix with the given diagonal and zeros elsewhere.", "DiagonalMat([1,2]) => [ [ 1, 0 ], [ 0, 2 ] ]",
		func(c rt.Call) rt.Value { return diagonalMatrix(c, c.List(0)) }),
	rt.Func("DiagonalMatrix(diagonal: rowvector)", "The same as DiagonalMat.", "DiagonalMatrix([Z(3)]) => [ [ Z(3) ] ]",
		func(c rt.Call) rt.Value { return diagonalMatrix(c, c.List(0)) }),
	rt.Func("DiagonalMatrix(ring: listorcollection, diagonal: rowvector)", "The same, with the diagonal multiplied by the one of the ring.", "DiagonalMatrix(GF(3), [2]) => [ [ Z(3) ] ]",
		func(c rt.Call) rt.Value { return diagonalMatrix(c, c.Mul(c.Args[1], ringArg(c, 0).one).(*rt.List)) }),
	rt.Func("TransposedMat(m: list)", "The transposed matrix, immutable. The entries may be of any kind, and missing ones stay missing.", "TransposedMat([[1,2]]) => [ [ 1 ], [ 2 ] ]",
		func(c rt.Call) rt.Value { return rt.Immutable(transposed(c)) }),
	rt.Synonym("TransposedMatImmutable", "TransposedMat"),
	rt.Func("TransposedMatMutable(m: list)", "The transposed matrix, new and mutable.", "IsMutable(TransposedMatMutable([[1,2]])) => true", transposed),
	rt.Synonym("MutableTransposedMat", "TransposedMatMutable"),
	rt.Func("KroneckerProduct(a: matrix, b: matrix)", "The matrix made of the blocks a[i,j]*b.", "KroneckerProduct([[1,2]], [[1,10]]) => [ [ 1, 10, 2, 20 ] ]", kroneckerProduct),
	rt.Func("DirectSumMat(matrices...: list)", "The block diagonal matrix of the matrices, which are given one by one or as a list.",
		"DirectSumMat([[1]], [[2,3]]) => [ [ 1, 0, 0 ], [ 0, 2, 3 ] ]", directSum),
	rt.Func("ExtractSubMatrix(m: list, rows: denselist, cols: denselist)", "The same as m{rows}{cols}.", "ExtractSubMatrix([[1,2],[3,4]], [2], [2,1]) => [ [ 4, 3 ] ]", extractSubMatrix),
	rt.Func("NormedRowVector(v: rowvector)", "The multiple of v whose first nonzero entry is one, immutable.", "NormedRowVector([0,2,3]) => [ 0, 1, 3/2 ]",
		func(c rt.Call) rt.Value {
			v := c.List(0)
			if lead := v.At(firstNonZero(c, v, 0)); lead != nil {
				return rt.MakeImmutable(c.Quo(v, lead))
			}
			return rt.Immutable(v)
		}),
}

// A ring is where the entries of a new matrix lie. The field is set if it is finite.
type ring struct {
	zero, one rt.Value
	field     *finitefield.Field
}

// ringArg reads an optional ring, or an element, vector or matrix over one.
func ringArg(c rt.Call, i int) ring {
	if !c.Has(i) {
		return ringOf(c, rt.Int(1))
	}
	return ringOf(c, c.Args[i])
}

func ringOf(c rt.Call, sample rt.Value) ring {
	sample = rt.Unwrap(sample)
	if l, ok := rt.AsList(sample); ok && fields.IsMatrix.Holds(c.Interp, l) {
		sample = reader(l)(0, 0)
	} else if ok && fields.IsRowVector.Holds(c.Interp, l) {
		sample = l.At(0)
	} else if ok {
		c.Errorf("a list that stands for a ring must be a vector or a matrix")
	}
	r := ring{zero: c.Zero(sample), one: c.One(sample)}
	if finite, ok := sample.(interface{ Field() *finitefield.Field }); ok {
		r.field = finite.Field()
	}
	return r
}

func diagonalColumn(i int) int { return i }
func noColumn(int) int         { return -1 }

// unitRows returns the matrix whose row i is zero but for a one in column(i), if that is not negative.
func unitRows(c rt.Call, r ring, rows, cols int, column func(i int) int) *rt.List {
	if r.field == nil || cols == 0 {
		return tabulate(c, rows, cols, func(i, j int) rt.Value {
			if j == column(i) {
				return r.one
			}
			return r.zero
		})
	}
	fields.CheckSize(r.field, rows, cols)
	m := finitefield.NewMatrix(r.field, rows, cols)
	for i := range rows {
		if j := column(i); j >= 0 {
			m.Set(i, j, 1)
		}
	}
	return fields.MatrixValue(m)
}

// tabulate returns a plain matrix with the given entries.
func tabulate(c rt.Call, rows, cols int, at func(i, j int) rt.Value) *rt.List {
	checkPlainSize(rows, cols)
	m := rt.NewList()
	for i := range rows {
		c.Poll()
		row := make([]rt.Value, cols)
		for j := range row {
			row[j] = at(i, j)
		}
		m.Append(rt.NewList(row...))
	}
	return m
}

func diagonalMatrix(c rt.Call, diagonal *rt.List) rt.Value {
	n := diagonal.Len()
	if v, ok := fields.AsVector(diagonal); ok {
		fields.CheckSize(v.Field(), n, n)
		return fields.MatrixValue(finitefield.DiagonalMatrix(v.Field(), v.Elems()))
	}
	zero := c.Zero(diagonal.At(0))
	return tabulate(c, n, n, func(i, j int) rt.Value {
		if i == j {
			return diagonal.At(i)
		}
		return zero
	})
}

func transposed(c rt.Call) rt.Value {
	l := c.List(0)
	if m, ok := fields.AsMatrix(l); ok {
		return fields.MatrixValue(m.Transpose())
	}
	longest := 0
	for i := range l.Len() {
		if rowOf(l, i) == nil {
			return c.Refuse(0, "a list of lists")
		}
		longest = max(longest, rowOf(l, i).Len())
	}
	return tabulate(c, longest, l.Len(), func(i, j int) rt.Value { return entry(l, j, i) })
}

// overOneField returns the matrices over one finite field, or nil if there is none for them.
func overOneField(values []rt.Value) []*finitefield.Matrix {
	var f *finitefield.Field
	matrices := make([]*finitefield.Matrix, len(values))
	for i, v := range values {
		var ok bool
		if matrices[i], ok = fields.AsMatrix(v); !ok {
			return nil
		}
		if f, _ = fields.Join(f, matrices[i].Field()); f == nil {
			return nil
		}
	}
	for i, m := range matrices {
		matrices[i] = m.Embed(f)
	}
	return matrices
}

func kroneckerProduct(c rt.Call) rt.Value {
	leftRows, leftCols, _ := fields.Shape(c.Args[0])
	rows, cols, _ := fields.Shape(c.Args[1])
	if factors := overOneField(c.Args); factors != nil {
		fields.CheckSize(factors[0].Field(), leftRows*rows, leftCols*cols)
		return fields.MatrixValue(factors[0].Kronecker(factors[1]))
	}
	left, right := reader(c.List(0)), reader(c.List(1))
	return tabulate(c, leftRows*rows, leftCols*cols, func(i, j int) rt.Value {
		return c.Mul(left(i/rows, j/cols), right(i%rows, j%cols))
	})
}

func directSum(c rt.Call) rt.Value {
	blocks, totalRows, totalCols := blockArgs(c)
	if len(blocks) == 0 {
		return rt.NewList()
	}
	if packed := overOneField(blocks); packed != nil {
		fields.CheckSize(packed[0].Field(), totalRows, totalCols)
		return fields.MatrixValue(finitefield.BlockDiagonal(packed...))
	}
	sum := unitRows(c, ringOf(c, blocks[0]), totalRows, totalCols, noColumn)
	top, left := 0, 0
	for _, block := range blocks {
		rows, cols, _ := fields.Shape(block)
		l, _ := rt.AsList(block)
		for i := range rows {
			for j := range cols {
				rowOf(sum, top+i).Set(left+j, entry(l, i, j))
			}
		}
		top, left = top+rows, left+cols
	}
	return sum
}

// blockArgs returns the matrices for a direct sum, without empty ones, and the shape of the sum.
func blockArgs(c rt.Call) (blocks []rt.Value, totalRows, totalCols int) {
	given := c.Args
	if len(given) == 1 && !fields.IsMatrix.Holds(c.Interp, given[0]) {
		given = c.Collect(given[0])
	}
	for i, block := range given {
		block = rt.Unwrap(block)
		if l, ok := rt.AsList(block); ok && l.Len() == 0 {
			continue
		}
		if !fields.IsMatrix.Holds(c.Interp, block) {
			c.Errorf("block %d must be a matrix, not %s", i+1, block.TypeName())
		}
		rows, cols, _ := fields.Shape(block)
		blocks, totalRows, totalCols = append(blocks, block), totalRows+rows, totalCols+cols
	}
	return blocks, totalRows, totalCols
}

// indicesArg returns argument i, a list of positions up to a limit, as indices.
func indicesArg(c rt.Call, i, limit int) []int {
	indices := c.Ints(i)
	for k, position := range indices {
		if position < 1 || position > limit {
			c.Errorf("argument %d has the position %d, which is not from 1 to %d", i+1, position, limit)
		}
		indices[k]--
	}
	return indices
}

func extractSubMatrix(c rt.Call) rt.Value {
	l := c.List(0)
	height, width, ok := fields.Shape(l)
	if !ok {
		return c.Refuse(0, "a matrix")
	}
	rows, cols := indicesArg(c, 1, height), indicesArg(c, 2, width)
	if m, ok := fields.AsMatrix(l); ok && len(cols) > 0 {
		fields.CheckSize(m.Field(), len(rows), max(width, len(cols)))
		return finiteMatrix{m}.submatrix(rows, cols).value()
	}
	return tabulate(c, len(rows), len(cols), func(i, j int) rt.Value { return entry(l, rows[i], cols[j]) })
}

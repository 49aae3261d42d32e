package linear

import (
	"github.com/grsh/grsh/internal/berkowitz"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

var algebraDefs = []rt.Def{
	rt.Func("DeterminantMat(m: matrix)", "The determinant of a square matrix. The entries may also be polynomials.", "DeterminantMat([[1/2,1],[1/3,5]]) => 13/6", determinant),
	rt.Func("Determinant(m: matrix)", "The same as DeterminantMat.", "Determinant([[1,2],[3,4]]) => -2", determinant),
	rt.Synonym("DeterminantMatrix", "DeterminantMat"),
	rt.Func("TraceMat(m: matrix)", "The sum of the diagonal of a square matrix.", "TraceMat([[1,2],[3,4]]) => 5", trace),
	rt.Func("Trace(m: matrix)", "The same as TraceMat.", "Trace([[Z(3)]]) => Z(3)", trace),
	rt.Synonym("TraceMatrix", "TraceMat"),
	rt.Func("RankMat(m: list)", "The dimension of the row space.", "RankMat([[1,2],[2,4]]) => 1", rank),
	rt.Func("Rank(m: matrix)", "The same as RankMat.", "Rank([[0]]) => 0", rank),
	rt.Synonym("RankMatrix", "RankMat"),
	rt.Func("NullspaceMat(m: list)", "An immutable basis of the vectors v with v*m = 0.", "NullspaceMat([[1,2],[2,4]]) => [ [ -2, 1 ] ]",
		func(c rt.Call) rt.Value { return frozen(rowsArg(c).nullSpace(c.Interp)) }),
	rt.Func("TriangulizedNullspaceMat(m: list)", "The basis of the null space that is in reduced echelon form.", "TriangulizedNullspaceMat([[1,2],[2,4]]) => [ [ 1, -1/2 ] ]",
		func(c rt.Call) rt.Value {
			basis, _ := rowsArg(c).nullSpace(c.Interp).reduced(c.Interp)
			return frozen(basis)
		}),
	rt.Func("TriangulizedMat(m: list)", "The reduced echelon form, with any zero rows last.", "TriangulizedMat([[2,4],[1,2]]) => [ [ 1, 2 ], [ 0, 0 ] ]", triangulized),
	rt.Synonym("RREF", "TriangulizedMat"),
	rt.Func("BaseMat(m: list)", "An immutable basis of the row space: the vectors of SemiEchelonMat.", "BaseMat([[2,4],[1,2]]) => [ [ 1, 2 ] ]",
		func(c rt.Call) rt.Value {
			basis, _ := rowsArg(c).semiEchelon(c.Interp)
			return frozen(basis)
		}),
	rt.Func("SemiEchelonMat(m: list)", "A record with a basis of the row space (vectors), each starting with a one in a column where the later ones are zero, and for each column the number of the vector that starts there, or 0 (heads).",
		"SemiEchelonMat([[0,2,4],[1,1,1]]) => rec( heads := [ 2, 1, 0 ], vectors := [ [ 0, 1, 2 ], [ 1, 0, -1 ] ] )",
		func(c rt.Call) rt.Value { return rt.MakeImmutable(echelonRecord(rowsArg(c).semiEchelon(c.Interp))) }),
	rt.Func("SemiEchelonMatTransformation(m: list)", "SemiEchelonMat with two more components: coeffs, with coeffs*m = vectors, and relations, a basis of the null space.",
		"SemiEchelonMatTransformation([[2],[4]]).coeffs => [ [ 1/2, 0 ] ]",
		func(c rt.Call) rt.Value { return withTransformation(c, matrix.semiEchelon) }),
	rt.Func("EchelonMat(m: list)", "The same as SemiEchelonMat, with the vectors in reduced echelon form.", "EchelonMat([[0,2,4],[1,1,1]]).vectors => [ [ 1, 0, -1 ], [ 0, 1, 2 ] ]",
		func(c rt.Call) rt.Value { return rt.MakeImmutable(echelonRecord(rowsArg(c).reduced(c.Interp))) }),
	rt.Func("EchelonMatTransformation(m: list)", "The same as SemiEchelonMatTransformation, with the vectors in reduced echelon form.",
		"EchelonMatTransformation([[2],[4]]).relations => [ [ -2, 1 ] ]",
		func(c rt.Call) rt.Value { return withTransformation(c, matrix.reduced) }),
	rt.Func("SolutionMat(m: list, v: rowvector)", "A vector x with x*m = v, or fail.", "SolutionMat([[1,2],[0,1]], [2,5]) => [ 2, 1 ]", solution),
	rt.Func("SumIntersectionMat(a: list, b: list)", "Bases of the sum and of the intersection of the row spaces (Zassenhaus).",
		"SumIntersectionMat([[1,0],[0,1]], [[2,3]]) => [ [ [ 1, 0 ], [ 0, 1 ] ], [ [ 1, 3/2 ] ] ]",
		func(c rt.Call) rt.Value {
			if c.List(0).Len() == 0 || c.List(1).Len() == 0 {
				both := c.CallNamed("Concatenation", c.Args...)
				return rt.NewList(rt.ShallowCopy(c.CallNamed("BaseMat", both)), rt.NewList())
			}
			a, b := commonGround(c, c.Args[0], c.Args[1])
			sum, intersection := sumAndIntersection(c.Interp, a, b)
			return rt.NewList(sum.value(), intersection.value())
		}),
	rt.Func("Order(m: matrix)", "The multiplicative order of an invertible matrix, which over the rationals may be infinity. Over GF(q) it comes from the minimal polynomial and the primes of q^d-1 (Celler and Leedham-Green).",
		"Order([[0,-1],[1,1]]) => 6", order),
	rt.Func("ProjectiveOrder(m: matrix)", "For an invertible matrix over a finite field, the least n > 0 for which m^n is scalar, and that scalar.",
		"ProjectiveOrder([[0,1],[2,0]]*Z(3)^0) => [ 2, Z(3) ]",
		func(c rt.Call) rt.Value {
			SquareArg(c, 0)
			m, ok := fields.AsMatrix(c.Args[0])
			if !ok {
				return c.Errorf("the matrix must lie over a finite field")
			}
			n, scalar := m.ProjectiveOrder(c.Context())
			return rt.MakeImmutable(rt.NewList(rt.BigInt(n), fields.ElementValue(m.Field(), scalar)))
		}),
}

// rowsArg returns the first argument, a matrix or the empty list.
func rowsArg(c rt.Call) matrix {
	if c.List(0).Len() == 0 {
		return ground{}.zero(0, 0)
	}
	return matrixArg(c, 0)
}

// CharacteristicCoefficients returns the coefficients of det(x - m), from the
// constant term up, for a square matrix over any commutative ring.
func CharacteristicCoefficients(in *rt.Interp, m *rt.List) []rt.Value {
	at := reader(m)
	ring := berkowitz.Ring[rt.Value]{One: in.One(at(0, 0)), Add: in.Add, Mul: in.Mul, Neg: in.Neg}
	return berkowitz.CharPoly(in.Context(), ring, m.Len(), at)
}

func determinant(c rt.Call) rt.Value {
	n := SquareArg(c, 0)
	if m, ok := asMatrix(c.Args[0]); ok {
		return m.determinant(c.Interp)
	}
	return c.Mul(rt.Int(1-2*(n%2)), CharacteristicCoefficients(c.Interp, c.List(0))[0])
}

func trace(c rt.Call) rt.Value {
	n, at := SquareArg(c, 0), reader(c.List(0))
	sum := at(0, 0)
	for i := 1; i < n; i++ {
		sum = c.Add(sum, at(i, i))
	}
	return sum
}

func rank(c rt.Call) rt.Value {
	m := rowsArg(c)
	if packed, ok := m.(finiteMatrix); ok {
		return rt.Int(fields.Patiently(c.Interp, packed.Matrix, packed.Rank))
	}
	_, pivots := m.semiEchelon(c.Interp)
	return rt.Int(len(pivots))
}

func triangulized(c rt.Call) rt.Value {
	m := rowsArg(c)
	basis, _ := m.reduced(c.Interp)
	return basis.stack(m.ground().zero(m.Rows()-basis.Rows(), m.Cols())).value()
}

// heads gives for each column the position of the row whose pivot it is, or 0.
func heads(cols int, pivots []int) []int {
	positions := make([]int, cols)
	for i, pivot := range pivots {
		positions[pivot] = i + 1
	}
	return positions
}

func echelonRecord(basis matrix, pivots []int) *rt.Record {
	return rt.NewRecord().Set("heads", rt.IntList(heads(basis.Cols(), pivots))).Set("vectors", basis.value())
}

func withTransformation(c rt.Call, echelon func(matrix, *rt.Interp) (matrix, []int)) rt.Value {
	m := rowsArg(c)
	basis, pivots := echelon(m, c.Interp)
	coefficients, _ := m.solve(c.Interp, basis)
	return rt.MakeImmutable(echelonRecord(basis, pivots).Set("coeffs", coefficients.value()).Set("relations", m.nullSpace(c.Interp).value()))
}

func solution(c rt.Call) rt.Value {
	if c.List(0).Len() == 0 {
		if c.IsZero(c.Args[1]) {
			return rt.NewList()
		}
		return rt.Fail
	}
	m, target := commonGround(c, c.Args[0], rt.NewList(c.Args[1]))
	if x, ok := m.solve(c.Interp, target); ok {
		return x.row(0)
	}
	return rt.Fail
}

// sumAndIntersection finds both in the echelon form of the rows (a|a) and (b|0).
func sumAndIntersection(in *rt.Interp, a, b matrix) (sum, intersection matrix) {
	n := a.Cols()
	basis, pivots := augment(a, a).stack(augment(b, b.ground().zero(b.Rows(), n))).semiEchelon(in)
	var halves [2][]int
	for column, position := range heads(2*n, pivots) {
		if position > 0 {
			halves[column/n] = append(halves[column/n], position-1)
		}
	}
	return basis.submatrix(halves[0], span(0, n)), basis.submatrix(halves[1], span(n, 2*n))
}

func order(c rt.Call) rt.Value {
	SquareArg(c, 0)
	m := matrixArg(c, 0)
	if packed, ok := m.(finiteMatrix); ok {
		return rt.BigInt(packed.Order(c.Context()))
	}
	if c.IsZero(m.determinant(c.Interp)) {
		return c.Errorf("the matrix is not invertible")
	}
	if n, finite := m.(rationalMatrix).entries.Order(c.Context()); finite {
		return rt.BigInt(n)
	}
	return rt.Infinity
}

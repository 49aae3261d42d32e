package polynomials

import (
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/ratmat"
	"github.com/grsh/grsh/internal/ratpoly"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/linear"
)

var matrixDefs = []rt.Def{
	rt.Func("CharacteristicPolynomial(m: matrix, indeterminate?: posint)", "The determinant of x - m, for a square matrix over a finite field or the rationals.",
		"CharacteristicPolynomial([[1,2],[3,4]]) => x_1^2-5*x_1-2",
		func(c rt.Call) rt.Value { return characteristic(c, squareArg(c, 0), c.IntOr(1, 1)) }),
	rt.Func("CharacteristicPolynomial(F: finitefield|rationals, E: finitefield|rationals, m: matrix|ffe, indeterminate?: posint)", "The characteristic polynomial of a matrix or element over E, as a map that is linear over the subfield F.",
		"CharacteristicPolynomial(GF(2), GF(4), [[Z(4)]]) => x_1^2+x_1+Z(2)^0",
		func(c rt.Call) rt.Value {
			f, e := fieldArg(c, 0), fieldArg(c, 1)
			if f != e && (f == nil || e == nil || !e.Contains(f)) {
				return c.Refuse(0, "a subfield of the second")
			}
			return characteristic(c, blownUp(c, squareArg(c, 2), e, f), c.IntOr(3, 1))
		}),
	rt.Func("MinimalPolynomial(m: matrix)", "The monic polynomial of least degree that has the square matrix as a root.",
		"MinimalPolynomial([[2,0],[0,2]]) => x_1-2", func(c rt.Call) rt.Value { return minimal(c, squareArg(c, 0), 1) }),
	rt.Func("MinimalPolynomial(F: finitefield|rationals, x: matrix|ffe|rat, indeterminate?: posint)", "The monic polynomial over F of least degree that has the matrix or element as a root.",
		"MinimalPolynomial(GF(2), Z(8)) => x_1^3+x_1+Z(2)^0", func(c rt.Call) rt.Value { return minimal(c, overFieldArg(c), c.IntOr(2, 1)) }),
	rt.Func("CompanionMat(f: polynomial|rowvector)", "The matrix with ones below the diagonal whose characteristic polynomial is the monic f, which may be given by its coefficients.",
		"CompanionMat([1,2,1]) => [ [ 0, -1 ], [ 1, -2 ] ]", companion),
	rt.Synonym("CompanionMatrix", "CompanionMat"),
	rt.Func("Eigenvalues(F: finitefield|rationals, m: matrix)", "The eigenvalues that lie in F, each once.", "Eigenvalues(Rationals, [[1,2],[0,3]]) => [ 3, 1 ]",
		func(c rt.Call) rt.Value { return eigenvalues(c) }),
	rt.Func("Eigenvectors(F: finitefield|rationals, m: matrix)", "Bases of the row eigenspaces, one after another in the order of Eigenvalues.",
		"Eigenvectors(Rationals, [[1,2],[0,3]]) => [ [ 0, 1 ], [ 1, -1 ] ]",
		func(c rt.Call) rt.Value { return c.CallNamed("Concatenation", eigenbases(c)) }),
	rt.Func("Eigenspaces(F: finitefield|rationals, m: matrix)", "The row eigenspaces, in the order of Eigenvalues.",
		"List(Eigenspaces(Rationals, [[2,0],[0,2]]), Dimension) => [ 2 ]",
		func(c rt.Call) rt.Value {
			return rt.MapList(eigenbases(c).Items(), func(basis rt.Value) rt.Value { return c.CallNamed("VectorSpace", c.Args[0], basis) })
		}),
}

// squareArg returns argument i, a square matrix or a scalar as a matrix of dimension 1.
func squareArg(c rt.Call, i int) *rt.List {
	if !rt.IsList.Holds(c.Interp, c.Args[i]) {
		return rt.NewList(rt.NewList(c.Args[i]))
	}
	linear.SquareArg(c, i)
	return c.List(i)
}

// blownUp returns a matrix over e as one over the subfield f. Both are nil for the rationals.
func blownUp(c rt.Call, m *rt.List, e, f *finitefield.Field) *rt.List {
	if e == nil {
		rationalEntries(c, m)
		return m
	}
	packed, ok := fields.MatrixOver(e, m)
	if !ok {
		c.Errorf("the entries must lie in %v", e)
	}
	if e == f {
		return fields.MatrixValue(packed)
	}
	size := packed.Rows() * e.Degree() / f.Degree()
	fields.CheckSize(f, size, size)
	return fields.MatrixValue(packed.BlowUp(f))
}

// overFieldArg returns the second argument as a matrix over the first, blowing it up if need be.
func overFieldArg(c rt.Call) *rt.List {
	f, m := fieldArg(c, 0), squareArg(c, 1)
	packed, finite := fields.AsMatrix(m)
	if f == nil || !finite {
		return blownUp(c, m, f, f)
	}
	e, err := fields.Join(f, packed.SmallestField())
	c.Check(err)
	return blownUp(c, m, e, f)
}

func rationalEntries(c rt.Call, m *rt.List) ratmat.Matrix {
	entries, ok := linear.AsRational(m)
	if !ok {
		c.Errorf("the entries must lie in one finite field, or be rational as the field is")
	}
	return entries
}

func characteristic(c rt.Call, m *rt.List, number int) *polynomial {
	if packed, ok := fields.AsMatrix(m); ok {
		return newPolynomial(finiteBody{packed.CharPoly(c.Context())}, number)
	}
	rationalEntries(c, m)
	b, _ := bodyOf(nil, linear.CharacteristicCoefficients(c.Interp, m)...)
	return newPolynomial(b, number)
}

func minimal(c rt.Call, m *rt.List, number int) *polynomial {
	if packed, ok := fields.AsMatrix(m); ok {
		return newPolynomial(finiteBody{packed.MinPoly(c.Context())}, number)
	}
	return newPolynomial(rationalBody{ratpoly.New(rationalEntries(c, m).MinPoly(c.Context())...)}, number)
}

func companion(c rt.Call) rt.Value {
	coefficients, _ := rt.AsList(c.Args[0])
	if p, ok := c.Args[0].(*polynomial); ok {
		coefficients = p.coefficients()
	}
	n := coefficients.Len() - 1
	if n < 1 || !c.IsOne(coefficients.At(n)) {
		return c.Errorf("the polynomial must be monic and of positive degree")
	}
	m := c.CallNamed("NullMat", rt.Int(n), rt.Int(n), coefficients).(*rt.List)
	for i, row := range m.All() {
		if i > 0 {
			row.(*rt.List).Set(i-1, coefficients.At(n))
		}
		row.(*rt.List).Set(n-1, c.Neg(coefficients.At(i)))
	}
	return m
}

func eigenvalues(c rt.Call) *rt.List {
	values := roots(c, characteristic(c, overFieldArg(c), 1), fieldArg(c, 0))
	return rt.NewList(slices.CompactFunc(c.Collect(values), c.Equal)...)
}

func eigenbases(c rt.Call) *rt.List {
	m := c.Args[1]
	return rt.MapList(eigenvalues(c).Items(), func(value rt.Value) rt.Value {
		return c.CallNamed("TriangulizedNullspaceMat", c.Sub(m, c.Mul(value, c.One(m))))
	})
}

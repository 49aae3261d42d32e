package linear

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

var isBasis = rt.NewFilter("IsBasis", "a basis", rt.Is[*basis], rt.IsDenseList)

var basisDefs = []rt.Def{
	rt.Test(isBasis, "Whether x is a basis. A basis can be read like the list of its vectors.", "IsBasis(Basis(GF(4))) => true"),
	rt.Attribute("CanonicalBasis(V: rowspace|finitefield)", "The basis of a row space that is in reduced echelon form, or the powers of Z(q) for a field.",
		"BasisVectors(CanonicalBasis(GF(27))) => [ Z(3)^0, Z(3^3), Z(3^3)^2 ]", canonicalBasis),
	rt.Attribute("Basis(V: rowspace|finitefield)", "Some basis: a semi-echelon one of the generators of a subspace, and else the canonical one.",
		"Basis(GF(3)^2) => CanonicalBasis( ( GF(3)^2 ) )",
		func(c rt.Call) rt.Value {
			s, ok := c.Args[0].(*space)
			if !ok || s.generators == nil {
				return c.CallNamed("CanonicalBasis", c.Args[0])
			}
			rows, _ := s.generators.semiEchelon(c.Interp)
			return newBasis(c, "SemiEchelonBasis", rows.value())
		}),
	rt.Func("Basis(V: rowspace|finitefield, vectors: denselist)", "The basis with the given vectors, or fail if they are not one.",
		"Basis(GF(4), [Z(4),Z(4)^2]) => Basis( GF(2^2), [ Z(2^2), Z(2^2)^2 ] )", func(c rt.Call) rt.Value { return newBasis(c, "Basis", c.List(1)) }),
	rt.Synonym("BasisNC", "Basis"),
	rt.Synonym("SemiEchelonBasis", "Basis"),
	rt.Func("BasisVectors(B: basis)", "The immutable list of the vectors.", "BasisVectors(Basis(GF(4))) => [ Z(2)^0, Z(2^2) ]",
		func(c rt.Call) rt.Value { return basisArg(c).vectors }),
	rt.Func("UnderlyingLeftModule(B: basis)", "The space of which B is a basis.", "UnderlyingLeftModule(Basis(GF(4))) => GF(2^2)",
		func(c rt.Call) rt.Value { return basisArg(c).domain }),
	rt.Func("Coefficients(B: basis, v)", "The coefficients of v in the basis, or fail if v is not in the space.", "Coefficients(Basis(GF(4)), Z(4)^2) => [ Z(2)^0, Z(2)^0 ]",
		func(c rt.Call) rt.Value {
			if coefficients, ok := basisArg(c).coefficients(c.Interp, rt.NewList(c.Args[1])); ok {
				return coefficients.row(0)
			}
			return rt.Fail
		}),
	rt.Func("LinearCombination(vectors: denselist, coefficients: denselist)", "The sum of the vectors of a basis or list, each times its coefficient.",
		"LinearCombination(Basis(Rationals^2), [3,4]) => [ 3, 4 ]",
		func(c rt.Call) rt.Value {
			if c.List(0).Len() != c.List(1).Len() {
				return c.Errorf("there are %d vectors but %d coefficients", c.List(0).Len(), c.List(1).Len())
			}
			if b, ok := c.Args[0].(*basis); ok && b.vectors.Len() == 0 {
				return c.Zero(b.domain)
			}
			return c.Mul(c.List(1), c.List(0))
		}),
	rt.Func("BlownUpVector(B: basis, v: rowvector)", "The vector over the subfield in which each entry is replaced by its coefficients in a basis of a field.",
		"IntVecFFE(BlownUpVector(Basis(GF(4)), [Z(4),Z(2)])) => [ 0, 1, 1, 0 ]",
		func(c rt.Call) rt.Value { return fields.VectorValue(blownUp(c, c.List(1))) }),
	rt.Func("BlownUpMat(B: basis, m: matrix)", "The matrix over the subfield that acts on blown-up vectors as m does on vectors.",
		"Display(BlownUpMat(Basis(GF(4)), [[Z(4)]])) => . 1\n 1 1", blownUpMatrix),
}

// A basis belongs to a space of rows, or to a field whose elements count as the rows of their coordinates.
type basis struct {
	kind    string // the function that prints before it
	domain  rt.Value
	vectors *rt.List
	rows    matrix
	// The coefficients of a row in the span are its entries at the pivots, times the solver.
	pivots []int
	solver matrix
}

func basisArg(c rt.Call) *basis { return rt.Arg[*basis](c, 0) }

// rowsIn reads vectors of the ambient space of a domain as rows.
func rowsIn(domain rt.Value, vectors *rt.List) (matrix, bool) {
	if s, ok := domain.(*space); ok {
		return s.ground.load(vectors, s.width)
	}
	f := domain.(*fields.Field)
	elements, ok := fields.VectorOver(f.Field(), vectors.Copy())
	if !ok {
		return nil, false
	}
	return finiteMatrix{elements.BlowUp(f.Base()).Reshape(elements.Len(), f.Dimension())}, true
}

// newBasis returns a basis of the first argument, or fail.
func newBasis(c rt.Call, kind string, vectors *rt.List) rt.Value {
	domain, n := c.Args[0], vectors.Len()
	rows, ok := rowsIn(domain, vectors)
	if !ok || c.CallNamed("Dimension", domain) != rt.Int(n) {
		return rt.Fail
	}
	if s, isSpace := domain.(*space); isSpace && !s.holds(c.Interp, rows) {
		return rt.Fail
	}
	width := rows.Cols()
	echelon, pivots := augment(rows, rows.ground().identity(n)).reduced(c.Interp)
	if n > 0 && pivots[n-1] >= width {
		return rt.Fail
	}
	return &basis{
		kind: kind, domain: domain, vectors: rt.Immutable(vectors).(*rt.List), rows: rows,
		pivots: pivots, solver: echelon.submatrix(span(0, n), span(width, width+n)),
	}
}

func canonicalBasis(c rt.Call) rt.Value {
	if s, ok := c.Args[0].(*space); ok {
		return newBasis(c, "CanonicalBasis", s.echelon(c.Interp).value())
	}
	f := rt.Arg[*fields.Field](c, 0)
	return newBasis(c, "CanonicalBasis", rt.MapList(span(0, f.Dimension()), func(i int) rt.Value {
		return fields.ElementValue(f.Field(), f.Field().Exp(uint64(i)))
	}))
}

// coefficients returns a row for each of the vectors, if they all lie in the space.
func (b *basis) coefficients(in *rt.Interp, vectors *rt.List) (matrix, bool) {
	rows, ok := rowsIn(b.domain, vectors)
	if !ok {
		return nil, false
	}
	x := rows.submatrix(span(0, rows.Rows()), b.pivots).mul(in, b.solver)
	return x, b.rows.Rows() == b.rows.Cols() || in.Equal(x.mul(in, b.rows).value(), rows.value())
}

func (*basis) TypeName() string   { return "a basis" }
func (b *basis) AsList() *rt.List { return b.vectors }

func (b *basis) Print(p *rt.Printer) {
	p.Text(b.kind + "( ")
	p.Value(b.domain)
	if b.kind != "CanonicalBasis" {
		p.Text(", ")
		p.Value(b.vectors)
	}
	p.Text(" )")
}

func blownUp(c rt.Call, v *rt.List) finitefield.Vector {
	b := basisArg(c)
	if !rt.Is[*fields.Field](b.domain) {
		c.Refuse(0, "a basis of a finite field")
	}
	coefficients, ok := b.coefficients(c.Interp, v)
	if !ok {
		c.Errorf("the entries must lie in %s", c.ViewString(b.domain))
	}
	return coefficients.(finiteMatrix).Flatten()
}

func blownUpMatrix(c rt.Call) rt.Value {
	var rows []finitefield.Vector
	blownUp(c, basisArg(c).vectors)
	for row := range c.Iterate(c.Args[1]) {
		for scalar := range c.Iterate(c.Args[0]) {
			rows = append(rows, blownUp(c, c.Mul(scalar, row).(*rt.List)))
		}
	}
	fields.CheckSize(rows[0].Field(), len(rows), rows[0].Len())
	return fields.MatrixValue(finitefield.MatrixOfRows(rows[0].Field(), rows[0].Len(), rows))
}

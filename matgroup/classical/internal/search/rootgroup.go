package search

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog/slp"
)

// A rootGroup is the known part of a root group {1 + tN}. It holds 1 + N.
type rootGroup struct {
	nilpotent  *ff.Matrix
	row        ff.Vector // a non-zero row of N
	rowIndex   int
	elements   []element
	parameters *ff.Basis // their t, over the prime field
}

// newRootGroup returns the group that u generates, if u is a root element.
func (s *searcher) newRootGroup(u element) (*rootGroup, bool) {
	n := minusOne(u.Matrix)
	if n.IsZero() || !n.Mul(n).IsZero() || n.Rank() != s.width {
		return nil, false
	}
	if s.width == 2 {
		// In characteristic 2 other involutions have rank 2, but not B(vN,v) = 0.
		for i := range s.Dim {
			if n.Row(i).Dot(s.Form.Gram.Row(i)) != 0 {
				return nil, false
			}
		}
	}
	x := &rootGroup{nilpotent: n, rowIndex: nonZeroRow(n), parameters: ff.NewTrackedBasis(s.Field.PrimeField(), s.Field.Degree())}
	x.row = n.Row(x.rowIndex)
	x.add(u)
	return x, true
}

// add makes a further element known, and reports whether it is new.
func (x *rootGroup) add(u element) bool {
	t, ok := minusOne(u.Matrix).Ratio(x.nilpotent)
	if !ok || !x.parameters.Add(x.coefficients(t)) {
		return false
	}
	x.elements = append(x.elements, u)
	return true
}

func (x *rootGroup) coefficients(t ff.Elem) ff.Vector {
	f := x.nilpotent.Field()
	return ff.VectorOf(f.PrimeField(), f.Coefficients(t))
}

// at returns 1 + tN, if it is known.
func (x *rootGroup) at(t ff.Elem) (element, bool) {
	exponents, ok := x.parameters.Express(x.coefficients(t))
	if !ok {
		return element{}, false
	}
	factors := make([]slp.Word, len(x.elements))
	for i, u := range x.elements {
		factors[i] = u.word.PowBig(bigOf(uint64(exponents.At(i))))
	}
	return element{x.nilpotent.Scale(t).AddScalar(1), slp.Product(factors...)}, true
}

// A conjugate is the group X^g = {1 + tN'}.
type conjugate struct {
	g, inverse element
	// coupling is the c with N·N'·N = cN. If it is not zero, X and X^g are the
	// upper and lower unitriangular matrices of a group SL(2,q).
	coupling ff.Elem
}

func (x *rootGroup) conjugate(g element) conjugate {
	inverse := g.inverse()
	image := x.row.Mul(inverse.Matrix).Mul(x.nilpotent).Mul(g.Matrix).Mul(x.nilpotent)
	c, ok := ratio(image, x.row)
	if !ok {
		c = 0
	}
	return conjugate{g, inverse, c}
}

func (y conjugate) of(u element) element { return y.inverse.times(u).times(y.g) }

// swapping returns u = 1 + tN and v in X^g for which uvu = vuv exchanges X and
// X^g, if they are known. The parameter of v is the given one.
func (x *rootGroup) swapping(y conjugate, parameter ff.Elem) (u, v element, ok bool) {
	f := x.nilpotent.Field()
	if y.coupling == 0 {
		return u, v, false
	}
	if u, ok = x.at(f.Neg(f.Inv(f.Mul(parameter, y.coupling)))); !ok {
		return u, v, false
	}
	if v, ok = x.at(parameter); !ok {
		return u, v, false
	}
	return u, y.of(v), true
}

package extraspecial

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
)

// A pair is two matrices with ef = ω·fe, for a root of unity ω of prime order r.
// In dimension r they are absolutely irreducible, and a matrix that commutes
// with both up to scalars is a scalar times a product of their powers.
type pair struct {
	e, f  *ff.Matrix
	roots []ff.Elem // the powers of ω
}

func newPair(e, f *ff.Matrix, r uint64) (pair, bool) {
	field, omega := e.Field(), ratio(e, f)
	if omega == 0 || field.Order(omega) != r {
		return pair{}, false
	}
	roots := make([]ff.Elem, r)
	for i := range roots {
		roots[i] = field.Pow(omega, int64(i))
	}
	return pair{e, f, roots}, true
}

// ratio returns the c with ab = c·ba, or zero if there is none.
func ratio(a, b *ff.Matrix) ff.Elem {
	c, _ := a.Mul(b).Ratio(b.Mul(a))
	return c
}

// apparentRatio is ratio as the first rows show it, without a product of matrices.
func apparentRatio(a, b *ff.Matrix) ff.Elem {
	c, _ := a.RowRange(0, 1).Mul(b).Ratio(b.RowRange(0, 1).Mul(a))
	return c
}

// exponents returns the a and b for which x commutes with the pair as e^a·f^b does.
func (p pair) exponents(x *ff.Matrix, ratio func(a, b *ff.Matrix) ff.Elem) (a, b uint64, ok bool) {
	i, j := slices.Index(p.roots, ratio(x, p.f)), slices.Index(p.roots, ratio(p.e, x))
	return uint64(i), uint64(j), i >= 0 && j >= 0
}

// cancel multiplies x by powers of the pair, so that it commutes with both.
func (p pair) cancel(x *ff.Matrix) (*ff.Matrix, bool) {
	a, b, ok := p.exponents(x, apparentRatio)
	if !ok {
		return nil, false
	}
	r := int64(len(p.roots))
	if a != 0 {
		x = x.Mul(p.e.Pow(r - int64(a)))
	}
	if b != 0 {
		x = x.Mul(p.f.Pow(r - int64(b)))
	}
	return x, true
}

package search

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/recog/slp"
)

// Strips are an element r of the radical, in the standard basis, as all that is
// not zero in r - 1: its first rows, and its last columns below those rows.
// There are as many of each as the width. Where they would cross is the corner.
type strips struct {
	top, right []ff.Vector
	word       slp.Word
}

// one returns the identity.
func (fr *frame) one() strips {
	vectors := ff.NewMatrix(fr.Field, 2*fr.width, fr.Dim)
	all := make([]ff.Vector, 2*fr.width)
	for i := range all {
		all[i] = vectors.Row(i)
	}
	return strips{top: all[:fr.width], right: all[fr.width:]}
}

// stripsOf returns g, which is written in the standard basis, if it lies in the radical.
func (fr *frame) stripsOf(g element) (strips, bool) {
	moved, width, end := minusOne(g.Matrix), fr.width, fr.Dim-fr.width
	if !moved.Block(0, width, 0, width).IsZero() || !moved.Block(width, end, 0, end).IsZero() || !moved.RowRange(end, fr.Dim).IsZero() {
		return strips{}, false
	}
	r := fr.one()
	for i := range width {
		r.top[i].CopyFrom(moved.Row(i))
		r.right[i].CopyRange(width, moved.Column(end+i), width, end)
	}
	r.word = g.word
	return r, true
}

// stripsOfSparse is stripsOf for a sparse matrix.
func (fr *frame) stripsOfSparse(x roots.Sparse) (strips, bool) {
	r, end := fr.one(), fr.Dim-fr.width
	for _, e := range x {
		switch {
		case e.Row < fr.width && e.Col >= fr.width:
			r.top[e.Row].Set(e.Col, e.Value)
		case e.Row < end && e.Col >= end:
			r.right[e.Col-end].Set(e.Row, e.Value)
		default:
			return strips{}, false
		}
	}
	return r, true
}

// multiply replaces the value of r by that of r·xⁿ, where n is below p.
func (fr *frame) multiply(r, x strips, n ff.Elem) {
	f, end := fr.Field, fr.Dim-fr.width
	pairs := ff.Elem(0) // n choose 2
	if n > 1 {
		pairs = f.Div(f.Mul(n, n-1), 2)
	}
	for i, row := range r.top {
		for k, column := range x.right {
			crossing := f.Mul(n, row.Dot(column))
			if pairs != 0 {
				crossing = f.Add(crossing, f.Mul(pairs, x.top[i].Dot(column)))
			}
			row.Set(end+k, f.Add(row.At(end+k), crossing))
		}
		row.AddMul(x.top[i], n)
		r.right[i].AddMul(x.right[i], n)
	}
}

// A conjugator is an element p of the normaliser, in the standard basis.
type conjugator struct {
	element
	// inverseRows are the first rows of p⁻¹, and columns the last columns of p.
	inverseRows, columns []ff.Vector
	inverseTranspose     *ff.Matrix
}

func (fr *frame) newConjugator(p element) conjugator {
	c := conjugator{element: fr.standard(p)}
	inverse := c.Inverse()
	c.inverseTranspose = inverse.Transpose()
	for i := range fr.width {
		c.inverseRows = append(c.inverseRows, inverse.Row(i))
		c.columns = append(c.columns, c.Column(fr.Dim-fr.width+i))
	}
	return c
}

// conj returns r^p, for a few products of a vector and a matrix.
func (fr *frame) conj(r strips, p conjugator) strips {
	f, end := fr.Field, fr.Dim-fr.width
	image := fr.one()
	row, column := ff.NewVector(f, fr.Dim), ff.NewVector(f, fr.Dim)
	for i := range fr.width {
		row.Clear()
		column.Clear()
		for k := range fr.width {
			row.AddMul(r.top[k], p.inverseRows[i].At(k))
			row.Set(end+k, f.Add(row.At(end+k), p.inverseRows[i].Dot(r.right[k])))
			column.AddMul(r.right[k], p.columns[i].At(end+k))
		}
		// The first rows of r - 1 reach only the corner, which belongs to the top.
		row.MulInto(image.top[i], p.Matrix)
		column.MulInto(image.right[i], p.inverseTranspose)
		for k := range fr.width {
			image.right[i].Set(k, 0)
		}
	}
	image.word = r.word.Conj(p.word)
	return image
}

// outerLayer returns r modulo the centre of the radical, over the prime field.
// With a form, the first rows determine the last columns.
func (fr *frame) outerLayer(r strips) ff.Vector {
	parts := r.top
	if fr.Form == nil {
		parts = []ff.Vector{r.top[0], r.right[0]}
	}
	return fr.gather(parts, fr.width, fr.Dim-fr.width)
}

// corner returns the corner of r, over the prime field.
func (fr *frame) corner(r strips) ff.Vector { return fr.gather(r.top, fr.Dim-fr.width, fr.Dim) }

func (fr *frame) gather(parts []ff.Vector, from, to int) ff.Vector {
	v := ff.NewVector(fr.Field, len(parts)*(to-from))
	for i, part := range parts {
		v.CopyRange(i*(to-from), part, from, to)
	}
	if fr.Field.Degree() == 1 {
		return v
	}
	return v.BlowUp(fr.Field.PrimeField())
}

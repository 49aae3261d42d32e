package roots

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/internal/equations"
	"github.com/grsh/grsh/recog/slp"
)

// Rewrite returns a word in the nice generators for a member g, which it destroys.
//
// It is Gaussian elimination. At each level a root element makes the pivot 1.
// Then g = L·g'·U, where L and U lie in the two radicals and are read off the
// pivot's column and row, and the Schur complement g' belongs to the next level.
// No torus element is needed, and so no logarithm.
func (a *alphabet) Rewrite(ctx context.Context, g *ff.Matrix) slp.Word {
	levels := a.lastLevel() + 1
	left, right := make([]slp.Word, levels), make([]slp.Word, levels)
	for level := range levels {
		abort.Check(ctx)
		e := pivoting{Space: a.Space, g: g, level: level}
		e.makePivotOne()
		left[level] = slp.Product(
			a.spellSparse(Lower, level, a.Inverse(e.lower)),
			a.spellSparse(Upper, level, a.Inverse(e.upper)),
			a.spell(e.column()))
		right[level] = a.spell(a.slideOf(Upper, level, g.At))
		for k := level + 1; k < a.end(level); k++ {
			g.Row(k).AddMul(g.Row(level), a.Field.Neg(g.At(k, level)))
		}
	}
	var word slp.Word
	for level := levels - 1; level >= 0; level-- {
		if word.IsEmpty() {
			word = left[level].Mul(right[level])
		} else {
			word = slp.Product(left[level], a.down[level], word, a.up[level], right[level])
		}
	}
	return word
}

// A pivoting replaces g by upper·lower·g, whose entry at (level, level) is 1.
type pivoting struct {
	*Space
	g            *ff.Matrix
	level        int
	lower, upper Sparse
}

// at returns an entry of the pivot's column.
func (e *pivoting) at(row int) ff.Elem { return e.g.At(row, e.level) }

func (e *pivoting) applyLower(x Sparse) {
	multiplyRows(x, e.g)
	e.lower = e.Mul(x, e.lower)
}

func (e *pivoting) applyUpper(j int, t ff.Elem) {
	x := e.Root(e.level, j, t)
	multiplyRows(x, e.g)
	e.upper = e.Mul(x, e.upper)
}

// addRow makes the pivot 1 by adding a multiple of row j.
func (e *pivoting) addRow(j int) {
	e.applyUpper(j, e.Field.Div(e.Field.Sub(1, e.at(e.level)), e.at(j)))
}

// column returns the element of the lower radical with the pivot's column.
func (e *pivoting) column() slide {
	if e.Kind == Linear {
		return e.slideOf(Lower, e.level, e.g.At)
	}
	return slide{Lower, e.level, e.parametersOfColumn(Lower, e.level, e.at), e.at(e.Partner(e.level))}
}

func (e *pivoting) makePivotOne() {
	last := e.Kind != Linear && e.level == e.lastLevel()
	switch {
	case last && e.Kind == forms.Orthogonal:
		if !e.lastBlockIsOne() {
			e.pivotLastBlock()
		}
	case e.at(e.level) == 1:
	case last:
		e.pivotLastBlock()
	default:
		e.addRow(e.singularRow())
	}
}

// singularRow returns a coordinate j of a singular basis vector at which the
// column is not zero. If there is none it makes one.
func (e *pivoting) singularRow() int {
	next := e.level + 1
	for j := next; j < e.end(e.level); j++ {
		if e.at(j) != 0 && !e.IsAnisotropic(j) {
			return j
		}
	}
	if e.Kind != Linear && e.at(e.Partner(e.level)) != 0 {
		e.applyUpper(next, 1)
		return e.Partner(next)
	}
	// The column is a singular vector, so only the pivot is not zero.
	e.applyLower(e.Root(next, e.level, 1))
	return next
}

func (e *pivoting) lastBlockIsOne() bool {
	from, to := e.level, e.Dim-e.level
	return e.g.Block(from, to, from, to).IsOne()
}

// pivotLastBlock works in the last group of a form, where the Schur complement
// must come out as the identity. It brings g to the shape n·U, with n monomial on
// the pair. Such an n is u·L·U for a u in the upper radical, which it then removes.
func (e *pivoting) pivotLastBlock() {
	f, first, partner := e.Field, e.level+1, e.Partner(e.level)
	for k := 0; e.at(partner) == 0; k++ {
		j := e.level
		if first < partner {
			j = first + k%(partner-first)
		}
		e.applyLower(e.Root(partner, j, e.Parameters(partner, j)[0]))
	}
	scale := f.Inv(e.at(partner))
	clearing := e.parametersOfColumn(Upper, e.level, func(k int) ff.Elem { return f.Neg(f.Mul(e.at(k), scale)) })
	for j := first; j < partner; j++ {
		e.applyUpper(j, clearing[j])
	}
	for k, t := range e.parametersWithCorner(scale) {
		e.applyUpper(first+k, t)
	}
	if e.hasTransvections() {
		e.addRow(partner)
	}
}

// parametersWithCorner returns the parameters w of the u of pivotLastBlock, given
// its corner. For an orthogonal form n acts on the space between the pair as the
// reflection in w.
func (e *pivoting) parametersWithCorner(corner ff.Elem) []ff.Elem {
	f, first, partner := e.Field, e.level+1, e.Partner(e.level)
	switch {
	case first == partner:
		return nil
	case e.Kind == forms.Unitary:
		return []ff.Elem{equations.NormRoot(f, f.Neg(f.Add(corner, e.Form.Bar(corner))))}
	}
	moved := e.g.Block(first, partner, first, partner).AddScalar(f.Neg(1))
	w := moved.Row(0)
	if w.IsZero() {
		w = moved.Row(1)
	}
	value := w.Mul(e.Form.Quadratic.Block(first, partner, first, partner)).Dot(w)
	length, _ := f.Sqrt(f.Neg(f.Div(corner, value)))
	w.Scale(length)
	return w.Elems()
}

package unipotent

import (
	"context"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// A span is the span of a growing list of independent vectors. It holds their
// residues modulo the panels before their own, so that many new vectors can be
// reduced at once by products of matrices. One at a time, each would have to
// fetch the whole span from memory.
type span struct {
	panels []panel
	// open holds the residues that do not fill a panel yet.
	open    *ff.Basis
	pending []residue
}

const (
	// panelSize is the number of vectors in a panel.
	panelSize = 256
	// startStep keeps the start of most panels that of the one before.
	startStep = 2 * panelSize
)

// The vectors of a panel are residues + multiples·(the residues of earlier panels).
type panel struct {
	residues, multiples *ff.Matrix
	// The residues lack the columns before start, which are zero. That is about
	// half of them in a span that fills its space. Pivots count from there.
	start  int
	pivots []int
	// solver takes the entries of a vector at the pivots to the combination of
	// the residues that cancels them.
	solver *ff.Matrix
}

// A residue is what is left of a vector after adding a combination of the
// residues in the first panels.
type residue struct{ rest, added ff.Vector }

func newSpan(f *ff.Field, dimension int) *span { return &span{open: ff.NewTrackedBasis(f, dimension)} }

func (s *span) Len() int     { return panelSize*len(s.panels) + s.open.Len() }
func (s *span) IsFull() bool { return s.Len() == s.open.Cols() }

// unreduced takes over v.
func unreduced(v ff.Vector) residue { return residue{rest: v} }

// reduce takes residues that have passed equally many panels through the others.
// It aborts when ctx is done.
func (s *span) reduce(ctx context.Context, residues []residue) {
	f, passed := s.open.Field(), residues[0].added.Len()/panelSize
	if passed == len(s.panels) {
		return
	}
	rests := ff.NewMatrix(f, len(residues), s.open.Cols())
	added := ff.NewMatrix(f, len(residues), panelSize*len(s.panels))
	for i, r := range residues {
		rests.Row(i).CopyFrom(r.rest)
		if passed > 0 {
			added.Row(i).CopyRange(0, r.added, 0, r.added.Len())
		}
	}
	window, start := rests, 0 // the columns from start on
	for k := passed; k < len(s.panels); k++ {
		abort.Check(ctx)
		p := &s.panels[k]
		if p.start != start {
			rests.SetBlock(0, start, window)
			window, start = rests.Block(0, len(residues), p.start, rests.Cols()), p.start
		}
		combinations := window.SelectColumns(p.pivots).Mul(p.solver)
		window.AddProduct(combinations, p.residues)
		added.SetBlock(0, k*panelSize, combinations)
	}
	rests.SetBlock(0, start, window)
	for i := range residues {
		residues[i] = residue{rests.Row(i), added.Row(i)}
	}
}

func (s *span) reduced(r residue) residue {
	one := []residue{r}
	s.reduce(context.Background(), one)
	return one[0]
}

// add appends the vector that r is left of, and reports whether it was independent.
func (s *span) add(r residue) bool {
	if r = s.reduced(r); !s.open.Add(r.rest) {
		return false
	}
	if s.pending = append(s.pending, r); len(s.pending) == panelSize {
		s.closePanel()
	}
	return true
}

func (s *span) closePanel() {
	f, dimension := s.open.Field(), s.open.Cols()
	first := slices.Min(s.open.Pivots())
	p := panel{start: first - first%startStep, multiples: ff.NewMatrix(f, panelSize, panelSize*len(s.panels))}
	p.residues = ff.NewMatrix(f, panelSize, dimension-p.start)
	for i, r := range s.pending {
		p.pivots = append(p.pivots, s.open.Pivots()[i]-p.start)
		if p.residues.Row(i).CopyRange(0, r.rest, p.start, dimension); len(s.panels) > 0 {
			p.multiples.Row(i).Sub(r.added)
		}
	}
	p.solver = p.residues.SelectColumns(p.pivots).Inverse().Neg()
	s.panels, s.open, s.pending = append(s.panels, p), ff.NewTrackedBasis(f, dimension), nil
}

// cancel returns the coefficients of the combination whose sum with v is zero,
// if there is one. It takes over v.
func (s *span) cancel(v ff.Vector) ([]uint64, bool) {
	f, r := v.Field(), s.reduced(unreduced(v))
	last, ok := s.open.Express(r.rest)
	if !ok {
		return nil, false
	}
	// A vector in place of its residue brings its multiples along, to be taken off.
	coefficients := make([]uint64, s.Len())
	for i, p := range s.pending {
		c := f.Neg(last.At(i))
		if coefficients[panelSize*len(s.panels)+i] = uint64(c); len(s.panels) > 0 {
			r.added.AddMul(p.added, c)
		}
	}
	for k, p := range slices.Backward(s.panels) {
		own := r.added.Slice(k*panelSize, (k+1)*panelSize)
		for i, c := range own.Elems() {
			coefficients[k*panelSize+i] = uint64(c)
		}
		r.added = r.added.Slice(0, k*panelSize)
		r.added.Sub(own.Mul(p.multiples))
	}
	return coefficients, true
}

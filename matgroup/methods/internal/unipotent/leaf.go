package unipotent

import (
	"context"
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// A leaf is a polycyclic sequence of a unipotent group. Elements join it as
// they come, and only their leading vectors are echelonised, so that most nice
// generators cost one commutator.
type leaf struct {
	series
	layers []layer // by depth; layer 0 is unused
	basis  []*element
	// seeds are the elements that are not a commutator or power of earlier ones.
	// They generate the group that the basis does.
	seeds []*element
	// fullFrom is the least depth from which the group holds every matrix.
	fullFrom int
	// grown counts the elements whose commutators and powers have been tried.
	grown int
	// expected holds the leading vectors of elements to come, partly reduced.
	expected map[*ff.Matrix]residue
	order    *big.Int // nil if out of date
}

// A layer holds the elements of one depth.
type layer struct {
	span   *span // of their leading vectors
	values []*ff.Matrix
	inputs []slp.Word // their places among the nice generators
}

type element struct {
	value   *ff.Matrix
	inverse *ff.Matrix // of a seed, once it is needed
	word    slp.Word   // in the node's generators
	input   slp.Word   // as a nice generator
	depth   int
}

func newLeaf(s series) *leaf {
	l := &leaf{series: s, layers: make([]layer, s.layout.Len()), fullFrom: s.layout.Len()}
	for depth := 1; depth < len(l.layers); depth++ {
		l.layers[depth].span = newSpan(s.field.PrimeField(), s.entries(depth)*s.field.Degree())
	}
	return l
}

// generate fills an empty leaf, and reports whether the generators are unitriangular.
func (l *leaf) generate(ctx context.Context, generators []group.Tracked) bool {
	var dependent []group.Tracked
	for _, g := range generators {
		x, ok := l.admit(g.Value)
		if !ok {
			return false
		}
		if !l.seed(x, g.Word) {
			dependent = append(dependent, g)
		}
	}
	// Commutators have far shorter words than the residues of sifting have.
	l.grow(ctx)
	for _, g := range dependent {
		l.Extend(ctx, g)
	}
	return true
}

// claim adds the leading vector of x to its layer, and reports whether it is
// new. If so, the element must be added next.
func (l *leaf) claim(x *ff.Matrix, depth int) bool {
	if depth >= l.fullFrom || l.layers[depth].span.IsFull() {
		return false
	}
	r, ok := l.expected[x]
	if delete(l.expected, x); !ok {
		r = unreduced(l.leading(x, depth))
	}
	return l.layers[depth].span.add(r)
}

// Expect implements [recog.Anticipator], for the elements as deep as the first.
func (l *leaf) Expect(ctx context.Context, elements []group.Element) {
	l.expected = map[*ff.Matrix]residue{}
	depth := l.depth(elements[0].(*ff.Matrix))
	if depth <= 0 || depth >= l.fullFrom {
		return
	}
	var matrices []*ff.Matrix
	var residues []residue
	for _, x := range group.As[*ff.Matrix](elements) {
		if l.depth(x) == depth {
			matrices, residues = append(matrices, x), append(residues, unreduced(l.leading(x, depth)))
		}
	}
	l.layers[depth].span.reduce(ctx, residues)
	for i, x := range matrices {
		l.expected[x] = residues[i]
	}
}

func (l *leaf) add(x *ff.Matrix, word slp.Word, depth int) *element {
	e := &element{value: x, word: word, input: slp.Input(len(l.basis)), depth: depth}
	l.basis, l.order = append(l.basis, e), nil
	layer := &l.layers[depth]
	layer.values, layer.inputs = append(layer.values, x), append(layer.inputs, e.input)
	for l.fullFrom > 1 && l.layers[l.fullFrom-1].span.IsFull() {
		l.fullFrom--
	}
	return e
}

// Extend implements [recog.Extender].
func (l *leaf) Extend(ctx context.Context, x group.Tracked) recog.Growth {
	value, ok := l.admit(x.Value)
	if !ok {
		return recog.Unfit
	}
	if l.seed(value, x.Word) {
		l.grow(ctx)
		return recog.Grew
	}
	// Until the leaf is closed, x may leave one residue after another.
	for growth := recog.Contained; ; growth = recog.Grew {
		residue, steps := l.sift(ctx, value, l.fullFrom)
		if residue == nil {
			return growth
		}
		l.seed(residue, x.Word.Mul(slp.Substitute([]slp.Word{l.product(steps)}, l.NiceWords())[0]))
		l.grow(ctx)
	}
}

// seed adds x as it is, and reports whether it could: its leading vector must be new.
func (l *leaf) seed(x *ff.Matrix, word slp.Word) bool {
	depth := l.depth(x)
	isNew := l.claim(x, depth)
	if isNew {
		l.seeds = append(l.seeds, l.add(x, word, depth))
	}
	return isNew
}

// A step multiplies by powers of the elements of one layer.
type step struct {
	depth     int
	exponents []uint64
}

// sift multiplies x by elements of the leaf until its depth is at least goal.
// It returns the steps, and what is left if a layer cannot clear it.
func (l *leaf) sift(ctx context.Context, x *ff.Matrix, goal int) (residue *ff.Matrix, steps []step) {
	for depth := l.depth(x); depth < goal; depth = l.depth(x) {
		abort.Check(ctx)
		layer := &l.layers[depth]
		exponents, ok := layer.span.cancel(l.leading(x, depth))
		if !ok {
			return x, steps
		}
		if steps = append(steps, step{depth, exponents}); depth+1 == goal {
			break
		}
		x = x.Mul(abelian.PowerProduct(layer.values, exponents, nil, (*ff.Matrix).Mul))
	}
	return nil, steps
}

// product returns the word in the nice generators by which the steps multiply.
func (l *leaf) product(steps []step) slp.Word {
	words := make([]slp.Word, len(steps))
	for i, s := range steps {
		words[i] = abelian.PowerProduct(l.layers[s.depth].inputs[:len(s.exponents)], s.exponents, slp.Word{}, slp.Word.Mul)
	}
	return slp.Product(words...)
}

// Contains implements [recog.Tester].
func (l *leaf) Contains(ctx context.Context, x group.Element) bool {
	value, ok := l.admit(x)
	if ok {
		value, _ = l.sift(ctx, value, l.fullFrom)
	}
	return ok && value == nil
}

// Rewrite implements [recog.Leaf].
func (l *leaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	value, ok := l.admit(x)
	if !ok {
		return slp.Word{}, false
	}
	residue, steps := l.sift(ctx, value, len(l.layers))
	return l.product(steps).Inverse(), residue == nil
}

// Order implements [recog.Leaf].
func (l *leaf) Order() *big.Int {
	if l.order == nil {
		l.order = numtheory.Power(l.field.Char(), len(l.basis))
	}
	return l.order
}

// NiceWords implements [recog.Leaf].
func (l *leaf) NiceWords() []slp.Word {
	words := make([]slp.Word, len(l.basis))
	for i, e := range l.basis {
		words[i] = e.word
	}
	return words
}

// Factors implements [recog.Leaf].
func (l *leaf) Factors(context.Context) []simple.Group {
	return slices.Repeat([]simple.Group{simple.CyclicGroup(l.field.Char())}, len(l.basis))
}

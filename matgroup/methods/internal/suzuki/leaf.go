package suzuki

import (
	"context"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// A leaf works in a basis where U:T is lower triangular, fixing the first axis,
// and the involution w exchanges the first axis with the last. Its elements
// are tracked in the nice generators.
type leaf struct {
	group.Memory
	field          *ff.Field
	basis, inverse *ff.Matrix
	niceWords      []slp.Word

	layers [2]layer // U modulo its centre, then the centre
	h, w   group.Tracked
}

// A layer is elementary abelian. Its elements add to one coordinate of each
// point whose last coordinate is 1.
type layer struct {
	coordinate int
	generators []group.Tracked
	span       *ff.Basis // of what they add, over GF(2)
}

// newLeaf fails unless h fixes the point of u and generates a torus modulo U, and w moves that point.
func newLeaf(u, h, w group.Tracked) (*leaf, bool) {
	f := matrix(u).Field()
	l := &leaf{Memory: group.Memory{Domain: matgroup.NewLinear(f, 4)}, field: f}
	if !l.chooseBasis(matrix(u), matrix(w)) {
		return nil, false
	}
	u, h, w = l.inBasis(u), l.inBasis(h), l.inBasis(w)
	if !isLowerTriangular(matrix(h)) || !l.isTransitiveOnLayers(matrix(h)) {
		return nil, false
	}
	for i, x := range []group.Tracked{u, l.Mul(u, u)} {
		l.layers[i] = layer{coordinate: 2 - i, span: ff.NewTrackedBasis(f.PrimeField(), f.Degree())}
		for conjugate := l.Conjugator(h); !l.layers[i].span.IsFull(); x = conjugate(x) {
			if !l.layers[i].span.Add(bitsOf(f, matrix(x).At(3, 2-i))) {
				return nil, false
			}
			l.layers[i].generators = append(l.layers[i].generators, l.makeNice(x))
		}
	}
	// Multiplied into the stabiliser of the last axis, h is inverted by w.
	correction := l.toLastAxis(matrix(h).Row(3))
	correction.Word = slp.Substitute([]slp.Word{correction.Word}, l.niceWords)[0]
	l.h, l.w = l.makeNice(l.Mul(h, correction)), l.makeNice(w)
	return l, true
}

// chooseBasis runs from the image of u's point under w down the flag of u.
func (l *leaf) chooseBasis(u, w *ff.Matrix) bool {
	nilpotent := u.AddScalar(1)
	l.basis = ff.NewMatrix(l.field, 4, 4)
	nilpotent.NullSpace().Row(0).MulInto(l.basis.Row(3), w)
	for i := 3; i > 0; i-- {
		l.basis.Row(i).MulInto(l.basis.Row(i-1), nilpotent)
	}
	var ok bool
	l.inverse, ok = l.basis.TryInverse()
	return ok
}

func (l *leaf) inBasis(x group.Tracked) group.Tracked {
	return group.Tracked{Value: l.basis.Mul(matrix(x)).Mul(l.inverse), Word: x.Word}
}

func (l *leaf) makeNice(x group.Tracked) group.Tracked {
	l.niceWords = append(l.niceWords, x.Word)
	return group.Tracked{Value: x.Value, Word: slp.Input(len(l.niceWords) - 1)}
}

func isLowerTriangular(x *ff.Matrix) bool {
	return x.Row(0).LastNonZero() == 0 && x.Row(1).LastNonZero() == 1 && x.Row(2).LastNonZero() == 2
}

func (l *leaf) isTransitiveOnLayers(h *ff.Matrix) bool {
	isPrimitive := func(i int) bool { return l.field.Order(l.field.Div(h.At(i, i), h.At(3, 3))) == l.field.Size()-1 }
	return isPrimitive(2) && isPrimitive(1)
}

func bitsOf(f *ff.Field, a ff.Elem) ff.Vector { return ff.VectorOf(f.PrimeField(), f.Coefficients(a)) }

// toLastAxis returns the element of U that takes a point of the ovoid to the
// last axis. The point's last coordinate must not be zero.
func (l *leaf) toLastAxis(point ff.Vector) group.Tracked {
	u := l.One()
	for _, layer := range l.layers {
		moved := point.Mul(matrix(u))
		needed, _ := layer.span.Express(bitsOf(l.field, l.field.Div(moved.At(layer.coordinate), moved.At(3))))
		for i, x := range layer.generators {
			if needed.At(i) != 0 {
				u = l.Mul(u, x)
			}
		}
	}
	return u
}

// Order returns q²(q²+1)(q-1).
func (l *leaf) Order() *big.Int { return simple.Order(l.Factors(context.Background())) }

// Factors returns Sz(q).
func (l *leaf) Factors(context.Context) []simple.Group {
	return simple.LieFactors(simple.Suzuki, 0, l.field.Size())
}

// NiceWords returns bases of the two layers of U, then h and w.
func (l *leaf) NiceWords() []slp.Word { return l.niceWords }

// Rewrite writes x in its Bruhat form.
func (l *leaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	return l.rewrite(ctx, special(l.basis.Mul(x.(*ff.Matrix)).Mul(l.inverse)))
}

func (l *leaf) rewrite(ctx context.Context, x *ff.Matrix) (slp.Word, bool) {
	back := l.One()
	if x.At(0, 3) != 0 {
		back = l.Mul(l.toLastAxis(x.Row(0)), l.w)
	}
	x = x.Mul(matrix(back))
	k, ok := l.field.Log(ctx, x.At(0, 0), matrix(l.h).At(0, 0))
	if !ok {
		return slp.Word{}, false
	}
	torus := l.Power(l.h, new(big.Int).SetUint64(k))
	unipotent, ok := l.rewriteInU(x.Mul(matrix(torus).Inverse()))
	return slp.Product(unipotent, torus.Word, back.Word.Inverse()), ok
}

func (l *leaf) rewriteInU(x *ff.Matrix) (slp.Word, bool) {
	if x.At(3, 3) == 0 {
		return slp.Word{}, false
	}
	inverse := l.toLastAxis(x.Row(3))
	return inverse.Word.Inverse(), x.Mul(matrix(inverse)).IsOne()
}

// maxPresentedField bounds the number of relators.
const maxPresentedField = 1 << 19

// Relators presents U:T, and says that w inverts h and that the two double
// cosets are closed: wuw lies in one of them for each of the q+1 orbits of T on U.
func (l *leaf) Relators(ctx context.Context) []slp.Word {
	if l.field.Size() > maxPresentedField {
		abort.Withf("a presentation of Sz(%d) would have too many relators", l.field.Size())
	}
	h, w := l.h.Word, l.w.Word
	relators := append(l.unipotentRelators(), h.Pow(int64(l.field.Size()-1)), w.Pow(2), w.Mul(h).Pow(2))
	closed := func(u group.Tracked) {
		abort.Check(ctx)
		x := l.Mul(l.Mul(l.w, u), l.w)
		relators = append(relators, equate(x.Word)(l.rewrite(ctx, matrix(x))))
	}
	centre := l.layers[1].generators
	closed(centre[0])
	var throughCoset func(u group.Tracked, rest []group.Tracked)
	throughCoset = func(u group.Tracked, rest []group.Tracked) {
		closed(u)
		for i, z := range rest {
			throughCoset(l.Mul(u, z), rest[i+1:])
		}
	}
	throughCoset(l.layers[0].generators[0], centre)
	return relators
}

// unipotentRelators are the power-commutator relations of U, and the action of h.
func (l *leaf) unipotentRelators() []slp.Word {
	var relators []slp.Word
	relate := func(x group.Tracked) { relators = append(relators, equate(x.Word)(l.rewriteInU(matrix(x)))) }
	var earlier []group.Tracked
	for _, layer := range l.layers {
		for _, x := range layer.generators {
			relate(l.Mul(x, x))
			relate(l.Conj(x, l.h))
			for _, y := range earlier {
				relate(l.Comm(x, y))
			}
			earlier = append(earlier, x)
		}
	}
	return relators
}

// equate makes a relator of a word and its normal form. Where there is no
// normal form, the word itself is a relator that fails.
func equate(word slp.Word) func(normal slp.Word, ok bool) slp.Word {
	return func(normal slp.Word, ok bool) slp.Word {
		if !ok {
			return word
		}
		return word.Mul(normal.Inverse())
	}
}

package search

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
)

// A frame is a standard basis in which X takes the first vectors to the last, as
// many as the width, and an opposite root group does the reverse. The normaliser of
// X is then block upper triangular, with three blocks.
type frame struct {
	*searcher
	x              *rootGroup
	space          *roots.Space
	basis, inverse *ff.Matrix
	// weyl exchanges the two root groups. It is written in the standard basis.
	weyl sparseElement
	// torus is a non-trivial diagonal element of the group that they generate,
	// if one is known. It is scalar on each block.
	torus *element
}

func (s *searcher) newFrame(x *rootGroup) (*frame, bool) {
	y, u, v, ok := s.oppositeGroup(x)
	if !ok {
		return nil, false
	}
	fr := &frame{searcher: s, x: x}
	fr.chooseBasis(x.nilpotent, minusOne(v.Matrix))
	weyl := u.times(v).times(u)
	fr.weyl = sparseElement{roots.SparseOf(fr.standard(weyl).Matrix), roots.SparseOf(fr.standard(weyl.inverse()).Matrix), weyl.word}
	if s.Field.Char() != 2 {
		torus := weyl.times(weyl)
		fr.torus = &torus
	} else if len(x.elements) > 1 {
		u, v, _ := x.swapping(y, s.Field.Embed(s.rootField.Primitive(), s.rootField))
		torus := u.times(v).times(u).times(weyl)
		fr.torus = &torus
	}
	return fr, true
}

// oppositeTries conjugates include an opposite one almost surely. If only part
// of X is known, the tries grow by its index.
const oppositeTries = 32

// oppositeGroup returns a random conjugate of X that known elements exchange with X.
func (s *searcher) oppositeGroup(x *rootGroup) (y conjugate, u, v element, ok bool) {
	tries := oppositeTries
	for range s.rootField.Degree() - len(x.elements) {
		tries *= int(s.Field.Char())
	}
	for range tries {
		y = x.conjugate(s.random())
		if u, v, ok = x.swapping(y, 1); ok {
			break
		}
	}
	return y, u, v, ok
}

// chooseBasis puts the image of the opposite N' first, and that of N last.
func (fr *frame) chooseBasis(n, opposite *ff.Matrix) {
	first, last := ff.BasisOf(opposite), ff.BasisOf(n)
	wittIndex := 0
	if fr.Form == nil {
		functionals := ff.Augment(n.SelectColumns(last.Pivots()), opposite.SelectColumns(first.Pivots()))
		fr.basis = ff.Stack(first.Matrix(), functionals.NullSpace(), last.Matrix())
	} else {
		basis := fr.Form.StandardBasisThrough(fr.ctx, vectors(first), vectors(last), fr.Rng)
		fr.basis, wittIndex = basis.Rows, basis.WittIndex
	}
	fr.space, fr.inverse = roots.NewSpace(fr.kind, fr.Field, fr.Dim, wittIndex), fr.basis.Inverse()
}

func vectors(b *ff.Basis) []ff.Vector {
	rows := make([]ff.Vector, b.Len())
	for i := range rows {
		rows[i] = b.Row(i)
	}
	return rows
}

// standard returns g written in the standard basis.
func (fr *frame) standard(g element) element {
	return element{fr.basis.Mul(g.Matrix).Mul(fr.inverse), g.word}
}

// normalising returns a random element of the normaliser of X.
func (fr *frame) normalising() (element, bool) {
	y, u, v, ok := fr.oppositeGroup(fr.x)
	if !ok {
		return element{}, false
	}
	return y.g.times(u).times(v), true
}

// radicalElement returns a random element of the radical, or at least tries to.
// It may use p, which normalises X.
func (fr *frame) radicalElement(p element) (strips, bool) {
	if fr.torus != nil {
		return fr.stripsOf(fr.standard(fr.torus.comm(p)))
	}
	// Only over small fields of characteristic 2 is there time to wait for luck.
	candidate := fr.specialCommutator
	if fr.kind == forms.Unitary || fr.width == 2 && fr.space.Witt == 2 {
		candidate = fr.unipotentNormalising
	}
	for range fr.luckyTries() {
		for g, ok := candidate(); ok && !g.IsOne(); g = g.times(g) {
			if r, ok := fr.stripsOf(fr.standard(g)); ok && !fr.outerLayer(r).IsZero() {
				return r, true
			}
		}
	}
	return strips{}, false
}

// specialCommutator returns [u, u^g], if the two root elements are not opposite.
// If their roots are at an angle of 120°, which the unitary groups and those of
// rank two do not allow, it is a root element in the radical.
func (fr *frame) specialCommutator() (element, bool) {
	y, u := fr.x.conjugate(fr.random()), fr.x.elements[0]
	if y.coupling != 0 {
		return element{}, false
	}
	product := u.times(y.of(u))
	commutator := product.times(product)
	return commutator, commutator.Mul(commutator.Matrix).IsOne()
}

// unipotentNormalising returns the unipotent part of an element of the normaliser.
// It lies in the radical if the blocks are semisimple, and outside X mostly if
// they share eigenvalues.
func (fr *frame) unipotentNormalising() (element, bool) {
	p, ok := fr.normalising()
	if !ok {
		return element{}, false
	}
	return fr.unipotentPart(p, 2*fr.width)
}

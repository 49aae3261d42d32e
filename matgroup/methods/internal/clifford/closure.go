package clifford

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
)

// A source yields random elements of a group, and random conjugates under it.
type source struct {
	node   *recog.Node
	random func() *ff.Matrix
	// An inverse costs many products, so most conjugators are products of earlier ones.
	conjugators []conjugator
	uses        int
}

type conjugator struct{ element, inverse *ff.Matrix }

const (
	conjugatorPool = 3
	freshEvery     = 8
)

func newSource(n *recog.Node, random func() *ff.Matrix) *source {
	return &source{node: n, random: random, conjugators: make([]conjugator, conjugatorPool)}
}

func (s *source) conjugator() conjugator {
	abort.Check(s.node.Context())
	slot := s.uses % conjugatorPool
	if s.uses < conjugatorPool || s.uses%freshEvery == 0 {
		g := s.random()
		s.conjugators[slot] = conjugator{g, g.Inverse()}
	} else {
		a, b := s.conjugators[slot], s.conjugators[(slot+1+s.node.Rand().IntN(conjugatorPool-1))%conjugatorPool]
		s.conjugators[slot] = conjugator{a.element.Mul(b.element), b.inverse.Mul(a.inverse)}
	}
	s.uses++
	return s.conjugators[slot]
}

func (c conjugator) apply(x *ff.Matrix) *ff.Matrix { return c.inverse.Mul(x).Mul(c.element) }

func (s *source) conjugate(x *ff.Matrix) *ff.Matrix { return s.conjugator().apply(x) }

// A closure is a growing list of elements of the normal closure of the first.
// Each is the one before times a conjugate of a recent one, so that an element
// which moves few blocks leads, in logarithmically many steps, to ones that move all.
type closure struct {
	within   *source
	elements []*ff.Matrix
}

func newClosure(within *source, seed *ff.Matrix) *closure {
	return &closure{within, []*ff.Matrix{seed}}
}

// next returns one more element.
func (c *closure) next() *ff.Matrix {
	last := len(c.elements) - 1
	// Going back to the seed now and then keeps the walk out of smaller normal subgroups.
	other := c.elements[[...]int{last, last, max(last-1, 0), 0}[c.within.node.Rand().IntN(4)]]
	c.elements = append(c.elements, c.elements[last].Mul(c.within.conjugate(other)))
	return c.elements[last+1]
}

// first returns the given number of elements.
func (c *closure) first(count int) []*ff.Matrix {
	for len(c.elements) < count {
		c.next()
	}
	return c.elements[:count:count]
}

// commute reports whether a and b commute modulo scalars.
func commute(a, b *ff.Matrix) bool { return a.Mul(b).EqualUpToScalar(b.Mul(a)) }

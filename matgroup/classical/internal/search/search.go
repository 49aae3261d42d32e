package search

import (
	"context"
	"math/big"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Problem is a group to be searched.
type Problem struct {
	Field *ff.Field
	Dim   int
	// Form is nondegenerate, or nil for SL. All elements are similarities of it.
	Form   *forms.Form
	Random func() group.Tracked
	Rng    *rand.Rand
}

// A Solution is a standard basis, and words for the basic generators in it.
// They are exact, whatever the scalars in the group's generators.
type Solution struct {
	Space *roots.Space
	// Basis has the standard basis as its rows.
	Basis, Inverse *ff.Matrix
	Words          []slp.Word
}

// Solve makes one attempt, which on a group that contains Ω rarely fails.
func Solve(ctx context.Context, p Problem) (*Solution, bool) {
	s := newSearcher(ctx, p)
	x, ok := s.findRootGroup()
	if !ok {
		return nil, false
	}
	fr, ok := s.newFrame(x)
	if !ok {
		return nil, false
	}
	r, ok := fr.spanRadical()
	if !ok {
		return nil, false
	}
	return &Solution{fr.space, fr.basis, fr.inverse, basicWords(ctx, r, fr.weyl)}, true
}

type searcher struct {
	Problem
	ctx  context.Context
	kind forms.Kind
	// rootField holds the parameters of X: half the field if the form is unitary.
	rootField *ff.Field
	// width is the rank of N.
	width int
}

func newSearcher(ctx context.Context, p Problem) *searcher {
	s := &searcher{Problem: p, ctx: ctx, kind: roots.Linear, rootField: p.Field, width: 1}
	if p.Form != nil {
		s.kind = p.Form.Kind
	}
	switch {
	case s.kind == forms.Unitary:
		s.rootField = p.Field.Subfield(p.Field.Degree() / 2)
	case s.kind == forms.Orthogonal, s.kind == forms.Symplectic && p.Field.Char() == 2:
		s.width = 2
	}
	return s
}

func (s *searcher) findRootGroup() (*rootGroup, bool) {
	if s.prefersLuck() {
		return s.rootElementByLuck()
	}
	return s.rootGroupByLogarithm()
}

// luckyField is the largest field in which luck is faster in every dimension. It
// takes in GF(9), where small subgroups of SL(2,9) are in the way of the other route.
const luckyField = 13

// prefersLuck picks the route. A root element takes about q random elements, and
// leaves the rest of its root group to later luck. The other route takes up to d.
func (s *searcher) prefersLuck() bool {
	q, isPrime, isEven := s.rootField.Size(), s.rootField.Degree() == 1, s.Field.Char() == 2
	switch {
	case !isPrime && s.Dim == 2*s.width:
		// The radical is central, so nothing could add to the one root element.
		return false
	case s.kind == forms.Symplectic || s.kind == forms.Orthogonal:
		// In characteristic 2 luck finds the radical slowly if the rank is two.
		return q <= luckyField && (!isEven || q == 2 || s.Dim > 6)
	case s.reflectionOrder() < 3:
		// Then q is at most about 2d.
		return true
	case s.kind == forms.Unitary && isEven:
		// Here luck would be needed again, and more of it, for the radical.
		return q == 2
	}
	return q <= luckyField || isPrime && q <= uint64(s.Dim)
}

// An element is a matrix with its word.
type element struct {
	*ff.Matrix
	word slp.Word
}

func (s *searcher) random() element {
	abort.Check(s.ctx)
	x := s.Random()
	return element{x.Value.(*ff.Matrix), x.Word}
}

func (x element) times(y element) element { return element{x.Mul(y.Matrix), x.word.Mul(y.word)} }

func (x element) inverse() element { return element{x.Inverse(), x.word.Inverse()} }

func (x element) conj(g element) element { return g.inverse().times(x).times(g) }

func (x element) comm(y element) element { return y.times(x).inverse().times(x.times(y)) }

func (s *searcher) power(x element, e *big.Int) element {
	return element{x.PowBig(s.ctx, e), x.word.PowBig(e)}
}

// minusOne returns m - 1.
func minusOne(m *ff.Matrix) *ff.Matrix { return m.AddScalar(m.Field().Neg(1)) }

// nonZeroRow returns the index of a row that is not zero, or -1.
func nonZeroRow(m *ff.Matrix) int {
	for i := range m.Rows() {
		if !m.Row(i).IsZero() {
			return i
		}
	}
	return -1
}

// ratio returns the c with u = c·v, if there is one and v is not zero.
func ratio(u, v ff.Vector) (ff.Elem, bool) {
	f, i := v.Field(), v.FirstNonZero()
	if i < 0 {
		return 0, false
	}
	c, rest := f.Div(u.At(i), v.At(i)), u.Clone()
	rest.AddMul(v, f.Neg(c))
	return c, rest.IsZero()
}

func bigOf(n uint64) *big.Int { return new(big.Int).SetUint64(n) }

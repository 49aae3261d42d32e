package suzuki

import (
	"context"
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Ovoid recognises the projective group Sz(q) over GF(q) in dimension 4.
var Ovoid = &recog.Method{
	Stamp:   stamp,
	Comment: "a Suzuki group, by its action on the ovoid",
	Find:    find,
}

const (
	stamp    = "SuzukiOvoid"
	attempts = 4
	// tries bounds each search, all of which succeed at least once in ten.
	tries = 60
)

func find(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || !g.Projective || g.Dimension != 4 || g.Field.Char() != 2 || g.Field.Degree()%2 == 0 || g.Field.Size() == 2 ||
		n.Failures(stamp) >= attempts {
		return recog.NeverApplicable
	}
	s := newSearch(n, g)
	for range 3 {
		if !hasSuzukiPolynomial(s.ctx, matrix(s.next())) {
			return recog.NeverApplicable
		}
	}
	l, ok := s.leaf()
	if !ok || slices.ContainsFunc(n.Generators(), func(x group.Element) bool { _, ok := l.Rewrite(s.ctx, x); return !ok }) {
		return recog.TemporaryFailure
	}
	n.Describe("Sz(%d), by its action on the ovoid", g.Field.Size())
	return n.SetLeaf(l)
}

func matrix(x group.Tracked) *ff.Matrix { return x.Value.(*ff.Matrix) }

func theta(f *ff.Field, a ff.Elem) ff.Elem { return f.Frobenius(a, (f.Degree()+1)/2) }

// special returns the one multiple of x that has determinant 1.
func special(x *ff.Matrix) *ff.Matrix {
	f := x.Field()
	return x.Scale(f.Inv(f.Frobenius(x.Det(), -2)))
}

// hasSuzukiPolynomial tests for the shape x⁴ + ax³ + a^θx² + ax + 1.
func hasSuzukiPolynomial(ctx context.Context, x *ff.Matrix) bool {
	a := x.Trace()
	return x.CharPoly(ctx).Equal(ff.NewPoly(x.Field(), []ff.Elem{1, a, theta(x.Field(), a), a, 1}))
}

// A search works in the linear group of determinant 1.
type search struct {
	group.Memory
	ctx   context.Context
	field *ff.Field
	node  *recog.Node
	// half takes an element of odd order to its square root.
	half *big.Int
}

func newSearch(n *recog.Node, g matgroup.Group) *search {
	q, one := g.Field.BigSize(), big.NewInt(1)
	odd := new(big.Int).Mul(q, q)
	odd.Add(odd, one).Mul(odd, q.Sub(q, one))
	return &search{
		Memory: group.Memory{Domain: matgroup.NewLinear(g.Field, 4)},
		ctx:    n.Context(), field: g.Field, node: n, half: odd.Add(odd, one).Rsh(odd, 1),
	}
}

func (s *search) next() group.Tracked {
	x := s.node.Random().Next()
	return group.Tracked{Value: special(matrix(x)), Word: x.Word}
}

// conjugator returns an element that takes the involution a to b, unless they commute.
func (s *search) conjugator(a, b group.Tracked) group.Tracked { return s.Power(s.Mul(a, b), s.half) }

// leaf finds u of order 4, a torus that fixes its point, and an involution that moves the point.
func (s *search) leaf() (*leaf, bool) {
	u, ok := s.elementOfOrderFour()
	if !ok {
		return nil, false
	}
	t := s.Mul(u, u)
	for range tries {
		// This centralises t (Bray 2000), so its square is another involution at t's point.
		x := s.next()
		w := s.Conj(t, x)
		v := s.Mul(x, s.conjugator(w, t))
		h := s.Mul(s.conjugator(t, w), s.conjugator(w, s.Mul(v, v)))
		if l, ok := newLeaf(u, h, w); ok {
			return l, true
		}
	}
	return nil, false
}

// elementOfOrderFour looks for trace zero in a coset of a torus.
func (s *search) elementOfOrderFour() (group.Tracked, bool) {
	for range tries {
		g, x := s.next(), s.next()
		basis, nu, ok := s.diagonalise(matrix(g))
		if !ok {
			continue
		}
		for _, y := range s.traceZeros(basis.Mul(matrix(x)).Mul(basis.Inverse())) {
			if k, ok := s.field.Log(s.ctx, y, nu); ok {
				u := s.Mul(x, s.Power(g, new(big.Int).SetUint64(k)))
				if t := s.Mul(u, u); !s.IsOne(t) && s.IsOne(s.Mul(t, t)) {
					return u, true
				}
			}
		}
	}
	return group.Tracked{}, false
}

// diagonalise returns a basis in which g is diag(ν^(θ+1), ν, 1/ν, 1/ν^(θ+1)), and ν.
func (s *search) diagonalise(g *ff.Matrix) (*ff.Matrix, ff.Elem, bool) {
	f := s.field
	roots := g.CharPoly(s.ctx).Roots(s.ctx)
	for _, nu := range roots {
		mu := f.Mul(nu, theta(f, nu))
		if len(roots) < 4 || !slices.Contains(roots, mu) {
			continue
		}
		var rows []*ff.Matrix
		for _, eigenvalue := range []ff.Elem{mu, nu, f.Inv(nu), f.Inv(mu)} {
			rows = append(rows, g.AddScalar(eigenvalue).NullSpace())
		}
		basis := ff.Stack(rows...)
		return basis, nu, basis.IsInvertible()
	}
	return nil, 0, false
}

// traceZeros returns candidates for the y with ay^(θ+1) + by + c/y + d/y^(θ+1) = 0,
// where a, b, c, d is the diagonal of x. With z = y^θ this says
// z^θ = (cz+d)/(az²+bz). Applying θ once more leaves a quartic in z.
func (s *search) traceZeros(x *ff.Matrix) []ff.Elem {
	f := s.field
	a, b, c, d := x.At(0, 0), x.At(1, 1), x.At(2, 2), x.At(3, 3)
	top, bottom := ff.NewPoly(f, []ff.Elem{d, c}), ff.NewPoly(f, []ff.Elem{b, a})
	quartic := top.Mul(top).Mul(ff.Monomial(f, theta(f, a), 1)).
		Add(top.Mul(bottom).Mul(ff.NewPoly(f, []ff.Elem{theta(f, c), 0, theta(f, b)}))).
		Add(bottom.Mul(bottom).Mul(ff.Monomial(f, theta(f, d), 1)))
	if quartic.IsZero() {
		return nil
	}
	var zeros []ff.Elem
	for _, z := range quartic.Roots(s.ctx) {
		if z != 0 && f.Mul(theta(f, z), f.Mul(z, bottom.Eval(z))) == top.Eval(z) {
			zeros = append(zeros, f.Frobenius(z, f.Degree()/2))
		}
	}
	return zeros
}

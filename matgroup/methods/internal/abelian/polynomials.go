package abelian

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// Polynomials is the leaf for a group of polynomials in one matrix, such as a
// cyclic group or an irreducible abelian one, if it needs a field or a logarithm
// beyond the reach of the other methods. Its order costs no logarithm.
var Polynomials = &recog.Method{
	Stamp:   "MatrixPolynomials",
	Comment: "a leaf for polynomials in one matrix, with very large fields or primes",
	Find:    findPolynomials,
}

const (
	// easyPrimeBits is the size of the primes for which a field takes logarithms in seconds.
	easyPrimeBits = 48
	// algebraTries random elements of the generators' algebra are tried.
	algebraTries = 4
)

func findPolynomials(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || fieldBits(g.Field, g.Dimension) <= easyPrimeBits || !commuteOnAVector(g.Generators, n.Rand()) {
		return recog.NeverApplicable
	}
	theta := g.Generators[0]
	for range algebraTries {
		if len(g.Generators) > 1 {
			theta = stirred(theta, g.Generators, n.Rand())
		}
		a := newAlgebra(n, theta, g.Projective)
		if a.fieldBits() <= easyPrimeBits {
			break
		}
		if images, ok := geometry.Images(g.Generators, func(x *ff.Matrix) (ff.Poly, bool) { return a.polynomial(n.Context(), x) }); ok {
			return a.setLeaf(n, images)
		}
	}
	return recog.NeverApplicable
}

// stirred returns a random element of the algebra that holds θ and the generators.
func stirred(theta *ff.Matrix, generators []*ff.Matrix, rng *rand.Rand) *ff.Matrix {
	for range 3 {
		for _, x := range generators {
			theta = theta.Mul(x)
			theta.AddMul(generators[rng.IntN(len(generators))], x.Field().Random(rng))
		}
	}
	return theta
}

func fieldBits(base *ff.Field, degree int) float64 {
	return float64(degree) * math.Log2(float64(base.Size()))
}

// commuteOnAVector rules out most other groups without a product of matrices.
func commuteOnAVector(generators []*ff.Matrix, rng *rand.Rand) bool {
	first := generators[0]
	v := ff.RandomMatrix(first.Field(), 1, first.Rows(), rng).Row(0)
	return geometry.All(generators[1:], func(x *ff.Matrix) bool { return v.Mul(first).Mul(x).Equal(v.Mul(x).Mul(first)) })
}

// An algebra holds the polynomials in a matrix θ.
type algebra struct {
	units
	theta *ff.Matrix
	// No polynomial kills the vector unless it kills θ. Its images are the vector
	// times the powers of θ.
	vector ff.Vector
	images *ff.Basis
}

func newAlgebra(n *recog.Node, theta *ff.Matrix, projective bool) *algebra {
	ctx, minimal := n.Context(), theta.MinPoly(n.Context())
	a := &algebra{units: units{ff.NewQuotient(minimal), minimal.FactorDegrees(ctx), projective}, theta: theta}
	for a.images == nil || a.images.Len() < minimal.Degree() {
		abort.Check(ctx)
		a.vector, a.images = ff.RandomMatrix(theta.Field(), 1, theta.Rows(), n.Rand()).Row(0), ff.NewTrackedBasis(theta.Field(), theta.Rows())
		for v := a.vector; a.images.Add(v); {
			v = v.Mul(theta)
		}
	}
	return a
}

// polynomial returns x as a polynomial in θ, if it is one.
func (a *algebra) polynomial(ctx context.Context, x *ff.Matrix) (ff.Poly, bool) {
	coefficients, ok := a.images.Express(a.vector.Mul(x))
	if !ok {
		return ff.Poly{}, false
	}
	p := ff.PolyOf(coefficients)
	return p, p.EvalMatrix(ctx, a.theta).Equal(x)
}

// fieldBits returns the size of the largest field that θ needs.
func (a *algebra) fieldBits() float64 { return fieldBits(a.theta.Field(), slices.Max(a.degrees)) }

// isHard reports whether the group is out of the other methods' reach.
func (a *algebra) isHard(ctx context.Context, generators []ff.Poly) bool {
	return a.fieldBits() >= 64 || slices.ContainsFunc(generators, func(x ff.Poly) bool {
		primes := factor.Int(ctx, a.Order(ctx, x), factor.Moderate)
		return len(primes) > 0 && primes[len(primes)-1].Base.BitLen() > easyPrimeBits
	})
}

func (a *algebra) setLeaf(n *recog.Node, generators []ff.Poly) recog.Outcome {
	if !a.isHard(n.Context(), generators) {
		return recog.NeverApplicable
	}
	inner, ok := blackbox.NewAbelianLeaf(n.Context(), a.units, group.Elements(generators))
	if !ok {
		return recog.NeverApplicable
	}
	n.Describe("an abelian group of polynomials in one matrix, modulo one of degree %d", a.Degree())
	return n.SetLeaf(polynomialLeaf{inner, a})
}

// A polynomialLeaf asks its questions of the same group as polynomials.
type polynomialLeaf struct {
	recog.Leaf
	algebra *algebra
}

func (polynomialLeaf) IsExact() bool { return true }

func (l polynomialLeaf) Contains(ctx context.Context, x group.Element) bool {
	p, ok := l.algebra.polynomial(ctx, x.(*ff.Matrix))
	return ok && l.Leaf.(recog.Tester).Contains(ctx, p)
}

func (l polynomialLeaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	p, ok := l.algebra.polynomial(ctx, x.(*ff.Matrix))
	if !ok {
		return slp.Word{}, false
	}
	return l.Leaf.Rewrite(ctx, p)
}

package liealgebra

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// A construction builds the natural module W of a graded Lie algebra.
//
// Let e run over the part of degree 1 and f, f' over that of degree -1. W has a
// vector v with ve = 0 and v[f,e] = χ(f,e)v, and the vectors vf form its second
// layer. Moving e to the left gives
//
//	vff'e = v([f,[f',e]] + χ(f',e)f + χ(f,e)f'),
//
// which determines vff'. For the right χ these vectors span a third layer of
// dimension one, or of dimension zero if the algebra is linear or unitary.
type construction struct {
	*Section
	parts   grading
	n       int            // the dimension of the part of degree 1
	raisers []element      // the basis e
	byLower []*ff.Matrix   // for each f, the map x → [x,f]
	triples [][]*ff.Matrix // for f and f', the map e → [f,[f',e]]
	toLower *ff.Matrix     // takes an element to its coordinates in the f
	toUpper *ff.Matrix     // and in the e
}

func newConstruction(ctx context.Context, s *Section, parts grading) *construction {
	n, m := parts.part(1).Rows(), s.Dimension()
	c := &construction{Section: s, parts: parts, n: n, raisers: s.elements(parts.part(1))}
	inverse := ff.Stack(parts.part(-1), parts.part(1), parts.part(0), parts.part(-2), parts.part(2)).Inverse()
	c.toLower, c.toUpper = inverse.Block(0, m, 0, n), inverse.Block(0, m, n, 2*n)

	var firstSteps []*ff.Matrix
	for _, f := range s.elements(parts.part(-1)) {
		abort.Check(ctx)
		byF := s.brackets(s.basis, f)
		c.byLower, firstSteps = append(c.byLower, byF), append(firstSteps, parts.part(1).Mul(byF))
	}
	for _, byF := range c.byLower {
		secondStep, row := byF.Mul(c.toLower), make([]*ff.Matrix, n)
		for j := range row {
			row[j] = firstSteps[j].Mul(secondStep)
		}
		c.triples = append(c.triples, row)
	}
	return c
}

// invariantPairing returns a multiple of χ: the pairing of the f with the e
// that the part of degree 0 preserves.
func (c *construction) invariantPairing(ctx context.Context, rng *rand.Rand) (*ff.Matrix, bool) {
	const samples = 5
	levi := c.parts.part(0)
	lowerers := c.elements(c.parts.part(-1))
	var onLower, onDualOfUpper []*ff.Matrix
	for _, z := range c.elements(ff.RandomMatrix(c.Field(), samples, levi.Rows(), rng).Mul(levi)) {
		onLower = append(onLower, c.brackets(lowerers, z).Mul(c.toLower))
		onDualOfUpper = append(onDualOfUpper, c.brackets(c.raisers, z).Mul(c.toUpper).Transpose().Neg())
	}
	pairings := meataxe.Of(onLower...).Homomorphisms(ctx, meataxe.Of(onDualOfUpper...), rng)
	if len(pairings) != 1 || !pairings[0].IsInvertible() {
		return nil, false
	}
	return pairings[0], true
}

// weights returns the multiples of the pairing that can be χ. The map
// f → [f,[f',e]] is -χ(f',e) on most vectors, and twice that on f' itself.
func (c *construction) weights(ctx context.Context, pairing *ff.Matrix) []*ff.Matrix {
	field, e := c.Field(), pairing.Row(0).FirstNonZero()
	operator := ff.NewMatrix(field, c.n, c.n)
	for i := range c.n {
		operator.Row(i).CopyFrom(c.triples[i][0].Row(e))
	}
	var weights []*ff.Matrix
	for _, divisor := range []ff.Elem{field.FromInt(-2), field.FromInt(-1)} {
		for _, eigenvalue := range operator.CharPoly(ctx).Roots(ctx) {
			if eigenvalue != 0 && divisor != 0 {
				weights = append(weights, pairing.Scale(field.Div(eigenvalue, field.Mul(divisor, pairing.At(0, e)))))
			}
		}
	}
	return weights
}

// thirdLayer returns the map e → v'e for a vector v' that spans the third layer,
// and the matrix of the coefficients in vff' = b(f,f')v'. Both are nil if the
// layer is zero. It fails if the layer is larger.
func (c *construction) thirdLayer(chi *ff.Matrix) (raised, b *ff.Matrix, ok bool) {
	field := c.Field()
	for i, row := range c.triples {
		for j, triple := range row {
			image := triple.Clone()
			for e := range c.n {
				image.Set(e, i, field.Add(image.At(e, i), chi.At(j, e)))
				image.Set(e, j, field.Add(image.At(e, j), chi.At(i, e)))
			}
			if image.IsZero() {
				continue
			}
			if raised == nil {
				raised, b = image, ff.NewMatrix(field, c.n, c.n)
			}
			ratio, ok := image.Ratio(raised)
			if !ok {
				return nil, nil, false
			}
			b.Set(i, j, ratio)
		}
	}
	return raised, b, true
}

// generators returns the matrices of the e and of the f on the basis v, vf, v'.
func (c *construction) generators(chi, raised, b *ff.Matrix) (es, fs []*ff.Matrix) {
	n, dimension := c.n, c.n+1
	if raised != nil {
		dimension++
	}
	for i := range n {
		e, f := ff.NewMatrix(c.Field(), dimension, dimension), ff.NewMatrix(c.Field(), dimension, dimension)
		f.Set(0, 1+i, 1)
		e.SetBlock(1, 0, chi.Block(0, n, i, i+1))
		if raised != nil {
			f.SetBlock(1, n+1, b.Block(0, n, i, i+1))
			e.SetBlock(n+1, 1, raised.RowRange(i, i+1))
		}
		es, fs = append(es, e), append(fs, f)
	}
	return es, fs
}

// extend returns the flattened matrices of the algebra's basis, modulo scalars,
// from those of the e and the f. It fails if their brackets do not span the rest.
func (c *construction) extend(es, fs []*ff.Matrix) (*ff.Matrix, bool) {
	span := ff.NewBasis(c.Field(), c.Dimension())
	var sources, images []*ff.Matrix
	add := func(coordinates *ff.Matrix, xs []*ff.Matrix, y *ff.Matrix) {
		for _, i := range span.AddRows(coordinates) {
			image := xs[i]
			if y != nil {
				image = bracket(image, y)
			}
			sources, images = append(sources, coordinates.RowRange(i, i+1)), append(images, image.Flatten().AsMatrix())
		}
	}
	upper, lower := c.parts.part(1), c.parts.part(-1)
	add(upper, es, nil)
	add(lower, fs, nil)
	for j, byF := range c.byLower {
		add(upper.Mul(byF), es, fs[j])
	}
	add(lower.Mul(c.byLower[0]), fs, fs[0])
	add(c.brackets(c.raisers, c.raisers[0]), es, es[0])
	if !span.IsFull() {
		return nil, false
	}
	return ff.Stack(sources...).Inverse().Mul(ff.Stack(images...)), true
}

// naturalModule returns the flattened matrices by which the basis acts on the
// natural module that a grading stands for, modulo scalars.
func (s *Section) naturalModule(ctx context.Context, parts grading, rng *rand.Rand) (*ff.Matrix, bool) {
	c := newConstruction(ctx, s, parts)
	pairing, ok := c.invariantPairing(ctx, rng)
	if !ok {
		return nil, false
	}
	for _, chi := range c.weights(ctx, pairing) {
		if raised, b, ok := c.thirdLayer(chi); ok {
			return c.extend(c.generators(chi, raised, b))
		}
	}
	return nil, false
}

package soluble

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
)

// spinMisses conjugates in a row that are nothing new end the spinning.
const spinMisses = 4

// A product is an element together with its terms.
type product struct {
	permgroup.Tracked
	terms []term
}

func (e *element) asProduct() product { return product{e.Tracked, []term{{e, 1}}} }

func (x product) times(e *element) product {
	return product{x.Mul(e.Tracked), append(slices.Clip(x.terms), term{e, 1})}
}

func (x product) conj(g product) product {
	terms := make([]term, 0, len(x.terms)+2*len(g.terms))
	for _, t := range slices.Backward(g.terms) {
		terms = append(terms, term{t.element, -t.exponent})
	}
	return product{x.Conj(g.Tracked), append(append(terms, x.terms...), g.terms...)}
}

// spin fills a layer with conjugates of a new element. Each costs two products,
// where a sifted element costs as many as the earlier layers have elements.
func (s *Sequence) spin(ctx context.Context, seed *element) {
	depth, b := seed.layer, s.bases[seed.layer]
	if b.span.IsFull() || s.isCentralisedFromAbove(seed) {
		return
	}
	conjugators := [2]product{s.randomAbove(depth), s.randomAbove(depth)}
	x := seed.asProduct()
	for misses := 0; misses < spinMisses && !b.span.IsFull(); {
		abort.Check(ctx)
		x = x.conj(conjugators[s.rng.IntN(2)])
		if s.frame.read(s.coordinates, depth, x.Perm.Images()); b.span.Insert(s.coordinates) {
			x, misses = s.record(depth, x.Tracked, x.terms).asProduct(), 0
			continue
		}
		misses++
		x = x.times(b.elements[s.rng.IntN(len(b.elements))])
		conjugators[misses%2] = s.randomAbove(depth)
	}
}

// isCentralisedFromAbove reports whether conjugation would give nothing new.
// It asks the seeds, which generate the earlier layers.
func (s *Sequence) isCentralisedFromAbove(x *element) bool {
	for _, b := range s.bases[:x.layer] {
		for _, e := range b.elements {
			if e.definition == nil && !e.Perm.Commutes(x.Perm) {
				return false
			}
		}
	}
	return true
}

// randomAbove multiplies a few random elements of each earlier layer.
func (s *Sequence) randomAbove(depth int) (g product) {
	for _, b := range s.bases[:depth] {
		if len(b.elements) == 0 {
			continue
		}
		// The first layer that is not empty gives at least one.
		for range max(s.rng.IntN(3), 1-len(g.terms)) {
			g = g.times(b.elements[s.rng.IntN(len(b.elements))])
		}
	}
	return g
}

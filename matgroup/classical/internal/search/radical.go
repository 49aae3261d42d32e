package search

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/slp"
)

const (
	// missesPerSeed conjugates in a row that are nothing new call for a new seed.
	missesPerSeed = 2
	// mostMisses in a row end the search.
	mostMisses = 30
)

// A radical is the known part of the unipotent radical of the normaliser of X.
// It has two layers, which are vector spaces over the prime field.
type radical struct {
	*frame
	outer, centre layer
}

type layer struct {
	dimension int
	span      *ff.Basis
	elements  []strips
	table     *roots.Table // once the layer is full
}

func (l *layer) isFull() bool { return len(l.elements) == l.dimension }

func (l *layer) add(r strips, coordinates ff.Vector) bool {
	if l.isFull() || !l.span.Add(coordinates) {
		return false
	}
	l.elements = append(l.elements, r)
	return true
}

func (l *layer) newTable(uses int) *roots.Table {
	words := make([]slp.Word, len(l.elements))
	for i, r := range l.elements {
		words[i] = r.word
	}
	return roots.NewTable(words, l.span.Field().Char(), uses, roots.Unkept)
}

// spell returns the word for the product of powers of the layer's elements.
func (l *layer) spell(exponents ff.Vector) slp.Word {
	table := l.table
	if table == nil {
		table = l.newTable(1)
	}
	digits := make([]uint64, len(l.elements))
	for i := range digits {
		digits[i] = uint64(exponents.At(i))
	}
	return table.Product(digits)
}

func (fr *frame) newRadical() *radical {
	prime, one := fr.Field.PrimeField(), fr.one()
	outer, centre := fr.outerLayer(one).Len(), fr.rootField.Degree()
	if fr.kind == forms.Symplectic && fr.width == 2 {
		centre *= 3 // any symmetric corner
	}
	return &radical{
		frame:  fr,
		outer:  layer{dimension: outer, span: ff.NewTrackedBasis(prime, outer)},
		centre: layer{dimension: centre, span: ff.NewTrackedBasis(prime, fr.corner(one).Len())},
	}
}

// spanRadical finds a basis of each layer. Most of it is the orbit of one element
// under one element of the normaliser, which costs two products a step.
func (fr *frame) spanRadical() (*radical, bool) {
	r := fr.newRadical()
	for _, u := range fr.x.elements {
		x, _ := fr.stripsOf(fr.standard(u))
		r.add(x)
	}
	var walker strips
	for misses := 0; !r.isFull(); misses++ {
		p, ok := fr.normalising()
		if !ok || misses > mostMisses {
			return nil, false
		}
		if misses%missesPerSeed == 0 {
			if walker, ok = fr.radicalElement(p); !ok {
				return nil, false
			}
			if r.add(walker) {
				misses = 0
			}
		}
		for by := fr.newConjugator(p); !r.isFull(); misses = 0 {
			abort.Check(fr.ctx)
			if walker = fr.conj(walker, by); !r.add(walker) {
				break
			}
		}
	}
	// The tables serve about one product for each coordinate.
	r.outer.table, r.centre.table = r.outer.newTable(fr.Dim), r.centre.newTable(fr.Dim)
	return r, true
}

func (r *radical) isFull() bool { return r.outer.isFull() && r.centre.isFull() }

// add reports whether x, or what the outer layer leaves of it, is new.
func (r *radical) add(x strips) bool {
	if r.outer.add(x, r.outerLayer(x)) {
		return true
	}
	if r.centre.isFull() {
		return false
	}
	exponents, corner := r.sift(x)
	if r.centre.span.Contains(corner) {
		return false
	}
	return r.centre.add(strips{word: r.outer.spell(exponents).Inverse().Mul(x.word)}, corner)
}

// sift writes x as a product of powers of the elements of the outer layer, which
// must span it, times a central element with the returned corner.
func (r *radical) sift(x strips) (exponents, corner ff.Vector) {
	exponents, _ = r.outer.span.Express(r.outerLayer(x))
	product := r.one()
	for i, factor := range r.outer.elements {
		if n := exponents.At(i); n != 0 {
			r.multiply(product, factor, n)
		}
	}
	corner = r.corner(x)
	corner.Sub(r.corner(product))
	return exponents, corner
}

// word returns the word for an element of the full radical.
func (r *radical) word(x strips) slp.Word {
	outer, corner := r.sift(x)
	central, _ := r.centre.span.Express(corner)
	return r.outer.spell(outer).Mul(r.centre.spell(central))
}

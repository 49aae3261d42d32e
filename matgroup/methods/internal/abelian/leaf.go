package abelian

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// Coordinates embed an abelian subgroup of a domain in (Z/Modulus)^Length.
type Coordinates struct {
	Modulus uint64
	Length  int
	// Of returns the image of x, or false if x is outside the subgroup. It may
	// also refuse an x whose order does not divide exponent, to save logarithms.
	Of func(ctx context.Context, x group.Element, exponent uint64) ([]uint64, bool)
}

// A leaf is a subgroup of an abelian group with coordinates. Its nice generators
// are those generators that enlarged it, so they cost no products.
type leaf struct {
	coordinates Coordinates
	span        *lattice
	exponent    uint64
	order       *big.Int
	nice        []niceGenerator
}

type niceGenerator struct {
	word          slp.Word
	vector        []uint64
	relativeOrder uint64 // modulo the earlier ones
}

// newLeaf returns the group that the elements generate, or false if one of
// them has no coordinates.
func newLeaf(ctx context.Context, coordinates Coordinates, generators []group.Element) (*leaf, bool) {
	l := &leaf{
		coordinates: coordinates,
		span:        newLattice(coordinates.Modulus, coordinates.Length),
		exponent:    1,
		order:       big.NewInt(1),
	}
	for _, g := range group.Track(generators) {
		if l.Extend(ctx, g) == recog.Unfit {
			return nil, false
		}
	}
	return l, true
}

// Extend implements [recog.Extender].
func (l *leaf) Extend(ctx context.Context, x group.Tracked) recog.Growth {
	abort.Check(ctx)
	modulus := l.coordinates.Modulus
	vector, ok := l.coordinates.Of(ctx, x.Value, modulus)
	if !ok {
		return recog.Unfit
	}
	if l.span.contains(vector) {
		return recog.Contained
	}
	index := l.span.add(vector)
	l.nice = append(l.nice, niceGenerator{x.Word, vector, index})
	l.order = new(big.Int).Mul(l.order, new(big.Int).SetUint64(index))
	content := modulus / l.exponent
	for _, entry := range vector {
		content = factor.GCD64(content, entry)
	}
	l.exponent = modulus / content
	return recog.Grew
}

// Order implements [recog.Leaf].
func (l *leaf) Order() *big.Int { return l.order }

// IsExact implements [recog.Exact]: no step is random.
func (l *leaf) IsExact() bool { return true }

// NiceWords implements [recog.Leaf].
func (l *leaf) NiceWords() []slp.Word {
	words := make([]slp.Word, len(l.nice))
	for i, g := range l.nice {
		words[i] = g.word
	}
	return words
}

// Contains implements [recog.Tester].
func (l *leaf) Contains(ctx context.Context, x group.Element) bool {
	vector, ok := l.coordinates.Of(ctx, x, l.exponent)
	return ok && l.span.contains(vector)
}

// Rewrite implements [recog.Leaf].
func (l *leaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	vector, ok := l.coordinates.Of(ctx, x, l.exponent)
	if !ok {
		return slp.Word{}, false
	}
	exponents, ok := l.span.solve(vector)
	if !ok {
		return slp.Word{}, false
	}
	return l.product(exponents), true
}

// product returns the word with the given powers of the nice generators.
func (l *leaf) product(exponents []uint64) slp.Word {
	for i := range exponents {
		exponents[i] %= l.exponent
	}
	inputs := slp.Inputs(len(exponents))
	if len(inputs) > fewBases {
		return PowerProduct(inputs, exponents, slp.Word{}, slp.Word.Mul)
	}
	for i, e := range exponents {
		inputs[i] = inputs[i].PowBig(new(big.Int).SetUint64(e))
	}
	return slp.Product(inputs...)
}

// Relators implements [recog.Leaf] with a polycyclic presentation.
func (l *leaf) Relators(ctx context.Context) []slp.Word {
	var relators []slp.Word
	inputs := slp.Inputs(len(l.nice))
	earlier := newLattice(l.coordinates.Modulus, l.coordinates.Length)
	for i, g := range l.nice {
		abort.Check(ctx)
		power := make([]uint64, len(g.vector))
		earlier.addMultiple(power, g.vector, g.relativeOrder%earlier.modulus)
		exponents, _ := earlier.solve(power)
		relativeOrder := new(big.Int).SetUint64(g.relativeOrder)
		relators = append(relators, inputs[i].PowBig(relativeOrder).Mul(l.product(exponents).Inverse()))
		for _, other := range inputs[:i] {
			relators = append(relators, inputs[i].Comm(other))
		}
		earlier.add(g.vector)
	}
	return relators
}

// Factors implements [recog.Leaf].
func (l *leaf) Factors(context.Context) []simple.Group {
	var factors []simple.Group
	for i := len(l.nice) - 1; i >= 0; i-- {
		for _, power := range factor.Uint64(l.nice[i].relativeOrder) {
			for range power.Exponent {
				factors = append(factors, simple.CyclicGroup(power.Prime))
			}
		}
	}
	return factors
}

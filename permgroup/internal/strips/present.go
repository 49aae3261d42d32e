package strips

import (
	"context"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/giant"
	"github.com/grsh/grsh/recog/slp"
)

// Relators presents the group on its nice generators. It aborts when ctx is done.
func (p *Product) Relators(ctx context.Context) []slp.Word {
	relators := slices.Clone(p.definitions)
	for s, f := range p.factors {
		relators = append(relators, giant.AlternatingRelators(p.Degree(s), f.letterT, f.letterC)...)
	}
	return slices.Concat(relators, p.commutingRelators(), p.signRelators(ctx))
}

// commutingRelators make each strip commute with generators of the product of
// the earlier ones. A logarithmic number of those will do: the product of all
// their c, and for each bit the product of the t whose number has that bit.
// These tell any two strips apart, so they generate the whole product.
func (p *Product) commutingRelators() []slp.Word {
	var relators []slp.Word
	earlier := make([]slp.Word, 1+bits.Len(uint(len(p.factors))))
	for s, f := range p.factors {
		for _, g := range earlier {
			if !g.IsEmpty() {
				relators = append(relators, f.letterT.Comm(g), f.letterC.Comm(g))
			}
		}
		earlier[0] = earlier[0].Mul(f.letterC)
		for bit := range earlier[1:] {
			if (s+1)>>bit&1 == 1 {
				earlier[1+bit] = earlier[1+bit].Mul(f.letterT)
			}
		}
	}
	return relators
}

// signRelators first turn each odd generator into the product of the standard
// transpositions y of its odd strips. These products are commuting involutions
// that centralise each c, and invert or centralise each t.
func (p *Product) signRelators(ctx context.Context) []slp.Word {
	var relators, earlier []slp.Word
	transposition := permgroup.MustParse("(1,2)")
	for _, g := range p.odd {
		abort.Check(ctx)
		signs, words := p.signsOf(g.Perm), []slp.Word{g.Word}
		for s, f := range p.factors {
			correction := p.Component(g.Perm, s).Inverse()
			if signs[s] == 1 {
				correction = correction.Mul(transposition)
			}
			words = append(words, f.rewriter.Word(correction))
		}
		y := slp.Product(words...)
		relators = append(relators, y.Pow(2))
		for _, other := range earlier {
			relators = append(relators, y.Mul(other).Pow(2))
		}
		for s, f := range p.factors {
			tInverse := f.letterT.Pow(2*int64(signs[s]) - 1)
			relators = append(relators, slp.Product(y, f.letterT, y, tInverse), slp.Product(y, f.letterC, y, f.letterC.Inverse()))
		}
		earlier = append(earlier, y)
	}
	return relators
}

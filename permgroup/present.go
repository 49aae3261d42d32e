package permgroup

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/pointlist"
	"github.com/grsh/grsh/recog/slp"
)

// A presenter proves a chain from the bottom up by writing a presentation, in
// the manner of Sims's verification and Gebhardt's double cosets.
//
// It climbs through subgroups H, each made from the last by one more element,
// and keeps this true: in the group that the relators present, the words of
// gens generate a subgroup of at most the order of H. Each relator is checked
// on all points as it is written.
type presenter struct {
	ctx      context.Context
	rng      *rand.Rand
	degree   int
	relators []slp.Word
	scratch  []Point

	gens  []*label // of H
	order *big.Int // of H
	level *level   // H lies between this level's group and the next one's
	below []*level
}

// maxCarriedGenerators is the number of generators of a stabiliser from which
// on it pays to look for fewer.
const maxCarriedGenerators = 4

// present returns relators in the strong generators, or false if the chain is
// incomplete.
func present(ctx context.Context, c *Chain) ([]slp.Word, bool) {
	c.assignLetters()
	levels, copies := make([]*level, len(c.levels)), map[*label]*label{}
	for i, l := range c.levels {
		levels[i] = l.copyWith(copies)
	}
	for _, l := range copies {
		l.Word = l.letter
	}
	p := &presenter{ctx: ctx, rng: c.options.Rand, degree: c.degree, order: big.NewInt(1), relators: []slp.Word{}}
	for i := len(levels) - 1; i >= 0; i-- {
		p.level, p.below = levels[i], levels[i+1:]
		if len(p.gens) > maxCarriedGenerators {
			p.gens = p.generatorsOf(p.order, func() path { return appendRandomPath(nil, p.below, p.rng) })
		}
		if !p.climbLevel() {
			return nil, false
		}
	}
	return p.relators, true
}

// climbLevel enlarges H from the next level's group to this level's.
func (p *presenter) climbLevel() bool {
	for {
		s, ok := p.cosets()
		switch {
		case !ok:
			return false
		case len(s.blocks) == 1:
			return p.relateLabels(s)
		case p.addComplement(s):
		case !p.enlarge(s):
			return false
		}
	}
}

// relateLabels writes the level's strong generators in those of H.
func (p *presenter) relateLabels(s *cosetSpace) bool {
	for _, l := range p.level.usedLabels() {
		if !p.relate(s, path{{label: l}}) {
			return false
		}
	}
	return true
}

// enlarge adds one generator y to H. It takes y⁻¹ from a smallest double coset,
// for then H and its conjugate meet in a large group, and few relators are needed.
func (p *presenter) enlarge(s *cosetSpace) bool {
	smallest := slices.MinFunc(s.suborbits[1:], func(a, b *suborbit) int { return a.size - b.size })
	y := newLabel(smallest.way.reversed().product(p.degree))
	if !s.isRespectedBy(y) {
		return false
	}
	reached := s.orbitOfFirst(append(slices.Clip(p.gens), y))
	var ok bool
	if smallest.size == 1 {
		ok = p.relateNormalising(s, y, len(reached))
	} else {
		ok = p.relateDoubleCosets(s, y, smallest, reached)
	}
	p.gens = append(p.gens, y)
	p.order = new(big.Int).Mul(p.order, big.NewInt(int64(len(reached))))
	return ok
}

// relateNormalising says that y normalises H and that y^index lies in it.
func (p *presenter) relateNormalising(s *cosetSpace, y *label, index int) bool {
	for _, h := range p.gens {
		if !p.relate(s, path{{y, true}, {h, false}, {y, false}}) {
			return false
		}
	}
	return p.relate(s, path{{label: newLabel(y.Pow(index))}})
}

// relateDoubleCosets says that H and y permute the cosets of the reached blocks.
//
// The coset of block b^h is H·t·h, where t leads to the first block b of a
// suborbit. That is well defined, and H permutes these cosets, if t conjugates
// the stabiliser of b into H. For the suborbit of y⁻¹ this says K^y ≤ H, for its
// stabiliser K; so y acts rightly on a whole orbit of K if it does on one coset.
func (p *presenter) relateDoubleCosets(s *cosetSpace, y *label, ofInverse *suborbit, reached []Point) bool {
	var k []*label
	for _, block := range reached[1:] {
		sub := s.suborbitOf[block]
		if sub.first != block {
			continue
		}
		stabiliser := p.stabiliserOf(s, sub)
		for _, h := range stabiliser {
			if !p.relate(s, slices.Concat(sub.way, path{{label: h}}, sub.way.reversed())) {
				return false
			}
		}
		if sub == ofInverse {
			k = stabiliser
		}
	}
	for _, block := range s.orbitRepresentatives(k, reached) {
		if !p.relate(s, slices.Concat(s.wayTo(block), path{{label: y}}, s.wayTo(s.image(block, y)).reversed())) {
			return false
		}
	}
	return true
}

// stabiliserOf returns generators of the stabiliser in H of a suborbit's first block.
func (p *presenter) stabiliserOf(s *cosetSpace, sub *suborbit) []*label {
	if sub.size == 1 {
		return p.gens
	}
	order := new(big.Int).Quo(p.order, big.NewInt(int64(sub.size)))
	return p.generatorsOf(order, func() path {
		own := s.blocks[0]
		h := appendRandomPath(s.forest.appendWayBack(nil, own[p.rng.IntN(len(own))]), p.below, p.rng)
		return s.forest.appendWayBack(h, s.entry[s.blockOf[h.follow(s.entry[sub.first])]])
	})
}

// generatorsOf returns a few elements that certainly generate a subgroup of H,
// given its order and its uniformly random elements.
func (p *presenter) generatorsOf(order *big.Int, draw func() path) []*label {
	if order.BitLen() == 1 {
		return nil
	}
	first := []Tracked{draw().product(p.degree), draw().product(p.degree)}
	c := NewTrackedChain(p.ctx, first, ChainOptions{Bound: order, Tests: -1, Rand: p.rng})
	for !c.reachesGoal() {
		abort.Check(p.ctx)
		if c.Include(draw().product(p.degree)) {
			c.Complete(p.ctx)
		}
	}
	labels := make([]*label, len(c.gens))
	for i, g := range c.gens {
		labels[i] = newLabel(g)
	}
	return labels
}

// relate adds the relator which says that the path lies in H. It reports false
// if that is not so.
func (p *presenter) relate(s *cosetSpace, way path) bool {
	abort.Check(p.ctx)
	point := way.follow(p.level.base)
	if s.blockOf[point] != 0 {
		return false
	}
	way = s.forest.appendWayBack(way, point)
	baseImages := p.scratch[:0]
	for _, l := range p.below {
		baseImages = append(baseImages, l.base)
	}
	way.apply(baseImages)
	way, depth := strip(way, p.below, baseImages)
	if way = way.reduced(); depth < len(p.below) || len(way) == 0 {
		return depth == len(p.below)
	}
	p.scratch = append(baseImages[:0], way[0].images()...)
	way[1:].apply(p.scratch)
	p.relators = append(p.relators, way.spell(slp.Word{}, byWord))
	return pointlist.FixedFrom(p.scratch, 0)
}

// reduced cancels neighbouring inverses, in place.
func (p path) reduced() path {
	kept := p[:0]
	for _, m := range p {
		if last := len(kept) - 1; last >= 0 && kept[last] == m.reversed() {
			kept = kept[:last]
		} else {
			kept = append(kept, m)
		}
	}
	return kept
}

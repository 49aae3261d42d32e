package roots

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/slp"
)

// Relators returns a presentation of the standard group on the nice generators.
//
// In rank one it is the Bruhat decomposition. Otherwise it has Steinberg's
// relations for each pair of nodes of the Dynkin diagram, which present the simply
// connected group over every finite field by the theorem of Curtis and Tits. With
// degree e over the prime field there are O(e² + d·e) relators, besides the
// definitions of the derived nice generators.
func (r *Rewriter) Relators(ctx context.Context) []slp.Word {
	return r.relators(ctx, len(r.SimpleRoots()) >= cycleRank)
}

func (r *Rewriter) relators(ctx context.Context, useCycle bool) []slp.Word {
	p := &presenter{
		Rewriter: r, ctx: ctx, simple: r.SimpleRoots(), frames: [][2]slp.Word{{}},
		presented: map[Root]bool{}, words: map[Root][]slp.Word{}, weylWords: map[Root]slp.Word{},
	}
	if useCycle {
		p.cycle = p.Rewrite(ctx, p.Cycle())
	}
	if len(p.simple) == 1 {
		p.presentRankOne()
	} else {
		p.presentByCurtisTits()
	}
	return append(p.relators, r.definitions...)
}

// A presenter collects relators.
type presenter struct {
	*Rewriter
	ctx    context.Context
	simple []Root
	// If there is a cycle, the root elements of the nodes of type A are defined as
	// conjugates under it of those of the first, whose relations then imply theirs.
	cycle slp.Word
	// presented are the roots that occur in Steinberg's relations.
	presented map[Root]bool
	words     map[Root][]slp.Word // of the root elements, one for each of the Parameters
	weylWords map[Root]slp.Word
	frames    [][2]slp.Word // sᵢ⁻¹ and sᵢ, by level
	relators  []slp.Word
}

// cycleRank is the least rank at which the cycle is used. It makes the relators fewer
// but longer, and in small ranks they should suit coset enumeration.
const cycleRank = 5

// equate adds the relation a = b.
func (p *presenter) equate(a, b slp.Word) {
	abort.Check(p.ctx)
	if a != b {
		p.relators = append(p.relators, a.Inverse().Mul(b))
	}
}

func (p *presenter) presentByCurtisTits() {
	for j, b := range p.simple {
		for i, a := range p.simple[:j] {
			switch {
			case i > 0 && p.isTypeA(b) && !p.cycle.IsEmpty():
			case p.height(p.reflect(a, b)) != p.height(a):
				p.addSteinbergRelations(p.subsystem(a, b))
			default:
				p.commuteNodes(a, b)
			}
		}
	}
	if p.Kind == forms.Orthogonal && p.Field.Char() != 2 {
		// The kernel of the spin group is -1 in both factors SL(2,q) of Spin⁺(4,q).
		a, b := Root{0, 1}, Root{0, p.Partner(1)}
		p.equate(p.weylWord(a).Pow(2), p.weylWord(b).Pow(2))
	}
	p.defineBasicGenerators(func(x Sparse, r Root) slp.Word { return p.express(x, p.class(r)) })
}

// defineBasicGenerators puts each basic generator in the group presented so far.
func (p *presenter) defineBasicGenerators(wordOf func(Sparse, Root) slp.Word) {
	basic := p.basic
	for _, r := range slices.Concat(p.RadicalRoots(Upper), p.RadicalRoots(Lower)) {
		for _, t := range p.Parameters(r.Row, r.Col) {
			p.equate(basic[0], wordOf(p.Root(r.Row, r.Col, t), r))
			basic = basic[1:]
		}
	}
}

func (p *presenter) commuteNodes(a, b Root) {
	others := p.nodeWords(b)
	for _, x := range p.nodeWords(a) {
		for _, y := range others {
			p.equate(slp.Word{}, slp.Product(x.Inverse(), y.Inverse(), x, y))
		}
	}
}

// nodeWords returns generators of the subgroup of rank one of a node.
func (p *presenter) nodeWords(node Root) []slp.Word {
	positive, negative := p.class(node), p.class(p.Negative(node))
	if !p.IsAnisotropic(node.Col) {
		// Three elements generate SL(2,q), by Dickson's theorem.
		words := p.rootWords(positive[0])
		return append(slices.Clone(words[:min(2, len(words))]), p.rootWords(negative[0])[0])
	}
	var words []slp.Word
	for _, r := range slices.Concat(positive, negative) {
		words = append(words, p.rootWords(r)...)
	}
	return words
}

// addSteinbergRelations adds the powers and commutators of all root elements
// whose roots are not opposite.
func (p *presenter) addSteinbergRelations(system []weighted) {
	for _, a := range system {
		p.presented[a.Root] = true
	}
	for i, a := range system {
		for k, t := range p.Parameters(a.Row, a.Col) {
			power := p.power(p.Root(a.Row, a.Col, t), p.Field.Char())
			p.equate(p.primePower(p.rootWords(a.Root)[k]), p.express(power, cone(system, a, a)))
		}
		for _, b := range system[:i+1] {
			if !areOpposite(a, b) {
				p.addCommutators(a.Root, b.Root, cone(system, a, b))
			}
		}
	}
}

// primePower returns w^p.
func (p *presenter) primePower(w slp.Word) slp.Word {
	return w.PowBig(p.Field.PrimeField().BigSize())
}

func (p *presenter) addCommutators(a, b Root, cone []Root) {
	for k, s := range p.Parameters(a.Row, a.Col) {
		x, xWord := p.Root(a.Row, a.Col, s), p.rootWords(a)[k]
		for l, t := range p.Parameters(b.Row, b.Col) {
			if a == b && l >= k {
				break
			}
			y, yWord := p.Root(b.Row, b.Col, t), p.rootWords(b)[l]
			reversed := p.express(p.Mul(p.Inverse(y), p.Inverse(x), y, x), cone)
			p.equate(slp.Word{}, slp.Product(xWord.Inverse(), yWord.Inverse(), xWord, yWord, reversed))
		}
	}
}

// express writes x as a product of root elements for the given roots, which
// must come by rising height.
func (p *presenter) express(x Sparse, roots []Root) slp.Word {
	var factors []slp.Word
	for _, r := range roots {
		digits := p.coefficients(r.Row, r.Col, x.At(r.Row, r.Col))
		for k, t := range p.Parameters(r.Row, r.Col) {
			if exponent := digits % p.Field.Char(); exponent != 0 {
				factors = append(factors, p.rootWords(r)[k].PowBig(bigOf(exponent)))
				x = p.Mul(p.Inverse(p.power(p.Root(r.Row, r.Col, t), exponent)), x)
			}
			digits /= p.Field.Char()
		}
	}
	return slp.Product(factors...)
}

// rootWords returns words for the root elements of a root in normal position. If
// Steinberg's relations do not mention them, it adds relations that define them as
// conjugates of lower ones.
func (p *presenter) rootWords(r Root) []slp.Word {
	if words, ok := p.words[r]; ok {
		return words
	}
	var words []slp.Word
	node, isHigher := p.loweringNode(r)
	for k, t := range p.Parameters(r.Row, r.Col) {
		if !isHigher && !p.cycle.IsEmpty() && p.isTypeA(r) && min(r.Row, r.Col) > 0 {
			words = append(words, p.rootWords(Root{r.Row - 1, r.Col - 1})[k].Conj(p.cycle))
			continue
		}
		x := p.Root(r.Row, r.Col, t)
		words = append(words, p.spellRootElement(r, x))
		if isHigher && !p.presented[r] {
			lowered := p.express(p.Mul(p.weyl(node), x, p.inverseWeyl(node)), p.class(p.reflect(r, node)))
			p.equate(words[k], lowered.Conj(p.weylWord(node)))
		}
	}
	p.words[r] = words
	return words
}

// spellRootElement returns the word for x in the radical that holds its root.
func (p *presenter) spellRootElement(r Root, x Sparse) slp.Word {
	side, level := Upper, min(r.Row, r.Col)
	if r.Row > r.Col {
		side = Lower
	}
	if p.Kind != Linear {
		level = min(level, p.Partner(max(r.Row, r.Col)))
	}
	for i := len(p.frames) - 1; i < level; i++ {
		p.frames = append(p.frames, [2]slp.Word{p.frames[i][0].Mul(p.down[i]), p.up[i].Mul(p.frames[i][1])})
	}
	return slp.Product(p.frames[level][0], p.spellSparse(side, level, x), p.frames[level][1])
}

// weylFactors returns a root of the same direction as r, and the u and v in its
// root group and the opposite one for which u·v·u is the reflection in r.
func (s *Space) weylFactors(r Root) (direction Root, u, v Sparse) {
	if s.Kind == forms.Unitary && s.IsAnisotropic(r.Col) {
		r.Col = s.Partner(r.Row)
	}
	t := s.Parameters(r.Row, r.Col)[0]
	return r, s.Root(r.Row, r.Col, t), s.Opposite(r.Row, r.Col, t)
}

func (p *presenter) weyl(r Root) Sparse {
	_, u, v := p.weylFactors(r)
	return p.Mul(u, v, u)
}

func (p *presenter) inverseWeyl(r Root) Sparse {
	_, u, v := p.weylFactors(r)
	return p.Mul(p.Inverse(u), p.Inverse(v), p.Inverse(u))
}

func (p *presenter) weylWord(r Root) slp.Word {
	word, ok := p.weylWords[r]
	if !ok {
		direction, u, v := p.weylFactors(r)
		outer := p.express(u, p.class(direction))
		word = slp.Product(outer, p.express(v, p.class(p.Negative(direction))), outer)
		p.weylWords[r] = word
	}
	return word
}

// loweringNode returns the last node whose reflection takes r to a lower root of
// the same sign. There is none for a multiple of a simple root.
func (p *presenter) loweringNode(r Root) (Root, bool) {
	height := p.height(r)
	for _, node := range slices.Backward(p.simple) {
		lowered := p.height(p.reflect(r, node))
		if 0 < lowered && lowered < height || height < lowered && lowered < 0 {
			return node, true
		}
	}
	return Root{}, false
}

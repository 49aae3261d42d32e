package presented

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// OfTree presents the group of a tree on its nice generators. It aborts with
// recog.ErrUnproven if the tree is not the whole group.
func OfTree(ctx context.Context, tree *recog.Node) fp.Presentation {
	relators := abort.Must(tree.Presentation(ctx))
	n := tree.NiceCount()
	words := fp.SpellOut(ctx, slp.Compile(n, relators...), fp.Generators(n))
	return fp.Presentation{Generators: n, Relators: slices.DeleteFunc(words, func(w fp.Word) bool { return len(w) == 0 })}
}

// SpellInTree returns x as a word in a tree's nice generators, if it is a member.
func SpellInTree(ctx context.Context, tree *recog.Node, x group.Element) (fp.Word, bool) {
	program := abort.Must(tree.Rewrite(ctx, x))
	if program == nil {
		return nil, false
	}
	return fp.SpellOut(ctx, program, fp.Generators(tree.NiceCount()))[0], true
}

// OnGenerators presents a permutation group on its own generators. The relators
// are the shortest cycles of its Cayley graph and, unless those are enough, the
// relators of the proven tree as the speller writes them.
func OnGenerators(ctx context.Context, g *structure.Group, speller func() *Speller) fp.Presentation {
	p, enough := ByShortCycles(ctx, g)
	if enough {
		return p
	}
	p.Relators = append(p.Relators[:min(len(p.Relators), 50)], spelledRelators(ctx, g, speller())...)
	return fp.Shorten(ctx, p)
}

// MaxEnumerated is the largest order at which [ByShortCycles] can succeed.
const MaxEnumerated = 1 << 19

// ByShortCycles returns short relators on a permutation group's generators, and
// reports whether a coset enumeration has shown that they define it.
func ByShortCycles(ctx context.Context, g *structure.Group) (p fp.Presentation, enough bool) {
	// Above this order, cosets of a cyclic subgroup are enumerated, at the price of a relator.
	const regularOrder = 1000
	p = fp.Shorten(ctx, fp.Presentation{Generators: len(g.Generators()), Relators: shortCycles(ctx, g)})
	if g.Order(ctx).Cmp(big.NewInt(MaxEnumerated)) > 0 {
		return p, false
	}
	order := int(g.Order(ctx).Int64())
	if order <= regularOrder {
		return fewRelators(ctx, p, nil, order)
	}
	w, n := ofLargeOrder(ctx, g)
	p.Relators = slices.Insert(p.Relators, 0, w.Pow(n))
	p, enough = fewRelators(ctx, p, []fp.Word{w}, order/int(n.Int64()))
	return fp.Shorten(ctx, p), enough
}

// ofLargeOrder returns the first of some short words whose value has the largest order, and that order.
func ofLargeOrder(ctx context.Context, g *structure.Group) (w fp.Word, order *big.Int) {
	const wordsTried = 100
	ball, order := newBall(g), big.NewInt(1)
	for at := 0; at < min(ball.Len(), wordsTried); at++ {
		ball.expand(at, func(fp.Letter, int) {})
		if n := g.Domain().Order(ctx, ball.At(at)); n.Cmp(order) > 0 {
			w, order = ball.word(at), n
		}
	}
	return w, order
}

// The search for short cycles ends after maxBall elements or maxCycles cycles.
const maxBall, maxCycles = 200_000, 20_000

// shortCycles returns the first cycles that close as the Cayley graph is explored.
func shortCycles(ctx context.Context, g *structure.Group) (cycles []fp.Word) {
	ball := newBall(g)
	for from := 0; from < ball.Len() && ball.Len()*max(1, g.Domain().Degree()/64) < maxBall && len(cycles) < maxCycles; from++ {
		abort.Check(ctx)
		ball.expand(from, func(l fp.Letter, to int) {
			if to >= from {
				cycles = append(cycles, fp.Product(ball.word(from), fp.Spell([]fp.Letter{l}), ball.word(to).Inverse()))
			}
		})
	}
	return cycles
}

func spelledRelators(ctx context.Context, g *structure.Group, speller *Speller) (relators []fp.Word) {
	tree := g.ProvenTree(ctx)
	nice := abort.Must(tree.NiceGenerators(ctx))
	niceWords := make([]fp.Word, len(nice))
	for i, x := range nice {
		niceWords[i], _ = speller.Spell(x.(permgroup.Perm))
	}
	for _, r := range OfTree(ctx, tree).Relators {
		relators = append(relators, r.Substitute(niceWords))
	}
	for i, x := range g.Perms() {
		w, _ := SpellInTree(ctx, tree, x)
		relators = append(relators, fp.Generator(i).Pow(x.Order()), fp.Product(w.Substitute(niceWords), fp.Generator(i).Inverse()))
	}
	return relators
}

// fewRelators returns the first relators, if an easy enumeration shows that they give the subgroup its index.
func fewRelators(ctx context.Context, p fp.Presentation, subgroup []fp.Word, index int) (fp.Presentation, bool) {
	for count := p.Generators; ; count += 1 + count/2 {
		first := fp.Presentation{Generators: p.Generators, Relators: p.Relators[:min(count, len(p.Relators))]}
		if table := tryEnumerate(ctx, first, subgroup, 8*index+100); table != nil && table.Index() == index {
			return first, true
		}
		if count >= min(len(p.Relators), 200) {
			return p, false
		}
	}
}

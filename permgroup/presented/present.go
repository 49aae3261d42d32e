package presented

import (
	"context"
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
	relators, err := tree.Presentation(ctx)
	if err != nil {
		abort.With(err)
	}
	n := tree.NiceCount()
	words := fp.SpellOut(ctx, slp.Compile(n, relators...), fp.Generators(n))
	return fp.Presentation{Generators: n, Relators: slices.DeleteFunc(words, func(w fp.Word) bool { return len(w) == 0 })}
}

// SpellInTree returns x as a word in a tree's nice generators, if it is a member.
func SpellInTree(ctx context.Context, tree *recog.Node, x group.Element) (fp.Word, bool) {
	program, err := tree.Rewrite(ctx, x)
	if err != nil {
		abort.With(err)
	}
	if program == nil {
		return nil, false
	}
	return fp.SpellOut(ctx, program, fp.Generators(tree.NiceCount()))[0], true
}

// OnGenerators presents a permutation group on its own generators. The relators
// are the shortest cycles of its Cayley graph and, unless those are enough, the
// relators of the proven tree as the speller writes them.
func OnGenerators(ctx context.Context, g *structure.Group, speller *Speller, proven func() *recog.Node) fp.Presentation {
	p := fp.Shorten(ctx, fp.Presentation{Generators: len(g.Generators()), Relators: shortCycles(ctx, g)})
	if order := g.Order(ctx); order.IsInt64() && order.Int64() <= maxBall {
		if few, ok := fewRelators(ctx, p, int(order.Int64())); ok {
			return few
		}
	}
	p.Relators = append(p.Relators[:min(len(p.Relators), 50)], spelledRelators(ctx, g, speller, proven())...)
	return fp.Shorten(ctx, p)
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

func spelledRelators(ctx context.Context, g *structure.Group, speller *Speller, tree *recog.Node) (relators []fp.Word) {
	nice, err := tree.NiceGenerators(ctx)
	if err != nil {
		abort.With(err)
	}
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

// fewRelators returns the first relators, if an easy enumeration shows some to be enough.
func fewRelators(ctx context.Context, p fp.Presentation, order int) (fp.Presentation, bool) {
	for count := p.Generators; ; count += 1 + count/2 {
		first := fp.Presentation{Generators: p.Generators, Relators: p.Relators[:min(count, len(p.Relators))]}
		if table := tryEnumerate(ctx, first, nil, 8*order+100); table != nil && table.Index() == order {
			return first, true
		}
		if count >= min(len(p.Relators), 200) {
			return p, false
		}
	}
}

package presented

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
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

// OnGenerators presents a permutation group on its own generators. A small group
// gets the shortest cycles of its Cayley graph. Otherwise the presentation of
// the proven tree is rewritten by the speller.
func OnGenerators(ctx context.Context, g *structure.Group, speller *Speller, proven func() *recog.Node) fp.Presentation {
	n := len(g.Generators())
	if cycles, ok := blackbox.CayleyRelators(ctx, g.Domain(), g.Generators()); ok {
		p := fp.Presentation{Generators: n, Relators: fp.SpellOut(ctx, slp.Compile(n, cycles...), fp.Generators(n))}
		return fewRelators(ctx, fp.Shorten(ctx, p), int(g.Order(ctx).Int64()))
	}
	tree := proven()
	nice, err := tree.NiceGenerators(ctx)
	if err != nil {
		abort.With(err)
	}
	niceWords := make([]fp.Word, len(nice))
	for i, x := range nice {
		niceWords[i], _ = speller.Spell(x.(permgroup.Perm))
	}
	p := fp.Presentation{Generators: n}
	for _, r := range OfTree(ctx, tree).Relators {
		p.Relators = append(p.Relators, r.Substitute(niceWords))
	}
	for i, x := range g.Perms() {
		w, _ := SpellInTree(ctx, tree, x)
		p.Relators = append(p.Relators, fp.Generator(i).Pow(x.Order()), fp.Product(w.Substitute(niceWords), fp.Generator(i).Inverse()))
	}
	return fp.Shorten(ctx, p)
}

// fewRelators keeps the first relators that an easy enumeration shows to be enough.
func fewRelators(ctx context.Context, p fp.Presentation, order int) fp.Presentation {
	for count := p.Generators; count < len(p.Relators); count += 1 + count/4 {
		first := fp.Presentation{Generators: p.Generators, Relators: p.Relators[:count]}
		if table := tryEnumerate(ctx, first, nil, 8*order+100); table != nil && table.Index() == order {
			return first
		}
	}
	return p
}

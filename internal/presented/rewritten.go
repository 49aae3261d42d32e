package presented

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/fp"
)

// Rewritten is a subgroup of finite index as a finitely presented group.
type Rewritten struct {
	fp.Presentation
	// Words are its generators, as words in the whole group.
	Words []fp.Word
	// Rewrite takes a member, as a word in the whole group, to a word in its generators.
	Rewrite func(ctx context.Context, w fp.Word) fp.Word
}

// Rewritten presents the subgroup by the method of Reidemeister and Schreier, simplified.
func (u *Subgroup) Rewritten(ctx context.Context) *Rewritten {
	if u.rewritten != nil {
		return u.rewritten
	}
	schreier := u.Table(ctx).Schreier()
	simple := fp.Simplify(ctx, schreier.Presentation(ctx, u.group.Presentation))
	var images []fp.Word
	u.rewritten = &Rewritten{Presentation: simple.Presentation, Rewrite: func(ctx context.Context, w fp.Word) fp.Word {
		if images == nil {
			images = simple.Images(ctx)
		}
		return schreier.Rewrite(w).Substitute(images)
	}}
	for _, i := range simple.Kept {
		u.rewritten.Words = append(u.rewritten.Words, schreier.Generator(i))
	}
	return u.rewritten
}

// RewrittenOn presents the subgroup that some words generate, on those words.
func (g *Group) RewrittenOn(ctx context.Context, generators []fp.Word) *Rewritten {
	table := abort.Must(fp.EnumerateLabelled(ctx, g.Presentation, generators, g.options()))
	return &Rewritten{table.Presentation(ctx), generators, func(ctx context.Context, w fp.Word) fp.Word {
		program, _ := table.Rewrite(w)
		return fp.SpellOut(ctx, program, fp.Generators(len(generators)))[0]
	}}
}

// AbelianQuotient is [fp.AbelianQuotient] for a subgroup of finite index.
func (u *Subgroup) AbelianQuotient(ctx context.Context) (torsion []*big.Int, freeRank int) {
	switch {
	case u == u.group.whole:
		return fp.AbelianQuotient(ctx, u.group.Presentation)
	case u.isPlainlyTrivial():
		return nil, 0
	case u.folded(ctx) != nil:
		return nil, u.folding.Rank()
	case u.table == nil && len(u.generators) == 1:
		switch order := u.Order(ctx); {
		case order == nil:
			return nil, 1
		case order.BitLen() > 1:
			torsion = append(torsion, order)
		}
		return torsion, 0
	}
	return fp.AbelianQuotient(ctx, u.Table(ctx).Schreier().Presentation(ctx, u.group.Presentation))
}

func (u *Subgroup) hasInfiniteQuotient(ctx context.Context) bool {
	_, freeRank := u.AbelianQuotient(ctx)
	return freeRank > 0
}

// Derived returns the derived subgroup, which must have finite index.
func (u *Subgroup) Derived(ctx context.Context) *Subgroup {
	switch torsion, freeRank := u.AbelianQuotient(ctx); {
	case freeRank > 0:
		abort.Withf("the derived subgroup has infinite index")
	case len(torsion) == 0:
		return u
	}
	own := u.Rewritten(ctx)
	abelian, generators := fp.Presentation{Generators: own.Generators}, fp.Generators(own.Generators)
	for i, a := range generators {
		for _, b := range generators[:i] {
			abelian.Relators = append(abelian.Relators, a.Comm(b))
		}
	}
	abelian.Relators = append(abelian.Relators, own.Relators...)
	return u.Below(ctx, u.group.enumerate(ctx, abelian, nil), own.Rewrite)
}

// Below returns a subgroup of u as a subgroup of the whole group. It is given by
// its table in a presentation of u, into whose generators rewrite takes members.
// The whole group acts on pairs of cosets, as a subgroup of the wreath product.
func (u *Subgroup) Below(ctx context.Context, inner *fp.Table, rewrite func(context.Context, fp.Word) fp.Word) *Subgroup {
	outer, size := u.Table(ctx), inner.Index()
	if outer.Index()*size > maxTable {
		abort.Withf("the index %d exceeds the limit on a coset table (%d)", outer.Index()*size, maxTable)
	}
	width := 2 * outer.Generators()
	steps := make([]fp.Word, outer.Index()*width)
	for i := range steps {
		abort.Check(ctx)
		coset, l := i/width, fp.Letter(i%width)
		steps[i] = rewrite(ctx, fp.Product(outer.Representative(coset), fp.Spell([]fp.Letter{l}),
			outer.Representative(outer.Image(coset, l)).Inverse()))
	}
	return u.group.WithTable(fp.NewTable(outer.Generators(), outer.Index()*size, 0, func(point int, l fp.Letter) int {
		return outer.Image(point/size, l)*size + inner.Trace(point%size, steps[point/size*width+int(l)])
	}))
}

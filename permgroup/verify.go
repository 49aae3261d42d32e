package permgroup

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/slp"
)

// Verify makes the chain certainly complete, enlarging it if its proof fails.
// It aborts when ctx is done.
func (c *Chain) Verify(ctx context.Context) {
	if !c.IsExact() {
		c.StrongRelators(ctx)
	}
}

// Prove reports whether the chain is complete, and leaves it as it is. If it is
// not, Prove returns an element of the group that it refuses. Random choices
// affect only the time taken. It aborts when ctx is done.
func (c *Chain) Prove(ctx context.Context) (missing Tracked, ok bool) {
	if c.truncated {
		abort.Withf("a truncated stabiliser chain cannot be verified")
	}
	if c.relators != nil {
		return Tracked{}, true
	}
	// A generator that sifted once may have been left behind by a tree that
	// was grown again.
	for _, g := range c.gens {
		if !c.Contains(g.Perm) {
			return g, false
		}
	}
	if relators, ok := present(ctx, c); ok {
		c.relators, c.proven = relators, true
		return Tracked{}, true
	}
	for random := c.wellMixed(ctx); ; {
		abort.Check(ctx)
		if x := Unbox(random.Independent()); !c.Contains(x.Perm) {
			return x, false
		}
	}
}

// StrongRelators verifies the chain and returns the relators of a presentation
// on StrongGenerators(0). They must not be modified. It aborts when ctx is done.
func (c *Chain) StrongRelators(ctx context.Context) []slp.Word {
	for {
		missing, ok := c.Prove(ctx)
		if ok {
			return c.relators
		}
		c.absorbWhole(missing)
		c.testQuickly(ctx)
	}
}

// Presentation verifies the chain of the group with the given generators, which
// must be those it was made from, and returns the relators of a presentation
// on them. It aborts when ctx is done.
func (c *Chain) Presentation(ctx context.Context, gens []Perm) []slp.Word {
	relators := c.StrongRelators(ctx)
	var strongWords []slp.Word
	for _, l := range c.assignLetters() {
		strongWords = append(strongWords, l.Word)
	}
	relators = slp.Substitute(relators, strongWords)
	for _, g := range Track(gens) {
		word, _ := c.Word(g.Perm)
		relators = append(relators, g.Word.Mul(word.Inverse()))
	}
	return relators
}

package methods

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// StabChain is the leaf for any group: a stabiliser chain, by the random
// Schreier-Sims method.
var StabChain = method("StabChain", "a leaf for any group, by a stabiliser chain", findChain)

// patientFailures times the other methods get another turn at a primitive group
// whose base proves long.
const patientFailures = 3

// spareTests make up for those that miss a fault because they look at few points.
const spareTests = 6

func findChain(n node) recog.Outcome {
	// The engine tests the leaf, unless the chain has a cheaper way.
	options := permgroup.ChainOptions{Bound: n.OrderBound(), Tests: -1, Rand: n.Rand()}
	if c, ok := n.onlyOrbit(); ok && c.IsPrimitive(n.Context()) && n.Selection() != nil && n.Failures("StabChain") < patientFailures {
		// Only giants and their product actions need more.
		options.MaxLevels = 5 * bits.Len(uint(c.Degree))
		if 2*c.Degree > n.degree && !c.IsGiant(n.Context()) {
			options.LargeSupport, options.Tests = true, recog.DefaultTests+spareTests
		}
	}
	chain := permgroup.NewTrackedChain(n.Context(), n.tracked(), options)
	if chain.IsTruncated() {
		return recog.TemporaryFailure
	}
	n.Describe("a stabiliser chain on %d base points", chain.Len())
	return n.SetLeaf(&chainLeaf{Chain: chain, tested: options.LargeSupport, seed: n.Rand().Uint64()})
}

type chainLeaf struct {
	*permgroup.Chain
	seed   uint64 // for the composition series, so that asking for it changes nothing else
	steps  []step
	tested bool
}

// PassedTests reports whether the chain has had a full run of tests of its own.
func (l *chainLeaf) PassedTests() bool { return l.tested }

func (l *chainLeaf) NiceWords() []slp.Word { return wordsOf(l.StrongGenerators(0)) }

func wordsOf(elements []permgroup.Tracked) []slp.Word {
	words := make([]slp.Word, len(elements))
	for i, x := range elements {
		words[i] = x.Word
	}
	return words
}

func (l *chainLeaf) Contains(_ context.Context, x group.Element) bool {
	return l.Chain.Contains(x.(permgroup.Perm))
}

func (l *chainLeaf) Rewrite(_ context.Context, x group.Element) (slp.Word, bool) {
	return l.Chain.Rewrite(x.(permgroup.Perm))
}

func (l *chainLeaf) Relators(ctx context.Context) []slp.Word { return l.StrongRelators(ctx) }

func (l *chainLeaf) Verify(ctx context.Context) (group.Tracked, bool) {
	missing, ok := l.Prove(ctx)
	return missing.Box(), ok
}

func (l *chainLeaf) Extend(ctx context.Context, x group.Tracked) recog.Growth {
	g := permgroup.Unbox(x)
	if l.Chain.Contains(g.Perm) {
		return recog.Contained
	}
	// On new points the group is likely to suit another method.
	if !l.keepsFirstOrbit(g.Perm) {
		return recog.Unfit
	}
	l.tested = false // the larger group may have elements of small support
	l.Include(g)
	l.Complete(ctx)
	if l.steps = nil; l.IsTruncated() {
		return recog.Unfit
	}
	return recog.Grew
}

func (l *chainLeaf) keepsFirstOrbit(g permgroup.Perm) bool {
	for point, image := range g.Images() {
		if int(image) != point && (l.Len() == 0 || !l.InOrbit(0, point)) {
			return false
		}
	}
	return true
}

func (l *chainLeaf) Factors(ctx context.Context) []simple.Group { return factorsOf(l.series(ctx)) }

func (l *chainLeaf) series(ctx context.Context) []step {
	if l.steps == nil {
		l.steps = composer{ctx, rand.New(rand.NewPCG(l.seed, 0))}.ofChain(l.Chain)
	}
	return l.steps
}

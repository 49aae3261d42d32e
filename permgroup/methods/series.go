package methods

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// A Section is one step of a composition series.
type Section struct {
	Factor simple.Group
	// Gens generate the step's subgroup together with those of all later steps.
	Gens []permgroup.Perm
}

// CompositionSeries returns a composition series, from the top down, of the
// group with the given generators. It aborts when ctx is done.
func CompositionSeries(ctx context.Context, gens []permgroup.Perm, rng *rand.Rand) []Section {
	n := permgroup.Degree(gens)
	gens = permgroup.Padded(gens, n)
	steps := composer{ctx, rng}.ofGroup(permgroup.Track(gens), nil)
	program := slp.Compile(len(gens), allWords(steps)...)
	values := group.As[permgroup.Perm](slp.Evaluate(ctx, program, permgroup.NewDomain(n), group.Elements(gens)))
	sections := make([]Section, len(steps))
	for i, s := range steps {
		count := len(s.words)
		sections[i], values = Section{s.factor, values[:count:count]}, values[count:]
	}
	return sections
}

// A step is a Section whose generators are words.
type step struct {
	factor simple.Group
	words  []slp.Word
}

// A seriesLeaf knows a composition series, with words in its node's generators.
// All leaves of this package do.
type seriesLeaf interface {
	series(ctx context.Context) []step
}

func factorsOf(steps []step) []simple.Group {
	factors := make([]simple.Group, len(steps))
	for i, s := range steps {
		factors[i] = s.factor
	}
	return factors
}

func allWords(steps []step) []slp.Word {
	var words []slp.Word
	for _, s := range steps {
		words = append(words, s.words...)
	}
	return words
}

// substituted returns the steps with the given words in place of their inputs.
func substituted(steps []step, inputs []slp.Word) []step {
	words := slp.Substitute(allWords(steps), inputs)
	result := make([]step, len(steps))
	for i, s := range steps {
		result[i], words = step{s.factor, words[:len(s.words)]}, words[len(s.words):]
	}
	return result
}

// A composer finds composition series.
type composer struct {
	ctx context.Context
	rng *rand.Rand
}

// ofGroup recognises a group, whose order may be nil if unknown, and joins the
// series of the leaves.
func (c composer) ofGroup(gens []permgroup.Tracked, order *big.Int) []step {
	if len(gens) == 0 {
		return nil
	}
	perms := permgroup.Untracked(gens)
	root, err := recog.Recognise(c.ctx, permgroup.NewDomain(permgroup.Degree(perms)), group.Elements(perms), recog.Options{
		Database: Database(), Knowledge: recog.Knowledge{OrderBound: order}, Rand: c.rng,
	})
	if err == nil && !root.Ready() {
		err = recog.ErrUnready
	}
	if err != nil {
		abort.With(err)
	}
	return substituted(c.ofTree(root), wordsOf(gens))
}

func (c composer) ofTree(n *recog.Node) []step {
	if leaf, ok := n.Leaf().(seriesLeaf); ok {
		return leaf.series(c.ctx)
	}
	if n.Image() == nil {
		return nil
	}
	steps := c.ofTree(n.Image())
	if n.Kernel() == nil {
		return steps
	}
	return slices.Concat(steps, substituted(c.ofTree(n.Kernel()), group.Words(n.KernelGenerators())))
}

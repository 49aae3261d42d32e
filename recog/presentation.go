package recog

import (
	"context"
	"errors"
	"iter"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// ErrUnproven is the error for a presentation of a tree that fails its proof.
var ErrUnproven = errors.New("the tree is not the whole group")

// Presentation returns the relators of a presentation on the nice generators.
// They are short enough to spell out, unlike those of [Node.Relators].
func (n *Node) Presentation(ctx context.Context) (relators []slp.Word, err error) {
	err = n.askProven(ctx, func() { relators = n.niceRelators() })
	return relators, err
}

// Relators returns the relators of a presentation on the node's own generators.
// A map of the generators is a homomorphism if and only if it satisfies them.
func (n *Node) Relators(ctx context.Context) (relators []slp.Word, err error) {
	err = n.askProven(ctx, func() { relators = n.relators() })
	return relators, err
}

func (n *Node) askProven(ctx context.Context, question func()) error {
	return n.ask(ctx, func() {
		if n.findDefect() != nil {
			abort.With(ErrUnproven)
		}
		question()
	})
}

// kernelWitnesses yields the elements that a complete kernel must hold: the
// conjugates of its generators, and the image's relators. Those of a thinned
// node are its generators, which makes the conjugates needless.
func (n *Node) kernelWitnesses() iter.Seq[group.Tracked] {
	return func(yield func(group.Tracked) bool) {
		if n.isThinned() || n.conjugates(n.kernelGens, n.Tracked(), yield) {
			n.valuesOf(n.image.relators(), n.generators, yield)
		}
	}
}

// conjugates yields each element conjugated by each conjugator, and reports
// whether it came to the end.
func (n *Node) conjugates(elements, conjugators []group.Tracked, yield func(group.Tracked) bool) bool {
	if len(elements) == 0 {
		return true
	}
	for _, g := range conjugators {
		conjugate := n.Memory().Conjugator(g)
		for _, k := range elements {
			abort.Check(n.run.ctx)
			if !yield(conjugate(k)) {
				return false
			}
		}
	}
	return true
}

// valuesOf yields the words with their values on the inputs.
func (n *Node) valuesOf(words []slp.Word, inputs []group.Element, yield func(group.Tracked) bool) {
	program := slp.Compile(len(inputs), words...)
	for i, value := range n.evaluator(inputs).Results(n.run.ctx, program) {
		if !yield(group.Tracked{Value: value, Word: words[i]}) {
			return
		}
	}
}

// equation returns the relator which says that x, a member of the proven node
// n, is its own program; nice gives the nice generators as words like x's.
func (n *Node) equation(x group.Tracked, nice []slp.Word) slp.Word {
	factors, ok := n.sift(x.Value, member)
	if !ok {
		abort.With(ErrUnproven)
	}
	return x.Word.Mul(substitute(factors, nice).Inverse())
}

// relators presents a proven node on its generators.
func (n *Node) relators() []slp.Word {
	if n.leaf != nil {
		relators := slp.Substitute(n.leaf.Relators(n.run.ctx), n.NiceWords())
		for _, g := range n.Tracked() {
			relators = append(relators, n.equation(g, n.NiceWords()))
		}
		return relators
	}
	if n.kernel == nil {
		return n.image.relators()
	}
	relators := slp.Substitute(n.kernel.relators(), group.Words(n.kernelGens))
	kernelNice := n.NiceWords()[n.image.NiceCount():]
	if n.isDirect() {
		return append(relators, n.directRelators(kernelNice)...)
	}
	for k := range n.kernelWitnesses() {
		relators = append(relators, n.kernel.equation(k, kernelNice))
	}
	return relators
}

// niceRelators presents a proven node on its nice generators.
func (n *Node) niceRelators() []slp.Word {
	switch {
	case n.leaf != nil && len(n.leaf.NiceWords()) == 0:
		return []slp.Word{slp.Input(0)}
	case n.leaf != nil:
		return n.leaf.Relators(n.run.ctx)
	case n.kernel == nil:
		return n.image.niceRelators()
	}
	nice, top := group.Track(n.niceValues()), n.image.NiceCount()
	kernelNice := group.Words(nice[top:])
	relators := slp.Substitute(n.kernel.niceRelators(), kernelNice)
	equate := func(k group.Tracked) bool {
		relators = append(relators, n.kernel.equation(k, kernelNice))
		return true
	}
	n.valuesOf(n.image.niceRelators(), n.Preimages(), equate)
	n.conjugates(nice[top:], nice[:top], equate)
	return relators
}

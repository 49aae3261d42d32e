package recog

import (
	"context"
	"errors"
	"slices"

	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// ErrUnready is the error for a question to a node that is not recognised.
var ErrUnready = errors.New("the group is not recognised")

// ask runs a question to a ready node.
func (n *Node) ask(ctx context.Context, question func()) error {
	if !n.Ready() {
		return ErrUnready
	}
	return n.Do(ctx, question)
}

// Contains reports whether x, which may be anything, lies in the group.
func (n *Node) Contains(ctx context.Context, x group.Element) (found bool, err error) {
	err = n.ask(ctx, func() {
		x, ok := n.domain.Admit(x)
		found = ok && n.contains(x, anything)
	})
	return found, err
}

// Rewrite returns a program from the nice generators to x, or nil if x, which
// may be anything, is not in the group.
func (n *Node) Rewrite(ctx context.Context, x group.Element) (program *slp.Program, err error) {
	err = n.ask(ctx, func() {
		if x, ok := n.domain.Admit(x); ok {
			if factors, ok := n.sift(x, anything); ok {
				program = n.advised(slp.Concatenate(n.NiceCount(), factors))
			}
		}
	})
	return program, err
}

// RewriteInGenerators is Rewrite for a program from the node's own generators.
func (n *Node) RewriteInGenerators(ctx context.Context, x group.Element) (*slp.Program, error) {
	program, err := n.Rewrite(ctx, x)
	if program == nil {
		return nil, err
	}
	return n.advised(slp.Compile(len(n.generators), program.Substitute(n.NiceWords())...)), nil
}

// Factors returns the composition factors, from the top down.
func (n *Node) Factors(ctx context.Context) (factors []simple.Group, err error) {
	err = n.ask(ctx, func() {
		for _, leaf := range n.Leaves() {
			factors = append(factors, leaf.leaf.Factors(ctx)...)
		}
	})
	return factors, err
}

// Leaves returns the leaves of the subtree, from the top of the group down.
func (n *Node) Leaves() []*Node {
	if n.leaf != nil {
		return []*Node{n}
	}
	var leaves []*Node
	for _, child := range n.children() {
		leaves = append(leaves, child.Leaves()...)
	}
	return leaves
}

// NiceCount returns the number of nice generators of a ready node.
func (n *Node) NiceCount() int {
	if n.niceCount == 0 {
		if n.leaf != nil {
			n.niceCount = len(n.NiceWords())
		}
		for _, child := range n.children() {
			n.niceCount += child.NiceCount()
		}
	}
	return n.niceCount
}

// NiceWords returns the nice generators of a ready node as words in its
// generators. They must not be modified.
func (n *Node) NiceWords() []slp.Word {
	switch {
	case n.niceWords != nil:
	case n.leaf != nil:
		if n.niceWords = n.leaf.NiceWords(); len(n.niceWords) == 0 {
			n.niceWords = []slp.Word{{}} // a program needs an input to find its identity
		}
	case n.kernel == nil:
		n.niceWords = n.image.NiceWords()
	default:
		below := slp.Substitute(n.kernel.NiceWords(), group.Words(n.kernelGens))
		n.niceWords = slices.Concat(n.image.NiceWords(), below)
	}
	return n.niceWords
}

// NiceProgram returns the program from the generators of a ready node to its
// nice generators.
func (n *Node) NiceProgram() *slp.Program {
	return n.advised(slp.Compile(len(n.generators), n.NiceWords()...))
}

// NiceGenerators returns the nice generators. They must not be modified.
func (n *Node) NiceGenerators(ctx context.Context) (nice []group.Element, err error) {
	err = n.ask(ctx, func() { nice = n.niceValues() })
	return nice, err
}

func (n *Node) niceValues() []group.Element {
	switch {
	case n.nice != nil:
	case n.leaf != nil:
		n.nice = slp.Evaluate(n.run.ctx, n.NiceProgram(), n.domain, n.generators)
	case n.kernel == nil:
		n.nice = n.Preimages()
	default:
		n.nice = slices.Concat(n.Preimages(), n.kernel.niceValues())
	}
	return n.nice
}

// Preimages returns preimages of the image's nice generators, once the image is
// ready. They must not be modified.
func (n *Node) Preimages() []group.Element { return n.lifter().Inputs() }

func (n *Node) lifter() *slp.Evaluator[group.Element] {
	if n.preimages == nil {
		program := slp.Compile(len(n.generators), n.image.NiceWords()...)
		n.preimages = n.evaluator(n.evaluator(n.generators).Run(n.run.ctx, program))
	}
	return n.preimages
}

// evaluator returns an evaluator for elements of the node's group.
func (n *Node) evaluator(inputs []group.Element) *slp.Evaluator[group.Element] {
	e := slp.NewEvaluator(n.domain, inputs)
	if packer := n.packer(); packer != nil {
		e.Prefer(packer)
	}
	return e
}

func (n *Node) packer() slp.Packer[group.Element] {
	switch {
	case n.split == nil:
		return nil
	case n.isThinned() && n.kernel != nil:
		return n.kernel.packer()
	}
	return n.split.Packer
}

// advised passes what the node knows of its elements on to whoever runs the program.
func (n *Node) advised(p *slp.Program) *slp.Program {
	if packer := n.packer(); packer != nil {
		return slp.WithPacker(p, packer)
	}
	return p
}

// An origin is what is known beforehand of an element passed down the tree.
type origin bool

const (
	anything origin = false // any element of the domain
	member   origin = true  // an element of the node's group
)

// imageDecides reports whether an element whose image is accepted is a member
// that the kernel will accept too.
func (n *Node) imageDecides(from origin) bool {
	s := n.split
	if from == member {
		return n.kernelIsComplete()
	}
	return s.Injective || s.Ambient && n.kernelHasOrder(s.KernelBound)
}

// imageOf applies the split's map. The image must not see which representative
// it was given: a program that depended on that could lift each element to
// itself, and so hide the kernel from every test.
func (n *Node) imageOf(x group.Element) (group.Element, bool) {
	y, ok := n.split.Map(x)
	if quotient, is := n.split.Image.(group.Quotient); ok && is && !n.split.Injective {
		y = quotient.Canonical(y)
	}
	return y, ok
}

// sift writes x as a product of programs, one for each leaf, in the nice generators.
func (n *Node) sift(x group.Element, from origin) ([]slp.Factor, bool) {
	if n.leaf != nil {
		word, ok := n.leaf.Rewrite(n.run.ctx, x)
		if !ok || word.IsEmpty() {
			return nil, ok
		}
		return []slp.Factor{{Program: slp.Compile(n.NiceCount(), word)}}, true
	}
	y, ok := n.imageOf(x)
	if !ok {
		return nil, false
	}
	factors, ok := n.image.sift(y, from)
	switch {
	case !ok:
		return nil, false
	case n.kernel == nil:
		return factors, n.imageDecides(from) || n.domain.Equal(x, n.lifter().Product(n.run.ctx, factors))
	}
	below, ok := n.kernel.sift(n.residue(x, factors), origin(n.imageDecides(from)))
	for _, f := range below {
		factors = append(factors, slp.Factor{Program: f.Program, Offset: f.Offset + n.image.NiceCount()})
	}
	return factors, ok
}

// contains is sift without the programs, which spares the last evaluations.
func (n *Node) contains(x group.Element, from origin) bool {
	if from == member && n.needsNoTests() {
		return true
	}
	if tester, ok := n.leaf.(Tester); ok {
		return tester.Contains(n.run.ctx, x)
	}
	if n.leaf != nil {
		_, ok := n.leaf.Rewrite(n.run.ctx, x)
		return ok
	}
	y, ok := n.imageOf(x)
	if !ok {
		return false
	}
	if n.imageDecides(from) {
		return n.image.contains(y, from)
	}
	if n.isDirect() {
		return n.image.contains(y, from) && n.kernel.contains(n.split.Retract(x), from)
	}
	factors, ok := n.image.sift(y, from)
	if ok && n.kernel == nil {
		return n.domain.Equal(x, n.lifter().Product(n.run.ctx, factors))
	}
	return ok && n.kernel.contains(n.residue(x, factors), anything)
}

func (n *Node) kernelContains(x group.Element) bool {
	if n.kernel == nil {
		return n.domain.IsOne(x)
	}
	return n.kernel.contains(x, anything)
}

// residue returns y⁻¹x, where y is the value of the image's factors upstairs.
func (n *Node) residue(x group.Element, factors []slp.Factor) group.Element {
	if len(factors) == 0 {
		return x
	}
	return n.domain.Mul(n.domain.Inverse(n.lifter().Product(n.run.ctx, factors)), x)
}

// substitute returns the product of the factors as a word, given words for the nice generators.
func substitute(factors []slp.Factor, nice []slp.Word) slp.Word {
	words := make([]slp.Word, len(factors))
	for i, f := range factors {
		words[i] = f.Program.Substitute(nice[f.Offset:])[0]
	}
	return slp.Product(words...)
}

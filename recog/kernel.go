package recog

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
)

const (
	// firstLifts random kernel elements start a kernel. Each costs an
	// evaluation, so the further generators are made from them by conjugation.
	firstLifts = 2
	// firstGenerators generate most groups that need only two.
	firstGenerators = 4
)

// buildKernel finds and recognises a first kernel, once the image is ready.
func (n *Node) buildKernel() bool {
	if n.leaf != nil || n.hasKernel {
		return true
	}
	s := n.split
	generators, ok := n.firstKernelGenerators()
	switch {
	case !ok:
		return false
	case n.split != s:
		return true
	}
	if !n.recogniseKernel(generators) {
		return false
	}
	switch {
	case n.split != s:
		return true
	case n.run.tests < 0 || n.isThinned() || n.kernelIsComplete() || n.isDirect():
		return true
	}
	// An early test is cheap beside the work that the nodes above would waste.
	return n.test(1)
}

// firstKernelGenerators fails if the image resisted a repair. If n.split
// changes meanwhile, the node was restarted and is complete.
func (n *Node) firstKernelGenerators() (generators []group.Tracked, ok bool) {
	s := n.split
	if s.Revise != nil {
		s.Revise(n)
	}
	if s.FindKernel != nil {
		generators = slices.Concat(s.KernelSeeds, s.FindKernel(n))
		n.boundKernel()
		return generators, n.image.Ready()
	}
	if n.boundKernel(); isOne(n.kernelBound) {
		return nil, true
	}
	generators = slices.Clone(s.KernelSeeds)
	for range max(firstLifts, s.KernelLifts) {
		k, ok := n.randomLift()
		if !ok || n.split != s {
			return nil, ok
		}
		generators = append(generators, k)
	}
	generators = n.distinct(generators)
	return n.withConjugates(generators, max(firstGenerators, s.KernelRank)), true
}

// boundKernel combines what the method and the parent know of the kernel's order.
func (n *Node) boundKernel() {
	s := n.split
	n.kernelBound = s.KernelBound
	if s.Injective {
		n.kernelBound = big.NewInt(1)
	}
	if n.bound == nil {
		return
	}
	rest, remainder := new(big.Int).QuoRem(n.bound, n.image.Order(), new(big.Int))
	if remainder.Sign() == 0 && n.image.isCertain() {
		n.kernelBound = commonBound(n.kernelBound, rest)
	}
}

// RandomKernelElement returns a uniformly random element of the kernel. The
// node's image must be ready.
func (n *Node) RandomKernelElement() group.Tracked {
	for {
		x := n.Random().Independent()
		if k, ok := n.lift(x); ok {
			return k
		}
		y, ok := n.imageOf(x.Value)
		if !ok {
			blame(n.selection.Winner, "its map refuses an element of the group")
		}
		if !n.image.repair(group.Tracked{Value: y, Word: x.Word}) {
			return n.Memory().One()
		}
	}
}

// randomLift is RandomKernelElement for the engine, which can restart the node.
func (n *Node) randomLift() (group.Tracked, bool) {
	for s := n.split; n.split == s; {
		x := n.Random().Independent()
		if k, ok := n.lift(x); ok {
			return k, true
		}
		if !n.repair(x) {
			return group.Tracked{}, false
		}
	}
	return n.Memory().One(), true
}

// lift returns y⁻¹x, where y is the preimage of x's image that the image's
// program gives. It fails if the map or the image refuses x.
func (n *Node) lift(x group.Tracked) (group.Tracked, bool) {
	y, ok := n.imageOf(x.Value)
	if !ok {
		return x, false
	}
	factors, ok := n.image.sift(y, member)
	if !ok {
		return x, false
	}
	word := substitute(factors, n.image.NiceWords())
	return group.Tracked{Value: n.residue(x.Value, factors), Word: word.Inverse().Mul(x.Word)}, true
}

// distinct drops identities and repeats.
func (n *Node) distinct(elements []group.Tracked) []group.Tracked {
	seen := group.NewSet(n.domain)
	return slices.DeleteFunc(slices.Clone(elements), func(x group.Tracked) bool {
		_, isNew := seen.Add(x.Value)
		return !isNew || n.domain.IsOne(x.Value)
	})
}

// withConjugates adds elements of their normal closure to the generators, up to the given count.
func (n *Node) withConjugates(generators []group.Tracked, count int) []group.Tracked {
	if len(generators) == 0 || len(generators) >= count {
		return generators
	}
	closure := group.NewClosure(n.Random(), generators)
	for len(generators) < count {
		abort.Check(n.run.ctx)
		generators = append(generators, closure.Next())
	}
	return generators
}

// recogniseKernel makes the group of the generators the node's kernel.
func (n *Node) recogniseKernel(generators []group.Tracked) bool {
	s := n.split
	if !s.KeepKernelGenerators || group.AllOne(n.domain, group.Values(generators)) {
		generators = n.distinct(generators)
	}
	if !n.selection.Winner.isStock() {
		for _, k := range generators {
			if !n.mapsToOne(k.Value) {
				return n.restart("an element that should lie in the kernel does not map to the identity:" +
					" either the map is no homomorphism, or a kernel generator is wrong")
			}
		}
	}
	n.kernel, n.kernelGens, n.hasKernel = nil, generators, true
	n.changed()
	if len(generators) == 0 {
		return true
	}
	knowledge := s.ForKernel
	knowledge.OrderBound = commonBound(knowledge.OrderBound, n.kernelBound)
	n.kernel = n.newChild(n.domain, group.Values(generators), n.database, knowledge)
	n.kernel.isKernel, n.kernel.mixed = true, s.FindKernel == nil
	return n.kernel.build() && (n.run.tests < 0 || n.isThinned() || n.closeKernel())
}

func (n *Node) mapsToOne(x group.Element) bool {
	y, ok := n.split.Map(x)
	return ok && n.split.Image.IsOne(y)
}

// kernelIsComplete reports whether the kernel has reached its bound.
func (n *Node) kernelIsComplete() bool { return n.kernelHasOrder(n.kernelBound) }

func (n *Node) kernelHasOrder(order *big.Int) bool {
	if n.kernel == nil {
		return n.hasKernel && isOne(order)
	}
	return order != nil && n.kernel.Order().Cmp(order) == 0
}

// enlargeKernel adds a missing element to the kernel. A kernel that cannot be
// extended is recognised again, with twice the generators: the work of all
// rounds then stays within a multiple of the last.
func (n *Node) enlargeKernel(missing group.Tracked) bool {
	s := n.split
	if n.isThinned() {
		return n.thicken()
	}
	if !n.mapsToOne(missing.Value) {
		return n.restart("its map is not a homomorphism: an element, divided by a preimage of its image, does not map to the identity")
	}
	if n.kernel != nil {
		if _, ok := n.kernel.leaf.(Extender); ok && n.extendKernel(missing) == Grew {
			return n.closeKernel()
		}
	}
	generators := append(slices.Clone(n.kernelGens), missing)
	count := max(2*len(n.kernelGens), firstGenerators, s.KernelRank)
	if n.kernel != nil && n.kernelSeemsNormal() {
		for len(generators) < count {
			k, ok := n.randomLift()
			if !ok || n.split != s {
				return ok
			}
			generators = append(generators, k)
		}
	}
	return n.recogniseKernel(n.withConjugates(generators, count))
}

// kernelSeemsNormal tells whether only new lifts can enlarge the kernel.
func (n *Node) kernelSeemsNormal() bool {
	for range 2 {
		x := group.Conj(n.domain, n.kernel.Random().Next().Value, n.Random().Next().Value)
		if !n.kernel.contains(x, anything) {
			return false
		}
	}
	return true
}

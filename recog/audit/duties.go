package audit

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

func (a *auditor) examineLeaf(n *recog.Node) {
	leaf, order := n.Leaf(), a.reference.Order()
	_, grows := leaf.(recog.Extender)
	exact, ok := leaf.(recog.Exact)
	if grows && !(ok && exact.IsExact()) && leaf.Order().Cmp(order) < 0 {
		a.examineTree() // such a leaf may start too small: the engine completes it
		return
	}
	if leaf.Order().Cmp(order) != 0 {
		a.faultf("it gives the size %v, but the group has order %v", leaf.Order(), order)
	}
	nice := slp.NewEvaluator(a.Domain, must(n.NiceGenerators(a.ctx)))
	for _, x := range a.members(n) {
		word, ok := leaf.Rewrite(a.ctx, x)
		if !ok {
			a.faultf("its leaf refuses %s, which is in the group", group.Brief(x))
		}
		if y := nice.Word(a.ctx, word); !a.Domain.Equal(x, y) {
			a.faultf("its program for %s evaluates to another element, %s", group.Brief(x), group.Brief(y))
		}
	}
	for _, x := range a.outsiders(n) {
		if _, ok := leaf.Rewrite(a.ctx, x); ok || must(n.Contains(a.ctx, x)) {
			a.faultf("its leaf accepts %s, which is not in the group", group.Brief(x))
		}
	}
}

func (a *auditor) examineMap(n *recog.Node) {
	s, members := n.Split(), a.members(n)
	image := func(x group.Element) group.Element {
		y, ok := s.Map(x)
		if !ok {
			a.faultf("its map refuses %s, which is in the group", group.Brief(x))
		}
		return y
	}
	for i, x := range members {
		// Every pair of generators first, then neighbours among the random elements.
		partners := members[:min(len(n.Generators()), 6)]
		if i >= len(partners) {
			partners = members[i-1 : i]
		}
		for _, y := range partners {
			if product, want := image(a.Domain.Mul(x, y)), s.Image.Mul(image(x), image(y)); !s.Image.Equal(product, want) {
				a.faultf("its map is not a homomorphism: for x = %s and y = %s, the image of x*y is %s, but the product of the images is %s",
					group.Brief(x), group.Brief(y), group.Brief(product), group.Brief(want))
			}
		}
	}
	a.examineProgress(n, image)
}

// examineProgress faults a split that hands the same task to a child, with
// nothing to make the child do better.
func (a *auditor) examineProgress(n *recog.Node, image func(group.Element) group.Element) {
	s := n.Split()
	images := make([]group.Element, len(n.Generators()))
	for i, g := range n.Generators() {
		images[i] = image(g)
	}
	switch {
	case len(s.ForKernel.Hints) == 0 && group.AllOne(s.Image, images) && a.method.Place != "":
		a.faultf("its map makes no progress: the image is trivial, so the kernel is the same group again")
	case len(s.ForImage.Hints) == 0 && s.ImageDatabase == nil && s.Image.String() == a.Domain.String() &&
		slices.EqualFunc(images, n.Generators(), a.Domain.Equal):
		a.faultf("its map makes no progress: the image is the same group again")
	}
}

// examineTree lets the trusted methods finish what the method began.
func (a *auditor) examineTree() {
	var declared []group.Element
	spy := *a.method
	spy.Find = func(n *recog.Node) recog.Outcome {
		outcome := a.method.Find(n)
		if s := n.Split(); s != nil && s.FindKernel != nil {
			find := s.FindKernel
			s.FindKernel = func(n *recog.Node) []group.Tracked {
				generators := find(n)
				declared = group.Values(slices.Concat(s.KernelSeeds, generators))
				return generators
			}
		}
		return outcome
	}
	root := must(recog.Recognise(a.ctx, a.Domain, a.Generators, a.options(&spy)))
	if !root.Ready() || root.Selection().Winner != &spy {
		return
	}
	if root.Order().Cmp(a.reference.Order()) != 0 {
		a.faultf("it leads to the order %v, but the group has order %v", root.Order(), a.reference.Order())
	}
	if claims, _ := DeclaresKernel.Get(&root.Facts); claims {
		want := new(big.Int).Quo(root.Order(), root.Image().Order())
		if got := a.recognise(a.Domain, declared).Order(); got.Cmp(want) != 0 {
			a.faultf("it declares its kernel generators complete, but they generate a group of order %v, and the kernel has order %v", got, want)
		}
	}
	for _, x := range a.outsiders(root) {
		if must(root.Contains(a.ctx, x)) {
			a.faultf("it leads to a tree that accepts %s, which is not in the group", group.Brief(x))
		}
	}
}

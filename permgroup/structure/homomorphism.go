package structure

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Map takes elements to elements. It may answer false for one outside the
// group that it is meant for.
type Map func(ctx context.Context, x group.Element) (group.Element, bool)

// A Homomorphism maps a group onto its image.
type Homomorphism struct {
	source *Group
	image  *Group // its generators are the images of the source's, one for one
	apply  Map
	lift   Map
	kernel *Group
}

// ByImages returns the homomorphism that takes the generators to the images, on
// trust that there is one; [Group.MapsTo] decides that.
func (g *Group) ByImages(target group.Domain, images []group.Element) *Homomorphism {
	return g.ByImagesAndMap(target, images, g.transport(target, images))
}

// ByMap returns the homomorphism that a map is, on trust.
func (g *Group) ByMap(ctx context.Context, target group.Domain, apply Map) *Homomorphism {
	images := mapped(g.generators, func(x group.Element) group.Element { return onMember(ctx, apply, x) })
	return g.ByImagesAndMap(target, images, apply)
}

// ByImagesAndMap is [Group.ByMap] for a caller who has the images of the generators.
func (g *Group) ByImagesAndMap(target group.Domain, images []group.Element, apply Map) *Homomorphism {
	image := g.setting.NewGroup(target, images)
	return &Homomorphism{source: g, image: image, apply: apply, lift: image.transport(g.domain, g.generators)}
}

// Identity returns the identity map of the group.
func (g *Group) Identity() *Homomorphism {
	same := func(_ context.Context, x group.Element) (group.Element, bool) { return x, true }
	return &Homomorphism{source: g, image: g, apply: same, lift: same, kernel: g.TrivialSubgroup()}
}

// Inverse returns the inverse of an injective homomorphism, as a map from its image.
func (h *Homomorphism) Inverse() *Homomorphism {
	image := h.Image()
	return &Homomorphism{source: image, image: h.source, apply: h.lift, lift: h.apply, kernel: image.TrivialSubgroup()}
}

// withKernel records the kernel, on trust, and returns h.
func (h *Homomorphism) withKernel(kernel *Group) *Homomorphism {
	h.kernel = kernel
	return h
}

// WithLift records a quick way from elements of the image to preimages, and returns h.
func (h *Homomorphism) WithLift(lift Map) *Homomorphism {
	h.lift = lift
	return h
}

// transport returns the map that writes a member in the generators, and
// evaluates that program on other values.
func (g *Group) transport(target group.Domain, values []group.Element) Map {
	var tree *recog.Node
	var nice *slp.Evaluator[group.Element]
	return func(ctx context.Context, x group.Element) (group.Element, bool) {
		if g.domain.IsOne(x) {
			return target.One(), true
		}
		if i := slices.IndexFunc(g.generators, func(y group.Element) bool { return g.domain.Equal(x, y) }); i >= 0 {
			return values[i], true
		}
		if g.IsTrivial() {
			return nil, false
		}
		if nice == nil {
			tree = g.Tree(ctx)
			nice = slp.NewEvaluator(target, slp.Evaluate(ctx, tree.NiceProgram(), target, values))
		}
		program := abort.Must(tree.Rewrite(ctx, x))
		if program == nil {
			return nil, false
		}
		return nice.Run(ctx, program)[0], true
	}
}

func onMember(ctx context.Context, f Map, x group.Element) group.Element {
	abort.Check(ctx)
	y, ok := f(ctx, x)
	if !ok {
		abort.Withf("the map is not defined on an element of its source, or is no homomorphism")
	}
	return y
}

// MapsTo reports whether a homomorphism takes the generators to the images. The
// answer is certain: the images are put into a proven presentation.
func (g *Group) MapsTo(ctx context.Context, target group.Domain, images []group.Element) bool {
	if group.AllOne(target, images) {
		return true
	}
	if g.IsTrivial() || g.failsOnRandomWords(ctx, target, images) {
		return false
	}
	relators := slp.Compile(len(images), abort.Must(g.ProvenTree(ctx).Relators(ctx))...)
	for _, value := range slp.NewEvaluator(target, images).Results(ctx, relators) {
		if !target.IsOne(value) {
			return false
		}
	}
	return true
}

// failsOnRandomWords compares the images of some random words with those of the same
// elements as the tree writes them. It settles most wrong guesses without a presentation.
func (g *Group) failsOnRandomWords(ctx context.Context, target group.Domain, images []group.Element) bool {
	const words, letters = 3, 10
	rewritten := g.transport(target, images)
	x, y := g.domain.One(), target.One()
	for range words {
		for range letters {
			i := g.setting.Rand.IntN(len(images))
			x, y = g.domain.Mul(x, g.generators[i]), target.Mul(y, images[i])
		}
		if z, ok := rewritten(ctx, x); ok && !target.Equal(y, z) {
			return true
		}
	}
	return false
}

// Source returns the group that is mapped.
func (h *Homomorphism) Source() *Group { return h.source }

// Image returns the image. Its generators are the images of the source's, one for one.
func (h *Homomorphism) Image() *Group {
	image := h.image
	if image.order == nil && h.kernel != nil && h.source.order != nil && h.kernel.order != nil {
		image.order = quotient(h.source.order, h.kernel.order)
	}
	return image
}

// Apply returns the image of x, which may be anything. It may answer false if x
// is not in the source.
func (h *Homomorphism) Apply(ctx context.Context, x group.Element) (group.Element, bool) {
	x, ok := h.source.domain.Admit(x)
	if !ok {
		return nil, false
	}
	return h.apply(ctx, x)
}

// Lift returns a preimage of y, or false if y, which may be anything, has none.
func (h *Homomorphism) Lift(ctx context.Context, y group.Element) (group.Element, bool) {
	y, ok := h.image.domain.Admit(y)
	if !ok || !h.Image().Contains(ctx, y) {
		return nil, false
	}
	return h.lift(ctx, y)
}

func (h *Homomorphism) applyAll(ctx context.Context, members []group.Element) []group.Element {
	return mapped(members, func(x group.Element) group.Element { return onMember(ctx, h.Apply, x) })
}

func (h *Homomorphism) liftAll(ctx context.Context, images []group.Element) []group.Element {
	return mapped(images, func(y group.Element) group.Element { return onMember(ctx, h.lift, admit(h.Image().domain, y)) })
}

// IsInjective reports whether the kernel is trivial.
func (h *Homomorphism) IsInjective(ctx context.Context) bool {
	if h.kernel != nil {
		return h.kernel.IsTrivial()
	}
	return h.source.Order(ctx).Cmp(h.Image().Order(ctx)) == 0
}

// Kernel returns the kernel. A random element, divided by the lift of its image,
// is a random element of it.
func (h *Homomorphism) Kernel(ctx context.Context) *Group {
	if h.kernel == nil {
		g := h.source
		if !divides(h.Image().Order(ctx), g.Order(ctx)) {
			abort.Withf("the map is no homomorphism: the order of its image does not divide that of its source")
		}
		h.kernel = g.subgroupOfOrder(ctx, g.Index(ctx, h.image), func() group.Element {
			x := g.Random(ctx)
			return g.domain.Mul(x, g.domain.Inverse(onMember(ctx, h.lift, onMember(ctx, h.apply, x))))
		})
	}
	return h.kernel
}

// ImageOf returns the image of a subgroup of the source.
func (h *Homomorphism) ImageOf(ctx context.Context, subgroup *Group) *Group {
	if subgroup == h.source {
		return h.Image()
	}
	image := h.Image().Subgroup(h.applyAll(ctx, subgroup.generators))
	if h.kernel != nil && h.kernel.IsTrivial() {
		image.order = subgroup.order
	}
	return image
}

// Preimage returns the full preimage of a subgroup of the image.
func (h *Homomorphism) Preimage(ctx context.Context, subgroup *Group) *Group {
	kernel := h.Kernel(ctx)
	switch {
	case h.source == h.image:
		return subgroup.In(h.source.domain)
	case subgroup.IsTrivial():
		return kernel
	case subgroup.Order(ctx).Cmp(h.Image().Order(ctx)) == 0:
		return h.source
	}
	generators := slices.Concat(h.liftAll(ctx, subgroup.generators), kernel.generators)
	return h.source.Subgroup(generators).WithOrder(product(subgroup.Order(ctx), kernel.Order(ctx)))
}

package backtrack

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
)

// An element t that conjugates a group H to a group K takes a base of H to one of K with
// the same orbit lengths. Once the images of a base and of its images under some x in H
// are chosen, x^t is the one element of K that fits them, and that forces the images of
// whole cycles of x (Holt 1991).

// ForcingOrder lists points in the order in which [Search.ConjugateGroup] wants their images
// chosen: the base, its images under one strong generator after another, and between those
// the points that the generators so far force.
func ForcingOrder(h *permgroup.Chain) []permgroup.Point {
	var points []permgroup.Point
	seen := make([]bool, h.Degree())
	add := func(point int) {
		if !seen[point] {
			seen[point], points = true, append(points, permgroup.Point(point))
		}
	}
	base, gens := h.Base(), deepestFirst(h)
	for _, point := range base {
		add(point)
	}
	for i, x := range gens {
		for _, point := range base {
			add(x.Image(point))
		}
		for next := 0; next < len(points); next++ {
			for _, y := range gens[:i+1] {
				add(y.Image(int(points[next])))
			}
		}
	}
	return points
}

// deepestFirst returns the strong generators, first those that fix most base points.
func deepestFirst(h *permgroup.Chain) []permgroup.Perm {
	base, gens := h.Base(), permgroup.Untracked(h.StrongGenerators(0))
	depth := func(x permgroup.Perm) int {
		return slices.IndexFunc(base, func(point int) bool { return x.Image(point) != point })
	}
	slices.SortStableFunc(gens, func(x, y permgroup.Perm) int { return depth(y) - depth(x) })
	return gens
}

// ConjugateGroup tells the search that one group must be conjugated to another of the same
// order. Inside says that the second lies in the group that is searched, so that the
// solutions are whole cosets of it. For [Search.Subgroup] the two must be the same chain.
func (s *Search) ConjugateGroup(ctx context.Context, from, to *permgroup.Chain, inside bool) {
	if len(s.levels) == 0 || from.Len() == 0 {
		return
	}
	c := &groupConjugation{ctx: ctx, search: s, from: from, base: from.Base(), generators: deepestFirst(from)}
	c.images = slices.Clone(c.generators)
	// The state of the identity serves the levels above the one at which Subgroup branches.
	whole := &stabiliser{chain: to}
	for level := 0; level <= from.Len(); level, whole = level+1, whole.below() {
		c.stabilisers = append(c.stabilisers, conjugate{stabiliser: whole})
	}
	c.anchors = slices.Clone(c.stabilisers)
	c.baseDue = s.dueLevels(c.base, permgroup.Perm{})
	for inside && c.aligned < min(len(c.base), len(s.levels)) && s.levels[c.aligned].Base() == c.base[c.aligned] {
		c.aligned++
	}
	s.refiners = append(s.refiners, c)
	var ties []link
	for i, x := range c.generators {
		c.due = append(c.due, s.dueLevels(c.base, x))
		follows := func(first, second int) bool { return c.images[i].Image(first) == second }
		for point := range s.degree {
			if max(s.fixedAt[point], s.fixedAt[x.Image(point)]) > c.due[i][len(c.base)-1] {
				ties = append(ties, link{point, x.Image(point), follows})
			}
		}
	}
	s.addLinks(ties)
}

// dueLevels gives for each point the level that fixes it, those before it, and their images under x.
func (s *Search) dueLevels(points []int, x permgroup.Perm) []int {
	due, level := make([]int, len(points)), 0
	for i, point := range points {
		level = max(level, s.fixedAt[point], s.fixedAt[x.Image(point)])
		due[i] = level
	}
	return due
}

type groupConjugation struct {
	ctx        context.Context
	search     *Search
	from       *permgroup.Chain
	base       []int
	generators []permgroup.Perm
	baseDue    []int
	due        [][]int // by generator
	aligned    int     // so many base points are the search's own, if K lies in its group

	// At the current node, stabilisers[j] is the subgroup of K that fixes the images of
	// j base points, and anchors[j] the same with the next image as its first base point.
	stabilisers, anchors []conjugate
	images               []permgroup.Perm // of the generators, as far as they are determined
}

// admits one image from each orbit of the part of K that keeps the node: the others lead to
// the same solutions, multiplied by elements of K.
func (c *groupConjugation) admits(level, image int, _ permgroup.Perm) bool {
	if level <= c.search.branching || level >= c.aligned {
		return true
	}
	point := c.stabilisers[level].by.Preimage(image)
	return int(c.stabilisers[level].orbitOf(point)[0]) == point
}

func (c *groupConjugation) survives(level int, t permgroup.Perm) bool {
	for j, due := range c.baseDue {
		if due == level && !c.anchor(j, t.Image(c.base[j])) {
			return false
		}
	}
	for i, due := range c.due {
		if known, _ := slices.BinarySearch(due, level+1); known > 0 && due[known-1] == level && !c.fits(i, known, level, t) {
			return false
		}
	}
	return true
}

// anchor records the image of base point j, and reports whether its orbit has the right length.
func (c *groupConjugation) anchor(j, image int) bool {
	k := c.stabilisers[j]
	point := k.by.Preimage(image)
	if len(k.orbitOf(point)) != len(c.from.Orbit(j)) {
		return false
	}
	rebased := k.startingIn(c.ctx, point)
	by := rebased.chain.Transversal(rebased.depth, point).Perm.Mul(k.by)
	c.anchors[j], c.stabilisers[j+1] = conjugate{rebased, by}, conjugate{rebased.below(), by}
	return true
}

// fits reports whether an element of K acts as generator i's conjugate must on the images of
// the first known base points. If those are all, it is tested on every point fixed so far.
func (c *groupConjugation) fits(i, known, level int, t permgroup.Perm) bool {
	x, y := c.generators[i], permgroup.Perm{}
	for j, k := range c.anchors[:known] {
		wanted := y.Preimage(t.Image(x.Image(c.base[j])))
		if wanted == t.Image(c.base[j]) {
			continue
		}
		point := k.by.Preimage(wanted)
		if !k.chain.InOrbit(k.depth, point) {
			return false
		}
		y = k.chain.Transversal(k.depth, point).Perm.Conj(k.by).Mul(y)
	}
	if known < len(c.base) {
		return true
	}
	c.images[i] = y
	for point, fixedAt := range c.search.fixedAt {
		if image := x.Image(point); max(fixedAt, c.search.fixedAt[image]) <= level && y.Image(t.Image(point)) != t.Image(image) {
			return false
		}
	}
	return true
}

// A conjugate is a stabiliser, conjugated by a permutation.
type conjugate struct {
	*stabiliser
	by permgroup.Perm
}

// A stabiliser is the group at some depth of a chain. It keeps its orbits, and a chain that starts in each.
type stabiliser struct {
	chain   *permgroup.Chain
	depth   int
	orbits  permgroup.Partition
	next    *stabiliser
	rebased map[permgroup.Point]*stabiliser // by the orbit's first point
}

func (k *stabiliser) below() *stabiliser {
	if k.next == nil {
		k.next = &stabiliser{chain: k.chain, depth: k.depth + 1}
	}
	return k.next
}

func (k *stabiliser) generators() []permgroup.Perm {
	return permgroup.Untracked(k.chain.StrongGenerators(k.depth))
}

func (k *stabiliser) orbitOf(point int) []permgroup.Point {
	if k.orbits.Parts == nil {
		k.orbits = permgroup.Orbits(k.generators(), k.chain.Degree())
	}
	return k.orbits.Parts[k.orbits.PartOf[point]]
}

// startingIn returns the same group with a first base point in the orbit of the given one.
func (k *stabiliser) startingIn(ctx context.Context, point int) *stabiliser {
	if k.chain.InOrbit(k.depth, point) {
		return k
	}
	first := k.orbitOf(point)[0]
	if k.rebased == nil {
		k.rebased = map[permgroup.Point]*stabiliser{}
	}
	if k.rebased[first] == nil {
		options := permgroup.ChainOptions{Base: []int{int(first)}, Order: k.chain.Stabiliser(k.depth).Order()}
		k.rebased[first] = &stabiliser{chain: permgroup.NewChain(ctx, k.generators(), options)}
	}
	return k.rebased[first]
}

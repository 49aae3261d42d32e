package permgroup

import (
	"slices"

	"github.com/grsh/grsh/internal/pointlist"
	"github.com/grsh/grsh/recog/slp"
)

// Contains reports whether g, of any degree, lies in the chain.
func (c *Chain) Contains(g Perm) bool {
	_, ok := c.wayToIdentity(g)
	return ok
}

// Word returns g as a word in the given generators, or false for a non-member.
func (c *Chain) Word(g Perm) (slp.Word, bool) { return c.spell(g, byWord) }

// Rewrite returns g as a word in StrongGenerators(0), or false for a non-member.
func (c *Chain) Rewrite(g Perm) (slp.Word, bool) {
	c.assignLetters()
	return c.spell(g, byLetter)
}

func (c *Chain) spell(g Perm, wordOf func(*label) slp.Word) (slp.Word, bool) {
	trail, ok := c.wayToIdentity(g)
	if !ok {
		return slp.Word{}, false
	}
	return trail.reversed().spell(slp.Word{}, wordOf), true
}

// Sift divides g by transversals for as long as it can. It returns what is
// left and the number of levels passed; a member leaves the identity.
func (c *Chain) Sift(g Perm) (residue Perm, depth int) {
	baseImages := make([]Point, 0, len(c.levels))
	for _, l := range c.levels {
		image := g.Image(int(l.base))
		if image >= c.degree {
			break
		}
		baseImages = append(baseImages, Point(image))
	}
	trail, depth := strip(nil, c.levels[:len(baseImages)], baseImages)
	return g.Mul(trail.product(c.degree).Perm), depth
}

// wayToIdentity returns the path that turns a member into the identity.
// The path is valid until the chain is next used.
func (c *Chain) wayToIdentity(g Perm) (path, bool) {
	g, ok := g.WithDegree(c.degree)
	if !ok {
		return nil, false
	}
	trail, depth := c.trace(g)
	return trail, depth == len(c.levels) && c.cancels(g, trail)
}

// trace sifts g by its base images alone, and returns the path that it is
// multiplied by and the number of levels passed.
func (c *Chain) trace(g Perm) (trail path, depth int) {
	images, baseImages := g.Images(), c.scratch[:0]
	for _, l := range c.levels {
		baseImages = append(baseImages, images[l.base])
	}
	c.scratch = baseImages
	c.trail, depth = strip(c.trail[:0], c.levels, baseImages)
	return c.trail, depth
}

// strip appends the moves that take the base images back to the base, level by
// level, and returns the number of levels passed. It overwrites the images, and
// carries along any further points behind them.
func strip(trail path, levels []*level, baseImages []Point) (path, int) {
	for i, l := range levels {
		if !l.has(baseImages[i]) {
			return trail, i
		}
		from := len(trail)
		trail = l.appendWayBack(trail, baseImages[i])
		trail[from:].apply(baseImages[i+1:])
	}
	return trail, len(levels)
}

// cancels reports whether g times the path is the identity.
func (c *Chain) cancels(g Perm, trail path) bool {
	c.scratch = append(c.scratch[:0], g.Images()...)
	trail.apply(c.scratch)
	return pointlist.FixedFrom(c.scratch, 0)
}

// probeCount random points miss a residue that moves a third of all points
// with probability below 2^-9.
const probeCount = 16

// seemsToContain sifts x times a path on the base and a few random points only,
// at a cost that does not depend on the degree. It never refuses a member.
func (c *Chain) seemsToContain(x Perm, way path) bool {
	points := c.scratch[:0]
	for _, l := range c.levels {
		points = append(points, l.base)
	}
	var probes [probeCount]Point
	for i := range probes {
		if probes[i] = Point(i % c.degree); c.degree > probeCount {
			probes[i] = Point(c.options.Rand.IntN(c.degree))
		}
	}
	points = append(points, probes[:]...)
	if c.scratch = points; x.Degree() > 0 {
		pointlist.Compose(points, points, x.Images())
	}
	way.apply(points)
	var depth int
	c.trail, depth = strip(c.trail[:0], c.levels, points)
	return depth == len(c.levels) && slices.Equal(points[depth:], probes[:])
}

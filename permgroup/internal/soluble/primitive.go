package soluble

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/affine"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
)

// A primitive is the frame of a soluble primitive group: the layers of its
// linear part, and then its translations. Its elements are given by their
// images on the vectors.
type primitive struct {
	space *affine.Space
	// The linear part is irreducible, so it is faithful on any orbit of
	// nonzero vectors. Its frame is nil if it is trivial.
	linear  *Frame
	orbit   []point
	placeOf []point // by vector: its place in the orbit, or -1

	scratch, onOrbit []point
}

// newPrimitive reports false if the primitive group seems insoluble.
func newPrimitive(ctx context.Context, c *constituent.Constituent, rng *rand.Rand) (*primitive, bool) {
	if c.IsGiant(ctx) {
		return nil, false
	}
	space, ok := affine.FindSoluble(permgroup.Track(c.Gens), c.Degree, rng)
	if !ok {
		return nil, false
	}
	p := &primitive{space: space, scratch: make([]point, c.Degree)}
	linearParts := make([]permgroup.Perm, len(c.Gens))
	for i, g := range c.Gens {
		onVectors := space.OnVectors(g)
		var images []point
		linearParts[i], images = permgroup.Allocate(c.Degree)
		for v, image := range onVectors {
			images[v] = space.Sub(image, onVectors[0])
		}
	}
	p.orbit, p.placeOf = permgroup.Orbit(linearParts, 1), slices.Repeat([]point{-1}, c.Degree)
	for place, v := range p.orbit {
		p.placeOf[v] = point(place)
	}
	p.onOrbit = make([]point, len(p.orbit))
	if len(p.orbit) == 1 {
		return p, true
	}
	onOrbit := permgroup.NewRestriction(p.orbit).ApplyAll(linearParts)
	p.linear = NewFrame(ctx, len(p.orbit), constituent.Of(ctx, onOrbit, len(p.orbit), rng), rng)
	return p, len(p.linear.Insoluble) == 0
}

func (p *primitive) layerCount() int {
	if p.linear == nil {
		return 1
	}
	return len(p.linear.layers) + 1
}

func (p *primitive) shape(index int) (prime, dimension int) {
	if index == p.layerCount()-1 {
		return p.space.Prime, p.space.Dimension
	}
	return p.linear.layers[index].prime, p.linear.layers[index].dimension
}

func (p *primitive) contains(images []point) bool {
	return p.space.IsAffine(images) && p.actOnOrbit(images) && (p.linear == nil || p.linear.contains(p.onOrbit))
}

// actOnOrbit puts the action of an affine map's linear part into p.onOrbit,
// and reports whether that keeps the orbit.
func (p *primitive) actOnOrbit(images []point) bool {
	for place, v := range p.orbit {
		if p.onOrbit[place] = p.placeOf[p.space.Sub(images[v], images[0])]; p.onOrbit[place] < 0 {
			return false
		}
	}
	return true
}

func (p *primitive) readLinear(out []uint32, index int, images []point) {
	p.actOnOrbit(images)
	p.linear.read(out, index, p.onOrbit)
}

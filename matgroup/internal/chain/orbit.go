package chain

import (
	"context"
	"math/bits"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
)

// An Orbit is the orbit of a point, with a Schreier tree. The point has number 0.
type Orbit struct {
	*pointSet
	parent []int32
	edge   []uint16 // the generator that leads from the parent
}

// An ending is why an enumeration stopped.
type ending uint8

const (
	closed ending = iota
	tooLong
	tooDeep
)

// limits say when an enumeration stops short.
type limits struct {
	cost     int
	expected int  // the likely length, if known
	shallow  bool // stop if the tree is much deeper than the logarithm of its size
	// hasty stops at the first sign that the cost will be exceeded.
	hasty bool
}

// NewOrbit returns the orbit of p, or false if its cost exceeds the limit or it does not fit in memory.
func NewOrbit(ctx context.Context, p Point, generators []*ff.Matrix, limit int) (*Orbit, bool) {
	o, end := enumerate(ctx, p, generators, limits{cost: limit})
	return o, end == closed
}

// enumerate searches breadth first.
func enumerate(ctx context.Context, p Point, generators []*ff.Matrix, l limits) (*Orbit, ending) {
	o := &Orbit{pointSet: newPointSet(p, l.expected)}
	o.parent, o.edge = make([]int32, 1, l.expected+8), make([]uint16, 1, l.expected+8)
	longest := p.LongestOrbit(l.cost)
	for from, layerEnd, depth := 0, 1, 0; from < o.size; {
		abort.Check(ctx)
		to := o.batchEnd(from, layerEnd)
		for edge, g := range generators {
			o.addImages(from, to, g, uint16(edge))
		}
		// Among N points, m random ones coincide about m²/2N times.
		if free := o.size > to*len(generators); o.size > longest || l.hasty && free && o.size*o.size > 12*longest {
			return o, tooLong
		}
		if from = to; from == layerEnd {
			layerEnd, depth = o.size, depth+1
			if l.shallow && from < o.size && depth > 2*bits.Len(uint(o.size))+2 {
				return o, tooDeep
			}
		}
	}
	return o, closed
}

func (o *Orbit) addImages(from, to int, g *ff.Matrix, edge uint16) {
	o.stageImages(from, to, g)
	for i := range to - from {
		if o.add(i) {
			o.parent, o.edge = append(o.parent, int32(from+i)), append(o.edge, edge)
		}
	}
}

// Len returns the number of points.
func (o *Orbit) Len() int { return o.size }

// At returns the point with the given number.
func (o *Orbit) At(i int) Point { return o.at(i) }

func (o *Orbit) isClosedUnder(ctx context.Context, g *ff.Matrix) bool {
	for from := 0; from < o.size; from = o.batchEnd(from, o.size) {
		abort.Check(ctx)
		to := o.batchEnd(from, o.size)
		o.stageImages(from, to, g)
		for i := range to - from {
			if o.find(i) < 0 {
				return false
			}
		}
	}
	return true
}

// Permutation returns the action of g, or false if g does not keep the orbit.
func (o *Orbit) Permutation(g *ff.Matrix) (permgroup.Perm, bool) {
	return actionOn([]*Orbit{o}, g)
}

// actionOn returns the action of g on the union of the orbits.
func actionOn(orbits []*Orbit, g *ff.Matrix) (permgroup.Perm, bool) {
	degree := 0
	for _, o := range orbits {
		degree += o.size
	}
	perm, images := permgroup.Allocate(degree)
	offset := 0
	for _, o := range orbits {
		for from := 0; from < o.size; {
			to := o.batchEnd(from, o.size)
			o.stageImages(from, to, g)
			for i := range to - from {
				number := o.find(i)
				if number < 0 {
					return permgroup.Perm{}, false
				}
				images[offset+from+i] = permgroup.Point(offset + number)
			}
			from = to
		}
		offset += o.size
	}
	return perm, true
}

// IsFrame reports whether only scalars fix every point, so that the action of
// a projective group is certainly faithful. That is so for lines that span the
// space and do not fall into two sets with independent spans.
func (o *Orbit) IsFrame() bool {
	if o.height > 1 {
		return false
	}
	d := o.stack.Cols()
	basis := ff.NewTrackedBasis(o.stack.Field(), d)
	part := make([]int, d) // labels the connected parts of the basis
	for i := range part {
		part[i] = i
	}
	parts := d
	for i := 0; i < o.size && parts > 1; i++ {
		if !basis.Add(o.stack.Row(i)) {
			coefficients, _ := basis.Express(o.stack.Row(i))
			parts -= joinSupport(part, coefficients)
		}
	}
	return parts == 1
}

// joinSupport merges the parts that meet the support of v, and returns how many vanish.
func joinSupport(part []int, v ff.Vector) (vanished int) {
	target := part[v.FirstNonZero()]
	for i := range v.Len() {
		if old := part[i]; v.At(i) != 0 && old != target {
			vanished++
			for j := range part {
				if part[j] == old {
					part[j] = target
				}
			}
		}
	}
	return vanished
}

// estimateLength guesses the length of p's orbit, or returns false if that seems
// to exceed longest. It also returns the work done.
//
// It doubles a set of points again and again by a random element. The points
// are then pairwise independent, so each pair coincides once in a length.
func estimateLength(ctx context.Context, p Point, longest int, random func(i int) *ff.Matrix) (length, work int, ok bool) {
	const enough = 6
	set := newPointSet(p, 64)
	pairs, hits := 0, 0
	for round := 0; hits < enough; round++ {
		if pairs > (hits+2)*longest {
			return 0, work, false
		}
		g, size := random(round), set.size
		for from := 0; from < size; {
			abort.Check(ctx)
			to := set.batchEnd(from, size)
			set.stageImages(from, to, g)
			for i := range to - from {
				if !set.add(i) {
					hits++
				}
			}
			from = to
		}
		pairs += size * size
		work += size * p.Cost()
	}
	length = max(pairs/hits, set.size)
	return length, work, length <= longest
}

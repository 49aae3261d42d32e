package permgroup

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

// Transitive is the top of a stabiliser chain for a transitive group: a
// Schreier tree for point 0, and random elements of its stabiliser. It is
// cheap however long the base is.
type Transitive struct {
	gens      []Perm
	degree    int
	tree      *tree
	mixer     *Mixer
	classes   *unionFind // the orbits of the stabiliser's elements so far
	suborbits Partition
}

// NewTransitive takes generators that are transitive on the points 0 to n-1.
func NewTransitive(gens []Perm, n int, rng *rand.Rand) *Transitive {
	t := &Transitive{gens: Padded(gens, n), degree: n, tree: newTree(n), classes: newUnionFind(n)}
	t.mixer = NewMixer(Track(t.gens), rng)
	t.mixer.Skip(t.round())
	for range poolSize {
		t.tree.addLabel(newLabel(t.mixer.Next()))
	}
	for t.tree.grow(0); len(t.tree.points) < n; t.tree.grow(0) {
		t.mixer.Skip(t.round() - 1)
		t.tree.addLabel(newLabel(t.mixer.Next()))
		t.tree.forget(0)
	}
	t.mixer.Skip(1 + bits.Len(uint(n))/4)
	t.Refine(poolSize)
	return t
}

// round is the number of steps that replace each slot of the mixer once.
func (t *Transitive) round() int { return len(t.mixer.slots) }

// Refine looks at more elements of the stabiliser, so that [Transitive.Suborbits]
// is more likely to be right.
func (t *Transitive) Refine(elements int) {
	for ; elements > 0 && t.classes.count > 2; elements-- {
		x := t.mixer.stabiliserElement(t.round(), t.tree)
		for point, image := range x.Perm.Images() {
			t.classes.union(Point(point), image)
		}
		t.suborbits = Partition{}
	}
}

// Suborbits returns the orbits of a subgroup of the stabiliser of point 0,
// which usually are those of the stabiliser.
func (t *Transitive) Suborbits() Partition {
	if t.suborbits.Parts == nil {
		t.suborbits = t.classes.partition()
	}
	return t.suborbits
}

// Transversal returns an element that maps 0 to the point.
func (t *Transitive) Transversal(point int) Perm {
	return t.tree.wayTo(Point(point)).product(t.degree).Perm
}

// MinimalBlocks returns a block system whose blocks are minimal among those of
// two or more points: a single block if the group is primitive. The answer is
// certain. It aborts when ctx is done.
func (t *Transitive) MinimalBlocks(ctx context.Context) Partition {
	best := PartitionBy(make([]Point, t.degree))
	// A point spans if the best block is the smallest that holds it and 0.
	spans := make([]bool, t.degree)
	for !factor.IsPrime64(uint64(len(best.Parts[0]))) {
		point, ok := t.promisingPoint(ctx, best.Parts[0], spans)
		if !ok {
			break
		}
		blocks := BlocksJoining(t.gens, t.degree, 0, int(point))
		if len(blocks.Parts) > len(best.Parts) {
			best = blocks
			clear(spans)
		} else {
			t.Refine(poolSize)
		}
		spans[point] = true
	}
	return best
}

// promisingPoint returns a point of the block that may lie in a smaller block
// with 0, and marks those on the way that are seen not to.
func (t *Transitive) promisingPoint(ctx context.Context, block []Point, spans []bool) (Point, bool) {
	suborbits := t.Suborbits()
	var candidates []Point
	for _, point := range block[1:] {
		if suborbit := suborbits.Parts[suborbits.PartOf[point]]; spans[point] {
			spans[suborbit[0]] = true
		} else if suborbit[0] == point {
			candidates = append(candidates, point)
		}
	}
	sizeAt := func(point Point) int { return len(suborbits.Parts[suborbits.PartOf[point]]) }
	slices.SortStableFunc(candidates, func(a, b Point) int { return sizeAt(a) - sizeAt(b) })
	visitor := make([]Point, len(suborbits.Parts))
	for _, point := range candidates {
		abort.Check(ctx)
		if !spans[point] && t.staysSmall(point, len(block)/2, spans, visitor) {
			return point, true
		}
		spans[point] = true
	}
	return 0, false
}

// staysSmall follows the orbit of 0 under the stabiliser and an element that
// maps 0 to the point. That orbit lies in every block with both. It grows by
// whole suborbits, so in a primitive group it passes the limit after a few steps.
// The visitor of a suborbit is the last point whose orbit has reached it.
func (t *Transitive) staysSmall(point Point, limit int, spans []bool, visitor []Point) bool {
	suborbits, way := t.Suborbits(), t.tree.wayTo(point)
	queue, size := []Point{0}, 1
	visitor[0] = point
	for i := 0; i < len(queue); i++ {
		for _, member := range suborbits.Parts[queue[i]] {
			next := suborbits.PartOf[way.follow(member)]
			if visitor[next] == point {
				continue
			}
			visitor[next], queue = point, append(queue, next)
			if size += len(suborbits.Parts[next]); size > limit || spans[suborbits.Parts[next][0]] {
				return false
			}
		}
	}
	return true
}

package subsets

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
)

type point = permgroup.Point

// Stars is a family of sets that a group permutes, and that tells all points apart.
type Stars struct {
	Shape
	sets    [][]point
	members []bitset // by set
}

type bitset []uint64

func (b bitset) has(p point) bool { return b[p>>6]>>(p&63)&1 == 1 }

// Find looks for the stars of a transitive group whose generators have its
// degree. Success is certain. It aborts when ctx is done.
func Find(ctx context.Context, gens []permgroup.Perm, t *permgroup.Transitive, shape Shape) (*Stars, bool) {
	for _, suborbit := range t.Suborbits().Parts {
		if len(suborbit) != shape.neighbours() {
			continue
		}
		g, ok := newGraph(ctx, t, suborbit)
		if !ok {
			continue
		}
		s := &Stars{Shape: shape}
		if star := g.star(shape); len(star)*shape.M == len(g.distance)*shape.K && s.spread(ctx, star, gens) {
			return s, true
		}
	}
	return nil, false
}

// A graph joins the tuples that differ in a single natural point.
type graph struct {
	*permgroup.Transitive
	neighbours []point // of point 0
	distance   []uint8 // from point 0
}

// maxDistance exceeds k·r for every degree that a permutation can have.
const maxDistance = 32

// newGraph measures distances one suborbit at a time. It fails if the graph is
// not connected or too wide.
func newGraph(ctx context.Context, t *permgroup.Transitive, neighbours []point) (*graph, bool) {
	suborbits := t.Suborbits()
	g := &graph{t, neighbours, make([]uint8, len(suborbits.PartOf))}
	queue, seen := []point{0}, make([]bool, len(suborbits.Parts))
	seen[0] = true
	for i := 0; i < len(queue) && len(queue) < len(seen) && g.distance[queue[i]] < maxDistance; i++ {
		abort.Check(ctx)
		images := t.Transversal(int(queue[i])).Images()
		for _, neighbour := range neighbours {
			if s := suborbits.PartOf[images[neighbour]]; !seen[s] {
				seen[s], queue = true, append(queue, images[neighbour])
				for _, p := range suborbits.Parts[s] {
					g.distance[p] = g.distance[queue[i]] + 1
				}
			}
		}
	}
	return g, len(queue) == len(seen)
}

func (g *graph) distancesFrom(p point) []uint8 {
	distance := make([]uint8, len(g.distance))
	for q, image := range g.Transversal(int(p)).Images() {
		distance[image] = g.distance[q]
	}
	return distance
}

// star returns the tuples that contain some natural point x of tuple 0. If a
// neighbour has y in place of x, the tuples nearer to 0 than to it are those
// with x and without y; k such neighbours leave out no tuple with x.
func (g *graph) star(shape Shape) []point {
	inStar := make([]bool, len(g.distance))
	addNearer := func(neighbour point) {
		for p, d := range g.distancesFrom(neighbour) {
			inStar[p] = inStar[p] || g.distance[p] < d
		}
	}
	addNearer(g.neighbours[0])
	// The neighbours still outside form two cliques: m-k-1 that drop the same
	// x, and k-1 that take the same y.
	outside := slices.DeleteFunc(slices.Clone(g.neighbours[1:]), func(p point) bool { return inStar[p] })
	if shape.K > 1 && len(outside) == shape.M-2 {
		distance := g.distancesFrom(outside[0])
		slices.SortStableFunc(outside, func(p, q point) int { return int(distance[p]) - int(distance[q]) })
		if firstCliqueIsSmall := distance[outside[shape.K-1]] > 1; firstCliqueIsSmall {
			slices.Reverse(outside)
		}
		for _, neighbour := range outside[:shape.K-1] {
			addNearer(neighbour)
		}
	}
	var star []point
	for p, in := range inStar {
		if in {
			star = append(star, point(p))
		}
	}
	return star
}

// spread takes the orbit of one star, and reports whether it has the right
// length and tells the points apart.
func (s *Stars) spread(ctx context.Context, star []point, gens []permgroup.Perm) bool {
	n := gens[0].Degree()
	s.add(star, n)
	for i := 0; i < len(s.sets); i++ {
		abort.Check(ctx)
		for _, g := range gens {
			images := g.Images()
			if s.imageOf(s.sets[i], images) >= 0 {
				continue
			}
			if len(s.sets) == s.M*s.R {
				return false
			}
			moved := make([]point, len(star))
			for j, p := range s.sets[i] {
				moved[j] = images[p]
			}
			s.add(moved, n)
		}
	}
	// By transitivity it is enough that the stars of point 0 meet in it alone.
	common := slices.Clone(star)
	for _, members := range s.members {
		if members.has(0) {
			common = slices.DeleteFunc(common, func(p point) bool { return !members.has(p) })
		}
	}
	return len(common) == 1 && len(s.sets) == s.M*s.R
}

func (s *Stars) add(set []point, n int) {
	members := make(bitset, (n+63)/64)
	for _, p := range set {
		members[p>>6] |= 1 << (p & 63)
	}
	s.sets, s.members = append(s.sets, set), append(s.members, members)
}

// imageOf returns the number of the star that is the image of a set, or -1.
func (s *Stars) imageOf(set, images []point) int {
	first := images[set[0]]
next:
	for j, members := range s.members {
		if !members.has(first) {
			continue
		}
		for _, p := range set {
			if !members.has(images[p]) {
				continue next
			}
		}
		return j
	}
	return -1
}

// Unfold returns the action of g on the stars, or false if it does not permute them.
func (s *Stars) Unfold(g permgroup.Perm) (permgroup.Perm, bool) {
	action, images := permgroup.Allocate(len(s.sets))
	for i, set := range s.sets {
		if images[i] = point(s.imageOf(set, g.Images())); images[i] < 0 {
			return permgroup.Perm{}, false
		}
	}
	return action, true
}

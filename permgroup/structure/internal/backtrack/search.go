package backtrack

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
)

// A Level is a level of a stabiliser chain.
type Level interface {
	Base() int
	Orbit() []permgroup.Point
	Has(point int) bool
	// Transversal returns an element of the level's group that takes the base
	// point to a point of the orbit.
	Transversal(point int) permgroup.Perm
	Generators() []permgroup.Perm
}

// A Search looks for the elements of a group that pass a test. Refinements only
// make it faster: each must be implied by the test.
type Search struct {
	degree   int
	levels   []Level
	test     func(permgroup.Perm) bool
	refiners []refiner
	// branching is the level at which Subgroup must try every point, or -1.
	branching int
	// below[i] labels the points by their orbits under the stabiliser of the first i+1 base points,
	// and fixedAt the first such i at which a point is fixed.
	below   [][]permgroup.Point
	fixedAt []int
}

// A refiner knows a necessary condition on the nodes of the search. An element t
// stands for the node that it lies in.
type refiner interface {
	// admits is a quick test of the image of a level's base point, below the node t.
	admits(level, image int, t permgroup.Perm) bool
	// survives tests the node t at a level.
	survives(level int, t permgroup.Perm) bool
}

// New returns a search in the group that has the given chain on so many points.
func New(ctx context.Context, degree int, levels []Level, test func(permgroup.Perm) bool) *Search {
	s := &Search{degree: degree, levels: levels, test: test, branching: -1, fixedAt: make([]int, degree)}
	for i := range levels {
		abort.Check(ctx)
		var generators []permgroup.Perm
		if i+1 < len(levels) {
			generators = levels[i+1].Generators()
		}
		orbits := permgroup.Orbits(generators, degree)
		for point, part := range orbits.PartOf {
			if len(orbits.Parts[part]) > 1 {
				s.fixedAt[point] = i + 1
			}
		}
		s.below = append(s.below, orbits.PartOf)
	}
	return s
}

// Element returns an element that passes the test, if there is one.
func (s *Search) Element(ctx context.Context) (permgroup.Perm, bool) {
	return s.descend(ctx, 0, permgroup.Identity(s.degree))
}

// Subgroup returns generators and the order of the elements that pass the test,
// which must form a group. It finds the group's own chain from the bottom up, and
// tries one point from each orbit of the part found so far.
func (s *Search) Subgroup(ctx context.Context) ([]permgroup.Perm, *big.Int) {
	var found []permgroup.Perm
	order, identity := big.NewInt(1), permgroup.Identity(s.degree)
	orbits := permgroup.Orbits(nil, s.degree)
	for i := len(s.levels) - 1; i >= 0; i-- {
		s.branching = i
		base := s.levels[i].Base()
		tried := []permgroup.Point{permgroup.Point(base)}
		settled := partsOf(orbits, tried)
		for _, point := range s.levels[i].Orbit() {
			if settled[orbits.PartOf[point]] {
				continue
			}
			tried, settled[orbits.PartOf[point]] = append(tried, point), true
			if x, ok := s.branch(ctx, i, int(point), identity); ok {
				found = append(found, x)
				orbits = permgroup.Orbits(found, s.degree)
				settled = partsOf(orbits, tried)
			}
		}
		order.Mul(order, big.NewInt(int64(len(orbits.Parts[orbits.PartOf[base]]))))
	}
	return found, order
}

// partsOf marks the parts that hold one of the points.
func partsOf(partition permgroup.Partition, points []permgroup.Point) []bool {
	marked := make([]bool, len(partition.Parts))
	for _, point := range points {
		marked[partition.PartOf[point]] = true
	}
	return marked
}

// descend searches the node t, whose images of the base points above the level are chosen.
func (s *Search) descend(ctx context.Context, level int, t permgroup.Perm) (permgroup.Perm, bool) {
	if level == len(s.levels) {
		return t, s.test(t)
	}
	for _, point := range s.levels[level].Orbit() {
		if x, ok := s.branch(ctx, level, int(point), t); ok {
			return x, true
		}
	}
	return permgroup.Perm{}, false
}

// branch searches the child of t in which the level's base point goes where t takes the point.
func (s *Search) branch(ctx context.Context, level, point int, t permgroup.Perm) (permgroup.Perm, bool) {
	for _, r := range s.refiners {
		if !r.admits(level, t.Image(point), t) {
			return permgroup.Perm{}, false
		}
	}
	abort.Check(ctx)
	child := s.levels[level].Transversal(point).Mul(t)
	for _, r := range s.refiners {
		if !r.survives(level, child) {
			return permgroup.Perm{}, false
		}
	}
	return s.descend(ctx, level+1, child)
}

package structure

import (
	"context"
	"errors"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
)

// MaxOrbitLength bounds orbits, lists of cosets and lists of elements.
const MaxOrbitLength = 1 << 26

var errNoAction = errors.New("the function is not an action of the group on the orbit of this point")

// A Numbering numbers distinct points in order of arrival.
type Numbering[P any] struct {
	hash   func(P) uint64
	equal  func(a, b P) bool
	points []P
	newest map[uint64]int32 // by hash: 1 + the position of the newest point
	older  []int32          // by position: the same for the one before it
}

// NewNumbering returns an empty numbering. The hash must agree on equal points.
func NewNumbering[P any](hash func(P) uint64, equal func(a, b P) bool) *Numbering[P] {
	return &Numbering[P]{hash: hash, equal: equal, newest: map[uint64]int32{}}
}

// Points returns the points, which must not be modified.
func (n *Numbering[P]) Points() []P { return n.points }

// Len returns the number of points.
func (n *Numbering[P]) Len() int { return len(n.points) }

// Position returns the number of a point, if it has one.
func (n *Numbering[P]) Position(point P) (int, bool) { return n.find(point, n.hash(point)) }

// Add returns the number of a point, and whether the point is new.
func (n *Numbering[P]) Add(point P) (position int, isNew bool) {
	hash := n.hash(point)
	if i, found := n.find(point, hash); found {
		return i, false
	}
	if len(n.points) >= MaxOrbitLength {
		abort.Withf("the orbit exceeds the limit on orbit length (%d)", MaxOrbitLength)
	}
	n.points, n.older = append(n.points, point), append(n.older, n.newest[hash])
	n.newest[hash] = int32(len(n.points))
	return len(n.points) - 1, true
}

func (n *Numbering[P]) find(point P, hash uint64) (int, bool) {
	for link := n.newest[hash]; link > 0; link = n.older[link-1] {
		if n.equal(n.points[link-1], point) {
			return int(link - 1), true
		}
	}
	return 0, false
}

// An Action lets group elements act on points.
type Action[P any] struct {
	// Of returns the map by which an element acts.
	Of    func(x group.Element) func(P) P
	Hash  func(P) uint64
	Equal func(a, b P) bool
}

// An Orbit is an orbit as far as it has been found, in breadth-first order, with
// its Schreier tree.
type Orbit[P any] struct {
	*Numbering[P]
	moves    []func(P) P
	edges    []edge // by position: how the point was reached
	expanded int    // the points before this one have had all moves applied
}

type edge struct{ from, move int32 }

// NewOrbit returns the orbit of a point under some maps, of which only the point
// itself is known yet. The numbering must be empty.
func NewOrbit[P any](numbering *Numbering[P], start P, moves []func(P) P) *Orbit[P] {
	numbering.Add(start)
	return &Orbit[P]{Numbering: numbering, moves: moves, edges: []edge{{}}}
}

// Orbit returns the unexplored orbit of a point under some elements.
func (a Action[P]) Orbit(generators []group.Element, start P) *Orbit[P] {
	return NewOrbit(NewNumbering(a.Hash, a.Equal), start, mapped(generators, a.Of))
}

// IsClosed reports whether the whole orbit has been found.
func (o *Orbit[P]) IsClosed() bool { return o.expanded == o.Len() }

// Extend explores until the orbit is closed or has at least so many points.
func (o *Orbit[P]) Extend(ctx context.Context, length int) {
	for ; !o.IsClosed() && o.Len() < length; o.expanded++ {
		abort.Check(ctx)
		for i, move := range o.moves {
			if _, isNew := o.Add(move(o.points[o.expanded])); isNew {
				o.edges = append(o.edges, edge{int32(o.expanded), int32(i)})
			}
		}
	}
}

// Close finds the whole orbit, and returns o.
func (o *Orbit[P]) Close(ctx context.Context) *Orbit[P] {
	o.Extend(ctx, MaxOrbitLength+1)
	return o
}

// Path returns the numbers of the moves that lead from the start to a position.
func (o *Orbit[P]) Path(position int) []int {
	var path []int
	for ; position > 0; position = int(o.edges[position].from) {
		path = append(path, int(o.edges[position].move))
	}
	slices.Reverse(path)
	return path
}

// along returns the product of the generators on a path, by powers where one repeats.
func along(ctx context.Context, d group.Domain, generators []group.Element, path []int) group.Element {
	x := d.One()
	for len(path) > 0 {
		abort.Check(ctx)
		run := 1
		for run < len(path) && path[run] == path[0] {
			run++
		}
		step := generators[path[0]]
		if run > 1 {
			step = d.Power(step, bigInt(run))
		}
		x, path = d.Mul(x, step), path[run:]
	}
	return x
}

// Transporter returns an element of g that takes one point to another, if there is one.
func (a Action[P]) Transporter(ctx context.Context, g *Group, from, to P) (group.Element, bool) {
	orbit := a.Orbit(g.generators, from)
	for {
		if position, found := orbit.Position(to); found {
			return along(ctx, g.domain, g.generators, orbit.Path(position)), true
		}
		if orbit.IsClosed() {
			return nil, false
		}
		orbit.Extend(ctx, orbit.Len()+1+orbit.Len()/4)
	}
}

// Stabiliser returns the stabiliser of a point, whose orbit it lists.
func (a Action[P]) Stabiliser(ctx context.Context, g *Group, point P) *Group {
	return a.stabiliserOf(ctx, g, a.Orbit(g.generators, point).Close(ctx))
}

// stabiliserOf is given the closed orbit under g's generators.
func (a Action[P]) stabiliserOf(ctx context.Context, g *Group, orbit *Orbit[P]) *Group {
	const deepTree = 100
	if orbit.Len() == 1 {
		return g
	}
	start, generators := orbit.points[0], g.generators
	if len(orbit.Path(orbit.Len()-1)) > deepTree {
		generators = slices.Concat(generators, g.randomElements(ctx, 4))
		orbit = a.Orbit(generators, start).Close(ctx)
	}
	length := bigInt(orbit.Len())
	if !divides(length, g.Order(ctx)) {
		abort.With(errNoAction)
	}
	return g.subgroupOfOrder(ctx, quotient(g.Order(ctx), length), func() group.Element {
		x := g.Random(ctx)
		position, found := orbit.Position(a.Of(x)(start))
		if !found {
			abort.With(errNoAction)
		}
		return g.domain.Mul(x, g.domain.Inverse(along(ctx, g.domain, generators, orbit.Path(position))))
	})
}

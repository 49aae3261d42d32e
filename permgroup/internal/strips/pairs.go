package strips

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/slp"
)

// A pairMover finds short words that map one pair of points to another. It
// searches from both ends, so it meets about n of the n² pairs.
type pairMover struct {
	ctx   context.Context
	moves []permgroup.Tracked // each element is followed by its inverse
}

type pair [2]point

func newPairMover(ctx context.Context, pool []permgroup.Tracked) *pairMover {
	m := &pairMover{ctx: ctx}
	for _, g := range pool {
		m.moves = append(m.moves, g, g.Inverse())
	}
	return m
}

func (m *pairMover) apply(p pair, move int) pair {
	images := m.moves[move].Perm.Images()
	return pair{images[p[0]], images[p[1]]}
}

// A front is a breadth-first search.
type front struct {
	reachedBy map[pair]int // -1 at a start
	queue     []pair
}

func newFront(starts ...pair) *front {
	f := &front{reachedBy: map[pair]int{}, queue: starts}
	for _, p := range starts {
		f.reachedBy[p] = -1
	}
	return f
}

// conjugateOnto returns a conjugate of t whose first two points are a and b.
func (m *pairMover) conjugateOnto(t threeCycle, a, b point) (threeCycle, bool) {
	p := t.points
	from, to := newFront(pair{p[0], p[1]}, pair{p[1], p[2]}, pair{p[2], p[0]}), newFront(pair{a, b})
	meeting := pair{a, b}
	limit := 32 * m.moves[0].Perm.Degree() // only poorly mixed elements need more
	_, met := from.reachedBy[meeting]
	for near, far := from, to; !met; near, far = far, near {
		if abort.Check(m.ctx); len(near.queue) == 0 || len(near.reachedBy) > limit {
			return t, false
		}
		meeting, met = m.expand(near, far)
	}
	start, way := m.wayBack(from, meeting)
	slices.Reverse(way)
	for i := range way {
		way[i] ^= 1
	}
	_, onward := m.wayBack(to, meeting)
	third := p[(slices.Index(p[:], start[0])+2)%3]
	var words []slp.Word
	for _, move := range append(way, onward...) {
		third, words = m.moves[move].Perm.Images()[third], append(words, m.moves[move].Word)
	}
	return threeCycle{[3]point{a, b, third}, t.word.Conj(slp.Product(words...))}, true
}

// expand takes one pair off the queue, and reports if a neighbour is on the far front.
func (m *pairMover) expand(near, far *front) (pair, bool) {
	p := near.queue[0]
	near.queue = near.queue[1:]
	for move := range m.moves {
		next := m.apply(p, move)
		if _, known := near.reachedBy[next]; known {
			continue
		}
		near.reachedBy[next], near.queue = move, append(near.queue, next)
		if _, met := far.reachedBy[next]; met {
			return next, true
		}
	}
	return pair{}, false
}

// wayBack returns the start that a pair was reached from, and the moves back to it.
func (m *pairMover) wayBack(f *front, p pair) (start pair, way []int) {
	for f.reachedBy[p] >= 0 {
		back := f.reachedBy[p] ^ 1
		p, way = m.apply(p, back), append(way, back)
	}
	return p, way
}

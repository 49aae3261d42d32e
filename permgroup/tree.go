package permgroup

import (
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/pointlist"
	"github.com/grsh/grsh/recog/slp"
)

// A label is a group element that marks edges of Schreier trees.
type label struct {
	Tracked
	inverse []Point
	letter  slp.Word // its input in words in the strong generators
}

func newLabel(x Tracked) *label {
	return &label{Tracked: x, inverse: x.Perm.Inverse().Images()}
}

// A move is a label or its inverse.
type move struct {
	label    *label
	inverted bool
}

func (m move) images() []Point {
	if m.inverted {
		return m.label.inverse
	}
	return m.label.Perm.Images()
}

func (m move) reversed() move { return move{m.label, !m.inverted} }

// A path is a product of moves that has not been multiplied out. Following one
// point along it is cheap whatever the degree.
type path []move

// reversed returns the inverse product.
func (p path) reversed() path {
	inverse := make(path, len(p))
	for i, m := range p {
		inverse[len(p)-1-i] = m.reversed()
	}
	return inverse
}

func (p path) follow(point Point) Point {
	for _, m := range p {
		point = m.images()[point]
	}
	return point
}

// apply replaces each of the points by its image.
func (p path) apply(points []Point) {
	for _, m := range p {
		pointlist.Compose(points, points, m.images())
	}
}

// spell returns the product as a word, given a word for each label.
func (p path) spell(first slp.Word, wordOf func(*label) slp.Word) slp.Word {
	words := make([]slp.Word, 1, 1+len(p))
	words[0] = first
	for _, m := range p {
		word := wordOf(m.label)
		if m.inverted {
			word = word.Inverse()
		}
		words = append(words, word)
	}
	return slp.Product(words...)
}

func byWord(l *label) slp.Word   { return l.Word }
func byLetter(l *label) slp.Word { return l.letter }

// after returns x times the path. The degree of x must be that of the labels.
func (p path) after(x Tracked) Tracked {
	if len(p) == 0 {
		return x
	}
	product, images := Allocate(x.Perm.Degree())
	pointlist.Compose(images, x.Perm.Images(), p[0].images())
	p[1:].apply(images)
	return Tracked{product, p.spell(x.Word, byWord)}
}

// product multiplies the path out.
func (p path) product(degree int) Tracked {
	if len(p) == 0 {
		return Tracked{Perm: Identity(degree)}
	}
	product, images := Allocate(degree)
	copy(images, p[0].images())
	p[1:].apply(images)
	return Tracked{product, p.spell(slp.Word{}, byWord)}
}

// An edge says how a point was reached: it is unreached, root, or firstMove
// plus the index of a move.
type edge uint16

const (
	unreached edge = iota
	root
	firstMove
)

// A tree is a shallow Schreier tree for an orbit, or a forest of them.
type tree struct {
	moves  []move
	isUsed []bool // by move
	edges  []edge // by point
	points []Point
	// The labels are known to fix this many points outside the tree.
	fixed int
}

func newTree(degree int) *tree { return &tree{edges: make([]edge, degree)} }

func (t *tree) addLabel(l *label) {
	t.moves = append(t.moves, move{l, false})
	if !pointlist.Equal(l.inverse, l.Perm.Images()) {
		t.moves = append(t.moves, move{l, true})
	}
}

// usedLabels returns the labels that mark an edge.
func (t *tree) usedLabels() []*label {
	var labels []*label
	for i, used := range t.isUsed {
		if l := t.moves[i].label; used && (len(labels) == 0 || labels[len(labels)-1] != l) {
			labels = append(labels, l)
		}
	}
	return labels
}

// isFull reports whether no point is left that could be reached.
func (t *tree) isFull() bool { return len(t.points)+t.fixed == len(t.edges) }

func (t *tree) has(point Point) bool { return t.edges[point] != unreached }

// isKeptBy reports whether a permutation maps the tree's points among themselves.
func (t *tree) isKeptBy(images []Point) bool {
	for _, point := range t.points {
		if !t.has(images[point]) {
			return false
		}
	}
	return true
}

// appendWayBack appends the moves that lead from a point to its root.
func (t *tree) appendWayBack(p path, point Point) path {
	for t.edges[point] != root {
		back := t.moves[t.edges[point]-firstMove].reversed()
		p, point = append(p, back), back.images()[point]
	}
	return p
}

// wayTo returns the moves that lead from its root to a point.
func (t *tree) wayTo(point Point) path { return t.appendWayBack(nil, point).reversed() }

// forget removes all but the first count points.
func (t *tree) forget(count int) {
	for _, point := range t.points[count:] {
		t.edges[point] = unreached
	}
	t.points = t.points[:count]
	if count == 0 {
		clear(t.isUsed)
	}
}

// grow adds the orbit of a new root. Whenever the search stops growing
// exponentially, the way to its farthest point becomes a label and the search
// starts again, so the depth stays logarithmic (after Babai's cubes).
func (t *tree) grow(start Point) {
	for before := len(t.points); !t.search(start); {
		shortcut := t.wayTo(t.points[len(t.points)-1]).product(len(t.edges))
		t.forget(before)
		t.addLabel(newLabel(shortcut))
	}
}

// search is breadth first, and reports false if it gets too deep.
func (t *tree) search(start Point) bool {
	t.isUsed = append(t.isUsed, make([]bool, len(t.moves)-len(t.isUsed))...)
	first := len(t.points)
	t.edges[start], t.points = root, append(t.points, start)
	for depth, from := 0, first; from < len(t.points); depth++ {
		if depth > 2+bits.Len(uint(len(t.points)-first)) {
			return false
		}
		to := len(t.points)
		for i := range t.moves {
			if t.isFull() {
				return true
			}
			t.advance(i, from, to)
		}
		from = to
	}
	return true
}

// advance applies one move to points[from:to]. The loop has no branch, as
// whether a point is new cannot be predicted.
func (t *tree) advance(moveIndex, from, to int) {
	images, edges, mark := t.moves[moveIndex].images(), t.edges, firstMove+edge(moveIndex)
	count := len(t.points)
	room := min(to-from, len(edges)-count+1)
	points := slices.Grow(t.points, room)[:count+room]
	for _, point := range points[from:to] {
		image := images[point]
		old := edges[image]
		isNew := (int(old) - 1) >> 63 // -1 if unreached, else 0
		edges[image] = old | mark&edge(isNew)
		points[count] = image
		count -= isNew
	}
	t.isUsed[moveIndex] = t.isUsed[moveIndex] || count > len(t.points)
	t.points = points[:count]
}

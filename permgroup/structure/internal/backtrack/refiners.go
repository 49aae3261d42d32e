package backtrack

import "github.com/grsh/grsh/permgroup"

// KeepColours tells the search that a point of some colour in from must go to a
// point of that colour in to.
func (s *Search) KeepColours(from, to []uint64) {
	c := &colouring{search: s, from: from, to: to, sums: make([]uint64, len(s.levels))}
	for level := range s.levels {
		for point, orbit := range s.below[level] {
			c.sums[level] += scramble(orbit, from[point])
		}
	}
	s.refiners = append(s.refiners, c)
}

// In a colouring, each orbit of a level's stabiliser and its image must have the
// same number of points of each colour. One sum of hashes compares them all.
type colouring struct {
	search   *Search
	from, to []uint64
	sums     []uint64
}

func scramble(orbit permgroup.Point, colour uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15
	x := (colour*odd ^ uint64(orbit)) * odd
	x = (x ^ x>>32) * odd
	return x ^ x>>29
}

func (c *colouring) admits(level, image int, _ permgroup.Perm) bool {
	return c.from[c.search.levels[level].Base()] == c.to[image]
}

func (c *colouring) survives(level int, t permgroup.Perm) bool {
	var sum uint64
	for point, orbit := range c.search.below[level] {
		sum += scramble(orbit, c.to[t.Image(point)])
	}
	return sum == c.sums[level]
}

// A link ties the images of two points together.
type link struct {
	first, second int
	// holds is given the images of the two.
	holds func(first, second int) bool
}

// links checks each link at the level that fixes both of its points.
type links struct {
	atLevel [][]link
	// toBase are those whose second point is the level's base point, and whose first is fixed before.
	toBase [][]link
}

func (s *Search) addLinks(all []link) {
	if len(s.levels) == 0 {
		return
	}
	l := &links{atLevel: make([][]link, len(s.levels)), toBase: make([][]link, len(s.levels))}
	for _, tie := range all {
		level := max(s.fixedAt[tie.first], s.fixedAt[tie.second])
		if s.fixedAt[tie.first] < level && tie.second == s.levels[level].Base() {
			l.toBase[level] = append(l.toBase[level], tie)
		} else {
			l.atLevel[level] = append(l.atLevel[level], tie)
		}
	}
	s.refiners = append(s.refiners, l)
}

func (l *links) admits(level, image int, t permgroup.Perm) bool {
	for _, tie := range l.toBase[level] {
		if !tie.holds(t.Image(tie.first), image) {
			return false
		}
	}
	return true
}

func (l *links) survives(level int, t permgroup.Perm) bool {
	for _, tie := range l.atLevel[level] {
		if !tie.holds(t.Image(tie.first), t.Image(tie.second)) {
			return false
		}
	}
	return true
}

// Conjugate tells the search that each from[i] must be conjugated to to[i]. The
// image of a point then forces those of its whole orbit under from.
func (s *Search) Conjugate(from, to []permgroup.Perm) {
	var all []link
	for i, x := range from {
		follows := func(first, second int) bool { return to[i].Image(first) == second }
		for point := range s.degree {
			all = append(all, link{point, x.Image(point), follows})
		}
	}
	s.addLinks(all)
}

// KeepParts tells the search that each part of from must go into one part of to.
func (s *Search) KeepParts(from, to permgroup.Partition) {
	together := func(first, second int) bool { return to.PartOf[first] == to.PartOf[second] }
	var all []link
	for _, part := range from.Parts {
		earliest := part[0]
		for _, point := range part {
			if s.fixedAt[point] < s.fixedAt[earliest] {
				earliest = point
			}
		}
		for _, point := range part {
			all = append(all, link{int(earliest), int(point), together})
		}
	}
	s.addLinks(all)
}

// StayWithin tells the search that the elements lie in another group too. That
// group's base must start with the search's, but may leave out redundant points.
func (s *Search) StayWithin(other []Level) {
	w := &within{search: s, levels: make([]Level, len(s.levels)), inverses: make([]permgroup.Perm, len(s.levels)+1)}
	for i, level := range s.levels {
		if len(other) > 0 && other[0].Base() == level.Base() {
			w.levels[i], other = other[0], other[1:]
		}
	}
	s.refiners = append(s.refiners, w)
}

// within follows the search down the chain of another group.
type within struct {
	search *Search
	levels []Level // nil where the other group's stabiliser fixes the base point
	// inverses[i] inverts an element of the other group that agrees with the
	// current node on the first i base points.
	inverses []permgroup.Perm
}

func (w *within) admits(level, image int, _ permgroup.Perm) bool {
	point := w.inverses[level].Image(image)
	if w.levels[level] == nil {
		return point == w.search.levels[level].Base()
	}
	return w.levels[level].Has(point)
}

func (w *within) survives(level int, t permgroup.Perm) bool {
	inverse := w.inverses[level]
	if own := w.levels[level]; own != nil {
		inverse = inverse.Mul(own.Transversal(inverse.Image(t.Image(own.Base()))).Inverse())
	}
	w.inverses[level+1] = inverse
	return true
}

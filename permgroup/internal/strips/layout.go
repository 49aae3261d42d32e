// Package strips recognises a group that acts on each of its orbits as an
// alternating or symmetric group of degree at least 5.
//
// Two orbits are linked if the group acts on them alike, and a strip is a class
// of linked orbits. By Scott's lemma the group contains the direct product of
// one alternating group for each strip, and what is left is a binary code of signs.
package strips

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
)

type point = permgroup.Point

// A layout numbers the points of each strip.
type layout struct {
	// strips[s][k][i] is point i in orbit k of strip s.
	strips   [][][]point
	orbitOf  []point // by point: the first point of its orbit's list
	position []point // by point
}

// newLayout finds the links between the orbits. The samples are random elements.
func newLayout(n int, orbits [][]point, gens, samples []permgroup.Perm) *layout {
	l := &layout{orbitOf: slices.Clone(permgroup.Identity(n).Images()), position: make([]point, n)}
	alike := map[uint64][]int{} // strips by fingerprint
	partner := slices.Repeat([]point{-1}, n)
next:
	for _, orbit := range orbits {
		key := fingerprint(orbit, samples)
		for _, s := range alike[key] {
			if linked, ok := link(l.strips[s][0], orbit, gens, partner); ok {
				l.strips[s] = append(l.strips[s], linked)
				continue next
			}
		}
		alike[key] = append(alike[key], len(l.strips))
		l.strips = append(l.strips, [][]point{orbit})
	}
	for s := range l.strips {
		l.index(s)
	}
	return l
}

// fingerprint agrees on linked orbits: it counts the short cycles of the samples.
func fingerprint(orbit []point, samples []permgroup.Perm) uint64 {
	key := uint64(len(orbit))
	for _, x := range samples {
		images := x.Images()
		key *= 0x9e3779b97f4a7c15
		for _, p := range orbit {
			if images[p] == p {
				key += 1 << 20
			} else if images[images[p]] == p {
				key++
			}
		}
	}
	return key
}

// link returns the second orbit in the order that makes the generators act on
// it as on the first, if there is one. Partner is scratch space, all -1.
func link(first, second []point, gens []permgroup.Perm, partner []point) ([]point, bool) {
	if len(first) != len(second) {
		return nil, false
	}
	var reached []point
	for _, start := range second {
		var linked []point
		var ok bool
		if reached, ok = follow(first[0], start, gens, partner, reached[:0]); ok {
			for _, p := range first {
				linked = append(linked, partner[p])
			}
		}
		for _, p := range reached {
			partner[p] = -1
		}
		if ok {
			return linked, true
		}
	}
	return nil, false
}

// follow extends a ↦ b to a map that commutes with the generators, if it can.
func follow(a, b point, gens []permgroup.Perm, partner, reached []point) ([]point, bool) {
	partner[a], reached = b, append(reached, a)
	for i := 0; i < len(reached); i++ {
		for _, g := range gens {
			images := g.Images()
			p, q := images[reached[i]], images[partner[reached[i]]]
			if partner[p] < 0 {
				partner[p], reached = q, append(reached, p)
			} else if partner[p] != q {
				return reached, false
			}
		}
	}
	return reached, true
}

func (l *layout) index(s int) {
	for _, orbit := range l.strips[s] {
		for i, p := range orbit {
			l.orbitOf[p], l.position[p] = orbit[0], point(i)
		}
	}
}

// renumber makes the points of a strip at the given old numbers its 0, 1, ...
func (l *layout) renumber(s int, old []point) {
	for k, orbit := range l.strips[s] {
		l.strips[s][k] = make([]point, len(orbit))
		for i, number := range old {
			l.strips[s][k][i] = orbit[number]
		}
	}
	l.index(s)
}

func (l *layout) degree(s int) int { return len(l.strips[s][0]) }

// Keeps reports whether g keeps each orbit, acts alike on linked ones, and
// fixes all other points.
func (l *layout) Keeps(g permgroup.Perm) bool {
	images := g.Images()
	for p, image := range images {
		if l.orbitOf[p] != l.orbitOf[image] {
			return false
		}
	}
	for _, orbits := range l.strips {
		for _, orbit := range orbits[1:] {
			for i, p := range orbit {
				if l.position[images[p]] != l.position[images[orbits[0][i]]] {
					return false
				}
			}
		}
	}
	return true
}

// component returns the action on a strip of a permutation that keeps the layout.
func (l *layout) component(g permgroup.Perm, s int) permgroup.Perm {
	moves := g.Images()
	action, images := permgroup.Allocate(l.degree(s))
	for i, p := range l.strips[s][0] {
		images[i] = l.position[moves[p]]
	}
	return action
}

// Package links finds orbits on which a permutation group acts alike.
package links

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
)

type point = permgroup.Point

// A Layout sorts the orbits of a group into classes of linked ones.
type Layout struct {
	// Classes[c][k] lists orbit k of class c, in such an order that the group
	// permutes the places of all lists of a class in the same way.
	Classes [][][]point

	home     []point // by point: the first point of its list
	position []point // by point: its place in its list
}

// Find lays out the given orbits of a group of degree n, which fixes all other
// points. The answer is certain; the samples, which are random elements, only
// spare comparisons.
func Find(n int, orbits [][]point, gens, samples []permgroup.Perm) *Layout {
	l := &Layout{home: slices.Clone(permgroup.Identity(n).Images()), position: make([]point, n)}
	alike := map[uint64][]int{} // classes by fingerprint
	partner := slices.Repeat([]point{-1}, n)
next:
	for _, orbit := range orbits {
		key := fingerprint(orbit, samples)
		for _, c := range alike[key] {
			if linked, ok := link(l.Classes[c][0], orbit, gens, partner); ok {
				l.Classes[c] = append(l.Classes[c], linked)
				continue next
			}
		}
		alike[key] = append(alike[key], len(l.Classes))
		l.Classes = append(l.Classes, [][]point{orbit})
	}
	for c := range l.Classes {
		l.index(c)
	}
	return l
}

func (l *Layout) index(class int) {
	for _, orbit := range l.Classes[class] {
		for i, p := range orbit {
			l.home[p], l.position[p] = orbit[0], point(i)
		}
	}
}

// Renumber reorders the lists of a class: place i gets what was at old[i].
func (l *Layout) Renumber(class int, old []point) {
	for k, orbit := range l.Classes[class] {
		l.Classes[class][k] = make([]point, len(orbit))
		for i, place := range old {
			l.Classes[class][k][i] = orbit[place]
		}
	}
	l.index(class)
}

// Degree returns the length of the orbits in a class.
func (l *Layout) Degree(class int) int { return len(l.Classes[class][0]) }

// IsKeptBy reports whether g, which has the group's degree, keeps each orbit,
// acts alike on linked ones, and fixes all other points.
func (l *Layout) IsKeptBy(g permgroup.Perm) bool {
	images := g.Images()
	for p, image := range images {
		if l.home[p] != l.home[image] {
			return false
		}
	}
	for _, orbits := range l.Classes {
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

// Component returns the action on a class of a permutation that keeps the layout.
func (l *Layout) Component(g permgroup.Perm, class int) permgroup.Perm {
	moves := g.Images()
	action, images := permgroup.Allocate(l.Degree(class))
	for i, p := range l.Classes[class][0] {
		images[i] = l.position[moves[p]]
	}
	return action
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

package altsym

import (
	"github.com/grsh/grsh/recog/group"
)

// minDegree is the least degree at which the tests on supports are sound.
const minDegree = 7

// A Star is a subgroup An, given by its 3-cycles (a,b,j). The points j are
// numbered from 0, and a and b come last.
type Star struct {
	domain group.Domain
	cycles *group.Set
}

// Degree returns n.
func (s *Star) Degree() int { return s.cycles.Len() + 2 }

// Images returns the permutation by which x acts on the subgroup, or false if
// x does not normalise it.
func (s *Star) Images(x group.Element) ([]int, bool) {
	// One of these shuffles makes x take the first 3-cycle away from a and b:
	// the 3-cycle has three points, and so misses two of any five.
	const points = 5
	for i := range points {
		for j := range i {
			shuffled := s.domain.Mul(x, s.exchange(i, j))
			if support, ok := s.support(group.Conj(s.domain, s.cycles.At(0), shuffled)); ok {
				images, ok := s.imagesNear(shuffled, support)
				s.exchangeImages(images, i, j)
				return images, ok
			}
		}
	}
	return nil, false
}

// exchange returns the involution (a,i)(b,j).
func (s *Star) exchange(i, j int) group.Element { return s.domain.Mul(s.cycles.At(j), s.cycles.At(i)) }

// exchangeImages multiplies a permutation by (a,i)(b,j).
func (s *Star) exchangeImages(images []int, i, j int) {
	a := s.cycles.Len()
	partner := map[int]int{a: i, i: a, a + 1: j, j: a + 1}
	for point, image := range images {
		if other, moved := partner[image]; moved {
			images[point] = other
		}
	}
}

// support returns the points of a 3-cycle that fixes a and b.
func (s *Star) support(cycle group.Element) ([]int, bool) {
	var points []int
	for j := 0; j < s.cycles.Len() && len(points) <= 3; j++ {
		if !group.Commute(s.domain, cycle, s.cycles.At(j)) {
			points = append(points, j)
		}
	}
	return points, len(points) == 3
}

// imagesNear is Images for an x that takes a and b to two of the given points.
func (s *Star) imagesNear(x group.Element, points []int) ([]int, bool) {
	for _, i := range points {
		for _, j := range points {
			if i == j {
				continue
			}
			if images, ok := s.imagesOnStar(s.domain.Mul(x, s.exchange(i, j))); ok {
				images = append(images, len(images), len(images)+1)
				s.exchangeImages(images, i, j)
				return images, true
			}
		}
	}
	return nil, false
}

// imagesOnStar returns how x permutes the 3-cycles, if it does.
func (s *Star) imagesOnStar(x group.Element) ([]int, bool) {
	inverse := s.domain.Inverse(x)
	images := make([]int, s.cycles.Len())
	for j := range images {
		var ok bool
		if images[j], ok = s.cycles.Position(s.domain.Mul(s.domain.Mul(inverse, s.cycles.At(j)), x)); !ok {
			return nil, false
		}
	}
	return images, true
}

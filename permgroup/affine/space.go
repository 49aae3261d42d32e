// Package affine finds the vector space on which a primitive permutation group
// of affine type acts.
//
// A vector of GF(p)^d is numbered by its coordinates as digits to the base p,
// the first coordinate lowest. Point 0 is the origin.
package affine

import "github.com/grsh/grsh/permgroup"

// Point is a point or the number of a vector.
type Point = permgroup.Point

// A Space identifies the points of a group with vectors, so that the group
// consists of affine maps and contains all translations.
type Space struct {
	Prime, Dimension int
	VectorOf         []Point // by point
	PointOf          []Point // by vector
	// Translations are the group's translations by the basis vectors.
	Translations []permgroup.Tracked
}

// Add returns the sum of two vectors.
func (s *Space) Add(a, b Point) Point { return s.combine(a, b, 1) }

// Sub returns the difference of two vectors.
func (s *Space) Sub(a, b Point) Point { return s.combine(a, b, -1) }

func (s *Space) combine(a, b, sign Point) (result Point) {
	p := Point(s.Prime)
	if p == 2 {
		return a ^ b
	}
	for unit := Point(1); a > 0 || b > 0; a, b, unit = a/p, b/p, unit*p {
		digit := a%p + sign*(b%p)
		switch {
		case digit < 0:
			digit += p
		case digit >= p:
			digit -= p
		}
		result += digit * unit
	}
	return result
}

// Coordinates writes the coordinates of a vector to out[:Dimension].
func (s *Space) Coordinates(out []uint32, vector Point) {
	for i := range out[:s.Dimension] {
		out[i], vector = uint32(vector)%uint32(s.Prime), vector/Point(s.Prime)
	}
}

// OnVectors returns the images of the vectors under g, whose degree must be
// the number of points.
func (s *Space) OnVectors(g permgroup.Perm) []Point {
	images, onVectors := g.Images(), make([]Point, len(s.PointOf))
	for vector, point := range s.PointOf {
		onVectors[vector] = s.VectorOf[images[point]]
	}
	return onVectors
}

// IsAffine reports whether a permutation of the vectors is an affine map.
func (s *Space) IsAffine(images []Point) bool {
	for unit := 1; unit < len(images); unit *= s.Prime {
		step := s.Sub(images[unit], images[0])
		for v := unit + 1; v < unit*s.Prime; v++ {
			if images[v] != s.Add(images[v-unit], step) {
				return false
			}
		}
	}
	return true
}

// LinearPart returns the images of the basis vectors under the linear part of
// an affine permutation of the vectors.
func (s *Space) LinearPart(images []Point) []Point {
	rows := make([]Point, 0, s.Dimension)
	for unit := 1; unit < len(images); unit *= s.Prime {
		rows = append(rows, s.Sub(images[unit], images[0]))
	}
	return rows
}

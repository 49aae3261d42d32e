package affine

import (
	"math/bits"
	"slices"

	"github.com/grsh/grsh/permgroup"
)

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

	lanes *lanes
}

// Sub returns the difference of two vectors.
func (s *Space) Sub(a, b Point) (difference Point) {
	p := Point(s.Prime)
	if p == 2 {
		return a ^ b
	}
	for unit := Point(1); a > 0 || b > 0; a, b, unit = a/p, b/p, unit*p {
		digit := a%p - b%p
		if digit < 0 {
			digit += p
		}
		difference += digit * unit
	}
	return difference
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
	if s.lanes == nil {
		s.lanes = newLanes(s.Prime, s.Dimension)
	}
	packed := s.lanes.packed
	for unit := 1; unit < len(images); unit *= s.Prime {
		step := packed[s.Sub(images[unit], images[0])]
		for v := unit + 1; v < unit*s.Prime; v++ {
			if packed[images[v]] != s.lanes.add(packed[images[v-unit]], step) {
				return false
			}
		}
	}
	return true
}

// lanes add vectors without a division: each coordinate has some bits of a
// word, the highest of them spare.
type lanes struct {
	packed     []uint64 // by vector
	prime      uint64
	spareShift int
	ones, bias uint64 // the bias sets the spare bit of a lane that holds p or more
}

func newLanes(prime, dimension int) *lanes {
	p := uint64(prime)
	l := &lanes{packed: []uint64{0}, prime: p, spareShift: bits.Len64(p - 1)}
	for i := range dimension {
		unit, size := uint64(1)<<(i*(l.spareShift+1)), len(l.packed)
		l.packed = slices.Grow(l.packed, size*(prime-1))
		for v := size; v < size*prime; v++ {
			l.packed = append(l.packed, l.packed[v-size]+unit)
		}
		l.ones += unit
	}
	l.bias = l.ones<<l.spareShift - l.ones*p
	return l
}

func (l *lanes) add(a, b uint64) uint64 {
	sum := a + b
	return sum - ((sum+l.bias)>>l.spareShift&l.ones)*l.prime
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

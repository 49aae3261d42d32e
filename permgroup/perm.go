package permgroup

import (
	"fmt"
	"math/rand/v2"
	"unsafe"

	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/pointlist"
)

// Point is a point as it is stored in a permutation, an orbit or a block.
type Point = int32

// MaxDegree is the largest number of points that a permutation may act on.
const MaxDegree = 1<<28 - 1

// Perm is a permutation. The zero Perm is the identity.
// Compare permutations with [Perm.Equal], not with ==.
type Perm struct {
	// The degree, followed in memory by the images. A single pointer goes
	// into an interface value without a second allocation.
	header *Point
}

// Allocate returns a permutation of degree n and its list of images, which
// the caller must fill with the points 0 to n-1 before using the permutation.
// [FromImages] is the checked alternative.
func Allocate(n int) (Perm, []Point) {
	cells := make([]Point, n+1)
	cells[0] = Point(n)
	return Perm{&cells[0]}, cells[1:]
}

// allocateDirty is Allocate without the clearing, for a caller that certainly writes every image.
func allocateDirty(n int) (Perm, []Point) {
	cells := heap.Dirty(n + 1)
	cells[0] = Point(n)
	return Perm{&cells[0]}, cells[1:]
}

// Identity returns the identity, stored with degree n.
func Identity(n int) Perm {
	p, images := Allocate(n)
	pointlist.FixFrom(images, 0)
	return p
}

// FromImages returns the permutation that maps i to images[i].
func FromImages[P int | Point](images []P) (Perm, error) {
	if len(images) > MaxDegree {
		return Perm{}, errTooLarge(len(images))
	}
	p, stored := Allocate(len(images))
	taken := make([]bool, len(images))
	for i, image := range images {
		if image < 0 || int(image) >= len(images) {
			return Perm{}, fmt.Errorf("the image at position %d is out of range", i+1)
		}
		if taken[image] {
			return Perm{}, fmt.Errorf("the image at position %d occurs twice", i+1)
		}
		taken[image] = true
		stored[i] = Point(image)
	}
	return p, nil
}

// Random returns a uniformly random permutation of n points.
func Random(n int, rng *rand.Rand) Perm {
	p := Identity(n)
	images := p.Images()
	rng.Shuffle(n, func(i, j int) { images[i], images[j] = images[j], images[i] })
	return p
}

func errTooLarge(point int) error {
	return fmt.Errorf("point %d is too large: permutations move points up to %d (2^28 - 1)", point, MaxDegree)
}

// Degree returns the number of stored images.
func (p Perm) Degree() int {
	if p.header == nil {
		return 0
	}
	return int(*p.header)
}

// Images returns the images of the points below the degree.
// The slice is the permutation's own memory and must not be changed.
func (p Perm) Images() []Point {
	if p.header == nil {
		return nil
	}
	return unsafe.Slice(p.header, *p.header+1)[1:]
}

// Image returns the image of a point.
func (p Perm) Image(point int) int {
	if images := p.Images(); point < len(images) {
		return int(images[point])
	}
	return point
}

// Preimage returns the point that p maps to the given one.
func (p Perm) Preimage(point int) int { return pointlist.Preimage(p.Images(), point) }

// WithDegree returns p stored with degree n. It reports false if p moves a
// point from n on.
func (p Perm) WithDegree(n int) (Perm, bool) {
	images := p.Images()
	if len(images) == n {
		return p, true
	}
	if len(images) > n && !pointlist.FixedFrom(images, n) {
		return Perm{}, false
	}
	resized, stored := Allocate(n)
	pointlist.FixFrom(stored, copy(stored, images))
	return resized, true
}

// IsIdentity reports whether p fixes every point.
func (p Perm) IsIdentity() bool { return pointlist.FixedFrom(p.Images(), 0) }

// Equal reports whether p and q map every point alike.
func (p Perm) Equal(q Perm) bool { return pointlist.Equal(p.Images(), q.Images()) }

// Compare orders permutations lexicographically by their images, and returns
// -1, 0 or 1. The identity comes first.
func (p Perm) Compare(q Perm) int { return pointlist.Compare(p.Images(), q.Images()) }

// Hash returns a number that is the same for equal permutations.
func (p Perm) Hash() uint64 { return pointlist.Hash(p.Images()) }

// MovedBound returns the least n such that p fixes all points from n on:
// the largest moved point, when points are counted from 1.
func (p Perm) MovedBound() int { return len(pointlist.Trim(p.Images())) }

// FirstMoved returns the smallest moved point, or -1 for the identity.
func (p Perm) FirstMoved() int {
	for point, image := range p.Images() {
		if int(image) != point {
			return point
		}
	}
	return -1
}

// Degree returns the least n such that the permutations fix all points from n on.
func Degree(gens []Perm) int {
	n := 0
	for _, g := range gens {
		n = max(n, g.MovedBound())
	}
	return n
}

// MovedPoints returns the points that one of the permutations moves, in order.
func MovedPoints(gens ...Perm) []Point {
	isMoved := make([]bool, Degree(gens))
	for _, g := range gens {
		for point, image := range g.Images() {
			if int(image) != point {
				isMoved[point] = true
			}
		}
	}
	var moved []Point
	for point, yes := range isMoved {
		if yes {
			moved = append(moved, Point(point))
		}
	}
	return moved
}

// Padded returns the permutations, each stored with degree n, which must be
// at least [Degree](gens).
func Padded(gens []Perm, n int) []Perm {
	padded := make([]Perm, len(gens))
	for i, g := range gens {
		padded[i], _ = g.WithDegree(n)
	}
	return padded
}

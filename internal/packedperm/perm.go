// Package packedperm stores a permutation in one, two or four bytes to a point, by its degree.
// Scripts keep and multiply permutations by the million, and memory is most of what that costs.
package packedperm

import (
	"math/big"
	"unsafe"

	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/pointlist"
	"github.com/grsh/grsh/permgroup"
)

// The greatest degrees for one and two bytes.
const maxByteDegree, maxNarrowDegree = 1 << 8, 1 << 16

// A Perm is a permutation. Its methods mean what those of [permgroup.Perm] do, and those
// that make a permutation take its memory from a slab.
// The zero Perm is not valid.
type Perm struct {
	// The images follow the degree in memory, unless that is the start of a wide.
	degree *int32
}

type wide struct {
	degree int32
	perm   permgroup.Perm
}

type narrow interface{ uint8 | uint16 }

// Pack copies p, unless its degree needs four bytes.
func Pack(p permgroup.Perm) Perm {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return pack[uint8](p)
	case n <= maxNarrowDegree:
		return pack[uint16](p)
	}
	return Perm{&(&wide{int32(p.Degree()), p}).degree}
}

func pack[P narrow](p permgroup.Perm) Perm {
	packed := withDegree(heap.Dirty(cellsFor(p.Degree()*int(unsafe.Sizeof(P(0))))), p.Degree())
	convert(own[P](packed), p.Images())
	return packed
}

// Unpack undoes [Pack].
func (p Perm) Unpack() permgroup.Perm {
	if p.Degree() > maxNarrowDegree {
		return (*wide)(unsafe.Pointer(p.degree)).perm
	}
	unpacked, stored := permgroup.Allocate(p.Degree())
	if p.Degree() <= maxByteDegree {
		convert(stored, own[uint8](p))
	} else {
		convert(stored, own[uint16](p))
	}
	return unpacked
}

func convert[To, From pointlist.Point](dst []To, src []From) {
	dst = dst[:len(src)]
	for point, image := range src {
		dst[point] = To(image)
	}
}

// allocate returns a permutation of degree n and its images, which the caller must fill.
func allocate[P narrow](slab *heap.Slab, n int) (Perm, []P) {
	p := withDegree(slab.Dirty(cellsFor(n*int(unsafe.Sizeof(P(0))))), n)
	return p, own[P](p)
}

// padded is at least one padding long, so that the images always have an address.
func padded(bytes int) int { return (max(bytes, 1) + pointlist.Padding - 1) &^ (pointlist.Padding - 1) }

func cellsFor(imageBytes int) int { return 1 + padded(imageBytes)>>2 }

func withDegree(cells []int32, n int) Perm {
	cells[0] = int32(n)
	return Perm{&cells[0]}
}

// own returns the images of p, which must be stored as P, as a padded list.
func own[P narrow](p Perm) []P {
	n, size := int(*p.degree), int(unsafe.Sizeof(P(0)))
	return (*[maxNarrowDegree]P)(unsafe.Add(unsafe.Pointer(p.degree), 4))[: n : padded(n*size)/size]
}

// inTwoBytes returns the images of p, which must not be wide.
func (p Perm) inTwoBytes() []uint16 {
	if p.Degree() > maxByteDegree {
		return own[uint16](p)
	}
	widened := make([]uint16, p.Degree())
	convert(widened, own[uint8](p))
	return widened
}

// Degree returns the number of stored images.
func (p Perm) Degree() int { return int(*p.degree) }

// Image returns the image of a point.
func (p Perm) Image(point int) int {
	switch n := p.Degree(); {
	case point >= n:
		return point
	case n <= maxByteDegree:
		return int(own[uint8](p)[point])
	case n <= maxNarrowDegree:
		return int(own[uint16](p)[point])
	}
	return p.Unpack().Image(point)
}

// Preimage returns the point that p maps to the given one.
func (p Perm) Preimage(point int) int {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return pointlist.Preimage(own[uint8](p), point)
	case n <= maxNarrowDegree:
		return pointlist.Preimage(own[uint16](p), point)
	}
	return p.Unpack().Preimage(point)
}

// MovedBound returns the least n such that p fixes all points from n on.
func (p Perm) MovedBound() int {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return len(pointlist.Trim(own[uint8](p)))
	case n <= maxNarrowDegree:
		return len(pointlist.Trim(own[uint16](p)))
	}
	return p.Unpack().MovedBound()
}

// Order returns the order of p.
func (p Perm) Order() *big.Int {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return pointlist.Order(own[uint8](p))
	case n <= maxNarrowDegree:
		return pointlist.Order(own[uint16](p))
	}
	return p.Unpack().Order()
}

// Equal reports whether p and q map every point alike.
func (p Perm) Equal(q Perm) bool {
	switch n := max(p.Degree(), q.Degree()); {
	case p.Degree() != q.Degree() && p.MovedBound() != q.MovedBound():
		return false
	case n <= maxByteDegree:
		return pointlist.Equal(own[uint8](p), own[uint8](q))
	case n <= maxNarrowDegree:
		return pointlist.Equal(p.inTwoBytes(), q.inTwoBytes())
	}
	return p.Unpack().Equal(q.Unpack())
}

// Compare orders permutations lexicographically by their images.
func (p Perm) Compare(q Perm) int {
	switch n := max(p.Degree(), q.Degree()); {
	case n <= maxByteDegree:
		return pointlist.Compare(own[uint8](p), own[uint8](q))
	case n <= maxNarrowDegree:
		return pointlist.Compare(p.inTwoBytes(), q.inTwoBytes())
	}
	return p.Unpack().Compare(q.Unpack())
}

// Hash returns a number that is the same for equal permutations.
func (p Perm) Hash() uint64 {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return pointlist.Hash(own[uint8](p))
	case n <= maxNarrowDegree:
		return pointlist.Hash(own[uint16](p))
	}
	return p.Unpack().Hash()
}

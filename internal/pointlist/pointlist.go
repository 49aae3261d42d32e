// Package pointlist holds the loops on a permutation's list of images, for points of any width.
// Points count from 0, and those beyond a list are fixed.
package pointlist

import (
	"cmp"
	"slices"
	"unsafe"
)

// Point is a type that points are stored in.
type Point interface{ uint8 | uint16 | int32 }

// Invert sets dst to the inverse of the images.
func Invert[P Point](dst, images []P) {
	for point, image := range images {
		dst[image] = P(point)
	}
}

// Conjugate sets dst to the images of b⁻¹ab. All three are equally long.
func Conjugate[P Point](dst, a, b []P) {
	for point, image := range a {
		dst[b[point]] = b[image]
	}
}

// FixFrom makes the points from the given one on fixed.
func FixFrom[P Point](images []P, from int) {
	for point := from; point < len(images); point++ {
		images[point] = P(point)
	}
}

// FixedFrom reports whether the points from the given one on are fixed.
func FixedFrom[P Point](images []P, from int) bool {
	for point := from; point < len(images); point++ {
		if int(images[point]) != point {
			return false
		}
	}
	return true
}

// Trim drops the fixed points at the end.
func Trim[P Point](images []P) []P {
	n := len(images)
	for n > 0 && int(images[n-1]) == n-1 {
		n--
	}
	return images[:n]
}

// Key returns the memory of a list as a string, without copying it.
func Key[P Point](points []P) string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(points))), uintptr(len(points))*unsafe.Sizeof(P(0)))
}

// Equal reports whether a and b map every point alike.
func Equal[P Point](a, b []P) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	return Key(a) == Key(b[:len(a)]) && FixedFrom(b, len(a))
}

// Compare orders permutations lexicographically, and returns -1, 0 or 1.
func Compare[P Point](a, b []P) int {
	n := min(len(a), len(b))
	switch order := slices.Compare(a[:n], b[:n]); {
	case order != 0:
		return order
	case FixedFrom(a, n) && FixedFrom(b, n):
		return 0
	}
	// The longer list permutes its further points, of which the identity is the least way.
	return cmp.Compare(len(a), len(b))
}

// Hash returns a number that is the same for equal permutations, whatever their width.
func Hash[P Point](images []P) uint64 {
	const prime = 0x9e3779b97f4a7c15
	var hash uint64
	for _, image := range Trim(images) {
		hash = (hash ^ hash>>29 + uint64(image) + 1) * prime
	}
	return hash ^ hash>>32
}

package permgroup

import "unsafe"

const pointSize = unsafe.Sizeof(Point(0))

// compose sets dst[i] = second[first[i]]. It may overwrite first.
// The entries of first are images of a permutation no longer than second, so
// the inner index needs no check.
func compose(dst, first, second []Point) {
	dst = dst[:len(first)]
	table := unsafe.Pointer(unsafe.SliceData(second))
	lookup := func(point Point) Point {
		return *(*Point)(unsafe.Add(table, uintptr(point)*pointSize))
	}
	i := 0
	for ; i+8 <= len(first); i += 8 {
		from, to := (*[8]Point)(first[i:i+8]), (*[8]Point)(dst[i:i+8])
		to[0], to[1], to[2], to[3] = lookup(from[0]), lookup(from[1]), lookup(from[2]), lookup(from[3])
		to[4], to[5], to[6], to[7] = lookup(from[4]), lookup(from[5]), lookup(from[6]), lookup(from[7])
	}
	for ; i < len(first); i++ {
		dst[i] = lookup(first[i])
	}
}

// invert sets dst to the inverse of the images.
func invert(dst, images []Point) {
	for point, image := range images {
		dst[image] = Point(point)
	}
}

// equalPoints compares two lists as memory.
func equalPoints(a, b []Point) bool { return asString(a) == asString(b) }

func asString(points []Point) string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(points))), uintptr(len(points))*pointSize)
}

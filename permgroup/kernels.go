package permgroup

import (
	"runtime"
	"unsafe"
)

const pointSize = unsafe.Sizeof(Point(0))

// A table is a list of points that is read without a bounds check.
type table struct{ first unsafe.Pointer }

func tableOf(points []Point) table { return table{unsafe.Pointer(unsafe.SliceData(points))} }

func (t table) at(i uint32) uint32 { return *(*uint32)(unsafe.Add(t.first, uintptr(i)*pointSize)) }

func (t table) eightFrom(i int) *[8]uint32 {
	return (*[8]uint32)(unsafe.Add(t.first, uintptr(i)*pointSize))
}

// compose sets dst[i] = second[first[i]], and may overwrite first. The entries
// of first must be less than the length of second.
//
// The loop is bound by its loads: AVX2 gathers and scalar assembly are no faster.
func compose(dst, first, second []Point) {
	if len(first) >= minPrefetched && len(second) <= maxPrefetched {
		prefetch(second)
	}
	to, from, images := tableOf(dst[:len(first)]), tableOf(first), tableOf(second)
	i := 0
	for ; i+8 <= len(first); i += 8 {
		d, f := to.eightFrom(i), from.eightFrom(i)
		d[0], d[1], d[2], d[3] = images.at(f[0]), images.at(f[1]), images.at(f[2]), images.at(f[3])
		d[4], d[5], d[6], d[7] = images.at(f[4]), images.at(f[5]), images.at(f[6]), images.at(f[7])
	}
	for ; i < len(first); i++ {
		dst[i] = second[first[i]]
	}
}

// Between these lengths a list is often out of the second-level cache, but
// fits it. Fetching it in order is then quicker than fetching it at random.
const minPrefetched, maxPrefetched = 1 << 11, 1 << 17

func prefetch(points []Point) {
	const pointsPerCacheLine = 16
	var sum Point
	for i := 0; i < len(points); i += pointsPerCacheLine {
		sum += points[i]
	}
	runtime.KeepAlive(sum)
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

package permgroup

import "unsafe"

const pointSize = unsafe.Sizeof(Point(0))

// A table is a list of images that is read without a bounds check. Every
// point looked up is an image of a permutation of no larger degree.
type table struct{ first unsafe.Pointer }

func tableOf(images []Point) table { return table{unsafe.Pointer(unsafe.SliceData(images))} }

func (t table) at(point Point) Point {
	return *(*Point)(unsafe.Add(t.first, uintptr(point)*pointSize))
}

// compose sets dst[i] = second[first[i]]. It may overwrite first.
func compose(dst, first, second []Point) {
	dst = dst[:len(first)]
	table := tableOf(second)
	i := 0
	for ; i+8 <= len(first); i += 8 {
		from, to := (*[8]Point)(first[i:i+8]), (*[8]Point)(dst[i:i+8])
		to[0], to[1], to[2], to[3] = table.at(from[0]), table.at(from[1]), table.at(from[2]), table.at(from[3])
		to[4], to[5], to[6], to[7] = table.at(from[4]), table.at(from[5]), table.at(from[6]), table.at(from[7])
	}
	for ; i < len(first); i++ {
		dst[i] = table.at(first[i])
	}
}

// composeTwice replaces each point by its image under first and then second.
func composeTwice(points, first, second []Point) {
	a, b := tableOf(first), tableOf(second)
	i := 0
	for ; i+8 <= len(points); i += 8 {
		p := (*[8]Point)(points[i : i+8])
		p[0], p[1], p[2], p[3] = b.at(a.at(p[0])), b.at(a.at(p[1])), b.at(a.at(p[2])), b.at(a.at(p[3]))
		p[4], p[5], p[6], p[7] = b.at(a.at(p[4])), b.at(a.at(p[5])), b.at(a.at(p[6])), b.at(a.at(p[7]))
	}
	for ; i < len(points); i++ {
		points[i] = b.at(a.at(points[i]))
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

package permgroup

import "slices"

// Mapping returns a permutation that takes each from[i] to to[i], and reports
// false if there is none. It fixes the points in neither list, and takes the
// remaining ones to the remaining images in order.
func Mapping(from, to []Point) (Perm, bool) {
	if len(from) == 0 {
		return Perm{}, true
	}
	n := int(max(slices.Max(from), slices.Max(to))) + 1
	images, sources := filled(n, -1), filled(n, -1)
	for i, point := range from {
		if images[point] != to[i] && (images[point] >= 0 || sources[to[i]] >= 0) {
			return Perm{}, false
		}
		images[point], sources[to[i]] = to[i], point
	}
	p := Identity(n)
	free := 0
	for point, image := range images {
		switch {
		case image >= 0:
			p.Images()[point] = image
		case sources[point] >= 0:
			for images[free] < 0 || sources[free] >= 0 {
				free++
			}
			p.Images()[point] = Point(free)
			free++
		}
	}
	return p, true
}

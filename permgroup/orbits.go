package permgroup

// Partition divides the points 0 to n-1 into parts, such as orbits or blocks.
// Parts come in the order of their smallest points, and each is sorted.
type Partition struct {
	Parts  [][]Point
	PartOf []Point // the index in Parts of each point's part
}

// PartitionBy groups the points that have equal labels.
// The labels must be less than their number.
func PartitionBy(labels []Point) Partition {
	partOf := make([]Point, len(labels))
	numberOf := make([]Point, len(labels)) // a label's part, counted from 1
	var sizes []int
	for point, label := range labels {
		if numberOf[label] == 0 {
			sizes = append(sizes, 0)
			numberOf[label] = Point(len(sizes))
		}
		partOf[point] = numberOf[label] - 1
		sizes[partOf[point]]++
	}
	parts := make([][]Point, len(sizes))
	storage := numberOf
	for i, size := range sizes {
		parts[i], storage = storage[:0:size], storage[size:]
	}
	for point, part := range partOf {
		parts[part] = append(parts[part], Point(point))
	}
	return Partition{Parts: parts, PartOf: partOf}
}

// Orbit returns the orbit of a point, in breadth-first order.
func Orbit(gens []Perm, point int) []Point {
	seen := make([]bool, max(Degree(gens), point+1))
	seen[point] = true
	orbit := []Point{Point(point)}
	for i := 0; i < len(orbit); i++ {
		for _, g := range gens {
			if image := g.Image(int(orbit[i])); !seen[image] {
				seen[image] = true
				orbit = append(orbit, Point(image))
			}
		}
	}
	return orbit
}

// Orbits returns the orbits on the points 0 to n-1, fixed points included.
// The generators must fix all other points.
func Orbits(gens []Perm, n int) Partition {
	classes := newUnionFind(n)
	for _, g := range gens {
		for point, image := range g.Images() {
			if int(image) != point {
				classes.union(Point(point), image)
			}
		}
		if classes.count == 1 {
			break
		}
	}
	return classes.partition()
}

// IsTransitive reports whether the points 0 to n-1 form one orbit.
func IsTransitive(gens []Perm, n int) bool {
	return n == 0 || len(Orbit(gens, 0)) == n
}

// unionFind is a partition whose classes can be merged. Each point links to a
// point of its class; the root of a class holds minus the class's size.
type unionFind struct {
	link  []Point
	count int
}

func newUnionFind(n int) *unionFind { return &unionFind{link: filled(n, -1), count: n} }

func (u *unionFind) root(point Point) Point {
	for u.link[point] >= 0 {
		next := u.link[point]
		if u.link[next] >= 0 {
			u.link[point] = u.link[next]
		}
		point = next
	}
	return point
}

// union merges the classes of a and b and reports whether they differed.
func (u *unionFind) union(a, b Point) bool {
	a, b = u.root(a), u.root(b)
	if a == b {
		return false
	}
	if u.link[a] > u.link[b] {
		a, b = b, a
	}
	u.link[a] += u.link[b]
	u.link[b] = a
	u.count--
	return true
}

func (u *unionFind) partition() Partition {
	roots := make([]Point, len(u.link))
	for point := range roots {
		roots[point] = u.root(Point(point))
	}
	return PartitionBy(roots)
}

package permgroup

// Restriction is the action on a set of points, which are renumbered by their
// positions in the set.
type Restriction struct {
	points   []Point
	position []Point // -1 for points outside the set
}

// NewRestriction returns the action on the given distinct points.
func NewRestriction(points []Point) *Restriction {
	bound := 0
	for _, point := range points {
		bound = max(bound, int(point)+1)
	}
	position := filled(bound, -1)
	for i, point := range points {
		position[point] = Point(i)
	}
	return &Restriction{points: points, position: position}
}

// Points returns the set, which the caller must not change.
func (r *Restriction) Points() []Point { return r.points }

// Apply returns the action of p. It reports false if p does not keep the set.
func (r *Restriction) Apply(p Perm) (Perm, bool) {
	action, images := Allocate(len(r.points))
	for i, point := range r.points {
		image := p.Image(int(point))
		if image >= len(r.position) || r.position[image] < 0 {
			return Perm{}, false
		}
		images[i] = r.position[image]
	}
	return action, true
}

// ApplyAll returns the actions of permutations that are known to keep the set.
func (r *Restriction) ApplyAll(gens []Perm) []Perm {
	actions := make([]Perm, len(gens))
	for i, g := range gens {
		actions[i], _ = r.Apply(g)
	}
	return actions
}

// OnParts returns the permutation of the parts that p induces.
// It reports false if p does not respect the partition.
func (s Partition) OnParts(p Perm) (Perm, bool) {
	p, ok := p.WithDegree(len(s.PartOf))
	if !ok {
		return Perm{}, false
	}
	moves := p.Images()
	action, images := Allocate(len(s.Parts))
	for i, part := range s.Parts {
		images[i] = s.PartOf[moves[part[0]]]
	}
	// If each part goes into one part, the parts are permuted, for p is onto.
	for point, image := range moves {
		if s.PartOf[image] != images[s.PartOf[point]] {
			return Perm{}, false
		}
	}
	return action, true
}

// AllOnParts returns the actions of permutations that are known to respect
// the partition.
func (s Partition) AllOnParts(gens []Perm) []Perm {
	actions := make([]Perm, len(gens))
	for i, g := range gens {
		actions[i], _ = s.OnParts(g)
	}
	return actions
}

// filled returns n copies of a value.
func filled(n int, value Point) []Point {
	points := make([]Point, n)
	for i := range points {
		points[i] = value
	}
	return points
}

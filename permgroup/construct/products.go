package construct

import "github.com/grsh/grsh/permgroup"

// Slot is the place of a factor in a product: the factor's points, renumbered
// consecutively from an offset on.
type Slot struct {
	own    *permgroup.Restriction
	offset int
}

// NewSlot places the given points of a factor from the offset on.
func NewSlot(points []permgroup.Point, offset int) Slot {
	return Slot{own: permgroup.NewRestriction(points), offset: offset}
}

// End returns the first point after the slot.
func (s Slot) End() int { return s.offset + len(s.own.Points()) }

// Embed returns the permutation of the slot that p induces. It reports false
// if p does not keep the factor's points.
func (s Slot) Embed(p permgroup.Perm) (permgroup.Perm, bool) {
	action, ok := s.own.Apply(p)
	return shifted(action, s.offset), ok
}

// Project returns the permutation of the factor's points that p induces. It
// reports false if p does not keep the slot.
func (s Slot) Project(p permgroup.Perm) (permgroup.Perm, bool) {
	points := s.own.Points()
	if len(points) == 0 {
		return permgroup.Perm{}, true
	}
	result := permgroup.Identity(int(points[len(points)-1]) + 1)
	images := result.Images()
	for i, point := range points {
		image := p.Image(s.offset+i) - s.offset
		if image < 0 || image >= len(points) {
			return permgroup.Perm{}, false
		}
		images[point] = points[image]
	}
	return result, true
}

func shifted(p permgroup.Perm, offset int) permgroup.Perm {
	return byRule(offset+p.Degree(), func(point int) int {
		if point < offset {
			return point
		}
		return offset + p.Image(point-offset)
	})
}

// Join returns the permutation that acts as p on the first n points and as q
// on the points after them.
func Join(p permgroup.Perm, n int, q permgroup.Perm) permgroup.Perm {
	return byRule(n+q.Degree(), func(point int) int {
		if point < n {
			return p.Image(point)
		}
		return n + q.Image(point-n)
	})
}

// Wreath is an action of Sym(m) wr Sym(n).
type Wreath interface {
	// Base returns the element that acts as p in one of the n copies of Sym(m).
	Base(copy int, p permgroup.Perm) permgroup.Perm
	// Top returns the element that permutes the copies as p does.
	Top(p permgroup.Perm) permgroup.Perm
	// Project returns the permutation of the copies that an element induces.
	Project(p permgroup.Perm) permgroup.Perm
}

// Imprimitive is the action of Sym(M) wr Sym(N) on N runs of M points.
type Imprimitive struct{ M, N int }

// Base implements [Wreath].
func (w Imprimitive) Base(copy int, p permgroup.Perm) permgroup.Perm { return shifted(p, copy*w.M) }

// Top implements [Wreath].
func (w Imprimitive) Top(p permgroup.Perm) permgroup.Perm {
	return byRule(w.M*w.N, func(point int) int { return p.Image(point/w.M)*w.M + point%w.M })
}

// Project implements [Wreath].
func (w Imprimitive) Project(p permgroup.Perm) permgroup.Perm {
	return byRule(w.N, func(copy int) int { return p.Image(copy*w.M) / w.M })
}

// ProductAction is the action of Sym(M) wr Sym(N) on the numbers with N digits
// in base M, for M > 1. The first copy acts on the least digit.
type ProductAction struct{ M, N int }

// weights returns the powers of M up to the degree.
func (w ProductAction) weights() []int {
	weights := []int{1}
	for i := range w.N {
		weights = append(weights, weights[i]*w.M)
	}
	return weights
}

// Base implements [Wreath].
func (w ProductAction) Base(copy int, p permgroup.Perm) permgroup.Perm {
	weights := w.weights()
	return byRule(weights[w.N], func(point int) int {
		digit := point / weights[copy] % w.M
		return point + (p.Image(digit)-digit)*weights[copy]
	})
}

// Top implements [Wreath].
func (w ProductAction) Top(p permgroup.Perm) permgroup.Perm {
	weights := w.weights()
	return byRule(weights[w.N], func(point int) int {
		image := 0
		for copy := range w.N {
			image += point / weights[copy] % w.M * weights[p.Image(copy)]
		}
		return image
	})
}

// Project implements [Wreath]. Points that differ in one digit have images
// that differ in one digit, which tells where that copy goes.
func (w ProductAction) Project(p permgroup.Perm) permgroup.Perm {
	weights := w.weights()
	return byRule(w.N, func(copy int) int {
		a, b := p.Image(0), p.Image(weights[copy])
		target := 0
		for target < w.N-1 && a/weights[target]%w.M == b/weights[target]%w.M {
			target++
		}
		return target
	})
}

package vectors

import (
	"context"
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
)

// MaxPoints bounds the degree of an action.
const MaxPoints = 1 << 22

type vector = finitefield.Vector

// A pointSet is a numbered set of vectors, or of lines given by their normed vectors.
type pointSet struct {
	*structure.Numbering[vector]
	onLines bool
}

func newPointSet(onLines bool) pointSet {
	return pointSet{structure.NewNumbering(vector.Hash, vector.Equal), onLines}
}

func (s pointSet) mover(x group.Element) func(vector) vector {
	m := x.(*finitefield.Matrix)
	return func(v vector) vector {
		image := v.Mul(m)
		if s.onLines {
			image.Normalise()
		}
		return image
	}
}

// permutation is a [structure.Map].
func (s pointSet) permutation(ctx context.Context, x group.Element) (group.Element, bool) {
	p, images := permgroup.Allocate(s.Len())
	move := s.mover(x)
	for i, v := range s.Points() {
		abort.Check(ctx)
		position, found := s.Position(move(v))
		if !found {
			return nil, false
		}
		images[i] = permgroup.Point(position)
	}
	return p, true
}

func (s pointSet) action(ctx context.Context, g *structure.Group) *structure.Homomorphism {
	return g.ByMap(ctx, permgroup.NewDomain(s.Len()), s.permutation)
}

// addShortestOrbit explores the orbits of the seeds side by side, and adds the first
// that closes. It returns that orbit's points.
func (s pointSet) addShortestOrbit(ctx context.Context, g *structure.Group, seeds []vector) []vector {
	const crowdedLength = 1 << 14 // from here on only the first seeds stay in the race
	action := structure.Action[vector]{Of: s.mover, Hash: vector.Hash, Equal: vector.Equal}
	var orbits []*structure.Orbit[vector]
	for _, v := range seeds {
		if s.onLines {
			v.Normalise()
		}
		orbits = append(orbits, action.Orbit(g.Generators(), v))
	}
	for length := 16; length <= 2*MaxPoints; length *= 2 {
		if length > crowdedLength {
			orbits = orbits[:(len(orbits)+1)/2]
		}
		for _, orbit := range orbits {
			if orbit.Extend(ctx, min(length, MaxPoints+1-s.Len())); orbit.IsClosed() {
				for _, v := range orbit.Points() {
					s.Add(v)
				}
				return orbit.Points()
			}
		}
	}
	abort.Withf("no permutation action of this matrix group was found within the limit on its degree (%d points)", MaxPoints)
	return nil
}

// Faithful returns an isomorphism from a linear or projective group onto a permutation
// group, and nil for any other group. It is the Represent of a [structure.Setting].
func Faithful(ctx context.Context, g *structure.Group) *structure.Homomorphism {
	switch d := g.Domain().(type) {
	case matgroup.Linear:
		return onSpanningSet(ctx, g, d)
	case matgroup.Projective:
		return onEnoughLines(ctx, g, d)
	}
	return nil
}

// onSpanningSet adds short orbits until they span the space. The images of a basis
// among them give a matrix back from its permutation.
func onSpanningSet(ctx context.Context, g *structure.Group, d matgroup.Domain) *structure.Homomorphism {
	points, span := newPointSet(false), finitefield.NewBasis(d.Field(), d.Degree())
	var basis []int
	for !span.IsFull() {
		seeds := slices.DeleteFunc(candidates(ctx, g, d), span.Contains)
		seeds = append(seeds, finitefield.UnitVector(d.Field(), d.Degree(), span.NonPivots()[0]))
		first := points.Len()
		for i, v := range points.addShortestOrbit(ctx, g, seeds) {
			if !span.IsFull() && span.Add(v) {
				basis = append(basis, first+i)
			}
		}
	}
	imagesUnder := func(p permgroup.Perm) *finitefield.Matrix {
		rows := make([]vector, len(basis))
		for i, point := range basis {
			rows[i] = points.Points()[p.Image(point)]
		}
		return finitefield.MatrixOfRows(d.Field(), d.Degree(), rows)
	}
	inverse := imagesUnder(permgroup.Perm{}).Inverse()
	return points.action(ctx, g).WithLift(func(_ context.Context, p group.Element) (group.Element, bool) {
		return inverse.Mul(imagesUnder(p.(permgroup.Perm))), true
	})
}

// onEnoughLines adds short orbits of lines that the kernel so far moves.
func onEnoughLines(ctx context.Context, g *structure.Group, d matgroup.Domain) *structure.Homomorphism {
	points := newPointSet(true)
	for {
		action := points.action(ctx, g)
		if action.IsInjective(ctx) {
			return action
		}
		kernel := action.Kernel(ctx).Generators()
		move := points.mover(kernel[slices.IndexFunc(kernel, func(x group.Element) bool { return !d.IsOne(x) })])
		isFixed := func(v vector) bool {
			v.Normalise()
			return move(v).Equal(v)
		}
		seeds := slices.DeleteFunc(candidates(ctx, g, d), isFixed)
		for len(seeds) == 0 {
			seeds = slices.DeleteFunc([]vector{finitefield.RandomVector(d.Field(), d.Degree(), g.Setting().Rand)}, isFixed)
		}
		points.addShortestOrbit(ctx, g, seeds)
	}
}

// candidates returns non-zero vectors whose orbits tend to be short: eigenvectors of
// random elements, and unit vectors.
func candidates(ctx context.Context, g *structure.Group, d matgroup.Domain) []vector {
	const samples = 6
	n := d.Degree()
	var seeds []vector
	for range samples {
		x := g.PseudoRandom(ctx).(*finitefield.Matrix)
		seeds = append(seeds, eigenvectors(ctx, x)...)
	}
	return append(seeds, finitefield.UnitVector(d.Field(), n, 0), finitefield.UnitVector(d.Field(), n, n-1))
}

// eigenvectors returns a vector from each of the first few eigenspaces.
func eigenvectors(ctx context.Context, x *finitefield.Matrix) []vector {
	var found []vector
	for _, value := range x.CharPoly(ctx).Roots(ctx) {
		if len(found) < 2 {
			found = append(found, x.AddScalar(x.Field().Neg(value)).NullSpace().Row(0).Clone())
		}
	}
	return found
}

// OnAllLines returns the action of a matrix group on all lines of its space, in the
// order in which compare puts their normed vectors.
func OnAllLines(ctx context.Context, g *structure.Group, compare func(v, w vector) int) *structure.Homomorphism {
	d := g.Domain().(matgroup.Domain)
	q, count := d.Field().Size(), uint64(1)
	for range d.Degree() - 1 {
		if count = count*min(q, MaxPoints) + 1; count > MaxPoints {
			abort.Withf("the lines of this space exceed the limit on the degree of an action (%d points)", MaxPoints)
		}
	}
	lines := make([]vector, 0, count)
	for lead, tails := d.Degree()-1, uint64(1); lead >= 0; lead, tails = lead-1, tails*q {
		for tail := range tails {
			abort.Check(ctx)
			v := finitefield.UnitVector(d.Field(), d.Degree(), lead)
			for i := d.Degree() - 1; tail > 0; i, tail = i-1, tail/q {
				v.Set(i, finitefield.Elem(tail%q))
			}
			lines = append(lines, v)
		}
	}
	slices.SortFunc(lines, func(v, w vector) int {
		abort.Check(ctx)
		return compare(v, w)
	})
	points := newPointSet(true)
	for _, v := range lines {
		points.Add(v)
	}
	return points.action(ctx, g)
}

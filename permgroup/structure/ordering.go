package structure

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// increasingLevels returns the chain whose base is as small as can be, point by point.
// Elements are ordered as their images of that base are.
func (g *Group) increasingLevels(ctx context.Context) []Level {
	if g.increasing == nil {
		g.increasing = g.Levels(ctx, permgroup.MovedPoints(g.Perms()...))
	}
	return g.increasing
}

// LeastInCoset returns the least permutation in the right coset of a permutation group by x.
func (g *Group) LeastInCoset(ctx context.Context, x permgroup.Perm) permgroup.Perm {
	return leastInCoset(g.increasingLevels(ctx), x)
}

// LeastGenerators returns generators of a permutation group that depend only on its
// elements: each is the least element that those before it do not generate.
func (g *Group) LeastGenerators(ctx context.Context) []permgroup.Perm {
	if g.leastGenerators != nil {
		return g.leastGenerators
	}
	var gens []permgroup.Perm
	levels := g.increasingLevels(ctx)
	for i, l := range slices.Backward(levels) {
		reached := []permgroup.Point{permgroup.Point(l.Base())}
		for _, point := range slices.Sorted(slices.Values(l.Orbit())) {
			abort.Check(ctx)
			if _, found := slices.BinarySearch(reached, point); !found {
				gens = append(gens, leastInCoset(levels[i+1:], l.Transversal(int(point))))
				reached = slices.Sorted(slices.Values(permgroup.Orbit(gens, l.Base())))
			}
		}
	}
	g.leastGenerators = gens
	return gens
}

// All yields each element once, the identity first, making them as they are asked for.
// The context serves the preparation only.
func (g *Group) All(ctx context.Context) iter.Seq[group.Element] {
	if g.IsPermGroup() && g.Order(ctx).BitLen() <= smallOrderBits {
		levels := g.increasingLevels(ctx)
		return func(yield func(group.Element) bool) {
			ascend(levels, g.domain.One().(permgroup.Perm), yield)
		}
	}
	return func(yield func(group.Element) bool) {
		seen := group.NewSet(g.domain)
		seen.Add(g.domain.One())
		for i := 0; i < seen.Len() && yield(seen.At(i)); i++ {
			for _, x := range g.generators {
				seen.Add(g.domain.Mul(seen.At(i), x))
			}
		}
	}
}

// ascend yields the right coset by t of the group of the levels, by increasing images
// of the base, and reports whether it came to the end.
func ascend(levels []Level, t permgroup.Perm, yield func(group.Element) bool) bool {
	if len(levels) == 0 {
		return yield(t)
	}
	for _, point := range byImage(levels[0].Orbit(), t) {
		if !ascend(levels[1:], levels[0].Transversal(int(point)).Mul(t), yield) {
			return false
		}
	}
	return true
}

func byImage(points []permgroup.Point, t permgroup.Perm) []permgroup.Point {
	points = slices.Clone(points)
	slices.SortFunc(points, func(a, b permgroup.Point) int { return t.Image(int(a)) - t.Image(int(b)) })
	return points
}

// ElementAt returns the element of a permutation group with so many smaller ones.
func (g *Group) ElementAt(ctx context.Context, position *big.Int) permgroup.Perm {
	t, size := g.domain.One().(permgroup.Perm), g.Order(ctx)
	for _, l := range g.increasingLevels(ctx) {
		size = quotient(size, bigInt(len(l.Orbit())))
		var digit *big.Int
		digit, position = new(big.Int).QuoRem(position, size, new(big.Int))
		t = l.Transversal(int(byImage(l.Orbit(), t)[digit.Int64()])).Mul(t)
	}
	return t
}

// PositionOf is the inverse of [Group.ElementAt], for a member.
func (g *Group) PositionOf(ctx context.Context, x permgroup.Perm) *big.Int {
	t, position := g.domain.One().(permgroup.Perm), new(big.Int)
	for _, l := range g.increasingLevels(ctx) {
		point := t.Preimage(x.Image(l.Base()))
		digit := slices.Index(byImage(l.Orbit(), t), permgroup.Point(point))
		position.Add(product(position, bigInt(len(l.Orbit()))), bigInt(digit))
		t = l.Transversal(point).Mul(t)
	}
	return position
}

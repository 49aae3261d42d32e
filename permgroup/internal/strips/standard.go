package strips

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/slp"
)

// A standardiser finds standard generators of the alternating group on one
// strip. It takes only products of conjugates of an element that moves no
// other strip, so its results move no other either.
type standardiser struct {
	ctx  context.Context
	rng  *rand.Rand
	n    int
	pool []permgroup.Tracked // random elements
}

// A standard is a pair of standard generators, and the points that they call 0, 1, ...
type standard struct {
	t, c   slp.Word
	points []point
}

// A threeCycle is known by its points.
type threeCycle struct {
	points [3]point
	word   slp.Word
}

// find starts from a nontrivial element, and fails if the pool generates too little.
//
// A random element has a logarithmic number of cycles. Conjugates of a 3-cycle
// join all of them but the two points that the generator c leaves aside.
func (s *standardiser) find(x permgroup.Tracked) (standard, bool) {
	t, g, ok := s.ingredients(x)
	if !ok {
		return standard{}, false
	}
	mover := newPairMover(s.ctx, s.pool)
	aside, cycles, _ := setAside(g.Perm)
	for tries := 0; len(cycles) > 1; tries++ {
		joiner, ok := mover.conjugateOnto(t, cycles[0][0], cycles[1][0])
		if !ok || tries > 40*bits.Len(uint(s.n)) {
			return standard{}, false
		}
		if !slices.ContainsFunc(cycles[2:], func(c []point) bool { return slices.Contains(c, joiner.points[2]) }) {
			t = t.conj(s.pool[s.rng.IntN(len(s.pool))])
			continue
		}
		p, _ := permgroup.FromCycles(joiner.points[:])
		g = g.Mul(permgroup.Tracked{Perm: p, Word: joiner.word})
		cycles = cyclesWithout(g.Perm, aside)
	}
	t, ok = mover.conjugateOnto(t, aside[0], aside[1])
	points := t.points[:]
	for images := g.Perm.Images(); ok && len(points) < s.n; {
		points = append(points, images[points[len(points)-1]])
	}
	return standard{t.word, g.Word, points}, ok
}

// samplesPerStep products are tried before one of them becomes the next base.
// Those in between stay out of the program.
const samplesPerStep = 4

// ingredients returns a 3-cycle, and an even element with few cycles of which
// two points can be set aside.
func (s *standardiser) ingredients(x permgroup.Tracked) (t threeCycle, g permgroup.Tracked, ok bool) {
	base := x
	for trial := 1; trial < 200*bits.Len(uint(s.n)); trial++ {
		abort.Check(s.ctx)
		lengths := x.Perm.CycleLengths()
		if t.word.IsEmpty() && powersToThreeCycle(lengths) {
			t = threeCycleFrom(x)
		}
		if g.Word.IsEmpty() && s.hasFewCycles(lengths) {
			if _, _, ok := setAside(x.Perm); ok {
				g = x
			}
		}
		if !t.word.IsEmpty() && !g.Word.IsEmpty() {
			return t, g, true
		}
		if trial%samplesPerStep == 0 && len(lengths) > 0 {
			base = x
		}
		x = base.Mul(base.Conj(s.pool[s.rng.IntN(len(s.pool))]))
	}
	return t, g, false
}

// hasFewCycles also asks for an even element.
func (s *standardiser) hasFewCycles(lengths []int) bool {
	count := s.n
	for _, length := range lengths {
		count -= length - 1
	}
	return len(lengths) > 0 && (s.n-count)%2 == 0 && count <= 2+bits.Len(uint(s.n))
}

func powersToThreeCycle(lengths []int) bool {
	multiples := 0
	for _, length := range lengths {
		if length%3 == 0 {
			multiples += length
		}
	}
	return multiples == 3
}

func threeCycleFrom(x permgroup.Tracked) threeCycle {
	exponent := x.Perm.Order()
	power := x.PowBig(exponent.Quo(exponent, big.NewInt(3)))
	first, images := point(power.Perm.FirstMoved()), power.Perm.Images()
	return threeCycle{[3]point{first, images[first], images[images[first]]}, power.Word}
}

func (t threeCycle) conj(g permgroup.Tracked) threeCycle {
	images := g.Perm.Images()
	return threeCycle{[3]point{images[t.points[0]], images[t.points[1]], images[t.points[2]]}, t.word.Conj(g.Word)}
}

// setAside picks two fixed points if the degree is odd, and a cycle of length
// two if it is even, and returns the other cycles.
func setAside(g permgroup.Perm) (aside []point, cycles [][]point, ok bool) {
	images := g.Images()
	for p, image := range images {
		isFixed := int(image) == p
		switch {
		case len(images)%2 == 1 && isFixed:
			aside = append(aside, image)
		case len(images)%2 == 0 && !isFixed && int(images[image]) == p:
			aside = append(aside, image, point(p))
		}
		if len(aside) == 2 {
			return aside, cyclesWithout(g, aside), true
		}
	}
	return nil, nil, false
}

// cyclesWithout returns the cycles, fixed points too, from the shortest up.
func cyclesWithout(g permgroup.Perm, aside []point) [][]point {
	cycles := permgroup.Orbits([]permgroup.Perm{g}, g.Degree()).Parts
	cycles = slices.DeleteFunc(cycles, func(c []point) bool { return slices.Contains(aside, c[0]) })
	slices.SortStableFunc(cycles, func(a, b []point) int { return len(a) - len(b) })
	return cycles
}

package altsym

import (
	"context"
	"errors"
	"math/big"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
)

// A Group is what the search needs of a black-box group.
type Group struct {
	Domain     group.Domain
	Generators []group.Element
	// Random returns a random element, and Sample one with its order.
	Random func() group.Element
	Sample func() (group.Element, *big.Int)
	// MaxDegree bounds the degree.
	MaxDegree int
}

// The errors of Find.
var (
	ErrImpossible = errors.New("an element's order is too large for the degree")
	ErrNotFound   = errors.New("no normal alternating subgroup was found")
)

type finder struct {
	Group
	ctx   context.Context
	least int // the degree that the orders seen so far need
}

// Find looks for a normal subgroup An with n ≥ 7. It is likely to find it in An and Sn.
func Find(ctx context.Context, g Group) (*Star, error) {
	f := &finder{Group: g, ctx: ctx, least: minDegree}
	three := big.NewInt(3)
	// About one element in 3·n^(1/3) has a 3-cycle as a power.
	for samples := 0; samples < 8*bits.Len(uint(f.least)); samples++ {
		x, order := g.Sample()
		degree, ok := simple.PermutationDegree(order, g.MaxDegree)
		if !ok {
			return nil, ErrImpossible
		}
		f.least = max(f.least, degree)
		exponent, rest := new(big.Int).QuoRem(order, three, new(big.Int))
		if rest.Sign() != 0 {
			continue
		}
		t := g.Domain.Power(x, exponent)
		if neighbour, ok := f.neighbourOf(t); ok {
			if star, ok := f.grow(t, neighbour); ok {
				return star, nil
			}
		}
	}
	return nil, ErrNotFound
}

// likelyDegree is a generous guess at the degree, which sets the numbers of tries.
func (f *finder) likelyDegree() int { return min(f.MaxDegree, 2*f.least+16) }

func (f *finder) conjugate(t group.Element) group.Element {
	abort.Check(f.ctx)
	return group.Conj(f.Domain, t, f.Random())
}

// neighbourOf returns (a,b,d), if t behaves like the 3-cycle (a,b,c). Two
// 3-cycles have a product of order 1, 2, 3 or 5, and of order 5 if they share one point.
func (f *finder) neighbourOf(t group.Element) (group.Element, bool) {
	d := f.Domain
	for range f.likelyDegree() {
		y := f.conjugate(t)
		product := d.Mul(t, y)
		square := d.Mul(product, product)
		cube := d.Mul(square, product)
		if d.IsOne(square) || d.IsOne(cube) {
			continue
		}
		neighbour := group.Conj(d, t, y)
		return neighbour, d.IsOne(d.Mul(square, cube)) && f.sharesArrow(t, neighbour)
	}
	return nil, false
}

// sharesArrow reports whether two 3-cycles are equal or agree on one arrow a → b.
func (f *finder) sharesArrow(s, t group.Element) bool {
	product := f.Domain.Mul(s, t)
	return f.Domain.Equal(s, t) || f.Domain.IsOne(f.Domain.Mul(product, product))
}

// grow multiplies up 3-cycles that fix a and b, until the products move
// (a,b,c) through the whole star.
func (f *finder) grow(first, second group.Element) (*Star, bool) {
	d := f.Domain
	keepsArrow := func(y group.Element) bool {
		return !slices.ContainsFunc([]group.Element{first, second}, func(t group.Element) bool {
			moved := group.Conj(d, t, y)
			return !d.Equal(moved, t) && !(f.sharesArrow(moved, first) && f.sharesArrow(moved, second))
		})
	}
	movers := []group.Element{d.One(), d.One(), d.One()}
	n := f.likelyDegree()
	for tries, found, checkpoint := 0, 0, max(6, f.least/2); tries < 4*n*bits.Len(uint(n)); tries++ {
		y := f.conjugate(first)
		if !keepsArrow(y) {
			// A 3-cycle fixes a and b at least twice in seven times.
			if tries > 16+8*found {
				return nil, false
			}
			continue
		}
		movers[found%len(movers)] = d.Mul(movers[found%len(movers)], y)
		if found++; found < checkpoint {
			continue
		}
		checkpoint += checkpoint/2 + 1
		star, actions, ok := f.orbit(first, second, movers)
		if !ok {
			return nil, false
		}
		if star.Degree() >= minDegree && isDoublyTransitive(actions) && f.isNormal(star) {
			return star, true
		}
	}
	return nil, false
}

// orbit returns the conjugates of two 3-cycles under the movers, and how those permute them.
func (f *finder) orbit(first, second group.Element, movers []group.Element) (*Star, [][]int, bool) {
	d := f.Domain
	cycles := group.NewSet(d)
	cycles.Add(first)
	cycles.Add(second)
	inverses, actions := make([]group.Element, len(movers)), make([][]int, len(movers))
	for i, z := range movers {
		inverses[i] = d.Inverse(z)
	}
	for j := 0; j < cycles.Len(); j++ {
		abort.Check(f.ctx)
		for i, z := range movers {
			cycle := d.Mul(d.Mul(inverses[i], cycles.At(j)), z)
			image, isNew := cycles.Add(cycle)
			if cycles.Len()+2 > f.MaxDegree || isNew && !f.sharesArrow(cycle, first) {
				return nil, nil, false
			}
			actions[i] = append(actions[i], image)
		}
	}
	return &Star{d, cycles}, actions, true
}

func (f *finder) isNormal(star *Star) bool {
	return !slices.ContainsFunc(f.Generators, func(g group.Element) bool {
		abort.Check(f.ctx)
		_, ok := star.Images(g)
		return !ok
	})
}

// isDoublyTransitive reports whether the permutations take the pair (0,1) to
// every other. The relation (st)² = 1 then spreads from one pair of the star to all.
func isDoublyTransitive(actions [][]int) bool {
	k := len(actions[0])
	seen, pairs := make([]bool, k*k), []int{1}
	seen[1] = true
	for i := 0; i < len(pairs); i++ {
		for _, images := range actions {
			if pair := images[pairs[i]/k]*k + images[pairs[i]%k]; !seen[pair] {
				seen[pair], pairs = true, append(pairs, pair)
			}
		}
	}
	return len(pairs) == k*(k-1)
}

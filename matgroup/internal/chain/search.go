package chain

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
)

// A Search looks for a point with a short orbit.
//
// The stabiliser of such a point is large, so it meets many classes, and the
// point lies in an eigenspace of many elements. Where an eigenspace is too large
// to try its points, it is cut with eigenspaces of elements of prime order. Two
// small subspaces meet only for a reason: their elements lie in a proper subgroup.
type Search struct {
	ctx        context.Context // of the run in progress
	rng        *rand.Rand
	generators []*ff.Matrix
	random     *group.Random
	pool       []*ff.Matrix // random elements that all estimates share
	dimension  int

	cutters []cutter        // by rising rank
	kinds   map[[2]int]bool // the primes and ranks seen
	tooLong []Point         // to try again with a higher limit
	best    Point
	length  int // the estimate for best; 0 if there is none
	limit   int // the cost to beat
	work    int
}

// A cutter is t-λ, for an element t of prime order with an eigenvalue λ.
type cutter struct {
	matrix *ff.Matrix
	prime  int64
	rank   int
}

// NewSearch prepares a search in the group with the given generators and random elements.
func NewSearch(generators []*ff.Matrix, random *group.Random, rng *rand.Rand) *Search {
	return &Search{rng: rng, generators: generators, random: random, dimension: generators[0].Rows(), kinds: map[[2]int]bool{}}
}

// Run returns a point that the group moves, whose orbit seems to cost at most
// limit, and the likely length of that orbit. It gives up after the given work.
// Once it has a point, it stops when more search would cost more than it could save.
func (s *Search) Run(ctx context.Context, limit, effort int) (p Point, length int, ok bool) {
	s.ctx, s.work = ctx, 0
	// Ruling a point out costs the square root of the limit, so a low one gets through more points.
	if nothingEstimated := len(s.pool) == 0; nothingEstimated {
		s.searchWithin(limit/16, effort/2)
	}
	if s.length == 0 {
		s.searchWithin(limit, s.work+effort)
	}
	for s.length > 0 && s.work < s.worth() {
		s.examine(s.next())
	}
	return s.best, s.length, s.length > 0
}

// searchWithin works until it has a point.
func (s *Search) searchWithin(limit, effort int) {
	again := s.tooLong
	s.limit, s.tooLong = limit, nil
	for s.work < effort && s.length == 0 {
		if len(again) > 0 {
			s.consider(again[0])
			again = again[1:]
		} else {
			s.examine(s.next())
		}
	}
	s.tooLong = append(again, s.tooLong...)
}

// worth is the work that a better point could save. A long orbit also misses the cache.
func (s *Search) worth() int {
	const cached = 1 << 17
	if s.length > cached {
		return 2 * s.limit
	}
	return s.limit / 2
}

func (s *Search) next() *ff.Matrix {
	abort.Check(s.ctx)
	s.work += 2 * s.dimension
	return s.random.Next().Value.(*ff.Matrix)
}

func (s *Search) pooled(i int) *ff.Matrix {
	for len(s.pool) <= i {
		s.pool = append(s.pool, s.next())
	}
	return s.pool[i]
}

// consider keeps p if its orbit seems the cheapest so far.
func (s *Search) consider(p Point) {
	if !p.movedByAny(s.generators) {
		return
	}
	if cost := p.Cost(); 2*cost <= s.limit {
		length, work, ok := estimateLength(s.ctx, p, p.LongestOrbit(s.limit), s.pooled)
		if s.work += work; ok {
			s.best, s.length, s.limit = p, length, length*cost
		}
	}
	if s.length == 0 {
		s.tooLong = append(s.tooLong, p)
	}
}

// examine tries the points that one random element offers.
func (s *Search) examine(g *ff.Matrix) {
	const maxLinear, maxOthers = 6, 1
	s.work += 4*s.dimension + 10000/s.dimension // polynomials cost more than small products
	minimal := g.MinPoly(s.ctx)
	classes := s.learnCutters(g, minimal)

	var linear []ff.Poly
	others := 0
	for f := range minimal.Factors(s.ctx) {
		if f.Poly.Degree() == 1 {
			linear = append(linear, f.Poly)
			continue
		}
		if others++; others > maxOthers || 2*f.Poly.Degree() > s.dimension {
			break
		}
		if kernel := s.kernel(f.Poly, g); kernel.Rows() == f.Poly.Degree() {
			s.consider(Subspace(kernel))
		}
	}
	s.rng.Shuffle(len(linear), func(i, j int) { linear[i], linear[j] = linear[j], linear[i] })
	for _, f := range linear[:min(len(linear), maxLinear)] {
		s.narrow(s.kernel(f, g))
	}
	for _, p := range classes {
		s.consider(p)
	}
}

func (s *Search) kernel(f ff.Poly, g *ff.Matrix) *ff.Matrix {
	s.work += s.dimension * min(f.Degree(), 8)
	return f.EvalMatrix(s.ctx, g).NullSpace()
}

// learnCutters takes g to its powers of small prime order. A new kind of these
// may lie in a small class, so it returns the subspaces that they move.
func (s *Search) learnCutters(g *ff.Matrix, minimal ff.Poly) (moved []Point) {
	order, _ := minimal.ProjectivePseudoOrder(s.ctx)
	for _, prime := range []int64{2, 3, 5} {
		exponent, rest := new(big.Int).QuoRem(order, big.NewInt(prime), new(big.Int))
		if rest.Sign() != 0 || prime == 5 && len(s.cutters) > 0 {
			continue
		}
		t := g.PowBig(s.ctx, exponent)
		s.work += s.dimension * (exponent.BitLen() + 2)
		for f := range t.MinPoly(s.ctx).Factors(s.ctx) {
			m := f.Poly.EvalMatrix(s.ctx, t)
			image, _ := m.Echelon()
			s.work += s.dimension
			if s.addCutter(cutter{m, prime, image.Rows()}, f.Poly.Degree()) && 2*image.Rows() <= s.dimension {
				moved = append(moved, Point{rows: image})
			}
		}
	}
	return moved
}

// addCutter reports whether c is of a new kind. Only eigenspaces are kept for cutting.
func (s *Search) addCutter(c cutter, degree int) bool {
	kind := [2]int{int(c.prime), c.rank}
	if c.rank == 0 || s.kinds[kind] {
		return false
	}
	if s.kinds[kind] = true; degree == 1 {
		s.cutters = append(s.cutters, c)
		slices.SortStableFunc(s.cutters, func(a, b cutter) int { return a.rank - b.rank })
	}
	return true
}

// narrow looks for short orbits in an eigenspace.
func (s *Search) narrow(space *ff.Matrix) {
	const smallDimension, fewPoints = 4, 16
	invariant := 0 // the dimension of a subspace that the whole group fixes
	for trials := s.cutTrials(space); trials > 0 && space.Rows() > invariant+1; trials-- {
		var meet *ff.Matrix
		if space, meet = s.cut(space); meet.Rows() <= invariant || meet.Rows() == space.Rows() {
			continue
		}
		if meet = meet.Mul(space); Subspace(meet).movedByAny(s.generators) {
			space, trials = meet, s.cutTrials(meet)
		} else {
			invariant = meet.Rows()
		}
	}
	f, k := space.Field(), space.Rows()
	if k <= smallDimension {
		s.consider(Subspace(space))
	}
	if k == 1 || math.Pow(float64(f.Size()), float64(k-invariant-1)) >= fewPoints {
		return
	}
	for range 3 {
		if v := ff.RandomMatrix(f, 1, k, s.rng); !v.IsZero() {
			s.consider(Subspace(v.Mul(space)))
		}
	}
}

func (s *Search) cutTrials(space *ff.Matrix) int {
	return min(64, 12*s.dimension/space.Rows(), 64*len(s.cutters))
}

// cut moves the space at random, and returns it with the coordinates of its
// intersection with a cutter's kernel. Large kernels are preferred.
func (s *Search) cut(space *ff.Matrix) (moved, meet *ff.Matrix) {
	const walkers = 8
	c := s.cutters[0]
	if s.rng.IntN(4) == 0 {
		c = s.cutters[s.rng.IntN(len(s.cutters))]
	}
	s.work += 3*space.Rows() + 100/s.dimension
	moved = space.Mul(s.pooled(s.rng.IntN(walkers)))
	return moved, moved.Mul(c.matrix).NullSpace()
}

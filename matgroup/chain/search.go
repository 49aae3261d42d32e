package chain

import (
	"context"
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

	cutters []cutter // by rising rank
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
	return &Search{rng: rng, generators: generators, random: random, dimension: generators[0].Rows()}
}

// Run returns a point that the group moves, whose orbit seems to cost at most
// limit, and the likely length of that orbit. It gives up after the given work,
// and stops sooner when more search would cost more than it could save.
func (s *Search) Run(ctx context.Context, limit, effort int) (p Point, length int, ok bool) {
	s.ctx = ctx
	if s.length == 0 {
		s.limit = limit
	}
	for s.work = 0; s.work < effort && (s.length == 0 || s.work < s.limit/2); {
		abort.Check(s.ctx)
		s.examine(s.next())
	}
	return s.best, s.length, s.length > 0
}

func (s *Search) next() *ff.Matrix {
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
	k := p.Dimension()
	if k == s.dimension && !p.isVector || 2*k > s.limit || !p.movedByAny(s.generators) {
		return
	}
	length, work, ok := estimateLength(s.ctx, p, s.limit/k, s.pooled)
	s.work += work
	if ok {
		s.best, s.length, s.limit = p, length, length*k
	}
}

// examine tries the points that one random element offers.
func (s *Search) examine(g *ff.Matrix) {
	const maxLinear, maxOthers = 6, 1
	s.work += 4*s.dimension + 10000/s.dimension // polynomials cost more than small products
	minimal := g.MinPoly(s.ctx)
	s.learnCutters(g, minimal)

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
}

func (s *Search) kernel(f ff.Poly, g *ff.Matrix) *ff.Matrix {
	s.work += s.dimension * min(f.Degree(), 8)
	return f.EvalMatrix(s.ctx, g).NullSpace()
}

// learnCutters takes g to its powers of small prime order. A new kind of these
// may lie in a small class, and its eigenspaces then have short orbits themselves.
func (s *Search) learnCutters(g *ff.Matrix, minimal ff.Poly) {
	order, _ := minimal.ProjectivePseudoOrder(s.ctx)
	for _, prime := range []int64{2, 3, 5} {
		exponent, rest := new(big.Int).QuoRem(order, big.NewInt(prime), new(big.Int))
		if rest.Sign() != 0 || prime == 5 && len(s.cutters) > 0 {
			continue
		}
		t := g.PowBig(s.ctx, exponent)
		s.work += s.dimension * (exponent.BitLen() + 2)
		for f := range t.MinPoly(s.ctx).Factors(s.ctx) {
			s.addCutter(f.Poly.EvalMatrix(s.ctx, t), prime, f.Poly.Degree() == 1)
		}
	}
}

func (s *Search) addCutter(m *ff.Matrix, prime int64, isLinear bool) {
	image, _ := m.Echelon()
	s.work += s.dimension
	c := cutter{m, prime, image.Rows()}
	if c.rank == 0 || slices.ContainsFunc(s.cutters, func(old cutter) bool { return old.prime == prime && old.rank == c.rank }) {
		return
	}
	if 2*c.rank <= s.dimension {
		s.consider(Point{rows: image})
	}
	if isLinear {
		s.cutters = append(s.cutters, c)
		slices.SortStableFunc(s.cutters, func(a, b cutter) int { return a.rank - b.rank })
	}
}

// narrow looks for short orbits in an eigenspace.
func (s *Search) narrow(space *ff.Matrix) {
	const fewPoints = 4
	for space != nil && space.Rows() > 1 {
		smaller := s.cut(space)
		if smaller == nil && space.Rows() == 2 && space.Field().Size() < fewPoints {
			s.considerLine(space)
		} else if smaller == nil && space.Rows() <= 4 {
			s.consider(Subspace(space))
		}
		space = smaller
	}
	if space != nil {
		s.consider(Subspace(space))
	}
}

// considerLine tries every point on a projective line.
func (s *Search) considerLine(line *ff.Matrix) {
	s.consider(Subspace(line.RowRange(1, 2)))
	for c := range line.Field().Size() {
		v := line.Row(0).Clone()
		v.AddMul(line.Row(1), ff.Elem(c))
		s.consider(Subspace(v.AsMatrix()))
	}
}

// cut moves the space about until it meets a cutter's kernel in a proper
// subspace, which it returns. It returns nil if that does not happen soon.
func (s *Search) cut(space *ff.Matrix) *ff.Matrix {
	const walkers = 8
	if len(s.cutters) == 0 {
		return nil
	}
	k := space.Rows()
	for trial := range min(64, 12*s.dimension/k) {
		c := s.cutters[0]
		if trial%4 == 3 {
			c = s.cutters[s.rng.IntN(len(s.cutters))]
		}
		space = space.Mul(s.pooled(s.rng.IntN(walkers)))
		s.work += 3*k + 100/s.dimension
		if meet := space.Mul(c.matrix).NullSpace(); 0 < meet.Rows() && meet.Rows() < k {
			return meet.Mul(space)
		}
	}
	return nil
}

package affine

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
)

// A search looks for one translation in a primitive group of degree p^d.
type search struct {
	gens    []permgroup.Tracked
	n, p, d int
	mixer   *permgroup.Mixer
}

func newSearch(gens []permgroup.Tracked, n int, rng *rand.Rand) (*search, bool) {
	p, d, ok := factor.PrimePower64(uint64(n))
	if !ok {
		return nil, false
	}
	return &search{gens: gens, n: n, p: int(p), d: d, mixer: permgroup.NewMixer(gens, rng)}, true
}

// Find returns the space of a primitive group whose generators have degree n.
// It gives up after the given number of random elements, and aborts when ctx is done.
//
// An element whose linear part has order prime to p, and a fixed vector,
// usually has a power that is a translation. If the linear part of a power is
// -1, its product with a conjugate is one.
func Find(ctx context.Context, gens []permgroup.Tracked, n, trials int, rng *rand.Rand) (*Space, bool) {
	s, ok := newSearch(gens, n, rng)
	if !ok {
		return nil, false
	}
	for range trials {
		abort.Check(ctx)
		g := s.mixer.Draw()
		order := g.Perm.Order()
		if power, ok := powerOfOrder(g, order, s.p); ok {
			if space, ok := s.spanFrom(power); ok {
				return space, true
			}
		}
		if involution, ok := powerOfOrder(g, order, 2); ok {
			if space, ok := s.spanFrom(involution.Comm(s.mixer.Draw())); ok {
				return space, true
			}
		}
	}
	return FindSoluble(gens, n, rng)
}

func powerOfOrder(g permgroup.Tracked, order *big.Int, prime int) (permgroup.Tracked, bool) {
	exponent, rest := new(big.Int).QuoRem(order, big.NewInt(int64(prime)), new(big.Int))
	if rest.Sign() != 0 {
		return g, false
	}
	return g.PowBig(exponent), true
}

// FindSoluble is [Find] for a soluble group, whose translations are the last
// term of its derived series. It soon gives up on most other groups.
func FindSoluble(gens []permgroup.Tracked, n int, rng *rand.Rand) (*Space, bool) {
	s, ok := newSearch(gens, n, rng)
	if !ok {
		return nil, false
	}
	const attempts = 20
	// The derived length of a soluble linear group is logarithmic in the dimension.
	maxLength := 2 * (1 + bits.Len(uint(s.d)))
	for x, attempt := gens[0], 0; attempt < attempts; x, attempt = s.mixer.Draw(), attempt+1 {
		for length := 0; !x.Perm.IsIdentity(); length++ {
			if space, ok := s.spanFrom(x); ok {
				return space, true
			}
			if length > maxLength {
				return nil, false
			}
			x = s.deeper(x)
		}
	}
	return nil, false
}

// deeper returns a commutator of x with a conjugate, nontrivial if it can.
func (s *search) deeper(x permgroup.Tracked) (y permgroup.Tracked) {
	for range 3 {
		if y = x.Comm(x.Conj(s.mixer.Draw())); !y.Perm.IsIdentity() {
			break
		}
	}
	return y
}

// FromTranslation returns the space of a primitive group, whose generators
// have degree n, if x is one of its translations.
func FromTranslation(gens []permgroup.Tracked, n int, x permgroup.Tracked) (*Space, bool) {
	s, ok := newSearch(gens, n, nil)
	if !ok {
		return nil, false
	}
	return s.spanFrom(x)
}

// spanFrom takes conjugates of x as the translations by basis vectors, and
// checks the outcome.
func (s *search) spanFrom(x permgroup.Tracked) (*Space, bool) {
	if hasFixedPoint(x.Perm) {
		return nil, false
	}
	space := &Space{Prime: s.p, Dimension: s.d, PointOf: make([]Point, 1, s.n), VectorOf: slices.Repeat([]Point{-1}, s.n)}
	space.VectorOf[0] = 0
	if !space.extend(x) {
		return nil, false
	}
	for i := 0; i < len(space.Translations) && len(space.PointOf) < s.n; i++ {
		for _, g := range s.gens {
			y := space.Translations[i].Conj(g)
			if space.VectorOf[y.Perm.Image(0)] < 0 && !space.extend(y) {
				return nil, false
			}
		}
	}
	if len(space.PointOf) < s.n {
		return nil, false
	}
	for _, g := range s.gens {
		if !space.IsAffine(space.OnVectors(g.Perm)) {
			return nil, false
		}
	}
	return space, true
}

// extend adds a basis vector. If all the translations commute and have order
// p, and reach each point once, they are the translations of the numbering.
func (s *Space) extend(x permgroup.Tracked) bool {
	for _, earlier := range s.Translations {
		if !x.Perm.Commutes(earlier.Perm) {
			return false
		}
	}
	if !x.Perm.Pow(s.Prime).IsIdentity() {
		return false
	}
	images, size := x.Perm.Images(), len(s.PointOf)
	for v := size; v < size*s.Prime; v++ {
		point := images[s.PointOf[v-size]]
		if s.VectorOf[point] >= 0 {
			return false
		}
		s.VectorOf[point], s.PointOf = Point(v), append(s.PointOf, point)
	}
	s.Translations = append(s.Translations, x)
	return true
}

func hasFixedPoint(g permgroup.Perm) bool {
	for point, image := range g.Images() {
		if int(image) == point {
			return true
		}
	}
	return false
}

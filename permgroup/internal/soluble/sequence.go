package soluble

import (
	"context"
	"math/big"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/span"
	"github.com/grsh/grsh/recog/slp"
)

// A Sequence is a polycyclic sequence for a subgroup of a frame: in each layer,
// elements whose coordinates are a basis of the subgroup's. If it is too small,
// it is so by a prime factor, and refuses at least half of the group.
// Methods that take a context abort when it is done.
type Sequence struct {
	frame *Frame
	bases []*basis // by layer
	rng   *rand.Rand

	order    *big.Int
	lettered []*element
	verified bool

	coordinates, coefficients []uint32
}

type basis struct {
	span     *span.Span
	elements []*element
}

type element struct {
	permgroup.Tracked
	inverse permgroup.Perm // once it is needed
	letter  slp.Word
	layer   int
	// The definition is a product of earlier elements, conjugates of those in
	// its own layer. It is nil for a seed, which came by sifting.
	definition []term
}

// A term is a power of an element.
type term struct {
	*element
	exponent int
}

// quickTests random elements in a row end the first search.
const quickTests = 3

// NewSequence returns a sequence, probably complete, for the group with the
// given generators. They must lie in the frame.
func NewSequence(ctx context.Context, frame *Frame, gens []permgroup.Tracked, rng *rand.Rand) *Sequence {
	s := &Sequence{frame: frame, rng: rng}
	for _, l := range frame.layers {
		s.bases = append(s.bases, &basis{span: span.New(l.prime, l.dimension)})
		s.coordinates = append(s.coordinates, make([]uint32, max(0, l.dimension-len(s.coordinates)))...)
	}
	for _, g := range gens {
		s.Include(ctx, g)
	}
	s.verifyIfShort(ctx)
	mixer := permgroup.NewMixer(gens, rng)
	for passed := 0; passed < quickTests && !s.IsExact(); passed++ {
		if s.Include(ctx, mixer.Draw()) {
			passed = -1
		}
	}
	return s
}

// maxCheapProof is the length up to which a proof costs less than random tests.
const maxCheapProof = 12

// verifyIfShort completes the sequence by its proof, for as long as it stays short.
func (s *Sequence) verifyIfShort(ctx context.Context) {
	for !s.IsExact() && len(s.elements()) <= maxCheapProof {
		if missing, ok := s.Verify(ctx); !ok {
			s.Include(ctx, missing)
		}
	}
}

// Include enlarges the sequence until x, which must lie in the frame, sifts.
// It reports whether it had to.
func (s *Sequence) Include(ctx context.Context, x permgroup.Tracked) (grew bool) {
	for depth := 0; !s.IsFull(); grew = true {
		var terms []term
		if x.Perm, terms, depth = s.sift(ctx, x.Perm, depth, s.fullFrom()); depth == len(s.bases) {
			break
		}
		x.Word = x.Word.Mul(spell(terms, byWord))
		s.bases[depth].span.InsertRefused()
		if s.spin(ctx, s.record(depth, x, nil)); depth == len(s.bases)-1 {
			return true
		}
	}
	return grew
}

// record adds the element whose coordinates a layer's span has just taken.
func (s *Sequence) record(depth int, x permgroup.Tracked, definition []term) *element {
	e := &element{Tracked: x, layer: depth, definition: definition}
	s.bases[depth].elements = append(s.bases[depth].elements, e)
	s.order, s.lettered, s.verified = nil, nil, false
	return e
}

// sift multiplies x, an element of the frame from the given layer down, by
// terms that clear its coordinates. It stops at the first layer where it
// cannot, and returns what is left only then. The layers from end on are passed unseen.
func (s *Sequence) sift(ctx context.Context, x permgroup.Perm, depth, end int) (permgroup.Perm, []term, int) {
	var terms []term
	for ; depth < end; depth++ {
		abort.Check(ctx)
		b, prime := s.bases[depth], s.frame.layers[depth].prime
		s.frame.read(s.coordinates, depth, x.Images())
		var ok bool
		if s.coefficients, ok = b.span.Solve(s.coefficients[:0], s.coordinates); !ok {
			return x, terms, depth
		}
		from := len(terms)
		for i, c := range s.coefficients {
			if exponent := prime - int(c); 2*exponent <= prime {
				terms = append(terms, term{b.elements[i], exponent})
			} else if c != 0 {
				terms = append(terms, term{b.elements[i], -int(c)})
			}
		}
		if depth+1 < end {
			x = multiply(x, terms[from:])
		}
	}
	return x, terms, len(s.bases)
}

// fullFrom returns the layer from which on all are full, and so refuse nothing.
func (s *Sequence) fullFrom() int {
	depth := len(s.bases)
	for depth > 0 && s.bases[depth-1].span.IsFull() {
		depth--
	}
	return depth
}

// maxRepeatedFactor is the largest power that is cheaper as repeated products.
const maxRepeatedFactor = 8

func multiply(x permgroup.Perm, terms []term) permgroup.Perm {
	factors := append(make([]permgroup.Perm, 0, len(terms)+1), x)
	for _, t := range terms {
		factor, count := t.Perm, t.exponent
		switch {
		case max(count, -count) > maxRepeatedFactor:
			factor, count = factor.Pow(count), 1
		case count < 0:
			if t.inverse.Degree() == 0 {
				t.inverse = t.Perm.Inverse()
			}
			factor, count = t.inverse, -count
		}
		for range count {
			factors = append(factors, factor)
		}
	}
	return permgroup.Product(factors...)
}

func spell(terms []term, wordOf func(*element) slp.Word) slp.Word {
	words := make([]slp.Word, len(terms))
	for i, t := range terms {
		words[i] = wordOf(t.element).Pow(int64(t.exponent))
	}
	return slp.Product(words...)
}

func byWord(e *element) slp.Word   { return e.Word }
func byLetter(e *element) slp.Word { return e.letter }

// Frame returns the frame that the sequence lies in.
func (s *Sequence) Frame() *Frame { return s.frame }

// IsFull reports whether the sequence generates its whole frame.
func (s *Sequence) IsFull() bool { return s.fullFrom() == 0 }

// IsExact reports whether the sequence is certainly complete.
func (s *Sequence) IsExact() bool { return s.verified || len(s.bases) <= 1 || s.IsFull() }

// Order returns the order, which the caller must not modify.
func (s *Sequence) Order() *big.Int {
	if s.order == nil {
		s.order = big.NewInt(1)
		for depth, b := range s.bases {
			s.order.Mul(s.order, numtheory.Power(s.frame.layers[depth].prime, len(b.elements)))
		}
	}
	return s.order
}

// elements lists the sequence from the top down, with letters assigned.
func (s *Sequence) elements() []*element {
	if s.lettered == nil {
		for _, b := range s.bases {
			s.lettered = append(s.lettered, b.elements...)
		}
		for i, letter := range slp.Inputs(len(s.lettered)) {
			s.lettered[i].letter = letter
		}
	}
	return s.lettered
}

// Words returns the sequence as words in the generators, and its relative orders.
func (s *Sequence) Words() (words []slp.Word, primes []int) {
	for _, e := range s.elements() {
		words, primes = append(words, e.Word), append(primes, s.frame.layers[e.layer].prime)
	}
	return words, primes
}

// Contains reports whether g, which has the frame's degree, is in the sequence's group.
func (s *Sequence) Contains(ctx context.Context, g permgroup.Perm) bool {
	if !s.frame.Contains(g) {
		return false
	}
	_, _, depth := s.sift(ctx, g, 0, s.fullFrom())
	return depth == len(s.bases)
}

// Rewrite returns g, which has the frame's degree, as a word in the sequence.
func (s *Sequence) Rewrite(ctx context.Context, g permgroup.Perm) (slp.Word, bool) {
	if !s.frame.Contains(g) {
		return slp.Word{}, false
	}
	return s.rewrite(ctx, g, 0)
}

func (s *Sequence) rewrite(ctx context.Context, g permgroup.Perm, from int) (slp.Word, bool) {
	s.elements()
	_, terms, depth := s.sift(ctx, g, from, len(s.bases))
	return spell(terms, byLetter).Inverse(), depth == len(s.bases)
}

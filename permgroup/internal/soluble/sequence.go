package soluble

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/span"
	"github.com/grsh/grsh/recog/slp"
)

// A Sequence is a polycyclic sequence for a subgroup of a frame: in each layer,
// elements whose coordinates are a basis of the subgroup's. If it is too small,
// it is so by a prime factor, and refuses at least half of the group.
// Methods that take a context abort when it is done.
type Sequence struct {
	frame       *Frame
	bases       []*basis // by layer
	gens        []permgroup.Tracked
	conjugators [2]permgroup.Tracked
	rng         *rand.Rand

	order    *big.Int
	lettered []*element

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
	// A seed came by sifting. The others are conjugates of products of
	// earlier elements of their layer.
	isSeed bool
}

// A term is a power of an element.
type term struct {
	*element
	exponent int
}

const (
	// quickTests random elements in a row end the first search.
	quickTests = 3
	// spinMisses conjugates in a row that are nothing new end the spinning.
	spinMisses = 4
	// firstStirred generators make the conjugators before any is needed.
	firstStirred = 8
)

// NewSequence returns a sequence, probably complete, for the group with the
// given generators. They must lie in the frame, and their words must be the
// inputs in order.
func NewSequence(ctx context.Context, frame *Frame, gens []permgroup.Tracked, rng *rand.Rand) *Sequence {
	s := &Sequence{frame: frame, gens: slices.Clip(gens), rng: rng}
	for _, l := range frame.layers {
		s.bases = append(s.bases, &basis{span: span.New(l.prime, l.dimension)})
		s.coordinates = append(s.coordinates, make([]uint32, max(0, l.dimension-len(s.coordinates)))...)
	}
	for _, g := range gens[:min(len(gens), firstStirred)] {
		s.stir(g)
	}
	for _, g := range gens {
		if s.absorb(ctx, g) {
			s.stir(g)
		}
	}
	mixer := permgroup.NewMixer(gens, rng)
	for passed := 0; passed < quickTests && !s.IsExact(); passed++ {
		if s.absorb(ctx, mixer.Round()) {
			passed = -1
		}
	}
	return s
}

// Include takes in an element of the frame, and reports whether the sequence
// grew. Its word is in the generators, or is the input after them.
func (s *Sequence) Include(ctx context.Context, g permgroup.Tracked) bool {
	if !s.absorb(ctx, g) {
		return false
	}
	if p := slp.Compile(len(s.gens)+1, g.Word); p.Lines() == 0 && p.Results()[0].Slot == len(s.gens) {
		s.gens = append(s.gens, g)
	}
	s.stir(g)
	return true
}

// stir works an element into the conjugators.
func (s *Sequence) stir(g permgroup.Tracked) {
	if len(s.bases) > 1 {
		a, b := s.conjugators[0], s.conjugators[1]
		s.conjugators = [2]permgroup.Tracked{b, a.Mul(g).Mul(b)}
	}
}

// absorb enlarges the sequence until x sifts, and reports whether it had to.
func (s *Sequence) absorb(ctx context.Context, x permgroup.Tracked) (grew bool) {
	for depth := 0; !s.IsFull(); grew = true {
		var terms []term
		if x.Perm, terms, depth = s.sift(ctx, x.Perm, depth); depth == len(s.bases) {
			break
		}
		x.Word = x.Word.Mul(spell(terms, func(e *element) slp.Word { return e.Word }))
		s.bases[depth].span.InsertRefused()
		s.record(depth, x, true)
		if s.spin(ctx, depth, x); depth == len(s.bases)-1 {
			return true
		}
	}
	return grew
}

// record adds the element whose coordinates a layer's span has just taken.
func (s *Sequence) record(depth int, x permgroup.Tracked, isSeed bool) {
	b := s.bases[depth]
	b.elements = append(b.elements, &element{Tracked: x, layer: depth, isSeed: isSeed})
	s.order, s.lettered = nil, nil
}

// spin fills a layer with conjugates of a new element. Each costs two products,
// where a sifted element costs as many as the earlier layers have elements.
func (s *Sequence) spin(ctx context.Context, depth int, x permgroup.Tracked) {
	b := s.bases[depth]
	for misses := 0; depth > 0 && misses < spinMisses && !b.span.IsFull(); {
		abort.Check(ctx)
		x = x.Conj(s.conjugators[s.rng.IntN(2)])
		if s.frame.read(s.coordinates, depth, x.Perm.Images()); b.span.Insert(s.coordinates) {
			s.record(depth, x, false)
			misses = 0
			continue
		}
		misses++
		x = x.Mul(b.elements[s.rng.IntN(len(b.elements))].Tracked)
		if above := s.bases[s.rng.IntN(depth)].elements; len(above) > 0 {
			s.stir(above[s.rng.IntN(len(above))].Tracked)
		}
	}
}

// sift multiplies x, an element of the frame from the given layer down, by
// terms that clear its coordinates. It stops at the first layer where it
// cannot, and returns what is left only then.
func (s *Sequence) sift(ctx context.Context, x permgroup.Perm, depth int) (permgroup.Perm, []term, int) {
	var terms []term
	for ; depth < len(s.bases); depth++ {
		abort.Check(ctx)
		b, prime := s.bases[depth], s.frame.layers[depth].prime
		s.frame.read(s.coordinates, depth, x.Images())
		var ok bool
		if s.coefficients, ok = b.span.Solve(s.coefficients[:0], s.coordinates); !ok {
			break
		}
		from := len(terms)
		for i, c := range s.coefficients {
			if exponent := prime - int(c); 2*exponent <= prime {
				terms = append(terms, term{b.elements[i], exponent})
			} else if c != 0 {
				terms = append(terms, term{b.elements[i], -int(c)})
			}
		}
		if depth+1 < len(s.bases) {
			x = multiply(x, terms[from:])
		}
	}
	return x, terms, depth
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

// Frame returns the frame that the sequence lies in.
func (s *Sequence) Frame() *Frame { return s.frame }

// IsFull reports whether the sequence generates its whole frame.
func (s *Sequence) IsFull() bool {
	for _, b := range s.bases {
		if !b.span.IsFull() {
			return false
		}
	}
	return true
}

// IsExact reports whether the sequence is certainly complete.
func (s *Sequence) IsExact() bool { return len(s.bases) <= 1 || s.IsFull() }

// Order returns the order, which the caller must not modify.
func (s *Sequence) Order() *big.Int {
	if s.order == nil {
		s.order = big.NewInt(1)
		for depth, b := range s.bases {
			s.order.Mul(s.order, primePower(s.frame.layers[depth].prime, len(b.elements)))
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
	if fits := s.frame.Contains(g); !fits || s.IsFull() {
		return fits
	}
	_, _, depth := s.sift(ctx, g, 0)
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
	_, terms, depth := s.sift(ctx, g, from)
	return spell(terms, func(e *element) slp.Word { return e.letter }).Inverse(), depth == len(s.bases)
}

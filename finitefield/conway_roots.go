package finitefield

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// rootOfSubfield returns a root in f of the polynomial of a field that is isomorphic to a subfield.
func (f *Field) rootOfSubfield(ctx context.Context, sub *Field) Elem {
	// A generator w of the subfield has a root in sub. Writing sub's generator
	// as a power of that root, the same power of w is a root.
	w := f.Exp((f.q - 1) / (sub.q - 1))
	rest := f.minPolyOverPrimeField(ctx, w).Embed(sub)
	rng := rand.New(rand.NewPCG(1, 2))
	for rest.Degree() > 1 {
		if part := rest.Gcd(NewQuotient(rest).randomSplitter(ctx, 1, rng)); part.Degree() > 0 {
			rest = part
		}
	}
	exponent, _ := sub.Log(ctx, sub.primitive, sub.Neg(rest.Coeff(0)))
	return f.PowUint(w, exponent)
}

func (f *Field) minPolyOverPrimeField(ctx context.Context, a Elem) Poly {
	return NewQuotient(f.Polynomial()).MinPoly(ctx, NewPoly(f.PrimeField(), f.Coefficients(a)))
}

// A rootProgression is the elements z^(first + i·period) of a field, for i below count.
type rootProgression struct {
	model                *Field
	first, period, count uint64
	primes               []uint64 // that divide q-1
}

// exponent returns the logarithm of the i-th root, and whether that root is primitive.
func (r *rootProgression) exponent(i uint64) (uint64, bool) {
	e := r.first + i*r.period
	return e, !slices.ContainsFunc(r.primes, func(prime uint64) bool { return e%prime == 0 })
}

func (r *rootProgression) rank(root Elem) uint64 {
	return rankOf(r.model.minPolyOverPrimeField(context.Background(), root))
}

// anyRank returns the rank of the polynomial of the first primitive root.
func (r *rootProgression) anyRank() uint64 {
	for i := uint64(0); ; i++ {
		if e, primitive := r.exponent(i); primitive {
			return r.rank(r.model.Exp(e))
		}
	}
}

// A traceSieve finds the least rank in a progression without computing most
// ranks. A root can beat a rank that starts with k zeros only if its first k
// powers have trace zero, by Newton's identities. And with roots written as
// giant·baby, the traces of their m-th powers are a product of two matrices.
type traceSieve struct {
	*rootProgression
	prime     *Field
	traceForm *Matrix // the traces of z^(i+j)
	babies    []Elem
	columns   map[int]*Matrix // for m, the trace form times the babies' m-th powers
	best      uint64
	powers    []int // the m whose traces must be zero; those that p divides say nothing new
}

// sieveDepth is the number of traces that leave about one root in 10^5 to look at.
func sieveDepth(p uint64) int { return int(math.Ceil(16 / math.Log2(float64(p)))) }

// sieveCostPerRoot estimates nanoseconds.
func sieveCostPerRoot(p uint64, degree int) float64 {
	perTrace := 0.5 + 0.2*float64(degree)
	switch {
	case p == 2:
		perTrace = 0.005 * float64(degree)
	case p < 128:
		perTrace = 0.2 + 0.05*float64(degree)
	}
	return perTrace * float64(sieveDepth(p))
}

func (r *rootProgression) leastRank() uint64 {
	f := r.model
	s := &traceSieve{rootProgression: r, prime: f.PrimeField(), traceForm: f.traceForm(), columns: map[int]*Matrix{}, best: math.MaxUint64}
	width := min(4096, uint64(math.Sqrt(float64(r.count)))+1)
	s.babies = f.progression(1, f.Exp(r.period), int(width))
	giant, step := f.Exp(r.first), f.Exp(r.period*width)
	// The first batches are short, since the bound falls quickly at first.
	for done, batch := uint64(0), uint64(1); done < r.count; done, batch = done+batch*width, min(2*batch, 64) {
		giants := f.progression(giant, step, int(batch)+1)
		s.sift(giants[:batch], done)
		giant = giants[batch]
	}
	return s.best
}

// progression returns the first n terms of a geometric progression.
func (f *Field) progression(first, ratio Elem, n int) []Elem {
	terms := make([]Elem, n)
	for i := range terms {
		terms[i], first = first, f.Mul(first, ratio)
	}
	return terms
}

func (f *Field) traceForm() *Matrix {
	ring, n := NewQuotient(f.Polynomial()), f.degree
	traces := NewVector(ring.field, 2*n)
	for i := range 2 * n {
		traces.Set(i, ring.Matrix(Monomial(ring.field, 1, i)).Trace())
	}
	form := NewMatrix(ring.field, n, n)
	for i := range n {
		form.Row(i).CopyRange(0, traces, i, i+n)
	}
	return form
}

// powerRows returns the coefficients of the elements' m-th powers.
func (s *traceSieve) powerRows(elements []Elem, m int) *Matrix {
	rows := NewMatrix(s.prime, len(elements), s.model.degree)
	for i, a := range elements {
		rows.Row(i).SetElems(s.model.Coefficients(s.model.PowUint(a, uint64(m))))
	}
	return rows
}

// sift looks at the products of the giants and the babies, from the given index on.
func (s *traceSieve) sift(giants []Elem, index uint64) {
	excluded := NewMatrix(s.prime, len(giants), len(s.babies))
	traces := excluded.Clone()
	for _, m := range s.powers[:min(len(s.powers), sieveDepth(s.prime.p))] {
		if s.columns[m] == nil {
			s.columns[m] = s.powerRows(s.babies, m).Mul(s.traceForm).Transpose()
		}
		s.powerRows(giants, m).MulInto(traces, s.columns[m])
		for i, word := range traces.words {
			excluded.words[i] |= word
		}
	}
	for i, giant := range giants {
		for _, j := range excluded.Row(i).zeroPositions() {
			if at := index + uint64(i*len(s.babies)+j); at < s.count {
				s.consider(s.model.Mul(giant, s.babies[j]), at)
			}
		}
	}
}

func (v Vector) zeroPositions() []int {
	width := 1 << v.field.entryLog
	highBits := math.MaxUint64 / (uint64(1)<<width - 1) << (width - 1)
	var positions []int
	for i, word := range v.words() {
		if (word&^highBits+^highBits|word)&highBits == highBits {
			continue
		}
		for j := i * 64 / width; j < min(v.n, (i+1)*64/width); j++ {
			if v.At(j) == 0 {
				positions = append(positions, j)
			}
		}
	}
	return positions
}

func (s *traceSieve) consider(root Elem, index uint64) {
	if _, primitive := s.exponent(index); !primitive {
		return
	}
	f := s.model
	trace := func(a Elem) Elem { return VectorOf(s.prime, f.Coefficients(a)).Dot(s.traceForm.Row(0)) }
	if uint64(trace(root)) > s.best/(f.q/f.p) {
		return
	}
	for _, m := range slices.Backward(s.powers) {
		if trace(f.PowUint(root, uint64(m))) != 0 {
			return
		}
	}
	s.best, s.powers = min(s.best, s.rank(root)), s.powers[:0]
	for m, weight := 1, f.q/f.p; s.best < weight; m, weight = m+1, weight/f.p {
		if uint64(m)%f.p != 0 {
			s.powers = append(s.powers, m)
		}
	}
}

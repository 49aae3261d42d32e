// Package span writes vectors over a prime field in a growing basis.
package span

import (
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/factor"
)

// A Span is a subspace of GF(p)^d, with the basis that was inserted.
//
// Entries are packed into words. Over GF(2) rows are added by exclusive or.
// Otherwise the lanes are so wide that a whole elimination cannot overflow
// them, so adding a multiple of a row takes one product for each word.
type Span struct {
	prime      uint64
	dimension  int
	laneBits   int
	perWordLog int
	rows       []row

	// The last elimination: what was left, its first nonzero place, and the
	// coefficients of what was taken away.
	vector, sum []uint64
	pivot       int
}

// A row is in echelon form, and a combination of the basis.
type row struct {
	pivot               int
	vector, combination []uint64
}

// New returns the zero subspace.
func New(prime, dimension int) *Span {
	p := uint64(prime)
	s := &Span{prime: p, dimension: dimension, laneBits: 1}
	if p > 2 {
		s.laneBits = 16
		for s.laneBits < min(64, bits.Len64(uint64(dimension+1)*(p-1)*(p-1))) {
			s.laneBits *= 2
		}
	}
	s.perWordLog = bits.TrailingZeros(uint(64 / s.laneBits))
	s.vector = make([]uint64, s.words(dimension))
	return s
}

// Rank returns the number of basis vectors.
func (s *Span) Rank() int { return len(s.rows) }

// IsFull reports whether the span is the whole space.
func (s *Span) IsFull() bool { return len(s.rows) == s.dimension }

// Solve appends the coefficients of v in the basis, or reports false if v is
// outside the span.
func (s *Span) Solve(coefficients, v []uint32) ([]uint32, bool) {
	if s.pivot = s.eliminate(v); s.pivot >= 0 {
		return coefficients, false
	}
	for i := range s.rows {
		coefficients = append(coefficients, uint32(s.entry(s.sum, i)))
	}
	return coefficients, true
}

// Insert makes v the next basis vector if it is outside the span, and reports
// whether it was.
func (s *Span) Insert(v []uint32) bool {
	if s.pivot = s.eliminate(v); s.pivot < 0 {
		return false
	}
	s.InsertRefused()
	return true
}

// InsertRefused makes the vector that Solve has just refused the next basis vector.
func (s *Span) InsertRefused() {
	// What is left of it is the vector minus the sum.
	scale, rank := factor.PowMod64(s.entry(s.vector, s.pivot), s.prime-2, s.prime), len(s.rows)
	r := row{s.pivot, s.scaled(s.vector, s.dimension, scale), s.scaled(s.sum, rank+1, s.prime-scale)}
	s.put(r.combination, rank, scale)
	s.rows = append(s.rows, r)
}

// eliminate reduces v by the rows, and returns its first nonzero place, or -1.
func (s *Span) eliminate(v []uint32) int {
	s.pack(v[:s.dimension])
	s.sum = append(s.sum[:0], make([]uint64, s.words(len(s.rows)+1))...)
	for i := range s.rows {
		r := &s.rows[i]
		if c := s.entry(s.vector, r.pivot); c != 0 {
			from := r.pivot >> s.perWordLog
			s.addMultiple(s.vector[from:], r.vector[from:], s.prime-c)
			s.addMultiple(s.sum, r.combination, c)
		}
	}
	for i := 0; i < s.dimension; i++ {
		if s.vector[i>>s.perWordLog] == 0 {
			i |= 1<<s.perWordLog - 1
		} else if s.entry(s.vector, i) != 0 {
			return i
		}
	}
	return -1
}

func (s *Span) pack(v []uint32) {
	perWord, laneBits := 1<<s.perWordLog, s.laneBits&63
	for i := range s.vector {
		var word uint64
		for _, value := range slices.Backward(v[i*perWord : min(len(v), (i+1)*perWord)]) {
			word = word<<laneBits | uint64(value)
		}
		s.vector[i] = word
	}
}

func (s *Span) addMultiple(to, from []uint64, c uint64) {
	to = to[:len(from)]
	if s.prime == 2 {
		for i, word := range from {
			to[i] ^= word
		}
		return
	}
	for i, word := range from {
		to[i] += c * word
	}
}

// scaled returns a multiple of a packed vector, with its entries reduced.
func (s *Span) scaled(packed []uint64, length int, scale uint64) []uint64 {
	if s.prime == 2 {
		return slices.Clone(packed)
	}
	result := make([]uint64, len(packed))
	for i := range length {
		s.put(result, i, s.lane(packed, i)%s.prime*scale%s.prime)
	}
	return result
}

func (s *Span) words(entries int) int { return (entries + 1<<s.perWordLog - 1) >> s.perWordLog }

func (s *Span) lane(packed []uint64, i int) uint64 {
	return packed[i>>s.perWordLog] >> (i * s.laneBits & 63) & (1<<s.laneBits - 1)
}

func (s *Span) entry(packed []uint64, i int) uint64 {
	if s.prime == 2 {
		return s.lane(packed, i)
	}
	return s.lane(packed, i) % s.prime
}

// put sets an entry that is zero.
func (s *Span) put(packed []uint64, i int, value uint64) {
	packed[i>>s.perWordLog] |= value << (i * s.laneBits & 63)
}

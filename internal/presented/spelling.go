package presented

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
)

// A Speller writes the members of a permutation group as short words in its
// generators. It is a stabiliser chain in which each coset keeps the shortest
// word yet seen (Minkwitz 1998). The words of an ordinary chain are far too long
// to spell out.
type Speller struct {
	base    []int
	levels  []spellingLevel
	missing int // cosets without a word
}

// A spellingLevel holds, for points of a basic orbit, an element that takes the base point there.
type spellingLevel struct {
	cosets    []spelt
	positions map[int]int // by point
}

type spelt struct {
	value permgroup.Perm
	word  fp.Word
}

func (a spelt) times(b spelt) spelt { return spelt{a.value.Mul(b.value), fp.Product(a.word, b.word)} }
func (a spelt) inverse() spelt      { return spelt{a.value.Inverse(), a.word.Inverse()} }

// maxSpellerPoints bounds the points of all stored permutations.
const maxSpellerPoints = 1 << 28

// NewSpeller prepares to spell the members of a permutation group.
func NewSpeller(ctx context.Context, g *structure.Group) *Speller {
	chain := g.Chain(ctx)
	s := &Speller{base: chain.Base()}
	for i, point := range s.base {
		s.levels = append(s.levels, spellingLevel{[]spelt{{}}, map[int]int{point: 0}})
		s.missing += len(chain.Orbit(i)) - 1
	}
	if s.missing*g.Domain().Degree() > maxSpellerPoints {
		abort.Withf("the group's degree and orbits exceed the limit for finding words; a straight line program has no such limit")
	}
	var letters []spelt
	for i, p := range g.Perms() {
		letter := spelt{p, fp.Generator(i)}
		letters = append(letters, letter, letter.inverse())
	}
	// The limit on length rises only while the table is incomplete, and a few more rounds then shorten it.
	rng, perRound := rand.New(rand.NewPCG(1, 1)), 20*s.missing
	for limit, polish := int64(8), 3; polish > 0 && perRound > 0; {
		before := s.missing
		for range perRound {
			abort.Check(ctx)
			s.offer(s.candidate(letters, rng), limit)
		}
		if s.missing == 0 {
			polish--
		} else if s.missing > before*9/10 {
			limit += limit / 4
		}
	}
	return s
}

// candidate multiplies a stored element by a generator, or by a stored element of its level or below.
func (s *Speller) candidate(letters []spelt, rng *rand.Rand) spelt {
	pick := func(level int) spelt {
		cosets := s.levels[level].cosets
		x := cosets[rng.IntN(len(cosets))]
		if rng.IntN(2) == 0 {
			return x.inverse()
		}
		return x
	}
	if rng.IntN(4) == 0 {
		return pick(0).times(letters[rng.IntN(len(letters))])
	}
	level := rng.IntN(len(s.levels))
	return pick(level).times(pick(level + rng.IntN(len(s.levels)-level)))
}

// offer sifts an element, and leaves it where it is the first or the shortest.
func (s *Speller) offer(x spelt, limit int64) {
	for i := 0; i < len(s.levels) && x.word.Len() <= limit; i++ {
		level, point := &s.levels[i], x.value.Image(s.base[i])
		at, known := level.positions[point]
		if !known {
			level.positions[point], level.cosets = len(level.cosets), append(level.cosets, x)
			s.missing--
			return
		}
		if x.word.Len() < level.cosets[at].word.Len() {
			x, level.cosets[at] = level.cosets[at], x
		}
		if at > 0 {
			x = x.times(level.cosets[at].inverse())
		}
	}
}

// Spell returns a word for p, if it lies in the group.
func (s *Speller) Spell(p permgroup.Perm) (fp.Word, bool) {
	var factors []fp.Word
	for i, level := range s.levels {
		at, known := level.positions[p.Image(s.base[i])]
		if !known {
			return nil, false
		}
		p, factors = p.Mul(level.cosets[at].value.Inverse()), append(factors, level.cosets[at].word)
	}
	slices.Reverse(factors)
	return fp.Product(factors...), p.IsIdentity()
}

package group

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
)

// Random yields random elements of a group by product replacement with an
// accumulator (Celler, Leedham-Green, Murray, Niemeyer, O'Brien 1995;
// Leedham-Green, Murray 2002). Its slots always generate the whole group.
type Random struct {
	memory      Memory
	rng         *rand.Rand
	slots       []Tracked
	turn        int
	accumulator Tracked
}

const (
	minSlots = 6
	// minRounds of replacing every slot suffice for generators that are random
	// already. Each round multiplies word lengths by more than two.
	minRounds = 4
)

// NewRandom returns random elements of the group with the given generators.
// It aborts when ctx is done.
func NewRandom(ctx context.Context, d Domain, generators []Tracked, rng *rand.Rand) *Random {
	// Sparse generators, such as a transposition and a long cycle, need words
	// of length about the cube of the degree.
	degree := d.Degree()
	if degree == 0 {
		degree = 64
	}
	return newRandom(ctx, d, generators, rng, 2*bits.Len(uint(degree)))
}

// NewRandomFromMixed is NewRandom, with less preparation, for generators that
// are random elements themselves.
func NewRandomFromMixed(ctx context.Context, d Domain, generators []Tracked, rng *rand.Rand) *Random {
	return newRandom(ctx, d, generators, rng, 0)
}

func newRandom(ctx context.Context, d Domain, generators []Tracked, rng *rand.Rand, extraRounds int) *Random {
	r := &Random{memory: Memory{d}, rng: rng}
	if len(generators) == 0 {
		generators = []Tracked{r.memory.One()}
	}
	r.slots = make([]Tracked, max(minSlots, len(generators)+1))
	for i := range r.slots {
		r.slots[i] = generators[i%len(generators)]
	}
	mix := func(rounds int) {
		for range rounds * len(r.slots) {
			abort.Check(ctx)
			r.replace()
		}
	}
	// An accumulator that is one or two steps from the slots can make the second
	// element the square of the first, so it starts from an older value.
	const lastRounds = 2
	mix(minRounds + extraRounds - lastRounds)
	r.accumulator = r.slots[r.turn]
	mix(lastRounds)
	return r
}

// replace multiplies the next slot by a random other one, and returns it.
func (r *Random) replace() Tracked {
	n := len(r.slots)
	r.turn = (r.turn + 1) % n
	choice := r.rng.IntN(2 * (n - 1))
	a, b := r.slots[r.turn], r.slots[(r.turn+1+choice/2)%n]
	if choice%2 == 0 {
		a, b = b, a
	}
	r.slots[r.turn] = r.memory.Mul(a, b)
	return r.slots[r.turn]
}

// Next returns a random element, for two products. Successive elements are
// nearly uniform but not independent.
func (r *Random) Next() Tracked {
	r.accumulator = r.memory.Mul(r.accumulator, r.replace())
	return r.accumulator
}

// Independent returns a random element that, whatever came before, avoids any
// given proper subgroup with probability at least 1/2: it ends in a random
// subproduct of generators. Use it where a run of passes is the evidence.
func (r *Random) Independent() Tracked {
	r.accumulator = timesSubproduct(r.memory.Domain, r.Next(), r.slots, r.rng)
	return r.accumulator
}

// A Closure yields random elements of the normal closure of some elements.
type Closure struct {
	memory Memory
	rng    *rand.Rand
	whole  *Random
	slots  []Tracked
	turn   int
	walker Tracked
}

// NewClosure returns random elements of the normal closure of seeds, which
// must not be empty, in the group that whole draws from.
func NewClosure(whole *Random, seeds []Tracked) *Closure {
	c := &Closure{memory: whole.memory, rng: whole.rng, whole: whole, walker: seeds[len(seeds)-1]}
	c.slots = make([]Tracked, max(3, len(seeds)))
	for i := range c.slots {
		c.slots[i] = seeds[i%len(seeds)]
	}
	return c
}

// Next returns the next element. The first few lie close to the seeds.
func (c *Closure) Next() Tracked {
	c.turn = (c.turn + 1) % len(c.slots)
	other := c.slots[(c.turn+1+c.rng.IntN(len(c.slots)-1))%len(c.slots)]
	c.slots[c.turn] = c.memory.Mul(c.slots[c.turn], c.memory.Conj(other, c.whole.Next()))
	c.walker = c.memory.Mul(c.walker, c.slots[c.turn])
	return c.walker
}

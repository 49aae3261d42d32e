package permgroup

import (
	"cmp"
	"context"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
)

// NormalClosure returns a chain for the normal closure of the seeds in the
// group with the given generators. The options describe the closure, and
// [Chain.Generators] generate it. It aborts when ctx is done.
func NormalClosure(ctx context.Context, gens, seeds []Tracked, o ChainOptions) *Chain {
	if o.Rand == nil {
		o.Rand = rand.New(rand.NewPCG(1, 0))
	}
	tests := o.Tests
	o.Bound, o.Order, o.Tests = cmp.Or(o.Order, o.Bound), nil, -1
	c := NewTrackedChain(ctx, withMixedConjugates(gens, seeds, o.Rand), o)
	// Once the conjugates of its generators sift, the group is normal.
	for i := 0; i < len(c.gens) && !c.reachesGoal(); i++ {
		for _, g := range gens {
			abort.Check(ctx)
			if c.Include(c.gens[i].Conj(g)) {
				c.Complete(ctx)
			}
		}
	}
	c.options.Tests = tests
	c.Complete(ctx)
	return c
}

// withMixedConjugates puts a few products of conjugates before the seeds. They
// usually generate the whole closure, which the chain then seeds cheaply.
func withMixedConjugates(gens, seeds []Tracked, rng *rand.Rand) []Tracked {
	if len(gens) == 0 || len(seeds) == 0 {
		return seeds
	}
	mixer := NewMixer(gens, rng)
	var mixed []Tracked
	x := seeds[0]
	for i := range poolSize {
		x = x.Mul(seeds[(i+1)%len(seeds)].Mul(x.Conj(mixer.Next())).Conj(mixer.Next()))
		mixed = append(mixed, x)
	}
	return append(mixed, seeds...)
}

// DerivedSubgroup returns a chain for the commutator subgroup of the group
// with the given generators. It aborts when ctx is done.
func DerivedSubgroup(ctx context.Context, gens []Tracked, o ChainOptions) *Chain {
	var commutators []Tracked
	for i, a := range gens {
		abort.Check(ctx)
		for _, b := range gens[:i] {
			if !a.Perm.Commutes(b.Perm) {
				commutators = append(commutators, a.Comm(b))
			}
		}
	}
	return NormalClosure(ctx, gens, commutators, o)
}

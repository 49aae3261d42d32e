package soluble

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/permgroup/internal/samples"
)

// Generators that are only included leave a sequence that is too small.
func TestVerifyFailsUntilTheSequenceIsComplete(t *testing.T) {
	ctx, failures := t.Context(), 0
	parents := []samples.Group{
		samples.Sylow(2, 5), samples.Sylow(3, 3),
		samples.Wreath(samples.Symmetric(4), samples.Symmetric(4)), samples.Wreath(samples.Affine(2, 3), samples.Cyclic(3)),
	}
	for seed, parent := range slices.Repeat(parents, 15) {
		rng := rand.New(rand.NewPCG(uint64(seed), 0))
		gens := parent.RandomSubgroup(rng)
		chain := permgroup.NewChain(ctx, gens, permgroup.ChainOptions{Rand: rng})
		chain.Verify(ctx)

		frame := NewFrame(ctx, parent.Degree, constituent.Of(ctx, parent.Gens, parent.Degree, rng), rng)
		s := NewSequence(ctx, frame, []permgroup.Tracked{{Perm: permgroup.Identity(parent.Degree)}}, rng)
		for _, g := range permgroup.Track(gens) {
			s.Include(ctx, g)
		}
		for {
			missing, ok := s.Verify(ctx)
			if ok != (s.Order().Cmp(chain.Order()) == 0) {
				t.Fatalf("%s, seed %d: Verify says %v at order %v of %v", parent.Name, seed, ok, s.Order(), chain.Order())
			}
			if ok {
				break
			}
			if failures++; !s.Include(ctx, missing) {
				t.Fatalf("%s, seed %d: the missing element was there", parent.Name, seed)
			}
		}
	}
	if failures < 20 {
		t.Errorf("only %d sequences were too small", failures)
	}
}

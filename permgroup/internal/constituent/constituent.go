package constituent

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/giant"
)

// A Constituent is a transitive group on two or more points. Its methods that
// take a context abort when it is done.
type Constituent struct {
	// Points is the orbit that the group stands for, if it comes from [Of].
	Points []permgroup.Point
	// Gens are distinct and nontrivial, and act on the points below Degree.
	Gens   []permgroup.Perm
	Degree int

	rng        *rand.Rand
	transitive *permgroup.Transitive
	blocks     permgroup.Partition
	embedding  permgroup.BlockEmbedding
	local      *Constituent
	onBlocks   *Constituent
	isGiant    *bool
}

// New returns the constituent for generators that are transitive on n points.
func New(gens []permgroup.Perm, n int, rng *rand.Rand) *Constituent {
	c := &Constituent{Degree: n, rng: rng}
	byHash := map[uint64]permgroup.Perm{}
	for _, g := range gens {
		if hash := g.Hash(); !g.Equal(byHash[hash]) {
			byHash[hash], c.Gens = g, append(c.Gens, g)
		}
	}
	return c
}

// Of returns the actions on the nontrivial orbits. The generators have degree n.
func Of(ctx context.Context, gens []permgroup.Perm, n int, rng *rand.Rand) []*Constituent {
	orbits := permgroup.Orbits(gens, n).Parts
	position := make([]permgroup.Point, n)
	var constituents []*Constituent
	for _, orbit := range orbits {
		if len(orbit) == 1 {
			continue
		}
		abort.Check(ctx)
		restricted := gens
		if len(orbit) < n {
			restricted = restrict(gens, orbit, position)
		}
		c := New(restricted, len(orbit), rng)
		c.Points, constituents = orbit, append(constituents, c)
	}
	return constituents
}

// restrict leaves out the generators that fix the orbit pointwise.
func restrict(gens []permgroup.Perm, orbit, position []permgroup.Point) []permgroup.Perm {
	for i, point := range orbit {
		position[point] = permgroup.Point(i)
	}
	var restricted []permgroup.Perm
	action, images := permgroup.Allocate(len(orbit))
	for _, g := range gens {
		moves := g.Images()
		for i, point := range orbit {
			images[i] = position[moves[point]]
		}
		if !action.IsIdentity() {
			restricted = append(restricted, action)
			action, images = permgroup.Allocate(len(orbit))
		}
	}
	return restricted
}

// Transitive returns the top of the group's stabiliser chain.
func (c *Constituent) Transitive() *permgroup.Transitive {
	if c.transitive == nil {
		c.transitive = permgroup.NewTransitive(c.Gens, c.Degree, c.rng)
	}
	return c.transitive
}

// Blocks returns a system of minimal blocks: a single one for a primitive group.
func (c *Constituent) Blocks(ctx context.Context) permgroup.Partition {
	switch {
	case c.blocks.Parts != nil:
	case factor.IsPrime64(uint64(c.Degree)):
		c.blocks = permgroup.PartitionBy(make([]permgroup.Point, c.Degree))
	default:
		c.blocks = c.Transitive().MinimalBlocks(ctx)
	}
	return c.blocks
}

// IsPrimitive reports whether there are no proper blocks.
func (c *Constituent) IsPrimitive(ctx context.Context) bool { return len(c.Blocks(ctx).Parts) == 1 }

// Local returns the primitive group that a block's stabiliser induces on it,
// and the points of each block in the order in which that group numbers them.
func (c *Constituent) Local(ctx context.Context) (*Constituent, [][]permgroup.Point) {
	if c.IsPrimitive(ctx) {
		return c, c.blocks.Parts
	}
	if c.local == nil {
		c.embedding = permgroup.EmbedInWreathProduct(c.Gens, c.blocks)
		c.local = New(c.embedding.Local, len(c.blocks.Parts[0]), c.rng)
		c.local.blocks = permgroup.PartitionBy(make([]permgroup.Point, c.local.Degree))
	}
	return c.local, c.embedding.Blocks
}

// OnBlocks returns the action of an imprimitive group on its blocks.
func (c *Constituent) OnBlocks(ctx context.Context) *Constituent {
	if c.onBlocks == nil {
		blocks := c.Blocks(ctx)
		c.onBlocks = New(blocks.AllOnParts(c.Gens), len(blocks.Parts), c.rng)
	}
	return c.onBlocks
}

// IsGiant reports whether the group has five or more points and contains their
// alternating group. Yes is certain.
func (c *Constituent) IsGiant(ctx context.Context) bool {
	if c.isGiant == nil {
		mixer := permgroup.NewMixer(permgroup.Track(c.Gens), c.rng)
		// Short words in a long cycle and a 3-cycle look like the elements of a small group.
		mixer.Skip(2 * bits.Len(uint(c.Degree)))
		return c.TestGiant(ctx, func() permgroup.Perm { return mixer.Draw().Perm })
	}
	return *c.isGiant
}

// TestGiant decides [Constituent.IsGiant] afresh, from the given random elements.
func (c *Constituent) TestGiant(ctx context.Context, random func() permgroup.Perm) bool {
	c.isGiant = new(c.Degree >= 5 && c.IsPrimitive(ctx) && giant.Test(c.Degree, c.Gens, random))
	return *c.isGiant
}

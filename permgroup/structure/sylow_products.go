package structure

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// A permutation group lies in the direct product of its actions on its orbits, and a
// transitive one in a wreath product. The orders tell whether it is the whole product,
// and then the factors' Sylow subgroups give its own.

// sylowOfProduct returns a Sylow subgroup of a permutation group that is a whole
// direct or wreath product, or nil for any other.
func (g *Group) sylowOfProduct(ctx context.Context, p *big.Int) *Group {
	if orbits := permgroup.Orbits(g.Perms(), g.domain.Degree()).Parts; len(orbits) > 1 {
		return g.sylowOfDirectProduct(ctx, p, orbits)
	}
	blocks, found := g.MinimalBlocks(ctx)
	for found {
		top := g.OnParts(ctx, blocks).Image()
		if sylow := g.sylowOfWreathProduct(ctx, p, permgroup.EmbedInWreathProduct(g.Perms(), blocks), top); sylow != nil {
			return sylow
		}
		var coarser permgroup.Partition
		if coarser, found = top.MinimalBlocks(ctx); found {
			blocks = coarsened(blocks, coarser)
		}
	}
	return nil
}

func (g *Group) sylowOfDirectProduct(ctx context.Context, p *big.Int, orbits [][]permgroup.Point) *Group {
	factors, order := make([]*Group, len(orbits)), bigInt(1)
	for i, orbit := range orbits {
		if len(orbit) == 1 {
			continue
		}
		factors[i] = g.OnPoints(ctx, orbit).Image()
		if order = product(order, factors[i].Order(ctx)); order.Cmp(g.Order(ctx)) > 0 {
			return nil
		}
	}
	var generators []group.Element
	for i, factor := range factors {
		if factor != nil {
			generators = append(generators, g.placedOn(orbits[i], factor.Sylow(ctx, p))...)
		}
	}
	return g.Subgroup(generators).WithOrder(primePart(order, p))
}

func (g *Group) sylowOfWreathProduct(ctx context.Context, p *big.Int, e permgroup.BlockEmbedding, top *Group) *Group {
	size := len(e.Blocks[0])
	local := g.setting.NewGroup(permgroup.NewDomain(size), group.Elements(permgroup.Padded(e.Local, size)))
	base := new(big.Int).Exp(local.Order(ctx), bigInt(len(e.Blocks)), nil)
	if product(base, top.Order(ctx)).Cmp(g.Order(ctx)) != 0 {
		return nil
	}
	var generators []group.Element
	above, within := top.Sylow(ctx, p).Perms(), local.Sylow(ctx, p)
	for _, orbit := range permgroup.Orbits(above, len(e.Blocks)).Parts {
		generators = append(generators, g.placedOn(e.Blocks[orbit[0]], within)...)
	}
	for _, t := range above {
		x, images := permgroup.Allocate(g.domain.Degree())
		for i, block := range e.Blocks {
			for j, point := range block {
				images[point] = e.Blocks[t.Image(i)][j]
			}
		}
		generators = append(generators, x)
	}
	return g.Subgroup(generators).WithOrder(primePart(g.Order(ctx), p))
}

// placedOn returns the generators of a group on the positions in a list, as permutations of the points listed.
func (g *Group) placedOn(points []permgroup.Point, factor *Group) []group.Element {
	return mapped(factor.Perms(), func(y permgroup.Perm) group.Element {
		x := permgroup.Identity(g.domain.Degree())
		for i, point := range points {
			x.Images()[point] = points[y.Image(i)]
		}
		return x
	})
}

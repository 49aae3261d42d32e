package reducible

import (
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
)

// BlockDiagonal maps a group that is diagonal in the node's blocks onto its
// action on half of them, or modulo scalars on one.
var BlockDiagonal = &recog.Method{
	Stamp:   "BlockDiagonal",
	Comment: "onto half of the diagonal blocks",
}

// BlockDeterminants maps a block diagonal group onto the determinants of its
// blocks. That quotient is why such groups need many generators, and without it
// the kernels below have tight bounds.
var BlockDeterminants = &recog.Method{
	Stamp:   "BlockDeterminants",
	Comment: "onto the determinants of the diagonal blocks",
}

// These methods name one another in hints, so they get their functions late.
func init() {
	BlockDiagonal.Find = findHalf
	BlockDeterminants.Find = findDeterminants
	RedundantBlocks.Find = findRedundant
	BlockCharacters.Find = findCharacters
	AbelianBlocks.Find = findTorus
}

// Diagonal returns what a node needs to be told of a block diagonal group.
func Diagonal(sizes []int) recog.Knowledge {
	hints := geometry.Hinted(abelian.Diagonal, AbelianBlocks, RedundantBlocks, SolubleBlocks, BlockCharacters, BlockDeterminants, BlockDiagonal)
	return geometry.Told(hints, matgroup.Blocks, sizes)
}

// A diagonalGroup is a node's group, which is diagonal in two or more blocks.
type diagonalGroup struct {
	matgroup.Group
	layout geometry.Layout
	node   *recog.Node
}

func diagonalGroupAt(n *recog.Node) (diagonalGroup, bool) {
	g, layout, ok := geometry.LayoutAt(n)
	return diagonalGroup{g, layout, n}, ok && layout.Len() > 1 && geometry.All(g.Generators, layout.IsDiagonal)
}

// modules returns the actions on the blocks.
func (g diagonalGroup) modules() []*meataxe.Module {
	return sections.Once(&g.node.Facts, func() []*meataxe.Module {
		modules := make([]*meataxe.Module, g.layout.Len())
		for i, size := range g.layout.Sizes() {
			modules[i] = meataxe.At(g.node, g.Group).Map(size, func(x *ff.Matrix) *ff.Matrix { return g.layout.Block(x, i) })
		}
		return modules
	})
}

// ofModules returns what to tell a node whose generators are the direct sums of
// the modules', with the hints for more than one.
func ofModules(modules []*meataxe.Module, hints ...*recog.Method) recog.Knowledge {
	if len(modules) == 1 {
		return geometry.Told(recog.Knowledge{}, meataxe.Natural, modules[0])
	}
	knowledge := geometry.Told(geometry.Hinted(hints...), matgroup.Blocks, dimensions(modules))
	return geometry.Told(knowledge, sections, modules)
}

func dimensions(modules []*meataxe.Module) []int {
	sizes := make([]int, len(modules))
	for i, m := range modules {
		sizes[i] = m.Dim()
	}
	return sizes
}

// determinants returns those of the blocks of x. Modulo scalars the blocks must
// have one size: the determinants are then relative to the first, which in turn
// counts modulo those of scalars.
func (g diagonalGroup) determinants(x *ff.Matrix) []ff.Elem {
	blocks := g.layout.Blocks(x)
	determinants := make([]ff.Elem, len(blocks))
	for i, block := range blocks {
		determinants[i] = block.Det()
	}
	if g.Projective {
		for i := 1; i < len(blocks); i++ {
			determinants[i] = g.Field.Div(determinants[i], determinants[0])
		}
		determinants[0] = geometry.ProjectiveDeterminant(blocks[0])
	}
	return determinants
}

func (g diagonalGroup) hasDeterminants() bool { return !g.Projective || g.layout.IsUniform() }

// isSpecial reports whether x has trivial determinants.
func (g diagonalGroup) isSpecial(x *ff.Matrix) bool {
	return g.Field.Size() == 2 || !slices.ContainsFunc(g.determinants(x), func(det ff.Elem) bool { return det != 1 })
}

func findDeterminants(n *recog.Node) recog.Outcome {
	g, ok := diagonalGroupAt(n)
	if !ok || !g.hasDeterminants() || geometry.All(g.Generators, g.isSpecial) {
		return recog.NeverApplicable
	}
	bound := geometry.SpecialOrder(g.Field, g.layout.Sizes()...)
	if g.Projective {
		bound.Quo(bound, new(big.Int).SetUint64(geometry.DeterminantClasses(g.Field, g.layout.Sizes()[0])))
	}
	n.Describe("the determinants of %d blocks", g.layout.Len())
	return n.SetSplit(recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			if !g.layout.IsDiagonal(x) {
				return nil, false
			}
			return ff.DiagonalMatrix(g.Field, g.determinants(x)), true
		}),
		Image:       matgroup.NewLinear(g.Field, g.layout.Len()),
		Packer:      geometry.ByParts(g.Field, g.layout),
		ForImage:    geometry.Hinted(abelian.Diagonal),
		ForKernel:   Diagonal(g.layout.Sizes()),
		KernelBound: bound,
		Ambient:     true,
		KernelLifts: geometry.CheapLifts,
	})
}

func findHalf(n *recog.Node) recog.Outcome {
	g, ok := diagonalGroupAt(n)
	if _, isMatrix := matgroup.GroupAt(n); isMatrix && group.AllOne(n.Domain(), n.Generators()) {
		return blackbox.TrivialGroup.Find(n)
	}
	if !ok {
		return recog.NeverApplicable
	}
	sizes := g.layout.Sizes()
	from, to := cheaperHalf(sizes)
	if g.Projective {
		// Scalars tie the blocks together. The kernel on one block is a linear
		// group, which can be a direct product.
		from = slices.Index(sizes, slices.Min(sizes))
		to = from + 1
	}
	n.Describe("the action on %d of %d blocks", to-from, len(sizes))
	return n.SetSplit(g.onto(from, to))
}

// onto returns the split by the action on the blocks from, ..., to-1.
func (g diagonalGroup) onto(from, to int) recog.Split {
	sizes, dimension := g.layout.Sizes(), g.layout.Start(to)-g.layout.Start(from)
	others := slices.Concat(sizes[:from], sizes[to:])
	special := g.hasDeterminants() && geometry.All(g.Generators, g.isSpecial)
	kernel := halfKernel{len(others), len(sizes)}
	split := recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			return g.layout.Part(x, from, to), g.layout.IsDiagonal(x) && (!special || g.isSpecial(x))
		}),
		Image:       g.DomainLike(g.Field, dimension),
		Packer:      geometry.ByParts(g.Field, g.layout),
		ForImage:    ofModules(g.modules()[from:to], abelian.Diagonal, AbelianBlocks, BlockDiagonal),
		ForKernel:   Diagonal(sizes),
		KernelBound: geometry.GeneralOrder(g.Field, others...),
		Ambient:     true,
		KernelRank:  kernel.usual(),
		Revise:      kernel.revise,
	}
	if special {
		split.KernelBound = geometry.SpecialOrder(g.Field, others...)
	}
	if g.Projective {
		split.KernelLifts = geometry.CheapLifts
		return split
	}
	split.Retract = func(x group.Element) group.Element {
		rest := x.(*ff.Matrix).Clone()
		rest.SetBlock(g.layout.Start(from), g.layout.Start(from), ff.Identity(g.Field, dimension))
		return rest
	}
	return split
}

// cheaperHalf cuts the blocks into two runs with about as many entries each,
// and returns the smaller: the image's programs are the ones evaluated often.
func cheaperHalf(sizes []int) (from, to int) {
	left, right, balance := 0, len(sizes), 0
	for left < right {
		if balance <= 0 {
			balance += sizes[left] * sizes[left]
			left++
		} else {
			right--
			balance -= sizes[right] * sizes[right]
		}
	}
	if balance <= 0 {
		return 0, left
	}
	return left, len(sizes)
}

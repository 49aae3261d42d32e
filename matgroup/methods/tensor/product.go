package tensor

import (
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// KroneckerKernel drops the factors of a group of Kronecker products on which it is trivial.
var KroneckerKernel = &recog.Method{
	Stamp:   "KroneckerKernel",
	Comment: "drops the tensor factors on which the group is trivial",
}

// KroneckerDeterminants maps a group of Kronecker products onto the projective
// determinants of its factors.
var KroneckerDeterminants = &recog.Method{
	Stamp:   "KroneckerDeterminants",
	Comment: "onto the determinants of the tensor factors",
}

// KroneckerProduct maps a group of Kronecker products onto half of its factors.
var KroneckerProduct = &recog.Method{
	Stamp:   "KroneckerProduct",
	Comment: "onto half of the tensor factors",
}

// These methods name one another in hints, so they get their functions late.
func init() {
	KroneckerKernel.Find = findTrivialFactors
	KroneckerDeterminants.Find = findDeterminants
	KroneckerProduct.Find = findHalf
}

// factorDimensions is the fact that a node's space is a tensor product in its own basis.
var factorDimensions = recog.NewKey[[]int]("tensor factors")

// ofProducts returns what a node needs to be told of a group of Kronecker products.
func ofProducts(dimensions []int) recog.Knowledge {
	if len(dimensions) == 1 {
		return recog.Knowledge{}
	}
	return geometry.Told(geometry.Hinted(KroneckerKernel, KroneckerDeterminants, KroneckerProduct), factorDimensions, dimensions)
}

// SplitInBasis splits n by a change to the basis, and returns true, if that
// makes its projective group g one of Kronecker products of the given dimensions.
func SplitInBasis(n *recog.Node, g matgroup.Group, basis *ff.Matrix, dimensions ...int) bool {
	isProduct := func(x *ff.Matrix) bool {
		_, ok := Factors(x, dimensions)
		return ok
	}
	frame, ok := geometry.NewFrame(basis)
	if !ok || !frame.Enter(n, g, isProduct, ofProducts(dimensions)) {
		return false
	}
	n.Describe("a tensor product of factors of dimensions %v", dimensions)
	return true
}

// A productGroup is a node's projective group of Kronecker products.
type productGroup struct {
	matgroup.Group
	dimensions []int
	factors    [][]*ff.Matrix // by generator
}

var factored = recog.NewKey[*productGroup]("generators as Kronecker products")

// productGroupAt returns nil if the node's group is not known to be one of Kronecker products.
func productGroupAt(n *recog.Node) *productGroup {
	return factored.Once(&n.Facts, func() *productGroup {
		g, isMatrix := matgroup.GroupAt(n)
		dimensions, ok := factorDimensions.Get(&n.Facts)
		if !isMatrix || !ok || !g.Projective {
			return nil
		}
		factors, ok := geometry.Images(g.Generators, func(x *ff.Matrix) ([]*ff.Matrix, bool) { return Factors(x, dimensions) })
		if !ok {
			return nil
		}
		return &productGroup{g, dimensions, factors}
	})
}

// onto returns the split that keeps the factors from the given positions, for
// the products whose factors all pass the test.
func (g *productGroup) onto(positions []int, passes func(position int, factor *ff.Matrix) bool) recog.Split {
	dimensions := pick(g.dimensions, positions)
	keep := func(factors []*ff.Matrix) *ff.Matrix { return kronecker(pick(factors, positions)) }
	split := recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			factors, ok := Factors(x, g.dimensions)
			for i, factor := range factors {
				ok = ok && passes(i, factor)
			}
			if !ok {
				return nil, false
			}
			return keep(factors), true
		}),
		ForImage: ofProducts(dimensions),
	}
	for _, factors := range g.factors {
		split.Images = append(split.Images, keep(factors))
	}
	split.Image = matgroup.NewProjective(g.Field, split.Images[0].(*ff.Matrix).Rows())
	return split
}

func pick[T any](all []T, positions []int) []T {
	picked := make([]T, len(positions))
	for i, position := range positions {
		picked[i] = all[position]
	}
	return picked
}

// failing returns the positions at which some generator's factor fails the test.
func (g *productGroup) failing(test func(*ff.Matrix) bool) (positions []int) {
	for i := range g.dimensions {
		if slices.ContainsFunc(g.factors, func(factors []*ff.Matrix) bool { return !test(factors[i]) }) {
			positions = append(positions, i)
		}
	}
	return positions
}

func isSpecial(x *ff.Matrix) bool { return geometry.ProjectiveDeterminant(x) == 1 }

// simpleOrder returns the order of the product of the groups PSL(d,q) for the dimensions.
func simpleOrder(f *ff.Field, dimensions []int) *big.Int {
	order := geometry.SpecialOrder(f, dimensions...)
	for _, d := range dimensions {
		order.Quo(order, new(big.Int).SetUint64(geometry.DeterminantClasses(f, d)))
	}
	return order
}

func findTrivialFactors(n *recog.Node) recog.Outcome {
	g := productGroupAt(n)
	if g == nil {
		return recog.NeverApplicable
	}
	moved := g.failing((*ff.Matrix).IsScalar)
	if len(moved) == 0 || len(moved) == len(g.dimensions) {
		return recog.NeverApplicable
	}
	split := g.onto(moved, func(i int, factor *ff.Matrix) bool { return slices.Contains(moved, i) || factor.IsScalar() })
	split.Injective = true
	n.Describe("the %d of %d tensor factors on which the group acts", len(moved), len(g.dimensions))
	return n.SetSplit(split)
}

func findDeterminants(n *recog.Node) recog.Outcome {
	g := productGroupAt(n)
	if g == nil || len(g.failing(isSpecial)) == 0 {
		return recog.NeverApplicable
	}
	n.Describe("the determinants of %d tensor factors", len(g.dimensions))
	return n.SetSplit(recog.Split{
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			factors, ok := Factors(x, g.dimensions)
			determinants := make([]ff.Elem, len(factors))
			for i, factor := range factors {
				determinants[i] = geometry.ProjectiveDeterminant(factor)
			}
			return ff.DiagonalMatrix(g.Field, determinants), ok
		}),
		Image:       matgroup.NewLinear(g.Field, len(g.dimensions)),
		ForImage:    geometry.Hinted(abelian.Diagonal),
		ForKernel:   ofProducts(g.dimensions),
		KernelBound: simpleOrder(g.Field, g.dimensions),
		Ambient:     true,
		KernelLifts: geometry.CheapLifts,
	})
}

func findHalf(n *recog.Node) recog.Outcome {
	g := productGroupAt(n)
	if g == nil || len(g.failing((*ff.Matrix).IsScalar)) < len(g.dimensions) {
		return recog.NeverApplicable
	}
	// The smaller factors go to the image, whose programs are evaluated most often.
	positions := make([]int, len(g.dimensions))
	for i := range positions {
		positions[i] = i
	}
	slices.SortStableFunc(positions, func(i, j int) int { return g.dimensions[i] - g.dimensions[j] })
	half, others := positions[:len(positions)/2], pick(g.dimensions, positions[len(positions)/2:])
	special := len(g.failing(isSpecial)) == 0
	split := g.onto(half, func(_ int, factor *ff.Matrix) bool { return !special || isSpecial(factor) })
	split.ForKernel, split.Ambient = ofProducts(g.dimensions), true
	split.Retract = func(x group.Element) group.Element {
		factors, _ := Factors(x.(*ff.Matrix), g.dimensions)
		for _, i := range half {
			factors[i] = ff.Identity(g.Field, g.dimensions[i])
		}
		return kronecker(factors)
	}
	if split.KernelBound = geometry.SpecialOrder(g.Field, others...); special {
		split.KernelBound = simpleOrder(g.Field, others)
	}
	n.Describe("the action on %d of %d tensor factors", len(half), len(positions))
	return n.SetSplit(split)
}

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
// makes its group g one of Kronecker products of the two given dimensions.
func SplitInBasis(n *recog.Node, g matgroup.Group, basis *ff.Matrix, first, second int) bool {
	dimensions := []int{first, second}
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

// A productGroup is a node's group of Kronecker products.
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
		if !isMatrix || !ok {
			return nil
		}
		factors, ok := geometry.Images(g.Generators, func(x *ff.Matrix) ([]*ff.Matrix, bool) { return Factors(x, dimensions) })
		if !ok {
			return nil
		}
		return &productGroup{g, dimensions, factors}
	})
}

// onto returns the split that takes the products whose factors all pass the test
// to what keep makes of the factors, in the given domain.
func (g *productGroup) onto(image group.Domain, keep func(factors []*ff.Matrix) *ff.Matrix, passes func(position int, factor *ff.Matrix) bool) recog.Split {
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
		Image: image,
	}
	for _, factors := range g.factors {
		split.Images = append(split.Images, keep(factors))
	}
	return split
}

// boundKernel gives the split the ambient bound for its kernel modulo scalars.
func (g *productGroup) boundKernel(split *recog.Split, bound *big.Int) {
	split.ForKernel, split.KernelBound, split.Ambient = ofProducts(g.dimensions), bound, true
	if !g.Projective {
		geometry.AllowScalars(split, g.Group)
	}
}

func dimensionOf(dimensions []int) int {
	product := 1
	for _, d := range dimensions {
		product *= d
	}
	return product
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
	keep := func(factors []*ff.Matrix) *ff.Matrix {
		scalar := ff.Elem(1)
		for i, factor := range factors {
			if !slices.Contains(moved, i) {
				scalar = g.Field.Mul(scalar, factor.At(0, 0))
			}
		}
		return kronecker(pick(factors, moved)).Scale(scalar)
	}
	dimensions := pick(g.dimensions, moved)
	split := g.onto(g.DomainLike(g.Field, dimensionOf(dimensions)), keep,
		func(i int, factor *ff.Matrix) bool { return slices.Contains(moved, i) || factor.IsScalar() })
	split.Injective, split.ForImage = true, ofProducts(dimensions)
	n.Describe("the %d of %d tensor factors on which the group acts", len(moved), len(g.dimensions))
	return n.SetSplit(split)
}

func findDeterminants(n *recog.Node) recog.Outcome {
	g := productGroupAt(n)
	if g == nil || len(g.failing(isSpecial)) == 0 {
		return recog.NeverApplicable
	}
	keep := func(factors []*ff.Matrix) *ff.Matrix {
		determinants := make([]ff.Elem, len(factors))
		for i, factor := range factors {
			determinants[i] = geometry.ProjectiveDeterminant(factor)
		}
		return ff.DiagonalMatrix(g.Field, determinants)
	}
	split := g.onto(matgroup.NewLinear(g.Field, len(g.dimensions)), keep, func(int, *ff.Matrix) bool { return true })
	split.ForImage, split.KernelLifts = geometry.Hinted(abelian.Diagonal), geometry.CheapLifts
	g.boundKernel(&split, simpleOrder(g.Field, g.dimensions))
	n.Describe("the determinants of %d tensor factors", len(g.dimensions))
	return n.SetSplit(split)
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
	dimensions := pick(g.dimensions, half)
	split := g.onto(matgroup.NewProjective(g.Field, dimensionOf(dimensions)),
		func(factors []*ff.Matrix) *ff.Matrix { return kronecker(pick(factors, half)) },
		func(_ int, factor *ff.Matrix) bool { return !special || isSpecial(factor) })
	split.ForImage = ofProducts(dimensions)
	if special {
		g.boundKernel(&split, simpleOrder(g.Field, others))
	} else {
		g.boundKernel(&split, geometry.SpecialOrder(g.Field, others...)) // PGL has the order of SL
	}
	if g.Projective {
		split.Retract = func(x group.Element) group.Element { return g.without(half, x.(*ff.Matrix)) }
	} else {
		split.KernelLifts = geometry.ScalarLifts
	}
	n.Describe("the action on %d of %d tensor factors", len(half), len(positions))
	return n.SetSplit(split)
}

// without returns the Kronecker product x with identities at the positions.
func (g *productGroup) without(positions []int, x *ff.Matrix) *ff.Matrix {
	factors, _ := Factors(x, g.dimensions)
	for _, i := range positions {
		factors[i] = ff.Identity(g.Field, g.dimensions[i])
	}
	return kronecker(factors)
}

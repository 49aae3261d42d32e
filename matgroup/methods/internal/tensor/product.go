package tensor

import (
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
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

// KroneckerProduct maps a group of Kronecker products onto its smallest factor.
// The kernel then drops into a smaller dimension, so nothing is gained by halving.
var KroneckerProduct = &recog.Method{
	Stamp:   "KroneckerProduct",
	Comment: "onto the smallest tensor factor",
}

// These methods name one another in hints, so they get their functions late.
func init() {
	KroneckerKernel.Find = findTrivialFactors
	KroneckerDeterminants.Find = findDeterminants
	KroneckerProduct.Find = findFactor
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
	n.Split().Packer = frame.ByParts(productSpace(dimensions))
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
		Image:  image,
		Packer: geometry.ByParts(g.Field, productSpace(g.dimensions)),
	}
	for _, factors := range g.factors {
		split.Images = append(split.Images, keep(factors))
	}
	return split
}

// boundKernel describes a kernel of Kronecker products, given its ambient bound modulo scalars.
func boundKernel(split *recog.Split, g matgroup.Group, dimensions []int, bound *big.Int) {
	split.ForKernel, split.KernelBound, split.Ambient = ofProducts(dimensions), bound, true
	if !g.Projective {
		geometry.AllowScalars(split, g)
	}
}

// A productSpace is a tensor product of spaces of these dimensions, as a
// [geometry.Decomposition] whose parts are not moved.
type productSpace []int

func (s productSpace) Sizes() []int   { return s }
func (s productSpace) Dimension() int { return dimensionOf(s) }

func (s productSpace) Split(x *ff.Matrix) ([]*ff.Matrix, []int, bool) {
	factors, ok := Factors(x, s)
	return factors, geometry.Unmoved(len(s)), ok
}

func (s productSpace) Join(factors []*ff.Matrix, _ []int) *ff.Matrix { return kronecker(factors) }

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

// projectiveOrder returns the order of the product of the groups PGL(d,q) for the dimensions.
func projectiveOrder(f *ff.Field, dimensions []int) *big.Int {
	return geometry.SpecialOrder(f, dimensions...)
}

// simpleOrder is the same for the groups PSL(d,q).
func simpleOrder(f *ff.Field, dimensions []int) *big.Int {
	order := projectiveOrder(f, dimensions)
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
	boundKernel(&split, g.Group, g.dimensions, simpleOrder(g.Field, g.dimensions))
	n.Describe("the determinants of %d tensor factors", len(g.dimensions))
	return n.SetSplit(split)
}

func findFactor(n *recog.Node) recog.Outcome {
	g := productGroupAt(n)
	if g == nil || len(g.failing((*ff.Matrix).IsScalar)) < len(g.dimensions) {
		return recog.NeverApplicable
	}
	// The image's programs are the ones evaluated in the large dimension.
	smallest := slices.Index(g.dimensions, slices.Min(g.dimensions))
	others := slices.Concat(g.dimensions[:smallest], g.dimensions[smallest+1:])
	special, bound := len(g.failing(isSpecial)) == 0, projectiveOrder(g.Field, others)
	if special {
		bound = simpleOrder(g.Field, others)
	}
	split := g.onto(matgroup.NewProjective(g.Field, g.dimensions[smallest]),
		func(factors []*ff.Matrix) *ff.Matrix { return factors[smallest] },
		func(_ int, factor *ff.Matrix) bool { return !special || isSpecial(factor) })
	boundKernel(&split, g.Group, g.dimensions, bound)
	split.KernelLifts, split.KernelRank = geometry.ScalarLifts, geometry.ScalarLifts+len(others)
	if g.Projective {
		split.Retract = func(x group.Element) group.Element {
			factors, _ := Factors(x.(*ff.Matrix), g.dimensions)
			factors[smallest] = ff.Identity(g.Field, g.dimensions[smallest])
			return kronecker(factors)
		}
	}
	n.Describe("the action on a tensor factor of dimension %d", g.dimensions[smallest])
	return n.SetSplit(split)
}

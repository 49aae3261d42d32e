package tensor

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Induced maps a group that permutes the node's tensor factors onto those permutations.
var Induced = &recog.Method{
	Stamp:   "TensorInduced",
	Comment: "onto the permutations of the tensor factors",
	Find:    findInduced,
}

// SplitInduced splits n by a change to the basis of [BasisOfFamilies], and
// returns true, if its group g permutes the factors of that basis.
func SplitInduced(n *recog.Node, g matgroup.Group, families [][]*ff.Matrix, dimension int) bool {
	basis, ok := BasisOfFamilies(n.Context(), families, dimension, n.Rand())
	if !ok {
		return false
	}
	space := power{dimension, len(families)}
	permutes := func(x *ff.Matrix) bool {
		_, ok := space.permutation(x)
		return ok
	}
	knowledge := ofProducts(space.dimensions())
	knowledge.Hints = append(knowledge.Hints, Induced)
	frame, ok := geometry.NewFrame(basis)
	if !ok || !frame.Enter(n, g, permutes, knowledge) {
		return false
	}
	n.Describe("%d tensor factors of dimension %d, which the group permutes", space.factors, dimension)
	return true
}

// A power is a tensor power of a space. The index of a basis vector has one
// digit for each factor, the first factor's being the most significant.
type power struct{ dimension, factors int }

func (p power) dimensions() []int { return slices.Repeat([]int{p.dimension}, p.factors) }

// weight returns the value of a factor's digit.
func (p power) weight(factor int) int {
	weight := 1
	for range p.factors - 1 - factor {
		weight *= p.dimension
	}
	return weight
}

func (p power) digit(index, factor int) int { return index / p.weight(factor) % p.dimension }

// direction returns, normalised, one factor of a non-zero v that is a pure tensor.
func (p power) direction(v ff.Vector, factor int) ff.Vector {
	first, weight := v.FirstNonZero(), p.weight(factor)
	start := first - p.digit(first, factor)*weight
	u := ff.NewVector(v.Field(), p.dimension)
	for i := range p.dimension {
		u.Set(i, v.At(start+i*weight))
	}
	u.Normalise()
	return u
}

// permutation returns how an invertible x moves the factors, if it does. Two
// rows whose indices differ in one digit are pure tensors that differ in one
// factor: that is the digit's image.
func (p power) permutation(x *ff.Matrix) (permgroup.Perm, bool) {
	images := make([]int, p.factors)
	for i := range images {
		for j := range images {
			if !p.direction(x.Row(0), j).Equal(p.direction(x.Row(p.weight(i)), j)) {
				images[i] = j
			}
		}
	}
	permutation, err := permgroup.FromImages(images)
	if err != nil {
		return permutation, false
	}
	columns := make([]int, x.Cols())
	for column := range columns {
		for i, image := range images {
			columns[column] += p.digit(column, i) * p.weight(image)
		}
	}
	_, ok := Factors(x.SelectColumns(columns), p.dimensions())
	return permutation, ok
}

func findInduced(n *recog.Node) recog.Outcome {
	g, isMatrix := matgroup.GroupAt(n)
	dimensions, ok := factorDimensions.Get(&n.Facts)
	if !isMatrix || !ok || slices.Min(dimensions) != slices.Max(dimensions) {
		return recog.NeverApplicable
	}
	space, image := power{dimensions[0], len(dimensions)}, permgroup.NewDomain(len(dimensions))
	images, ok := geometry.Images(g.Generators, space.permutation)
	if !ok || group.AllOne(image, group.Elements(images)) {
		return recog.NeverApplicable
	}
	split := recog.Split{
		Map:         matgroup.MapOf(space.permutation),
		Image:       image,
		Images:      group.Elements(images),
		KernelLifts: geometry.CheapLifts,
		KernelRank:  space.factors + geometry.CheapLifts,
	}
	boundKernel(&split, g, dimensions, projectiveOrder(g.Field, dimensions))
	n.Describe("the action on %d tensor factors", space.factors)
	return n.SetSplit(split)
}

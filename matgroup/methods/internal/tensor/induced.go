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
	knowledge := ofProducts(space.Sizes())
	knowledge.Hints = append(knowledge.Hints, Induced)
	frame, ok := geometry.NewFrame(basis)
	if !ok || !frame.Enter(n, g, permutes, knowledge) {
		return false
	}
	n.Split().Packer = frame.ByParts(space)
	n.Describe("%d tensor factors of dimension %d, which the group permutes", space.factors, dimension)
	return true
}

// A power is a tensor power of a space. The index of a basis vector has one
// digit for each factor, the first factor's being the most significant.
type power struct{ dimension, factors int }

func (p power) Sizes() []int   { return slices.Repeat([]int{p.dimension}, p.factors) }
func (p power) Dimension() int { return p.dimension * p.weight(0) }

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

// Split implements [geometry.Decomposition]. Two rows whose indices differ in one
// digit are pure tensors that differ in one factor: that is the digit's image.
func (p power) Split(x *ff.Matrix) (factors []*ff.Matrix, moves []int, ok bool) {
	moves = make([]int, p.factors)
	for i := range moves {
		for j := range moves {
			if !p.direction(x.Row(0), j).Equal(p.direction(x.Row(p.weight(i)), j)) {
				moves[i] = j
			}
		}
		if slices.Contains(moves[:i], moves[i]) {
			return nil, nil, false
		}
	}
	factors, ok = Factors(x.SelectColumns(p.movedIndices(moves)), p.Sizes())
	return factors, moves, ok
}

// Join implements [geometry.Decomposition].
func (p power) Join(factors []*ff.Matrix, moves []int) *ff.Matrix {
	back := make([]int, len(moves))
	for i, j := range moves {
		back[j] = i
	}
	return kronecker(factors).SelectColumns(p.movedIndices(back))
}

// movedIndices returns each index with its digit i taken to the place moves[i].
func (p power) movedIndices(moves []int) []int {
	indices := make([]int, p.Dimension())
	for index := range indices {
		for i, j := range moves {
			indices[index] += p.digit(index, i) * p.weight(j)
		}
	}
	return indices
}

// permutation returns how an invertible x moves the factors, if it does.
func (p power) permutation(x *ff.Matrix) (permgroup.Perm, bool) {
	_, moves, ok := p.Split(x)
	if !ok {
		return permgroup.Perm{}, false
	}
	permutation, err := permgroup.FromImages(moves)
	return permutation, err == nil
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
		Packer:      geometry.ByParts(g.Field, space),
		KernelLifts: geometry.CheapLifts,
		KernelRank:  space.factors + geometry.CheapLifts,
	}
	boundKernel(&split, g, dimensions, projectiveOrder(g.Field, dimensions))
	n.Describe("the action on %d tensor factors", space.factors)
	return n.SetSplit(split)
}

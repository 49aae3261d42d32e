package semilinear

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A Field is a field of matrices: the polynomials in a generator, whose minimal
// polynomial is irreducible of the given degree.
type Field struct {
	Generator *ff.Matrix
	Degree    int
}

// centralised is the fact that a node's group commutes with a field.
var centralised = recog.NewKey[Field]("centralised field")

// SplitByAutomorphisms splits n by the action of its group g on the field, and
// returns true, if g normalises the field and does not commute with it.
func SplitByAutomorphisms(n *recog.Node, g matgroup.Group, field Field) bool {
	action := field.automorphisms(n)
	images, ok := geometry.Images(g.Generators, action)
	image := permgroup.NewDomain(field.Degree)
	if !ok || group.AllOne(image, group.Elements(images)) {
		return false
	}
	n.Describe("the automorphisms of a field of degree %d that the group normalises", field.Degree)
	n.SetSplit(recog.Split{
		Map:         matgroup.MapOf(action),
		Image:       image,
		Images:      group.Elements(images),
		ForKernel:   geometry.Told(geometry.Hinted(NotAbsolutelyIrreducible), centralised, field),
		KernelBound: field.centraliserOrder(g),
		Ambient:     true,
		KernelLifts: geometry.CheapLifts,
	})
	return true
}

// automorphisms returns the map from matrices that normalise the field to their
// permutations of the generator's conjugates.
func (f Field) automorphisms(n *recog.Node) func(x *ff.Matrix) (permgroup.Perm, bool) {
	conjugates := []*ff.Matrix{f.Generator}
	for i := 1; i < f.Degree; i++ {
		conjugates = append(conjugates, conjugates[i-1].PowBig(n.Context(), f.Generator.Field().BigSize()))
	}
	return func(x *ff.Matrix) (permgroup.Perm, bool) {
		moved := f.Generator.Mul(x)
		for shift, conjugate := range conjugates {
			// Elements of a field that agree on one vector are equal.
			if x.Row(0).Mul(conjugate).Equal(moved.Row(0)) {
				return rotation(f.Degree, shift), x.Mul(conjugate).Equal(moved)
			}
		}
		return permgroup.Perm{}, false
	}
}

func rotation(degree, shift int) permgroup.Perm {
	p, images := permgroup.Allocate(degree)
	for i := range images {
		images[i] = permgroup.Point((i + shift) % degree)
	}
	return p
}

// centraliserOrder returns the number of elements of g's domain that commute with the field.
func (f Field) centraliserOrder(g matgroup.Group) *big.Int {
	order, all := big.NewInt(1), numtheory.Power(g.Field.Size(), g.Dimension)
	for spanned := 0; spanned < g.Dimension; spanned += f.Degree {
		order.Mul(order, new(big.Int).Sub(all, numtheory.Power(g.Field.Size(), spanned)))
	}
	if g.Projective {
		order.Quo(order, new(big.Int).SetUint64(g.Field.Size()-1))
	}
	return order
}

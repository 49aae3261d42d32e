package abelian

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Diagonal is the leaf for diagonal matrices, modulo scalars or not.
var Diagonal = &recog.Method{
	Stamp:   "DiagonalMatrices",
	Comment: "a leaf for diagonal matrices, by the logarithms of their entries",
	Find:    findDiagonal,
}

// Scalar is the leaf for scalar matrices, which need one logarithm each.
var Scalar = &recog.Method{
	Stamp:   "Scalar",
	Comment: "a leaf for scalar matrices, by logarithms",
	Find:    findScalar,
}

func findDiagonal(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || !geometry.All(g.Generators, (*ff.Matrix).IsDiagonal) {
		return recog.NeverApplicable
	}
	n.Describe("an abelian group of diagonal matrices")
	return SetLeaf(n, Logarithms(g.Field, g.Dimension, func(x *ff.Matrix) ([]ff.Elem, bool) {
		if !x.IsDiagonal() {
			return nil, false
		}
		if g.Projective {
			x = x.Normalised()
		}
		entries := make([]ff.Elem, g.Dimension)
		for i := range entries {
			entries[i] = x.At(i, i)
		}
		return entries, true
	}))
}

func findScalar(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || g.Projective || !geometry.All(g.Generators, (*ff.Matrix).IsScalar) {
		return recog.NeverApplicable
	}
	n.Describe("a cyclic group of scalars")
	return SetLeaf(n, Logarithms(g.Field, 1, func(x *ff.Matrix) ([]ff.Elem, bool) {
		scalar, ok := x.Scalar()
		return []ff.Elem{scalar}, ok
	}))
}

// Logarithms returns the coordinates for a group of matrices that the function
// embeds in the tuples of non-zero field elements of the given length.
func Logarithms(f *ff.Field, length int, entries func(x *ff.Matrix) ([]ff.Elem, bool)) Coordinates {
	of := func(ctx context.Context, x group.Element, exponent uint64) ([]uint64, bool) {
		units, ok := entries(x.(*ff.Matrix))
		if !ok {
			return nil, false
		}
		logarithms := make([]uint64, length)
		for i, a := range units {
			if f.PowUint(a, exponent) != 1 {
				return nil, false
			}
			logarithms[i], _ = f.Log(ctx, a, f.Primitive())
		}
		return logarithms, true
	}
	return Coordinates{Modulus: f.Size() - 1, Length: length, Of: of}
}

// SetLeaf ends a method with the leaf for the coordinates, if every generator has them.
func SetLeaf(n *recog.Node, coordinates Coordinates) recog.Outcome {
	leaf, ok := newLeaf(n.Context(), coordinates, n.Generators())
	if !ok {
		return recog.NeverApplicable
	}
	return n.SetLeaf(leaf)
}

// Package affine hands a permutation group of affine type to the matrix methods.
package affine

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/affine"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Affine writes a primitive group of affine type on p^d points as matrices of
// dimension d+1 over GF(p). The map is injective, so nothing below it ever
// multiplies permutations.
var Affine = &recog.Method{
	Stamp:   "Affine",
	Comment: "writes a primitive group of affine type as matrices",
	Find:    find,
}

const (
	// minDegree is where products of permutations get so dear that the matrix
	// methods beat a stabiliser chain.
	minDegree = 1 << 12
	// trials random elements give a translation in most affine groups. The
	// others have short bases.
	trials = 15
)

func find(n *recog.Node) recog.Outcome {
	domain, ok := n.Domain().(permgroup.Domain)
	if !ok || domain.Degree() < minDegree || n.Databases()[group.Matrix] == nil {
		return recog.NeverApplicable
	}
	gens := group.As[permgroup.Perm](n.Generators())
	if _, dimension, ok := factor.PrimePower64(uint64(domain.Degree())); !ok || dimension == 1 {
		return recog.NeverApplicable
	}
	space, ok := affine.Find(n.Context(), permgroup.Track(gens), domain.Degree(), trials, n.Rand())
	if !ok {
		return recog.TemporaryFailure
	}
	field := finitefield.MustGF(uint64(space.Prime))
	n.Describe("affine maps of %v^%d, as matrices", field, space.Dimension)
	return n.SetSplit(recog.Split{
		Image:     matgroup.NewLinear(field, space.Dimension+1),
		Injective: true,
		Map: func(x group.Element) (group.Element, bool) {
			images := space.OnVectors(x.(permgroup.Perm))
			if !space.IsAffine(images) {
				return nil, false
			}
			return matrixOf(field, space, images), true
		},
	})
}

// matrixOf returns the matrix that acts on (v, 1) as the affine map does on v.
func matrixOf(field *finitefield.Field, space *affine.Space, images []affine.Point) *finitefield.Matrix {
	d := space.Dimension
	m, coordinates := finitefield.Identity(field, d+1), make([]uint32, d)
	for i, vector := range append(space.LinearPart(images), images[0]) {
		space.Coordinates(coordinates, vector)
		for j, c := range coordinates {
			m.Set(i, j, field.FromInt(int64(c)))
		}
	}
	return m
}

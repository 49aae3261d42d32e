package subfield

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
)

// Subfield writes an absolutely irreducible group over the smallest possible
// field, up to scalars. A few traces rule that out for most groups.
var Subfield = &recog.Method{
	Stamp:   stamp,
	Comment: "rewrites the group over a smaller field, up to scalars",
	Find:    find,
}

const (
	stamp = "Subfield"
	// witnesses is the number of elements with a non-zero trace that a try uses.
	witnesses = 8
	// draws bounds the random elements in which they are sought.
	draws = 40
	// algebraElements bounds the search for one with a simple eigenvalue.
	algebraElements = 20
)

// A search holds elements of trace 1 and the field that they are known to need.
type search struct {
	matgroup.Group
	node     *recog.Node
	elements []*ff.Matrix
	degree   int // over the prime field
}

func find(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || g.Field.Degree() == 1 || !meataxe.At(n, g).IsAbsolutelyIrreducible(n.Context(), n.Rand()) {
		return recog.NeverApplicable
	}
	s := &search{Group: g, node: n, degree: 1}
	s.collect()
	basis := s.standardBasis()
	if s.degree == g.Field.Degree() {
		return recog.NeverApplicable
	}
	if basis == nil {
		return recog.TemporaryFailure
	}
	frame, _ := geometry.NewFrame(basis)
	for _, x := range g.Generators {
		s.needs(frame.Write(x).Normalised().SmallestField().Degree())
	}
	if s.degree == g.Field.Degree() {
		return recog.TemporaryFailure
	}
	sub := g.Field.Subfield(s.degree)
	frame.Enter(n, g, func(*ff.Matrix) bool { return true }, knowledge(sub))
	n.Describe("a basis in which the group is over %v, up to scalars", sub)
	return recog.Success
}

// needs records that the field must hold the one of the given degree.
func (s *search) needs(degree int) {
	s.degree = int(factor.LCM64(uint64(s.degree), uint64(degree)))
}

func (s *search) isOpen() bool { return s.degree < s.Field.Degree() }

// collect draws elements, and learns of the field from the traces of their products.
func (s *search) collect() {
	for i := 0; i < draws && len(s.elements) < witnesses && s.isOpen(); i++ {
		x := s.node.NextSample(stamp).Value.(*ff.Matrix)
		if trace := x.Trace(); trace != 0 {
			s.elements = append(s.elements, x.Scale(s.Field.Inv(trace)))
			product := s.elements[len(s.elements)-1].Mul(s.elements[0])
			s.needs(s.Field.DegreeOf(product.Trace()))
		}
	}
}

// standardBasis spins the eigenvector of a simple eigenvalue of an element of
// the algebra. In any basis over the subfield that vector is, but for a scalar,
// over the subfield too. The result is nil if the search fails.
func (s *search) standardBasis() *ff.Matrix {
	ctx := s.node.Context()
	if len(s.elements) == 0 {
		return nil
	}
	theta := s.combination()
	for i := 0; i < algebraElements && s.isOpen(); i++ {
		abort.Check(ctx)
		theta = theta.Mul(s.combination()).Add(s.combination())
		poly := theta.CharPoly(ctx)
		s.needs(poly.Vector(s.Dimension + 1).SmallestField().Degree())
		sub := s.Field.Subfield(s.degree)
		poly, _ = poly.Over(sub)
		for _, root := range poly.Roots(ctx) {
			eigenspace := theta.AddScalar(s.Field.Neg(s.Field.Embed(root, sub))).NullSpace()
			if eigenspace.Rows() > 1 {
				continue
			}
			if basis := meataxe.Of(s.elements...).StandardBasis(ctx, eigenspace.Row(0)); basis.IsSquare() {
				return basis
			}
			return nil
		}
	}
	return nil
}

// combination returns a random sum of the elements, with coefficients in the subfield.
func (s *search) combination() *ff.Matrix {
	sub, sum := s.Field.Subfield(s.degree), ff.NewMatrix(s.Field, s.Dimension, s.Dimension)
	for _, x := range s.elements {
		sum.AddMul(x, s.Field.Embed(sub.Random(s.node.Rand()), sub))
	}
	return sum
}

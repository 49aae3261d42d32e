package liealgebra

import (
	"context"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// Natural is a projective representation of the normaliser of a classical Lie
// algebra on its natural module.
type Natural struct {
	algebra *Section
	// images is the flattened action of the algebra's basis, modulo scalars. It
	// may be over an extension of the algebra's field.
	images    *ff.Matrix
	dimension int

	// The witnesses are elements whose brackets act absolutely irreducibly on
	// the natural module. Their conjugates therefore determine an image.
	witnesses     []element
	witnessRows   *ff.Matrix
	witnessImages []*ff.Matrix
	module        *meataxe.Module // of those brackets

	certified int  // the calls of Certify that went through the whole algebra
	generated bool // the witnesses are proven to generate the algebra
}

// Natural looks for a natural module of the section that is simpler than the
// one on which the group acts. It fails if the section is no classical Lie
// algebra, or the given number of random elements show no way to it.
func (s *Section) Natural(ctx context.Context, g Group, tries int, rng *rand.Rand) (*Natural, bool) {
	d := g.Generators[0].Rows()
	if !mayBeClassical(s.Dimension(), d) || !s.seemsLieAlgebra(rng) {
		return nil, false
	}
	forms := map[int]*Section{1: s}
	for try := range tries {
		degree := s.extensionForTry(try)
		if _, known := forms[degree]; !known {
			forms[degree], _ = s.extended(degree)
		}
		if forms[degree] == nil {
			continue
		}
		if natural, ok := s.naturalFrom(ctx, forms[degree], g, rng); ok {
			return natural, true
		}
	}
	return nil, false
}

// extensionForTry returns the degree of the field to work over. The unitary
// groups need a quadratic extension and the triality groups a cubic one. So do
// the others over the smallest fields, whose elements cannot tell roots apart.
func (s *Section) extensionForTry(try int) int {
	plainTries := 3
	if s.Field().Size() > 16 {
		plainTries = 6 // the extension's arithmetic is much slower
	}
	switch m := s.Dimension(); {
	case try%12 < plainTries, m == 3, m >= 26 && s.probe.Cols() == 8: // A1 is split, and so is D4 in dimension 8
		return 1
	case try%12 >= 9 && (m == 26 || m == 28):
		return 3
	}
	return 2
}

// naturalFrom tries the gradings that one random element gives to an extension of the section.
func (s *Section) naturalFrom(ctx context.Context, extension *Section, g Group, rng *rand.Rand) (*Natural, bool) {
	const maxGradings = 8
	gradings := extension.gradings(ctx, g, rng)
	for _, parts := range gradings[:min(len(gradings), maxGradings)] {
		images, ok := extension.naturalModule(ctx, parts, rng)
		if !ok {
			continue
		}
		n := &Natural{algebra: s, images: images, dimension: squareRoot(images.Cols())}
		refused := func(x *ff.Matrix) bool { _, ok := n.Map(x); return !ok }
		if n.isFaithful() && n.chooseWitnesses(ctx, rng) && !slices.ContainsFunc(g.Generators, refused) && n.improvesOn(g) {
			return n, true
		}
	}
	return nil, false
}

// improvesOn reports whether the images have a smaller dimension, or seem to
// need a smaller field. Commutators show that, since they are free of scalars.
func (n *Natural) improvesOn(g Group) bool {
	if n.dimension < g.Generators[0].Rows() {
		return true
	}
	const samples = 12
	traces := ff.NewVector(n.Field(), samples)
	for i := range samples {
		a, okA := n.Map(g.Random())
		b, okB := n.Map(g.Random())
		if !okA || !okB {
			return false
		}
		traces.Set(i, b.Mul(a).Inverse().Mul(a).Mul(b).Trace())
	}
	return traces.SmallestField().Size() < g.Generators[0].Field().Size()
}

func (n *Natural) isFaithful() bool {
	one := ff.Identity(n.Field(), n.dimension).Flatten().AsMatrix()
	return ff.Stack(n.images, one).Rank() == n.images.Rows()+1
}

func (n *Natural) chooseWitnesses(ctx context.Context, rng *rand.Rand) bool {
	for count := 4; count < 8; count++ {
		rows := ff.RandomMatrix(n.algebra.Field(), count, n.algebra.Dimension(), rng)
		n.witnessImages = n.matrices(rows)
		if n.module = moduleOfBrackets(n.witnessImages); n.module.IsAbsolutelyIrreducible(ctx, rng) {
			n.witnessRows, n.witnesses = rows, n.algebra.elements(rows)
			return true
		}
	}
	return false
}

// matrices returns the action of the elements whose coordinates are the rows.
func (n *Natural) matrices(rows *ff.Matrix) []*ff.Matrix {
	flat := rows.Embed(n.Field()).Mul(n.images)
	matrices := make([]*ff.Matrix, rows.Rows())
	for i := range matrices {
		matrices[i] = flat.Row(i).Reshape(n.dimension, n.dimension)
	}
	return matrices
}

// moduleOfBrackets makes a module of matrices that are known modulo scalars.
func moduleOfBrackets(xs []*ff.Matrix) *meataxe.Module {
	brackets := make([]*ff.Matrix, len(xs)-1)
	for i := range brackets {
		brackets[i] = bracket(xs[i], xs[i+1])
	}
	return meataxe.Of(brackets...)
}

// Field returns the field of the images.
func (n *Natural) Field() *ff.Field { return n.images.Field() }

// Dimension returns the dimension of the images.
func (n *Natural) Dimension() int { return n.dimension }

// Map returns the image of g, up to a scalar, or false if g is seen to have none.
func (n *Natural) Map(g *ff.Matrix) (*ff.Matrix, bool) {
	ctx := context.Background()
	rows, ok := n.algebra.conjugates(ctx, n.witnesses, g)
	if !ok {
		return nil, false
	}
	twisted := n.matrices(rows)
	// The answer does not depend on the random choices, but for the scalar.
	image := n.module.Isomorphism(ctx, moduleOfBrackets(twisted), rand.New(rand.NewPCG(1, 1)))
	if image == nil || !conjugatesTo(n.witnessImages, image, twisted) {
		return nil, false
	}
	return image.Normalised(), true
}

// conjugatesTo reports whether x takes each of from to its like in to, modulo scalars.
func conjugatesTo(from []*ff.Matrix, x *ff.Matrix, to []*ff.Matrix) bool {
	inverse := x.Inverse()
	for i, y := range from {
		if !inverse.Mul(y).Mul(x).Sub(to[i]).IsScalar() {
			return false
		}
	}
	return true
}

// Certify reports for certain whether g acts on the whole algebra as its image
// does. Such elements form a group, on which Map is a homomorphism.
func (n *Natural) Certify(ctx context.Context, g *ff.Matrix) bool {
	if n.certified == len(n.witnesses) && !n.generated {
		n.generated = n.witnessesGenerate(ctx) // which costs as much as those calls did
	}
	image, ok := n.Map(g)
	if !ok || n.generated {
		return ok
	}
	n.certified++
	action, ok := n.algebra.conjugates(ctx, n.algebra.basis, g)
	return ok && conjugatesTo(n.basisImages(), image, n.matrices(action))
}

func (n *Natural) basisImages() []*ff.Matrix {
	return n.matrices(ff.Identity(n.algebra.Field(), n.algebra.Dimension()))
}

// witnessesGenerate proves that the section is the Lie algebra which the
// witnesses generate, and that the images respect brackets. What Map checks on
// the witnesses then holds on the whole algebra.
func (n *Natural) witnessesGenerate(ctx context.Context) bool {
	images := n.basisImages()
	var adjoints []*ff.Matrix
	for k, w := range n.witnesses {
		products := make([]*ff.Matrix, len(images))
		for i, x := range n.algebra.basis {
			abort.Check(ctx)
			products[i] = bracket(x.matrix, w.matrix)
		}
		rows, ok := n.algebra.exactCoordinates(products)
		if !ok {
			return false
		}
		for i, image := range n.matrices(rows) {
			if !bracket(images[i], n.witnessImages[k]).Sub(image).IsScalar() {
				return false
			}
		}
		adjoints = append(adjoints, rows)
	}
	return meataxe.Of(adjoints...).Spin(ctx, n.witnessRows).Rows() == len(images)
}

// IsInjective reports whether Map is certainly injective, modulo scalars, on all
// that it accepts. So it is if only scalars commute with the witnesses' brackets.
func (n *Natural) IsInjective(ctx context.Context, rng *rand.Rand) bool {
	matrices := make([]*ff.Matrix, len(n.witnesses))
	for i, x := range n.witnesses {
		matrices[i] = x.matrix
	}
	return moduleOfBrackets(matrices).IsAbsolutelyIrreducible(ctx, rng)
}

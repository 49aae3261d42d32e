package semilinear

import (
	"context"
	"math/big"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// NotAbsolutelyIrreducible writes a group that commutes with a field of matrices
// over that field, in a smaller dimension. The field must have fewer than 2^64
// elements.
var NotAbsolutelyIrreducible = &recog.Method{
	Stamp:   "NotAbsolutelyIrred",
	Comment: "rewrites the group in a smaller dimension over a larger field",
	Find:    findExtension,
}

// BiggerScalarsOnly is the leaf for the scalars of the larger field, modulo those of the node's.
var BiggerScalarsOnly = &recog.Method{
	Stamp:   "BiggerScalarsOnly",
	Comment: "a leaf for the scalars of a larger field, by logarithms",
	Find:    findBiggerScalars,
}

// A rewriting takes matrices that commute with a field to matrices over it.
type rewriting struct {
	extension *ff.Field
	// frame is a basis over the extension, blown up.
	frame geometry.Frame
	// primitive is the extension's primitive element as a matrix in the frame.
	primitive *ff.Matrix
	degree    int
}

var rewritten = recog.NewKey[*rewriting]("rewriting over a larger field")

func newRewriting(ctx context.Context, field Field, rng *rand.Rand) (*rewriting, bool) {
	base, dimension := field.Generator.Field(), field.Generator.Rows()
	extension, err := base.Extension(field.Degree)
	if err != nil {
		return nil, false
	}
	// A run v, vC, vC², ... stands for v times the powers of a root of C's
	// minimal polynomial; toStandard turns those into the extension's own basis.
	minimal := ff.UnitVector(base, dimension, 0).MinPoly(ctx, field.Generator)
	root := rootIn(ctx, extension, minimal, rng)
	powers := ff.NewMatrix(base, field.Degree, field.Degree)
	for i := range field.Degree {
		powers.Row(i).SetElems(extension.Coordinates(extension.Pow(root, int64(i)), base))
	}
	toStandard := powers.Inverse()

	line, span := meataxe.Of(field.Generator), ff.NewBasis(base, dimension)
	var runs []*ff.Matrix
	for !span.IsFull() {
		run := line.StandardBasis(ctx, ff.UnitVector(base, dimension, span.NonPivots()[0]))
		span.AddRows(run)
		runs = append(runs, toStandard.Mul(run))
	}
	frame, _ := geometry.NewFrame(ff.Stack(runs...))
	primitive := ff.ScalarMatrix(extension, len(runs), extension.Primitive()).BlowUp(base)
	return &rewriting{extension, frame, primitive, field.Degree}, true
}

// apply returns x over the extension, if it commutes with the field.
func (r *rewriting) apply(x *ff.Matrix) (*ff.Matrix, bool) {
	x = r.frame.Write(x)
	if !x.Mul(r.primitive).Equal(r.primitive.Mul(x)) {
		return nil, false
	}
	dimension := x.Rows() / r.degree
	y := ff.NewMatrix(r.extension, dimension, dimension)
	for i := range dimension {
		y.Row(i).CopyFrom(x.Row(i * r.degree).BlowDown(r.extension))
	}
	return y, true
}

// fieldAt returns a field that commutes with the node's group, and whether the
// group is known to be absolutely irreducible over it.
func fieldAt(n *recog.Node, g matgroup.Group) (field Field, largest bool) {
	if field, ok := centralised.Get(&n.Facts); ok {
		return field, false
	}
	module := meataxe.At(n, g)
	if !module.IsIrreducible(n.Context(), n.Rand()) {
		return Field{Degree: 1}, false
	}
	field.Generator, field.Degree = module.Centraliser(n.Context(), n.Rand())
	return field, true
}

func findExtension(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok {
		return recog.NeverApplicable
	}
	field, largest := fieldAt(n, g)
	if field.Degree == 1 {
		return recog.NeverApplicable
	}
	r, ok := newRewriting(n.Context(), field, n.Rand())
	if !ok {
		return recog.NeverApplicable
	}
	dimension := g.Dimension / field.Degree
	if dimension == 1 && g.Projective {
		rewritten.Set(&n.Facts, r)
		return findBiggerScalars(n)
	}
	images, ok := geometry.Images(g.Generators, r.apply)
	if !ok {
		return recog.NeverApplicable
	}
	split := recog.Split{
		Map:       matgroup.MapOf(r.apply),
		Image:     g.DomainLike(r.extension, dimension),
		Images:    group.Elements(images),
		Injective: true,
	}
	if largest {
		meataxe.Natural.Set(&split.ForImage.Facts, meataxe.Of(images...).AssumeAbsolutelyIrreducible())
	}
	if g.Projective {
		r.boundScalars(&split, g.Field, images)
	}
	n.Describe("the same group in dimension %d over %v", dimension, r.extension)
	return n.SetSplit(split)
}

// boundScalars describes the kernel of a projective split: the scalars of the
// extension, modulo those of the base field, that the determinants allow.
func (r *rewriting) boundScalars(split *recog.Split, base *ff.Field, images []*ff.Matrix) {
	dimension := images[0].Rows()
	ofScalar := r.extension.Pow(r.extension.Embed(base.Primitive(), base), int64(dimension))
	determinants := geometry.Determinants(r.extension, images).With(ofScalar)
	count := determinants.ScalarCount(dimension) / (base.Size() - 1)
	split.Map = matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
		y, ok := r.apply(x)
		return y, ok && determinants.HasDeterminantOf(y)
	})
	split.Injective, split.KernelBound, split.Ambient = count == 1, new(big.Int).SetUint64(count), true
	split.ForKernel = geometry.Told(geometry.Hinted(BiggerScalarsOnly), rewritten, r)
}

func findBiggerScalars(n *recog.Node) recog.Outcome {
	g, isMatrix := matgroup.GroupAt(n)
	r, ok := rewritten.Get(&n.Facts)
	if !isMatrix || !ok || !g.Projective {
		return recog.NeverApplicable
	}
	n.Describe("a cyclic group of scalars of %v", r.extension)
	return abelian.SetLeaf(n, abelian.Logarithms(r.extension, 1, func(x *ff.Matrix) ([]ff.Elem, bool) {
		y, ok := r.apply(x)
		if !ok || !y.IsScalar() {
			return nil, false
		}
		// This power kills the scalars of the node's field, and no others.
		return []ff.Elem{r.extension.PowUint(y.At(0, 0), g.Field.Size()-1)}, true
	}))
}

// Logarithms returns coordinates for the matrices in the field that an irreducible
// module's generators span, if they commute and that field can be built.
func Logarithms(ctx context.Context, m *meataxe.Module, rng *rand.Rand) (abelian.Coordinates, bool) {
	generator, degree := m.Centraliser(ctx, rng)
	field, rewrite := m.Field(), func(x *ff.Matrix) (*ff.Matrix, bool) { return x, true }
	if degree > 1 {
		r, ok := newRewriting(ctx, Field{generator, degree}, rng)
		if !ok {
			return abelian.Coordinates{}, false
		}
		field, rewrite = r.extension, r.apply
	}
	return abelian.Logarithms(field, 1, func(x *ff.Matrix) ([]ff.Elem, bool) {
		y, ok := rewrite(x)
		if !ok {
			return nil, false
		}
		return []ff.Elem{y.At(0, 0)}, true
	}), degree == m.Dim()
}

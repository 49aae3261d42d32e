package clifford

import (
	"math/bits"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/extraspecial"
	"github.com/grsh/grsh/matgroup/methods/internal/imprimitive"
	"github.com/grsh/grsh/matgroup/methods/internal/semilinear"
	"github.com/grsh/grsh/matgroup/methods/internal/tensor"
)

// firstGenerators of a closure are enough for most. Their number doubles, up to
// mostGenerators, while they behave as no normal subgroup does.
const (
	firstGenerators = 4
	mostGenerators  = 64
)

// examine reports whether the normal closure of the descent's element shows a
// reduction, and if so splits the node.
func (s *search) examine() bool {
	normal, count := newClosure(s.descent.within, s.descent.element), firstGenerators
	if seemsAbelian(normal) {
		if s.splitExtraspecial() {
			return true
		}
		// It takes this many elements to tell the common eigenspaces apart.
		count += bits.Len(uint(s.Dimension))
	}
	for ; count <= mostGenerators; count *= 2 {
		module := meataxe.Of(normal.first(count)...)
		if s.actsLikeGroup(module) {
			s.irreducible = normal
			return false
		}
		if s.splitBy(module) {
			return true
		}
	}
	return false
}

// actsLikeGroup reports whether a subgroup is irreducible, with no larger
// centralising field than the group has. That is the scalars, unless the field
// was too large to write the group over.
func (s *search) actsLikeGroup(subgroup *meataxe.Module) bool {
	ctx, rng := s.node.Context(), s.node.Rand()
	if !subgroup.IsIrreducible(ctx, rng) {
		return false
	}
	_, degree := subgroup.Centraliser(ctx, rng)
	_, groupDegree := meataxe.At(s.node, s.Group).Centraliser(ctx, rng)
	return degree == groupDegree
}

func seemsAbelian(c *closure) bool {
	elements := c.first(firstGenerators)
	for i, a := range elements {
		if slices.ContainsFunc(elements[:i], func(b *ff.Matrix) bool { return !commute(a, b) }) {
			return false
		}
	}
	return true
}

// splitExtraspecial tries the closure of a power of prime order of the element.
func (s *search) splitExtraspecial() bool {
	if _, ok := extraspecial.PrimeFor(s.Group); !ok {
		return false
	}
	s.descent.element = primeOrderPowers(s.node.Context(), s.descent.element)[0]
	return extraspecial.Split(s.node, s.Group, newClosure(s.descent.within, s.descent.element).next)
}

// splitBy tries the reductions that a module of a normal subgroup can show,
// when it is not absolutely irreducible.
func (s *search) splitBy(module *meataxe.Module) bool {
	ctx, rng := s.node.Context(), s.node.Rand()
	basis, constituent := module.MinimalSubmodule(ctx, rng)
	copies := []*ff.Matrix{basis}
	if constituent.Dim() < s.Dimension {
		if imprimitive.SplitAround(s.node, s.Group, basis.Row(0)) {
			return true
		}
		if s.Dimension%constituent.Dim() != 0 {
			return false
		}
		copies = constituent.Copies(ctx, module, rng)
	}
	if len(copies)*constituent.Dim() < s.Dimension {
		return false
	}
	basis = tensor.BasisOfCopies(copies)
	generator, degree := constituent.Centraliser(ctx, rng)
	if degree == 1 {
		return tensor.SplitInBasis(s.node, s.Group, basis, constituent.Dim(), len(copies))
	}
	// The field is the centre of the subgroup's algebra, so the group normalises it.
	generator = basis.Inverse().Mul(generator.Kronecker(ff.Identity(s.Field, len(copies)))).Mul(basis)
	return semilinear.SplitByAutomorphisms(s.node, s.Group, semilinear.Field{Generator: generator, Degree: degree})
}

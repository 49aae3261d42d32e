package extraspecial

import (
	"context"
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/matgroup/methods/internal/scalars"
	"github.com/grsh/grsh/matgroup/methods/internal/tensor"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// Normaliser maps a group that normalises the node's extraspecial group onto
// its action on that group modulo scalars.
var Normaliser = &recog.Method{
	Stamp:   "C6",
	Comment: "onto the action on a normal extraspecial group",
	Find:    findAction,
}

// Subgroup is the leaf for a subgroup of the node's extraspecial group, modulo scalars.
var Subgroup = &recog.Method{
	Stamp:   "Extraspecial",
	Comment: "a leaf for a subgroup of an extraspecial group, modulo scalars",
	Find:    findSubgroup,
}

// A structure is an extraspecial group of Kronecker products.
type structure struct {
	prime      *ff.Field    // GF(r)
	pairs      []pair       // each on its own factor
	generators []*ff.Matrix // the same on the whole space: e₁, f₁, e₂, f₂, ...
	images     []*ff.Matrix // the actions of the normaliser's generators
}

var normalised = recog.NewKey[*structure]("extraspecial group")

// PrimeFor returns the r for which g's space can hold an extraspecial r-group
// that is absolutely irreducible.
func PrimeFor(g matgroup.Group) (r uint64, ok bool) {
	r, _, ok = factor.PrimePower64(uint64(g.Dimension))
	return r, ok && (g.Field.Size()-1)%r == 0
}

// Split looks for hyperbolic pairs among random elements of a normal subgroup.
// If they make up an extraspecial group that the group g at n
// normalises, it splits n by a change to their basis and returns true.
func Split(n *recog.Node, g matgroup.Group, random func() *ff.Matrix) bool {
	r, ok := PrimeFor(g)
	if !ok {
		return false
	}
	families, ok := hyperbolicPairs(n.Context(), g, r, random)
	if !ok {
		return false
	}
	basis, ok := tensor.BasisOfFamilies(n.Context(), families, int(r), n.Rand())
	if !ok {
		return false
	}
	frame, _ := geometry.NewFrame(basis)
	s, ok := newStructure(frame, families, r)
	if !ok {
		return false
	}
	normalises := func(x *ff.Matrix) bool {
		image, ok := s.action(x)
		s.images = append(s.images, image)
		return ok
	}
	if !frame.Enter(n, g, normalises, geometry.Told(geometry.Hinted(Normaliser), normalised, s)) {
		return false
	}
	n.Describe("a normal subgroup %d^(1+%d)", r, 2*len(families))
	return true
}

// patience is the number of useless elements in a row that end the search for pairs.
const patience = 16

// hyperbolicPairs is the Gram-Schmidt process on random elements.
func hyperbolicPairs(ctx context.Context, g matgroup.Group, r uint64, random func() *ff.Matrix) (families [][]*ff.Matrix, ok bool) {
	var pairs []pair
	var unpaired *ff.Matrix
	for dimension, misses := 1, 0; dimension < g.Dimension; misses++ {
		abort.Check(ctx)
		x := random()
		for _, p := range pairs {
			if x, ok = p.cancel(x); !ok {
				return nil, false
			}
		}
		switch {
		case misses > patience:
			return nil, false
		case x.IsScalar():
		case unpaired == nil || apparentRatio(unpaired, x) == 1:
			unpaired = x
		default:
			p, ok := newPair(unpaired, x, r)
			if !ok {
				return nil, false
			}
			pairs, families = append(pairs, p), append(families, []*ff.Matrix{p.e, p.f})
			dimension, misses, unpaired = dimension*int(r), 0, nil
		}
	}
	return families, true
}

// newStructure checks exactly that, in the frame, each family is a pair on its own factor.
func newStructure(frame geometry.Frame, families [][]*ff.Matrix, r uint64) (*structure, bool) {
	s := &structure{prime: ff.MustGF(r)}
	dimensions := slices.Repeat([]int{int(r)}, len(families))
	for i, family := range families {
		var local []*ff.Matrix
		for _, x := range family {
			x = frame.Write(x)
			factors, ok := tensor.Factors(x, dimensions)
			if !ok || !geometry.All(slices.Concat(factors[:i], factors[i+1:]), (*ff.Matrix).IsScalar) {
				return nil, false
			}
			local, s.generators = append(local, factors[i]), append(s.generators, x)
		}
		p, ok := newPair(local[0], local[1], r)
		if !ok {
			return nil, false
		}
		s.pairs = append(s.pairs, p)
	}
	return s, true
}

// coordinates returns the exponents of the generators in x, if it is a scalar
// times an element of the group.
func (s *structure) coordinates(x *ff.Matrix) ([]uint64, bool) {
	factors, ok := tensor.Factors(x, slices.Repeat([]int{int(s.prime.Size())}, len(s.pairs)))
	exponents := make([]uint64, len(s.generators))
	for i := 0; ok && i < len(factors); i++ {
		exponents[2*i], exponents[2*i+1], ok = s.pairs[i].exponents(factors[i], ratio)
	}
	return exponents, ok
}

// action returns the matrix of conjugation by x, if x normalises the group.
func (s *structure) action(x *ff.Matrix) (*ff.Matrix, bool) {
	inverse, image := x.Inverse(), ff.NewMatrix(s.prime, len(s.generators), len(s.generators))
	for i, generator := range s.generators {
		exponents, ok := s.coordinates(inverse.Mul(generator).Mul(x))
		if !ok {
			return nil, false
		}
		for j, e := range exponents {
			image.Set(i, j, ff.Elem(e))
		}
	}
	return image, true
}

func findSubgroup(n *recog.Node) recog.Outcome {
	s, ok := normalised.Get(&n.Facts)
	if !ok || n.Domain().Kind() != group.Projective {
		return recog.NeverApplicable
	}
	of := func(_ context.Context, x group.Element, _ uint64) ([]uint64, bool) {
		return s.coordinates(x.(*ff.Matrix))
	}
	outcome := abelian.SetLeaf(n, abelian.Coordinates{Modulus: s.prime.Size(), Length: len(s.generators), Of: of})
	if outcome == recog.Success {
		n.Describe("an elementary abelian %d-group", s.prime.Size())
	}
	return outcome
}

func findAction(n *recog.Node) recog.Outcome {
	g, isMatrix := matgroup.GroupAt(n)
	s, ok := normalised.Get(&n.Facts)
	if !isMatrix || !ok {
		return recog.NeverApplicable
	}
	r, rank := s.prime.Size(), len(s.generators)
	split := recog.Split{
		Map:         matgroup.MapOf(s.action),
		Image:       matgroup.NewLinear(s.prime, rank),
		Images:      group.Elements(s.images),
		ForImage:    recog.Knowledge{OrderBound: symplecticOrder(r, rank/2)},
		ForKernel:   scalars.Modulo(g, geometry.Told(geometry.Hinted(Subgroup), normalised, s)),
		KernelBound: numtheory.Power(r, rank),
		Ambient:     true,
	}
	if !g.Projective {
		geometry.AllowScalars(&split, g)
		split.KernelLifts, split.KernelRank = geometry.ScalarLifts, rank+geometry.CheapLifts
	}
	n.Describe("the action on %d^%d, in Sp(%d,%d)", r, rank, rank, r)
	return n.SetSplit(split)
}

// symplecticOrder returns the order of Sp(2n,r).
func symplecticOrder(r uint64, n int) *big.Int {
	order := numtheory.Power(r, n*n)
	for i := 1; i <= n; i++ {
		term := numtheory.Power(r, 2*i)
		order.Mul(order, term.Sub(term, big.NewInt(1)))
	}
	return order
}

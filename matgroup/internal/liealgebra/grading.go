package liealgebra

import (
	"context"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// A grading splits a Lie algebra into parts of degrees -2 to 2, each given by
// rows of coordinates. The part of positive degree kills a point of the natural
// module, and the part of degree -1 takes it to the next layer.
type grading [2*maxDegree + 1]*ff.Matrix

const maxDegree = 2

func (g grading) part(degree int) *ff.Matrix { return g[degree+maxDegree] }

// naturalDimension returns the dimension of the natural module for which a
// simple Lie algebra of dimension m has parts of degree 1 and 2 of the given
// dimensions, or 0. In a bad characteristic it lacks up to two dimensions.
func naturalDimension(m, first, second int) int {
	near := func(full int) bool { return full-2 <= m && m <= full }
	switch {
	case first == 0:
	case second == 0 && near(first*(first+2)):
		return first + 1 // linear or unitary
	case second == 0 && first > 2 && near((first+2)*(first+1)/2):
		return first + 2 // orthogonal
	case second == 1 && m == (first+2)*(first+3)/2:
		return first + 2 // symplectic
	}
	return 0
}

// mayImprove reports whether a module of dimension n can be simpler than one of
// dimension d. The half-spin modules of Ω⁻(8,q) are as small as its natural one.
func mayImprove(n, d int) bool { return 0 < n && n < d || n == 8 && d == 8 }

// mayBeClassical reports whether a classical Lie algebra of dimension m has a
// natural module that is worth having in place of one of dimension d.
func mayBeClassical(m, d int) bool {
	for first := 1; first < d; first++ {
		for second := range 2 {
			if n := naturalDimension(m, first, second); mayImprove(n, d) {
				return true
			}
		}
	}
	return false
}

// rootSeparator returns a random operator whose primary components are likely
// to be the root spaces of a torus, gathered into Galois orbits.
//
// In odd characteristic the bracket with a random element serves. In
// characteristic 2 that cannot tell a root from its negative, so it is added to
// the action of an element of the group that it commutes with. So it is for
// psl(3) in characteristic 3, most of whose tori lie in G2 and not in the group.
func (s *Section) rootSeparator(ctx context.Context, g Group, rng *rand.Rand) *ff.Matrix {
	f, m := s.Field(), s.Dimension()
	if f.Char() != 2 && m != 7 {
		return s.brackets(s.basis, s.elements(ff.RandomMatrix(f, 1, m, rng))[0])
	}
	action := s.Action(semisimpleElement(ctx, g))
	cartan := action.AddScalar(f.Neg(1)).NullSpace()
	return action.Add(s.brackets(s.basis, s.elements(ff.RandomMatrix(f, 1, cartan.Rows(), rng).Mul(cartan))[0]))
}

// semisimpleElement returns a random element that is semisimple, if one comes soon.
func semisimpleElement(ctx context.Context, g Group) *ff.Matrix {
	x := g.Random()
	for range 20 {
		if minimal := x.MinPoly(ctx); minimal.Gcd(minimal.Derivative()).Degree() == 0 {
			break
		}
		x = g.Random()
	}
	return x
}

// gradings returns gradings for natural modules smaller than the group's,
// smallest first. There is one when a random torus fixes a point of such a
// module. Degrees are given to the orbits of roots so that brackets add them.
func (s *Section) gradings(ctx context.Context, g Group, rng *rand.Rand) []grading {
	d := g.Generators[0].Rows()
	components, ok := primaryComponents(ctx, s.rootSeparator(ctx, g, rng), rng)
	if !ok {
		return nil
	}
	var found []grading
	for _, degrees := range smallSolutions(s.additiveDegrees(ctx, components, rng)) {
		parts := gather(components, degrees)
		n := naturalDimension(s.Dimension(), parts.part(1).Rows(), parts.part(2).Rows())
		if mayImprove(n, d) && parts.part(-1).Rows() == parts.part(1).Rows() {
			found = append(found, parts)
		}
	}
	slices.SortStableFunc(found, func(a, b grading) int { return a.part(1).Rows() - b.part(1).Rows() })
	return found
}

// degreeModulus is a prime modulo which degrees are solved for. Small
// solutions modulo it are solutions in integers.
const degreeModulus = 251

// additiveDegrees returns a basis of the ways to give the components degrees
// that add under the bracket.
func (s *Section) additiveDegrees(ctx context.Context, components []component, rng *rand.Rand) *ff.Matrix {
	var lefts, rights []*ff.Matrix
	var owner []int // of each vector in the components' bases
	for i, c := range components {
		lefts, rights = append(lefts, randomNonZeroIn(c.basis, rng)), append(rights, randomNonZeroIn(c.basis, rng))
		owner = append(owner, slices.Repeat([]int{i}, c.basis.Rows())...)
	}
	xs, toComponents := s.elements(ff.Stack(lefts...)), stackBases(components).Inverse()

	residues := ff.MustGF(degreeModulus)
	equations, equation := ff.NewBasis(residues, len(components)), ff.NewVector(residues, len(components))
	for j, y := range s.elements(ff.Stack(rights...)) {
		abort.Check(ctx)
		products := s.brackets(xs, y).Mul(toComponents)
		for i := range components {
			last := -1
			for at, k := range owner {
				if k != last && products.At(i, at) != 0 {
					last = k
					equation.Clear()
					equation.Set(i, 1)
					equation.Set(j, equation.At(j)+1)
					equation.Set(k, residues.Sub(equation.At(k), 1))
					equations.Add(equation)
				}
			}
		}
	}
	solutions, _ := equations.Matrix().RightNullSpace().Echelon()
	return solutions
}

func randomNonZeroIn(basis *ff.Matrix, rng *rand.Rand) *ff.Matrix {
	for {
		if coefficients := ff.RandomMatrix(basis.Field(), 1, basis.Rows(), rng); !coefficients.IsZero() {
			return coefficients.Mul(basis)
		}
	}
}

// smallSolutions lists, up to sign, the vectors with entries from -2 to 2 in
// the span of a reduced echelon form. It lists none if they are too many to try.
func smallSolutions(basis *ff.Matrix) [][]int {
	const values, maxRank = 2*maxDegree + 1, 6
	if basis.Rows() > maxRank {
		return nil
	}
	count := 1
	for range basis.Rows() {
		count *= values
	}
	var solutions [][]int
	coefficients := ff.NewVector(basis.Field(), basis.Rows())
	for code := count/2 + 1; code < count; code++ {
		for i, rest := 0, code; i < basis.Rows(); i, rest = i+1, rest/values {
			coefficients.Set(i, basis.Field().FromInt(int64(rest%values-maxDegree)))
		}
		if degrees, ok := asDegrees(coefficients.Mul(basis)); ok {
			solutions = append(solutions, degrees)
		}
	}
	return solutions
}

func asDegrees(residues ff.Vector) ([]int, bool) {
	degrees := make([]int, residues.Len())
	for i := range degrees {
		if degrees[i] = (int(residues.At(i))+maxDegree)%degreeModulus - maxDegree; degrees[i] > maxDegree {
			return nil, false
		}
	}
	return degrees, true
}

func gather(components []component, degrees []int) grading {
	var bases [len(grading{})][]*ff.Matrix
	for i, c := range components {
		bases[degrees[i]+maxDegree] = append(bases[degrees[i]+maxDegree], c.basis)
	}
	var parts grading
	for i := range parts {
		parts[i] = ff.Stack(append(bases[i], components[0].basis.RowRange(0, 0))...)
	}
	return parts
}

package liealgebra

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// A Section is a space of matrices modulo scalars that a group normalises. Its
// elements are told apart by their effect on a few probe vectors, so that
// conjugates and brackets need no product of whole matrices.
type Section struct {
	probe *ff.Matrix
	basis []element
	flat  *ff.Matrix // the flattened basis
	// The entries of a probed element in the pivot columns, times solver, are its coordinates.
	pivots []int
	solver *ff.Matrix
}

// An element is a matrix with the images of the probe vectors.
type element struct{ matrix, probed *ff.Matrix }

// newSection needs matrices that the probe shows to be independent modulo scalars.
func newSection(probe *ff.Matrix, matrices []*ff.Matrix) *Section {
	f, d, m := probe.Field(), probe.Cols(), len(matrices)
	s := &Section{probe: probe, flat: ff.NewMatrix(f, m, d*d)}
	probed := ff.NewMatrix(f, m+1, probe.Rows()*d)
	for i, x := range matrices {
		s.basis = append(s.basis, element{x, probe.Mul(x)})
		s.flat.Row(i).CopyFrom(x.Flatten())
		probed.Row(i).CopyFrom(s.basis[i].probed.Flatten())
	}
	probed.Row(m).CopyFrom(probe.Flatten())
	s.pivots = ff.BasisOf(probed).Pivots()
	s.solver = probed.SelectColumns(s.pivots).Inverse().Block(0, m+1, 0, m)
	return s
}

// spin returns the span of the conjugates of the seed, unless its dimension exceeds the limit.
func spin(ctx context.Context, seed *ff.Matrix, generators []*ff.Matrix, limit int, rng *rand.Rand) (*Section, bool) {
	f, d := seed.Field(), seed.Rows()
	probe := ff.Identity(f, d)
	if rows := limit/d + 5; rows < d {
		probe = ff.RandomMatrix(f, rows, d, rng)
	}
	span := ff.NewBasis(f, probe.Rows()*d)
	if !span.Add(probe.Flatten()) || !span.Add(probe.Mul(seed).Flatten()) {
		return nil, false
	}
	inverses, pulledBack := make([]*ff.Matrix, len(generators)), make([]*ff.Matrix, len(generators))
	for j, g := range generators {
		inverses[j] = g.Inverse()
		pulledBack[j] = probe.Mul(inverses[j])
	}
	matrices := []*ff.Matrix{seed}
	for i := 0; i < len(matrices); i++ {
		abort.Check(ctx)
		for j, g := range generators {
			if !span.Add(pulledBack[j].Mul(matrices[i]).Mul(g).Flatten()) {
				continue
			}
			if len(matrices) == limit {
				return nil, false
			}
			matrices = append(matrices, inverses[j].Mul(matrices[i]).Mul(g))
		}
	}
	return newSection(probe, matrices), true
}

// irreducible returns an absolutely irreducible submodule, unless that is trivial.
func (s *Section) irreducible(ctx context.Context, generators []*ff.Matrix, rng *rand.Rand) (*Section, bool) {
	actions := make([]*ff.Matrix, len(generators))
	for i, g := range generators {
		actions[i] = s.Action(g)
	}
	rows, module := meataxe.Of(actions...).MinimalSubmodule(ctx, rng)
	if rows.Rows() < s.Dimension() {
		s = s.subspace(rows)
		return s.irreducible(ctx, generators, rng)
	}
	if _, degree := module.Centraliser(ctx, rng); degree > 1 {
		larger, ok := s.extended(degree)
		if !ok {
			return nil, false
		}
		return larger.irreducible(ctx, generators, rng)
	}
	return s, s.Dimension() > 1
}

func (s *Section) subspace(rows *ff.Matrix) *Section {
	var matrices []*ff.Matrix
	for _, x := range s.elements(rows) {
		matrices = append(matrices, x.matrix)
	}
	return newSection(s.probe, matrices)
}

// extended returns the section over an extension field, if there is room for that.
func (s *Section) extended(degree int) (*Section, bool) {
	f, err := s.Field().Extension(degree)
	if err != nil {
		return nil, false
	}
	larger := &Section{probe: s.probe.Embed(f), flat: s.flat.Embed(f), pivots: s.pivots, solver: s.solver.Embed(f)}
	for i, x := range s.basis {
		larger.basis = append(larger.basis, element{larger.flat.Row(i).Reshape(x.matrix.Rows(), x.matrix.Cols()), x.probed.Embed(f)})
	}
	return larger, true
}

// Field returns the field of the section, which contains the group's.
func (s *Section) Field() *ff.Field { return s.probe.Field() }

// Dimension returns the dimension of the section.
func (s *Section) Dimension() int { return len(s.basis) }

func (s *Section) admit(g *ff.Matrix) *ff.Matrix {
	if g.Field() == s.Field() {
		return g
	}
	return g.Embed(s.Field())
}

// elements returns the elements whose coordinates are the rows.
func (s *Section) elements(rows *ff.Matrix) []element {
	d := s.probe.Cols()
	flat := rows.Mul(s.flat)
	elements := make([]element, rows.Rows())
	for i := range elements {
		x := flat.Row(i).Reshape(d, d)
		elements[i] = element{x, s.probe.Mul(x)}
	}
	return elements
}

// coordinates returns a row for each of count elements, given their probed forms.
// It does not check that they lie in the section.
func (s *Section) coordinates(count int, probed func(i int) *ff.Matrix) *ff.Matrix {
	d := s.probe.Cols()
	entries := ff.NewMatrix(s.Field(), count, len(s.pivots))
	for i := range count {
		x, row := probed(i), entries.Row(i)
		for j, pivot := range s.pivots {
			row.Set(j, x.At(pivot/d, pivot%d))
		}
	}
	return entries.Mul(s.solver)
}

// exactCoordinates is like coordinates for whole matrices, and fails for an outsider.
func (s *Section) exactCoordinates(matrices []*ff.Matrix) (*ff.Matrix, bool) {
	d := s.probe.Cols()
	rows := s.coordinates(len(matrices), func(i int) *ff.Matrix { return s.probe.Mul(matrices[i]) })
	flat := rows.Mul(s.flat)
	for i, x := range matrices {
		if !flat.Row(i).Reshape(d, d).Sub(x).IsScalar() {
			return nil, false
		}
	}
	return rows, true
}

// Action returns the matrix of conjugation by g, which must normalise the section.
func (s *Section) Action(g *ff.Matrix) *ff.Matrix {
	g = s.admit(g)
	pulledBack := s.probe.Mul(g.Inverse())
	return s.coordinates(len(s.basis), func(i int) *ff.Matrix { return pulledBack.Mul(s.basis[i].matrix).Mul(g) })
}

// conjugates returns the coordinates of the conjugates of some elements, if they lie in the section.
func (s *Section) conjugates(ctx context.Context, elements []element, g *ff.Matrix) (*ff.Matrix, bool) {
	g = s.admit(g)
	inverse := g.Inverse()
	matrices := make([]*ff.Matrix, len(elements))
	for i, x := range elements {
		abort.Check(ctx)
		matrices[i] = inverse.Mul(x.matrix).Mul(g)
	}
	return s.exactCoordinates(matrices)
}

// Map returns the action of g, or false if g is seen not to normalise the section.
func (s *Section) Map(g *ff.Matrix) (*ff.Matrix, bool) {
	if _, ok := s.conjugates(context.Background(), s.basis[:2], g); !ok {
		return nil, false
	}
	action := s.Action(g)
	return action, action.IsInvertible()
}

// Certify reports for certain whether g normalises the section.
func (s *Section) Certify(ctx context.Context, g *ff.Matrix) bool {
	_, ok := s.conjugates(ctx, s.basis, g)
	return ok
}

// brackets returns the coordinates of [x,y] for each x, in a section that is a Lie algebra.
func (s *Section) brackets(xs []element, y element) *ff.Matrix {
	return s.coordinates(len(xs), func(i int) *ff.Matrix {
		return xs[i].probed.Mul(y.matrix).Sub(y.probed.Mul(xs[i].matrix))
	})
}

// seemsLieAlgebra tests whether brackets stay in the section, and are not all scalar.
func (s *Section) seemsLieAlgebra(rng *rand.Rand) bool {
	xs := s.elements(ff.RandomMatrix(s.Field(), 6, s.Dimension(), rng))
	products := make([]*ff.Matrix, len(xs)-1)
	for i := range products {
		products[i] = bracket(xs[i].matrix, xs[i+1].matrix)
	}
	rows, ok := s.exactCoordinates(products)
	return ok && !rows.IsZero()
}

func bracket(x, y *ff.Matrix) *ff.Matrix { return x.Mul(y).Sub(y.Mul(x)) }

package classical

import (
	"context"
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/classical/internal/search"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// A Group is Ω, or Ω modulo its scalars, as found in a larger group and written in
// that group's basis. Its methods take invertible matrices of its field and
// dimension. It is not safe for concurrent use.
type Group struct {
	Type Type
	// Form is the invariant form, or nil.
	Form *forms.Form

	solution   *search.Solution
	projective bool
	rewriter   *roots.Rewriter
	characters []Character
}

// Projective returns the group modulo scalars.
func (g *Group) Projective() *Group {
	return &Group{Type: g.Type, Form: g.Form, solution: g.solution, projective: true}
}

// Order returns the order.
func (g *Group) Order() *big.Int {
	order := g.Type.Order(Omega)
	if g.projective {
		order.Quo(order, new(big.Int).SetUint64(g.Type.Scalars()))
	}
	return order
}

// Factors returns the composition factors, from the top down.
func (g *Group) Factors() []simple.Group {
	factors := g.Type.ProjectiveFactors()
	if g.projective {
		return factors
	}
	return slices.Concat(factors, simple.AbelianFactors(new(big.Int).SetUint64(g.Type.Scalars())))
}

// Basis returns the standard basis in which the group is that of [Type.Generators].
// It must not be changed.
func (g *Group) Basis() *ff.Matrix { return g.solution.Basis }

// RootWords returns O(d·e) root elements that generate the group, as words in the
// generators of the larger group. Here e is the degree of the field.
func (g *Group) RootWords() []slp.Word { return g.solution.Words }

// RootElements returns the RootWords with their values.
func (g *Group) RootElements() []group.Tracked {
	s, field := g.solution, g.Type.Field
	columns := s.Inverse.Transpose()
	elements := make([]group.Tracked, len(s.Words))
	for k, x := range s.Space.BasicGenerators() {
		m := ff.Identity(field, g.Type.Dim)
		for _, e := range x {
			column, row := columns.Row(e.Row), s.Basis.Row(e.Col)
			for i := range g.Type.Dim {
				m.Row(i).AddMul(row, field.Mul(e.Value, column.At(i)))
			}
		}
		elements[k] = group.Tracked{Value: m, Word: s.Words[k]}
	}
	return elements
}

// NiceWords returns the nice generators, given words for the root elements of
// RootWords. They are those root elements and, up to dimension 32, some of their
// powers and some Weyl elements.
func (g *Group) NiceWords(rootWords []slp.Word) []slp.Word {
	return g.solution.Space.NiceWords(rootWords)
}

// Contains decides membership by the form and the [Group.Characters].
func (g *Group) Contains(ctx context.Context, x *ff.Matrix) bool {
	_, ok := g.Reduce(ctx, x, len(g.Characters()))
	return ok
}

// Rewrite returns x as a word of O(d² log q) letters in the nice generators, or
// false if it is not a member. Modulo scalars, the word depends on the multiple given.
func (g *Group) Rewrite(ctx context.Context, x *ff.Matrix) (slp.Word, bool) {
	x, ok := g.Reduce(ctx, x, len(g.Characters()))
	if !ok {
		return slp.Word{}, false
	}
	return g.standardRewriter().Rewrite(ctx, g.solution.Basis.Mul(x).Mul(g.solution.Inverse)), true
}

// Relators returns a presentation on the nice generators.
func (g *Group) Relators(ctx context.Context) []slp.Word {
	r, field := g.standardRewriter(), g.Type.Field
	relators := r.Relators(ctx)
	if scalars := g.Type.Scalars(); g.projective && scalars > 1 {
		generator := field.Exp((field.Size() - 1) / scalars)
		relators = append(relators, r.Rewrite(ctx, ff.ScalarMatrix(field, g.Type.Dim, generator)))
	}
	return relators
}

func (g *Group) standardRewriter() *roots.Rewriter {
	if g.rewriter == nil {
		g.rewriter = roots.NewRewriter(g.solution.Space)
	}
	return g.rewriter
}

package almostsimple

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/matgroup/methods/internal/scalars"
	"github.com/grsh/grsh/permgroup"
)

// A simplex is the points of a deleted permutation module: the vertices
// e_j - e_0, which the group permutes up to a translation and a scalar.
// An edge is a vector e_x - e_y.
type simplex struct {
	count    int
	vertices *ff.Matrix     // with room for more
	duals    *ff.Matrix     // the like in the dual module, as columns
	numbers  map[string]int // of the vertices, by their bytes
}

// A flag is some vectors with their likes in the dual module.
type flag struct{ vectors, duals *ff.Matrix }

// A walk moves flags by random generators.
type walk struct {
	steps []flag // a generator and its action on the dual module
	rng   *rand.Rand
}

func newWalk(generators []*ff.Matrix, rng *rand.Rand) walk {
	w := walk{rng: rng}
	for _, g := range generators {
		w.steps = append(w.steps, flag{g, g.Inverse().Transpose()})
	}
	return w
}

func (w walk) move(f flag) flag { return f.times(w.steps[w.rng.IntN(len(w.steps))]) }

func (f flag) times(step flag) flag {
	return flag{f.vectors.Mul(step.vectors), f.duals.Mul(step.duals)}
}

// findSimplex starts from the 3-cycle t, and adds the far end of each random
// edge that has one end known. It succeeds once the generators permute the vertices.
func findSimplex(ctx context.Context, t *ff.Matrix, movers, generators []*ff.Matrix, rng *rand.Rand) (*simplex, bool) {
	d, w := t.Rows(), newWalk(movers, rng)
	edge, ok := edgeOf(t, w)
	if !ok {
		return nil, false
	}
	s, edge, ok := newTriangle(t, edge)
	for steps := 8 * d * bits.Len(uint(d)); ok && steps > 0 && s.count < d+2; steps-- {
		abort.Check(ctx)
		if edge = w.move(edge); s.extendBy(edge) && s.count > d && s.isPermutedBy(generators) {
			return s, true
		}
	}
	return nil, false
}

// edgeOf returns an edge within the 3-cycle t. If a conjugate shares one point
// with t, the opposite edge is the part of t's plane that is orthogonal to the conjugate's.
func edgeOf(t *ff.Matrix, w walk) (flag, bool) {
	moved := t.AddScalar(t.Field().Neg(1))
	vectors, _ := moved.Echelon()
	duals, _ := moved.Transpose().Echelon()
	other := flag{vectors, duals}
	for range 4 * t.Rows() {
		other = w.move(other)
		first, second := vectors.Mul(other.duals.Transpose()).NullSpace(), duals.Mul(other.vectors.Transpose()).NullSpace()
		// In characteristic 3 the plane of t is itself degenerate.
		if first.Rows() == 1 && second.Rows() == 1 && ff.Stack(vectors, other.vectors).Rank() == 4 {
			return flag{first.Mul(vectors), second.Mul(duals)}, true
		}
	}
	return flag{}, false
}

// newTriangle returns the vertices of the 3-cycle t, given one of its edges.
// It also returns the edge, with its dual scaled so that the e_j have length 1.
func newTriangle(t *ff.Matrix, edge flag) (*simplex, flag, bool) {
	f, d := t.Field(), t.Rows()
	next := edge.times(flag{t, t.Inverse().Transpose()})
	third := flag{edge.vectors.Add(next.vectors), edge.duals.Add(next.duals)}
	length := edge.vectors.Row(0).Dot(third.duals.Row(0))
	if length == 0 {
		return nil, edge, false
	}
	edge.duals, third.duals = edge.duals.Scale(f.Inv(length)), third.duals.Scale(f.Inv(length))
	s := &simplex{vertices: ff.NewMatrix(f, d+2, d), duals: ff.NewMatrix(f, d, d+2), numbers: map[string]int{}}
	s.add(ff.NewVector(f, d), ff.NewVector(f, d))
	s.add(edge.vectors.Row(0), edge.duals.Row(0))
	s.add(third.vectors.Row(0), third.duals.Row(0))
	return s, edge, true
}

func (s *simplex) add(vertex, dual ff.Vector) {
	s.vertices.Row(s.count).CopyFrom(vertex)
	s.duals.SetBlock(0, s.count, dual.AsMatrix().Transpose())
	s.numbers[string(vertex.Bytes())] = s.count
	s.count++
}

// An end is a known vertex of a multiple of an edge, with its coefficient.
type end struct {
	vertex      int
	coefficient ff.Elem
}

// ends returns where the pairings of v with the known vertices differ from the usual one.
func (s *simplex) ends(v ff.Vector) []end {
	pairings := v.Mul(s.duals).Elems()[:s.count]
	// At most two differ, so the median of the first five is usual.
	few := slices.Sorted(slices.Values(pairings[:min(5, s.count)]))
	usual := few[len(few)/2]
	var ends []end
	for j, pairing := range pairings {
		if pairing != usual {
			ends = append(ends, end{j, v.Field().Sub(pairing, usual)})
		}
	}
	return ends
}

// extendBy adds the other end of an edge, if just one is known.
func (s *simplex) extendBy(edge flag) bool {
	ends := s.ends(edge.vectors.Row(0))
	// In characteristic 2, a side of the first triangle looks like an edge from the third vertex.
	if len(ends) != 1 || s.count == 3 && ff.BasisOf(s.vertices).Contains(edge.vectors.Row(0)) {
		return false
	}
	known, step := ends[0].vertex, s.vertices.Field().Neg(ends[0].coefficient)
	vertex, dual := s.vertices.Row(known).Clone(), s.duals.Column(known)
	vertex.AddMul(edge.vectors.Row(0), step)
	dual.AddMul(edge.duals.Row(0), step)
	s.add(vertex, dual)
	return true
}

// isPermutedBy also checks that the vertices span the space. Only a scalar then
// fixes them all, and no scalar with a translation permutes them.
func (s *simplex) isPermutedBy(generators []*ff.Matrix) bool {
	refused := func(g *ff.Matrix) bool { _, ok := s.action(g); return !ok }
	return !slices.ContainsFunc(generators, refused) && len(s.numbers) == s.count && s.vertices.Rank() == s.vertices.Cols()
}

// action returns the permutation of the vertices by g, if g is one up to a scalar.
func (s *simplex) action(g *ff.Matrix) (permgroup.Perm, bool) {
	perm, _, ok := s.scaledAction(g)
	return perm, ok
}

// scaledAction also returns the scalar whose product with g is the permutation.
func (s *simplex) scaledAction(g *ff.Matrix) (permgroup.Perm, ff.Elem, bool) {
	moved := s.vertices.RowRange(0, s.count).Mul(g)
	// The edges from vertex 0 to vertices 1 and 2 share the image of vertex 0.
	first, second := s.ends(moved.Row(1)), s.ends(moved.Row(2))
	at := slices.IndexFunc(first, func(e end) bool { return slices.Contains(second, e) })
	if at < 0 {
		return permgroup.Perm{}, 0, false
	}
	f, origin := g.Field(), s.vertices.Row(first[at].vertex)
	scale := f.Neg(f.Inv(first[at].coefficient))
	images := make([]int, s.count)
	for j := range images {
		image := moved.Row(j)
		image.Scale(scale)
		image.Add(origin)
		var ok bool
		if images[j], ok = s.numbers[string(image.Bytes())]; !ok {
			return permgroup.Perm{}, 0, false
		}
	}
	perm, err := permgroup.FromImages(images)
	return perm, scale, err == nil
}

// hull returns the group of the generators together with the alternating group. It
// lies in the product of Sym(n) and the scalars, where signs and scalars describe it.
func (s *simplex) hull(generators []*ff.Matrix) scalars.Hull {
	f := s.vertices.Field()
	units, odd := geometry.TrivialUnits(f), ff.Elem(0) // odd is the scalar of one odd generator
	// even returns the scalar of an even element that x differs from by a known one.
	even := func(x *ff.Matrix) (ff.Elem, bool) {
		perm, scalar, ok := s.scaledAction(x)
		if !ok || perm.Sign() > 0 {
			return scalar, ok
		}
		if odd == 0 {
			return scalar, false
		}
		return f.Div(scalar, odd), true
	}
	for _, g := range generators {
		scalar, ok := even(g)
		if !ok {
			odd, scalar = scalar, f.Mul(scalar, scalar)
		}
		units = units.With(scalar)
	}
	return scalars.Hull{Scalars: units.Order(), Contains: func(x *ff.Matrix) bool {
		scalar, ok := even(x)
		return ok && units.Has(scalar)
	}}
}

package reducible

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/geometry"
	"github.com/grsh/grsh/recog"
)

// RedundantBlocks drops the blocks of a block diagonal group that are trivial,
// or isomorphic to another block, its dual or a Frobenius twist of either. The
// map is injective, so a kernel that tests would only suspect of being trivial
// never arises.
var RedundantBlocks = &recog.Method{
	Stamp:   "RedundantBlocks",
	Comment: "drops the diagonal blocks that the others determine",
}

// An automorphism of the general linear group, up to inner ones.
type automorphism struct {
	frobenius int
	dual      bool
}

func (a automorphism) apply(x *ff.Matrix) *ff.Matrix {
	if a.dual {
		x = x.Inverse().Transpose()
	}
	if a.frobenius != 0 {
		x = x.Frobenius(a.frobenius)
	}
	return x
}

// onCharPoly returns the characteristic polynomial of the image of a matrix, given its own.
func (a automorphism) onCharPoly(p ff.Poly) ff.Poly {
	if a.dual {
		p = p.Reverse().Monic()
	}
	return p.Frobenius(a.frobenius)
}

// A twin is a block that equals the image of its source under an automorphism,
// written in another basis.
type twin struct {
	block, source int
	automorphism
	isomorphism *ff.Matrix
}

// A selection sorts the blocks into those that are kept and those that follow.
type selection struct {
	diagonalGroup
	kept, trivial []int
	twins         []twin
	// unit is a block that is scalar throughout a projective group, or -1.
	// Scaling it to the identity makes the group a linear one.
	unit int
}

func findRedundant(n *recog.Node) recog.Outcome {
	g, ok := diagonalGroupAt(n)
	if !ok {
		return recog.NeverApplicable
	}
	s := &selection{diagonalGroup: g, unit: -1}
	modules := s.sortBlocks()
	if len(s.kept) == 0 || len(s.kept) == g.layout.Len() {
		return recog.NeverApplicable
	}
	dimension := 0
	for _, m := range modules {
		dimension += m.Dim()
	}
	image := g.DomainLike(g.Field, dimension)
	if s.unit >= 0 {
		image = matgroup.NewLinear(g.Field, dimension)
	}
	n.Describe("%d of %d blocks, which determine the others", len(s.kept), g.layout.Len())
	return n.SetSplit(recog.Split{
		Map:       matgroup.MapOf(s.apply),
		Image:     image,
		Injective: true,
		ForImage:  ofModules(modules, abelian.Diagonal, AbelianBlocks, SolubleBlocks, BlockCharacters, BlockDeterminants, BlockDiagonal),
	})
}

// sortBlocks returns the modules of the blocks that it keeps.
func (s *selection) sortBlocks() (kept []*meataxe.Module) {
	modules := s.scaledModules()
	known := map[uint64][]twin{} // by fingerprint: what a later block might be
	for i, m := range modules {
		abort.Check(s.node.Context())
		if geometry.All(m.Generators(), (*ff.Matrix).IsOne) {
			s.trivial = append(s.trivial, i)
			continue
		}
		polys := s.charPolys(modules, i)
		if polys != nil && s.isTwin(modules, i, known[fingerprint(polys, automorphism{})]) {
			continue
		}
		s.kept, kept = append(s.kept, i), append(kept, m)
		for _, a := range s.automorphisms() {
			key := fingerprint(polys, a)
			known[key] = append(known[key], twin{source: i, automorphism: a})
		}
	}
	return kept
}

// scaledModules returns the actions on the blocks, once the unit is scaled away.
func (s *selection) scaledModules() []*meataxe.Module {
	modules := s.modules()
	if s.Projective {
		s.unit = slices.IndexFunc(modules, func(m *meataxe.Module) bool { return geometry.All(m.Generators(), (*ff.Matrix).IsScalar) })
	}
	if s.unit < 0 {
		return modules
	}
	scaled := make([]*meataxe.Module, len(modules))
	for i, m := range modules {
		generators := slices.Clone(m.Generators())
		for j, x := range generators {
			generators[j] = x.Scale(s.Field.Inv(modules[s.unit].Generators()[j].At(0, 0)))
		}
		scaled[i] = meataxe.Of(generators...)
	}
	return scaled
}

// automorphisms lists those that respect the node's equality.
func (s *selection) automorphisms() []automorphism {
	if s.Projective && s.unit < 0 {
		return []automorphism{{}}
	}
	var all []automorphism
	for k := range s.Field.Degree() {
		all = append(all, automorphism{k, false}, automorphism{k, true})
	}
	return all
}

// fingerprintWords is the number of elements by which blocks are told apart.
const fingerprintWords = 4

// charPolys returns the characteristic polynomials of a few fixed words on a
// block, or nil if no other block has its size.
func (s *selection) charPolys(modules []*meataxe.Module, block int) []ff.Poly {
	m := modules[block]
	if !slices.ContainsFunc(modules, func(other *meataxe.Module) bool { return other != m && other.Dim() == m.Dim() }) {
		return nil
	}
	generators := m.Generators()
	word, polys := generators[0], make([]ff.Poly, fingerprintWords)
	for i := range polys {
		for j := i % len(generators); j < len(generators); j += i + 1 {
			word = word.Mul(generators[j])
		}
		polys[i] = word.CharPoly(s.node.Context())
	}
	return polys
}

func fingerprint(polys []ff.Poly, a automorphism) (hash uint64) {
	for _, p := range polys {
		hash = 31*hash + a.onCharPoly(p).Hash()
	}
	return hash
}

// isTwin records the block as a twin, if one of the candidates proves right.
func (s *selection) isTwin(modules []*meataxe.Module, block int, candidates []twin) bool {
	ctx, rng, m := s.node.Context(), s.node.Rand(), modules[block]
	for _, t := range candidates {
		source := modules[t.source]
		if source.Dim() != m.Dim() || !m.IsIrreducible(ctx, rng) {
			continue
		}
		if t.isomorphism = m.Isomorphism(ctx, source.Map(m.Dim(), t.apply), rng); t.isomorphism != nil {
			t.block = block
			s.twins = append(s.twins, t)
			return true
		}
	}
	return false
}

// apply returns the kept blocks of x, if its other blocks are as they say.
func (s *selection) apply(x *ff.Matrix) (*ff.Matrix, bool) {
	if !s.layout.IsDiagonal(x) {
		return nil, false
	}
	if s.unit >= 0 {
		corner := x.At(s.layout.Start(s.unit), s.layout.Start(s.unit))
		if corner == 0 {
			return nil, false
		}
		x = x.Scale(s.Field.Inv(corner))
	}
	blocks := s.layout.Blocks(x)
	for _, i := range s.trivial {
		if !blocks[i].IsOne() {
			return nil, false
		}
	}
	for _, t := range s.twins {
		if !blocks[t.block].Mul(t.isomorphism).Equal(t.isomorphism.Mul(t.apply(blocks[t.source]))) {
			return nil, false
		}
	}
	kept := make([]*ff.Matrix, len(s.kept))
	for j, i := range s.kept {
		kept[j] = blocks[i]
	}
	return ff.BlockDiagonal(kept...), true
}

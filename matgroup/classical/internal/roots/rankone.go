package roots

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog/slp"
)

// A bruhat is SL(2,q), SU(2,q) or SU(3,q) as B ∪ BwU, where U is the upper
// radical and B = U⟨h⟩.
type bruhat struct {
	*presenter
	radical      []Root
	h, w         *ff.Matrix
	hWord, wWord slp.Word
}

// presentRankOne presents B, says how w acts on h, and puts w·u·w⁻¹ in BwU for a
// few u. That implies the same for all u ≠ 1, so B ∪ BwU is the whole group.
func (p *presenter) presentRankOne() {
	b := bruhat{presenter: p, radical: p.RadicalRoots(Upper), h: p.rankOneTorus(), w: p.Dense(p.weyl(p.simple[0]))}
	b.hWord, b.wWord = p.torus, p.weylWord(p.simple[0])
	var system []weighted
	for i, r := range b.radical {
		system = append(system, weighted{r, i + 1})
	}
	p.addSteinbergRelations(system)
	p.equate(slp.Word{}, b.hWord.PowBig(bigOf(p.Field.Order(b.h.At(0, 0)))))
	hInverse, wInverse := b.h.Inverse(), b.w.Inverse()
	for _, r := range b.radical {
		for k, t := range p.Parameters(r.Row, r.Col) {
			p.equate(p.rootWords(r)[k].Conj(b.hWord), b.borelWord(hInverse.Mul(p.Dense(p.Root(r.Row, r.Col, t))).Mul(b.h)))
		}
	}
	p.equate(b.wWord.Pow(2), b.borelWord(b.w.Mul(b.w)))
	p.equate(b.hWord.Conj(b.wWord), b.borelWord(wInverse.Mul(b.h).Mul(b.w)))
	for _, u := range b.representatives() {
		p.equate(p.express(u, b.radical).Conj(b.wWord), b.bigCellWord(wInverse.Mul(p.Dense(u)).Mul(b.w)))
	}
	p.defineBasicGenerators(func(x Sparse, r Root) slp.Word {
		if r.Row == 0 {
			return p.express(x, b.radical)
		}
		return b.borelWord(b.w.Mul(p.Dense(x)).Mul(wInverse)).Conj(b.wWord)
	})
}

// rankOneTorus returns a generator of the diagonal matrices.
func (s *Space) rankOneTorus() *ff.Matrix {
	f := s.Field
	if s.Dim == 2 {
		z := f.Embed(s.subfield.Primitive(), s.subfield)
		return ff.DiagonalMatrix(f, []ff.Elem{z, f.Inv(z)})
	}
	z := f.Primitive()
	return ff.DiagonalMatrix(f, []ff.Elem{z, f.Div(s.Form.Bar(z), z), f.Inv(s.Form.Bar(z))})
}

// representatives returns the u whose relations imply all others.
//
// Conjugation by h carries a relation to the orbit of u. In SL(2,q) there are at
// most two orbits. In SU(3,q) the centre of U is one, and the others are told
// apart by ζ = -c̄/c and the class of a modulo cubes, where (1, a, c) is the first
// row. Multiplying u by a central element shows that the relations for ζ₁ and ζ₂
// imply those for ζ₁ζ₂, so one ζ of order q+1 is enough.
func (b *bruhat) representatives() []Sparse {
	f, last := b.Field, b.Dim-1
	all := []Sparse{b.Root(0, last, b.unit)}
	if b.Dim == 2 {
		return append(all, b.Root(0, last, f.Mul(b.unit, b.h.At(0, 0))))
	}
	z := f.Primitive()
	ratio := f.Inv(f.Sub(f.Div(b.Form.Bar(z), z), 1))
	for _, a := range []ff.Elem{1, z, f.Mul(z, z)} {
		all = append(all, b.withFirstRow(ff.VectorOf(f, []ff.Elem{1, a, f.Mul(ratio, f.Mul(a, b.Form.Bar(a)))})))
	}
	return all
}

// withFirstRow returns the element of U with the given first row.
func (b *bruhat) withFirstRow(row ff.Vector) Sparse {
	var u Sparse
	for _, r := range b.radical {
		u = b.Mul(u, b.Root(0, r.Col, b.Field.Sub(row.At(r.Col), u.At(0, r.Col))))
	}
	return u
}

// borelWord writes an element of B in U and h.
func (b *bruhat) borelWord(g *ff.Matrix) slp.Word {
	log, _ := b.Field.Log(b.ctx, g.At(0, 0), b.h.At(0, 0))
	u := g.Mul(b.h.PowBig(b.ctx, bigOf(log)).Inverse())
	return b.express(SparseOf(u), b.radical).Mul(b.hWord.PowBig(bigOf(log)))
}

// bigCellWord writes an element of BwU in U, h and w.
func (b *bruhat) bigCellWord(g *ff.Matrix) slp.Word {
	row := g.Row(b.Dim - 1).Clone()
	row.Normalise()
	u := b.withFirstRow(row)
	borel := g.Mul(b.w.Mul(b.Dense(u)).Inverse())
	return slp.Product(b.borelWord(borel), b.wWord, b.express(u, b.radical))
}

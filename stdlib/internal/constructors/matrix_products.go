package constructors

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// commonField returns a field for all the groups, or nil if they are not matrix
// groups that have one.
func commonField(factors []*groups.Group) (field *finitefield.Field) {
	for _, g := range factors {
		d, ok := g.Domain().(matgroup.Domain)
		if !ok || field != nil && field.Char() != d.Field().Char() {
			return nil
		}
		var err error
		if field, err = fields.Join(field, d.Field()); err != nil {
			return nil
		}
	}
	return field
}

// diagonalFactor returns a group as the diagonal block of a domain that starts at the offset.
func diagonalFactor(g *groups.Group, d matgroup.Linear, offset int) factorOfProduct {
	end := offset + g.Domain().Degree()
	return factorOfProduct{
		group: g,
		embed: func(x group.Element) (group.Element, bool) {
			m := finitefield.Identity(d.Field(), d.Degree())
			m.SetBlock(offset, offset, x.(*finitefield.Matrix).Embed(d.Field()))
			return m, true
		},
		project: func(x group.Element) (group.Element, bool) {
			return g.Domain().Admit(x.(*finitefield.Matrix).Block(offset, end, offset, end))
		},
	}
}

func directProductOfMatrices(in *rt.Interp, factors []*groups.Group, field *finitefield.Field) *groups.Group {
	dimension := 0
	for _, g := range factors {
		dimension += g.Domain().Degree()
	}
	fields.CheckSize(field, dimension, dimension)
	p, d, offset := &product{}, matgroup.NewLinear(field, dimension), 0
	for _, g := range factors {
		p.factors = append(p.factors, diagonalFactor(g, d, offset))
		offset += g.Domain().Degree()
	}
	return p.build(in, d)
}

func wreathProductOfMatrices(in *rt.Interp, g, h *groups.Group) *groups.Group {
	field, top := g.Domain().(matgroup.Domain).Field(), place(in, h, 0)
	size, n := g.Domain().Degree(), max(1, top.slot.End())
	fields.CheckSize(field, size*n, size*n)
	p, d := &product{isWreath: true}, matgroup.NewLinear(field, size*n)
	for i := range n {
		p.factors = append(p.factors, diagonalFactor(g, d, i*size))
	}
	p.factors = append(p.factors, factorOfProduct{
		group: h,
		embed: func(x group.Element) (group.Element, bool) {
			blocks, ok := top.slot.Embed(x.(permgroup.Perm))
			images := make([]int, size*n)
			for i := range images {
				images[i] = blocks.Image(i/size)*size + i%size
			}
			return finitefield.PermutationMatrix(field, images), ok
		},
		project: func(x group.Element) (group.Element, bool) {
			images := make([]int, n)
			for i := range images {
				images[i] = x.(*finitefield.Matrix).Row(i*size).FirstNonZero() / size
			}
			blocks, err := permgroup.FromImages(images)
			if err != nil {
				return nil, false
			}
			return top.element(blocks)
		},
	})
	return p.build(in, d)
}

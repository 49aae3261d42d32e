package constructors

import (
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// A placedGroup is any group as it permutes the points of a slot.
type placedGroup struct {
	in     *rt.Interp
	action *structure.Homomorphism
	slot   construct.Slot
}

func place(in *rt.Interp, g *groups.Group, offset int) placedGroup {
	action := g.Core().Faithful(in.Context())
	slot := construct.NewSlot(permgroup.MovedPoints(action.Image().Perms()...), offset)
	perms.CheckDegree(slot.End())
	return placedGroup{in, action, slot}
}

// embedding returns the map that takes an element to the slot, and on from there by then.
func (p placedGroup) embedding(d group.Domain, then func(permgroup.Perm) permgroup.Perm) elementMap {
	return func(x group.Element) (group.Element, bool) {
		y, ok := p.action.Apply(p.in.Context(), x)
		if !ok {
			return nil, false
		}
		inSlot, ok := p.slot.Embed(y.(permgroup.Perm))
		if !ok {
			return nil, false
		}
		return d.Admit(then(inSlot))
	}
}

// element returns the element that permutes the slot as x does.
func (p placedGroup) element(x permgroup.Perm) (group.Element, bool) {
	own, ok := p.slot.Project(x)
	if !ok || p.action.Source().IsPermGroup() {
		return own, ok
	}
	return p.action.Lift(p.in.Context(), own)
}

func directProductOfPerms(in *rt.Interp, factors []*groups.Group) *groups.Group {
	placed, degree := make([]placedGroup, len(factors)), 0
	for i, g := range factors {
		placed[i] = place(in, g, degree)
		degree = placed[i].slot.End()
	}
	p, d := &product{}, permgroup.NewDomain(degree)
	for i, g := range factors {
		p.factors = append(p.factors, factorOfProduct{
			group:   g,
			embed:   placed[i].embedding(d, func(x permgroup.Perm) permgroup.Perm { return x }),
			project: func(x group.Element) (group.Element, bool) { return placed[i].element(x.(permgroup.Perm)) },
		})
	}
	return p.build(in, d)
}

func wreathProductOfPerms(in *rt.Interp, g, h *groups.Group, onTuples bool) *groups.Group {
	base, top := place(in, g, 0), place(in, h, 0)
	m, n := max(1, base.slot.End()), max(1, top.slot.End())
	var wreath construct.Wreath = construct.Imprimitive{M: m, N: n}
	degree := m * n
	if onTuples {
		wreath, degree = construct.ProductAction{M: m, N: n}, power(m, n)
	}
	perms.CheckDegree(degree)
	checkGenerators(n, degree)
	p, d := &product{isWreath: true}, permgroup.NewDomain(degree)
	for i := range n {
		inCopy := func(x permgroup.Perm) permgroup.Perm { return wreath.Base(i, x) }
		p.factors = append(p.factors, factorOfProduct{group: g, embed: base.embedding(d, inCopy)})
	}
	p.factors = append(p.factors, factorOfProduct{
		group: h,
		embed: top.embedding(d, wreath.Top),
		project: func(x group.Element) (group.Element, bool) {
			copies, err := permgroup.FromImages(wreath.Project(x.(permgroup.Perm)).Images())
			if err != nil {
				return nil, false
			}
			return top.element(copies)
		},
	})
	return p.build(in, d)
}

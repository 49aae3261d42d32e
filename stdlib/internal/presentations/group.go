package presentations

import (
	"fmt"
	"iter"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/presented"
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// A universe is a whole finitely presented group, which its words and subgroups refer to.
type universe struct {
	*presented.Group
	in     *rt.Interp
	names  []string
	free   *universe // itself for a free group
	family *rt.Family
	whole  *Group
}

// A Group is a finitely presented group or a subgroup of one.
type Group struct {
	rt.Store
	of       *universe
	core     *presented.Subgroup
	concrete *groups.Group
}

var (
	isSubgroup = rt.NewFilter("IsSubgroupFpGroup", "a subgroup of a finitely presented group", rt.Is[*Group], groups.IsGroup)
	isWhole    = rt.NewFilter("IsFpGroup", "a finitely presented group", func(v rt.Value) bool {
		g, ok := v.(*Group)
		return ok && g.isWhole()
	}, isSubgroup)
	isFree = rt.NewFilter("IsFreeGroup", "a free group", func(v rt.Value) bool {
		g, ok := v.(*Group)
		return ok && g.of == g.of.free
	}, isSubgroup)
)

// maxGenerators bounds the rank of a free group.
const maxGenerators = 1 << 22

func newUniverse(in *rt.Interp, names []string, relators []fp.Word) *universe {
	core := presented.NewGroup(groups.Setting(in), fp.Presentation{Generators: len(names), Relators: relators})
	core.Options = func() fp.Options { return enumerationOptions(in) }
	u := &universe{Group: core, in: in, names: names, family: &rt.Family{Name: "family of words"}}
	u.free, u.whole = u, &Group{of: u, core: core.Whole()}
	u.family.SetComponent(in, "wholeGroup", u.whole)
	return u
}

// quotient returns the free group u modulo the relators.
func (u *universe) quotient(relators []fp.Word) *universe {
	q := newUniverse(u.in, u.names, relators)
	q.free = u
	return q
}

func numberedNames(prefix string, count int) []string {
	if count > maxGenerators {
		abort.Withf("the number of generators exceeds the limit (%d)", maxGenerators)
	}
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprint(prefix, i+1)
	}
	return names
}

// New returns the group with a presentation, on generators named by a prefix and a number.
func New(in *rt.Interp, prefix string, p fp.Presentation) *Group {
	return newUniverse(in, numberedNames(prefix, p.Generators), nil).quotient(p.Relators).whole
}

// Core returns the group for the algebra packages.
func (g *Group) Core() *presented.Subgroup { return g.core }

func (u *universe) subgroup(core *presented.Subgroup) *Group {
	if core == u.Whole() {
		return u.whole
	}
	return &Group{of: u, core: core}
}

func (g *Group) isWhole() bool { return g == g.of.whole }

// enumerationOptions reads the options max, hlt and felsch of the calls in progress.
func enumerationOptions(in *rt.Interp) (o fp.Options) {
	if limit := in.Option("max"); limit != nil {
		var ok bool
		if o.MaxCosets, ok = rt.AsInt(limit); !ok || o.MaxCosets < 1 {
			abort.Withf("the option max must be a positive number of cosets")
		}
	}
	switch {
	case in.Option("hlt") == rt.True:
		o.Strategy = fp.HLT
	case in.Option("felsch") == rt.True:
		o.Strategy = fp.Felsch
	}
	return o
}

func sizeValue(order *big.Int) rt.Value {
	if order == nil {
		return rt.Infinity
	}
	return rt.BigInt(order)
}

// TypeName implements [rt.Value].
func (*Group) TypeName() string { return "a group" }

// Component implements [rt.Holder]. A whole group has its size once any question has shown it.
func (g *Group) Component(in *rt.Interp, name string) rt.Value {
	switch {
	case name != "Size" || !g.isWhole():
	case g.of.KnownOrder() != nil:
		return rt.BigInt(g.of.KnownOrder())
	case len(g.of.Relators) < g.of.Generators:
		return rt.Infinity
	}
	return g.Store.Component(in, name)
}

// Generators implements [groups.Any].
func (g *Group) Generators(in *rt.Interp) *rt.List {
	return g.of.words(g.core.Generators(in.Context()))
}

// Concrete implements [groups.Any]: a finite group is a black box of its words.
func (g *Group) Concrete(in *rt.Interp) *groups.Group {
	if g.concrete == nil {
		order := g.core.Order(in.Context())
		if order == nil {
			abort.Withf("this needs a finite group, and the finitely presented group is infinite")
		}
		concrete := abort.Must(groups.New(in, g.Generators(in).Items(), g.of.word(nil)))
		concrete.Core().WithOrder(order)
		g.concrete = concrete
	}
	return g.concrete
}

// Dot implements [rt.Dotted]: G.1 is the first generator, and G.a the one named a.
func (g *Group) Dot(in *rt.Interp, name string) rt.Value {
	for i, w := range g.core.Generators(in.Context()) {
		if name == fmt.Sprint(i+1) || g.isWhole() && name == g.of.names[i] {
			return g.of.word(w)
		}
	}
	return nil
}

// Contains implements [rt.Container].
func (g *Group) Contains(in *rt.Interp, v rt.Value) bool {
	w, ok := g.of.element(v)
	return ok && g.core.Contains(in.Context(), w)
}

// Iterate implements [rt.Iterable]. It runs through the normal forms by length.
func (g *Group) Iterate(in *rt.Interp) iter.Seq[rt.Value] {
	if g.of.Order(in.Context()) == nil {
		return g.Concrete(in).Iterate(in)
	}
	regular := g.of.Trivial().Table(in.Context())
	return func(yield func(rt.Value) bool) {
		for coset := range regular.Index() {
			if w := regular.Representative(coset); g.core.Contains(in.Context(), w) && !yield(g.of.word(w)) {
				return
			}
		}
	}
}

// Equal implements [rt.Equaler].
func (g *Group) Equal(in *rt.Interp, other rt.Value) bool {
	h, ok := g.of.asSubgroup(other)
	return ok && g.core.Equal(in.Context(), h)
}

// Hash implements [rt.Hasher]. Nothing cheap tells subgroups apart.
func (*Group) Hash() uint64 { return 0 }

// asSubgroup returns any group of this universe's words as a subgroup.
func (u *universe) asSubgroup(v rt.Value) (*presented.Subgroup, bool) {
	switch g := v.(type) {
	case *Group:
		return g.core, g.of == u
	case *groups.Group:
		if _, ok := u.element(u.in.One(g)); ok {
			return u.Generated(u.elements(g.Generators(u.in))), true
		}
	}
	return nil, false
}

// Unary implements [rt.UnaryOperand], for One.
func (g *Group) Unary(_ *rt.Interp, op rt.UnaryOp) rt.Value {
	if op != rt.OpOne {
		return nil
	}
	return g.of.word(nil)
}

// Binary implements [rt.Operand]: G/relators and G/N are quotients, U^x is a
// conjugate, and U*x a coset.
func (g *Group) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if a != g {
		return nil
	}
	x, isElement := g.of.element(b)
	relators, isList := b.(*rt.List)
	switch {
	case op == rt.OpPow && isElement:
		return g.of.subgroup(g.core.Conjugate(in.Context(), x))
	case op == rt.OpMul && isElement:
		return in.CallNamed("RightCoset", g, b)
	case op == rt.OpQuo && isList:
		return g.modulo(relators)
	case op == rt.OpQuo && rt.Is[groups.Any](b):
		return in.CallNamed("FactorGroup", g, b)
	}
	return nil
}

// modulo takes relators, or pairs of words that are to be equal.
func (g *Group) modulo(list *rt.List) *Group {
	if !g.isWhole() || !list.IsDense() {
		abort.Withf("only a whole free or finitely presented group can be divided, and only by a list of its words")
	}
	relators := list.Copy()
	for i, v := range list.Items() {
		if pair, ok := v.(*rt.List); ok && pair.Len() == 2 && pair.IsDense() {
			relators.Set(i, g.of.in.Quo(pair.At(0), pair.At(1)))
		}
	}
	known := g.of.Relators
	return g.of.free.quotient(append(known[:len(known):len(known)], g.of.elements(relators)...)).whole
}

// Print implements [rt.Value].
func (g *Group) Print(p *rt.Printer) {
	if _, known := g.core.KnownGenerators(); !known {
		g.View(p)
		return
	}
	p.Text("Group( ")
	p.Value(g.Generators(p.Interp()))
	p.Text(" )")
}

// mostShown is the number of generators that a view lists.
const mostShown = 30

// View implements [rt.Viewer].
func (g *Group) View(p *rt.Printer) {
	generators, known := g.core.KnownGenerators()
	switch {
	case !known:
		p.Text("Group(<fp, no generators known>)")
	case g.isWhole():
		g.viewWhole(p)
	case len(generators) > mostShown:
		p.Textf("Group(<%d generators>)", len(generators))
	default:
		p.Text("Group(")
		p.Value(g.of.words(generators))
		p.Text(")")
	}
}

func (g *Group) viewWhole(p *rt.Printer) {
	switch size := g.Component(p.Interp(), "Size"); {
	case g.of == g.of.free && g.of.Generators == 0:
		p.Text("<free group of rank zero>")
		return
	case g.of == g.of.free:
		p.Text("<free group")
	case size != nil:
		p.Textf("<fp group of size %s", p.Interp().ViewString(size))
	default:
		p.Text("<fp group")
	}
	if g.of.Generators > mostShown {
		p.Textf(" with %d generators>", g.of.Generators)
		return
	}
	p.Text(" on the generators ")
	p.Value(g.Generators(p.Interp()))
	p.Text(">")
}

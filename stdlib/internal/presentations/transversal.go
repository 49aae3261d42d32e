package presentations

import (
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
)

// A transversal lists a shortest word in each of the right cosets that make up a subgroup.
type transversal struct {
	rt.Store
	whole     *Group
	part      rt.Value
	table     *fp.Table
	cosets    []int       // in the table
	positions map[int]int // the inverse of cosets
}

func rightTransversal(c rt.Call) rt.Value {
	g := groupArg(c, 0)
	t := &transversal{whole: g, part: c.Args[1], table: containedArg(c, 1).Table(c.Context()), positions: map[int]int{}}
	for coset := range t.table.Index() {
		if c.Poll(); g.isWhole() || g.core.Contains(c.Context(), t.table.Representative(coset)) {
			t.positions[coset], t.cosets = len(t.cosets), append(t.cosets, coset)
		}
	}
	return t
}

// Len implements [rt.Rep].
func (t *transversal) Len() int { return len(t.cosets) }

// At implements [rt.Rep].
func (t *transversal) At(i int) rt.Value { return t.whole.of.word(t.table.Representative(t.cosets[i])) }

// AsList implements [rt.Lister].
func (t *transversal) AsList() *rt.List { return rt.MakeImmutable(rt.NewListOf(t)) }

// CosetOf implements [groups.Transversal].
func (t *transversal) CosetOf(v rt.Value) (int, bool) {
	w, ok := t.whole.of.element(v)
	if !ok {
		return 0, false
	}
	position, ok := t.positions[t.table.Trace(0, w)]
	return position, ok
}

// TypeName implements [rt.Value].
func (*transversal) TypeName() string { return "a right transversal" }

// Print implements [rt.Value].
func (t *transversal) Print(p *rt.Printer) {
	p.Text("RightTransversal(")
	p.Join([]rt.Value{t.whole, t.part}, ",")
	p.Text(")")
}

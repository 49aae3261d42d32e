package groups

import (
	"github.com/grsh/grsh/permgroup/structure"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

// A Transversal is a list of coset representatives.
type Transversal interface {
	rt.Value
	// CosetOf returns the index of the coset that holds a value, if one does.
	CosetOf(v rt.Value) (int, bool)
}

// A transversal of a concrete group finds its representatives when one is first needed.
type transversal struct {
	rt.Store
	in            *rt.Interp
	whole, part   rt.Value
	core, subcore *structure.Group
	length        int
	cosets        *structure.Cosets
}

func rightTransversal(c rt.Call) rt.Value {
	g, h := groupAndSubgroup(c)
	length, ok := rt.AsInt(rt.BigInt(g.Index(c.Context(), h)))
	if !ok {
		c.Errorf("the index exceeds the limit on list positions (2^60)")
	}
	return &transversal{in: c.Interp, whole: c.Args[0], part: c.Args[1], core: g, subcore: h, length: length}
}

func (t *transversal) listed() *structure.Cosets {
	if t.cosets == nil {
		t.cosets = t.core.Cosets(t.in.Context(), t.subcore)
	}
	return t.cosets
}

// Len implements [rt.Rep].
func (t *transversal) Len() int { return t.length }

// At implements [rt.Rep].
func (t *transversal) At(i int) rt.Value {
	return elements.Value(t.listed().Representative(t.in.Context(), i))
}

// AsList implements [rt.Lister].
func (t *transversal) AsList() *rt.List { return rt.MakeImmutable(rt.NewListOf(t)) }

// CosetOf implements [Transversal].
func (t *transversal) CosetOf(v rt.Value) (int, bool) {
	x, ok := elements.In(t.core.Domain(), v)
	if !ok {
		return 0, false
	}
	return t.listed().Position(t.in.Context(), x)
}

// TypeName implements [rt.Value].
func (*transversal) TypeName() string { return "a right transversal" }

// Print implements [rt.Value].
func (t *transversal) Print(out *rt.Printer) {
	out.Text("RightTransversal(")
	out.Join([]rt.Value{t.whole, t.part}, ",")
	out.Text(")")
}

func positionCanonical(c rt.Call) rt.Value {
	if i, found := rt.Arg[Transversal](c, 0).CosetOf(c.Args[1]); found {
		return rt.Int(i + 1)
	}
	return rt.Fail
}

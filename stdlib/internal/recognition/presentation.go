package recognition

import (
	"github.com/grsh/grsh/internal/presented"
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/presentations"
)

func presentationDefs() []rt.Def {
	setGeneric := func(c rt.Call) rt.Value {
		ri := readyArg(c)
		if isCorrect(c) != rt.True {
			ri.store("StdPresentation", rt.Fail)
		} else {
			ri.store("StdPresentation", presentations.New(c.Interp, "f", presented.OfTree(c.Context(), ri.Node)))
		}
		return nil
	}
	return []rt.Def{
		rt.Attribute("StdPresentation(ri: recognode)", "A finitely presented group on the nice generators, or fail if the tree is wrong. "+
			"Its relators are spelt out, so it is for modest groups; IsCorrect does not need it.",
			withS4+"Size(StdPresentation(ri)) => 24", func(c rt.Call) rt.Value {
				ri := readyArg(c)
				c.CallProcedure(ri.get("CalcStdPresentation"), ri)
				if ri.stored("StdPresentation") == nil {
					c.Errorf("the node's CalcStdPresentation must call SetStdPresentation")
				}
				return ri.stored("StdPresentation")
			}).Mutable(),
		rt.Func("CalcStdPresentationGenericLeaf(ri: recognode)", "Sets StdPresentation from the leaf's relators.",
			withS4+"CalcStdPresentationGenericLeaf(ri); HasStdPresentation(ri) => true", setGeneric),
		rt.Func("CalcStdPresentationGenericNonLeaf(ri: recognode)", "Sets StdPresentation from the relators of image and kernel, "+
			"and the action of the one on the other.", withSplit+"CalcStdPresentationGenericNonLeaf(ri); Size(StdPresentation(ri)) => 6", setGeneric),
	}
}

// smallPresentation is the order up to which a leaf's own presentation is enumerated.
const smallPresentation = 100_000

// ownPresentationHolds tests the presentation that a script gave its leaf: the
// relators hold, and in a small group they leave no room for more elements. The
// proof of the order does not rest on it.
func (l *scriptLeaf) ownPresentationHolds() bool {
	calculate := l.stored("CalcStdPresentation")
	if calculate != nil && l.stored("StdPresentation") == nil && !l.presenting {
		l.presenting = true
		defer func() { l.presenting = false }()
		l.guard("its CalcStdPresentation", func() { l.in.CallProcedure(calculate, l.node) })
	}
	given, ok := l.stored("StdPresentation").(*presentations.Group)
	if !ok {
		return true
	}
	ctx, p := l.in.Context(), given.Core().Group().Presentation
	if p.Generators != len(l.words) {
		return false
	}
	for _, r := range p.Relators {
		if !l.Domain().IsOne(fp.Evaluate(ctx, r, l.Domain(), l.nice.Inputs())) {
			return false
		}
	}
	if !l.order.IsInt64() || l.order.Int64() > smallPresentation {
		return true
	}
	table, _ := fp.Enumerate(ctx, p, nil, fp.Options{MaxCosets: 20 * smallPresentation})
	return table != nil && int64(table.Index()) == l.order.Int64()
}

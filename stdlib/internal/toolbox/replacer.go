package toolbox

import (
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

var isReplacer = rt.NewFilter("IsProductReplacer", "a product replacer", rt.Is[*replacer])

var replacerDefs = []rt.Def{
	rt.Test(isReplacer, "Whether x is a product replacer.", "IsProductReplacer(ProductReplacer([(1,2)])) => true"),
	rt.Func("ProductReplacer(G: group|denselist, options?: record)",
		"A source of nearly uniform elements of a group, with memory if the generators have it. "+
			"With the option normalin := H they come from the normal closure under H.",
		"ProductReplacer([(1,2,3)]) => <product replacer>", newReplacer),
	rt.Func("Next(pr: productreplacer)", "The next random element.", "Next(ProductReplacer([(1,2,3)]))^3 => ()",
		func(c rt.Call) rt.Value {
			r := rt.Arg[*replacer](c, 0)
			return groups.TrackedValue(r.origin, r.next())
		}),
}

// A replacer is a source of random elements as a value.
type replacer struct {
	rt.Store
	next   func() group.Tracked
	origin *programs.Origin
}

// TypeName implements [rt.Value].
func (*replacer) TypeName() string { return "a product replacer" }

// Print implements [rt.Value].
func (*replacer) Print(out *rt.Printer) { out.Text("<product replacer>") }

// groupOf returns a group, or the group that a list generates.
func groupOf(c rt.Call, v rt.Value) *groups.Group {
	if !rt.Is[groups.Any](v) {
		v = c.CallNamed("GroupWithGenerators", v)
	}
	return v.(groups.Any).Concrete(c.Interp)
}

func newReplacer(c rt.Call) rt.Value {
	g := groupOf(c, c.Args[0])
	outer := optionsArg(c, 1).Get("normalin")
	if outer == nil || len(g.Core().Generators()) == 0 {
		generators, origin := g.Tracked()
		return &replacer{next: group.NewRandom(c.Context(), g.Domain(), generators, c.Rand()).Next, origin: origin}
	}
	const warmUp = 30
	both := g.Generators(c.Interp).Copy()
	both.Extend(groupOf(c, outer).Generators(c.Interp))
	whole := groupOf(c, both)
	generators, origin := whole.Tracked()
	seeds := generators[:len(g.Core().Generators())]
	closure := group.NewClosure(group.NewRandom(c.Context(), whole.Domain(), generators, c.Rand()), seeds)
	for range warmUp {
		c.Poll()
		closure.Next()
	}
	return &replacer{next: closure.Next, origin: origin}
}

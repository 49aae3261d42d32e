// Package toolbox holds the names that authors of recognition methods know from the
// packages orb and genss: lazy orbits, product replacers and stabiliser chains.
package toolbox

import (
	"slices"

	"github.com/grsh/grsh/permgroup/structure"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/actions"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// Topic is the chapter on these tools.
var Topic = rt.Topic{Title: "Tools for writing methods", Defs: slices.Concat(orbitDefs, replacerDefs, chainDefs)}

var isOrbit = rt.NewFilter("IsOrbit", "an orbit made by Orb", rt.Is[*orbit], rt.IsDenseList)

const orbitExample = "gens := [(1,2,3), (3,4)];; o := Enumerate(Orb(gens, 1, OnPoints));; "

var orbitDefs = []rt.Def{
	rt.Test(isOrbit, "Whether x is an orbit made by Orb.", orbitExample+"IsOrbit(o) => true"),
	rt.Func("Orb(G: group|denselist, point, action: function, options?: record)",
		"A lazy orbit under a group or a list of generators. It behaves as the list of the points found so far. "+
			"It always keeps a Schreier tree and numbers its points, so no option changes a result.",
		"Orb([(1,2,3)], 1, OnPoints) => <open orbit, 1 points>", newOrbit),
	rt.Func("Enumerate(o: orbit, limit?: posint)", "Extends an orbit until it is closed or has reached the limit, and returns it.",
		orbitExample+"o => <closed orbit, 4 points>", enumerate),
	rt.Func("IsClosedOrbit(o: orbit)", "Whether all points have been found.", orbitExample+"IsClosedOrbit(o) => true",
		func(c rt.Call) rt.Value { return rt.Bool(orbitArg(c, 0).IsClosed()) }),
	rt.Synonym("IsClosed", "IsClosedOrbit"),
	rt.Func("TraceSchreierTreeForward(o: orbit, i: posint)", "The numbers of the generators that lead from the first point to point i.",
		orbitExample+"TraceSchreierTreeForward(o, 4) => [ 1, 1, 2 ]", func(c rt.Call) rt.Value { return rt.IntList(path(c)) }),
	rt.Func("TraceSchreierTreeBack(o: orbit, i: posint)", "The same numbers in reverse.",
		orbitExample+"TraceSchreierTreeBack(o, 4) => [ 2, 1, 1 ]",
		func(c rt.Call) rt.Value { word := path(c); slices.Reverse(word); return rt.IntList(word) }),
	rt.Func("EvaluateWord(generators: denselist, word: denselist)", "The product of the generators with the given numbers.",
		"EvaluateWord([(1,2,3), (3,4)], [1,2]) => (1,2,4,3)", evaluateWord),
	rt.Func("ActWithWord(generators: denselist, word: denselist, action: function, point)",
		"The image of a point under the generators with the given numbers, one after another.",
		"ActWithWord([(1,2,3), (3,4)], [1,1,2], OnPoints, 1) => 4", actWithWord),
	rt.Func("ActionOnOrbit(o: orbit, elements: denselist)", "How the elements permute the positions in an orbit, which is closed first.",
		orbitExample+"ActionOnOrbit(o, gens) => [ (1,2,3), (3,4) ]", actionOnOrbit),
	rt.Func("OrbActionHomomorphism(G: group, o: orbit)",
		"The action on the positions in an orbit, which is closed first. An element that does not keep the orbit has the image fail.",
		orbitExample+"Size(Image(OrbActionHomomorphism(Group(gens), o))) => 24", orbitHomomorphism),
	rt.Func("GroupHomByFuncWithData(G: group, H: group, f: function, data)", "The homomorphism that takes x to f(data, x), on trust.",
		"G := SymmetricGroup(3);; ImageElm(GroupHomByFuncWithData(G, G, {d, x} -> x^d, (1,3)), (1,2)) => (2,3)", byFunctionWithData),
}

// An orbit is a lazy orbit. It is its own list representation.
type orbit struct {
	rt.Store
	*structure.Orbit[rt.Value]
	action  actions.Action
	options *rt.Record
}

func orbitArg(c rt.Call, i int) *orbit { return rt.Arg[*orbit](c, i) }

// generatorsArg returns the generators of a group, or the entries of a list.
func generatorsArg(c rt.Call, i int) []rt.Value {
	if g, ok := c.Args[i].(groups.Any); ok {
		return g.Generators(c.Interp).Items()
	}
	return c.Collect(rt.Immutable(c.List(i)))
}

func optionsArg(c rt.Call, i int) *rt.Record {
	if !c.Has(i) {
		return rt.NewRecord()
	}
	return c.Record(i).Copy()
}

func newOrbit(c rt.Call) rt.Value {
	generators := generatorsArg(c, 0)
	plain := rt.MapList(generators, rt.Unwrap).Items()
	action := actions.New(c.Interp, c.Args[2], plain)
	o := &orbit{Orbit: action.Orbit(plain, c.Args[1]), action: action, options: optionsArg(c, 3)}
	o.SetComponent(c.Interp, "gens", rt.NewList(slices.Clone(generators)...))
	o.SetComponent(c.Interp, "op", c.Args[2])
	o.SetComponent(c.Interp, "orbit", o.AsList())
	return o
}

func (*orbit) TypeName() string { return "an orbit" }

func (o *orbit) Print(out *rt.Printer) {
	state, tree := "open", ""
	if o.IsClosed() {
		state = "closed"
	}
	if o.options.Get("schreier") == rt.True {
		tree = " with Schreier tree"
	}
	out.Textf("<%s orbit, %d points%s>", state, o.Len(), tree)
}

func (o *orbit) AsList() *rt.List { return rt.MakeImmutable(rt.NewListOf(o)) }

func (o *orbit) At(i int) rt.Value { return o.Points()[i] }

func (o *orbit) Find(_ *rt.Interp, x rt.Value) int {
	if i, found := o.Position(x); found {
		return i
	}
	return -1
}

func enumerate(c rt.Call) rt.Value {
	orbitArg(c, 0).Extend(c.Context(), c.IntOr(1, structure.MaxOrbitLength+1))
	return c.Args[0]
}

func path(c rt.Call) []int {
	o, i := orbitArg(c, 0), c.Int(1)
	if i > o.Len() {
		c.Errorf("there is no point %d among the %d found", i, o.Len())
	}
	word := o.Path(i - 1)
	for k := range word {
		word[k]++
	}
	return word
}

// letters returns the generators that the word in the second argument names.
func letters(c rt.Call) []rt.Value {
	var picked []rt.Value
	for _, number := range c.Ints(1) {
		generator := c.List(0).At(number - 1)
		if generator == nil {
			c.Errorf("there is no generator %d", number)
		}
		picked = append(picked, generator)
	}
	return picked
}

func evaluateWord(c rt.Call) rt.Value {
	if c.List(0).Len() == 0 {
		c.Errorf("there must be at least one generator")
	}
	product := c.One(c.List(0).At(0))
	for _, x := range letters(c) {
		c.Poll()
		product = c.Mul(product, x)
	}
	return product
}

func actWithWord(c rt.Call) rt.Value {
	point := c.Args[3]
	for _, x := range letters(c) {
		c.Poll()
		point = c.Call(c.Args[2], point, x)
	}
	return point
}

func (o *orbit) domain(c rt.Call) actions.Domain {
	o.Close(c.Context())
	return actions.Domain{Points: o.Points(), Position: o.Position}
}

func actionOnOrbit(c rt.Call) rt.Value {
	o, images := orbitArg(c, 0), rt.NewList()
	for i, g := range c.List(1).All() {
		p, ok := o.action.Permutation(rt.Unwrap(g), o.domain(c))
		if !ok {
			c.Errorf("element %d does not permute the orbit", i+1)
		}
		images.Append(perms.Value(p))
	}
	return images
}

func orbitHomomorphism(c rt.Call) rt.Value {
	g, o := groups.Arg(c, 0), orbitArg(c, 1)
	// Scripts that are shared with orb expect its hint, where it would give one.
	if _, onIntegers := rt.AsInt(o.At(0)); !onIntegers && o.options.Get("storenumbers") != rt.True {
		c.Printf("#I  This OrbActionHomomorphism will not be efficient, use \"storenumbers\"!\n")
	}
	return groups.WrapHomomorphism(g, nil, o.action.On(g, o.domain(c))).Labelled("<action epimorphism>")
}

func byFunctionWithData(c rt.Call) rt.Value {
	in, f, data, shown := c.Interp, c.Args[2], c.Args[3], slices.Clone(c.Args[:3])
	h := groups.ByFunction(groups.Arg(c, 0), groups.Arg(c, 1), func(x rt.Value) rt.Value { return in.Call(f, data, x) })
	h.SetComponent(in, "func", f)
	h.SetComponent(in, "data", data)
	return h.Shown(func(out *rt.Printer) {
		out.Text("GroupHomByFuncWithData( ")
		out.Join(shown, ", ")
		out.Text(", ... )")
	})
}

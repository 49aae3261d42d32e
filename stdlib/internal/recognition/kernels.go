package recognition

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
)

func defaultFinderArguments() *rt.List { return rt.IntList([]int{6, 3}) }

const (
	// verificationElements are tested by ImmediateVerification.
	verificationElements = 10
	// conjugatesPerEffort turns the effort of a normal closure into a number of elements.
	conjugatesPerEffort = 2
)

func kernelDefs() []rt.Def {
	return []rt.Def{
		rt.Func("FindKernelRandom(ri: recognode, n?: nonnegint, ignored...)", "A kernel finder: adds to gensN those of n random "+
			"kernel elements, 20 unless given, that are not the identity.", withSplit+"FindKernelRandom(ri, 5) => true",
			func(c rt.Call) rt.Value { return findKernel(c, c.IntOr(1, 20), 0) }),
		rt.Func("FindKernelFastNormalClosure(ri: recognode, counts...: nonnegint)", "The default kernel finder. With two counts, it adds "+
			"so many random kernel elements, then conjugates with the second as effort. With one count, it starts from gensN.",
			withSplit+"FindKernelFastNormalClosure(ri, 6, 3) => true", func(c rt.Call) rt.Value {
				if len(c.Args) == 2 {
					return findKernel(c, 0, c.Int(1))
				}
				return findKernel(c, c.IntOr(1, 6), c.IntOr(2, 3))
			}),
		rt.Func("FindKernelDoNothing(ri: recognode, ignored...)", "A kernel finder that says gensN is complete.",
			withSplit+"FindKernelDoNothing(ri) => true", func(rt.Call) rt.Value { return rt.True }),
		rt.Func("FindKernelLowerLeftPGroup(ri: recognode, ignored...)", "A kernel finder for the map onto the diagonal blocks. It adds a few "+
			"random kernel elements; the leaf LowerLeftPGroup then grows until it is normal.",
			withSplit+"FindKernelLowerLeftPGroup(ri) => true", findFewKernelElements),
		rt.Func("ImmediateVerification(ri: recognode)", "Whether ten random kernel elements lie in the kernel's node. "+
			"Those that do not are added to gensN.", withSplit+"ImmediateVerification(ri) => true", immediateVerification),
		rt.Func("FastNormalClosure(G: group|denselist, elements: denselist, effort: nonnegint)",
			"Probable generators of the normal closure of the elements in a group, given itself or by generators.",
			"Size(Group(FastNormalClosure(SymmetricGroup(5), [(1,2,3)], 10))) => 60", fastNormalClosure),
		rt.Func("RandomSubproduct(G: group|denselist)", "The product of a random sublist of a list, or of a group's generators.",
			"RandomSubproduct([(1,2)]) in [(), (1,2)] => true",
			func(c rt.Call) rt.Value { return randomSubproduct(c.Interp, generatorsArg(c)) }),
	}
}

// splitArg returns the first argument, a node whose image is recognised, and its gensN.
func splitArg(c rt.Call) (*node, *rt.List) {
	ri := nodeArg(c)
	if ri.Image() == nil || !ri.Image().Ready() {
		c.Errorf("the node's image is not recognised yet; set this function as findgensNmeth(ri).method, and it is called at the right time")
	}
	list, ok := ri.gensN().(*rt.List)
	if !ok || !list.IsDense() {
		c.Errorf("gensN must be a list without holes")
	}
	return ri, list
}

func findFewKernelElements(c rt.Call) rt.Value { return findKernel(c, 4, 0) }

func findKernel(c rt.Call, count, effort int) rt.Value {
	ri, gensN := splitArg(c)
	ri.do(func() {
		add := func(k group.Tracked) {
			if c.Poll(); !ri.Domain().IsOne(k.Value) {
				gensN.Append(ri.remember(k))
			}
		}
		for range count {
			add(ri.RandomKernelElement())
		}
		var seeds []group.Tracked
		for _, item := range gensN.Items() {
			if k, ok := ri.recall(item); ok {
				seeds = append(seeds, k)
			}
		}
		if len(seeds) > 0 {
			closure := group.NewClosure(ri.Random(), seeds)
			for range conjugatesPerEffort * effort {
				add(closure.Next())
			}
		}
	})
	return rt.True
}

func immediateVerification(c rt.Call) rt.Value {
	ri, gensN := splitArg(c)
	before := gensN.Len()
	ri.do(func() {
		for range verificationElements {
			k := ri.RandomKernelElement()
			if !ri.Domain().IsOne(k.Value) && (ri.Kernel() == nil || !abort.Must(ri.Kernel().Contains(c.Context(), k.Value))) {
				gensN.Append(ri.remember(k))
			}
		}
	})
	return rt.Bool(gensN.Len() == before)
}

// generatorsArg returns the first argument's entries or generators, at least one.
func generatorsArg(c rt.Call) []rt.Value {
	list, ok := c.Args[0].(*rt.List)
	if !ok {
		if list = c.CallNamed("GeneratorsOfGroup", c.Args[0]).(*rt.List); list.Len() == 0 {
			return []rt.Value{c.CallNamed("One", c.Args[0])}
		}
	}
	if list.Len() == 0 {
		c.Refuse(0, "a group or a list with entries")
	}
	return list.Items()
}

func randomSubproduct(in *rt.Interp, factors []rt.Value) rt.Value {
	product := in.One(factors[0])
	for _, x := range factors {
		if in.Rand().IntN(2) == 1 {
			product = in.Mul(product, x)
		}
	}
	return product
}

// fastNormalClosure works in the language's arithmetic, so that memory is kept.
func fastNormalClosure(c rt.Call) rt.Value {
	generators, closure := generatorsArg(c), c.List(1).Copy()
	if closure.Len() == 0 {
		return closure
	}
	conjugator := generators[0]
	for range 3 * conjugatesPerEffort * c.Int(2) {
		c.Poll()
		conjugator = c.Mul(conjugator, randomSubproduct(c.Interp, generators))
		if x := c.Pow(randomSubproduct(c.Interp, closure.Items()), conjugator); !c.Equal(x, c.One(x)) {
			closure.Append(x)
		}
	}
	return closure
}

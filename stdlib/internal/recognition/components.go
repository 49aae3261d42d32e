package recognition

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

// derive works out a component that no script has set. Start values are kept,
// since scripts change them in place; what the engine knows is read afresh.
func (ri *node) derive(name string) (v rt.Value, keep bool) {
	if v = ri.startValue(name); v != nil {
		return v, true
	}
	for _, source := range []func(string) rt.Value{ri.ofGroup, ri.ofMethod, ri.ofSplit, ri.ofTree} {
		if v = source(name); v != nil {
			break
		}
	}
	return v, false
}

func (ri *node) startValue(name string) rt.Value {
	in := ri.in
	switch name {
	case "InitialDataForImageRecogNode", "InitialDataForKernelRecogNode":
		return rt.NewRecord().Set("hints", rt.NewList())
	case "findgensNmeth":
		return rt.NewRecord().Set("method", in.Global("FindKernelFastNormalClosure")).Set("args", defaultFinderArguments())
	case "pr":
		return in.CallNamed("ProductReplacer", ri.grp())
	case "prodrep":
		return in.CallNamed("ProductReplacer", ri.get("gensHmem"))
	}
	return nil
}

// ofGroup gives the components that depend on the group alone.
func (ri *node) ofGroup(name string) rt.Value {
	matrices, isMatrixGroup := ri.Domain().(matgroup.Domain)
	switch name {
	case "Grp":
		return ri.grp()
	case "gensHmem":
		return rt.MapList(ri.Tracked(), ri.remember)
	case "projective":
		return rt.Bool(ri.isProjective())
	case "field":
		if isMatrixGroup {
			return fields.FieldValue(ri.in, matrices.Field())
		}
	case "dimension":
		if isMatrixGroup {
			return rt.Int(matrices.Degree())
		}
	case "blocks":
		if sizes, ok := matgroup.Blocks.Get(&ri.Facts); ok {
			return blockRanges(sizes)
		}
	case "isone", "isequal", "OrderFunc", "docommute":
		return ri.comparison(name)
	}
	return nil
}

func (ri *node) grp() rt.Value {
	if ri.group == nil || ri.groupCount != len(ri.Generators()) {
		ri.group, ri.groupCount = groupValue(ri.in, ri.Domain(), ri.Generators()), len(ri.Generators())
	}
	return ri.group
}

// comparison returns one of the functions that respect projective mode.
func (ri *node) comparison(name string) rt.Value {
	choose := func(plain, projective string) rt.Value {
		if ri.isProjective() {
			return ri.in.Global(projective)
		}
		return ri.in.Global(plain)
	}
	switch {
	case name == "isone":
		return choose("IsOne", "IsOneProjective")
	case name == "isequal":
		return choose("=", "IsEqualProjective")
	case name == "docommute":
		return rt.NewFunction(name, 2, func(in *rt.Interp, args []rt.Value) rt.Value {
			a, b := rt.Unwrap(args[0]), rt.Unwrap(args[1])
			return in.Call(ri.get("isequal"), in.Mul(a, b), in.Mul(b, a))
		})
	case !ri.isProjective():
		return ri.in.Global("Order")
	}
	return rt.NewFunction(name, 1, func(in *rt.Interp, args []rt.Value) rt.Value {
		order, _ := rt.AsList(in.CallNamed("ProjectiveOrder", rt.Unwrap(args[0])))
		return order.At(0)
	})
}

// ofMethod gives the components that a method may set, as they stand if it does not.
func (ri *node) ofMethod(name string) rt.Value {
	switch name {
	case "immediateverification":
		return rt.False
	case "methodsforimage":
		if ri.Image() != nil {
			return databaseList(ri.Image().Database())
		}
		return databaseList(ri.Database())
	case "slpforelement":
		return ri.in.Global("SLPforElementGeneric")
	case "calcnicegens":
		if ri.Flag(isLeaf) {
			return ri.in.Global("CalcNiceGensGeneric")
		}
		return ri.in.Global("CalcNiceGensHomNode")
	case "CalcStdPresentation":
		if ri.Flag(isLeaf) {
			return ri.in.Global("CalcStdPresentationGenericLeaf")
		}
		return ri.in.Global("CalcStdPresentationGenericNonLeaf")
	case "slptonice":
		if _, scripted := ri.Leaf().(*scriptLeaf); ri.Leaf() != nil && !scripted {
			return programs.List(ri.NiceProgram())
		}
	case "fhmethsel":
		if ri.Selection() != nil {
			return selectionRecord(ri.Selection())
		}
	}
	return nil
}

// ofSplit gives the components of a node with a homomorphism.
func (ri *node) ofSplit(name string) rt.Value {
	s := ri.Split()
	if s == nil {
		return nil
	}
	hasImage := ri.Image() != nil && ri.Image().Ready()
	switch {
	case name == "Homom":
		return ri.stockHomom()
	case name == "validatehomominput" && ri.stored("Homom") == nil:
		return rt.NewFunction(name, 2, func(_ *rt.Interp, args []rt.Value) rt.Value {
			return rt.Bool(ri.imageOf(s, args[1]) != rt.Fail)
		})
	case name == "ImageRecogNode" && ri.Image() != nil:
		return wrap(ri.in, ri.Image())
	case name == "KernelRecogNode" && ri.Kernel() != nil:
		return wrap(ri.in, ri.Kernel())
	case name == "KernelRecogNode" && ri.HasTrivialKernel():
		return rt.Fail
	case name == "gensNslp" && ri.Kernel() != nil:
		return programs.List(slp.Compile(len(ri.Generators()), group.Words(ri.KernelGenerators())...))
	case name == "pregensfac" && hasImage:
		return elementList(ri.preimages())
	case name == "pregensfacwithmem" && hasImage:
		list, words := rt.NewList(), ri.Image().NiceWords()
		for i, x := range ri.preimages() {
			list.Append(ri.remember(group.Tracked{Value: x, Word: words[i]}))
		}
		return list
	}
	return nil
}

func (ri *node) preimages() (preimages []group.Element) {
	ri.do(func() { preimages = ri.Preimages() })
	return preimages
}

// imageOf applies a split's map to any value, and gives fail outside its source.
func (ri *node) imageOf(s *recog.Split, v rt.Value) rt.Value {
	x, ok := ri.element(v)
	if ok {
		ri.do(func() { x, ok = s.Map(x) })
	}
	if !ok {
		return rt.Fail
	}
	return elements.Value(x)
}

// stockHomom returns a stock method's map as a value.
func (ri *node) stockHomom() rt.Value {
	if s := ri.Split(); ri.homomOf != s {
		images := make([]group.Element, len(ri.Generators()))
		ri.do(func() {
			for i, g := range ri.Generators() {
				images[i], _ = s.Map(g)
			}
		})
		apply := rt.NewFunction("Homom", 1, func(_ *rt.Interp, args []rt.Value) rt.Value { return ri.imageOf(s, args[0]) })
		ri.homom = ri.in.CallNamed("GroupHomomorphismByFunction", ri.grp(), groupValue(ri.in, s.Image, images), apply)
		ri.homomOf = s
	}
	return ri.homom
}

// ofTree gives the components that describe the node's place and its result.
func (ri *node) ofTree(name string) rt.Value {
	switch {
	case name == "ParentRecogNode" && ri.Parent() != nil:
		return wrap(ri.in, ri.Parent())
	case name == "Size" && ri.Ready():
		return rt.BigInt(ri.Order())
	case name == "NiceGens" && ri.Ready():
		return elementList(abort.Must(ri.NiceGenerators(ri.in.Context())))
	case name == "IsCorrect" && ri.isProven():
		return rt.True
	}
	return nil
}

func (ri *node) isProven() bool { return ri.Proven() && !ri.root().assumesSize }

func (ri *node) root() *node {
	top := ri.Node
	for top.Parent() != nil {
		top = top.Parent()
	}
	return wrap(ri.in, top)
}

// gensN returns the mutable list of kernel generators, brought up to date with the engine's.
func (ri *node) gensN() rt.Value {
	if ri.stored("gensN") == nil {
		ri.store("gensN", rt.NewList())
	}
	current := ri.KernelGenerators()
	unchanged := len(current) == len(ri.shownGensN) && (len(current) == 0 || &current[0] == &ri.shownGensN[0])
	if list, ok := ri.stored("gensN").(*rt.List); ok && rt.IsMutable(list) && !unchanged {
		list.Replace(rt.MapList(current, ri.remember).Items())
		ri.shownGensN = current
	}
	return ri.stored("gensN")
}

func selectionRecord(s *recog.Selection) *rt.Record {
	failed, inapplicable := rt.NewRecord(), rt.NewRecord()
	for stamp, count := range s.Failures {
		failed.Set(stamp, rt.Int(count))
	}
	for stamp := range s.Inapplicable {
		inapplicable.Set(stamp, rt.Int(1))
	}
	record := rt.NewRecord().Set("failedMethods", failed).Set("inapplicableMethods", inapplicable).
		Set("tolerance", rt.Int(s.Tolerance)).Set("result", outcomeValue(recog.TemporaryFailure))
	if s.Winner != nil {
		record.Set("result", outcomeValue(recog.Success)).Set("successMethod", rt.String(s.Winner.Stamp))
	}
	return record
}

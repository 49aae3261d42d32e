package recognition

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

// A node is an engine node as a value. Its Store holds what scripts have set,
// and the start values that they may change in place.
type node struct {
	rt.Store
	*recog.Node
	in *rt.Interp

	group      rt.Value // Grp, made for groupCount generators
	groupCount int
	origin     programs.Origin // of gensHmem
	homom      rt.Value        // for the stock split homomOf
	homomOf    *recog.Split
	shownGensN []group.Tracked // the kernel generators that gensN last showed
	reference  *recog.Node     // a stock tree of the same group
	// assumesSize marks a root whose tree relies on the group's stored Size.
	assumesSize bool
	// onlySelecting is set within CallMethods, which asks for no leaf and no map.
	onlySelecting bool
}

var (
	isNode  = rt.NewFilter("IsRecogNode", "a recognition node", rt.Is[*node])
	isLeaf  = rt.NewFilter("IsLeaf", "a leaf", nil)
	isReady = rt.NewFilter("IsReady", "a ready node", nil)

	nodeKey = recog.NewKey[*node]("value")
	// knowledgeKey passes a script's initial data through the engine to a child.
	knowledgeKey = recog.NewKey[*rt.Record]("knowledge")
)

// wrap returns the one value for an engine node.
func wrap(in *rt.Interp, n *recog.Node) *node {
	if known, ok := nodeKey.Get(&n.Facts); ok && known.Node == n {
		return known
	}
	ri := &node{Node: n, in: in}
	if knowledge, ok := knowledgeKey.Get(&n.Facts); ok {
		for name, value := range knowledge.All() {
			ri.Store.SetComponent(in, name, value)
		}
	}
	nodeKey.Set(&n.Facts, ri)
	return ri
}

func nodeArg(c rt.Call) *node { return rt.Arg[*node](c, 0) }

// readyArg returns the first argument, a node that must be recognised.
func readyArg(c rt.Call) *node {
	ri := nodeArg(c)
	ri.requireReady()
	return ri
}

func (ri *node) requireReady() {
	if !ri.Ready() {
		abort.Withf("the node is not ready: %s", ri.whyUnready())
	}
}

// Tree gives the engine's node to Go code that holds the value, as the command line does.
func (ri *node) Tree() *recog.Node { return ri.Node }

// TypeName implements [rt.Value].
func (*node) TypeName() string { return "a recognition node" }

// Family implements [rt.FamilyMember].
func (*node) Family(in *rt.Interp) *rt.Family { return sessions.Of(in).family }

// Contains implements [rt.Container].
func (ri *node) Contains(in *rt.Interp, v rt.Value) bool {
	ri.requireReady()
	x, ok := ri.element(v)
	return ok && abort.Must(ri.Node.Contains(in.Context(), x))
}

// stored returns what a script has set.
func (ri *node) stored(name string) rt.Value { return ri.Store.Component(ri.in, name) }

func (ri *node) store(name string, v rt.Value) { ri.Store.SetComponent(ri.in, name, v) }

// get returns a component, or nil.
func (ri *node) get(name string) rt.Value { return ri.Component(ri.in, name) }

// Component implements [rt.Holder].
func (ri *node) Component(_ *rt.Interp, name string) rt.Value {
	name = currentName(name)
	if name == "gensN" {
		return ri.gensN()
	}
	if v := ri.stored(name); v != nil {
		return v
	}
	v, keep := ri.derive(name)
	if keep {
		ri.store(name, v)
	}
	return v
}

// SetComponent implements [rt.Holder].
func (ri *node) SetComponent(_ *rt.Interp, name string, v rt.Value) { ri.store(currentName(name), v) }

// ComponentNames implements [rt.Holder].
func (ri *node) ComponentNames() []string {
	names := append(ri.Store.ComponentNames(), "Grp", "gensHmem", "projective", "isone", "isequal")
	if _, ok := ri.Domain().(matgroup.Domain); ok {
		names = append(names, "field", "dimension")
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Flag implements [rt.Holder].
func (ri *node) Flag(f *rt.Filter) bool {
	return ri.Store.Flag(f) || f == isLeaf && ri.Leaf() != nil || f == isReady && ri.Ready()
}

func (ri *node) isProjective() bool { return ri.Domain().Kind() == group.Projective }

// do runs a piece of the engine under the interpreter's context.
func (ri *node) do(f func()) { abort.If(ri.Do(ri.in.Context(), f)) }

// trusted returns a tree of the node's group by the stock methods alone.
func (ri *node) trusted() *recog.Node {
	if ri.reference == nil || len(ri.reference.Generators()) != len(ri.Generators()) {
		ri.reference = stockTree(ri.in.Context(), ri.Domain(), ri.Generators(), false)
	}
	return ri.reference
}

// isOutsider reports whether x is known not to lie in the node's group.
func (ri *node) isOutsider(x group.Element) bool {
	return ri.trusted().Ready() && !abort.Must(ri.trusted().Contains(ri.in.Context(), x))
}

// remember returns an element with memory in the node's generators.
func (ri *node) remember(x group.Tracked) rt.Value {
	ri.origin.Inputs = len(ri.Generators())
	return ri.origin.Remember(elements.Value(x.Value), x.Word)
}

// recall is the inverse of remember.
func (ri *node) recall(v rt.Value) (group.Tracked, bool) {
	remembered, ok := v.(*programs.Remembered)
	if !ok || remembered.Origin != &ri.origin {
		return group.Tracked{}, false
	}
	x, ok := ri.element(v)
	return group.Tracked{Value: x, Word: remembered.Word}, ok
}

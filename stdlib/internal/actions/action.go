package actions

import (
	"context"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// An Action is a function of the language by which values act on points.
type Action struct {
	in       *rt.Interp
	function rt.Value
	field    *finitefield.Field // over which vectors and matrices hash quickly, or nil
}

// New returns the action by a function, or by OnPoints if that is nil. The actors
// are some of the values that will act.
func New(in *rt.Interp, function rt.Value, actors []rt.Value) Action {
	if function == nil {
		function = in.Global("OnPoints")
	}
	a := Action{in: in, function: function}
	for _, g := range actors {
		if m, ok := fields.AsMatrix(rt.Unwrap(g)); ok && (a.field == nil || m.Field().Contains(a.field)) {
			a.field = m.Field()
		}
	}
	return a
}

// is reports whether the function is one of the named builtins.
func (a Action) is(names ...string) bool {
	for _, name := range names {
		if a.function == a.in.Global(name) {
			return true
		}
	}
	return false
}

// mover returns the map by which g acts. Its results are immutable.
func (a Action) mover(g rt.Value) func(rt.Value) rt.Value {
	if a.is("OnPoints") {
		return func(point rt.Value) rt.Value { return rt.MakeImmutable(a.in.Pow(point, g)) }
	}
	return func(point rt.Value) rt.Value { return rt.Immutable(a.in.Call(a.function, point, g)) }
}

// hash takes packed data whole. Equal points agree on whether they lie over the field.
func (a Action) hash(point rt.Value) uint64 {
	if a.field != nil && rt.Is[*rt.List](point) {
		if m, ok := fields.MatrixOver(a.field, point); ok {
			return m.Hash()
		}
		if v, ok := fields.VectorOver(a.field, point); ok {
			return v.Hash()
		}
	}
	return a.in.Hash(point)
}

// NewNumbering returns an empty numbering of points.
func (a Action) NewNumbering() *structure.Numbering[rt.Value] {
	return structure.NewNumbering(a.hash, a.in.Equal)
}

// Orbit returns the unexplored orbit of a point under some values.
func (a Action) Orbit(actors []rt.Value, point rt.Value) *structure.Orbit[rt.Value] {
	moves := make([]func(rt.Value) rt.Value, len(actors))
	for i, g := range actors {
		moves[i] = a.mover(g)
	}
	return structure.NewOrbit(a.NewNumbering(), rt.Immutable(point), moves)
}

// A Domain is a list of distinct points.
type Domain struct {
	Points   []rt.Value
	Position func(rt.Value) (int, bool)
}

// domainOf numbers a list or a collection. A transversal stands for its cosets.
func (a Action) domainOf(v rt.Value) Domain {
	if transversal, ok := v.(groups.Transversal); ok {
		return Domain{a.in.Collect(v), transversal.CosetOf}
	}
	numbering := a.NewNumbering()
	for _, point := range pointsOf(a.in, v) {
		a.in.Poll()
		if _, isNew := numbering.Add(rt.Immutable(point)); !isNew {
			abort.Withf("the domain of an action must not hold a point twice")
		}
	}
	return Domain{numbering.Points(), numbering.Position}
}

// pointsOf returns the entries of a list, or the sorted elements of a collection.
func pointsOf(in *rt.Interp, v rt.Value) []rt.Value {
	if !rt.IsListOrCollection.Holds(in, v) {
		abort.Withf("the domain of an action must be a list or a collection, not %s", v.TypeName())
	}
	if !rt.IsList.Holds(in, v) {
		v = in.CallNamed("AsSet", v)
	}
	return in.Collect(v)
}

// Permutation returns how g permutes the positions in a domain, if it does.
func (a Action) Permutation(g rt.Value, d Domain) (permgroup.Perm, bool) {
	move, images := a.mover(g), make([]int, len(d.Points))
	for i, point := range d.Points {
		a.in.Poll()
		var found bool
		if images[i], found = d.Position(move(point)); !found {
			return permgroup.Perm{}, false
		}
	}
	p, err := permgroup.FromImages(images)
	return p, err == nil
}

// On returns the action of a group on a domain, which it must keep.
func (a Action) On(g *groups.Group, d Domain) *structure.Homomorphism {
	return groupAction{Action: a, group: g}.on(d)
}

// A groupAction is a group with an action. Its elements act themselves, or through
// their images under a homomorphism.
type groupAction struct {
	Action
	group *groups.Group
	via   groups.Mapping // or nil
}

// actor returns the value that acts for an element.
func (a groupAction) actor(x group.Element) rt.Value {
	if a.via != nil {
		return a.via.Apply(a.in, elements.Value(x))
	}
	return elements.Value(x)
}

func (a groupAction) actors() []rt.Value {
	return rt.MapList(a.group.Core().Generators(), a.actor).Items()
}

// isNatural reports whether permutations act themselves, by one of the named builtins.
func (a groupAction) isNatural(names ...string) bool {
	return a.via == nil && a.group.Core().IsPermGroup() && a.is(names...)
}

func (a groupAction) generic() structure.Action[rt.Value] {
	return structure.Action[rt.Value]{
		Of:   func(x group.Element) func(rt.Value) rt.Value { return a.mover(a.actor(x)) },
		Hash: a.hash, Equal: a.in.Equal,
	}
}

func (a groupAction) on(d Domain) *structure.Homomorphism {
	apply := func(_ context.Context, x group.Element) (group.Element, bool) { return a.Permutation(a.actor(x), d) }
	if points, ok := asPoints(d.Points); ok && a.isNatural("OnPoints") {
		restriction := permgroup.NewRestriction(points)
		apply = func(_ context.Context, x group.Element) (group.Element, bool) {
			return restriction.Apply(x.(permgroup.Perm))
		}
	}
	core := a.group.Core()
	images := make([]group.Element, len(core.Generators()))
	for i, x := range core.Generators() {
		var ok bool
		if images[i], ok = apply(a.in.Context(), x); !ok {
			abort.Withf("generator %d of the group does not permute the domain of the action", i+1)
		}
	}
	return core.ByImagesAndMap(permgroup.NewDomain(len(d.Points)), images, apply)
}

const noSuchForm = "the arguments fit no form of the call; an action must be a function, and come last"

// parse reads the arguments G, ..., [generators, actors,] [function], and returns
// what stands for the dots: from least to most values.
func parse(c rt.Call, least, most int) (groupAction, []rt.Value) {
	a, rest := groupAction{group: groups.Arg(c, 0)}, c.Args[1:]
	var function rt.Value
	if n := len(rest); n > least && rt.Is[rt.Callable](rest[n-1]) {
		function, rest = rest[n-1], rest[:n-1]
	}
	if n := len(rest); n > most && n >= least+2 {
		a.via, rest = throughImages(c, rest[n-2], rest[n-1]), rest[:n-2]
	}
	if len(rest) < least || len(rest) > most {
		c.Errorf(noSuchForm)
	}
	a.Action = New(c.Interp, function, a.group.Generators(c.Interp).Items())
	return a, rest
}

func throughImages(c rt.Call, generators, actors rt.Value) groups.Mapping {
	if !rt.IsDenseList.Holds(c.Interp, generators) || !rt.IsDenseList.Holds(c.Interp, actors) {
		c.Errorf(noSuchForm)
	}
	if c.Equal(generators, actors) {
		return nil
	}
	via, ok := c.CallNamed("GroupHomomorphismByImagesNC", c.Args[0], generators, actors).(groups.Mapping)
	if !ok {
		c.Errorf("the generators must lie in the group")
	}
	return via
}

// domainOrMoved returns the points of the first value, or else the group's moved points.
func (a groupAction) domainOrMoved(c rt.Call, given []rt.Value) rt.Value {
	if len(given) > 0 {
		return given[0]
	}
	if !a.group.Core().IsPermGroup() {
		c.Errorf("only a permutation group has a default domain")
	}
	return rt.NewList(pointValues(permgroup.MovedPoints(a.group.Core().Perms()...))...)
}

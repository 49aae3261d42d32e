package runtime

import "slices"

// A Holder has components (v!.name), stored attributes and flags. Embedding a
// [Store] makes a type a Holder; the type may then shadow any of these methods
// to keep some entries in Go state.
type Holder interface {
	Value
	// Component returns v!.name, or nil. Attributes are components under their own name.
	Component(in *Interp, name string) Value
	// SetComponent assigns v!.name; a nil value unbinds it.
	SetComponent(in *Interp, name string, value Value)
	// ComponentNames lists the bound components, sorted.
	ComponentNames() []string
	// Flag reports whether SetFilterObj has set the filter.
	Flag(f *Filter) bool
	// SetFlag sets or clears a filter.
	SetFlag(in *Interp, f *Filter, on bool)
}

// A Store implements the storage of a [Holder]. The zero value is empty.
type Store struct {
	components Record
	flags      []*Filter
}

// Component implements [Holder].
func (s *Store) Component(_ *Interp, name string) Value { return s.components.Get(name) }

// SetComponent implements [Holder].
func (s *Store) SetComponent(_ *Interp, name string, value Value) { s.components.Set(name, value) }

// ComponentNames implements [Holder].
func (s *Store) ComponentNames() []string { return s.components.Names() }

// Flag implements [Holder].
func (s *Store) Flag(f *Filter) bool { return slices.Contains(s.flags, f) }

// SetFlag implements [Holder].
func (s *Store) SetFlag(_ *Interp, f *Filter, on bool) {
	s.flags = slices.DeleteFunc(s.flags, func(g *Filter) bool { return g == f })
	if on {
		s.flags = append(s.flags, f)
	}
}

// A Family groups the objects that can be combined with each other.
type Family struct {
	Store
	Name string
}

// TypeName implements [Value].
func (*Family) TypeName() string { return "a family" }

// Print implements [Value].
func (f *Family) Print(p *Printer) { p.Textf("<Family: %q>", f.Name) }

// A FamilyMember names its own family.
type FamilyMember interface {
	Family(in *Interp) *Family
}

// FamilyOf returns the family of v. Built-in values of one kind share a family.
func (in *Interp) FamilyOf(v Value) *Family {
	if member, ok := v.(FamilyMember); ok {
		return member.Family(in)
	}
	v = Unwrap(v)
	kind := v.TypeName()
	switch rankOf(v) {
	case RankRational:
		kind = "a rational"
	case RankBoolean:
		kind = "a boolean"
	case RankList:
		kind = "a list"
	}
	if in.families[kind] == nil {
		in.families[kind] = &Family{Name: "family of " + kind}
	}
	return in.families[kind]
}

// An Object is a component object made by Objectify. Installed methods give it all its behaviour.
type Object struct {
	Store
	family *Family
}

// Objectify returns an object with the record's components. In GAP the record itself
// becomes the object, and code often goes on with the variable that held it. A Go value
// cannot change its type, so the caller's variables are pointed at the object instead.
func (in *Interp) Objectify(family *Family, components *Record) *Object {
	object := &Object{Store{components: *components.Copy()}, family}
	redirect := func(_ string, variable *Value) bool {
		if *variable == Value(components) {
			*variable = object
		}
		return true
	}
	caller := in.caller()
	caller.visit(redirect)
	if caller != nil && !caller.InFunction() {
		for name, g := range in.globals {
			redirect(name, &g.value)
		}
	}
	return object
}

// TypeName implements [Value].
func (*Object) TypeName() string { return "an object" }

// Print implements [Value].
func (*Object) Print(p *Printer) { p.Text("<object>") }

// Family implements [FamilyMember].
func (o *Object) Family(*Interp) *Family { return o.family }

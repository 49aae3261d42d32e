package runtime

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A global is the cell of one global variable. Compiled code points at it directly.
type global struct {
	value    Value
	create   func(*Interp) Value // makes a library value on first use
	name     string
	readOnly bool
}

func (in *Interp) cell(name string) *global {
	g := in.globals[name]
	if g == nil {
		g = &global{name: name}
		in.globals[name] = g
	}
	return g
}

func (g *global) get(in *Interp) Value {
	if g.value == nil && g.create != nil {
		g.value = g.create(in)
		g.create = nil
	}
	return g.value
}

func (g *global) set(v Value) {
	if g.readOnly {
		abort.Withf("the variable %s is read-only", g.name)
	}
	if c, ok := v.(*closure); ok && c.name == "" {
		c.name = g.name
	}
	g.value, g.create = v, nil
}

// Global returns the value of a global variable, or nil.
func (in *Interp) Global(name string) Value {
	if g := in.globals[name]; g != nil {
		return g.get(in)
	}
	return nil
}

// SetGlobal assigns a global variable; a nil v unbinds it. It aborts if the variable is read-only.
func (in *Interp) SetGlobal(name string, v Value) { in.cell(name).set(v) }

// IsReadOnly reports whether a global variable is protected.
func (in *Interp) IsReadOnly(name string) bool {
	g := in.globals[name]
	return g != nil && g.readOnly
}

// SetReadOnly protects a global variable, or lifts the protection.
func (in *Interp) SetReadOnly(name string, readOnly bool) { in.cell(name).readOnly = readOnly }

// GlobalNames lists the bound global variables, sorted.
func (in *Interp) GlobalNames() []string {
	var names []string
	for name, g := range in.globals {
		if g.value != nil || g.create != nil {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

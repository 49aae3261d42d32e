package runtime

import (
	"strings"
	"sync/atomic"
)

// A Topic is one chapter of the library.
type Topic struct {
	Title     string
	Defs      []Def
	Hooks     Hooks
	Shortcuts []Shortcut
	// Pages gives help on things that are not global names, such as methods and lessons.
	Pages func() []Page
}

// A Page is a help entry.
type Page struct{ Name, Text string }

// Hooks let a topic supply what the runtime has no algebra for. Each is set by one topic only.
type Hooks struct {
	// Permutation makes the value of a literal. The cycles are disjoint, with points from 1.
	Permutation func(in *Interp, cycles [][]int) Value
	// ListBinary is asked first when an operand is a list and neither is an [Operand] that
	// accepts. It returns a new value, or nil to have the runtime work entry by entry.
	// The runtime freezes the result if all list operands are immutable.
	ListBinary func(in *Interp, op Op, a, b Value) Value
	// ListUnary is the same for unary operations. Only the hook can invert a matrix.
	ListUnary func(in *Interp, op UnaryOp, l *List) Value
}

// A Def declares a global name, or one case of it, with its help.
type Def struct {
	Signature string
	Doc       string
	// Example is "code => output". The code gets a final semicolon; white space in
	// the output does not count. Every example is run as a test.
	Example string

	kind    defKind
	mutable bool
	hidden  bool
	fn      func(Call) Value
	value   func(*Interp) Value
	filter  *Filter
	target  string
}

type defKind uint8

const (
	defFunc defKind = iota
	defAttribute
	defProperty
	defFilter
	defVar
	defSynonym
)

// Func declares a function. A signature looks like
//
//	Position(l: list, x, from?: int)
//	Concatenation(lists...: list)
//	Order(g: perm|matrix)
//	MTX.Dimension(module: record)
//
// A type is the name of any topic's filter, without "Is" and in any case. An untyped
// parameter takes everything; "?" marks it optional and "..." takes the rest. A dotted
// name is a component of a global record.
//
// Any number of topics may declare cases of one name. The applicable case with the most
// specific types runs, the earliest among equals, and may return [TryNext]. Users can
// install methods on every name. The function returns nil for no value.
func Func(signature, doc, example string, fn func(Call) Value) Def {
	return Def{Signature: signature, Doc: doc, Example: example, kind: defFunc, fn: fn}
}

// Attribute is [Func] for a value that a [Holder] stores, immutably, once a call with
// one argument has computed it. It also declares HasName and SetName. If one case of
// a name is an attribute, all are. With a nil fn the value can only be set.
func Attribute(signature, doc, example string, fn func(Call) Value) Def {
	return Def{Signature: signature, Doc: doc, Example: example, kind: defAttribute, fn: fn}
}

// Property is [Attribute] for true or false. It serves as a filter once it is known.
func Property(signature, doc, example string, fn func(Call) Value) Def {
	return Def{Signature: signature, Doc: doc, Example: example, kind: defProperty, fn: fn}
}

// Mutable makes an attribute keep its values mutable, and lets its setter replace them.
func (d Def) Mutable() Def {
	d.mutable = true
	return d
}

// Test declares a filter as a global function and as a type for signatures.
func Test(f *Filter, doc, example string) Def {
	return Def{Signature: f.name + "(x)", Doc: doc, Example: example, kind: defFilter, filter: f}
}

// Type declares a filter for signatures only.
func Type(f *Filter) Def {
	return Def{Signature: f.name, kind: defFilter, filter: f, hidden: true}
}

// Var declares a read-only variable. Each interpreter makes its value on first use.
func Var(name, doc, example string, value func(*Interp) Value) Def {
	return Def{Signature: name, Doc: doc, Example: example, kind: defVar, value: value}
}

// Const is [Var] for an immutable value that interpreters can share.
func Const(name, doc, example string, value Value) Def {
	return Var(name, doc, example, func(*Interp) Value { return value })
}

// Synonym declares another name for target, and for its tester and setter.
func Synonym(name, target string) Def {
	return Def{Signature: name, Doc: "Another name for " + target + ".", kind: defSynonym, target: target}
}

// Name returns the declared name.
func (d *Def) Name() string {
	name, _, _ := strings.Cut(d.Signature, "(")
	return name
}

// IsGlobal reports whether users can see the name.
func (d *Def) IsGlobal() bool { return !d.hidden }

// IsAttribute reports whether the name comes with a tester and a setter.
func (d *Def) IsAttribute() bool { return d.kind == defAttribute || d.kind == defProperty }

// SynonymOf returns the name that this one stands for, or "".
func (d *Def) SynonymOf() string { return d.target }

// A State gives each interpreter one value of a topic's own.
type State[T any] struct {
	index  int // in Interp.states
	create func(*Interp) *T
}

var stateCount atomic.Int32

// NewState returns a State whose values are made on first use.
func NewState[T any](create func(*Interp) *T) *State[T] {
	return &State[T]{int(stateCount.Add(1)) - 1, create}
}

// Of returns the interpreter's value.
func (s *State[T]) Of(in *Interp) *T {
	if s.index < len(in.states) {
		if value, ok := in.states[s.index].(*T); ok {
			return value
		}
	}
	value := s.create(in)
	in.states = append(in.states, make([]any, max(0, s.index+1-len(in.states)))...)
	in.states[s.index] = value
	return value
}

package runtime

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Filter is a class of values: a function such as IsList that also selects methods.
// Filters never change, so interpreters may share them.
type Filter struct {
	name, noun string
	test       func(Value) bool // nil if only flags decide
	attribute  *Operation       // set for a property, or for the tester of an attribute
	isTester   bool
	parts      []*Filter // set for a conjunction
	closure    []*Filter // the elementary filters implied; their number is the rank
}

// NewFilter returns a filter that holds where test does, and on objects in which
// it is set as a flag. A nil test makes a pure flag. The noun, such as "a group",
// is for messages. A filter outranks those that it implies.
func NewFilter(name, noun string, test func(Value) bool, implies ...*Filter) *Filter {
	f := &Filter{name: name, noun: noun, test: test}
	f.closure = append(closureOf(implies), f)
	return f
}

func closureOf(filters []*Filter) []*Filter {
	var closure []*Filter
	for _, f := range filters {
		for _, implied := range f.closure {
			if !slices.Contains(closure, implied) {
				closure = append(closure, implied)
			}
		}
	}
	return closure
}

// The filters of the runtime's own values. In a signature each goes by its name without "Is".
var (
	IsObject           = &Filter{name: "IsObject", noun: "a value", test: func(Value) bool { return true }}
	IsBool             = NewFilter("IsBool", "true, false or fail", Is[Boolean])
	IsChar             = NewFilter("IsChar", "a character", Is[Char])
	IsRecord           = NewFilter("IsRecord", "a record", Is[*Record])
	IsFunction         = NewFilter("IsFunction", "a function", Is[Callable])
	IsFilter           = NewFilter("IsFilter", "a filter", isFilter, IsFunction)
	IsListOrCollection = NewFilter("IsListOrCollection", "a list or a collection", isListOrCollection)
	IsList             = NewFilter("IsList", "a list", isList, IsListOrCollection)
	IsDenseList        = NewFilter("IsDenseList", "a list without holes", isDenseList, IsList)
	IsString           = NewFilter("IsString", "a string", isString, IsDenseList)
	IsFloat            = NewFilter("IsFloat", "a float", Is[Float], IsMultiplicativeElementWithInverse)
	IsRat              = NewFilter("IsRat", "a rational", isRational, IsMultiplicativeElementWithInverse)
	IsInt              = NewFilter("IsInt", "an integer", isInteger, IsRat)
	IsPosInt           = NewFilter("IsPosInt", "a positive integer", isPositiveInteger, IsInt)
	IsNonnegInt        = NewFilter("IsNonnegInt", "an integer that is not negative", isNonnegativeInteger, IsInt)

	IsMultiplicativeElementWithInverse = NewFilter("IsMultiplicativeElementWithInverse", "an element that can be inverted", isInvertibleKind)
)

func isPositiveInteger(v Value) bool    { return isInteger(v) && Sign(v) > 0 }
func isNonnegativeInteger(v Value) bool { return isInteger(v) && Sign(v) >= 0 }

func isFilter(v Value) bool {
	_, ok := AsFilter(v)
	return ok
}

func isListOrCollection(v Value) bool {
	switch v.(type) {
	case *List, Lister, Iterable:
		return true
	}
	return false
}

func isDenseList(v Value) bool {
	l, ok := AsList(v)
	return ok && l.IsDense()
}

func isString(v Value) bool {
	_, ok := AsBytes(v)
	return ok
}

func isInvertibleKind(v Value) bool {
	_, unary := v.(UnaryOperand)
	return (unary && !isListOrCollection(v)) || isNumber(v) || (Is[*List](v) && nestingDepth(v) == 2)
}

// AsFilter returns v as a filter if it is one, or a property.
func AsFilter(v Value) (*Filter, bool) {
	switch v := v.(type) {
	case *Filter:
		return v, true
	case *Operation:
		return v.filter, v.filter != nil
	}
	return nil, false
}

// And returns the conjunction of two filters.
func (f *Filter) And(g *Filter) *Filter {
	parts := []*Filter{f, g}
	return &Filter{name: f.name + " and " + g.name, noun: f.noun, parts: parts, closure: closureOf(parts)}
}

// Holds reports whether v is known to lie in the filter. It computes no property.
func (f *Filter) Holds(in *Interp, v Value) bool {
	if f.parts != nil {
		return f.parts[0].Holds(in, v) && f.parts[1].Holds(in, v)
	}
	if f.accepts(in, v) {
		return true
	}
	if holder, ok := v.(Holder); ok && holder.Flag(f) {
		return true
	}
	wrapper, ok := v.(Wrapper)
	return ok && f.Holds(in, wrapper.Unwrap())
}

// accepts is the test for a builtin's parameter. A flag cannot stand in for a
// test here, because the builtin relies on the Go type.
func (f *Filter) accepts(in *Interp, v Value) bool {
	if f.test != nil {
		return f.test(v)
	}
	holder, ok := v.(Holder)
	if !ok {
		return false
	}
	if f.attribute == nil {
		return holder.Flag(f)
	}
	stored := holder.Component(in, f.attribute.name)
	return stored == True || (f.isTester && stored != nil)
}

// SetOn sets the filter and all that it implies in an object.
func (f *Filter) SetOn(in *Interp, holder Holder) {
	for _, implied := range f.closure {
		switch {
		case implied.Holds(in, holder) || implied.isTester:
		case implied.attribute != nil:
			holder.SetComponent(in, implied.attribute.name, True)
		default:
			holder.SetFlag(in, implied, true)
		}
	}
}

// ClearOn takes an object out of the filter, but not out of those that it implies.
func (f *Filter) ClearOn(in *Interp, holder Holder) {
	for _, part := range f.parts {
		part.ClearOn(in, holder)
	}
	if f.attribute != nil {
		holder.SetComponent(in, f.attribute.name, nil)
	} else if f.parts == nil {
		holder.SetFlag(in, f, false)
	}
}

// Name returns the filter's name.
func (f *Filter) Name() string { return f.name }

// TypeName implements [Value].
func (*Filter) TypeName() string { return "a filter" }

// Print implements [Value].
func (f *Filter) Print(p *Printer) { p.Textf("<Filter %q>", f.name) }

// Arity implements [Callable].
func (*Filter) Arity() (int, bool) { return 1, false }

// Call tests its argument, computing properties where needed.
func (f *Filter) Call(in *Interp, args []Value) Value {
	if len(args) != 1 {
		abort.Withf("%s takes 1 argument, not %d", f.name, len(args))
	}
	switch {
	case f.parts != nil:
		return Bool(f.parts[0].Call(in, args) == True && f.parts[1].Call(in, args) == True)
	case f.attribute != nil && !f.isTester:
		return f.attribute.Call(in, args)
	}
	return Bool(f.Holds(in, args[0]))
}

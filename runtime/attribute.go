package runtime

import "github.com/grsh/grsh/internal/abort"

// DeclareAttribute binds an attribute or a property, with its tester and setter.
// The domain is the filter that its arguments lie in.
func (in *Interp) DeclareAttribute(op *Operation, domain *Filter, property, mutable bool) {
	in.makeAttribute(op, property, mutable, domain)
	in.define(op.name, op)
}

func (in *Interp) makeAttribute(op *Operation, property, mutable bool, domain *Filter) {
	op.mutable = op.mutable || mutable
	if op.tester == nil {
		op.tester = NewFilter("Has"+op.name, "an object with known "+op.name, nil)
		op.tester.attribute, op.tester.isTester = op, true
		op.setter = NewFunction("Set"+op.name, 2, func(in *Interp, args []Value) Value {
			op.set(in, args[0], args[1])
			return nil
		})
		in.define("Has"+op.name, op.tester)
		in.define("Set"+op.name, op.setter)
	}
	if property && op.filter == nil {
		op.filter = NewFilter(op.name, "an object with "+op.name, nil, op.tester, domain)
		op.filter.attribute = op
	}
}

// attributeOf returns the stored value, or computes and stores it.
// An interrupted computation stores nothing.
func (op *Operation) attributeOf(in *Interp, holder Holder, args []Value) Value {
	if stored := holder.Component(in, op.name); stored != nil {
		return stored
	}
	value := op.dispatch(in, args)
	if value == nil {
		abort.Withf("the method for %s returned no value", op.name)
	}
	op.set(in, holder, value)
	if stored := holder.Component(in, op.name); stored != nil {
		return stored
	}
	return value
}

// set stores a value, unless the object cannot store or has a value for good.
func (op *Operation) set(in *Interp, object, value Value) {
	if op.filter != nil && value != True && value != False {
		abort.Withf("the property %s must be true or false, not %s", op.name, describe(value))
	}
	holder, ok := object.(Holder)
	switch {
	case !ok:
	case op.mutable:
		holder.SetComponent(in, op.name, value)
	case holder.Component(in, op.name) == nil:
		holder.SetComponent(in, op.name, Immutable(value))
	}
}

// Accessors returns the tester and the setter of an attribute, or nils for another operation.
func (op *Operation) Accessors() (tester, setter Value) {
	if op.tester == nil {
		return nil, nil
	}
	return op.tester, op.setter
}

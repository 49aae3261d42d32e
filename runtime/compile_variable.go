package runtime

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// An UnboundError is the use of a global variable that has no value.
type UnboundError struct{ Name string }

func (e *UnboundError) Error() string {
	return "the variable " + lang.QuoteName(e.Name) + " has no value"
}

// scopesBetween counts the scopes to pass on the way from a closure of f to the variables of owner.
func scopesBetween(f, owner *lang.Function) int {
	count := 0
	for f = f.Outer; f != owner; f = f.Outer {
		if f.Captured {
			count++
		}
	}
	return count
}

func (s *scope) up(count int) *scope {
	for range count {
		s = s.outer
	}
	return s
}

// address returns a function that finds a variable that is not global; for a global, nil.
func (c *compiler) address(v *lang.Variable) func(*frame) *Value {
	slot := v.Index + 1
	switch v.Owner {
	case nil:
		if local := c.in.Inspection.Current().find(v.Name); local != nil {
			return func(*frame) *Value { return local }
		}
		return nil
	case c.code.syntax:
		return func(fr *frame) *Value { return &fr.vars[slot] }
	}
	count := scopesBetween(c.code.syntax, v.Owner)
	return func(fr *frame) *Value { return &fr.closure.outer.up(count).vars[slot] }
}

func (c *compiler) variable(v *lang.Variable) expr {
	if v.Owner != nil && v.Owner != c.code.syntax {
		count, slot := scopesBetween(c.code.syntax, v.Owner), v.Index+1
		if count == 0 {
			return func(fr *frame) Value { return fr.bound(fr.closure.outer.vars[slot], v) }
		}
		return func(fr *frame) Value {
			return fr.bound(fr.closure.outer.up(count).vars[slot], v)
		}
	}
	if slot := c.localSlot(v); slot > 0 {
		return func(fr *frame) Value { return fr.bound(fr.vars[slot], v) }
	}
	if address := c.address(v); address != nil {
		return func(fr *frame) Value { return fr.bound(*address(fr), v) }
	}
	cell := c.in.cell(v.Name)
	return func(fr *frame) Value {
		if cell.value == nil && cell.get(fr.at(v.Pos)) == nil {
			abort.With(&UnboundError{v.Name})
		}
		return cell.value
	}
}

func (fr *frame) bound(value Value, v *lang.Variable) Value {
	if value == nil {
		fr.unboundLocal(v)
	}
	return value
}

//go:noinline
func (fr *frame) unboundLocal(v *lang.Variable) {
	fr.errorf(v.Pos, "the local variable %s has no value yet", lang.QuoteName(v.Name))
}

// variableSetter returns a function that assigns the variable; nil unbinds it.
func (c *compiler) variableSetter(v *lang.Variable) func(*frame, Value) {
	if slot := c.localSlot(v); slot > 0 {
		return func(fr *frame, value Value) { fr.vars[slot] = value }
	}
	if address := c.address(v); address != nil {
		return func(fr *frame, value Value) { *address(fr) = value }
	}
	cell := c.in.cell(v.Name)
	return func(fr *frame, value Value) {
		fr.pos = v.Pos
		cell.set(value)
	}
}

func (c *compiler) variableIsBound(v *lang.Variable) cond {
	if address := c.address(v); address != nil {
		return func(fr *frame) bool { return *address(fr) != nil }
	}
	cell := c.in.cell(v.Name)
	return func(*frame) bool { return cell.value != nil || cell.create != nil }
}

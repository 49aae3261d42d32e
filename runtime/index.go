package runtime

import (
	"github.com/grsh/grsh/internal/abort"
)

// The selectors of the language: l[i], l{positions}, r.name and x!.name.

func listToRead(v Value) *List {
	l, ok := AsList(v)
	if !ok {
		if l, ok = AsList(Unwrap(v)); !ok {
			abort.Withf("only a list has entries, not %s", describe(v))
		}
	}
	return l
}

func listToChange(v Value) *List {
	l, ok := v.(*List)
	if !ok {
		abort.Withf("cannot assign to an entry of %s", describe(v))
	}
	return l
}

func positionOf(v Value) int {
	n, ok := AsInt(v)
	if !ok || n < 1 {
		abort.Withf("a list position must be a positive small integer, not %s", describe(v))
	}
	return n
}

// Entry returns list[position].
func (in *Interp) Entry(list, position Value) Value {
	if isListAndSmall(list, position) {
		if entry := list.(*List).At(small(position) - 1); entry != nil {
			return entry
		}
	} else if Is[*Object](list) {
		if entry, _ := in.callInstalled("[]", list, position); entry != nil {
			return entry
		}
	}
	l, n := listToRead(list), positionOf(position)
	entry := l.At(n - 1)
	if entry == nil {
		l.noEntry(n)
	}
	return entry
}

// SetEntry assigns list[position]; a nil v unbinds it.
func (in *Interp) SetEntry(list, position, v Value) {
	if Is[*Object](list) && v != nil {
		if _, done := in.callInstalled("[]:=", list, position, v); done {
			return
		}
	}
	listToChange(list).Set(positionOf(position)-1, v)
}

// HasEntry reports whether list[position] is bound.
func (in *Interp) HasEntry(list, position Value) bool {
	if Is[*Object](list) {
		if result, ok := in.callInstalled("IsBound[]", list, position); ok {
			return result == True
		}
	}
	l := listToRead(list)
	if Is[*largeInt](position) && Sign(position) > 0 {
		return false
	}
	n := positionOf(position)
	return n <= l.Len() && (l.rep != nil || l.items[n-1] != nil)
}

// indicesOf turns a list of positions into indices.
func indicesOf(positions Value) []int {
	indices, ok := AsInts(positions)
	if !ok {
		abort.Withf("the positions in '{ }' must be a list of small integers without holes")
	}
	for i, n := range indices {
		if n < 1 {
			abort.Withf("a list position must be positive, not %d", n)
		}
		indices[i]--
	}
	return indices
}

// Sublist returns list{positions}.
func (in *Interp) Sublist(list, positions Value) Value {
	if picked := pick(list, plainItems(positions)); picked != nil {
		return picked
	}
	l := listToRead(list)
	if span, ok := positions.(*List); ok {
		if r, ok := span.rep.(rangeRep); ok {
			if selected := l.slice(r); selected != nil {
				return selected
			}
		}
	}
	return l.Select(indicesOf(positions))
}

// slice is the quick way to take a range of a range, or consecutive entries of a string
// or a plain list. It returns nil in all other cases, mistakes included.
func (l *List) slice(positions rangeRep) *List {
	from, last := positions.first-1, positions.first-1+(positions.length-1)*positions.step
	if positions.length == 0 || min(from, last) < 0 || max(from, last) >= l.Len() {
		return nil
	}
	if r, ok := l.rep.(rangeRep); ok && positions.length > 1 {
		return NewListOf(rangeRep{r.first + from*r.step, r.step * positions.step, positions.length})
	} else if positions.step != 1 {
		return nil
	}
	switch to := last + 1; rep := l.rep.(type) {
	case *bytesRep:
		return copyOfText(rep.bytes[from:to])
	case nil:
		if part := l.items[from:to]; !hasHole(part) {
			copied := listWithRoom(len(part))
			copied.items = append(copied.items, part...)
			return copied
		}
	}
	return nil
}

// setSublist assigns list{positions}.
func (in *Interp) setSublist(list, positions, values Value) {
	l, indices := listToChange(list), indicesOf(positions)
	entries := valuesToAssign(values, len(indices))
	for k, i := range indices {
		l.Set(i, entries[k])
	}
}

func valuesToAssign(values Value, count int) []Value {
	l, ok := AsList(Unwrap(values))
	if !ok || l.Len() != count || !l.IsDense() {
		abort.Withf("the right side must be a list of length %d without holes", count)
	}
	return append([]Value{}, l.Items()...)
}

// readAtLevel applies a selector to the lists that lie so many levels down in v.
func (in *Interp) readAtLevel(v Value, level int, selector func(Value) Value) Value {
	if level == 0 {
		return selector(v)
	}
	return in.mapEntries(listToRead(v), func(inner Value) Value { return in.readAtLevel(inner, level-1, selector) })
}

// assignAtLevel hands each list so many levels down in v its share of the values.
func assignAtLevel(v, values Value, level int, assign func(list, values Value)) {
	if level == 0 {
		assign(v, values)
		return
	}
	l := listToRead(v)
	for i, share := range valuesToAssign(values, l.Len()) {
		assignAtLevel(l.At(i), share, level-1, assign)
	}
}

// A NoComponentError is the use of a component that is not bound.
type NoComponentError struct {
	Name   string
	Owner  string   // its type name
	Others []string // the components that are bound
}

func (e *NoComponentError) Error() string { return e.Owner + " has no component " + e.Name }

// lookUp returns v.name, or with bang v!.name, or nil.
func (in *Interp) lookUp(v Value, name *string, bang bool) Value {
	if r, ok := v.(*Record); ok {
		if i := r.locate(name); i >= 0 {
			return r.fields[i].value
		}
		return nil
	}
	if holder, ok := v.(Holder); ok && bang {
		return holder.Component(in, *name)
	}
	if dotted, ok := v.(Dotted); ok && !bang {
		return dotted.Dot(in, *name)
	}
	refuseComponent(v, *name, bang)
	return nil
}

// assignComponent assigns v.name, or with bang v!.name; a nil value unbinds it.
func (in *Interp) assignComponent(v Value, name *string, bang bool, value Value) {
	if r, ok := v.(*Record); ok {
		r.set(name, value)
	} else if holder, ok := v.(Holder); ok && bang {
		holder.SetComponent(in, *name, value)
	} else {
		refuseComponent(v, *name, bang)
	}
}

func refuseComponent(v Value, name string, bang bool) {
	if _, holder := v.(Holder); holder && !bang {
		abort.Withf("%s is not a record; reach its components with '!.', as in x!.%s", v.TypeName(), name)
	}
	abort.Withf("%s has no components, so none named %s", describe(v), name)
}

func noComponent(v Value, name string) {
	failure := &NoComponentError{Name: name, Owner: v.TypeName()}
	switch v := v.(type) {
	case *Record:
		failure.Owner, failure.Others = "the record", v.Names()
	case Holder:
		failure.Others = v.ComponentNames()
	}
	abort.With(failure)
}

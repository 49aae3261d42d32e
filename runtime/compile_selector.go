package runtime

import (
	"strconv"

	"github.com/grsh/grsh/lang"
)

// plainEntry returns list[position] if that is a bound entry of a plain list, else nil.
func plainEntry(list, position Value) Value {
	if isListAndSmall(list, position) {
		if items, i := list.(*List).items, small(position)-1; uint(i) < uint(len(items)) {
			return items[i]
		}
	}
	return nil
}

func isListAndSmall(a, b Value) bool {
	_, isList := a.(*List)
	return isList && isSmallInt(b)
}

// asSingleIndex rewrites m[i, j] as m[i][j].
func asSingleIndex(e *lang.Index) *lang.Index {
	if e.Column == nil {
		return e
	}
	row, entry := *e, *e
	row.Column = nil
	entry.List, entry.Index, entry.Column = &row, e.Column, nil
	return &entry
}

func (c *compiler) index(e *lang.Index) expr {
	e = asSingleIndex(e)
	if e.Level > 0 {
		return c.levelled(e.List, e.Index, e.Level, e.Pos, (*Interp).Entry)
	}
	node := c.pair(e.List, e.Index, e.Pos)
	return func(fr *frame) Value {
		l, i := node.left.get(fr), node.right.get(fr)
		if entry := plainEntry(l, i); entry != nil {
			return entry
		}
		return fr.at(node.pos).Entry(l, i)
	}
}

func (c *compiler) sublist(e *lang.Sublist) expr {
	if r, ok := e.Positions.(*lang.Range); ok && e.Level == 0 {
		list, progression := c.operand(e.List), c.progression(r)
		return func(fr *frame) Value {
			v, positions := list.get(fr), progression(fr)
			if l, ok := v.(*List); ok {
				if part := l.slice(positions); part != nil {
					return part
				}
			}
			return fr.at(e.Pos).Sublist(v, NewListOf(positions))
		}
	}
	return c.levelled(e.List, e.Positions, e.Level, e.Pos, (*Interp).Sublist)
}

func (c *compiler) levelled(list, selector lang.Expr, level int, pos lang.Pos, read func(*Interp, Value, Value) Value) expr {
	lists, positions := c.operand(list), c.operand(selector)
	return func(fr *frame) Value {
		outer, which := lists.get(fr), positions.get(fr)
		return fr.at(pos).readAtLevel(outer, level, func(l Value) Value { return read(fr.in, l, which) })
	}
}

func (c *compiler) key(key lang.Key) func(*frame) *string {
	if key.Computed == nil {
		name := c.in.intern(key.Name)
		return func(*frame) *string { return name }
	}
	value := c.operand(key.Computed)
	return func(fr *frame) *string {
		v := value.get(fr)
		if n, ok := AsInt(v); ok {
			return new(strconv.Itoa(n))
		}
		if l, ok := v.(*List); ok && l.borrowed {
			return l.rep.(*bytesRep).literal
		}
		name, ok := AsString(v)
		if !ok {
			fr.errorf(key.Computed.Position(), "the name of a component must be a string or a small integer, not %s", describe(v))
		}
		return new(name)
	}
}

func (c *compiler) component(e *lang.Component) expr {
	object := c.operand(e.Object)
	read := func(fr *frame, v Value, name *string) Value {
		value := fr.at(e.Pos).lookUp(v, name, e.Bang)
		if value == nil {
			noComponent(v, *name)
		}
		return value
	}
	if e.Computed != nil {
		name := c.key(e.Key)
		return func(fr *frame) Value { return read(fr, object.get(fr), name(fr)) }
	}
	name := c.in.intern(e.Name)
	return func(fr *frame) Value {
		v := object.get(fr)
		if r, ok := v.(*Record); ok && r.index == nil {
			for i := range r.fields {
				if r.fields[i].name == name {
					return r.fields[i].value
				}
			}
		}
		return read(fr, v, name)
	}
}

// store compiles an assignment. The parts of the target are evaluated before the value,
// and a nil value unbinds.
func (c *compiler) store(target lang.Expr, value *operand) stmt {
	switch target := target.(type) {
	case *lang.Index:
		return c.storeEntry(asSingleIndex(target), value)
	case *lang.Sublist:
		return c.storeLevelled(target.List, target.Positions, target.Level, target.Pos, value, (*Interp).setSublist)
	case *lang.Component:
		object, key := c.operand(target.Object), c.key(target.Key)
		return func(fr *frame) Value {
			owner, name, v := object.get(fr), key(fr), value.get(fr)
			fr.at(target.Pos).assignComponent(owner, name, target.Bang, v)
			return nil
		}
	}
	set := c.variableSetter(target.(*lang.Variable))
	return func(fr *frame) Value {
		set(fr, value.get(fr))
		return nil
	}
}

func (c *compiler) storeEntry(target *lang.Index, value *operand) stmt {
	if target.Level > 0 {
		return c.storeLevelled(target.List, target.Index, target.Level, target.Pos, value, (*Interp).SetEntry)
	}
	node := c.pair(target.List, target.Index, target.Pos)
	return func(fr *frame) Value {
		owner, n, v := node.left.get(fr), node.right.get(fr), value.get(fr)
		if l, ok := owner.(*List); ok && !l.immutable && v != nil {
			if isSmallInt(n) && uint(small(n)-1) < uint(len(l.items)) {
				l.items[small(n)-1], l.sorted = v, false
				return nil
			}
		}
		fr.at(node.pos).SetEntry(owner, n, v)
		return nil
	}
}

func (c *compiler) storeLevelled(list, selector lang.Expr, level int, pos lang.Pos, value *operand, write func(in *Interp, list, which, v Value)) stmt {
	lists, positions := c.operand(list), c.operand(selector)
	return func(fr *frame) Value {
		outer, which, values := lists.get(fr), positions.get(fr), value.get(fr)
		in := fr.at(pos)
		assignAtLevel(outer, values, level, func(l, share Value) { write(in, l, which, share) })
		return nil
	}
}

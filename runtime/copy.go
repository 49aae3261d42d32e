package runtime

// IsMutable reports whether v can be changed.
func IsMutable(v Value) bool {
	switch v := v.(type) {
	case *List:
		return !v.immutable
	case *Record:
		return !v.immutable
	case Copier:
		return true
	}
	return false
}

// MakeImmutable freezes v and everything in it, in place, and returns v.
func MakeImmutable[V Value](v V) V {
	if l, ok := Value(v).(*List); ok && l.items == nil {
		l.immutable = true
		return v
	}
	var buffer [8]Value
	pending := append(buffer[:0], v)
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch next := next.(type) {
		case *List:
			if next.immutable {
				continue
			}
			next.immutable = true
			for _, item := range next.items {
				if isMutableContainer(item) {
					pending = append(pending, item)
				}
			}
		case *Record:
			if next.immutable {
				continue
			}
			next.immutable = true
			for _, f := range next.fields {
				pending = append(pending, f.value)
			}
		}
	}
	return v
}

func isMutableContainer(v Value) bool {
	switch v := v.(type) {
	case *List:
		return !v.immutable
	case *Record:
		return !v.immutable
	}
	return false
}

// Immutable returns v if it is immutable, and otherwise an immutable copy.
func Immutable(v Value) Value {
	if !isMutableContainer(v) {
		return v
	}
	return MakeImmutable(StructuralCopy(v))
}

// ShallowCopy returns a mutable copy that shares its entries with v.
// A value that is never mutable is returned as it is.
func ShallowCopy(v Value) Value {
	switch v := v.(type) {
	case *List:
		return v.Copy()
	case *Record:
		return v.Copy()
	case Copier:
		return v.ShallowCopy()
	case Lister:
		return v.AsList().Copy()
	}
	return v
}

// StructuralCopy copies every mutable list and record within v, keeping sharing and cycles.
func StructuralCopy(v Value) Value {
	if !isMutableContainer(v) {
		return v
	}
	root := copyLevel(v)
	var copies map[Value]Value
	pending := []Value{root}
	redirect := func(slot *Value) {
		if !isMutableContainer(*slot) {
			return
		}
		if copies == nil {
			copies = map[Value]Value{v: root}
		}
		if copies[*slot] == nil {
			copies[*slot] = copyLevel(*slot)
			pending = append(pending, copies[*slot])
		}
		*slot = copies[*slot]
	}
	for done := 0; done < len(pending); done++ {
		switch next := pending[done].(type) {
		case *List:
			for i := range next.items {
				redirect(&next.items[i])
			}
		case *Record:
			for i := range next.fields {
				redirect(&next.fields[i].value)
			}
		}
	}
	return root
}

// copyLevel is ShallowCopy, except that a matrix whose rows nobody has seen stays packed.
func copyLevel(v Value) Value {
	if l, ok := v.(*List); ok {
		if rows, ok := l.rep.(RowsRep); ok {
			return NewListOf(rows)
		}
	}
	return ShallowCopy(v)
}

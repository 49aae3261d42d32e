package runtime

// An intrinsic is a call of one of the few builtins that fill inner loops as operators do.
// It answers the commonest case itself while the name means the builtin, with no method added.
type intrinsic struct {
	*callSite
	builtin *Operation
	general expr
}

// intrinsic returns general for the call of any other function.
func (c *compiler) intrinsic(site *callSite, general expr) expr {
	name := formName(site.syntax)
	node := intrinsic{site, c.in.library[name], general}
	switch {
	case node.builtin == nil:
	case name == "Length" && len(site.args) == 1 && site.use == resultNeeded:
		return new(node).length()
	case name == "Add" && len(site.args) == 2 && site.use == resultDropped:
		return new(node).add()
	case name == "QuoInt" && len(site.args) == 2 && site.use == resultNeeded:
		return new(node).quotient()
	}
	return general
}

func (node *intrinsic) applies(fr *frame) bool {
	return node.function.read(fr) == node.builtin && !node.builtin.installed
}

//go:noinline
func (node *intrinsic) length() expr {
	return func(fr *frame) Value {
		if !node.applies(fr) {
			return node.general(fr)
		}
		v := node.few[0].get(fr)
		if l, ok := v.(*List); ok {
			return Int(l.Len())
		}
		return node.dispatch(fr, v)
	}
}

//go:noinline
func (node *intrinsic) add() expr {
	return func(fr *frame) Value {
		if !node.applies(fr) {
			return node.general(fr)
		}
		v, entry := node.few[0].get(fr), node.few[1].get(fr)
		l, ok := v.(*List)
		if !ok || l.immutable {
			return node.dispatch(fr, v, entry)
		}
		if n := len(l.items); n < cap(l.items) && l.rep == nil {
			l.items, l.sorted = l.items[:n+1], false
			l.items[n] = entry
		} else {
			fr.pos = node.pos
			l.Append(entry)
		}
		return nil
	}
}

//go:noinline
func (node *intrinsic) quotient() expr {
	return func(fr *frame) Value {
		if !node.applies(fr) {
			return node.general(fr)
		}
		a, b := node.few[0].get(fr), node.few[1].get(fr)
		switch {
		case !isSmallInt(a) || !isSmallInt(b) || small(b) <= 0:
			return node.dispatch(fr, a, b)
		case small(b) == 2:
			return makeSmall(small(a) / 2)
		}
		return makeSmall(small(a) / small(b))
	}
}

func (node *intrinsic) dispatch(fr *frame, args ...Value) Value {
	return node.checked(fr, fr.at(node.pos).CallProcedure(node.builtin, args...))
}

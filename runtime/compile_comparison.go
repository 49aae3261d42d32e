package runtime

import "github.com/grsh/grsh/lang"

// A comparison tests whether a = b or a < b has the wanted answer. All four orderings
// are expressed by "<", the one that users define, with the operands swapped if need be.
type comparison struct {
	pair
	swapped, wanted bool
	constant        int // the right operand, if that is a small constant
}

func (c *compiler) comparison(e *lang.Binary) cond {
	node := &comparison{
		pair:    *c.pair(e.Left, e.Right, e.Pos),
		swapped: e.Op == ">" || e.Op == "<=",
		wanted:  e.Op == "=" || e.Op == "<" || e.Op == ">",
	}
	n, constant := smallConstant(e.Right)
	node.constant = n
	switch equality := e.Op == "=" || e.Op == "<>"; {
	case e.Op == "in":
		return func(fr *frame) bool {
			x, collection := node.left.get(fr), node.right.get(fr)
			return fr.at(node.pos).Contains(collection, x)
		}
	case equality && constant:
		return node.equalityWithConstant()
	case equality:
		return node.equality()
	case node.swapped:
		return node.greater()
	}
	return node.less()
}

//go:noinline
func (node *comparison) equalityWithConstant() cond {
	return func(fr *frame) bool {
		a := node.left.get(fr)
		if isSmallInt(a) {
			return (small(a) == node.constant) == node.wanted
		}
		return fr.at(node.pos).Equal(a, node.right.read(fr)) == node.wanted
	}
}

//go:noinline
func (node *comparison) equality() cond {
	return func(fr *frame) bool {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) && isSmallInt(b) {
			return (small(a) == small(b)) == node.wanted
		}
		return fr.at(node.pos).Equal(a, b) == node.wanted
	}
}

//go:noinline
func (node *comparison) less() cond {
	return func(fr *frame) bool {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) && isSmallInt(b) {
			return (small(a) < small(b)) == node.wanted
		}
		return fr.at(node.pos).Less(a, b) == node.wanted
	}
}

//go:noinline
func (node *comparison) greater() cond {
	return func(fr *frame) bool {
		a, b := node.left.get(fr), node.right.get(fr)
		if isSmallInt(a) && isSmallInt(b) {
			return (small(a) > small(b)) == node.wanted
		}
		return fr.at(node.pos).Less(b, a) == node.wanted
	}
}

package runtime

import "github.com/grsh/grsh/lang"

// All four orderings are expressed by "<", the one that users define.
var relations = map[string]struct {
	kind    stepKind
	negated bool
}{
	"=": {stepEqual, false}, "<>": {stepEqual, true},
	"<": {stepLess, false}, ">=": {stepLess, true},
	">": {stepGreater, false}, "<=": {stepGreater, true},
}

// linkCondition adds the steps of a condition, and returns the ends for either answer.
func (c *compiler) linkCondition(e lang.Expr, ends looseEnds) (holds, fails looseEnds) {
	switch e := e.(type) {
	case *lang.Unary:
		if e.Op == "not" {
			fails, holds = c.linkCondition(e.Operand, ends)
			return holds, fails
		}
	case *lang.Binary:
		if _, arithmetic := arithmeticOps[e.Op]; !arithmetic {
			return c.linkRelation(e, ends)
		}
	case *lang.Call:
		if formName(e) == "IsBound" {
			return ends.fork(&step{kind: stepTest, test: c.isBound(e)})
		}
	}
	return ends.fork(&step{kind: stepTruth, pair: pair{left: *c.operand(e), pos: e.Position()}})
}

func (ends looseEnds) fork(test *step) (holds, fails looseEnds) {
	return ends.tie(test), looseEnds{&test.otherwise}
}

func (c *compiler) linkRelation(e *lang.Binary, ends looseEnds) (holds, fails looseEnds) {
	switch e.Op {
	case "and":
		undecided, decided := c.linkCondition(e.Left, ends)
		holds, fails = c.linkCondition(e.Right, undecided)
		return holds, append(decided, fails...)
	case "or":
		decided, undecided := c.linkCondition(e.Left, ends)
		holds, fails = c.linkCondition(e.Right, undecided)
		return append(decided, holds...), fails
	}
	node := &pair{*c.compared(e.Left), *c.compared(e.Right), e.Pos}
	if e.Op == "in" {
		return ends.fork(&step{kind: stepTest, test: node.membership()})
	}
	if holds, fails = ends.fork(&step{kind: relations[e.Op].kind, pair: *node}); relations[e.Op].negated {
		return fails, holds
	}
	return holds, fails
}

// compared makes a string or a list of numbers once, since a comparison only reads it.
func (c *compiler) compared(e lang.Expr) *operand {
	o := c.operand(e)
	_, text := e.(*lang.String)
	if list, ok := e.(*lang.List); text || ok && len(list.Exprs) == 0 && !list.HasTilde {
		o.place = cellPlace(new(MakeImmutable(o.eval(nil))))
	}
	return o
}

//go:noinline
func (node *pair) membership() cond {
	return func(fr *frame) bool {
		x, collection := node.left.get(fr), node.right.get(fr)
		return fr.at(node.pos).Contains(collection, x)
	}
}

// Nothing links to or changes these, so all conditions share them.
var returnTrue, returnFalse = returning(True), returning(False)

// truthValue compiles an expression that must be true or false.
func (c *compiler) truthValue(e lang.Expr) expr {
	return expr(c.chain(func(ends looseEnds) {
		holds, fails := c.linkCondition(e, ends)
		holds.tie(returnTrue)
		fails.tie(returnFalse)
	}))
}

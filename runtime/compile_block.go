package runtime

import "github.com/grsh/grsh/lang"

// looseEnds are the links that wait for the next step.
type looseEnds []**step

// tie leads the ends to a step, and returns that step's own.
func (ends looseEnds) tie(next *step) looseEnds {
	for _, end := range ends {
		*end = next
	}
	return looseEnds{&next.next}
}

// chain compiles the steps that link adds.
func (c *compiler) chain(link func(looseEnds)) stmt {
	defer c.descend()()
	var first *step
	link(looseEnds{&first})
	switch {
	case first == nil:
	case first.kind == stepReturn:
		return stmt(first.left.eval)
	case first.kind == stepRun && first.next == nil:
		return first.run
	}
	return walk(first)
}

func (c *compiler) block(statements ...lang.Stmt) stmt {
	return c.chain(func(ends looseEnds) { c.linkAll(statements, ends) })
}

func (c *compiler) linkAll(statements []lang.Stmt, ends looseEnds) looseEnds {
	for _, s := range statements {
		ends = c.link(s, ends)
	}
	return ends
}

// link adds the steps of a statement at the given ends, and returns those that lead on.
func (c *compiler) link(s lang.Stmt, ends looseEnds) looseEnds {
	switch s := s.(type) {
	case *lang.Assign:
		return ends.tie(c.assignment(s))
	case *lang.Evaluate:
		return ends.tie(&step{run: c.procedureCall(s.Value.(*lang.Call))})
	case *lang.If:
		return c.linkChoice(s, ends)
	case *lang.For:
		return ends.tie(&step{run: c.forLoop(s)})
	case *lang.While:
		return c.linkWhile(s, ends)
	case *lang.Repeat:
		return c.linkRepeat(s, ends)
	case *lang.Break:
		c.exits.breaks = append(c.exits.breaks, ends...)
	case *lang.Continue:
		c.exits.continues = append(c.exits.continues, ends...)
	case *lang.Return:
		c.linkReturn(s, ends)
	}
	return nil
}

func (c *compiler) linkChoice(choice *lang.If, ends looseEnds) (after looseEnds) {
	for _, branch := range choice.Branches {
		var holds looseEnds
		holds, ends = c.linkCondition(branch.Condition, ends)
		after = append(after, c.linkAll(branch.Body, holds)...)
	}
	return append(after, c.linkAll(choice.Else, ends)...)
}

func (c *compiler) linkReturn(s *lang.Return, ends looseEnds) {
	switch {
	case c.code.syntax == nil:
		c.errorf(s.Pos, "'return' must be inside a function")
	case s.Value == nil:
		ends.tie(returning(jumpReturn))
	default:
		ends.tie(&step{kind: stepReturn, pair: pair{left: *c.operand(s.Value)}})
	}
}

func returning(v Value) *step {
	return &step{kind: stepReturn, pair: pair{left: operand{cellPlace(&v), constant(v)}}}
}

// A jump is the result of a statement that leaves its block without a value.
type jump uint8

const (
	jumpBreak jump = iota
	jumpReturn
)

func (jump) TypeName() string { return "a jump" }
func (jump) Print(*Printer)   {}

func (c *compiler) assignment(s *lang.Assign) *step {
	slot := c.localSlot(s.Target)
	if sum, ok := s.Value.(*lang.Binary); ok && sum.Op == "+" && slot > 0 {
		return &step{kind: stepIncrease, slot: slot, pair: *c.pair(sum.Left, sum.Right, sum.Pos)}
	}
	if _, function := s.Value.(*lang.Function); function {
		return c.setting(s.Target, computed(c.assigned(s)))
	}
	return c.setting(s.Target, c.operand(s.Value))
}

func (c *compiler) setting(target lang.Expr, value *operand) *step {
	if slot := c.localSlot(target); slot > 0 {
		return &step{kind: stepSetLocal, slot: slot, pair: pair{left: *value}}
	}
	if v, ok := target.(*lang.Variable); ok && c.address(v) == nil {
		return &step{kind: stepSetGlobal, global: c.in.cell(v.Name), pair: pair{left: *value, pos: v.Pos}}
	}
	return &step{run: c.store(target, value)}
}

func (c *compiler) assigned(s *lang.Assign) expr {
	if f, ok := s.Value.(*lang.Function); ok {
		return c.function(f, lang.Format(s.Target))
	}
	return c.expr(s.Value)
}

func (c *compiler) procedureCall(e *lang.Call) stmt {
	if formName(e) == "TryNextMethod" && len(e.Args) == 0 && c.code.syntax != nil {
		return stmt(constant(TryNext))
	}
	return stmt(c.call(e, resultDropped))
}

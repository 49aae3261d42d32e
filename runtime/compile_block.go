package runtime

import "github.com/grsh/grsh/lang"

// A step is a statement or the condition of an if, linked to what follows it in its block.
// So sequences, branches and assignments to locals cost no calls of their own.
type step struct {
	test      cond // nil for a statement
	run       stmt
	slot      int // if not 0, run is an expr, and this local takes its value
	next      *step
	otherwise *step // follows a test that fails
}

// looseEnds are the links that wait for the next step.
type looseEnds []**step

func (ends looseEnds) tie(next *step) {
	for _, end := range ends {
		*end = next
	}
}

func (c *compiler) block(statements []lang.Stmt) stmt {
	defer c.descend()()
	var first *step
	c.link(statements, looseEnds{&first})
	if first != nil && first.test == nil && first.slot == 0 && first.next == nil {
		return first.run
	}
	return walk(first)
}

func (c *compiler) link(statements []lang.Stmt, ends looseEnds) looseEnds {
	for _, s := range statements {
		if choice, ok := s.(*lang.If); ok {
			ends = c.linkChoice(choice, ends)
			continue
		}
		next := c.step(s)
		ends.tie(next)
		ends = looseEnds{&next.next}
	}
	return ends
}

func (c *compiler) linkChoice(choice *lang.If, ends looseEnds) (after looseEnds) {
	for _, branch := range choice.Branches {
		test := &step{test: c.cond(branch.Condition)}
		ends.tie(test)
		after = append(after, c.link(branch.Body, looseEnds{&test.next})...)
		ends = looseEnds{&test.otherwise}
	}
	return append(c.link(choice.Else, ends), after...)
}

func (c *compiler) step(s lang.Stmt) *step {
	if assign, ok := s.(*lang.Assign); ok {
		if slot := c.localSlot(assign.Target); slot > 0 {
			return &step{run: stmt(c.assigned(assign)), slot: slot}
		}
	}
	return &step{run: c.stmt(s)}
}

//go:noinline
func walk(first *step) stmt {
	return func(fr *frame) Value {
		for s := first; s != nil; {
			if s.test != nil {
				if s.test(fr) {
					s = s.next
				} else {
					s = s.otherwise
				}
				continue
			}
			if v := s.run(fr); s.slot != 0 {
				fr.vars[s.slot] = v
			} else if v != nil {
				return v
			}
			s = s.next
		}
		return nil
	}
}

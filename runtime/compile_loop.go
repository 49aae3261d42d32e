package runtime

import "github.com/grsh/grsh/lang"

// loopExits are the ends that the break and continue statements of a loop leave.
type loopExits struct{ breaks, continues looseEnds }

// linkBody returns the ends that lead to the next round, and those that leave the loop.
func (c *compiler) linkBody(body []lang.Stmt, ends looseEnds) (again, leave looseEnds) {
	outer := c.exits
	defer func() { c.exits = outer }()
	c.exits = loopExits{}
	ends = c.linkAll(body, ends)
	return append(ends, c.exits.continues...), c.exits.breaks
}

func (c *compiler) linkWhile(s *lang.While, ends looseEnds) looseEnds {
	head := &step{kind: stepPoll, pair: pair{pos: s.Pos}}
	holds, fails := c.linkCondition(s.Condition, ends.tie(head))
	again, leave := c.linkBody(s.Body, holds)
	again.tie(head)
	return append(fails, leave...)
}

func (c *compiler) linkRepeat(s *lang.Repeat, ends looseEnds) looseEnds {
	head := &step{kind: stepPoll, pair: pair{pos: s.Pos}}
	again, leave := c.linkBody(s.Body, ends.tie(head))
	holds, fails := c.linkCondition(s.Condition, again)
	fails.tie(head)
	return append(holds, leave...)
}

// A forLoop is a ring of steps that starts by advancing the frame's cursor.
type forLoop struct {
	ring, body stmt // the body is the same ring, entered one step later
	slot       int  // takes the entries
	pos        lang.Pos
}

func (c *compiler) forLoop(s *lang.For) stmt {
	loop := c.ring(s)
	if r, ok := s.Over.(*lang.Range); ok {
		progression := c.progression(r)
		return func(fr *frame) Value { return loop.from(fr, progression(fr).start()) }
	}
	over := c.operand(s.Over)
	return func(fr *frame) Value {
		v := over.get(fr)
		if l, ok := v.(*List); ok {
			return loop.from(fr, cursor{list: l})
		}
		return loop.overCollection(fr, v)
	}
}

func (c *compiler) ring(s *lang.For) *forLoop {
	defer c.descend()()
	advance := &step{kind: stepAdvance, slot: c.localSlot(s.Variable), pair: pair{pos: s.Pos}}
	ends := looseEnds{&advance.next}
	if advance.slot == 0 {
		advance.slot = c.spareSlot()
		ends = ends.tie(c.setting(s.Variable, &operand{place: slotPlace(advance.slot)}))
	}
	again, leave := c.linkBody(s.Body, ends)
	again.tie(advance)
	leave.tie(returning(jumpBreak))
	return &forLoop{walk(advance), walk(advance.next), advance.slot, s.Pos}
}

func (r rangeRep) start() cursor {
	return cursor{at: r.first, stride: r.step, end: r.first + r.length*r.step}
}

func (loop *forLoop) from(fr *frame, start cursor) Value {
	return afterLoop(fr.withCursor(start, loop.ring))
}

func (fr *frame) withCursor(c cursor, steps stmt) Value {
	outer := fr.cursor
	fr.cursor = c
	result := steps(fr)
	fr.cursor = outer
	return result
}

// overCollection goes round once for each element, since the cursor it gives is at its end.
func (loop *forLoop) overCollection(fr *frame, collection Value) Value {
	for element := range fr.at(loop.pos).Iterate(collection) {
		fr.vars[loop.slot] = element
		if result := fr.withCursor(cursor{}, loop.body); result != nil {
			return afterLoop(result)
		}
		fr.pos = loop.pos
	}
	return nil
}

// afterLoop turns the result that ended a loop into the result of the loop.
func afterLoop(result Value) Value {
	if kind, ok := result.(jump); ok && kind == jumpBreak {
		return nil
	}
	return result
}

package runtime

import "github.com/grsh/grsh/lang"

// A jump is the result of a statement that leaves its block without a value.
type jump uint8

const (
	jumpBreak jump = iota
	jumpContinue
	jumpReturn
)

func (jump) TypeName() string { return "a jump" }
func (jump) Print(*Printer)   {}

func (c *compiler) stmt(s lang.Stmt) stmt {
	switch s := s.(type) {
	case *lang.Assign:
		return c.store(s.Target, c.assigned(s))
	case *lang.Evaluate:
		return c.procedureCall(s.Value.(*lang.Call))
	case *lang.If:
		return c.block([]lang.Stmt{s})
	case *lang.For:
		return c.forLoop(s)
	case *lang.While:
		return c.whileLoop(s)
	case *lang.Repeat:
		return c.repeatLoop(s)
	case *lang.Break:
		return stmt(constant(jumpBreak))
	case *lang.Continue:
		return stmt(constant(jumpContinue))
	case *lang.Return:
		if c.code.syntax == nil {
			c.errorf(s.Pos, "'return' must be inside a function")
		}
		if s.Value != nil {
			return stmt(c.expr(s.Value))
		}
	}
	return stmt(constant(jumpReturn))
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

// endsLoop reports whether the result of a loop's body ends the loop.
func endsLoop(result Value) bool { return result != nil && result != jumpContinue }

// afterLoop turns the result that ended a loop into the result of the loop.
func afterLoop(result Value) Value {
	if result == jumpBreak {
		return nil
	}
	return result
}

// poll stops a loop at an interrupt.
func (fr *frame) poll(pos lang.Pos) {
	if fr.in.interrupted.Load() {
		fr.stop(pos)
	}
}

//go:noinline
func (fr *frame) stop(pos lang.Pos) { fr.at(pos).Poll() }

func (c *compiler) whileLoop(s *lang.While) stmt {
	test, body := c.cond(s.Condition), c.block(s.Body)
	return func(fr *frame) Value {
		for test(fr) {
			if result := body(fr); endsLoop(result) {
				return afterLoop(result)
			}
			fr.poll(s.Pos)
		}
		return nil
	}
}

func (c *compiler) repeatLoop(s *lang.Repeat) stmt {
	done, body := c.cond(s.Condition), c.block(s.Body)
	return func(fr *frame) Value {
		for {
			if result := body(fr); endsLoop(result) {
				return afterLoop(result)
			}
			if done(fr) {
				return nil
			}
			fr.poll(s.Pos)
		}
	}
}

// A forLoop is the variable and the body of a for statement.
type forLoop struct {
	slot int // of the variable, if it is local
	set  func(*frame, Value)
	body stmt
	pos  lang.Pos
}

func (c *compiler) forLoop(s *lang.For) stmt {
	loop := &forLoop{c.localSlot(s.Variable), c.variableSetter(s.Variable), c.block(s.Body), s.Pos}
	if r, ok := s.Over.(*lang.Range); ok {
		progression := c.progression(r)
		return func(fr *frame) Value { return loop.overRange(fr, progression(fr)) }
	}
	over := c.operand(s.Over)
	return func(fr *frame) Value {
		v := over.get(fr)
		if l, ok := v.(*List); ok {
			return loop.overList(fr, l)
		}
		return loop.overCollection(fr, v)
	}
}

func (loop *forLoop) bind(fr *frame, v Value) {
	if loop.slot > 0 {
		fr.vars[loop.slot] = v
	} else {
		loop.set(fr, v)
	}
}

func (loop *forLoop) overRange(fr *frame, r rangeRep) Value {
	for i := range r.length {
		loop.bind(fr, makeSmall(r.first+i*r.step))
		if result := loop.body(fr); endsLoop(result) {
			return afterLoop(result)
		}
		fr.poll(loop.pos)
	}
	return nil
}

func (loop *forLoop) overList(fr *frame, l *List) Value {
	for i := 0; ; i++ {
		entry := l.At(i)
		if entry == nil {
			if i >= l.Len() {
				return nil
			}
			continue
		}
		loop.bind(fr, entry)
		if result := loop.body(fr); endsLoop(result) {
			return afterLoop(result)
		}
		fr.poll(loop.pos)
	}
}

func (loop *forLoop) overCollection(fr *frame, collection Value) Value {
	for element := range fr.at(loop.pos).Iterate(collection) {
		loop.bind(fr, element)
		if result := loop.body(fr); endsLoop(result) {
			return afterLoop(result)
		}
		fr.pos = loop.pos
	}
	return nil
}

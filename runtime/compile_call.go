package runtime

import "github.com/grsh/grsh/lang"

// A resultUse says what becomes of the result of a call.
type resultUse uint8

const (
	resultNeeded   resultUse = iota
	resultOptional           // it may be nil, as at the prompt
	resultDropped            // the call gives nil, so that it can serve as a stmt
)

func (c *compiler) call(e *lang.Call, use resultUse) expr {
	if form := c.specialForm(e, use); form != nil {
		return form
	}
	site := &callSite{pos: e.Pos, use: use, syntax: e, function: c.operand(e.Function)}
	for _, arg := range e.Args {
		site.args = append(site.args, c.operand(arg))
	}
	if e.Options != nil {
		return site.withOptions(c.fields(e.Options))
	}
	switch len(site.args) {
	case 1:
		return site.withOne()
	case 2:
		return site.withTwo()
	case 3:
		return site.withThree()
	}
	return func(fr *frame) Value {
		f := site.function.get(fr)
		args := site.pushArgs(fr)
		return site.checked(fr, fr.at(site.pos).callWith(f, args))
	}
}

type callSite struct {
	function *operand
	args     []*operand
	pos      lang.Pos
	use      resultUse
	syntax   *lang.Call
}

func (s *callSite) checked(fr *frame, result Value) Value {
	if s.use == resultDropped {
		return nil
	} else if result == nil {
		s.noValue(fr)
	}
	return result
}

//go:noinline
func (s *callSite) noValue(fr *frame) {
	if s.use == resultOptional {
		return
	}
	name := "the function"
	if v, ok := s.syntax.Function.(*lang.Variable); ok {
		name = v.Name
	}
	fr.errorf(s.pos, "%s returned no value, but one is needed here", name)
}

func (s *callSite) pushArgs(fr *frame) *frame {
	args := fr.at(s.pos).push(nil, len(s.args))
	for i, arg := range s.args {
		args.vars[i] = arg.get(fr)
	}
	return args
}

// With up to three arguments, they go straight into the frame of a closure.

//go:noinline
func (s *callSite) withOne() expr {
	function, first := s.function, s.args[0]
	return func(fr *frame) Value {
		f, a := function.get(fr), first.get(fr)
		in := fr.at(s.pos)
		if c, ok := f.(*closure); ok && c.arity == 1 {
			callee := c.enter(in)
			callee.vars[1] = a
			return s.checked(fr, callee.leave(c.body(callee)))
		}
		if op, ok := f.(*Operation); ok && op.shortcut.One != nil {
			if result, done := op.shortcut.One(a); done {
				return s.checked(fr, result)
			}
		}
		args := in.push(nil, 1)
		args.vars[0] = a
		return s.checked(fr, in.callWith(f, args))
	}
}

//go:noinline
func (s *callSite) withTwo() expr {
	function, first, second := s.function, s.args[0], s.args[1]
	return func(fr *frame) Value {
		f, a, b := function.get(fr), first.get(fr), second.get(fr)
		in := fr.at(s.pos)
		if c, ok := f.(*closure); ok && c.arity == 2 {
			callee := c.enter(in)
			callee.vars[2], callee.vars[1] = b, a
			return s.checked(fr, callee.leave(c.body(callee)))
		}
		if op, ok := f.(*Operation); ok && op.shortcut.Two != nil {
			if result, done := op.shortcut.Two(a, b); done {
				return s.checked(fr, result)
			}
		}
		args := in.push(nil, 2)
		args.vars[1], args.vars[0] = b, a
		return s.checked(fr, in.callWith(f, args))
	}
}

//go:noinline
func (s *callSite) withThree() expr {
	function, first, second, third := s.function, s.args[0], s.args[1], s.args[2]
	return func(fr *frame) Value {
		f, x, y, z := function.get(fr), first.get(fr), second.get(fr), third.get(fr)
		in := fr.at(s.pos)
		if c, ok := f.(*closure); ok && c.arity == 3 {
			callee := c.enter(in)
			callee.vars[3], callee.vars[2], callee.vars[1] = z, y, x
			return s.checked(fr, callee.leave(c.body(callee)))
		}
		args := in.push(nil, 3)
		args.vars[2], args.vars[1], args.vars[0] = z, y, x
		return s.checked(fr, in.callWith(f, args))
	}
}

// withOptions adds the options to those in force, for the length of the call.
func (s *callSite) withOptions(fill func(*frame, *Record)) expr {
	return func(fr *frame) Value {
		f := s.function.get(fr)
		args := s.pushArgs(fr)
		outer, options := fr.in.options, NewRecord()
		if outer != nil {
			options = outer.Copy()
		}
		fill(fr, options)
		fr.in.options = options
		result := fr.at(s.pos).callWith(f, args)
		fr.in.options = outer
		return s.checked(fr, result)
	}
}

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
	site := &callSite{pos: e.Pos, use: use, syntax: e, function: *c.operand(e.Function)}
	site.args = site.few[:0]
	for _, arg := range e.Args {
		site.args = append(site.args, *c.operand(arg))
	}
	if e.Options != nil {
		return site.withOptions(c.fields(e.Options))
	}
	switch len(site.args) {
	case 1:
		return c.intrinsic(site, site.withOne())
	case 2:
		return c.intrinsic(site, site.withTwo())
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
	function operand
	few      [3]operand // holds args, if they fit
	args     []operand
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
	for i := range s.args {
		args.vars[i] = s.args[i].get(fr)
	}
	return args
}

// With up to three arguments, they go straight into the frame of a closure, or to a shortcut.

//go:noinline
func (s *callSite) withOne() expr {
	return func(fr *frame) Value {
		f, a := s.function.get(fr), s.few[0].get(fr)
		in := fr.at(s.pos)
		if Is[*closure](f) {
			if c := f.(*closure); c.arity == 1 {
				callee := c.reenter(in)
				if callee == nil {
					callee = c.enter(in)
				}
				callee.vars[1] = a
				return s.checked(fr, callee.leave(callee.closure.body(callee)))
			}
		} else if Is[*Operation](f) && f.(*Operation).shortcut.One != nil {
			if result, done := f.(*Operation).shortcut.One(a); done {
				return s.checked(fr, result)
			}
		} else if Is[*Filter](f) && f.(*Filter).test != nil && f.(*Filter).attribute == nil {
			return s.checked(fr, Bool(f.(*Filter).Holds(in, a)))
		}
		args := in.push(nil, 1)
		args.vars[0] = a
		return s.checked(fr, in.callWith(f, args))
	}
}

//go:noinline
func (s *callSite) withTwo() expr {
	return func(fr *frame) Value {
		f, a, b := s.function.get(fr), s.few[0].get(fr), s.few[1].get(fr)
		in := fr.at(s.pos)
		if Is[*closure](f) {
			if c := f.(*closure); c.arity == 2 {
				callee := c.reenter(in)
				if callee == nil {
					callee = c.enter(in)
				}
				vars := callee.vars
				vars[2], vars[1] = b, a
				return s.checked(fr, callee.leave(callee.closure.body(callee)))
			}
		} else if Is[*Operation](f) && f.(*Operation).shortcut.Two != nil {
			if result, done := f.(*Operation).shortcut.Two(a, b); done {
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
	return func(fr *frame) Value {
		f, x, y, z := s.function.get(fr), s.few[0].get(fr), s.few[1].get(fr), s.few[2].get(fr)
		in := fr.at(s.pos)
		if c, ok := f.(*closure); ok && c.arity == 3 {
			callee := c.reenter(in)
			if callee == nil {
				callee = c.enter(in)
			}
			vars := callee.vars
			vars[3], vars[2], vars[1] = z, y, x
			return s.checked(fr, callee.leave(callee.closure.body(callee)))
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

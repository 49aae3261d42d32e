package runtime

import "github.com/grsh/grsh/lang"

// A step is a statement or a part of a condition, linked to what follows it. So sequences,
// branches, loops, comparisons and assignments to variables cost no calls of their own.
type step struct {
	kind stepKind
	pair
	next      *step
	otherwise *step // follows a test that fails

	slot   int     // of the local to assign
	global *global // to assign
	run    stmt
	test   cond
}

type stepKind uint8

const (
	stepRun       stepKind = iota // run
	stepSetLocal                  // slot := left
	stepIncrease                  // slot := left + right
	stepSetGlobal                 // global := left
	stepReturn                    // return left
	stepPoll                      // look for an interrupt
	stepAdvance                   // slot := the next entry under the frame's cursor, or leave the block
	stepTest                      // test
	stepTruth                     // left
	stepEqual                     // left = right
	stepLess                      // left < right
	stepGreater                   // left > right
)

// A cursor is the position of the innermost for loop of a frame, in a list or else in a range.
type cursor struct {
	list            *List
	at, stride, end int
}

// walk returns the statement that goes from step to step.
//
//go:noinline
func walk(first *step) stmt {
	return func(fr *frame) Value {
		for s := first; s != nil; {
			switch s.kind {
			case stepRun:
				if result := s.run(fr); result != nil {
					return result
				}
			case stepSetLocal:
				v := s.left.get(fr)
				fr.vars[s.slot] = v
			case stepIncrease:
				a, b := s.left.get(fr), s.right.get(fr)
				if isSmallInt(a) && isSmallInt(b) && isSmall(small(a)+small(b)) {
					fr.vars[s.slot] = makeSmall(small(a) + small(b))
				} else {
					fr.vars[s.slot] = fr.at(s.pos).elementBinary(OpAdd, a, b)
				}
			case stepSetGlobal:
				v := s.left.get(fr)
				fr.pos = s.pos
				s.global.set(v)
			case stepReturn:
				return s.left.get(fr)
			case stepPoll:
				fr.poll(s.pos)
			case stepAdvance:
				fr.poll(s.pos)
				c := &fr.cursor
				if c.list == nil {
					if c.at == c.end {
						return nil
					}
					fr.vars[s.slot] = makeSmall(c.at)
					c.at += c.stride
				} else if uint(c.at) < uint(len(c.list.items)) && c.list.items[c.at] != nil {
					fr.vars[s.slot] = c.list.items[c.at]
					c.at++
				} else if entry := c.nextEntry(); entry != nil {
					fr.vars[s.slot] = entry
				} else {
					return nil
				}
			case stepTest:
				s = s.after(s.test(fr))
				continue
			case stepTruth:
				s = s.after(fr.truth(s.left.get(fr), s.pos))
				continue
			case stepEqual:
				if a, b := s.left.get(fr), s.right.get(fr); isSmallInt(a) && isSmallInt(b) {
					s = s.after(small(a) == small(b))
				} else {
					s = s.after(fr.at(s.pos).Equal(a, b))
				}
				continue
			case stepLess:
				if a, b := s.left.get(fr), s.right.get(fr); isSmallInt(a) && isSmallInt(b) {
					s = s.after(small(a) < small(b))
				} else {
					s = s.after(fr.at(s.pos).Less(a, b))
				}
				continue
			case stepGreater:
				if a, b := s.left.get(fr), s.right.get(fr); isSmallInt(a) && isSmallInt(b) {
					s = s.after(small(a) > small(b))
				} else {
					s = s.after(fr.at(s.pos).Less(b, a))
				}
				continue
			}
			s = s.next
		}
		return nil
	}
}

func (s *step) after(holds bool) *step {
	if holds {
		return s.next
	}
	return s.otherwise
}

// nextEntry skips holes and sees entries added meanwhile. It returns nil at the end of the list.
func (c *cursor) nextEntry() Value {
	for {
		entry := c.list.At(c.at)
		if c.at++; entry != nil || c.at >= c.list.Len() {
			return entry
		}
	}
}

// poll stops a loop at an interrupt.
func (fr *frame) poll(pos lang.Pos) {
	if fr.in.interrupted.Load() {
		fr.stop(pos)
	}
}

//go:noinline
func (fr *frame) stop(pos lang.Pos) { fr.at(pos).Poll() }

func (fr *frame) truth(v Value, pos lang.Pos) bool {
	answer, ok := v.(Boolean)
	if !ok || answer == Fail {
		fr.noTruth(v, pos)
	}
	return answer == True
}

func (fr *frame) noTruth(v Value, pos lang.Pos) {
	fr.errorf(pos, "a condition must be true or false, not %s", describe(v))
}

package runtime

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

// A frame is one call in progress. Frames and their buffers are reused, and an abort
// pops none of them, so whoever catches it can still see where it happened.
type frame struct {
	in      *Interp
	vars    []Value
	closure *closure // nil when a builtin is called
	scope   *scope   // what inner functions capture
	pos     lang.Pos // set before anything that can fail
	depth   int
	buffer  []Value
	cursor  cursor
}

// A scope holds the variables of a call that inner functions may outlive.
type scope struct {
	vars  []Value
	outer *scope
}

// push returns the next frame, with room for n values.
func (in *Interp) push(c *closure, n int) *frame {
	if in.depth == len(in.frames) || n > len(in.frames[in.depth].buffer) {
		in.grow(n)
	}
	fr := in.frames[in.depth]
	in.depth++
	fr.vars, fr.closure = fr.buffer[:n], c
	return fr
}

func (in *Interp) grow(n int) {
	if in.depth == len(in.frames) {
		in.addFrame()
	}
	in.frames[in.depth].buffer = make([]Value, n)
}

// maxStackedNodes bounds depth times expression height, which is what fills Go's stack.
const maxStackedNodes = 25 * MaxCallDepth

func (in *Interp) addFrame() {
	height := 1
	for _, fr := range in.frames[max(0, in.depth-2):] {
		if fr.closure != nil {
			height = max(height, fr.closure.height)
		}
	}
	if in.depth > MaxCallDepth || in.depth*height > maxStackedNodes {
		abort.Withf("the recursion exceeds the limit on call depth (%d)", min(MaxCallDepth, maxStackedNodes/height))
	}
	in.frames = append(in.frames, &frame{in: in, depth: in.depth})
}

// unbindFrom counts downwards, which keeps Go from making a call of a loop that is short.
func (fr *frame) unbindFrom(slot int) {
	for i := len(fr.vars) - 1; i >= slot; i-- {
		fr.vars[i] = nil
	}
}

// errorf aborts with an error at the given position of the running function.
func (fr *frame) errorf(pos lang.Pos, format string, args ...any) {
	fr.pos = pos
	abort.Withf(format, args...)
}

// at notes the position of something that may fail.
func (fr *frame) at(pos lang.Pos) *Interp {
	fr.pos = pos
	return fr.in
}

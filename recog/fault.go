package recog

import (
	"fmt"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Fault is the error for a method that broke one of its duties.
type Fault struct {
	Method *Method
	Duty   string
	Cause  error // the error inside the method, if that is the fault
}

func (f *Fault) Error() string {
	place := ""
	if f.Method.Place != "" {
		place = " (" + f.Method.Place + ")"
	}
	return fmt.Sprintf("method %q%s is at fault: %s", f.Method.Stamp, place, f.Duty)
}

func (f *Fault) Unwrap() error { return f.Cause }

func blame(m *Method, format string, args ...any) {
	abort.With(&Fault{Method: m, Duty: fmt.Sprintf(format, args...)})
}

const (
	// maxIdleSplits in a row may hand the whole group on. A few can be honest:
	// a method may pass knowledge down, or change the database.
	maxIdleSplits = 40
	// maxDepth catches the splits whose lack of progress cannot be seen.
	maxDepth = 1000
)

// checkProgress blames the method above n if the recursion would not end.
func (n *Node) checkProgress() {
	if n.depth < maxIdleSplits {
		return
	}
	culprit := n.parent.selection.Winner
	idle, at := 0, n
	for ; at.parent != nil && at.repeatsParent(); at = at.parent {
		idle++
		if m := at.parent.selection.Winner; !m.isStock() {
			culprit = m
		}
	}
	switch {
	case idle >= maxIdleSplits && n.isKernel:
		blame(culprit, "its map makes no progress: the image is trivial, so the kernel is the same group again"+
			" and the recursion would not end; answer NeverApplicable for such a group")
	case idle >= maxIdleSplits:
		blame(culprit, "its map makes no progress: the image is the same group again,"+
			" so the recursion would not end; answer NeverApplicable for such a group")
	case n.depth > maxDepth:
		blame(n.usersMethodAbove(), "its map makes no progress: the tree is %d nodes deep and the recursion does not end;"+
			" answer NeverApplicable when the image would be no simpler than the group", maxDepth)
	}
}

// repeatsParent reports whether n is plainly its parent's group again.
func (n *Node) repeatsParent() bool {
	p := n.parent
	if n.isKernel {
		return isOne(p.image.Order())
	}
	return n.domain.String() == p.domain.String() && slices.EqualFunc(n.generators, p.generators, n.equalTo)
}

// usersMethodAbove returns the nearest user's method above n, or else the parent's.
func (n *Node) usersMethodAbove() *Method {
	for at := n.parent; at != nil; at = at.parent {
		if m := at.selection.Winner; !m.isStock() {
			return m
		}
	}
	return n.parent.selection.Winner
}

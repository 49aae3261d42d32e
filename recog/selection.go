package recog

import (
	"slices"
	"time"

	"github.com/grsh/grsh/internal/abort"
)

// toleranceLimit is the number of times that recognition forgives each method.
const toleranceLimit = 10

// A Selection records the search for a method that works at a node.
type Selection struct {
	Attempts     []Attempt
	Failures     map[string]int  // by stamp: the answers TemporaryFailure
	Inapplicable map[string]bool // by stamp: answered NeverApplicable
	Tolerance    int             // above the limit if the search gave up
	Winner       *Method         // nil if none succeeded
}

// An Attempt is one call of a method.
type Attempt struct {
	Method  *Method
	Outcome Outcome
	Elapsed time.Duration
}

// Failures returns how often the method with the stamp has failed at this
// node, so that it can try harder each time.
func (n *Node) Failures(stamp string) int {
	if n.selection == nil {
		return 0
	}
	return n.selection.Failures[stamp]
}

// Select calls the methods on n, from the first, until one succeeds. It skips
// those that never apply and those that have failed more often than the
// tolerance, which rises from 0 to limit. It builds no children.
func (n *Node) Select(methods []*Method, limit int) *Selection {
	s := newSelection()
	s.resume(n, methods, limit)
	return s
}

// Try calls one method on a new node, and records it as the node's selection.
// It builds no children.
func (n *Node) Try(m *Method) Outcome {
	n.selection = newSelection()
	outcome := n.selection.call(n, m)
	if outcome == Success {
		n.selection.Winner = m
	}
	return outcome
}

func newSelection() *Selection {
	return &Selection{Failures: map[string]int{}, Inapplicable: map[string]bool{}}
}

func (s *Selection) resume(n *Node, methods []*Method, limit int) {
	for s.Winner = nil; s.Tolerance <= limit; s.Tolerance++ {
		abort.Check(n.run.ctx)
		for i := 0; i < len(methods); i++ {
			m := methods[i]
			if s.Inapplicable[m.Stamp] || s.Failures[m.Stamp] > s.Tolerance {
				continue
			}
			switch s.call(n, m) {
			case Success:
				s.Winner = m
				return
			case NeverApplicable:
				s.Inapplicable[m.Stamp] = true
			case TemporaryFailure:
				s.Failures[m.Stamp]++
			case NotEnoughInformation:
				continue
			}
			i = -1 // a failure may have taught the earlier methods something
		}
	}
}

func (s *Selection) call(n *Node, m *Method) Outcome {
	abort.Check(n.run.ctx)
	if n.run.observer != nil {
		n.run.observer(n, m)
	}
	start := time.Now()
	outcome := m.Find(n)
	s.Attempts = append(s.Attempts, Attempt{m, outcome, time.Since(start)})
	if outcome < Success || outcome > NotEnoughInformation {
		blame(m, "its answer is none of the four outcomes")
	}
	return outcome
}

// methods returns the hints, then the database.
func (n *Node) methods() []*Method {
	if n.database == nil {
		return n.hints
	}
	return slices.Concat(n.hints, n.database.Methods())
}

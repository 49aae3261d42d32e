package audit

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A Subject is a group to try a method on.
type Subject struct {
	Domain     group.Domain
	Generators []group.Element
	// Facts are given to each node that the method is tried on.
	Facts recog.Facts
	// Stranger returns an element of the domain that may well lie outside the
	// group. It may be nil.
	Stranger func(*rand.Rand) group.Element
}

// A Verdict is the result for one subject.
type Verdict struct {
	// Outcome is the method's best answer: Success if it ever succeeded.
	Outcome recog.Outcome
	// Fault is the duty that the method broke, or nil.
	Fault *recog.Fault
}

// Strict is the fact that a node is under audit. A method's adapter should then
// report the lapses on outsiders that it would otherwise turn into a refusal.
var Strict = recog.NewKey[bool]("strict")

// DeclaresKernel is the fact that the method at a node claims to give the whole
// kernel by its FindKernel.
var DeclaresKernel = recog.NewKey[bool]("declares kernel")

const (
	runs      = 24 // fresh nodes that the method is tried on
	successes = 3  // of its successes are examined
	samples   = 20 // random elements for each duty
)

// Method tests m on the subject. An error means that the test could not be made.
func Method(ctx context.Context, m *recog.Method, s Subject, trusted recog.Databases, rng *rand.Rand) (Verdict, error) {
	a := auditor{ctx: ctx, method: m, Subject: s, trusted: trusted, rng: rng}
	var verdict Verdict
	err := abort.Try(func() { a.run(&verdict) })
	if errors.As(err, &verdict.Fault) {
		err = nil
	}
	return verdict, err
}

type auditor struct {
	Subject
	ctx       context.Context
	method    *recog.Method
	trusted   recog.Databases
	rng       *rand.Rand
	reference *recog.Node
}

func (a *auditor) faultf(format string, args ...any) {
	abort.With(&recog.Fault{Method: a.method, Duty: fmt.Sprintf(format, args...)})
}

func must[T any](value T, err error) T {
	if err != nil {
		abort.With(err)
	}
	return value
}

func (a *auditor) options(hints ...*recog.Method) recog.Options {
	return recog.Options{Databases: a.trusted, Rand: a.rng, Knowledge: recog.Knowledge{Hints: hints, Facts: a.Facts}}
}

// recognise returns a trusted tree for a group.
func (a *auditor) recognise(d group.Domain, generators []group.Element) *recog.Node {
	root := must(recog.Recognise(a.ctx, d, generators, recog.Options{Databases: a.trusted, Rand: a.rng}))
	if !root.Ready() {
		abort.Withf("the stock methods cannot recognise a group in %v, so there is nothing to compare with", d)
	}
	return root
}

func (a *auditor) run(verdict *Verdict) {
	refused, succeeded := false, 0
	for run := 0; run < runs && (succeeded < successes || run < runs/2); run++ {
		n := must(recog.NewNode(a.Domain, a.Generators, a.options()))
		Strict.Set(&n.Facts, true)
		err := n.Do(a.ctx, func() {
			attempts := n.Select([]*recog.Method{a.method}, 2).Attempts
			outcome := attempts[len(attempts)-1].Outcome
			refused = refused || outcome == recog.NeverApplicable
			if verdict.Outcome != recog.Success {
				verdict.Outcome = outcome
			}
			if refused && verdict.Outcome == recog.Success {
				a.faultf("it answers NeverApplicable for a group on which it also succeeds;" +
					" a method that fails by bad luck must answer TemporaryFailure")
			}
			if outcome == recog.Success {
				if succeeded++; succeeded <= successes {
					a.examine(n)
				}
			}
		})
		must(0, err)
	}
}

func (a *auditor) examine(n *recog.Node) {
	if a.reference == nil {
		a.reference = a.recognise(a.Domain, a.Generators)
	}
	switch {
	case n.Leaf() != nil:
		a.examineLeaf(n)
	case n.Split() != nil:
		a.examineMap(n)
		a.examineTree()
	default:
		a.faultf("it answered Success, but gave neither a homomorphism nor a leaf")
	}
}

// members returns the first generators, which read best in a message, then random elements.
func (a *auditor) members(n *recog.Node) []group.Element {
	members := append([]group.Element(nil), n.Generators()[:min(len(n.Generators()), 6)]...)
	for range samples {
		members = append(members, n.Random().Independent().Value)
	}
	return append(members, a.Domain.One())
}

// outsiders returns elements outside the group, some of them close to members.
func (a *auditor) outsiders(n *recog.Node) (outsiders []group.Element) {
	for i := 0; a.Stranger != nil && i < 3*samples; i++ {
		x := a.Stranger(a.rng)
		if i%2 == 1 {
			x = a.Domain.Mul(x, n.Random().Next().Value)
		}
		if !must(a.reference.Contains(a.ctx, x)) {
			outsiders = append(outsiders, x)
		}
	}
	return outsiders
}

package recognition

import (
	"errors"
	"fmt"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/audit"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
)

// A script is a method written in the language, at work on a node.
type script struct {
	*node
	method *recog.Method
}

// claims are the components by which a method reports its success.
var claims = []string{"Homom", "validatehomominput", "slpforelement", "slptonice", "calcnicegens", "NiceGens"}

// run calls the method's function, and turns what it set into a leaf or a split.
func (s script) run(function rt.Value) recog.Outcome {
	if s.Store.Flag(isLeaf) || s.stored("Homom") != nil {
		s.withdrawClaims() // an earlier success was found wrong
	}
	var answer rt.Value
	s.guard("it", func() { answer = callMethodFunction(s.node, function) })
	outcome, ok := outcomeOf(answer)
	switch {
	case answer == nil:
		s.blame("it returned nothing; it must answer Success, NeverApplicable, TemporaryFailure or NotEnoughInformation")
	case !ok:
		s.blame("it answered %s, which is none of Success, NeverApplicable, TemporaryFailure and NotEnoughInformation", s.show(answer))
	case outcome != recog.Success:
		s.withdrawClaims()
		s.shareBlocks()
		return outcome
	}
	if comment, ok := rt.AsString(s.stored("comment")); ok {
		s.Describe("%s", comment)
	}
	return s.succeed()
}

func (s script) succeed() recog.Outcome {
	switch {
	case s.Leaf() != nil && s.stored("slpforelement") == nil:
		return recog.Success // by a stock method that it called
	case s.Flag(isLeaf):
		return s.SetLeaf(s.leaf())
	case s.stored("Homom") != nil:
		return s.SetSplit(s.adviseChildren(s.split()))
	case s.Split() != nil:
		return s.SetSplit(s.adviseChildren(*s.Split()))
	case s.onlySelecting:
		return recog.Success
	case s.stored("slpforelement") != nil:
		s.blame("it answered Success and set slpforelement, but did not mark the node as a leaf: call SetFilterObj(ri, IsLeaf)")
	}
	s.blame("it answered Success, but gave neither a homomorphism, by SetHomom(ri, hom), nor a leaf, by SetFilterObj(ri, IsLeaf)")
	return recog.Success
}

// withdrawClaims keeps a failed method's half-made answer from the next method.
func (s script) withdrawClaims() {
	if s.Store.Flag(isLeaf) {
		s.store("Size", nil)
	}
	s.SetFlag(s.in, isLeaf, false)
	for _, name := range claims {
		s.store(name, nil)
	}
}

func (s script) blame(format string, args ...any) {
	abort.With(&recog.Fault{Method: s.method, Duty: fmt.Sprintf(format, args...)})
}

// guard runs a part of the user's code, and blames the method for any error in it.
// The time limit of recognition stops that code too.
func (s script) guard(subject string, f func()) {
	guarded := func() { s.in.Intercept(f, func(err error) { s.blameError(subject, err) }) }
	if _, limited := s.Context().Deadline(); limited {
		s.in.Within(s.Context(), guarded)
	} else {
		guarded()
	}
}

// blameError reports an error in the user's code; subject says which part raised it.
func (s script) blameError(subject string, err error) {
	if _, nested := errors.AsType[*recog.Fault](err); nested {
		abort.With(err)
	}
	abort.With(&recog.Fault{Method: s.method, Duty: fmt.Sprintf("%s raised an error: %v", subject, err), Cause: err})
}

func (s script) isAudited() bool {
	strict, _ := audit.Strict.Get(&s.Facts)
	return strict
}

// show returns a value's view, short enough for a message.
func (s script) show(v rt.Value) string { return group.Brief(shown{s.in, v}) }

type shown struct {
	in    *rt.Interp
	value rt.Value
}

func (s shown) String() string { return s.in.ViewString(s.value) }

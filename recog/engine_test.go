package recog_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// wreath is C2 wr S4, of order 384. Its kernel on the pairs has order 16.
func wreath() (group.Domain, []group.Element) {
	return perms("(1,2)", "(1,3,5,7)(2,4,6,8)", "(1,3)(2,4)")
}

func mustRecognise(t *testing.T, d group.Domain, generators []group.Element, o recog.Options) *recog.Node {
	t.Helper()
	root, err := recog.Recognise(t.Context(), d, generators, o)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestKernelsOfLargeRankAreFoundWhole(t *testing.T) {
	cycles := []string{"(1,2,3,4)", "(1,2)"}
	for i := range 14 {
		cycles = append(cycles, fmt.Sprintf("(%d,%d)", 5+2*i, 6+2*i))
	}
	d, generators := perms(cycles...)
	_, outsiders := perms("(4,5)", "(5,7)(6,8)", "(40,41)")
	for seed := range uint64(20) {
		treetest.Check(t, treetest.Case{Domain: d, Generators: generators, Order: big.NewInt(24 << 14), Outsiders: outsiders, Prove: seed == 0},
			toyOptions().Databases, seed)
	}
}

// A single involution is the kernel that random elements miss most easily.
func TestKernelOfOrderTwoIsNeverMissed(t *testing.T) {
	d, generators := perms("(1,2,3,4)", "(1,2)", "(5,6)")
	for seed := range uint64(2000) {
		o := toyOptions()
		o.Rand = rand.New(rand.NewPCG(seed, 0))
		if order := mustRecognise(t, d, generators, o).Order(); order.Int64() != 48 {
			t.Fatalf("seed %d: order %v", seed, order)
		}
	}
}

func TestProofFindsCrippledTreesAndVerifyRepairsThem(t *testing.T) {
	kernelOf := func(pick func(g []group.Tracked, m group.Memory) []group.Tracked) *recog.Method {
		return onPairs(func(_ *recog.Node, s *recog.Split) {
			s.FindKernel = func(n *recog.Node) []group.Tracked { return pick(n.Tracked(), n.Memory()) }
		})
	}
	for name, method := range map[string]*recog.Method{
		"no kernel":  kernelOf(func([]group.Tracked, group.Memory) []group.Tracked { return nil }),
		"not normal": kernelOf(func(g []group.Tracked, _ group.Memory) []group.Tracked { return g[:1] }),
		"normal but too small": kernelOf(func(g []group.Tracked, m group.Memory) []group.Tracked {
			pair := m.Comm(g[0], g[1])
			return []group.Tracked{pair, m.Conj(pair, g[1]), m.Conj(pair, m.Pow(g[1], 2))}
		}),
		"shrunken kernel leaf": onPairs(func(_ *recog.Node, s *recog.Split) { s.ForKernel.Hints = []*recog.Method{listFirst} }),
		"shrunken image leaf": onPairs(func(_ *recog.Node, s *recog.Split) {
			s.ForImage.Hints = []*recog.Method{listFirst}
			s.FindKernel = func(n *recog.Node) []group.Tracked { return n.Tracked()[:1] }
		}),
	} {
		t.Run(name, func(t *testing.T) {
			d, generators := wreath()
			o := toyOptions(method)
			o.Tests = -1
			root := mustRecognise(t, d, generators, o)
			if proven, err := root.Prove(t.Context()); proven || err != nil || root.Order().Int64() >= 384 {
				t.Errorf("untested: order %v, proven %v, error %v", root.Order(), proven, err)
			}
			if _, err := root.Presentation(t.Context()); !errors.Is(err, recog.ErrUnproven) {
				t.Errorf("a wrong tree's presentation gave the error %v", err)
			}
			o.Verify = true
			if root = mustRecognise(t, d, generators, o); root.Order().Int64() != 384 || !root.Proven() {
				t.Errorf("verified: order %v, proven %v", root.Order(), root.Proven())
			}
			if root = mustRecognise(t, d, generators, toyOptions(method)); root.Order().Int64() != 384 {
				t.Errorf("tested: order %v", root.Order())
			}
		})
	}
}

func TestSameSeedGivesSameTree(t *testing.T) {
	d, generators := wreath()
	nice := func() string {
		values, _ := mustRecognise(t, d, generators, toyOptions(onPairs(nil))).NiceGenerators(t.Context())
		return fmt.Sprint(values)
	}
	if first, second := nice(), nice(); first != second {
		t.Errorf("%s, then %s", first, second)
	}
}

func TestGivingUpNamesTheSubgroup(t *testing.T) {
	d, generators := perms("(1,2)", "(3,4,5,6,7)", "(3,4,5)")
	root := mustRecognise(t, d, generators, toyOptions())
	if root.Ready() || root.Resisting().Path() != "K" || root.Order().Int64() != 2 {
		t.Errorf("ready %v, resisting %q, order %v", root.Ready(), root.Resisting().Path(), root.Order())
	}
	if _, err := root.Contains(t.Context(), d.One()); !errors.Is(err, recog.ErrUnready) {
		t.Errorf("membership gave the error %v", err)
	}
}

func TestTimeLimitGivesAnUnreadyNodeAndCancellingAnError(t *testing.T) {
	d, generators := wreath()
	o := toyOptions(&recog.Method{Stamp: "Wait", Find: func(n *recog.Node) recog.Outcome {
		<-n.Context().Done()
		return recog.TemporaryFailure
	}})
	o.TimeLimit = time.Millisecond
	if root := mustRecognise(t, d, generators, o); root.Ready() || !root.TimedOut() {
		t.Errorf("ready %v, timed out %v", root.Ready(), root.TimedOut())
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := recog.Recognise(ctx, d, generators, o); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelling gave the error %v", err)
	}
}

func TestFaultsNameTheMethodAndTheDuty(t *testing.T) {
	for duty, find := range map[string]func(*recog.Node) recog.Outcome{
		"none of the four": func(*recog.Node) recog.Outcome { return 0 },
		"neither":          func(*recog.Node) recog.Outcome { return recog.Success },
		"the image is the same group": func(n *recog.Node) recog.Outcome {
			return n.SetSplit(recog.Split{Image: n.Domain(), Map: func(x group.Element) (group.Element, bool) { return x, true }})
		},
		"refuses generator 1": func(n *recog.Node) recog.Outcome {
			return n.SetSplit(recog.Split{Image: n.Domain(), Map: func(group.Element) (group.Element, bool) { return nil, false }})
		},
	} {
		d, generators := wreath()
		o := toyOptions()
		o.Databases[group.Permutation].Add(&recog.Method{Stamp: "Bad", Place: "bad.g:1", Find: find}, 10)
		_, err := recog.Recognise(t.Context(), d, generators, o)
		if fault, ok := errors.AsType[*recog.Fault](err); !ok || fault.Method.Stamp != "Bad" || !strings.Contains(fault.Duty, duty) {
			t.Errorf("want a fault about %q, got %v", duty, err)
		}
	}
}

func TestSelectionOrder(t *testing.T) {
	answers := map[rune]recog.Outcome{'S': recog.Success, 'N': recog.NeverApplicable, 'T': recog.TemporaryFailure, 'I': recog.NotEnoughInformation}
	for _, c := range []struct {
		scripts   []string // each method's answers in turn; the last repeats
		calls     string
		tolerance int
	}{
		{[]string{"N", "S"}, "ab", 0},
		{[]string{"T", "TTS"}, "ababab", 2},
		{[]string{"I", "N", "N", "S"}, "abacad", 0},
		{[]string{"IIITN", "T", "N", "ITIS"}, "abacadaabddbd", 2},
		{[]string{"T"}, "aaaa", 4},
	} {
		var calls string
		var methods []*recog.Method
		for i, script := range c.scripts {
			stamp := string(rune('a' + i))
			methods = append(methods, &recog.Method{Stamp: stamp, Find: func(*recog.Node) recog.Outcome {
				calls += stamp
				return answers[rune(script[min(strings.Count(calls, stamp), len(script))-1])]
			}})
		}
		d, generators := wreath()
		n, _ := recog.NewNode(d, generators, recog.Options{})
		if s := n.Select(methods, 3); calls != c.calls || s.Tolerance != c.tolerance {
			t.Errorf("%v: calls %q at tolerance %d, want %q at %d", c.scripts, calls, s.Tolerance, c.calls, c.tolerance)
		}
	}
}

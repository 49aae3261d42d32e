package stdlib_test

import (
	"context"
	"errors"
	"flag"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib"
)

var (
	oddCalls = flag.Int("odd.calls", 20, "how often to call each builtin with odd arguments")
	oddSeed  = flag.Uint64("odd.seed", 1, "the seed for choosing odd arguments")
)

// oddValues are empty, huge, ragged, cyclic, singular or mismatched, beside some ordinary ones.
var oddValues = strings.FieldsFunc(`
	0; 1; 2; 3; 4; 6; -1; -7; 2^61 - 1; -2^61; 2^63; -2^70; 10^12; 1/2; 0.; -1.5; 1./0.; 0./0.; infinity; -infinity
	true; false; fail; 'a'; ""; "a"; "a{ b"; "12"; rec(); rec(a := ~); rec(field := GF(2), dimension := 3, generators := [1])
	[]; [0]; [1]; [1, 2]; [2, 1, 1]; [3, 1, 2]; [-1, 5]; [, 2]; [1,, 3]; [1 .. 4]; [1 .. 10^12]; [2^70]; [10^12, 1]; [1, ~]; [~]; [~, ~]
	[[]]; [[], []]; [[1], [2, 3]]; [[1, 2], [3]]; [[1, 2], [3, 4]]; [[0, 0], [0, 0]]; [[1, 2, 3]]; [[1,, 3], 2]; [[[1, 1]]]; [[1, 0, 5, 1]]
	[true, 'a', (), rec()]; ["a", "b"]; [IsInt]; Immutable([2, 1]); Immutable([[1, 2], [2, 1]]); Immutable("ab")
	0*Z(2); Z(2); Z(4); Z(5); Z(65537); Z(3, 12); GF(2); GF(4); GF(5); GF(2^40); GF(2)^2; GF(5)^0; Integers; Rationals
	[0, 0]*Z(5); [1, 2]*Z(5); [1, 0, 1]*Z(2); [Z(2), Z(3)]; [Z(5), 1]; [[Z(2), Z(3)], [Z(3), Z(2)]]; [[Z(5)], [1, 2]*Z(5)]
	[[1, 1], [0, 1]]*Z(5); [[1, 1], [1, 1]]*Z(5); [[1, 0, 1], [0, 1, 1]]*Z(2); IdentityMat(3, GF(4)); NullMat(2, 2, GF(2)); [[Z(9)]]
	GeneratorsOfGroup(SL(2, 5)); [IdentityMat(2, GF(2)), IdentityMat(3, GF(3))]; [NullMat(2, 2, GF(5))]; Basis(GF(4)); Basis(GF(5)^2)
	Indeterminate(GF(5)); 0*Indeterminate(GF(2)); Indeterminate(GF(5))^0; Indeterminate(GF(4))^2 + Z(4); PolynomialRing(GF(5))
	(); (1,2); (1,2,3)(7,9); [(1,2), (1,2,3)]; [()]; [(1,2), [[Z(2)]]]; GeneratorsWithMemory([(1,2), (2,3)]); GeneratorsWithMemory([(1,2)])[1]
	Group(()); SymmetricGroup(3); Group((2,4), (7,8)); SymmetricGroup(30); SL(2, 5); GL(3, 4); Group([[Z(2)]]); IdentityMapping(SymmetricGroup(3))
	ActionHomomorphism(SymmetricGroup(4), Combinations([1 .. 4], 2), OnSets); RightCoset(Group((1,2)), (1,3))
	FreeGroup(0); FreeGroup(2); FreeGroup(1).1; One(FreeGroup(1)); FreeGroup(1)/[]; CallFuncList(F -> F/[F.1^2, F.2^3, (F.1*F.2)^2], [FreeGroup(2)])
	GModuleByMats(GeneratorsOfGroup(SL(2, 5)), GF(5)); PermutationGModule(SymmetricGroup(3), GF(2))
	StraightLineProgram([[1, 2, 2, -1]], 2); StraightLineProgram([[[1, 0]]], 1); StabChain(SymmetricGroup(3))
	RecogniseGroup(SymmetricGroup(4)); RecogniseGroup(SL(2, 5)); RecogNode(SymmetricGroup(3)); ShallowCopy(FindHomDbPerm); FindHomDbPerm[1].method
	Orb([(1,2)], 1, OnPoints); ProductReplacer([(1,2)]); StabilizerChain(SymmetricGroup(3))
	x -> x; {x, y} -> y; {args...} -> fail; {args...} -> true; {args...} -> [args]; function(args...) end; OnPoints; OnRight; OnLines; OnSets; Size; IsInt; IsPermGroup
	Iterator([]); NewDictionary(1, true); RandomSource(IsMersenneTwister, 1); InputTextString("1"); OutputTextString("", true); InfoWarning
	Objectify(NewType(NewFamily("F"), IsList and IsPerm and IsGroup), rec())`,
	func(r rune) bool { return r == ';' || r == '\n' })

// An oddCaller calls the builtins of one topic.
type oddCaller struct {
	*testing.T
	in     *rt.Interp
	random *rand.Rand
	values []rt.Value
}

// value returns odd value i. Mutable ones are made anew, since a call may change them.
func (c *oddCaller) value(i int) rt.Value {
	if c.values[i] == nil || rt.IsMutable(c.values[i]) {
		var err error
		if c.values[i], err = c.in.Peek(c.Context(), oddValues[i]); err != nil {
			c.values[i] = rt.Fail
			c.Errorf("%s: %v", oddValues[i], err)
		}
	}
	return c.values[i]
}

// choose mostly picks a value that passes the parameter's type check, to reach the code behind it.
func (c *oddCaller) choose(param rt.Parameter) int {
	order := c.random.Perm(len(oddValues))
	if c.random.IntN(20) > 0 {
		for _, i := range order {
			if param.Accepts(c.in, c.values[i]) {
				return i
			}
		}
	}
	return order[0]
}

func (c *oddCaller) arguments(params []rt.Parameter) (args []rt.Value, texts []string) {
	for _, param := range params {
		count := 1
		if param.Rest {
			count = c.random.IntN(4)
		} else if param.Optional && c.random.IntN(3) == 0 {
			break
		}
		for range count {
			i := c.choose(param)
			args, texts = append(args, c.value(i)), append(texts, strings.TrimSpace(oddValues[i]))
		}
	}
	return args, texts
}

// call cancels a long computation soon. It reports false if that had no effect.
func (c *oddCaller) call(def *rt.Def) (sound bool) {
	args, texts := c.arguments(c.in.Parameters(def))
	call := def.Name() + "(" + strings.Join(texts, ", ") + ")"
	ctx, cancel := context.WithTimeout(c.Context(), 10*time.Millisecond)
	defer cancel()
	done := make(chan error, 1)
	go func() {
		done <- c.in.Do(ctx, func() {
			if result := c.in.CallNamed(def.Name(), args...); result != nil {
				c.in.View(result)
			}
		})
	}()
	select {
	case err := <-done:
		if failure, ok := errors.AsType[*rt.Error](err); ok && failure.GoStack != "" {
			c.Errorf("%s: %v\n%s", call, err, culprit(failure.GoStack))
		}
		return true
	case <-time.After(20 * time.Second):
		c.Errorf("%s does not stop when it is cancelled", call)
		return false
	}
}

// culprit returns the innermost few places in the library on a Go stack.
func culprit(stack string) string {
	_, stack, _ = strings.Cut(stack, "\npanic(")
	var places []string
	for line := range strings.Lines(stack) {
		if strings.HasPrefix(line, "\t") && strings.Contains(line, "stdlib/internal/") && len(places) < 3 {
			places = append(places, line)
		}
	}
	return strings.Join(places, "")
}

// Whatever it is given, a builtin may refuse, but never fail in Go or ignore Ctrl-C.
func TestOddArguments(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, topic := range stdlib.Topics() {
		t.Run(topic.Title, func(t *testing.T) {
			c := &oddCaller{t, stdlib.New(io.Discard), rand.New(rand.NewPCG(*oddSeed, 0)), make([]rt.Value, len(oddValues))}
			defer c.in.Close()
			for i := range oddValues {
				c.value(i)
			}
			for _, def := range topic.Defs {
				if !strings.Contains(def.Signature, "(") {
					continue
				}
				for range *oddCalls {
					if !c.call(&def) {
						return
					}
				}
			}
		})
	}
}

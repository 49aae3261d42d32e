package runtime_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	rt "github.com/grsh/grsh/runtime"
)

func Example() {
	in := rt.New(os.Stdout, rt.Topic{Title: "Demo", Defs: []rt.Def{
		rt.Func("Twice(n: int)", "Doubles n.", "Twice(4) => 8", func(c rt.Call) rt.Value {
			return c.Mul(rt.Int(2), c.Args[0])
		}),
	}})
	value, _ := in.Eval(context.Background(), "[Twice(2^64)];")
	fmt.Println(in.ViewString(value))
	_, err := in.Eval(context.Background(), `Twice("a");`)
	fmt.Println(err)
	// Output:
	// [ 36893488147419103232 ]
	// Twice: argument 1 (n) must be an integer, not a string
}

func TestErrorsHaveAPlaceAndLeaveTheSessionSound(t *testing.T) {
	in := rt.New(io.Discard)
	in.SetGlobal("kept", rt.Int(7))
	for _, c := range []struct{ code, place, message string }{
		{"1 + 2/0;", "1:6", "division by zero"},
		{"1 + nothing;", "1:5", "the variable nothing has no value"},
		{"f := function()\n local x;\n return x;\nend;; f();", "3:9", "the local variable x has no value yet"},
		{"[1,,3][2];", "1:7", "entry 2 of the list is not bound"},
		{"[1][5];", "1:4", "there is no entry 5 in a list of length 1"},
		{"[1][0];", "1:4", "a list position must be a positive small integer, not 0"},
		{"[1, 2]{[3]};", "1:7", "there is no entry 3 in a list of length 2"},
		{"l := [];; l{[1, 2]} := [1];", "1:12", "the right side must be a list of length 2 without holes"},
		{"rec(a := 1).b;", "1:12", "the record has no component b"},
		{"if 1 then fi;", "1:4", "a condition must be true or false, not 1"},
		{"for i in 5 do od;", "1:1", "cannot loop over an integer"},
		{"[1, 3 .. 6];", "1:1", "steps of 2 from 1 do not reach 6"},
		{"(1,2)(2,3);", "1:1", "the point 2 occurs twice; cycles must be disjoint, or be multiplied with '*'"},
		{`"a" + "b";`, "1:5", "'+' is not defined for a string and a string"},
		{"kept(1);", "1:1", "7 cannot be called as a function"},
		{"f := x -> x;; f(1, 2);", "1:15", "f takes 1 argument, not 2"},
		{"p := function() end;; 1 + p();", "1:27", "p returned no value, but one is needed here"},
		{"f := n -> f(n + 1);; f(1);", "1:11", "the recursion exceeds the limit on call depth (100000)"},
		{"f := n -> " + strings.Repeat("[", 1500) + "f(n)" + strings.Repeat("]", 1500) + ";; f(1);", "1:1511", "the recursion exceeds the limit on call depth (1663)"},
		{"3^(10^13);", "1:2", "a result of about 1.58e+13 bits exceeds the limit on integer size (268435456 bits)"},
		{"l := [];; l[10^12] := 1;", "1:12", "a list of 1000000000000 entries exceeds the limit on list length (134217728)"},
		{"[1, ~] = [1, ~];", "1:8", "the value contains itself or exceeds the limit on nesting (20000 levels)"},
		{"[~] + 1;", "1:5", "the value contains itself or exceeds the limit on nesting (20000 levels)"},
		{"2 * [1, ~];", "1:3", "the value contains itself or exceeds the limit on nesting (20000 levels)"},
	} {
		_, err := in.Eval(t.Context(), c.code)
		failure, ok := errors.AsType[*rt.Error](err)
		if !ok {
			t.Errorf("%.50s: got %v", c.code, err)
			continue
		}
		if got := fmt.Sprint(failure.Calls[0].Place, " ", err); got != "input:"+c.place+" "+c.message {
			t.Errorf("%.50s\n got %s\nwant input:%s %s", c.code, got, c.place, c.message)
		}
		if kept, err := in.Eval(t.Context(), "(x -> [x] + 0)(kept)[1];"); kept != rt.Int(7) {
			t.Errorf("after %.50s: %v, %v", c.code, kept, err)
		}
	}
}

func TestCancellationStopsEveryKindOfLoop(t *testing.T) {
	for _, code := range []string{
		"Stop(); while true do od;",
		"Stop(); repeat until false;",
		"for i in [1 .. 10^18] do Stop(); od;",
		"l := [1 .. 10^18];; for i in l do Stop(); od;",
		"f := function(n) if n = 0 then Stop(); else f(n - 1); f(n - 1); fi; end;; f(200);",
		"l := [];; m := [];; for i in [1 .. 200] do l := [l, l]; m := [m, m]; od; Stop(); l = m;",
	} {
		ctx, cancel := context.WithCancel(t.Context())
		in := rt.New(io.Discard)
		in.SetGlobal("Stop", rt.NewFunction("Stop", 0, func(*rt.Interp, []rt.Value) rt.Value { cancel(); return nil }))
		if _, err := in.Eval(ctx, code); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", code, err)
		}
	}
}

func TestAGoPanicBecomesAnError(t *testing.T) {
	in := rt.New(io.Discard)
	in.SetGlobal("Faulty", rt.NewFunction("Faulty", 0, func(_ *rt.Interp, args []rt.Value) rt.Value { return args[3] }))
	_, err := in.Eval(t.Context(), "Faulty();")
	if failure, ok := errors.AsType[*rt.Error](err); !ok || failure.GoStack == "" || strings.Contains(err.Error(), "goroutine") {
		t.Errorf("got %v", err)
	}
}

func TestAnInspectionSeesTheVariablesOfTheFailedCall(t *testing.T) {
	in := rt.New(io.Discard)
	_, err := in.Eval(t.Context(), "f := function(a) local b; b := 2; return (c -> a/(c - 3))(3); end;; f(1);")
	failure, _ := errors.AsType[*rt.Error](err)
	in.Inspection = &rt.Inspection{Calls: failure.Calls}
	if got, err := in.Peek(t.Context(), "[a, b, c]"); err != nil || in.ViewString(got) != "[ 1, 2, 3 ]" {
		t.Errorf("got %v, %v", got, err)
	}
}

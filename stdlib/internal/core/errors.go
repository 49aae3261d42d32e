package core

import (
	"errors"
	"strings"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/errortext"
	rt "github.com/grsh/grsh/runtime"
)

var errorDefs = []rt.Def{
	rt.Func("Error(parts...)", `Raises an error whose message is what Print would write. In a break loop, "return;" goes on after it.`,
		`Error("bad value ", 3) => Error, bad value 3`,
		func(c rt.Call) rt.Value { c.Raise(message(c)); return nil }),
	rt.Func("ErrorNoReturn(parts...)", "Raises an error from which one cannot go on.", `ErrorNoReturn("stop") => Error, stop`,
		func(c rt.Call) rt.Value { abort.With(message(c)); return nil }),
	rt.Func("CALL_WITH_CATCH(f: function, args: denselist)", "Calls f and returns [ true, its result ], or after an error [ false, the message ].",
		`CALL_WITH_CATCH(x -> 1/x, [0]) => [ false, "division by zero" ]`, callWithCatch),
	form("Assert(level, condition, message?)", "Raises an error unless the condition holds. Above the assertion level it evaluates nothing.",
		"Assert(0, 1 = 2) => Error, Assertion failure"),
	rt.Func("AssertionLevel()", "The highest level of Assert that is checked; 0 at first.", "AssertionLevel() => 0",
		func(c rt.Call) rt.Value { return rt.Int(c.AssertionLevel) }),
	rt.Func("SetAssertionLevel(level: nonnegint)", "Sets the highest level of Assert that is checked.", "SetAssertionLevel(2); AssertionLevel() => 2",
		func(c rt.Call) rt.Value { c.AssertionLevel = c.Int(0); return nil }),
	rt.Func("Where(count?: nonnegint)", "In a break loop, shows the calls that led to the error, innermost first.", "Where() => not in a break loop", where),
	rt.Func("DownEnv(steps?: int)", "In a break loop, makes the variables of the calling function visible.", "DownEnv() => not in a break loop",
		func(c rt.Call) rt.Value { return moveInBreakLoop(c, c.IntOr(0, 1)) }),
	rt.Func("UpEnv(steps?: int)", "Undoes DownEnv.", "UpEnv() => not in a break loop",
		func(c rt.Call) rt.Value { return moveInBreakLoop(c, -c.IntOr(0, 1)) }),
	rt.Func("Locals()", "In a break loop, a record of the visible parameters and local variables.", "Locals() => rec(  )",
		func(c rt.Call) rt.Value { return c.Inspection.Current().Locals() }),
}

func message(c rt.Call) error { return errors.New(strings.TrimRight(c.PrintAll(c.Args), "\n")) }

func callWithCatch(c rt.Call) rt.Value {
	var result rt.Value
	if err := c.Try(func() { result = c.CallProcedure(c.Args[0], c.List(1).Items()...) }); err != nil {
		return rt.NewList(rt.False, rt.String(err.Error()))
	}
	return rt.NewList(rt.True, result)
}

func where(c rt.Call) rt.Value {
	if c.Inspection == nil {
		c.Printf("not in a break loop\n")
		return nil
	}
	calls := c.Inspection.Calls[c.Inspection.Level:]
	c.Printf("%s", errortext.Calls(calls, c.IntOr(0, 20)))
	return nil
}

func moveInBreakLoop(c rt.Call, steps int) rt.Value {
	if c.Inspection == nil {
		return where(c)
	}
	c.Inspection.Level = max(0, min(len(c.Inspection.Calls)-1, c.Inspection.Level+steps))
	c.Printf("%s", errortext.Calls([]*rt.Activation{c.Inspection.Current()}, 1))
	return nil
}

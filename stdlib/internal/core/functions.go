package core

import rt "github.com/grsh/grsh/runtime"

var functionDefs = []rt.Def{
	rt.Func("CallFuncList(f: function, args: denselist)", "Calls f with the entries of the list as its arguments.",
		`CallFuncList(\+, [1, 2]) => 3`,
		func(c rt.Call) rt.Value { return c.CallProcedure(c.Args[0], c.List(1).Items()...) }),
	rt.Func("CallFuncListWrap(f: function, args: denselist)", "Like CallFuncList, with the result in a list that is empty if there is none.",
		"CallFuncListWrap(function() end, []) => [  ]",
		func(c rt.Call) rt.Value { return rt.NewList(c.CallProcedure(c.Args[0], c.List(1).Items()...)) }),
	rt.Func("NumberArgumentsFunction(f: function)", "The number of parameters, negated if the last takes all remaining arguments.",
		"NumberArgumentsFunction({a, rest...} -> a) => -2", numberOfArguments),
	rt.Func("NameFunction(f: function)", `The first global variable that f was assigned to, or "unknown".`,
		`square := x -> x^2;; NameFunction(square) => "square"`,
		func(c rt.Call) rt.Value { return rt.String(rt.NameOf(c.Args[0])) }),
	rt.Func("IdFunc(x)", "Returns x.", "IdFunc(8) => 8", firstArgument),
	rt.Func("ReturnFirst(x, others...)", "Returns its first argument.", "ReturnFirst(1, 2) => 1", firstArgument),
	rt.Func("ReturnTrue(args...)", "Returns true.", "ReturnTrue(1, 2) => true", always(rt.True)),
	rt.Func("ReturnFalse(args...)", "Returns false.", "ReturnFalse() => false", always(rt.False)),
	rt.Func("ReturnFail(args...)", "Returns fail.", "ReturnFail() => fail", always(rt.Fail)),
	rt.Func("ReturnNothing(args...)", "Returns no value.", "CallFuncListWrap(ReturnNothing, []) => [  ]", always(nil)),
	rt.Func("ValueOption(name: string)", `The option given after ":" in any call in progress, or fail.`,
		`f := {} -> ValueOption("depth");; f(: depth := 3) => 3`, valueOption),
	rt.Func("EvalString(code: string)", "The value of an expression given as text.", `EvalString("2 + 3*4") => 14`,
		func(c rt.Call) rt.Value { return c.Read("string", c.Str(0)+"\n;") }),
}

func firstArgument(c rt.Call) rt.Value { return c.Args[0] }

func always(v rt.Value) func(rt.Call) rt.Value {
	return func(rt.Call) rt.Value { return v }
}

func numberOfArguments(c rt.Call) rt.Value {
	required, variadic := rt.Arg[rt.Callable](c, 0).Arity()
	if variadic {
		return rt.Int(-required - 1)
	}
	return rt.Int(required)
}

func valueOption(c rt.Call) rt.Value {
	if v := c.Option(c.Str(0)); v != nil {
		return v
	}
	return rt.Fail
}

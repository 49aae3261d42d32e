package core

import (
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

var globalDefs = []rt.Def{
	rt.Func("BindGlobal(name: string, x)", "Assigns a global variable and makes it read-only.", `BindGlobal("Answer", 42); Answer => 42`,
		func(c rt.Call) rt.Value { return bind(c, c.Args[1]) }),
	rt.Synonym("BindConstant", "BindGlobal"),
	rt.Synonym("DeclareSynonym", "BindGlobal"),
	rt.Func("UnbindGlobal(name: string)", "Removes the value of a global variable.", `x := 1;; UnbindGlobal("x"); IsBound(x) => false`,
		func(c rt.Call) rt.Value { c.SetGlobal(c.Str(0), nil); return nil }),
	rt.Func("MakeReadOnlyGlobal(name: string)", "Protects a global variable against assignment.",
		`x := 1;; MakeReadOnlyGlobal("x"); IsReadOnlyGlobal("x") => true`,
		func(c rt.Call) rt.Value { c.SetReadOnly(c.Str(0), true); return nil }),
	rt.Func("MakeReadWriteGlobal(name: string)", "Allows assignment to a global variable again.",
		`BindGlobal("x", 1); MakeReadWriteGlobal("x"); x := 2 => 2`,
		func(c rt.Call) rt.Value { c.SetReadOnly(c.Str(0), false); return nil }),
	rt.Func("IsReadOnlyGlobal(name: string)", "Whether a global variable is protected. All library names are.",
		`IsReadOnlyGlobal("Size") => true`,
		func(c rt.Call) rt.Value { return rt.Bool(c.IsReadOnly(c.Str(0))) }),
	rt.Func("IsBoundGlobal(name: string)", "Whether a global variable has a value.", `IsBoundGlobal("NoSuchName") => false`,
		func(c rt.Call) rt.Value { return rt.Bool(c.Global(c.Str(0)) != nil) }),
	rt.Func("ValueGlobal(name: string)", "The value of a global variable.", `x := 7;; ValueGlobal("x") => 7`, valueGlobal),
	rt.Func("NamesGVars()", "The names of all global variables that have a value.", `"Size" in NamesGVars() => true`,
		func(c rt.Call) rt.Value { return rt.MapList(c.GlobalNames(), rt.String) }),
	rt.Func("DeclareGlobalFunction(name: string)", "Binds a function whose body InstallGlobalFunction supplies later.",
		`DeclareGlobalFunction("Twice"); InstallGlobalFunction(Twice, x -> 2*x); Twice(4) => 8`,
		func(c rt.Call) rt.Value { return bind(c, &declaredFunction{name: c.Str(0)}) }),
	rt.Func("InstallGlobalFunction(declared: function|string, body: function)", "Supplies the body of a declared function, given it or its name.",
		`DeclareGlobalFunction("Twice"); InstallGlobalFunction("Twice", x -> 2*x); Twice(4) => 8`, installGlobalFunction),
}

// bind gives the read-only global named by the first argument its value.
func bind(c rt.Call, v rt.Value) rt.Value {
	name := c.Str(0)
	c.SetGlobal(name, v)
	c.SetReadOnly(name, true)
	return nil
}

func valueGlobal(c rt.Call) rt.Value {
	v := c.Global(c.Str(0))
	if v == nil {
		abort.With(&rt.UnboundError{Name: c.Str(0)})
	}
	return v
}

// A declaredFunction exists before its body does.
type declaredFunction struct {
	name string
	body rt.Callable
}

func (f *declaredFunction) Name() string   { return f.name }
func (*declaredFunction) TypeName() string { return "a function" }

func (f *declaredFunction) Print(p *rt.Printer) {
	if f.body == nil {
		p.Text("function( arg... ) ... end")
	} else {
		p.Value(f.body)
	}
}

func (f *declaredFunction) Arity() (int, bool) {
	if f.body == nil {
		return 0, true
	}
	return f.body.Arity()
}

func (f *declaredFunction) Call(in *rt.Interp, args []rt.Value) rt.Value {
	if f.body == nil {
		abort.Withf("%s is declared, but InstallGlobalFunction has not given it a body", f.name)
	}
	return in.CallProcedure(f.body, args...)
}

func installGlobalFunction(c rt.Call) rt.Value {
	target, body := c.Args[0], rt.Arg[rt.Callable](c, 1)
	if name, ok := rt.AsString(target); ok {
		target = c.Global(name)
	}
	declared, ok := target.(*declaredFunction)
	if !ok {
		return c.Errorf("the function was not made by DeclareGlobalFunction")
	}
	for inner, ok := body.(*declaredFunction); ok; inner, ok = inner.body.(*declaredFunction) {
		if inner == declared {
			return c.Errorf("%s cannot be its own body", declared.name)
		}
	}
	declared.body = body
	return nil
}

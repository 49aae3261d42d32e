package core

import rt "github.com/grsh/grsh/runtime"

var infoDefs = []rt.Def{
	rt.Test(rt.NewFilter("IsInfoClass", "an info class", rt.Is[*rt.InfoClass]), "Whether x is an info class.", "IsInfoClass(InfoWarning) => true"),
	form("Info(class, level, parts...)", `Prints a line that starts with "#I" if the class has at least that level. Otherwise it evaluates no part.`,
		`Info(InfoWarning, 1, "n = ", 3) => #I  n = 3`),
	rt.Var("InfoWarning", "The info class for warnings. Its level starts at 1.", "InfoLevel(InfoWarning) => 1",
		func(*rt.Interp) rt.Value { return &rt.InfoClass{Name: "InfoWarning", Level: 1} }),
	rt.Func("DeclareInfoClass(name: string)", "Binds a new info class, of level 0.", `DeclareInfoClass("InfoDemo"); InfoLevel(InfoDemo) => 0`, declareInfoClass),
	rt.Func("NewInfoClass(name: string)", "A new info class, of level 0.", `InfoLevel(NewInfoClass("InfoDemo")) => 0`,
		func(c rt.Call) rt.Value { return &rt.InfoClass{Name: c.Str(0)} }),
	rt.Func("InfoLevel(class: infoclass)", "The highest level of message that the class prints.", "InfoLevel(InfoWarning) => 1",
		func(c rt.Call) rt.Value { return rt.Int(rt.Arg[*rt.InfoClass](c, 0).Level) }),
	rt.Func("SetInfoLevel(class: infoclass, level: nonnegint)", "Sets the highest level of message that the class prints.",
		"SetInfoLevel(InfoWarning, 0); InfoLevel(InfoWarning) => 0",
		func(c rt.Call) rt.Value { rt.Arg[*rt.InfoClass](c, 0).Level = c.Int(1); return nil }),
}

func declareInfoClass(c rt.Call) rt.Value {
	if rt.Is[*rt.InfoClass](c.Global(c.Str(0))) {
		return nil
	}
	return bind(c, &rt.InfoClass{Name: c.Str(0)})
}

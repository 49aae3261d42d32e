// Package core declares the builtins of the language itself: objects, generic
// arithmetic, functions, globals, operations, output, diagnostics and files.
package core

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topics are the package's chapters of the library.
var Topics = []rt.Topic{
	{Title: "Objects", Defs: slices.Concat(objectDefs, kindDefs)},
	{Title: "Arithmetic", Defs: slices.Concat(arithmeticDefs, operatorDefs), Shortcuts: shortcuts},
	{Title: "Functions and globals", Defs: slices.Concat(functionDefs, globalDefs)},
	{Title: "Operations", Defs: slices.Concat(operationDefs, typeDefs)},
	{Title: "Output", Defs: outputDefs},
	{Title: "Diagnostics", Defs: slices.Concat(errorDefs, infoDefs, sessionDefs)},
	{Title: "Files", Defs: slices.Concat(fileDefs, streamDefs)},
}

// form documents something that looks like a function but is part of the syntax.
func form(signature, doc, example string) rt.Def {
	return rt.Func(signature, doc, example, func(c rt.Call) rt.Value {
		return c.Errorf("this is part of the syntax and cannot be used as a function value")
	})
}

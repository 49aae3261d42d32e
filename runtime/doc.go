// Package runtime holds the values of the language, its evaluator, and the means
// by which a library is declared. It knows no algebra.
//
// # Values
//
// Integers are made with [Int] and [BigInt] and read with [AsInt] and [AsBigInt].
// Every list, be it a range, a string or a packed matrix, is a [*List] whose [Rep]
// can change in place. Other packages add types by implementing [Value] and any
// of the small interfaces beside it; [Interp.Mul], [Interp.Equal] and their kin
// then work on them.
//
// # Builtins
//
// A library is a list of [Topic] values, each a table of declarations:
//
//	var Topic = rt.Topic{Title: "Lists", Defs: []rt.Def{
//		rt.Func("Last(l: list)", "The last entry, or fail.", "Last([4, 5]) => 5", last),
//	}}
//
// Argument checks, help, completion, the reference manual and a test all come from
// the declaration.
//
// # The evaluator
//
// The files compile*.go turn each expression into a Go closure, once, and link the statements and
// conditions of a function into steps. Locals are slots of a reused frame, globals are cells,
// and small integers live in the interface value.
//
// # Errors
//
// Operations on values report errors by aborting, that is, by a panic that the
// evaluator turns into an error with a place in the source. Go code that calls
// them from outside a builtin does so within [Interp.Try].
package runtime

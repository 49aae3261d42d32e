// Package lang turns text in the GAP language into syntax trees whose names are resolved.
//
// A [Reader] delivers one top-level statement at a time and asks for no more input
// than that needs, so each statement can run before the next is typed.
//
// Parsing has two levels. Expressions, and the assignments and calls that consist of
// nothing else, are parsed by precedence climbing, straight from the scanner. Blocks and
// the statements that govern them are parsed by a participle grammar, to which an
// expression, or a run of assignments and calls, is one token. That keeps the bulk of a
// data file away from participle, and leaves it a grammar that needs no lookahead.
package lang

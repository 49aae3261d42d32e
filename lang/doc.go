// Package lang turns text in the GAP language into syntax trees whose names are resolved.
//
// A [Reader] delivers one top-level statement at a time and asks for no more input
// than that needs, so each statement can run before the next is typed.
//
// Parsing has two levels. Expressions are parsed by precedence climbing, straight from
// the scanner. Statements are parsed by a participle grammar, to which a whole
// expression is one token. That keeps a literal of many megabytes out of participle's
// token slice, and leaves it a grammar that needs no lookahead.
package lang

// Package errortext words errors for the user: the message, a hint, and the calls with their lines.
package errortext

import (
	"errors"
	"fmt"
	"strings"

	"github.com/grsh/grsh/internal/help"
	"github.com/grsh/grsh/internal/spell"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

// callsShown is how many calls an error lists; Where() can list more.
const callsShown = 8

// Headline returns the first line of the report, without a line end.
func Headline(err error) string {
	if syntax, ok := errors.AsType[*lang.SyntaxError](err); ok {
		return "Syntax error: " + syntax.Message
	}
	if unbound, ok := errors.AsType[*rt.UnboundError](err); ok && help.Absence(unbound.Name) != "" {
		return "Error, " + unbound.Name + " is a GAP name that grsh does not have"
	}
	return "Error, " + err.Error()
}

// Details returns the lines that follow the headline.
func Details(in *rt.Interp, err error) string {
	var text strings.Builder
	var calls []*rt.Activation
	if failure, ok := errors.AsType[*rt.Error](err); ok {
		calls = failure.Calls
	}
	if syntax, ok := errors.AsType[*lang.SyntaxError](err); ok {
		writePlace(&text, "at", syntax.Place, "")
		if len(calls) > 0 && calls[0].Place.Source == syntax.Place.Source {
			calls = calls[1:]
		}
		writeCalls(&text, "called from", calls, callsShown)
	} else {
		writeCalls(&text, "at", calls, callsShown)
	}
	if hint := hintFor(in, err, calls); hint != "" {
		fmt.Fprintf(&text, "  %s\n", hint)
	}
	return text.String()
}

func hintFor(in *rt.Interp, err error, calls []*rt.Activation) string {
	if missing, ok := errors.AsType[*rt.NoComponentError](err); ok {
		return spell.Question(missing.Name, missing.Others)
	}
	unbound, ok := errors.AsType[*rt.UnboundError](err)
	if !ok {
		return ""
	}
	if absence := help.Absence(unbound.Name); absence != "" {
		return absence
	}
	names := append(in.GlobalNames(), lang.Keywords()...)
	if len(calls) > 0 {
		names = append(calls[0].Locals().Names(), names...)
	}
	return spell.Question(unbound.Name, names)
}

// Calls lists at most limit calls with their lines, innermost first.
func Calls(calls []*rt.Activation, limit int) string {
	var text strings.Builder
	writeCalls(&text, "at", calls, limit)
	return text.String()
}

// writeCalls folds repeats, so that a recursion takes one entry.
func writeCalls(text *strings.Builder, preposition string, calls []*rt.Activation, limit int) {
	for ; len(calls) > 0 && limit > 0; limit-- {
		call, repeats := calls[0], 1
		for repeats < len(calls) && calls[repeats].Place == call.Place {
			repeats++
		}
		remark := ""
		if name := call.FunctionName(); name != "" {
			remark = ", in " + name
		}
		if repeats > 1 {
			remark += fmt.Sprintf(" (%d times)", repeats)
		}
		writePlace(text, preposition, call.Place, remark)
		calls, preposition = calls[repeats:], "called from"
	}
	if len(calls) > 0 {
		fmt.Fprintf(text, "  and %d more\n", len(calls))
	}
}

func writePlace(text *strings.Builder, preposition string, place lang.Place, remark string) {
	line, indent := place.Excerpt()
	fmt.Fprintf(text, "  %s %v%s\n    %s\n", preposition, place, remark, line)
	if preposition == "at" {
		fmt.Fprintf(text, "    %*s^\n", indent, "")
	}
}

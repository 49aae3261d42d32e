package lang_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/grsh/grsh/lang"
)

func addSeeds(f *testing.F) {
	for _, c := range formatted {
		f.Add(c.input + ";")
	}
	for _, c := range mistakes {
		f.Add(c.input[:min(len(c.input), 100)])
	}
}

// FuzzReader checks that any text gives statements or syntax errors that can be shown,
// and that a formatted expression parses to the same tree.
func FuzzReader(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) {
		text = lang.Decode(text)
		reader := lang.NewReader("t", text)
		for range len(text) + 2 {
			statement, err := reader.Next()
			mistake, syntax := errors.AsType[*lang.SyntaxError](err)
			switch {
			case errors.Is(err, io.EOF):
				return
			case syntax:
				if line, indent := mistake.Place.Excerpt(); strings.Contains(line, "\n") || indent >= mistake.Place.Column()+len("...") {
					t.Fatalf("excerpt %q with the mark at %d for %v", line, indent, mistake)
				}
				reader.SkipStatement()
			case err != nil:
				t.Fatal(err)
			default:
				checkRoundTrip(t, statement)
			}
		}
		t.Fatal("the reader makes no progress")
	})
}

func checkRoundTrip(t *testing.T, statement *lang.Statement) {
	evaluate, ok := statement.Stmt.(*lang.Evaluate)
	if !ok {
		return
	}
	text := lang.Format(evaluate.Value)
	again, err := parseExpression(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	if lang.Format(again) != text {
		t.Fatalf("%s came back as %s", text, lang.Format(again))
	}
}

// FuzzSpans checks that the spans of any line are in order and within it.
func FuzzSpans(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, line string) {
		end := 0
		for _, span := range lang.Spans(line) {
			if span.Start < end || span.End <= span.Start || span.End > len(line) {
				t.Fatalf("span %v after %d", span, end)
			}
			end = span.End
		}
	})
}

// Package transcript checks sessions written in GAP's .tst format: inputs after
// "gap> " and "> ", each followed by its output.
package transcript

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/grsh/grsh/internal/errortext"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

// A Step is one input and the output expected of it.
type Step struct {
	Line            int
	Input, Expected string
}

// Parse splits a transcript into steps. Text before the first prompt is a comment,
// and so is text from a "#" line that follows an empty line up to the next prompt.
func Parse(text string) []Step {
	var steps []Step
	number, inComment, previous := 0, true, ""
	for line := range strings.SplitSeq(text, "\n") {
		number++
		last := len(steps) - 1
		switch {
		case strings.HasPrefix(line, "gap> ") || line == "gap>":
			steps, inComment = append(steps, Step{Line: number, Input: line[len("gap>"):] + "\n"}), false
		case inComment || (strings.HasPrefix(line, "#") && previous == ""):
			inComment = true
		case (strings.HasPrefix(line, "> ") || line == ">") && strings.TrimSpace(steps[last].Expected) == "":
			steps[last].Input += line[min(len(line), len("> ")):] + "\n"
		default:
			steps[last].Expected += line + "\n"
		}
		previous = line
	}
	return steps
}

// A Difference is a step whose output was not the expected one.
type Difference struct {
	Step
	File, Found string
}

func (d Difference) String() string {
	return fmt.Sprintf("######## Difference at %s:%d\n# Input:\n%s\n# Expected:\n%s\n# Found:\n%s\n",
		d.File, d.Line, strings.TrimSpace(d.Input), strings.TrimRight(d.Expected, "\n"), strings.TrimRight(d.Found, "\n"))
}

// Check runs a transcript and returns the steps whose output differs other than in white
// space. An error in a step counts as output, by its first line. Check itself fails only
// if the text has no step, or is interrupted.
func Check(ctx context.Context, in *rt.Interp, file, text string) (differences []Difference, err error) {
	steps := Parse(text)
	if len(steps) == 0 {
		return nil, fmt.Errorf(`%s has no line that starts with "gap> "`, file)
	}
	host := in.Host
	defer func() { in.Host = host }()
	in.Host = rt.Host{Help: host.Help}
	for _, step := range steps {
		var output strings.Builder
		in.Redirect(&output, func() { run(ctx, in, file, step.Input) })
		if ctx.Err() != nil {
			return differences, context.Cause(ctx)
		}
		if squeeze(output.String()) != squeeze(step.Expected) {
			differences = append(differences, Difference{step, file, output.String()})
		}
	}
	return differences, nil
}

func run(ctx context.Context, in *rt.Interp, file, input string) {
	for reader := lang.NewReader(file, input); ctx.Err() == nil; {
		statement, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF):
			return
		case err != nil:
			reader.SkipStatement()
		default:
			err = in.Interact(ctx, statement)
		}
		if _, leaving := errors.AsType[*rt.Exit](err); err != nil && !leaving {
			in.Printf("%s\n", errortext.Headline(err))
		}
	}
}

func squeeze(text string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(text, "\\\n", "")), "")
}

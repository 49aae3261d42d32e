package shell

import (
	"strings"

	"github.com/fatih/color"

	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

var colourOfClass = map[lang.Class]color.Attribute{
	lang.ClassKeyword:    color.FgMagenta,
	lang.ClassNumber:     color.FgYellow,
	lang.ClassString:     color.FgGreen,
	lang.ClassOpenString: color.FgGreen,
	lang.ClassComment:    color.Faint,
	lang.ClassMistake:    color.FgRed,
}

// highlight colours a line of code. Library names stand out, so a misspelt one shows at once.
func highlight(in *rt.Interp, line string) string {
	var painted strings.Builder
	end := 0
	for _, span := range lang.Spans(line) {
		text := line[span.Start:span.End]
		if colour, ok := colourOfClass[span.Class]; ok {
			text = paint(text, colour)
		} else if span.Class == lang.ClassName && in.IsReadOnly(text) && !strings.HasSuffix(line[:span.Start], ".") {
			text = paint(text, color.FgCyan)
		}
		painted.WriteString(line[end:span.Start] + text)
		end = span.End
	}
	return painted.String() + line[end:]
}

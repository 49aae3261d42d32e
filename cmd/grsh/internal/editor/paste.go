package editor

import (
	"regexp"
	"strings"
	"sync"
)

var promptPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*(gap|brk(_\d+)?)>( |$)`) })

// WithoutPrompt removes a prompt that was copied along with a line, and reports whether
// there was one. The continuation prompt ">" counts only if the line before had a prompt.
func WithoutPrompt(line string, afterPrompt bool) (string, bool) {
	if prompt := promptPattern().FindString(line); prompt != "" {
		return line[len(prompt):], true
	}
	rest, ok := strings.CutPrefix(strings.TrimLeft(line, " \t"), ">")
	if afterPrompt && ok && (rest == "" || rest[0] == ' ' || rest[0] == '\t') {
		return strings.TrimPrefix(rest, " "), true
	}
	return line, false
}

func withoutCommandKeys(text string) string {
	return strings.Map(func(r rune) rune {
		if isCommandKey(r) {
			return -1
		}
		return r
	}, text)
}

// splitPaste returns the complete lines of a paste, and what follows the last line end.
// Of a copied session it keeps the inputs alone: after the first prompt, lines without one are output.
func splitPaste(text string) (lines []string, tail string) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(withoutCommandKeys(text))
	inSession, prompted := false, false
	for line := range strings.Lines(text) {
		line, complete := strings.CutSuffix(line, "\n")
		line, prompted = WithoutPrompt(line, prompted)
		switch inSession = inSession || prompted; {
		case inSession && !prompted:
		case complete:
			lines = append(lines, line)
		default:
			tail = line
		}
	}
	return lines, tail
}

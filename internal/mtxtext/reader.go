package mtxtext

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A reader holds the text that is still to be read, and the line that the last thing read was on.
type reader struct {
	text string
	line int
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\x1a' }

// until takes the text before the first character that ends it, after passing blanks and comments.
func (r *reader) until(ends func(index int, c rune) bool) string {
	r.skipBlanks()
	end := len(r.text)
	for i, c := range r.text {
		if ends(i, c) {
			end = i
			break
		}
	}
	taken := r.text[:end]
	r.text = r.text[end:]
	return taken
}

func (r *reader) skipBlanks() {
	for lines := 0; r.text != ""; {
		switch c, size := utf8.DecodeRuneInString(r.text); {
		case c == '#':
			comment, _, _ := strings.Cut(r.text, "\n")
			r.text = r.text[len(comment):]
		case isBlank(c):
			if r.text = r.text[size:]; c == '\n' {
				lines++
			}
		default:
			r.line += lines
			return
		}
	}
}

func (r *reader) restOfLine() string {
	return r.until(func(_ int, c rune) bool { return c == '\n' || c == '#' })
}

func (r *reader) word() string {
	return r.until(func(_ int, c rune) bool { return isBlank(c) || c == '#' })
}

func (r *reader) character() string {
	return r.until(func(i int, _ rune) bool { return i > 0 })
}

package lang

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A Source is a file, or a stretch of interactive input.
type Source struct {
	Name        string
	text        string
	linesBefore int
}

// A Pos is a byte offset in a [Source].
type Pos int

// Position returns p. Tree nodes get the method by embedding a Pos.
func (p Pos) Position() Pos { return p }

// A Place is a position together with its source.
type Place struct {
	Source *Source
	Pos    Pos
}

// split returns the parts of the place's line before it and from it on.
func (p Place) split() (before, after string) {
	before, after = p.Source.text[:p.Pos], p.Source.text[p.Pos:]
	after, _, _ = strings.Cut(after, "\n")
	return before[strings.LastIndexByte(before, '\n')+1:], after
}

// Line counts from 1.
func (p Place) Line() int {
	return p.Source.linesBefore + strings.Count(p.Source.text[:p.Pos], "\n") + 1
}

// Column counts characters from 1.
func (p Place) Column() int {
	before, _ := p.split()
	return utf8.RuneCountInString(before) + 1
}

// String returns "file:line:column".
func (p Place) String() string {
	return fmt.Sprintf("%s:%d:%d", p.Source.Name, p.Line(), p.Column())
}

// An excerpt has at most excerptWidth bytes, so that it does not wrap above its caret.
// Of a longer line it shows at most excerptReach before the place.
const excerptWidth, excerptReach = 76, 48

// Excerpt returns the line without its indentation, and the number of characters before the place.
func (p Place) Excerpt() (line string, indent int) {
	before, after := p.split()
	before = strings.TrimLeft(before, " \t")
	if len(before)+len(after) > excerptWidth && len(before) > excerptReach {
		before = "..." + before[len(before)-excerptReach:]
	}
	if room := excerptWidth - len(before); len(after) > room {
		after = after[:room-len("...")] + "..."
	}
	before, after = printable(before), printable(after)
	return strings.TrimRight(before+after, " "), utf8.RuneCountInString(before)
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == 127 {
			return ' '
		}
		return r
	}, strings.ToValidUTF8(text, ""))
}

// A SyntaxError is a mistake found before a statement runs.
type SyntaxError struct {
	Place   Place
	Message string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("%v: %s", e.Place, e.Message) }

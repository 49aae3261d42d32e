package lang

import (
	"strings"

	"github.com/grsh/grsh/internal/abort"
)

// A Class says what a stretch of code is, for highlighting and completion.
type Class uint8

// The classes.
const (
	ClassName Class = iota
	ClassKeyword
	ClassSymbol
	ClassNumber
	ClassString
	ClassOpenString // a string that the line does not close
	ClassComment
	ClassMistake
)

// A Span is the bytes [Start, End) of a line.
type Span struct {
	Start, End int
	Class      Class
}

var classOfKind = map[tokenKind]Class{
	tokenName: ClassName, tokenKeyword: ClassKeyword, tokenSymbol: ClassSymbol, tokenInt: ClassNumber,
	tokenFloat: ClassNumber, tokenChar: ClassString, tokenString: ClassString, tokenHelp: ClassName,
}

// Spans classifies the tokens and the comment of one line, which may be half typed.
func Spans(line string) []Span {
	var spans []Span
	s := scanner{source: &Source{text: line}}
	for end := 0; ; end = s.pos {
		s.skipBlanks()
		if comment := strings.IndexByte(line[end:s.pos], '#'); comment >= 0 {
			spans = append(spans, Span{end + comment, s.pos, ClassComment})
		}
		if s.pos == len(line) {
			return spans
		}
		span := Span{Start: s.pos, Class: ClassMistake}
		if abort.Try(func() { span.Class = classOfKind[s.scan().kind] }) != nil && line[span.Start] == '"' {
			span.Class, s.pos = ClassOpenString, len(line)
		}
		span.End = s.pos
		spans = append(spans, span)
	}
}

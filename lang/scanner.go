package lang

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/grsh/grsh/internal/abort"
)

// A scanner cuts a source into tokens. It reports mistakes by aborting with a *SyntaxError.
type scanner struct {
	source   *Source
	pos      int
	more     func() bool // appends a line to the source, if there is one
	previous token
	blocks   int // blocks opened and not yet closed
}

const endOfInput = -1

func (s *scanner) errorf(pos Pos, format string, args ...any) {
	abort.With(&SyntaxError{Place{s.source, pos}, fmt.Sprintf(format, args...)})
}

// peek returns the next byte. A backslash and the line end after it are invisible.
func (s *scanner) peek() int {
	for {
		text := s.source.text
		switch {
		case s.pos >= len(text):
			if s.more == nil || !s.more() {
				return endOfInput
			}
		case text[s.pos] == '\\' && strings.HasPrefix(text[s.pos+1:], "\n"):
			s.pos += 2
		default:
			return int(text[s.pos])
		}
	}
}

func (s *scanner) rest() string { return s.source.text[s.pos:] }

// accept passes the next byte if it is c.
func (s *scanner) accept(c byte) bool {
	if s.peek() != int(c) {
		return false
	}
	s.pos++
	return true
}

func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.rest(), "\n")
	s.pos += len(line)
	return line
}

// isBlank covers no-break and zero-width spaces, stray byte order marks, and the end mark of DOS.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' || r == '\u2060' || r == '\x1a'
}

func (s *scanner) skipBlanks() {
	for c := s.peek(); c != endOfInput; c = s.peek() {
		switch {
		case c == ' ' || c == '\n':
			s.pos++
		case c == '#':
			s.restOfLine()
		case ' ' < c && c < utf8.RuneSelf:
			return
		default:
			r, size := utf8.DecodeRuneInString(s.rest())
			if !isBlank(r) {
				return
			}
			s.pos += size
		}
	}
}

func (s *scanner) scan() token {
	s.skipBlanks()
	t := token{pos: Pos(s.pos)}
	switch c := s.peek(); {
	case c == endOfInput:
		t.pos = Pos(len(strings.TrimRight(s.source.text, " \t\n")))
	case isNameByte(byte(c)) || c == '\\':
		t.kind, t.text = s.scanWord()
	case c == '.' && s.startsFraction():
		t.kind, t.text = tokenFloat, s.scanFraction("0")
	case c == '"':
		t.kind, t.text = tokenString, s.scanString()
	case c == '\'':
		t.kind, t.text = tokenChar, s.scanChar()
	case c == '?':
		t.kind, t.text = tokenHelp, s.restOfLine()[1:]
	default:
		t.kind, t.text = tokenSymbol, s.scanSymbol()
	}
	s.blocks += t.blockChange()
	s.previous = t
	return t
}

// scanWord scans a name, a keyword or a number: a word is a name unless it is all digits.
func (s *scanner) scanWord() (tokenKind, string) {
	var buffer [32]byte
	word, escaped, numeric := buffer[:0], false, true
	for c := s.peek(); c == '\\' || (c != endOfInput && isNameByte(byte(c))); c = s.peek() {
		if s.pos++; c == '\\' {
			if c, escaped = s.peek(), true; c == endOfInput {
				s.errorf(Pos(s.pos-1), "a backslash needs a character after it")
			}
			s.pos++
		}
		word, numeric = append(word, byte(c)), numeric && isDigit(byte(c))
	}
	text := string(word)
	switch {
	case escaped || s.previous.is(".") || s.previous.is("!."):
	case numeric && s.peek() == '.' && !strings.HasPrefix(s.rest(), ".."):
		return tokenFloat, s.scanFraction(text)
	case numeric:
		return tokenInt, text
	case isKeyword(text):
		return tokenKeyword, text
	}
	return tokenName, text
}

// startsFraction tells the float .5 from the component in r.5.
func (s *scanner) startsFraction() bool {
	rest, before := s.rest(), s.previous
	return len(rest) > 1 && isDigit(rest[1]) &&
		before.kind != tokenName && !before.is(")") && !before.is("]") && !before.is("}") && !before.is("~")
}

// scanFraction scans a float from its point on.
func (s *scanner) scanFraction(whole string) string {
	s.pos++
	text := whole + "." + s.scanDigits()
	if c := s.peek(); c == endOfInput || !strings.ContainsRune("eEdDqQ", rune(c)) {
		return text
	}
	s.pos++
	text += "e"
	if s.accept('-') {
		text += "-"
	} else {
		s.accept('+')
	}
	exponent := s.scanDigits()
	if exponent == "" {
		s.errorf(Pos(s.pos), "the exponent of a float needs a digit")
	}
	return text + exponent
}

func (s *scanner) scanDigits() string {
	var digits []byte
	for c := s.peek(); isDigit(byte(c)); c = s.peek() {
		digits = append(digits, byte(c))
		s.pos++
	}
	return string(digits)
}

// symbolLength returns the length of the symbol that a text starts with, or 0.
func symbolLength(text string) int {
	switch text[:min(2, len(text))] {
	case "..":
		if strings.HasPrefix(text, "...") {
			return 3
		}
		return 2
	case ":=", "->", "<=", ">=", "<>", "!.":
		return 2
	}
	switch text[0] {
	case '(', ')', '[', ']', '{', '}', ',', ';', ':', '.', '+', '-', '*', '/', '^', '=', '<', '>', '~':
		return 1
	}
	return 0
}

func (s *scanner) scanSymbol() string {
	start, rest := Pos(s.pos), s.rest()
	length := symbolLength(rest)
	if length == 0 {
		r, size := utf8.DecodeRuneInString(rest)
		s.pos += size
		s.errorf(start, "%s", complaintAbout(r, rest))
	}
	s.pos += length
	return rest[:length]
}

package lang

import (
	"strings"
	"unicode"
)

func (s *scanner) scanString() string {
	start := Pos(s.pos)
	if strings.HasPrefix(s.rest(), `"""`) {
		return s.scanRawString()
	}
	s.pos++
	if end := strings.IndexAny(s.rest(), "\"\\\n"); end >= 0 && s.rest()[end] == '"' {
		text := strings.Clone(s.rest()[:end]) // a value must not keep the whole file alive
		s.pos += end + 1
		return text
	}
	var text []byte
	for !s.accept('"') {
		if c := s.peek(); c == endOfInput || c == '\n' {
			s.previous = token{kind: tokenSymbol, text: ";"} // the string has swallowed the real one
			s.errorf(start, "the string is not closed before the end of the line")
		}
		text = s.appendChar(text)
	}
	return string(text)
}

func (s *scanner) scanRawString() string {
	start := Pos(s.pos)
	s.pos += len(`"""`)
	var text []byte
	for c := s.peek(); !strings.HasPrefix(s.rest(), `"""`); c = s.peek() {
		if c == endOfInput {
			s.errorf(start, `the string is not closed with """`)
		}
		text = append(text, byte(c))
		s.pos++
	}
	s.pos += len(`"""`)
	return string(text)
}

func (s *scanner) scanChar() string {
	start := Pos(s.pos)
	s.pos++
	var text []byte
	if c := s.peek(); c != endOfInput && c != '\n' {
		text = s.appendChar(nil)
	}
	if len(text) != 1 || !s.accept('\'') {
		s.errorf(start, `single quotes hold one character of one byte; strings go in double quotes`)
	}
	return string(text)
}

var escapedChars = map[int]byte{'n': '\n', 't': '\t', 'r': '\r', 'b': '\b', '>': 1, '<': 2, 'c': 3}

// appendChar scans one character of a literal.
func (s *scanner) appendChar(text []byte) []byte {
	c := s.peek()
	s.pos++
	if c != '\\' {
		return append(text, byte(c))
	}
	c = s.peek()
	switch {
	case c == endOfInput:
		return text
	case strings.HasPrefix(s.rest(), "0x"):
		s.pos += len("0x")
		return append(text, s.scanCode(2, "0123456789abcdef"))
	case '0' <= c && c <= '7':
		return append(text, s.scanCode(3, "01234567"))
	}
	s.pos++
	if special, ok := escapedChars[c]; ok {
		return append(text, special)
	}
	return append(text, byte(c))
}

func (s *scanner) scanCode(length int, digits string) (code byte) {
	for range length {
		digit := strings.IndexRune(digits, unicode.ToLower(rune(s.peek())))
		if digit < 0 {
			s.errorf(Pos(s.pos), `a character code is three octal digits, as in \101, or two hexadecimal ones, as in \0x41`)
		}
		code = code*byte(len(digits)) + byte(digit)
		s.pos++
	}
	return code
}

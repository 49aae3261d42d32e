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
		r, size := utf8.DecodeRuneInString(s.rest())
		switch {
		case c == '#':
			s.restOfLine()
		case isBlank(r):
			s.pos += size
		default:
			return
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

func (s *scanner) scanString() string {
	start := Pos(s.pos)
	if strings.HasPrefix(s.rest(), `"""`) {
		return s.scanRawString()
	}
	s.pos++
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

var longSymbols = []string{"...", "..", ":=", "->", "<=", ">=", "<>", "!."}

func (s *scanner) scanSymbol() string {
	rest := s.rest()
	for _, symbol := range longSymbols {
		if strings.HasPrefix(rest, symbol) {
			s.pos += len(symbol)
			return symbol
		}
	}
	start := Pos(s.pos)
	r, size := utf8.DecodeRuneInString(rest)
	s.pos += size
	if !strings.ContainsRune("()[]{},;:.+-*/^=<>~", r) {
		s.errorf(start, "%s", complaintAbout(r, rest))
	}
	return rest[:1]
}

// lookalikes are the characters that word processors and papers put in place of ours.
var lookalikes = map[rune]struct{ name, instead string }{
	'“': {"left curly quote", `"`}, '”': {"right curly quote", `"`}, '„': {"low curly quote", `"`},
	'«': {"left angle quote", `"`}, '»': {"right angle quote", `"`},
	'‘': {"left curly apostrophe", "'"}, '’': {"right curly apostrophe", "'"}, '`': {"backquote", "'"},
	'−': {"minus sign", "-"}, '–': {"en dash", "-"}, '—': {"em dash", "-"}, '‐': {"hyphen", "-"}, '‑': {"hyphen", "-"},
	'×': {"multiplication sign", "*"}, '·': {"middle dot", "*"}, '∗': {"asterisk operator", "*"}, '÷': {"division sign", "/"},
	'…': {"ellipsis", ".."}, 'ˆ': {"circumflex accent", "^"}, '²': {"superscript two", "^2"}, '³': {"superscript three", "^3"},
	'≤': {"less-or-equal sign", "<="}, '≥': {"greater-or-equal sign", ">="}, '≠': {"not-equal sign", "<>"},
	'→': {"arrow", "->"}, '≔': {"colon-equals sign", ":="}, '∈': {"element sign", "in"},
	'，': {"full-width comma", ","}, '；': {"full-width semicolon", ";"}, '（': {"full-width bracket", "("}, '）': {"full-width bracket", ")"},
	'%': {"percent sign", "mod"}, '&': {"ampersand", "and"}, '|': {"vertical bar", "or"},
}

func complaintAbout(r rune, rest string) string {
	if known, ok := lookalikes[r]; ok {
		return fmt.Sprintf("the %s %c (%U) is not part of the language; type %s instead", known.name, r, r, known.instead)
	}
	switch {
	case strings.HasPrefix(rest, "!="):
		return "'!=' is not an operator; type <> instead"
	case strings.HasPrefix(rest, "!["):
		return "positional objects (x![i]) are not supported"
	case unicode.IsGraphic(r):
		return fmt.Sprintf("the character %c (%U) may stand only in strings and comments", r, r)
	}
	return fmt.Sprintf("the invisible character %U may stand only in strings and comments", r)
}

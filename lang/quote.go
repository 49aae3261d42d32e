package lang

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

func isNameByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '@'
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isNumeral(word string) bool { return word != "" && strings.Trim(word, "0123456789") == "" }

// QuoteName returns the name of a variable as it must be written, with backslashes where needed.
func QuoteName(name string) string {
	var quoted strings.Builder
	for i := range len(name) {
		if !isNameByte(name[i]) || (i == 0 && (isKeyword(name) || isNumeral(name))) {
			quoted.WriteByte('\\')
		}
		quoted.WriteByte(name[i])
	}
	return quoted.String()
}

// QuoteComponent returns the name of a component as it must be written.
func QuoteComponent(name string) string {
	switch {
	case isNumeral(name):
		return name
	case name == "" || QuoteName(name) != name:
		return "(" + Quote([]byte(name), '"') + ")"
	}
	return name
}

var escapes = [256]string{'\n': `\n`, '\t': `\t`, '\r': `\r`, '\b': `\b`, '\\': `\\`, 1: `\>`, 2: `\<`, 3: `\c`}

// Quote returns text as a literal between the given quotation marks.
func Quote(text []byte, mark byte) string {
	quoted := append(make([]byte, 0, len(text)+2), mark)
	readable := utf8.Valid(text)
	for _, c := range text {
		switch {
		case escapes[c] != "":
			quoted = append(quoted, escapes[c]...)
		case c == mark:
			quoted = append(quoted, '\\', c)
		case c < ' ' || c == 127 || (c > 127 && !readable):
			quoted = fmt.Appendf(quoted, `\%03o`, c)
		default:
			quoted = append(quoted, c)
		}
	}
	return string(append(quoted, mark))
}

// FormatFloat writes so many significant digits, or for -1 as many as identify x.
// It always writes a point, so that the text reads back as a float.
func FormatFloat(x float64, digits int) string {
	switch {
	case math.IsNaN(x):
		return "nan"
	case math.IsInf(x, 1):
		return "inf"
	case math.IsInf(x, -1):
		return "-inf"
	}
	mantissa, exponent, scientific := strings.Cut(strconv.FormatFloat(x, 'g', digits, 64), "e")
	if !strings.Contains(mantissa, ".") {
		mantissa += "."
	}
	if scientific {
		return mantissa + "e" + exponent
	}
	return mantissa
}

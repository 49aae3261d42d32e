package lang

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns the text of a file as UTF-8 with "\n" line ends and no byte order mark.
// It knows UTF-8, UTF-16 and UTF-32, and takes a line in none of them for Windows-1252,
// which includes Latin-1.
func Decode(text string) string {
	if wide := WideEncoding([]byte(text[:min(4, len(text))])); wide != nil {
		if decoded, err := wide.NewDecoder().String(text); err == nil {
			text = decoded
		}
	}
	text = strings.TrimPrefix(text, "\ufeff")
	if strings.Contains(text, "\r") {
		for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
			text = strings.ReplaceAll(text, lineEnd, "\n")
		}
	}
	if utf8.ValidString(text) {
		return text
	}
	var decoded strings.Builder
	for line := range strings.Lines(text) {
		if !utf8.ValidString(line) {
			line, _ = charmap.Windows1252.NewDecoder().String(line) // every byte has an image
		}
		decoded.WriteString(line)
	}
	return decoded.String()
}

// WideEncoding recognises UTF-16 and UTF-32 from the first bytes of a file: by the byte order
// mark, or by the zero bytes beside an ASCII character. It returns nil for anything else.
func WideEncoding(start []byte) encoding.Encoding {
	has := func(prefix string) bool { return bytes.HasPrefix(start, []byte(prefix)) }
	switch {
	case len(start) < 2:
	case has("\xff\xfe\x00\x00"), start[0] != 0 && bytes.HasPrefix(start[1:], []byte{0, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case has("\x00\x00"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case has("\xff\xfe"), start[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case has("\xfe\xff"), start[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

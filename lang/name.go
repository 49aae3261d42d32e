package lang

import "strings"

func isNameByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '@'
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// QuoteName returns a name as it must be written, with backslashes where needed.
func QuoteName(name string) string {
	var quoted strings.Builder
	for i := range len(name) {
		if !isNameByte(name[i]) {
			quoted.WriteByte('\\')
		}
		quoted.WriteByte(name[i])
	}
	return quoted.String()
}

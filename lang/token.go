package lang

import (
	"fmt"
	"slices"
)

type tokenKind uint8

const (
	tokenEnd tokenKind = iota
	tokenName
	tokenKeyword
	tokenSymbol
	tokenInt
	tokenFloat
	tokenChar
	tokenString
	tokenHelp
)

// A token's text has its escapes undone.
type token struct {
	kind tokenKind
	text string
	pos  Pos
}

// is reports whether the token is the given keyword or symbol.
func (t token) is(text string) bool {
	return (t.kind == tokenSymbol || t.kind == tokenKeyword) && t.text == text
}

// String describes the token in a message.
func (t token) String() string {
	switch t.kind {
	case tokenEnd:
		return "the end of the input"
	case tokenString:
		return "a string"
	case tokenChar:
		return "a character"
	case tokenHelp:
		return "'?'"
	}
	return fmt.Sprintf("'%.30s'", t.text)
}

var keywords = []string{ // sorted
	"QUIT", "and", "break", "continue", "do", "elif", "else", "end", "false", "fi", "for", "function", "if",
	"in", "local", "mod", "not", "od", "or", "quit", "rec", "repeat", "return", "then", "true", "until", "while",
}

// Keywords returns the reserved words.
func Keywords() []string { return slices.Clone(keywords) }

func isKeyword(word string) bool {
	_, found := slices.BinarySearch(keywords, word)
	return found
}

// blockChange is 1 for a token that opens a block of statements and -1 for one that closes it.
func (t token) blockChange() int {
	if t.kind == tokenKeyword {
		switch t.text {
		case "if", "for", "while", "repeat", "function":
			return 1
		case "fi", "od", "until", "end":
			return -1
		}
	}
	return 0
}

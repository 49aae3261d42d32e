package lang

import (
	"fmt"
	"strings"
	"unicode"
)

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

package help

import (
	"fmt"
	"slices"
	"strings"
)

const mostMatches = 40

// matches returns the entries that mention all the words, those with them in the name first.
func (x *index) matches(query string) []*entry {
	words := strings.Fields(strings.ToLower(query))
	mentionsAll := func(text string) bool {
		text = strings.ToLower(text)
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	}
	var byName, byText []*entry
	for _, e := range x.entries {
		if mentionsAll(e.name) {
			byName = append(byName, e)
		} else if mentionsAll(e.name + " " + e.prose()) {
			byText = append(byText, e)
		}
	}
	return append(byName, byText...)
}

// prose is the entry's text without signatures and examples.
func (e *entry) prose() string {
	var parts []string
	for _, def := range e.defs {
		parts = append(parts, def.Doc)
	}
	return strings.Join(strings.Fields(strings.Join(append(parts, e.pages...), " ")), " ")
}

func (x *index) search(query string) string {
	matches := x.matches(query)
	if len(matches) == 0 {
		return "Nothing mentions " + strings.TrimSpace(query) + ".\n"
	}
	var text strings.Builder
	for _, e := range matches[:min(len(matches), mostMatches)] {
		line := []rune(fmt.Sprintf("%-28s %s", typedName(e.name), e.prose()))
		if len(line) > width {
			line = append(line[:width-3], []rune("...")...)
		}
		text.WriteString(string(line) + "\n")
	}
	if more := len(matches) - mostMatches; more > 0 {
		fmt.Fprintf(&text, "and %d more; add a word to narrow the search.\n", more)
	}
	return text.String()
}

// Package help turns the library's declarations into answers to "?" and into the reference manual.
package help

import (
	"fmt"
	"strings"

	"github.com/grsh/grsh/internal/spell"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

const width = 78

// Show answers a line that starts with "?": the query is the rest of that line.
func Show(in *rt.Interp, query string) {
	query = strings.TrimRight(query, "; ")
	index := newIndex(in.Topics())
	if words, search := strings.CutPrefix(query, "?"); search {
		in.Printf("%s", index.search(words))
	} else if query == "" {
		in.Printf("%s", index.overview())
	} else {
		in.Printf("%s", index.lookUp(in, query))
	}
}

// Names lists everything that "?" knows.
func Names(topics []rt.Topic) []string { return newIndex(topics).names() }

// An entry is everything that is known under one name.
type entry struct {
	name     string
	defs     []*rt.Def
	pages    []string
	synonyms []string
}

// A chapter holds the entries that a topic has a share in.
type chapter struct {
	title   string
	entries []*entry
}

type index struct {
	entries  []*entry
	byName   map[string]*entry
	chapters []*chapter
}

func newIndex(topics []rt.Topic) *index {
	x := &index{byName: map[string]*entry{}}
	for _, topic := range topics {
		x.addTopic(topic)
	}
	for _, e := range x.entries {
		if target := x.byName[e.synonymOf()]; target != nil {
			target.synonyms = append(target.synonyms, e.name)
		}
	}
	return x
}

// chapterFor lets topics with the same title share a chapter.
func (x *index) chapterFor(title string) *chapter {
	for _, c := range x.chapters {
		if c.title == title {
			return c
		}
	}
	x.chapters = append(x.chapters, &chapter{title: title})
	return x.chapters[len(x.chapters)-1]
}

func (x *index) addTopic(topic rt.Topic) {
	c := x.chapterFor(topic.Title)
	listed := map[string]bool{}
	entryFor := func(name string) *entry {
		if x.byName[name] == nil {
			x.byName[name] = &entry{name: name}
			x.entries = append(x.entries, x.byName[name])
		}
		if !listed[name] {
			listed[name], c.entries = true, append(c.entries, x.byName[name])
		}
		return x.byName[name]
	}
	for i := range topic.Defs {
		if def := &topic.Defs[i]; def.IsGlobal() {
			e := entryFor(def.Name())
			e.defs = append(e.defs, def)
		}
	}
	if topic.Pages != nil {
		for _, page := range topic.Pages() {
			e := entryFor(page.Name)
			e.pages = append(e.pages, page.Text)
		}
	}
}

func (x *index) names() []string {
	names := make([]string, len(x.entries))
	for i, e := range x.entries {
		names[i] = e.name
	}
	return names
}

func (e *entry) synonymOf() string {
	if len(e.defs) == 0 {
		return ""
	}
	return e.defs[0].SynonymOf()
}

func (e *entry) isAttribute() bool {
	for _, def := range e.defs {
		if def.IsAttribute() {
			return true
		}
	}
	return false
}

// Transcript returns the example of a declaration as it looks at the prompt, or "".
func Transcript(def *rt.Def) string {
	if def.Example == "" {
		return ""
	}
	code, output, _ := strings.Cut(def.Example, " =>")
	code = strings.ReplaceAll(strings.TrimSpace(code), "\n", "\n> ")
	if !strings.HasSuffix(code, ";") {
		code += ";"
	}
	return strings.TrimRight("gap> "+code+"\n"+strings.TrimPrefix(output, " "), "\n") + "\n"
}

// signatureOf writes the name as it must be typed, which matters for the operators.
func signatureOf(def *rt.Def) string {
	return typedName(def.Name()) + def.Signature[len(def.Name()):]
}

func typedName(name string) string {
	return strings.ReplaceAll(lang.QuoteName(name), `\.`, ".")
}

func (e *entry) text() string {
	var parts []string
	for _, def := range e.defs {
		part := signatureOf(def) + "\n" + wrap(def.Doc, "    ")
		for line := range strings.Lines(Transcript(def)) {
			part += "      " + line
		}
		parts = append(parts, part)
	}
	for _, page := range e.pages {
		parts = append(parts, wrapProse(page))
	}
	if remarks := e.remarks(); remarks != "" {
		parts = append(parts, wrap(remarks, ""))
	}
	return strings.Join(parts, "\n")
}

func (e *entry) remarks() string {
	var remarks []string
	if e.isAttribute() {
		remarks = append(remarks, fmt.Sprintf("An attribute: Has%s tests for a stored value and Set%[1]s stores one.", e.name))
	}
	if len(e.synonyms) > 0 {
		remarks = append(remarks, "Also called "+strings.Join(e.synonyms, ", ")+".")
	}
	return strings.Join(remarks, " ")
}

// find tries the name as it is, then in any case, then as the tester or setter of an attribute.
func (x *index) find(name string) *entry {
	if e := x.byName[name]; e != nil {
		return e
	}
	for _, e := range x.entries {
		if strings.EqualFold(e.name, name) {
			return e
		}
	}
	for _, prefix := range []string{"Has", "Set"} {
		if attribute, ok := strings.CutPrefix(name, prefix); ok && x.byName[attribute] != nil {
			return x.byName[attribute]
		}
	}
	return nil
}

func (x *index) lookUp(in *rt.Interp, query string) string {
	name := strings.TrimSuffix(strings.ReplaceAll(query, `\`, ""), "()")
	var found []string
	if e := x.find(name); e != nil {
		if target := x.byName[e.synonymOf()]; target != nil {
			e = target
		}
		found = append(found, e.text())
	}
	for _, c := range x.chapters {
		if strings.EqualFold(c.title, name) {
			found = append(found, c.text())
		}
	}
	switch value := in.Global(name); {
	case found != nil:
		return strings.Join(found, "\n")
	case rt.PlaceOf(value) != "":
		return fmt.Sprintf("%s is %s, defined at %s. Print(%[1]s) shows it.\n", name, in.ViewString(value), rt.PlaceOf(value))
	case Absence(name) != "":
		return wrap(name+" is a GAP name that grsh does not have. "+Absence(name), "")
	case value != nil && len(x.matches(name)) == 0:
		return fmt.Sprintf("%s is a variable that holds %s.\n", name, value.TypeName())
	case len(x.matches(name)) > 0:
		return x.search(name)
	}
	return strings.TrimSpace(fmt.Sprintf("There is no help on %s. %s", name, spell.Question(name, x.names()))) + "\n"
}

func (c *chapter) text() string {
	names := make([]string, len(c.entries))
	for i, e := range c.entries {
		names[i] = typedName(e.name)
	}
	return c.title + ":\n" + wrap(strings.Join(names, " "), "    ")
}

func (x *index) overview() string {
	titles := make([]string, len(x.chapters))
	for i, c := range x.chapters {
		titles[i] = c.title
	}
	return `?name      signature, meaning and example of a function, a method or a lesson
??words    everything that mentions all the words
?chapter   the names in a chapter

` + wrap("Chapters: "+strings.Join(titles, "; ")+".", "")
}

// wrapProse breaks the long lines of a page, but not indented ones or prompts, which are code.
func wrapProse(page string) string {
	var wrapped strings.Builder
	for line := range strings.SplitSeq(strings.TrimRight(page, "\n"), "\n") {
		if len(line) > width && !strings.ContainsAny(line[:1], " \t>#") && !strings.HasPrefix(line, "gap>") {
			wrapped.WriteString(wrap(line, ""))
		} else {
			wrapped.WriteString(line + "\n")
		}
	}
	return wrapped.String()
}

// wrap breaks text into indented lines.
func wrap(text, indent string) string {
	var wrapped strings.Builder
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := indent
		for _, word := range strings.Fields(paragraph) {
			if line != indent && len(line)+len(word) > width {
				wrapped.WriteString(strings.TrimRight(line, " ") + "\n")
				line = indent
			}
			line += word + " "
		}
		wrapped.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return wrapped.String()
}

package help

import (
	"fmt"
	"regexp"
	"strings"

	rt "github.com/grsh/grsh/runtime"
)

const generatedNote = "<!-- Generated from the library's declarations by `go generate ./stdlib`. -->\n"

const referenceIntroduction = `# Reference

Every name of the library. At the prompt, ` + "`?name`" + ` shows the same text.

In a signature, ` + "`n: posint`" + ` means that the argument must pass the filter ` + "`IsPosInt`" + `, ` + "`a|b`" + ` allows either,
` + "`x?`" + ` may be left out, and ` + "`xs...`" + ` takes any number of arguments. A name may have cases in several chapters.

`

// Reference returns the reference manual in Markdown, by file name.
func Reference(topics []rt.Topic) map[string]string {
	x := newIndex(topics)
	files := map[string]string{}
	contents := generatedNote + referenceIntroduction
	for _, topic := range topics {
		file := fileNameOf(topic.Title)
		if files[file] == "" {
			files[file] = generatedNote + "# " + topic.Title + "\n"
			contents += fmt.Sprintf("- [%s](%s)\n", topic.Title, file)
		}
		files[file] += x.markdown(topic)
	}
	files["README.md"] = contents
	return files
}

func fileNameOf(title string) string {
	return regexp.MustCompile(`[^a-z0-9]+`).ReplaceAllString(strings.ToLower(title), "-") + ".md"
}

func (x *index) markdown(topic rt.Topic) string {
	var text strings.Builder
	for i := range topic.Defs {
		def := &topic.Defs[i]
		if !def.IsGlobal() || def.SynonymOf() != "" {
			continue
		}
		fmt.Fprintf(&text, "\n### `%s`\n%s\n", signatureOf(def), strings.TrimSpace(escape(def.Doc)+" "+x.byName[def.Name()].remarks()))
		if example := Transcript(def); example != "" {
			fmt.Fprintf(&text, "```gap\n%s```\n", example)
		}
	}
	return text.String()
}

// escape keeps products, indices and comparisons from being read as Markdown.
func escape(text string) string {
	return strings.NewReplacer(`\`, `\\`, "*", `\*`, "<", `\<`, "](", `]\(`).Replace(text)
}

package stdlib_test

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/grsh/grsh/internal/help"
	"github.com/grsh/grsh/stdlib"
)

var update = flag.Bool("update", false, "rewrite docs/reference from the declarations")

const referenceFolder = "../docs/reference"

func TestReferenceIsCurrent(t *testing.T) {
	wanted := help.Reference(stdlib.Topics())
	if *update {
		writeReference(t, wanted)
	}
	paths, texts := filesUnder(t, referenceFolder, ".md")
	current := len(paths) == len(wanted)
	for i, path := range paths {
		current = current && wanted[path] == texts[i]
	}
	if !current {
		t.Error("docs/reference is out of date; run go generate ./stdlib")
	}
}

func writeReference(t *testing.T, files map[string]string) {
	if err := os.RemoveAll(referenceFolder); err != nil {
		t.Fatal(err)
	}
	if err := os.MkdirAll(referenceFolder, 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(referenceFolder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// sessionIn returns the "gap" blocks of a page that have prompts, as one transcript with the page's line numbers.
func sessionIn(page string) string {
	var session strings.Builder
	end := 0
	for _, block := range regexp.MustCompile("(?ms)^```gap\n(.*?)^```").FindAllStringSubmatchIndex(page, -1) {
		if code := page[block[2]:block[3]]; strings.HasPrefix(code, "gap> ") {
			session.WriteString(strings.Repeat("\n", strings.Count(page[end:block[2]], "\n")) + code)
			end = block[3]
		}
	}
	return session.String()
}

// The examples of one page run in one interpreter, from the project's root.
// Those of the reference are the declarations' own, and have their test.
func TestExamplesInTheDocs(t *testing.T) {
	t.Chdir("..")
	paths, pages := filesUnder(t, ".", ".md")
	for i, path := range paths {
		session := sessionIn(pages[i])
		if session != "" && !slices.Contains(strings.Split(path, "/"), "reference") {
			t.Run(path, func(t *testing.T) { checkTranscript(t, path, session) })
		}
	}
}

package stdlib_test

import (
	"context"
	"io"
	"io/fs"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/grsh/grsh/internal/help"
	"github.com/grsh/grsh/internal/transcript"
	"github.com/grsh/grsh/stdlib"
)

// checkTranscript runs a transcript in a fresh interpreter. The time limit only keeps a hang from hiding its place.
func checkTranscript(t *testing.T, name, text string) {
	t.Helper()
	in := stdlib.New(io.Discard)
	defer in.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	differences, err := transcript.Check(ctx, in, name, text)
	for _, difference := range differences {
		t.Errorf("\n%v", difference)
	}
	if err != nil {
		t.Errorf("%s: %v", name, err)
	}
}

// filesUnder returns the paths and texts of the files with the given ending.
func filesUnder(t *testing.T, folder, ending string) (paths, texts []string) {
	t.Helper()
	files := os.DirFS(folder)
	err := fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ending) {
			var text []byte
			text, err = fs.ReadFile(files, path)
			paths, texts = append(paths, path), append(texts, string(text))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return paths, texts
}

func TestTranscripts(t *testing.T) {
	paths, texts := filesUnder(t, "testdata", ".tst")
	for i, path := range paths {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			checkTranscript(t, path, texts[i])
		})
	}
}

func TestDeclarations(t *testing.T) {
	for _, problem := range stdlib.New(io.Discard).CheckDefinitions() {
		t.Error(problem)
	}
}

func TestExamples(t *testing.T) {
	for _, topic := range stdlib.Topics() {
		t.Run(topic.Title, func(t *testing.T) {
			t.Parallel()
			for _, def := range topic.Defs {
				switch {
				case !def.IsGlobal() || def.SynonymOf() != "":
				case def.Doc == "" || !strings.Contains(def.Example, " =>"):
					t.Errorf("%s needs a description and an example with its output", def.Signature)
				default:
					checkTranscript(t, def.Signature, help.Transcript(&def))
				}
			}
		})
	}
}

package examples_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/grsh/grsh/examples"
	"github.com/grsh/grsh/stdlib"
)

var update = flag.Bool("update", false, "rewrite the lessons' expected output")

func run(t *testing.T, script string, seed uint64) string {
	t.Helper()
	var output strings.Builder
	in := stdlib.New(&output)
	in.Seed(seed)
	if _, err := in.Eval(t.Context(), script); err != nil {
		t.Fatalf("seed %d: %v\n%s", seed, err, &output)
	}
	return output.String()
}

func runFile(t *testing.T, file string, seed uint64) string {
	t.Helper()
	return run(t, fmt.Sprintf("Read(%q);", file), seed)
}

func TestRubik(t *testing.T) {
	output := runFile(t, "rubik.g", 1)
	for _, want := range []string{
		"43252003274489856000 positions (proven: true)", `[ "A12", 1 ], [ "A8", 1 ]`, "solves it: true", "can be solved: false",
	} {
		if !strings.Contains(output, want) {
			t.Errorf("%q is missing from\n%s", want, output)
		}
	}
}

// withoutTrees drops the lines of Display, which follow the stock methods of the day.
func withoutTrees(output string) string {
	var kept strings.Builder
	for line := range strings.Lines(output) {
		if !strings.Contains(line, "  in Sym(") {
			kept.WriteString(line)
		}
	}
	return kept.String()
}

func TestLessonsPrintTheSameForEverySeed(t *testing.T) {
	for _, lesson := range examples.Lessons() {
		t.Run(lesson.Title, func(t *testing.T) {
			file := strings.TrimPrefix(lesson.File, "examples/")
			golden := filepath.Join("testdata", strings.TrimSuffix(filepath.Base(file), ".g")+".txt")
			if *update {
				if err := os.WriteFile(golden, []byte(withoutTrees(runFile(t, file, 1))), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			want, err := os.ReadFile(golden)
			if err != nil {
				t.Fatal(err)
			}
			for seed := range uint64(3) {
				if got := withoutTrees(runFile(t, file, seed)); got != string(want) {
					t.Errorf("seed %d printed\n%s\nwant\n%s", seed, got, want)
				}
			}
		})
	}
}

func TestLessonsRunFromThePrompt(t *testing.T) {
	for i, lesson := range examples.Lessons() {
		output := run(t, fmt.Sprintf("Lesson(%d); LessonSolution(%[1]d);", i+1), 1)
		if !strings.Contains(output, lesson.Title) || !strings.Contains(output, "## Solution") || !strings.Contains(output, "\n#> ") {
			t.Errorf("%s printed\n%s", lesson.Title, output)
		}
	}
}

func TestEachFaultyMethodGetsItsDiagnosis(t *testing.T) {
	diagnoses := map[string]string{
		"OddAnswer":          `it answered "yes", which is none of`,
		"NoAnswer":           "it returned nothing",
		"EmptySuccess":       "neither a homomorphism",
		"Crash":              "it raised an error",
		"FalseNever":         "NeverApplicable for a group on which it also succeeds",
		"NoPrograms":         "a leaf without slpforelement",
		"Unmarked":           "did not mark the node as a leaf",
		"WrongSize":          "the size 12, but the group has order 6",
		"WrongProgram":       "evaluates to another element",
		"NotAProgram":        "must give fail or a straight line program",
		"RefusedMember":      "refuses (), which is in the group",
		"AcceptedOutsider":   "which is not in the group",
		"WrongNiceGens":      "disagree with their program",
		"NoHomomorphism":     "not a homomorphism: for x = (1,2,3,4) and y = (1,2)",
		"SameImage":          "the image is the same group again",
		"TrivialImage":       "the image is trivial",
		"PartialMap":         "its map refuses",
		"ShortKernel":        "a group of order 2, and the kernel has order 12",
		"ForgetfulKernel":    "has no memory",
		"StrayKernelElement": "does not map to the identity",
	}
	for seed := range uint64(3) {
		entries := strings.Split(strings.TrimSpace(runFile(t, "faulty-methods.g", seed)), "\n\n")
		if len(entries) != len(diagnoses) {
			t.Fatalf("%d entries in the gallery, want %d", len(entries), len(diagnoses))
		}
		for _, entry := range entries {
			stamp, verdict, _ := strings.Cut(entry, "\n")
			if !strings.Contains(verdict, fmt.Sprintf("method %q (faulty-methods.g:", stamp)) || !strings.Contains(verdict, diagnoses[stamp]) {
				t.Errorf("seed %d, %s: %s\nwant %q", seed, stamp, verdict, diagnoses[stamp])
			}
		}
	}
}

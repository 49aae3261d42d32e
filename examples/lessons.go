// Package examples carries the course on writing methods inside the binary.
package examples

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed lessons/*.g
var files embed.FS

// A Lesson is a runnable script that ends in an exercise and its solution.
type Lesson struct {
	File  string
	Title string // as "Lesson 3: A leaf"
	// Text runs up to and including the exercise. Solution is the rest of the file.
	Text, Solution string
}

// Lessons returns the course in order.
func Lessons() []Lesson {
	names, _ := fs.Glob(files, "lessons/*.g")
	lessons := make([]Lesson, len(names))
	for i, name := range names {
		content, _ := files.ReadFile(name)
		script := strings.ReplaceAll(string(content), "\r\n", "\n")
		title, _, _ := strings.Cut(script, "\n")
		text, _, _ := strings.Cut(script, "## Solution")
		lessons[i] = Lesson{"examples/" + name, strings.TrimPrefix(title, "# "), text, script[len(text):]}
	}
	return lessons
}

package recognition

import (
	"fmt"
	"strings"

	"github.com/grsh/grsh/examples"
	rt "github.com/grsh/grsh/runtime"
)

func courseDefs() []rt.Def {
	return []rt.Def{
		rt.Func("Lesson(n?: posint)", "Shows lesson n of the course on writing methods, and runs it as it goes, so that its variables "+
			"are there for the exercise. Without n, lists the lessons.", "IsFunction(Lesson) => true", func(c rt.Call) rt.Value {
			if !c.Has(0) {
				c.Printf("%s", contents())
				return nil
			}
			lesson := lessonArg(c)
			present(c, lesson.File, 0, lesson.Text)
			c.Printf("# LessonSolution(%d); shows a solution.\n", c.Int(0))
			return nil
		}),
		rt.Func("LessonSolution(n: posint)", "Shows and runs a solution of the exercise in lesson n. Run the lesson first.",
			"IsFunction(LessonSolution) => true", func(c rt.Call) rt.Value {
				lesson := lessonArg(c)
				present(c, lesson.File, strings.Count(lesson.Text, "\n"), lesson.Solution)
				return nil
			}),
	}
}

func lessonArg(c rt.Call) examples.Lesson {
	lessons := examples.Lessons()
	if c.Int(0) > len(lessons) {
		c.Refuse(0, fmt.Sprintf("a number from 1 to %d", len(lessons)))
	}
	return lessons[c.Int(0)-1]
}

// present prints a script that starts after so many lines of its file, and runs
// each paragraph after printing it. A blank line before an indented one is
// inside a function, and ends no paragraph.
func present(c rt.Call, file string, line int, script string) {
	var paragraph string
	pieces := strings.SplitAfter(script, "\n\n")
	for i, piece := range pieces {
		if paragraph += piece; i+1 < len(pieces) && strings.HasPrefix(pieces[i+1], " ") {
			continue
		}
		var output strings.Builder
		c.Redirect(&output, func() { c.Read(file, strings.Repeat("\n", line)+paragraph) })
		if text := strings.TrimRight(paragraph, "\n"); text != "" {
			c.Printf("%s\n", text)
			for printed := range strings.Lines(output.String()) {
				c.Printf("#> %s", printed)
			}
			c.Printf("\n")
		}
		line, paragraph = line+strings.Count(paragraph, "\n"), ""
	}
}

func contents() string {
	text := "A course on writing recognition methods. Lesson(1); starts it.\n"
	for _, lesson := range examples.Lessons() {
		text += "  " + lesson.Title + "\n"
	}
	return text
}

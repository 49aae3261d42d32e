package recognition

import (
	"fmt"

	"github.com/grsh/grsh/examples"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
)

// methodPages gives each stock method a page of help, with its place in every database.
func methodPages() []rt.Page {
	var pages []rt.Page
	positions := map[string]int{}
	for _, k := range kinds {
		ranks := map[*recog.Method]int{}
		for _, e := range stockDatabases()[k.kind].Entries {
			ranks[e.Method] = e.Rank
		}
		for _, m := range stockMethods(k.kind) {
			if _, ok := positions[m.Stamp]; !ok {
				positions[m.Stamp] = len(pages)
				pages = append(pages, rt.Page{Name: m.Stamp, Text: "A stock recognition method.\n"})
			}
			use := "It is for hints only."
			if rank, ok := ranks[m]; ok {
				use = fmt.Sprintf("Its rank in FindHomDb%s is %d.", k.suffix, rank)
			}
			pages[positions[m.Stamp]].Text += fmt.Sprintf("\nFindHomMethods%s.%s(ri): %s. %s\n  TryFindHomMethod(G, FindHomMethods%[1]s.%[2]s, %[5]t);\n",
				k.suffix, m.Stamp, m.Comment, use, k.kind == group.Projective)
		}
	}
	return pages
}

func lessonPages() []rt.Page {
	pages := []rt.Page{{Name: "lessons", Text: contents()}}
	for i, lesson := range examples.Lessons() {
		pages = append(pages, rt.Page{Name: fmt.Sprintf("lesson%d", i+1), Text: fmt.Sprintf("%s# Lesson(%d); runs this.\n", lesson.Text, i+1)})
	}
	return pages
}

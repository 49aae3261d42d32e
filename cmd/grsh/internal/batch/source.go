package batch

import (
	"cmp"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"sync"

	"github.com/grsh/grsh/internal/mtxtext"
	rt "github.com/grsh/grsh/runtime"
)

// A source is where one group comes from: a GAP file, or some MeatAxe files.
type source struct {
	name    string // the file, or the stem of numbered files
	files   []string
	meatAxe bool
}

// numbered matches the name of one generator's file, such as M11G1-p11B0.m2.
var numbered = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(.+)(\.m?)(\d{1,4})((?:\.txt)?(?:\.gz)?)$`)
})

// generatorNumber returns the stem and number of a numbered file, and else "" and 0.
func generatorNumber(file string) (stem string, number int) {
	match := numbered().FindStringSubmatch(file)
	if match == nil || (match[2] == "." && !isMeatAxe(file)) {
		return "", 0
	}
	number, _ = strconv.Atoi(match[3])
	return match[1], number
}

func isMeatAxe(file string) bool {
	if info, err := os.Stat(file); err == nil && !info.Mode().IsRegular() {
		return false // a pipe can be read only once
	}
	text, _ := rt.ReadText(file)
	return mtxtext.HasHeader(text)
}

func exists(file string) bool {
	_, plain := os.Stat(file)
	_, packed := os.Stat(file + ".gz")
	return plain == nil || packed == nil
}

// sourcesOf gathers the files into groups. Numbered files go by their stem, and a stem
// alone stands for all of them. Other MeatAxe files that follow each other make one group.
func sourcesOf(files []string) []source {
	var sources []source
	byStem, open := map[string]int{}, false
	for _, file := range withStemsExpanded(files) {
		stem, _ := generatorNumber(file)
		loose := stem == "" && isMeatAxe(file)
		i, known := byStem[stem]
		if loose && open {
			i = len(sources) - 1
		} else if !known || stem == "" {
			i, byStem[stem] = len(sources), len(sources)
			sources = append(sources, source{name: cmp.Or(stem, file), meatAxe: loose || stem != ""})
		}
		sources[i].files, open = append(sources[i].files, file), loose
	}
	for _, s := range sources {
		slices.SortStableFunc(s.files, func(a, b string) int {
			_, m := generatorNumber(a)
			_, n := generatorNumber(b)
			return m - n
		})
	}
	return sources
}

func withStemsExpanded(files []string) (expanded []string) {
	for _, file := range files {
		if exists(file) || !exists(file+".m1") {
			expanded = append(expanded, file)
			continue
		}
		for n := 1; exists(fmt.Sprint(file, ".m", n)); n++ {
			expanded = append(expanded, fmt.Sprint(file, ".m", n))
		}
	}
	return expanded
}

// missingGenerator returns a numbered file that lies beside the source's and is not one of them.
// That happens when xargs cuts a list of files in the middle of a group.
func (s source) missingGenerator() string {
	match := numbered().FindStringSubmatch(s.files[0])
	for n := 1; s.meatAxe && match != nil && n <= len(s.files)+1; n++ {
		if file := fmt.Sprint(match[1], match[2], n, match[4]); exists(file) && !slices.Contains(s.files, file) {
			return file
		}
	}
	return ""
}

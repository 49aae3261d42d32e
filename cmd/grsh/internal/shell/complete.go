package shell

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/grsh/grsh/internal/help"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

const indentation = "  "

// The pattern is a chain of components and constant indices, then the start of a name.
// Reading such a chain runs none of the user's code.
var endOfLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:([\w@]+(?:!?\.\w+|\[\d+\])*)(!?\.))?([\w@]*)$`)
})

// complete returns the word before the cursor and the ways to finish it.
func complete(in *rt.Interp, before string) (stem string, endings []string) {
	spans := lang.Spans(before)
	if len(spans) == 0 {
		return "", []string{indentation}
	}
	var candidates []string
	switch last := spans[len(spans)-1]; {
	case last.Class == lang.ClassComment:
	case last.Class == lang.ClassOpenString:
		stem, candidates = filesStartingWith(before[last.Start+1:])
	case before[spans[0].Start] == '?':
		stem, candidates = strings.TrimLeft(before, "? "), help.Names(in.Topics())
	default:
		stem, candidates = namesFor(in, before)
	}
	for _, candidate := range candidates {
		if ending, ok := strings.CutPrefix(candidate, stem); ok {
			endings = append(endings, ending)
		}
	}
	slices.Sort(endings)
	return stem, slices.Compact(endings)
}

func namesFor(in *rt.Interp, before string) (stem string, names []string) {
	match := endOfLine().FindStringSubmatch(before)
	chain, selector, stem := match[1], match[2], match[3]
	if _, err := strconv.Atoi(chain); chain != "" && err != nil {
		value, _ := in.Peek(context.Background(), chain)
		if record, ok := value.(*rt.Record); ok {
			return stem, record.Names()
		} else if holder, ok := value.(rt.Holder); ok && selector == "!." {
			return stem, holder.ComponentNames()
		}
		return stem, nil
	}
	if stem == "" {
		return "", nil
	}
	return stem, slices.Concat(in.GlobalNames(), lang.Keywords(), in.Inspection.Current().Locals().Names())
}

// filesStartingWith completes a folder with a slash and a file with the closing quote.
func filesStartingWith(path string) (stem string, names []string) {
	folder, stem := filepath.Split(path)
	folder = rt.ExpandHome(cmp.Or(folder, "."))
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, stem) || (stem == "" && strings.HasPrefix(name, ".")) {
			continue
		}
		if info, err := os.Stat(filepath.Join(folder, name)); err == nil && info.IsDir() {
			names = append(names, name+"/")
		} else {
			names = append(names, name+`"`)
		}
	}
	return stem, names
}

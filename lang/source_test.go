package lang_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/grsh/grsh/lang"
)

func TestExcerptsFitALineAndPointAtThePlace(t *testing.T) {
	for _, before := range []int{0, 10, 16, 30, 200} {
		for _, after := range []int{0, 10, 200} {
			text := "[" + strings.Repeat("1, ", before) + ")" + strings.Repeat(", 2", after) + "];"
			_, err := lang.NewReader("long", text).Next()
			mistake, ok := errors.AsType[*lang.SyntaxError](err)
			if !ok {
				t.Fatalf("%s: got %v", text, err)
			}
			if line, indent := mistake.Place.Excerpt(); len(line) > 76 || line[indent] != ')' {
				t.Errorf("the excerpt is %q, with the place at %d", line, indent)
			}
		}
	}
}

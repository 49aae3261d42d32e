package transcript

import (
	"slices"
	"testing"
)

func TestParse(t *testing.T) {
	const text = "A title.\ngap> f(1,\n> 2);\n3\n> is output here\n\n# A comment,\nwhich goes on.\ngap> g();\n#I  is output"
	want := []Step{{2, " f(1,\n2);\n", "3\n> is output here\n\n"}, {9, " g();\n", "#I  is output\n"}}
	if got := Parse(text); !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

package mtxtext_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/grsh/grsh/internal/mtxtext"
)

var files = []struct{ text, want string }{
	{" 1     3     2     3\n012\n20\n1\n", "GF(3) 0 1 2 / 2 0 1 /"},
	{"# a comment\n\nmatrix field=9 rows=1 cols=2 # another\n3 8", "GF(9) 3 8 /"},
	{"matrix nor=1 noc=2 field = 121\n 11\u00a0120\n", "GF(121) 11 120 /"},
	{"3 25 1 2\n 24  5\n", "GF(25) 24 5 /"},
	{"5 7 1 3\n-1 15 0\n", "GF(7) 6 1 0 /"},
	{"2 4 2 2\n2\n1\n", "GF(4) 0 1 / 1 0 /"},
	{"12 1 3 2\n2\n3\n1\n1 3 2\n", "[(1,2,3) (2,3)]"},
	{"12 13 1\n2 1 3\n", "[(1,2)]"},
	{"permutation degree=2\n2 1\n", "[(1,2)]"},

	{"", `line 1: expected a header such as "1 2 10 10" or "matrix field=2 rows=10 cols=10"`},
	{"1 2 2 2\n10\n0\n\n", "line 3: the file ends before all entries that the header announces"},
	{"1 2 1 2\n10\n01\n", "line 3: there are more entries than the header announces"},
	{"1 2 2 2\n10\n02\n", "line 3: the entry 2 is not an element of a field of size 2"},
	{"6 11 1 2\n1 x\n", `line 2: expected a number, found "x"`},
	{"1 2 1000000 1000000\n1\n", "line 1: the header announces 1000000000000 entries, more than the file has"},
	{"12 1 3 1\n1 2 4\n", "line 2: the point 4 is not between 1 and 3"},
	{"12 1 3 1\n1 2 2\n", "line 2: the images are not a permutation: one of them is repeated"},
	{"8 2 1 1\n1\n", "line 1: the mode 8 is not one for matrices (1 to 6) or permutations (12)"},
}

func describe(file mtxtext.File, err error) string {
	m := file.Matrix
	switch {
	case err != nil:
		return err.Error()
	case m == nil:
		return fmt.Sprint(file.Permutations)
	}
	words := []string{fmt.Sprintf("GF(%d)", m.Field().Size())}
	for i := range m.Rows() {
		for j := range m.Cols() {
			words = append(words, fmt.Sprint(uint64(m.At(i, j))))
		}
		words = append(words, "/")
	}
	return strings.Join(words, " ")
}

func TestParse(t *testing.T) {
	for _, file := range files {
		if got := describe(mtxtext.Parse(file.text)); got != file.want {
			t.Errorf("%q\n got %s\nwant %s", file.text, got, file.want)
		}
	}
}

// FuzzParse checks that any text gives a matrix, permutations or an error with its line.
func FuzzParse(f *testing.F) {
	for _, file := range files {
		f.Add(file.text)
	}
	hugeField := regexp.MustCompile(`\d{8}`) // its Conway polynomial may take long to find
	f.Fuzz(func(t *testing.T, text string) {
		if hugeField.MatchString(text) {
			t.Skip()
		}
		file, err := mtxtext.Parse(text)
		if err != nil && !strings.HasPrefix(err.Error(), "line ") {
			t.Errorf("the error has no line: %v", err)
		}
		if err == nil && (!mtxtext.HasHeader(text) || (file.Matrix == nil) == (len(file.Permutations) == 0)) {
			t.Errorf("accepted as %v", file)
		}
	})
}

package shell

import (
	"strings"
	"testing"
)

func TestBreakLine(t *testing.T) {
	for line, want := range map[string]string{
		"[ (1,2,3,4), (1,2,3,4,5), (1,2,3,4,5,6,7,8,9,10,11) ]": "[ (1,2,3,4),\n  (1,2,3,4,5), (1,2,3,\n  4,5,6,7,8,9,10,11) ]",
		"[ 1, 2 ]":                               "[ 1, 2 ]",
		"[ 1000, 2000, 3000, 4000, 5000 ]":       "[ 1000, 2000, 3000,\n  4000, 5000 ]",
		`[ "a, b, c, d, \", e, f, g", ',', 1 ]`:  `[ "a, b, c, d, \", e, f, g",` + "\n  ',', 1 ]",
		"[ [ 1, 2, 3 ], [ 4, 5, 6 ], [ 7, 8 ] ]": "[ [ 1, 2, 3 ],\n  [ 4, 5, 6 ],\n  [ 7, 8 ] ]",
	} {
		if got := strings.Join(breakLine(line, 22), "\n"); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestOneLine(t *testing.T) {
	for text, want := range map[string]string{
		"f(1, # one\n\n  \"#\");": `f(1, "#");`,
		"12\\\n34;":               "1234;",
		"\"\"\"a\nb\"\"\";":       "",
	} {
		if got := oneLine(strings.Split(text, "\n")); got != want {
			t.Errorf("%q gave %q", text, got)
		}
	}
}

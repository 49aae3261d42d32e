package editor

import (
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func TestSplitPaste(t *testing.T) {
	for _, c := range []struct {
		text  string
		lines []string
		tail  string
	}{
		{"a;\r\nb;\rc", []string{"a;", "b;"}, "c"},
		{"x := 2\n> 1;\n", []string{"x := 2", "> 1;"}, ""},
		{"gap> f(1,\n> 2);\n3\n> not input\n  gap> g();", []string{"f(1,", "2);"}, "g();"},
		{"a\x1b\x03;\n", []string{"a;"}, ""},
	} {
		if lines, tail := splitPaste(c.text); !slices.Equal(lines, c.lines) || tail != c.tail {
			t.Errorf("%q gave %q and %q", c.text, lines, tail)
		}
	}
}

func TestKeyboard(t *testing.T) {
	burst := strings.Repeat("1,\t2\r", 100)
	for _, c := range []struct {
		terminal    io.Reader
		keys, paste string
	}{
		{strings.NewReader("a\x1b[1;5Db\x00\r\n"), "a\x1bbb\r", ""},
		{strings.NewReader("f(" + pasteStart + "gap> if\tx" + pasteEnd + ")"), "f(if x)", ""},
		{iotest.OneByteReader(strings.NewReader(pasteStart + "a;\rb;" + pasteEnd + "c")), "\rc", "a;\rb;"},
		{strings.NewReader(burst), "\r", burst},
	} {
		k := &keyboard{terminal: c.terminal}
		keys, err := io.ReadAll(k)
		if paste := k.takePaste(); err != nil || string(keys) != c.keys || paste != c.paste {
			t.Errorf("got %q and the paste %q, %v; want %q and %q", keys, paste, err, c.keys, c.paste)
		}
	}
}

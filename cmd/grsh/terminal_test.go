//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

// A session is grsh on a pseudo-terminal.
type session struct {
	*testing.T
	terminal *os.File
	process  *exec.Cmd
	output   chan string
	unread   string // with its escape codes
}

const (
	ctrlC, ctrlD, ctrlR = "\x03", "\x04", "\x12"
	up, left            = "\x1b[A", "\x1b[D"
	readyForInput       = "\x1b[?2004h"
)

func start(t *testing.T, folder string, environment ...string) *session {
	s := &session{T: t, process: exec.Command("grsh"), output: make(chan string, 1<<12)}
	s.process.Dir = folder
	s.process.Env = append([]string{"TERM=xterm", "HOME=" + folder}, environment...)
	var err error
	if s.terminal, err = pty.StartWithSize(s.process, &pty.Winsize{Cols: 80, Rows: 24}); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		s.process.Process.Kill()
		s.process.Wait()
		s.terminal.Close()
	})
	go func() {
		defer close(s.output)
		for buffer := make([]byte, 1<<14); ; {
			n, err := s.terminal.Read(buffer)
			if s.output <- string(buffer[:n]); err != nil {
				return
			}
		}
	}()
	s.awaitPrompt()
	return s
}

// await returns the output up to and including the text. The time limit only ends a test that has failed.
func (s *session) await(text string) string {
	s.Helper()
	for limit := time.After(time.Minute); !strings.Contains(s.unread, text); {
		select {
		case more, open := <-s.output:
			if s.unread += more; !open {
				s.Fatalf("the shell ended without %q:\n%q", text, s.unread)
			}
		case <-limit:
			s.Fatalf("no %q in\n%q", text, s.unread)
		}
	}
	before, after, _ := strings.Cut(s.unread, text)
	s.unread = after
	return before + text
}

func (s *session) awaitPrompt() string {
	s.Helper()
	return s.await(readyForInput) + s.await("> ")
}

func (s *session) press(keys string) {
	if _, err := s.terminal.WriteString(keys); err != nil {
		s.Fatal(err)
	}
}

var escapeCodes = regexp.MustCompile("\x1b\\[[?0-9;]*[A-Za-z]|\r")

// enter sends keys and checks that the output up to the next prompt holds each wanted text.
func (s *session) enter(keys string, wanted ...string) string {
	s.Helper()
	s.press(keys)
	raw := s.awaitPrompt()
	for _, want := range wanted {
		if plain := escapeCodes.ReplaceAllString(raw, ""); !strings.Contains(plain, want) {
			s.Fatalf("after %.100q, no %q in\n%s", keys, want, plain)
		}
	}
	return raw
}

func (s *session) leave(keys string) {
	s.Helper()
	s.press(keys)
	if err := s.process.Wait(); err != nil {
		s.Error(err)
	}
}

func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

func TestTypingAndCancelling(t *testing.T) {
	s := start(t, t.TempDir())
	s.enter("f := function(x)\r", "\n> ")
	s.enter("return x^2; end;;\r", "\ngap> ")
	s.enter("f(1"+"2);"+left+left+left+"0\r", "\n10404\n")
	s.enter("[last, time >= 0];\r", "\n[ 10404, true ]\n")
	s.enter("f := [1,\r")
	s.enter(ctrlC, "\ngap> ")
	s.enter("Print(f(3));\r", "\n9\ngap> ")
	s.enter("Sise([]);\r", "Did you mean Size?", "\ngap> ")
	s.leave(ctrlD)
}

func TestHighlightingObeysNoColor(t *testing.T) {
	const line, keyword = "if Size(\"a\") = 1 then fi;\r", "\x1b[35mif\x1b[0m"
	if raw := start(t, t.TempDir()).enter(line); !strings.Contains(raw, keyword) {
		t.Errorf("no colour in %q", raw)
	}
	s := start(t, t.TempDir(), "NO_COLOR=1")
	if raw := s.enter(line) + s.enter("1/0;\r"); regexp.MustCompile("\x1b\\[[0-9;]*m").MatchString(raw) {
		t.Errorf("colour in %q", raw)
	}
}

func TestCompletion(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "my data.g"), []byte("r := rec(inner := [rec(answer := 42)]);"), 0o600); err != nil {
		t.Fatal(err)
	}
	s := start(t, folder)
	s.enter("Read(\"my\t);\r")
	s.enter("StructuralC\t(r.in\t[1].an\t);\r", "\n42\n")
	s.enter("G := Group(());; G!.remark := 43;;\r")
	s.enter("G!.rem\t;\r", "\n43\n")
	s.enter("?StructuralC\t\r", "Sharing and cycles")
}

func TestHistoryAcrossRuns(t *testing.T) {
	folder := t.TempDir()
	s := start(t, folder)
	s.enter("1000 + # a comment\r")
	s.enter("  234;\r")
	s.enter("6*7;\r")
	s.leave(ctrlD)
	if info, err := os.Stat(filepath.Join(folder, ".grsh_history")); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the history file: %v, %v", info, err)
	}
	s = start(t, folder)
	s.enter(up+"\r", "\n42\n")
	s.enter(ctrlR+"1000\r", "1000 + 234;", "\n1234\n")
	s.leave("quit;\r")
}

func TestPasting(t *testing.T) {
	s := start(t, t.TempDir())
	s.enter(pasted("gap> f := function(n)\r\n>\tif\tn > 0 then return n; fi;\r\n> end;\r\nfunction( n ) ... end\r\ngap> f(77) + 1;\r\n78\r\n"), "\n78\ngap> ")
	s.enter("Size();"+left+left+pasted("[1,\n2,\n3]"), "gap> Size([1,\n> 2,\n> ")
	s.enter("\r", "\n3\n")
	s.enter(pasted("a := 1;;\nnone;\na := 2;;\n"), "The rest of the paste was not run")
	s.enter("a;\r", "\n1\n")

	row := "[" + strings.Repeat("1,", 699) + "5]"
	for _, separator := range []string{",", ",\n"} {
		if raw := s.enter("m := " + pasted("["+strings.Repeat(row+separator, 749)+row+"]")); len(raw) > 1<<16 {
			t.Errorf("the paste drew %d bytes", len(raw))
		}
		s.enter(";;\r")
		s.enter("[Size(m), m[750][700]];\r", "\n[ 750, 5 ]\n")
	}
}

func TestLongValuesAreElided(t *testing.T) {
	s := start(t, t.TempDir())
	if raw := s.enter("[1 .. 20000] * 3;\r", "[ 3, 6, 9, ", "a list of length 20000; View(last);"); strings.Contains(raw, "60000") {
		t.Error("the whole list was shown")
	}
	s.enter("View(last);\r", "59997, 60000 ]")
}

func TestBreakLoop(t *testing.T) {
	s := start(t, t.TempDir())
	s.enter("inner := function(n) local m; m := n + 1; return m/0; end;; outer := k -> inner(2*k);;\r")
	s.enter("outer(5);\r", "Error, division by zero", "\nbrk> ")
	s.enter("[n, m];\r", "\n[ 10, 11 ]\n")
	s.enter("Where();\r", "in inner", "in outer", "inner(2*k)")
	s.enter("DownEnv(); k;\r", "\n5\n")
	s.enter("inner(1);\r", "\nbrk_2> ")
	s.enter(ctrlD, "brk> ")
	s.enter("quit;\r", "\ngap> ")
	s.enter("IsBound(m);\r", "\nfalse\n")

	s.enter("g := function(n) Error(\"look\"); return n; end;; g(1);\r", "Error, look", "\nbrk> ")
	s.enter("n := 99;; return;\r", "\n99\ngap> ")
	s.enter("g(2);\r", "\nbrk> ")
	s.leave("QUIT;\r")
}

func TestStatusLineAndInterrupt(t *testing.T) {
	s := start(t, t.TempDir())
	s.press("kept := 7;; while true do od;\r")
	s.await("Ctrl-C stops it")
	s.enter(ctrlC, "Error, interrupted", "\ngap> ")
	s.enter("kept;\r", "\n7\n")
}

package shell

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/fatih/color"

	"github.com/grsh/grsh/cmd/grsh/internal/editor"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

// A lineEditor is where a terminal's lines come from.
type lineEditor interface {
	ReadLine(prompt string) (string, error)
	Remember(entry string)
	DropPaste() int
}

// A terminal is the shell with a person at the keyboard.
type terminal struct {
	*Shell
	editor   lineEditor
	level    int      // of nested break loops
	typed    []string // lines not yet in the history
	prompted bool     // the last line came with a copied prompt
}

// runTerminal runs the scripts and then the prompt.
func (s *Shell) runTerminal(scripts []Script) int {
	t := &terminal{Shell: s}
	if err := t.startEditor(); err != nil {
		return s.Conclude(err)
	}
	s.watchdog.surviveInterrupts()
	s.in.Host.Show = t.show
	if !s.NoBreakLoop && !s.QuitOnError {
		s.in.Host.Pause = t.pause
	}
	if !s.NoBanner {
		fmt.Fprintf(s.screen, "grsh %s, a shell that recognises finite groups.\nType ? for help and quit; to leave.\n", s.Version)
	}
	exit := t.handle(s.runScripts(scripts))
	if exit == nil {
		_, exit = t.loop(false)
	}
	if exit != nil {
		return exit.Status
	}
	return 0
}

func (t *terminal) startEditor() (err error) {
	if os.Getenv("TERM") == "dumb" {
		t.editor = editor.NewPlain()
		return nil
	}
	t.editor, err = editor.New(editor.Config{
		HistoryFile: historyFile(),
		Highlight:   func(line string) string { return highlight(t.in, line) },
		Complete:    func(before string) (string, []string) { return complete(t.in, before) },
		Width:       func() int { columns, _ := sizeOf(os.Stdout); return columns },
	})
	return err
}

func historyFile() string {
	if path, chosen := os.LookupEnv("GRSH_HISTORY"); chosen {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return filepath.Join(home, ".grsh_history")
}

// loop reads and runs statements until the user leaves this level. It returns whether
// that was by "return;", and an exit if the whole program is to end.
func (t *terminal) loop(resumable bool) (resume bool, exit *rt.Exit) {
	reader := lang.NewLineReader("prompt", t.nextLine)
	for exit == nil {
		statement, err := reader.Next()
		t.remember()
		switch {
		case errors.Is(err, io.EOF):
			return false, nil
		case errors.Is(err, editor.ErrCancelled):
		case err != nil && !isSyntaxError(err):
			return false, &rt.Exit{Status: t.Conclude(err), All: true}
		case err != nil:
		case isQuit(statement):
			return false, nil
		case t.level > 0 && isReturn(statement):
			if resumable {
				return true, nil
			}
			fmt.Fprintln(t.screen, "Only a call of Error can be continued; quit; leaves the break loop.")
		default:
			err = t.interact(statement)
		}
		if err != nil {
			reader.Discard()
			exit = t.handle(err)
		}
	}
	return false, exit
}

func isSyntaxError(err error) bool {
	_, ok := errors.AsType[*lang.SyntaxError](err)
	return ok
}

func isQuit(statement *lang.Statement) bool {
	quit, ok := statement.Stmt.(*lang.Quit)
	return ok && !quit.All
}

func isReturn(statement *lang.Statement) bool {
	_, ok := statement.Stmt.(*lang.Return)
	return ok
}

// handle deals with the outcome of a statement, and returns an exit if the program is to end.
func (t *terminal) handle(err error) *rt.Exit {
	if exit, ok := errors.AsType[*rt.Exit](err); ok && exit.All {
		return exit
	} else if ok || err == nil || errors.Is(err, editor.ErrCancelled) {
		return nil
	}
	t.reportAndDropPaste(err)
	if t.QuitOnError {
		return &rt.Exit{Status: statusError, All: true}
	}
	if failure, ok := errors.AsType[*rt.Error](err); ok && t.deservesBreakLoop(failure) {
		_, exit := t.breakLoop(failure, false)
		return exit
	}
	return nil
}

func (t *terminal) reportAndDropPaste(err error) {
	t.report(err)
	if dropped := t.editor.DropPaste(); dropped > 0 {
		fmt.Fprintf(t.screen, "The rest of the paste was not run (%d more lines).\n", dropped)
	}
}

func (t *terminal) prompt(continuing bool) string {
	text, colour := "gap>", color.FgBlue
	if t.level == 1 {
		text, colour = "brk>", color.FgRed
	} else if t.level > 1 {
		text, colour = fmt.Sprintf("brk_%d>", t.level), color.FgRed
	}
	if continuing {
		text = ">"
	}
	return paint(text+" ", colour, color.Bold)
}

func (t *terminal) nextLine(continuing bool) (string, error) {
	if !continuing {
		t.remember()
	}
	t.screen.startLine()
	line, err := t.editor.ReadLine(t.prompt(continuing))
	if errors.Is(err, io.EOF) && continuing {
		return "", editor.ErrCancelled
	}
	line, t.prompted = editor.WithoutPrompt(line, t.prompted && continuing)
	t.typed = append(t.typed, line)
	if word := strings.TrimRight(strings.TrimSpace(line), "; "); !continuing && (word == "help" || word == "exit") && t.in.Global(word) == nil {
		line = map[string]string{"help": "?", "exit": "QUIT;"}[word]
	}
	return line, err
}

// remember puts the lines of a statement into the history as one.
func (t *terminal) remember() {
	if len(t.typed) > 0 {
		t.editor.Remember(oneLine(t.typed))
		t.typed = nil
	}
}

// oneLine joins lines without their comments. It returns "" if that would change their meaning.
func oneLine(lines []string) string {
	if len(lines) == 1 {
		return strings.TrimSpace(lines[0])
	}
	var joined strings.Builder
	for _, line := range lines {
		if strings.Contains(line, `"""`) || joined.Len() > 1<<16 {
			return ""
		}
		if start, continued := strings.CutSuffix(line, `\`); continued {
			joined.WriteString(start)
			continue
		}
		if spans := lang.Spans(line); len(spans) > 0 && spans[len(spans)-1].Class == lang.ClassComment {
			line = line[:spans[len(spans)-1].Start]
		}
		if line = strings.TrimSpace(line); line != "" {
			joined.WriteString(line + " ")
		}
	}
	return strings.TrimSpace(joined.String())
}

package shell

import (
	"bufio"
	"fmt"
	"os"
	"sync"

	"github.com/fatih/color"
	"golang.org/x/term"
)

// A screen shares standard output and standard error between results, errors and
// the status line, so that none of them tears another. Output is buffered; the
// watchdog flushes it while a statement runs.
type screen struct {
	mutex       sync.Mutex
	out         *bufio.Writer
	midLine     bool // the output does not end in a line end
	statusShown bool
	outTerminal bool
	errTerminal bool
	plain       bool // input comes from a pipe, so there is neither colour nor progress
}

func newScreen() *screen {
	return &screen{
		out:         bufio.NewWriterSize(os.Stdout, 1<<14),
		outTerminal: isTerminal(os.Stdout),
		errTerminal: isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb",
	}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// sizeOf returns the columns and rows of a terminal.
func sizeOf(file *os.File) (columns, rows int) {
	columns, rows, err := term.GetSize(int(file.Fd()))
	if err != nil || columns < 20 || rows < 5 {
		return 80, 24
	}
	return columns, rows
}

func colourWanted() bool { return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" }

// paint colours text that is bound for a terminal, unless the user wants no colour.
func paint(text string, attributes ...color.Attribute) string {
	if !colourWanted() {
		return text
	}
	style := color.New(attributes...)
	style.EnableColor()
	return style.Sprint(text)
}

func (s *screen) Write(data []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.eraseStatus()
	if len(data) > 0 {
		s.midLine = data[len(data)-1] != '\n'
	}
	return s.out.Write(data)
}

// Flush writes the buffered output.
func (s *screen) Flush() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.out.Flush()
}

// startLine ends a partial line on a terminal, where a prompt or an error would overwrite or join it.
func (s *screen) startLine() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.eraseStatus()
	if s.midLine && s.outTerminal {
		s.out.WriteByte('\n')
		s.midLine = false
	}
	s.out.Flush()
}

// noteEcho records that the terminal itself has written something, such as "^C".
func (s *screen) noteEcho() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.midLine = s.midLine || !s.statusShown
}

// complain writes an error to standard error, after all output so far.
func (s *screen) complain(headline, details string) {
	s.startLine()
	if s.errTerminal && !s.plain {
		headline = paint(headline, color.FgRed, color.Bold)
	}
	fmt.Fprintf(os.Stderr, "%s\n%s", headline, details)
}

// showStatus draws the status line, unless the cursor stands in a line of output.
func (s *screen) showStatus(text string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.errTerminal || s.plain || (s.midLine && s.outTerminal) {
		return
	}
	s.out.Flush()
	columns, _ := sizeOf(os.Stderr)
	if runes := []rune(text); len(runes) >= columns {
		text = string(runes[:columns-1])
	}
	fmt.Fprint(os.Stderr, "\r"+paint(text, color.Faint)+"\x1b[K")
	s.statusShown = true
}

func (s *screen) hideStatus() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.eraseStatus()
}

func (s *screen) eraseStatus() {
	if s.statusShown {
		fmt.Fprint(os.Stderr, "\r\x1b[K")
		s.statusShown = false
	}
}

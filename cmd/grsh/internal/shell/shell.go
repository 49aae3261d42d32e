// Package shell runs an interpreter on the process's standard streams:
// scripts, pipes, transcripts and the prompt.
package shell

import (
	"context"
	"errors"
	"io"
	"os"

	"github.com/grsh/grsh/internal/errortext"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib"
)

// A Config holds the choices made on the command line.
type Config struct {
	Version     string
	Seed        int64
	MemoryLimit uint64 // in bytes; 0 chooses one from the machine
	NoBanner    bool
	NoBreakLoop bool
	QuitOnError bool
}

// A Script is a file, or code given on the command line.
type Script struct {
	File   string
	Code   string
	Inline bool
}

// Exit statuses.
const (
	statusError       = 1
	statusInterrupted = 130
)

// A Shell is one run of the program.
type Shell struct {
	Config
	in       *rt.Interp
	screen   *screen
	watchdog *watchdog
}

// New returns a shell. The caller must Close it.
func New(config Config) *Shell {
	s := &Shell{Config: config, screen: newScreen()}
	s.watchdog = newWatchdog(s.screen, config.MemoryLimit)
	s.Restart()
	return s
}

// Restart replaces the interpreter by a fresh one, and returns that.
func (s *Shell) Restart() *rt.Interp {
	if s.in != nil {
		s.in.Close()
	}
	s.in = stdlib.New(s.screen)
	s.in.Seed(uint64(s.Seed))
	s.in.Host.Screen = s.measure
	return s.in
}

// measure describes the terminal that output goes to at present; without one it gives zeros.
func (s *Shell) measure() (columns, rows int, colour bool) {
	if !s.screen.outTerminal || s.screen.plain || s.in.Output() != io.Writer(s.screen) {
		return 0, 0, false
	}
	columns, rows = sizeOf(os.Stdout)
	return columns, rows, colourWanted()
}

// Close writes what is pending and removes temporary files.
func (s *Shell) Close() {
	s.screen.Flush()
	s.in.Close()
}

// Supervise runs work under a context that Ctrl-C and the memory limit cancel,
// with the status line on a terminal.
func (s *Shell) Supervise(work func(context.Context) error) error {
	return s.watchdog.supervise(s.in, work)
}

// Run runs the scripts up to the first error, then reads standard input if asked to.
// It returns the exit status.
func (s *Shell) Run(scripts []Script, thenInput bool) int {
	if thenInput && isTerminal(os.Stdin) && isTerminal(os.Stdout) {
		return s.runTerminal(scripts)
	}
	s.screen.plain = thenInput
	err := s.runScripts(scripts)
	status := s.Conclude(err)
	if !thenInput || endsProgram(err) || (err != nil && s.QuitOnError) {
		return status
	}
	return max(status, s.runPipe(os.Stdin))
}

func (s *Shell) runScripts(scripts []Script) error {
	for _, script := range scripts {
		if err := s.Supervise(func(ctx context.Context) error { return s.runScript(ctx, script) }); err != nil {
			return err
		}
	}
	return nil
}

func (s *Shell) runScript(ctx context.Context, script Script) error {
	if script.Inline {
		return s.runCode(ctx, script.Code)
	}
	text, err := rt.ReadText(script.File)
	if err != nil {
		return err
	}
	return s.in.Do(ctx, func() { s.in.Read(script.File, text) })
}

// runCode shows the value of a final expression, and forgives a missing final semicolon.
func (s *Shell) runCode(ctx context.Context, code string) error {
	reader := lang.NewReader("-c", lang.Decode(code)+"\n;")
	statement, err := reader.Next()
	for err == nil {
		next, nextErr := reader.Next()
		_, expression := statement.Stmt.(*lang.Evaluate)
		statement.Quiet = statement.Quiet || !expression || !errors.Is(nextErr, io.EOF)
		if err := s.in.Interact(ctx, statement); err != nil {
			return err
		}
		statement, err = next, nextErr
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func (s *Shell) interact(statement *lang.Statement) error {
	return s.Supervise(func(ctx context.Context) error { return s.in.Interact(ctx, statement) })
}

// IsInterrupt reports whether Ctrl-C caused the error.
func IsInterrupt(err error) bool { return errors.Is(err, errInterrupted) }

// Warn writes a line to standard error.
func (s *Shell) Warn(text string) { s.screen.complain(text, "") }

func endsProgram(err error) bool {
	_, exit := errors.AsType[*rt.Exit](err)
	return exit || IsInterrupt(err)
}

// Conclude reports an error, if err is one, and returns the exit status that goes with it.
func (s *Shell) Conclude(err error) int {
	if err == nil {
		return 0
	}
	if exit, ok := errors.AsType[*rt.Exit](err); ok {
		return exit.Status
	}
	s.report(err)
	if IsInterrupt(err) {
		return statusInterrupted
	}
	return statusError
}

func (s *Shell) report(err error) {
	details := errortext.Details(s.in, err)
	if failure, ok := errors.AsType[*rt.Error](err); ok && os.Getenv("GRSH_GO_STACK") != "" {
		details += failure.GoStack
	}
	s.screen.complain(errortext.Headline(err), details)
}

// Package editor reads lines from a terminal, with editing, history and pasting.
// It is the only package that knows readline.
package editor

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"github.com/chzyer/readline"
)

// ErrCancelled is the result of Ctrl-C while a line is being typed.
var ErrCancelled = errors.New("cancelled")

// A Config says what the editor is for. Its functions are called only during ReadLine.
type Config struct {
	// HistoryFile keeps entries between runs; "" keeps none.
	HistoryFile string
	// Highlight may add colour codes to a line, and nothing else.
	Highlight func(line string) string
	// Complete returns the ways to go on from the text before the cursor,
	// and the part of that text which they continue.
	Complete func(before string) (stem string, endings []string)
	// Width returns the number of columns.
	Width func() int
}

// An Editor owns standard input, which must be a terminal.
type Editor struct {
	config   Config
	lines    *readline.Instance
	keyboard *keyboard
	history  history
	cursor   atomic.Int64 // in runes, before Enter moved it

	queue  []string // pasted lines that have not been read
	tail   string   // the unfinished last line of a paste
	echoed int      // pasted lines shown for the current statement
}

// longestEdited is the longest pasted text that goes through readline, which redraws at every character.
const longestEdited = 400

// New starts an editor. There can be only one in a process.
func New(config Config) (*Editor, error) {
	e := &Editor{config: config, keyboard: &keyboard{terminal: os.Stdin}, history: history{path: config.HistoryFile}}
	var err error
	var raw readline.RawMode
	e.lines, err = readline.NewEx(&readline.Config{
		Stdin:                  io.NopCloser(e.keyboard),
		HistoryLimit:           historyLength,
		HistorySearchFold:      true,
		DisableAutoSaveHistory: true,
		EOFPrompt:              "\n",
		AutoComplete:           (*adapter)(e),
		Painter:                (*adapter)(e),
		Listener:               (*adapter)(e),
		FuncGetWidth:           config.Width,
		FuncMakeRaw:            func() error { defer fmt.Print(pasteModeOn); return raw.Enter() },
		FuncExitRaw:            func() error { fmt.Print(pasteModeOff); return raw.Exit() },
		FuncIsTerminal:         func() bool { return true },
	})
	if err != nil {
		return nil, err
	}
	for _, entry := range e.history.load() {
		e.lines.SaveHistory(entry)
	}
	return e, nil
}

// Remember adds a line to the history.
func (e *Editor) Remember(entry string) {
	e.echoed = 0
	if entry != "" && len(entry) <= longestEntry {
		e.lines.SaveHistory(entry)
		e.history.add(entry)
	}
}

// DropPaste forgets the rest of a paste, and returns how many lines that was.
func (e *Editor) DropPaste() int {
	count := len(e.queue)
	if strings.TrimSpace(e.tail) != "" {
		count++
	}
	e.queue, e.tail = nil, ""
	return count
}

// ReadLine returns the next line, typed or pasted, or [ErrCancelled], or io.EOF after Ctrl-D.
func (e *Editor) ReadLine(prompt string) (string, error) {
	for len(e.queue) == 0 {
		line, pasted, err := e.edit(prompt)
		if err != nil || !pasted {
			return line, err
		}
		e.queue, e.tail = splitPaste(line)
	}
	line := e.queue[0]
	e.queue = e.queue[1:]
	e.echo(prompt, line)
	return line, nil
}

// edit runs readline once. A large paste ends it early, and comes back inside the line.
func (e *Editor) edit(prompt string) (line string, pasted bool, err error) {
	held, editable := "", e.tail
	if len(editable) > longestEdited {
		held, editable = e.tail, ""
		prompt += fmt.Sprintf("[%d pasted characters] ", len(held))
	}
	e.tail = ""
	e.cursor.Store(int64(utf8.RuneCountInString(editable)))
	e.lines.SetPrompt(prompt)
	if editable != "" {
		e.lines.Operation.SetBuffer(editable)
	}
	line, err = e.lines.Readline()
	paste := e.keyboard.takePaste()
	switch {
	case errors.Is(err, readline.ErrInterrupt):
		return "", false, ErrCancelled
	case err != nil || paste == "":
		return held + line, false, err
	}
	// The line is not finished after all: take it off the screen.
	rows := (visibleWidth(prompt)+visibleWidth(line))/e.config.Width() + 1
	fmt.Printf("\x1b[%dA\r\x1b[J", rows)
	runes := []rune(line)
	cursor := min(int(e.cursor.Load()), len(runes))
	return held + string(runes[:cursor]) + paste + string(runes[cursor:]), true, nil
}

func visibleWidth(text string) int {
	var runes readline.Runes
	return runes.WidthAll(runes.ColorFilter([]rune(text)))
}

// mostEchoed is how many pasted lines of one statement are shown.
const mostEchoed = 200

// echo shows a pasted line as if it had been typed, short of flooding the screen.
func (e *Editor) echo(prompt, line string) {
	switch e.echoed++; {
	case e.echoed == mostEchoed+1:
		fmt.Println(prompt + "...")
	case e.echoed > mostEchoed:
	case len(line) > longestEdited:
		start := strings.ToValidUTF8(line[:longestEdited/8], "")
		fmt.Printf("%s%s ... [%d pasted characters]\n", prompt, e.config.Highlight(start), len(line))
	default:
		fmt.Println(prompt + e.config.Highlight(line))
	}
}

// adapter implements readline's interfaces without adding them to the Editor.
type adapter Editor

func (a *adapter) Paint(line []rune, _ int) []rune {
	text, ended := strings.CutSuffix(string(line), "\n")
	if text = a.config.Highlight(text); ended {
		text += "\n"
	}
	return []rune(text)
}

func (a *adapter) Do(line []rune, pos int) (candidates [][]rune, stemLength int) {
	stem, endings := a.config.Complete(string(line[:pos]))
	for _, ending := range endings {
		candidates = append(candidates, []rune(ending))
	}
	return candidates, utf8.RuneCountInString(stem)
}

func (a *adapter) OnChange(_ []rune, pos int, key rune) ([]rune, int, bool) {
	if key != 0 && key != readline.CharEnter && key != readline.CharCtrlJ {
		a.cursor.Store(int64(pos))
	}
	return nil, 0, false
}

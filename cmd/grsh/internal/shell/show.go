package shell

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/fatih/color"

	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

var errEnough = errors.New("enough")

// A preview takes a limited amount of text and then aborts the printing.
type preview struct {
	text  []byte
	limit int
}

func (p *preview) Write(data []byte) (int, error) {
	room := p.limit - len(p.text)
	p.text = append(p.text, data[:min(room, len(data))]...)
	if len(data) > room {
		abort.With(errEnough)
	}
	return len(data), nil
}

// show views a value in at most two screens, with its lines broken to fit.
func (t *terminal) show(value rt.Value) {
	columns, rows := sizeOf(os.Stdout)
	start := &preview{limit: 2 * columns * rows}
	err := abort.Try(func() { t.in.Redirect(start, func() { t.in.View(value) }) })
	if err != nil && !errors.Is(err, errEnough) {
		abort.With(err)
	}
	var lines []string
	for line := range strings.SplitSeq(string(start.text), "\n") {
		lines = append(lines, breakLine(line, columns-1)...)
	}
	if err == nil && len(lines) <= 2*rows {
		fmt.Fprintln(t.screen, strings.Join(lines, "\n"))
		return
	}
	shown := strings.Join(lines[:min(len(lines), rows/2)], "\n")
	shown = strings.ToValidUTF8(shown[:min(len(shown), columns*rows/2)], "")
	fmt.Fprintf(t.screen, "%s\n%s\n", shown, paint("... "+summaryOf(value)+"; View(last); shows it all", color.Faint))
}

func summaryOf(value rt.Value) string {
	if l, ok := value.(*rt.List); ok {
		return fmt.Sprintf("%s of length %d", l.TypeName(), l.Len())
	}
	return value.TypeName()
}

// breakLine breaks a line that is too long after commas, never inside a string,
// so that it can be pasted back. Each row of a matrix starts a line.
func breakLine(line string, width int) (lines []string) {
	if len(line) <= width {
		return []string{line}
	}
	indent := line[:len(line)-len(strings.TrimLeft(line, " "))] + indentation
	var pieces []string
	for _, piece := range piecesOf(line, ", ") {
		if len(piece) > width-len(indent) {
			pieces = append(pieces, piecesOf(piece, ",")...) // a long permutation
		} else {
			pieces = append(pieces, piece)
		}
	}
	wideRows := strings.HasPrefix(line, "[ [ ") && strings.Index(line, "], [") > width/3
	current := pieces[0]
	for _, piece := range pieces[1:] {
		newRow := wideRows && strings.HasSuffix(current, "],") && strings.HasPrefix(piece, " [")
		if newRow || len(current)+len(piece) > width {
			lines, current, piece = append(lines, current), indent, strings.TrimLeft(piece, " ")
		}
		current += piece
	}
	return append(lines, current)
}

// piecesOf cuts a line after the comma of each separator that is not quoted.
func piecesOf(line, separator string) (pieces []string) {
	start, quote := 0, byte(0)
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == '\\':
			i++
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case strings.HasPrefix(line[i:], separator) && i+1 < len(line):
			pieces, start = append(pieces, line[start:i+1]), i+1
		}
	}
	return append(pieces, line[start:])
}

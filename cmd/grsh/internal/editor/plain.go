package editor

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

// Plain reads lines on a terminal that cannot move its cursor, such as an editor's buffer.
type Plain struct{ input *bufio.Reader }

// NewPlain returns a reader of standard input.
func NewPlain() Plain { return Plain{bufio.NewReader(os.Stdin)} }

// ReadLine shows the prompt and returns the next line.
func (p Plain) ReadLine(prompt string) (string, error) {
	fmt.Print(prompt)
	line, err := p.input.ReadString('\n')
	if line == "" {
		return "", err
	}
	return strings.TrimRight(line, "\r\n"), nil
}

// Remember does nothing: such terminals keep their own history.
func (Plain) Remember(string) {}

// DropPaste returns 0: a paste cannot be told from typing here.
func (Plain) DropPaste() int { return 0 }

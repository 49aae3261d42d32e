package shell

import (
	"bufio"
	"errors"
	"io"

	"github.com/grsh/grsh/lang"
)

// runPipe is the prompt without a terminal: values print, and an error does not end it.
func (s *Shell) runPipe(input io.Reader) (status int) {
	reader := lang.NewLineReader("stdin", s.linesOf(input))
	for {
		statement, err := reader.Next()
		mistake := isSyntaxError(err)
		switch {
		case errors.Is(err, io.EOF):
			return status
		case err == nil:
			err = s.interact(statement)
		case !mistake:
			return s.Conclude(err)
		}
		outcome := s.Conclude(err)
		if endsProgram(err) && outcome != 0 {
			return outcome
		}
		if status = max(status, outcome); endsProgram(err) || (err != nil && s.QuitOnError) {
			return status
		}
		if mistake {
			reader.SkipStatement()
		}
	}
}

// linesOf decodes input line by line. Output is flushed before any read that may
// wait, since the other end may be waiting for it in turn.
func (s *Shell) linesOf(input io.Reader) lang.LineFunc {
	buffered := bufio.NewReaderSize(input, 1<<16)
	s.screen.Flush()
	buffered.Peek(1)
	start, _ := buffered.Peek(min(4, buffered.Buffered()))
	if wide := lang.WideEncoding(start); wide != nil {
		buffered = bufio.NewReader(wide.NewDecoder().Reader(buffered))
	}
	return func(bool) (string, error) {
		if buffered.Buffered() == 0 {
			s.screen.Flush()
		}
		line, err := buffered.ReadString('\n')
		if len(line) > 0 {
			return lang.Decode(line), nil
		}
		return "", err
	}
}

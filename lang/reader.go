package lang

import (
	"errors"
	"io"
	"strings"

	"github.com/grsh/grsh/internal/abort"
)

// A Statement is one top-level statement.
type Statement struct {
	Stmt
	Source *Source
	Quiet  bool // it ends in ";;"
}

// A LineFunc supplies the next line of input, or several, and io.EOF at the end.
// It learns whether a statement has been begun, so that it can choose a prompt.
type LineFunc func(continuing bool) (string, error)

// A Reader parses a sequence of statements.
type Reader struct {
	scanner
	nextLine LineFunc
	buffer   *strings.Builder // holds the source's text
	begun    bool             // whether the current statement has a token yet
	ended    bool
}

// NewReader returns a Reader for a complete text.
func NewReader(name, text string) *Reader {
	return &Reader{scanner: scanner{source: &Source{Name: name, text: text}}}
}

// NewLineReader returns a Reader that asks for lines as it needs them.
// An error from nextLine drops the statement in progress and is returned by Next.
func NewLineReader(name string, nextLine LineFunc) *Reader {
	r := NewReader(name, "")
	r.nextLine, r.more, r.buffer = nextLine, r.readLine, new(strings.Builder)
	return r
}

func (r *Reader) readLine() bool {
	if r.ended {
		return false
	}
	line, err := r.nextLine(r.begun)
	if r.ended = errors.Is(err, io.EOF); r.ended {
		return false
	} else if err != nil {
		abort.With(err)
	}
	if !r.begun {
		// Starting a new source lets the old text go, unless a function refers to it.
		lines := r.source.linesBefore + strings.Count(r.source.text, "\n")
		r.source, r.pos, r.buffer = &Source{Name: r.source.Name, linesBefore: lines}, 0, new(strings.Builder)
	}
	r.buffer.WriteString(line)
	if !strings.HasSuffix(line, "\n") {
		r.buffer.WriteByte('\n')
	}
	r.source.text = r.buffer.String()
	return true
}

// Next returns the next statement, a [*SyntaxError], or io.EOF at the end.
// After a syntax error call [Reader.SkipStatement] or [Reader.Discard] to go on.
func (r *Reader) Next() (statement *Statement, err error) {
	defer abort.Catch(&err)
	for statement == nil {
		r.begun, r.blocks, r.previous = false, 0, token{}
		r.skipBlanks()
		r.begun = true
		p := &parser{scanner: &r.scanner}
		switch first := p.peek(); first.kind {
		case tokenEnd:
			return nil, io.EOF
		case tokenHelp:
			return &Statement{Stmt: &Help{stmtNode{first.pos}, strings.TrimSpace(first.text)}, Source: r.source}, nil
		}
		if stmt := p.topLevelStatement(); stmt != nil {
			statement = &Statement{stmt, r.source, r.accept(';')}
		}
	}
	return statement, nil
}

// SkipStatement passes the rest of a statement that had a syntax error, so that
// the body of a faulty function is not run line by line.
func (r *Reader) SkipStatement() {
	for r.blocks > 0 || !r.previous.is(";") {
		var next token
		var mistake *SyntaxError
		err := abort.Try(func() { next = r.scan() })
		if !errors.As(err, &mistake) && next.kind == tokenEnd {
			return
		}
	}
}

// Discard drops the input that has been fetched and not yet parsed.
func (r *Reader) Discard() { r.pos = len(r.source.text) }
